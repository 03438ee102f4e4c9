<#-- The site's front page in Markdown. -->
# Studies
<#list studies as entry>

## [${entry.title}](${entry.folder?no_esc}index.md)
<#if entry.byline.authors?has_content>

<#list entry.byline.authors as author>${author.name}<#sep>, </#list>
</#if>
<#if entry.description?has_content>

${entry.description}
</#if>
<#list entry.tallies>

Published figures: <#items as tally>${tally.words}<#sep>, </#items>.
</#list>
</#list>

---

Made with Oddsmith ${version}.
