package org.oddsmith.stats.polynomials;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The log-linear models that have direct estimates. Each has a parameter for every level of every axis as well. */
public enum Form {
    /** Every linear term: Beh and Davy's (17), (22), (25), (28) or (32), as the ordered axes decide. */
    LINEAR,
    /** Two ordered axes, with row × column² and row² × column too: their (21). */
    QUADRATIC,
    /** Three ordered axes, with no three-way term. */
    PAIRS,
    /** Two ordered axes, whose association is the same at each level of a third. */
    COMMON,
    /** One ordered axis, with the association of the two unordered ones left free. */
    JOINT;

    /**
     * A product of polynomials, with a coefficient for each combination of levels of some unordered axes.
     *
     * @param degrees for rows, columns and layers
     * @param by those unordered axes: 0 for rows, 1 for columns and 2 for layers
     */
    public record Effect(int[] degrees, List<Integer> by) {
        /** Returns the axes whose scores it multiplies. */
        public List<Integer> axes() {
            return IntStream.range(0, 3)
                    .filter(axis -> degrees[axis] > 0)
                    .boxed()
                    .toList();
        }

        /** A slope on one axis alone can be told from that axis's own parameters only up to a constant. */
        boolean isCentred() {
            return axes().size() == 1;
        }
    }

    /** Returns the forms that suit the axes, of which at least one is ordered. */
    public static List<Form> suiting(List<Basis> bases) {
        int ordered = orderedAxes(bases).size();
        if (bases.get(2).size() == 1) {
            boolean curved =
                    ordered == 2 && Math.max(bases.get(0).degree(), bases.get(1).degree()) > 1;
            return curved ? List.of(LINEAR, QUADRATIC) : List.of(LINEAR);
        }
        return List.of(LINEAR, ordered == 3 ? PAIRS : ordered == 2 ? COMMON : JOINT);
    }

    List<Effect> effects(List<Basis> bases) {
        List<Integer> ordered = orderedAxes(bases);
        List<Integer> unordered = unorderedAxes(bases);
        List<Effect> effects = new ArrayList<>();
        if (!unordered.isEmpty()) {
            ordered.forEach(axis -> effects.add(linear(List.of(axis), unordered)));
        }
        for (int a = 0; a < ordered.size(); a++) {
            for (int b = a + 1; b < ordered.size(); b++) {
                effects.add(linear(List.of(ordered.get(a), ordered.get(b)), this == COMMON ? List.of() : unordered));
            }
        }
        if (ordered.size() == 3 && this == LINEAR) {
            effects.add(linear(ordered, List.of()));
        }
        if (this == QUADRATIC && bases.get(1).degree() > 1) {
            effects.add(new Effect(new int[] {1, 2, 0}, List.of()));
        }
        if (this == QUADRATIC && bases.get(0).degree() > 1) {
            effects.add(new Effect(new int[] {2, 1, 0}, List.of()));
        }
        return effects;
    }

    static List<Integer> unorderedAxes(List<Basis> bases) {
        return IntStream.range(0, 3)
                .filter(axis -> !bases.get(axis).isOrdered())
                .boxed()
                .toList();
    }

    private static List<Integer> orderedAxes(List<Basis> bases) {
        return IntStream.range(0, 3)
                .filter(axis -> bases.get(axis).degree() > 0)
                .boxed()
                .toList();
    }

    private static Effect linear(List<Integer> axes, List<Integer> by) {
        int[] degrees = new int[3];
        axes.forEach(axis -> degrees[axis] = 1);
        return new Effect(degrees, by);
    }
}
