package org.oddsmith.stats.resample;

/**
 * How uncertainty is to be estimated.
 *
 * @param asPrinted follows de Rooij and Anderson's jackknife: the factor n/(n − 1), and clouds in place of ellipses
 */
public record Scheme(Kind kind, double level, int replicates, long seed, boolean asPrinted) {
    public enum Kind {
        JACKKNIFE,
        BOOTSTRAP,
        DELTA,
        NONE
    }

    public Scheme with(Kind other) {
        return new Scheme(other, level, replicates, seed, asPrinted);
    }

    public Estimates estimate(Sample sample, Statistic statistic) {
        double[][][] counts = sample.smoothed();
        double[] full = statistic.of(counts);
        return switch (kind) {
            case JACKKNIFE -> Jackknife.estimate(this, sample, counts, statistic, full);
            case BOOTSTRAP -> Bootstrap.estimate(this, sample, statistic, full);
            case DELTA -> DeltaMethod.estimate(this, counts, statistic, full);
            case NONE ->
                new Estimates(this, full, Moments.unknown(full.length, statistic.pointCount()), Replicates.NONE);
        };
    }
}
