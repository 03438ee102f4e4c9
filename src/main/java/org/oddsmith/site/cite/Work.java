package org.oddsmith.site.cite;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.oddsmith.base.Unicode;
import org.oddsmith.result.Citation;
import org.oddsmith.result.Text;

/**
 * An entry of a list of references.
 *
 * @param authors as a sentence names them
 * @param title alone, by which the same work is known under another form; empty for a method's reference
 * @param url where it can be read, or empty
 * @param imprint its parts, which only a journal's style needs
 */
record Work(String authors, String year, Text reference, String title, String url, Supplier<Imprint> imprint) {
    private static final Pattern SHORT_FORM = Pattern.compile("(.*) \\((.*)\\)");

    static Work of(Citation citation) {
        Matcher parts = SHORT_FORM.matcher(citation.shortForm());
        boolean dated = parts.matches();
        return new Work(
                dated ? parts.group(1) : citation.shortForm(),
                dated ? parts.group(2) : "",
                citation.reference(),
                "",
                "",
                () -> Imprint.of(citation).orElseGet(() -> Imprint.whole(citation.reference())));
    }

    String shortForm() {
        return year.isEmpty() ? authors : authors + " (" + year + ")";
    }

    /** Returns its place in the alphabet, whatever its accents and capitals. */
    String order() {
        return folded(reference.toString()).replace("’", "");
    }

    /** Returns whether another entry has this one's first author, year and whole title. */
    boolean isSameAs(Work other) {
        // A title far longer than the whole of the other would only make a pattern too long to compile.
        if (title.length() > 2 * other.reference.toString().length()) {
            return false;
        }
        String first = authors.split(",| and | et al", 2)[0];
        String after = other.reference.toString().replaceFirst("^.*?\\(" + Pattern.quote(year) + "[a-z]?\\)", "");
        String words = Arrays.stream(folded(title).split("[^\\p{L}\\p{N}]+", -1))
                .map(Pattern::quote)
                .collect(Collectors.joining("[^\\p{L}\\p{N}]*"));
        return !title.isEmpty()
                && other.year.startsWith(year)
                && folded(other.authors).startsWith(folded(first))
                && folded(after).matches("[^\\p{L}\\p{N}]*" + words + "( \\(|[.,?!]|$).*");
    }

    /** Returns the entry with a letter after its year, as in 1979b. */
    Work lettered(int index) {
        String lettered = (year.matches(".*\\d[a-z]") ? year.substring(0, year.length() - 1) : year)
                + (index < 26 ? String.valueOf((char) ('a' + index)) : "-" + (index + 1));
        List<Text.Span> spans = reference.spans().stream()
                .map(span -> new Text.Span(span.style(), span.text().replace("(" + year + ")", "(" + lettered + ")")))
                .toList();
        return new Work(authors, lettered, new Text(spans), title, url, imprint);
    }

    private static String folded(String text) {
        return Unicode.normalize(text, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT);
    }
}
