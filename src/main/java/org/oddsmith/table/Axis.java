package org.oddsmith.table;

import java.util.Arrays;
import java.util.List;

/** One classification of a table: its name, its distinct levels in order, and whether that order means anything. */
public record Axis(String label, List<String> levels, boolean ordered, Scores scores) {
    public Axis {
        levels = List.copyOf(levels);
    }

    public static Axis nominal(String label, List<String> levels) {
        return new Axis(label, levels, false, Scores.NATURAL);
    }

    public int size() {
        return levels.size();
    }

    /** Returns this axis with only the levels at the given positions, each keeping a score that it was given. */
    public Axis keep(int[] positions) {
        List<Double> given = scores.kind() == Scores.Kind.GIVEN
                ? Arrays.stream(positions).mapToObj(scores.given()::get).toList()
                : List.of();
        return new Axis(
                label,
                Arrays.stream(positions).mapToObj(levels::get).toList(),
                ordered,
                new Scores(scores.kind(), given));
    }
}
