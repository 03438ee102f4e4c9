package org.oddsmith.result;

import org.jspecify.annotations.Nullable;

/**
 * One printed figure beside our result.
 *
 * @param source where it was printed, as in "Table 5"
 * @param address the number's own address, or the entry's where data is awaited
 * @param printed the digits as the study gives them
 * @param computed null where data is awaited
 * @param note the study's note, or empty
 * @param line the line of the study on which the figure stands
 */
public record FigureCheck(
        String source,
        String address,
        String printed,
        @Nullable Value computed,
        Status status,
        String note,
        long line) {

    public enum Status {
        REPRODUCED("reproduced"),
        KNOWN_DIFFERENCE("known difference"),
        DIFFERS("differs"),
        AWAITING_DATA("awaiting data");

        private final String words;

        Status(String words) {
            this.words = words;
        }

        public String words() {
            return words;
        }
    }
}
