<#-- The checks of the figures that a paper printed. -->
<#import "layout.ftlh" as layout>
<#import "exhibits.ftlh" as exhibits>
<#macro section published>
<section id="published">
<h2>Published figures</h2>
<p>A printed figure is <i>reproduced</i> when the result rounds to it. A <i>known difference</i> is one that the study has examined, with a note and the result that it expects. Any other figure <i>differs</i>.</p>
<p class="checked"><@layout.tallies published.tallies/></p>
<#list published.tables as table>
<@exhibits.exhibit table.caption table.folded "table">
<div class="sheet checks" tabindex="0">
<table>
<caption><span class="unseen">${table.caption.label}</span></caption>
<thead>
<tr><th scope="col" class="words">Source and address</th><th scope="col">Printed</th><th scope="col">Computed</th><th scope="col" class="words">Status</th><#if table.hasNotes><th scope="col" class="words">Note</th></#if></tr>
</thead>
<tbody>
<#list table.checks as check>
<tr><th scope="row">${check.source} ${check.address?markup_string?replace("(?<!<)/", "/<wbr>", "r")?no_esc}</th><@exhibits.cell check.printed/><@exhibits.cell check.computed/><td class="words"><span class="status ${check.status}">${check.statusWords}</span></td><#if table.hasNotes><td class="words remark">${check.sameNote?then("As above.", check.note)}</td></#if></tr>
</#list>
</tbody>
</table>
</div>
</@exhibits.exhibit>
</#list>
</section>
</#macro>
