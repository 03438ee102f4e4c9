package org.oddsmith.site.page;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.oddsmith.base.Unicode;

/** Hands out names made from users' text, each different from all before it even where letter case is ignored. */
final class Names {
    private static final int LONGEST = 100;

    private final Set<String> taken;

    Names(List<String> reserved) {
        taken = new HashSet<>(reserved);
    }

    /** Returns an id for an element, as GitHub would make it of a heading. */
    String anchor(String words) {
        StringBuilder id = new StringBuilder();
        for (char c : words.strip().toLowerCase(Locale.ROOT).toCharArray()) {
            if (Character.isLetterOrDigit(c) || c == '-' || c == '_' || c == ' ') {
                id.append(c == ' ' ? '-' : c);
            }
        }
        return unique(id.toString());
    }

    /** Returns a file's name without its ending, in ASCII: under some locales Java can write no other. */
    String file(String words) {
        String letters = Unicode.normalize(words, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
        StringBuilder name = new StringBuilder();
        boolean apart = false;
        for (int i = 0; i < letters.length(); i++) {
            char c = letters.charAt(i);
            if (c < 128 && Character.isLetterOrDigit(c) && name.length() < LONGEST) {
                name.append(apart && !name.isEmpty() ? "-" : "").append(c);
                apart = false;
            } else if (Character.getType(c) != Character.NON_SPACING_MARK) {
                apart = true;
            }
        }
        return unique(name.toString());
    }

    private String unique(String wanted) {
        String stem = wanted.isEmpty() ? "item" : wanted;
        String name = stem;
        for (int n = 2; !taken.add(name); n++) {
            name = stem + "-" + n;
        }
        return name;
    }
}
