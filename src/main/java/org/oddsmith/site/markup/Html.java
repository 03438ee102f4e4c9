package org.oddsmith.site.markup;

import org.oddsmith.result.Text;

/** Writes text as HTML. */
public final class Html {
    private Html() {}

    /** Escapes text for an element's content or a quoted attribute. */
    public static String escape(String text) {
        StringBuilder html = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '<' -> html.append("&lt;");
                case '>' -> html.append("&gt;");
                case '&' -> html.append("&amp;");
                case '"' -> html.append("&quot;");
                case '\'' -> html.append("&#39;");
                default -> html.append(c);
            }
        }
        return html.toString();
    }

    public static String of(Text text) {
        StringBuilder html = new StringBuilder();
        for (Text.Span span : text.spans()) {
            html.append(tagged(span.style(), escape(span.text())));
        }
        return html.toString();
    }

    /** Puts escaped text between the tags of its style. */
    static String tagged(Text.Style style, String content) {
        return switch (style) {
            case PLAIN -> content;
            case ITALIC -> "<i>" + content + "</i>";
            case SUBSCRIPT -> "<sub>" + content + "</sub>";
            case SUPERSCRIPT -> "<sup>" + content + "</sup>";
            case CODE -> "<code>" + content + "</code>";
        };
    }
}
