package org.oddsmith.stats.resample;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.oddsmith.stats.RandomStreams;

/** The multinomial bootstrap within each group, from the raw counts. */
final class Bootstrap {
    private record Replicate(double[] values, boolean fell) {}

    private Bootstrap() {}

    static Estimates estimate(Scheme scheme, Sample sample, Statistic statistic, double[] full) {
        int scalars = full.length - 2 * statistic.pointCount();
        double[][] kept = new double[scheme.replicates()][];
        Moments moments = new Moments(full.length, statistic.pointCount());
        int[] fallen = {0};
        Batches.run(
                scheme.replicates(),
                index -> replicate(sample, statistic, RandomStreams.of(scheme.seed(), sample.stream(), index)),
                (replicate, index) -> {
                    moments.add(replicate.values(), full, 1);
                    kept[index] = Arrays.copyOf(replicate.values(), scalars);
                    fallen[0] += replicate.fell() ? 1 : 0;
                });
        Moments variances = new Moments(full.length, statistic.pointCount());
        variances.addSpread(moments, 1.0 / (scheme.replicates() - 1), true);
        return new Estimates(scheme, full, variances, new Replicates(kept, new double[0], kept.length, fallen[0]));
    }

    private static Replicate replicate(Sample sample, Statistic statistic, UniformRandomProvider random) {
        double[][][] counts = new double[sample.raw().length][][];
        boolean fell = false;
        for (int group = 0; group < counts.length; group++) {
            double[][] raw = sample.raw()[group];
            counts[group] = Multinomial.resample(raw, random);
            for (int i = 0; i < raw.length; i++) {
                for (int j = 0; j < raw[i].length; j++) {
                    fell |= sample.fell(raw[i][j], counts[group][i][j]);
                    counts[group][i][j] = sample.replicateValue(raw[i][j], counts[group][i][j]);
                }
            }
        }
        return new Replicate(statistic.of(counts), fell);
    }
}
