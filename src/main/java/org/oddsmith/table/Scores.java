package org.oddsmith.table;

import java.util.List;

/**
 * How an ordered axis gets a number for each level.
 *
 * @param given one number a level when the kind is {@link Kind#GIVEN}, and otherwise empty
 */
public record Scores(Kind kind, List<Double> given) {
    public static final Scores NATURAL = new Scores(Kind.NATURAL, List.of());

    public enum Kind {
        NATURAL,
        MIDRANK,
        NISHISATO,
        GIVEN
    }

    public Scores {
        given = List.copyOf(given);
    }
}
