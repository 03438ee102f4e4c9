package org.oddsmith.spec;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One entry of {@code tables}.
 *
 * @param source the credit for the data
 * @param declaration the entry as it was written
 */
public record TableSpec(
        Place place,
        String name,
        @Nullable String title,
        @Nullable String source,
        AxisSpec rows,
        AxisSpec columns,
        @Nullable AxisSpec layers,
        Origin origin,
        @Nullable External external,
        Node declaration) {

    public static final List<String> KEYS = List.of("title", "source", "rows", "columns", "layers", "counts");

    /** Where the counts come from. */
    public sealed interface Origin {}

    /** Counts written in the study: a list of rows, or with layers a list of such lists. */
    public record Inline(Node counts) implements Origin {}

    /**
     * Marks data that the study may use but not pass on.
     *
     * @param obtain where it can be had
     */
    public record External(String obtain, @Nullable String sha256) {}
}
