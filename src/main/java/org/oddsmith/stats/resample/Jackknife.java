package org.oddsmith.stats.resample;

import java.util.ArrayList;
import java.util.List;

/**
 * The jackknife by cells: every observation of a cell gives the same replicate, so one is computed and weighted by
 * the count. Within each group SE² = (n − 1)/n · Σ count · (replicate − full)², and the groups' variances add.
 */
final class Jackknife {
    private Jackknife() {}

    static Estimates estimate(Scheme scheme, Sample sample, double[][][] counts, Statistic statistic, double[] full) {
        double[][][] raw = sample.raw();
        boolean keep = scheme.asPrinted() && statistic.pointCount() > 0;
        List<double[]> kept = new ArrayList<>();
        List<Double> weights = new ArrayList<>();
        Moments variances = new Moments(full.length, statistic.pointCount());
        double observations = 0;
        long fallen = 0;
        for (int group = 0; group < raw.length; group++) {
            List<Cell> cells = Sample.positiveCells(raw, group);
            Moments moments = new Moments(full.length, statistic.pointCount());
            Batches.run(
                    cells.size(),
                    index -> {
                        double count = cells.get(index).in(raw);
                        return statistic.withCell(counts, cells.get(index), sample.replicateValue(count, count - 1));
                    },
                    (replicate, index) -> {
                        moments.add(replicate, full, cells.get(index).in(raw));
                        if (keep) {
                            kept.add(replicate);
                            weights.add(cells.get(index).in(raw));
                        }
                    });
            double n = moments.weight();
            variances.addSpread(moments, scheme.asPrinted() ? n / (n - 1) : (n - 1) / n, false);
            observations += n;
            fallen += cells.stream()
                    .filter(cell -> sample.fell(cell.in(raw), cell.in(raw) - 1))
                    .count();
        }
        double[] keptWeights = weights.stream().mapToDouble(Double::doubleValue).toArray();
        Replicates replicates =
                new Replicates(kept.toArray(double[][]::new), keptWeights, observations, (double) fallen);
        return new Estimates(scheme, full, variances, replicates);
    }
}
