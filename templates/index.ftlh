<#-- The site's front page. -->
<#import "layout.ftlh" as layout>
<@layout.page title="Studies">
<main class="index">
<header><h1>Studies</h1></header>
<#list studies as entry>
<article>
<h2><a href="${entry.folder}index.html">${entry.title}</a></h2>
<#if entry.byline.authors?has_content || entry.byline.date?has_content>
<p class="aside"><#list entry.byline.authors as author>${author.name}<#sep>, </#list><#if entry.byline.authors?has_content && entry.byline.date?has_content> · </#if>${entry.byline.date}</p>
</#if>
<#if entry.description?has_content>
<p>${entry.description}</p>
</#if>
<#if entry.tallies?has_content>
<p class="aside"><a href="${entry.folder}index.html#published">Published figures</a>: <@layout.tallies entry.tallies/></p>
</#if>
</article>
</#list>
</main>
</@layout.page>
