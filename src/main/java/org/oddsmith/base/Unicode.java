package org.oddsmith.base;

import java.text.Normalizer;

/** Normalizes text, and loads Unicode's tables only for text that needs them. */
public final class Unicode {
    private Unicode() {}

    public static String normalize(String text, Normalizer.Form form) {
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) > 0x7F) {
                return Normalizer.normalize(text, form);
            }
        }
        return text;
    }
}
