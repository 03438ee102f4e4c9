package org.oddsmith.language;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.oddsmith.base.Resources;

/**
 * Words to recognise for one purpose, from {@code words/NAME.txt}. Each line there is a word or a regular expression,
 * and one that starts with # is a comment. The file is read on first use, so a constant costs nothing at start-up.
 */
public final class WordList {
    private static final int MOST_JUDGED = 1 << 10;
    private static final int LONGEST_JUDGED = 100;

    /** A file repeats its labels on line after line. */
    private final Map<String, Boolean> judged = new ConcurrentHashMap<>();

    private final String name;
    private volatile @Nullable Pattern pattern;

    private WordList(String name) {
        this.name = name;
    }

    public static WordList named(String name) {
        return new WordList(name);
    }

    /** Returns whether the whole text is on the list, in upper or lower case. */
    public boolean matches(String text) {
        Boolean known = judged.get(text);
        if (known == null) {
            known = pattern().matcher(text).matches();
            if (judged.size() >= MOST_JUDGED) {
                judged.clear();
            }
            if (text.length() <= LONGEST_JUDGED) {
                judged.put(text, known);
            }
        }
        return known;
    }

    /** Returns a pattern for any one entry, to search a longer text with. */
    public Pattern pattern() {
        Pattern known = pattern;
        if (known == null) {
            known = Pattern.compile(
                    "(?:" + String.join("|", entries()) + ")", Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
            pattern = known;
        }
        return known;
    }

    /** Reads the entries as they are written, in their order. */
    public List<String> entries() {
        return Resources.text("language/words/" + name + ".txt")
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .toList();
    }
}
