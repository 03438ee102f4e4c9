<#-- The frame of every HTML page, and small pieces that several pages use. -->
<#macro page title description="">
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<meta name="generator" content="Oddsmith ${version}">
<#if description?has_content>
<meta name="description" content="${description}">
</#if>
<title>${title}</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="${root}assets/site.css">
<link rel="stylesheet" href="${root}assets/figures.css">
<script defer src="${root}assets/site.js"></script>
<script defer src="${root}assets/biplot.js"></script>
</head>
<body>
<#nested>
<footer><p>Made with Oddsmith ${version}.</p></footer>
</body>
</html>
</#macro>

<#macro link to><a href="${to.url}">${to.text}</a></#macro>

<#macro links to separator=", "><#list to as each><@link each/><#sep>${separator}</#list></#macro>

<#macro tallies of><#list of as tally><span class="status ${tally.status}">${tally.words}</span><#sep> </#list></#macro>
