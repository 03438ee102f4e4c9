package org.oddsmith.result;

/**
 * A work that a method rests on.
 *
 * @param shortForm as in "Goodman (1979)"
 * @param reference the whole entry of a reference list
 */
public record Citation(String shortForm, Text reference) {
    /** Takes the reference as a {@link Text#of} pattern. */
    public static Citation of(String shortForm, String reference) {
        return new Citation(shortForm, Text.of(reference));
    }
}
