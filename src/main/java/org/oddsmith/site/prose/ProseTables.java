package org.oddsmith.site.prose;

import com.vladsch.flexmark.ext.tables.TableBlock;
import com.vladsch.flexmark.ext.tables.TableCell;
import com.vladsch.flexmark.ext.tables.TableHead;
import com.vladsch.flexmark.ext.tables.TableSeparator;
import com.vladsch.flexmark.util.ast.Node;
import org.oddsmith.site.markup.Markup;

/** Sets the pipe tables of an author's prose. */
final class ProseTables {
    private ProseTables() {}

    static Markup render(TableBlock table, Inlines inlines) {
        StringBuilder html = new StringBuilder("<div class=\"sheet written\" tabindex=\"0\"><table>\n");
        StringBuilder markdown = new StringBuilder();
        for (Node part : table.getChildren()) {
            if (part instanceof TableSeparator) {
                continue;
            }
            boolean isHead = part instanceof TableHead;
            html.append(isHead ? "<thead>" : "<tbody>");
            for (Node row : part.getChildren()) {
                Markup line = row(row, isHead, inlines);
                html.append(line.html());
                markdown.append(line.markdown());
            }
            html.append(isHead ? "</thead>\n" : "</tbody>\n");
        }
        return new Markup(html + "</table></div>", markdown.toString().stripTrailing());
    }

    private static Markup row(Node row, boolean isHead, Inlines inlines) {
        StringBuilder html = new StringBuilder("<tr>");
        StringBuilder markdown = new StringBuilder("|");
        StringBuilder rule = new StringBuilder("|");
        for (Node child : row.getChildren()) {
            if (child instanceof TableCell cell) {
                Markup content = inlines.childrenOf(cell);
                boolean right = cell.getAlignment() == TableCell.Alignment.RIGHT;
                boolean centre = cell.getAlignment() == TableCell.Alignment.CENTER;
                html.append(isHead ? "<th scope=\"col\"" : "<td")
                        .append(right ? " class=\"right\">" : centre ? " class=\"centre\">" : ">")
                        .append(content.html())
                        .append(isHead ? "</th>" : "</td>");
                markdown.append(' ').append(content.markdown()).append(" |");
                rule.append(right ? " --: |" : centre ? " :-: |" : " --- |");
            }
        }
        return new Markup(html + "</tr>\n", markdown + "\n" + (isHead ? rule + "\n" : ""));
    }
}
