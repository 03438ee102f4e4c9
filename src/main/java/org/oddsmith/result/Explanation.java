package org.oddsmith.result;

import java.util.List;

/**
 * What a page says of a method, whatever the data.
 *
 * @param method the name that a study uses
 * @param title a section's heading, unless the study gives one
 * @param reading a short note on how to read the results
 */
public record Explanation(String method, String title, Text reading, List<Formula> formulas, List<Citation> citations) {
    /**
     * A displayed formula.
     *
     * @param tex plain LaTeX mathematics, with no environments
     */
    public record Formula(Text name, String tex) {
        /** Takes the name as a {@link Text#of} pattern. */
        public static Formula of(String name, String tex) {
            return new Formula(Text.of(name), tex);
        }
    }
}
