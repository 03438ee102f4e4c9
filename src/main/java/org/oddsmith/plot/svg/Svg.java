package org.oddsmith.plot.svg;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** An SVG element. It writes itself, since an XML library takes longer to load than a report's figures take to draw. */
public final class Svg {
    private static final String NAMESPACE = "http://www.w3.org/2000/svg";
    private static final int CONTROL_PICTURES = 0x2400;
    private static final int REPLACEMENT = 0xFFFD;

    /** The name of a node that is only words. */
    private static final String WORDS = "";

    private final String name;
    private final String words;
    private final Map<String, String> attributes = new LinkedHashMap<>();
    private final List<Svg> children = new ArrayList<>();

    private Svg(String name, String words) {
        this.name = name;
        this.words = words;
    }

    public static Svg root(String name) {
        return new Svg(name, "").set("xmlns", NAMESPACE);
    }

    /** Returns the text with a visible stand-in for each character that XML forbids, and line ends as spaces. */
    public static String legal(String text) {
        StringBuilder legal = new StringBuilder(text.length());
        int at = 0;
        while (at < text.length()) {
            int c = text.codePointAt(at);
            at += Character.charCount(c);
            if (c == '\t' || c == '\n' || c == '\r' || c == 0x2028 || c == 0x2029) {
                c = ' ';
            } else if (c < ' ') {
                c += CONTROL_PICTURES;
            } else if ((c >= 0x7F && c <= 0x9F) || (c >= 0xD800 && c <= 0xDFFF) || c == 0xFFFE || c == 0xFFFF) {
                c = REPLACEMENT;
            }
            legal.appendCodePoint(c);
        }
        return legal.toString();
    }

    /** Appends a child and returns it. */
    public Svg add(String tag) {
        Svg child = new Svg(tag, "");
        children.add(child);
        return child;
    }

    /** Removes all its children. */
    public void clear() {
        children.clear();
    }

    /** Appends a group, whose class says what it holds. */
    public Svg group(String role) {
        return add("g").addClass(role);
    }

    /** Appends a path. Among a canvas's shapes it has no fill until it is given one. */
    public Svg path(PathData data) {
        return add("path").set("d", data.toString());
    }

    public Svg set(String attribute, String value) {
        attributes.put(attribute, value);
        return this;
    }

    public Svg set(String attribute, double pixels) {
        return set(attribute, PathData.pixels(pixels));
    }

    /** Sets an attribute to a user's text. */
    public Svg setText(String attribute, String text) {
        return set(attribute, legal(text));
    }

    public Svg addClass(String added) {
        String others = attributes.get("class");
        return set("class", others == null ? added : others + " " + added);
    }

    public Svg fill(Colour colour) {
        return set("fill", colour.hex).addClass("f-" + colour.cssName);
    }

    public Svg stroke(Colour colour, double width) {
        return set("stroke", colour.hex).set("stroke-width", width).addClass("s-" + colour.cssName);
    }

    public Svg dashed() {
        return set("stroke-dasharray", "4 3");
    }

    public Svg text(String text) {
        children.add(new Svg(WORDS, legal(text)));
        return this;
    }

    public String serialise() {
        StringBuilder xml = new StringBuilder();
        write(xml);
        return xml.toString();
    }

    private void write(StringBuilder xml) {
        xml.append('<').append(name);
        for (Map.Entry<String, String> attribute : attributes.entrySet()) {
            xml.append(' ').append(attribute.getKey()).append("=\"");
            xml.append(escaped(attribute.getValue())).append('"');
        }
        if (children.isEmpty()) {
            xml.append("/>");
            return;
        }
        xml.append('>');
        // One element to a line keeps diffs readable, but inside a text the line end would be drawn as a space.
        String lineEnd = name.equals("text") || name.equals("tspan") ? "" : "\n";
        for (Svg child : children) {
            if (child.name.equals(WORDS)) {
                xml.append(escaped(child.words));
            } else {
                child.write(xml.append(lineEnd));
            }
        }
        xml.append("</").append(name).append('>');
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&apos;");
    }
}
