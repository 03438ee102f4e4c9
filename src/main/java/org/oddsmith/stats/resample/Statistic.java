package org.oddsmith.stats.resample;

import java.util.Optional;

/**
 * Numbers computed from one or more tables, whose uncertainty is wanted. Counts are indexed by group, row and column,
 * and are already smoothed. Implementations are called from several threads.
 */
@FunctionalInterface
public interface Statistic {
    /** Returns the scalars, followed by an x and a y for each of {@link #pointCount} points. */
    double[] of(double[][][] counts);

    /** Returns how many points of a plane end the result. They must be turned onto the full solution. */
    default int pointCount() {
        return 0;
    }

    /** Returns the result with one cell of the full sample changed. Override it where that has a shortcut. */
    default double[] withCell(double[][][] counts, Cell cell, double value) {
        return of(cell.setIn(counts, value));
    }

    /** Returns the derivatives of each result by each count, where they are known in closed form. */
    default Optional<double[][][][]> gradients(double[][][] counts) {
        return Optional.empty();
    }
}
