package org.oddsmith.stats.resample;

import java.util.function.IntFunction;

/** The delta method for results whose error is a sum of uncorrelated parts, as a factored information matrix gives. */
public final class Linearised {
    private Linearised() {}

    /**
     * Returns the results with their uncertainty.
     *
     * @param change what one standard deviation of each part adds to the results
     */
    public static Estimates estimate(
            Scheme scheme, double[] full, int pointCount, int parts, IntFunction<double[]> change) {
        double[] origin = new double[full.length];
        Moments variances = new Moments(full.length, pointCount);
        int batch = Math.max(1, Math.min(parts, 1_000_000 / Math.max(1, full.length)));
        for (int from = 0; from < parts; from += batch) {
            int first = from;
            Batches.run(
                    Math.min(batch, parts - first),
                    part -> change.apply(first + part),
                    (changes, part) -> variances.add(changes, origin, 1));
        }
        return new Estimates(scheme, full, variances, Replicates.NONE);
    }
}
