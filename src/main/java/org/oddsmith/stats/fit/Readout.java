package org.oddsmith.stats.fit;

/** The numbers that are reported of a model, as a smooth function of its parameters. Called from several threads. */
@FunctionalInterface
public interface Readout {
    /** Returns scalars of order one, followed by an x and a y for each of {@link #pointCount} points. */
    double[] of(double[] parameters);

    default int pointCount() {
        return 0;
    }

    /** Returns the parameters with those that only free cells touch set by a convention, where there are any. */
    default double[] settled(double[] parameters) {
        return parameters;
    }
}
