package org.oddsmith.site.markup;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.oddsmith.result.Text;

/** One piece of a page in both of its formats, already escaped. */
public record Markup(String html, String markdown) {
    public static final Markup EMPTY = new Markup("", "");

    private static final Pattern WEB_ADDRESS = Pattern.compile("https?://[^\\s<>\"]*[^\\s<>\".,;:!?)']");

    /** Returns text in which no character has a special meaning. */
    public static Markup plain(String text) {
        return new Markup(Html.escape(text), Markdown.escape(text));
    }

    public static Markup of(Text text) {
        return new Markup(Html.of(text), Markdown.of(text));
    }

    /** Returns a link. The caller vouches for the address's scheme. */
    public static Markup link(Markup text, String url) {
        String encoded = Urls.encodeStray(url);
        return new Markup(
                "<a href=\"" + Html.escape(encoded) + "\">" + text.html + "</a>",
                "[" + text.markdown + "](" + encoded.replace("&", "&amp;") + ")");
    }

    /** Returns plain text whose web addresses are links. */
    public static Markup withLinks(String text) {
        Markup linked = EMPTY;
        int done = 0;
        for (Matcher address = WEB_ADDRESS.matcher(text); address.find(); done = address.end()) {
            linked = join(
                    List.of(
                            linked,
                            plain(text.substring(done, address.start())),
                            link(plain(address.group()), address.group())),
                    "");
        }
        return join(List.of(linked, plain(text.substring(done))), "");
    }

    public static Markup join(List<Markup> pieces, String separator) {
        StringBuilder html = new StringBuilder();
        StringBuilder markdown = new StringBuilder();
        for (int i = 0; i < pieces.size(); i++) {
            html.append(i == 0 ? "" : separator).append(pieces.get(i).html);
            markdown.append(i == 0 ? "" : separator).append(pieces.get(i).markdown);
        }
        return new Markup(html.toString(), markdown.toString());
    }

    /** Returns this inside an HTML element, and between the Markdown that stands for its tags. */
    public Markup inside(String element, String opening, String closing) {
        return new Markup("<" + element + ">" + html + "</" + element + ">", opening + markdown + closing);
    }
}
