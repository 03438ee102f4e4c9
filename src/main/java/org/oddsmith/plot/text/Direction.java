package org.oddsmith.plot.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.oddsmith.base.RightToLeft;

/**
 * Finds the right-to-left stretches of a text. Left to itself, Unicode's algorithm draws the number or the label that
 * follows such a stretch in front of it, so each format has to fence them off.
 */
public enum Direction {
    /** A label, or a sentence of ours, whose punctuation parts one label from the next. */
    LABELS,
    /** An author's words, whose punctuation may belong to a right-to-left phrase. */
    PROSE,
    /** Part of a paragraph that itself runs from right to left, and needs no fences. */
    WITHIN;

    /** An invisible left-to-right letter. Isolates would be neater, but Word and Batik do not know them. */
    public static final String LEFT_MARK = "\u200e";

    private static final String RIGHT_MARK = "\u200f";
    private static final Pattern VERSUS = Pattern.compile("(?<!\\S)vs(?!\\S)");
    private static final Pattern BETWEEN_LABELS = Pattern.compile("[,;:.] |[·()\\[\\]×=|→]| [/–+] ");

    /** Arabic has a comma of its own, so ours is no part of a label there. In Hebrew it may be. */
    private static final Pattern LIST = Pattern.compile(" · |, \\p{IsArabic}");

    /** The characters from {@code start} to before {@code end}. */
    public record Stretch(int start, int end, boolean rightToLeft) {
        public String of(String text) {
            return text.substring(start, end);
        }
    }

    public static boolean isMixed(String text) {
        return RightToLeft.occursIn(text);
    }

    /** Returns how to treat the parts of a paragraph: it runs from right to left if its first and most of its letters do. */
    public static Direction ofParagraph(String text) {
        return isMixed(text)
                        && startsRight(text)
                        && text.codePoints().filter(RightToLeft::is).count()
                                > text.codePoints().filter(Direction::isLeft).count()
                ? WITHIN
                : PROSE;
    }

    /** Divides a text, all of it, into stretches. */
    public List<Stretch> stretches(String text) {
        List<Stretch> stretches = new ArrayList<>();
        int done = 0;
        for (Stretch right : isMixed(text) ? rightToLeft(text) : List.<Stretch>of()) {
            if (right.start() > done) {
                stretches.add(new Stretch(done, right.start(), false));
            }
            stretches.add(right);
            done = right.end();
        }
        if (done < text.length() || done == 0) {
            stretches.add(new Stretch(done, text.length(), false));
        }
        return stretches;
    }

    /** Puts each right-to-left stretch in a fence. {@code shape} is the text, or a stand-in of the same length. */
    public String fenced(String text, String shape, UnaryOperator<String> fence) {
        if (this == WITHIN || !isMixed(text)) {
            return text;
        }
        StringBuilder fenced = new StringBuilder();
        stretches(shape)
                .forEach(part -> fenced.append(part.rightToLeft() ? fence.apply(part.of(text)) : part.of(text)));
        return fenced.toString();
    }

    /** Fences with invisible marks, for a format that has no element for it. */
    public String marked(String text) {
        return fenced(text, text, words -> LEFT_MARK + closed(words) + LEFT_MARK);
    }

    /** Keeps the digits and brackets at the ends of a right-to-left stretch with it. */
    public static String closed(String words) {
        return (RightToLeft.is(words.codePointAt(0)) ? "" : RIGHT_MARK)
                + words
                + (RightToLeft.is(words.codePointBefore(words.length())) ? "" : RIGHT_MARK);
    }

    /** Each side of a contrast, "A vs B", is a label of its own. */
    private List<Stretch> rightToLeft(String text) {
        List<Stretch> found = new ArrayList<>();
        int start = 0;
        for (String side : this == LABELS ? VERSUS.split(text, -1) : new String[] {text}) {
            for (Stretch stretch : within(side)) {
                found.add(new Stretch(start + stretch.start(), start + stretch.end(), true));
            }
            start += side.length() + "vs".length();
        }
        return found;
    }

    private List<Stretch> within(String text) {
        // Our own sentences have small letters, so this is one label, with its digits, brackets and acronyms.
        if (this != PROSE
                && startsRight(text)
                && text.codePoints().noneMatch(Character::isLowerCase)
                && !LIST.matcher(text).find()) {
            return List.of(new Stretch(
                    text.length() - text.stripLeading().length(),
                    text.stripTrailing().length(),
                    true));
        }
        List<Stretch> found = new ArrayList<>();
        boolean open = false;
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            int c = text.codePointAt(at);
            int end = open ? found.get(found.size() - 1).end() : -1;
            if (RightToLeft.is(c) || (at == end && Character.getType(c) == Character.NON_SPACING_MARK)) {
                boolean runsOn = open
                        && !(this == LABELS
                                && BETWEEN_LABELS.matcher(text).region(end, at).find());
                int start = runsOn ? found.remove(found.size() - 1).start() : at;
                found.add(new Stretch(start, at + Character.charCount(c), true));
                open = true;
            } else if (isLeft(c)) {
                open = false;
            }
        }
        return found;
    }

    private static boolean startsRight(String text) {
        return text.codePoints()
                .filter(c -> RightToLeft.is(c) || isLeft(c))
                .limit(1)
                .anyMatch(RightToLeft::is);
    }

    private static boolean isLeft(int c) {
        return Character.getDirectionality(c) == Character.DIRECTIONALITY_LEFT_TO_RIGHT;
    }
}
