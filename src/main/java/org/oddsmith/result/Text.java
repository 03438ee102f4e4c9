package org.oddsmith.result;

import java.util.ArrayList;
import java.util.List;
import org.oddsmith.base.RightToLeft;
import org.oddsmith.result.claim.Phrase;
import org.oddsmith.result.claim.Words;

/** A phrase with italics, subscripts and superscripts, which each output format escapes and sets in its own way. */
public record Text(List<Span> spans) {
    public static final Text EMPTY = new Text(List.of());

    public enum Style {
        PLAIN,
        ITALIC,
        SUBSCRIPT,
        SUPERSCRIPT,
        CODE
    }

    public record Span(Style style, String text) {}

    public Text {
        spans = List.copyOf(spans);
    }

    /** Returns a user's text, in which no character has a special meaning. */
    public static Text plain(String text) {
        return text.isEmpty() ? EMPTY : new Text(List.of(new Span(Style.PLAIN, text)));
    }

    /**
     * Fills in one of our own patterns, which may have <code>*italics*</code>, <code>`code`</code>,
     * <code>_{subscripts}</code> and <code>^{superscripts}</code>. Each <code>{}</code> takes the next argument: a
     * {@code Text} or {@link Words} as they are, a list of {@code Words} as "a, b and c", a {@code Double} as an
     * estimate, an {@code Integer} or {@code Long} as a count, and anything else as literal text. A user's text must be
     * an argument, never part of the pattern.
     */
    public static Text of(String pattern, Object... arguments) {
        List<Span> spans = new ArrayList<>();
        StringBuilder run = new StringBuilder();
        Style style = Style.PLAIN;
        int used = 0;
        int at = 0;
        while (at < pattern.length()) {
            if (pattern.startsWith("{}", at)) {
                Object argument = worded(arguments[used++]);
                if (argument instanceof Text text) {
                    flush(spans, run, style);
                    spans.addAll(text.spans());
                } else if (argument instanceof String label && RightToLeft.occursIn(label)) {
                    // A right-to-left label keeps a span of its own, so that the formats can tell where it ends.
                    flush(spans, run, style);
                    spans.add(new Span(style, label));
                } else {
                    run.append(literal(argument));
                }
                at += 2;
                continue;
            }
            Style next = styleAfter(pattern, at, style);
            if (next == style) {
                run.append(pattern.charAt(at));
            } else {
                flush(spans, run, style);
            }
            at += next != style && (next == Style.SUBSCRIPT || next == Style.SUPERSCRIPT) ? 2 : 1;
            style = next;
        }
        if (used != arguments.length || style != Style.PLAIN) {
            throw new IllegalArgumentException("Unbalanced pattern: " + pattern);
        }
        flush(spans, run, style);
        return new Text(spans);
    }

    /** Joins phrases as a sentence lists them: "a, b and c". */
    public static Text list(List<Text> items) {
        List<Span> spans = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            if (i > 0) {
                spans.add(new Span(Style.PLAIN, i == items.size() - 1 ? " and " : ", "));
            }
            spans.addAll(items.get(i).spans());
        }
        return new Text(spans);
    }

    public boolean isEmpty() {
        return spans.isEmpty();
    }

    /** Returns the characters alone, with no styles. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        spans.forEach(span -> text.append(span.text()));
        return text.toString();
    }

    private static Style styleAfter(String pattern, int at, Style current) {
        char c = pattern.charAt(at);
        return switch (current) {
            case ITALIC -> c == '*' ? Style.PLAIN : current;
            case CODE -> c == '`' ? Style.PLAIN : current;
            case SUBSCRIPT, SUPERSCRIPT -> c == '}' ? Style.PLAIN : current;
            case PLAIN ->
                switch (c) {
                    case '*' -> Style.ITALIC;
                    case '`' -> Style.CODE;
                    case '_' -> pattern.startsWith("_{", at) ? Style.SUBSCRIPT : current;
                    case '^' -> pattern.startsWith("^{", at) ? Style.SUPERSCRIPT : current;
                    default -> current;
                };
        };
    }

    private static Object worded(Object argument) {
        if (argument instanceof List<?> names) {
            return Wording.of(Phrase.list(names.stream().map(Words.class::cast).toList()));
        }
        return argument instanceof Words words ? Wording.of(words) : argument;
    }

    private static String literal(Object argument) {
        if (argument instanceof Double number) {
            return Numbers.brief(number, Format.ESTIMATE);
        }
        return argument instanceof Number ? Numbers.typeset(argument.toString()) : argument.toString();
    }

    private static void flush(List<Span> spans, StringBuilder run, Style style) {
        if (!run.isEmpty()) {
            spans.add(new Span(style, run.toString()));
            run.setLength(0);
        }
    }
}
