package org.oddsmith.base;

/** Finds right-to-left writing, as {@code Bidi.requiresBidi} does but without loading its tables. */
public final class RightToLeft {
    /** Hebrew is the first such script in Unicode. */
    private static final char FIRST = 0x590;

    private RightToLeft() {}

    public static boolean occursIn(String text) {
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) >= FIRST && is(text.codePointAt(at))) {
                return true;
            }
        }
        return false;
    }

    public static boolean is(int codePoint) {
        return switch (Character.getDirectionality(codePoint)) {
            case Character.DIRECTIONALITY_RIGHT_TO_LEFT,
                    Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC,
                    Character.DIRECTIONALITY_ARABIC_NUMBER,
                    Character.DIRECTIONALITY_RIGHT_TO_LEFT_EMBEDDING,
                    Character.DIRECTIONALITY_RIGHT_TO_LEFT_OVERRIDE -> true;
            default -> false;
        };
    }
}
