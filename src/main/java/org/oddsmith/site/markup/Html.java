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
        boolean afterSymbol = false;
        for (Text.Span span : text.spans()) {
            html.append(tagged(span.style(), escape(afterSymbol ? tied(span.text()) : span.text())));
            afterSymbol = span.style() != Text.Style.PLAIN;
        }
        return html.toString();
    }

    /** Keeps a line from breaking within "p < 0.001". */
    private static String tied(String words) {
        boolean relation = words.startsWith(" = ") || words.startsWith(" < ");
        return relation ? "\u00a0" + words.charAt(1) + "\u00a0" + words.substring(3) : words;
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
