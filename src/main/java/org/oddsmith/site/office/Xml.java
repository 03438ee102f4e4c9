package org.oddsmith.site.office;

import org.oddsmith.base.Resources;
import org.oddsmith.plot.svg.Svg;
import org.oddsmith.site.markup.Html;

/** Writes XML as text. Content is XML already: a user's words go through {@link #escape}. */
public final class Xml {
    public static final String PROLOG = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";
    public static final String RELATIONSHIPS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    private Xml() {}

    /** Escapes text, with a visible stand-in for each character that XML forbids. */
    public static String escape(String text) {
        return Html.escape(Svg.legal(text));
    }

    /** Returns an element. Its attributes come as a name, a value, a name and so on, and are escaped here. */
    public static String element(String name, String content, Object... attributes) {
        StringBuilder xml = new StringBuilder("<").append(name);
        for (int i = 0; i < attributes.length; i += 2) {
            xml.append(' ')
                    .append(attributes[i])
                    .append("=\"")
                    .append(escape(attributes[i + 1].toString()))
                    .append('"');
        }
        return xml.append(content.isEmpty() ? "/>" : ">" + content + "</" + name + ">")
                .toString();
    }

    public static String empty(String name, Object... attributes) {
        return element(name, "", attributes);
    }

    /** Returns a part that never changes. */
    public static String resource(String name) {
        return Resources.text("office/" + name).replace("\r\n", "\n");
    }
}
