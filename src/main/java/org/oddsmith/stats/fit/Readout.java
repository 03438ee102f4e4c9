package org.oddsmith.stats.fit;

/** The numbers that are reported of a model, as a smooth function of its parameters. Called from several threads. */
@FunctionalInterface
public interface Readout {
    /** Returns scalars of order one, followed by an x and a y for each of {@link #pointCount} points. */
    double[] of(double[] parameters);

    default int pointCount() {
        return 0;
    }
}
