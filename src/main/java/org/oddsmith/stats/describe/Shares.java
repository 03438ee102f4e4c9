package org.oddsmith.stats.describe;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.oddsmith.stats.Distributions;
import org.oddsmith.stats.Lazy;
import org.oddsmith.stats.Significance;
import org.oddsmith.stats.agreement.SymmetryTest;
import org.oddsmith.stats.exact.FreemanHalton;
import org.oddsmith.stats.independence.Independence;
import org.oddsmith.stats.linear.Matrices;
import org.oddsmith.stats.linear.PivotedCholesky;
import org.oddsmith.stats.resample.Interval;
import org.oddsmith.stats.resample.Sampling;
import org.oddsmith.stats.risk.Risk;
import org.oddsmith.stats.survey.RaoScott;
import org.oddsmith.table.cases.Cases;

/** How the cases of each group fall into some levels. Shares are among the cases whose level is known. */
public final class Shares {
    /** With more cases than this, Fisher's test is made only where some expected counts are small. */
    private static final double MOST_FOR_FISHER = 2000;

    private static final double WORK_FOR_FISHER = 0.2;

    private final Grouping groups;
    private final double[][] counts;
    private final double[][] weights;
    private final Lazy<Sampling> sampling;

    /** Each group by itself, and then all, so that a replicate gives the very shares of that group. */
    private final List<Lazy<Sampling>> lines;

    /** Takes the way to each row's level, or −1. It is asked again only under a design. */
    public Shares(Grouping groups, int levels, Supplier<short[]> codes) {
        this.groups = groups;
        int size = groups.size();
        short[] first = codes.get();
        Cases cases = groups.cases();
        counts = cases.areSingle() ? groups.tally(first, levels) : groups.sum(first, levels, cases::count);
        weights = cases.design() == null ? counts : groups.sum(first, levels, cases::weight);
        sampling = new Lazy<>(() -> groups.sampling()
                .simply(() -> Sampling.of(new double[][][] {Arrays.copyOf(counts, size)}, null))
                .orElseGet(() -> {
                    short[] level = codes.get();
                    return groups.sampling()
                            .tabulate(
                                    1,
                                    size,
                                    levels,
                                    row -> groups.of(row) < 0 || level[row] < 0
                                            ? -1
                                            : groups.of(row) * levels + level[row]);
                }));
        lines = IntStream.rangeClosed(0, size)
                .mapToObj(group -> new Lazy<>(() -> groups.sampling()
                        .simply(() -> Sampling.of(new double[][][] {{counts[group]}}, null))
                        .orElseGet(() -> {
                            short[] level = codes.get();
                            return groups.sampling()
                                    .tabulate(
                                            1,
                                            1,
                                            levels,
                                            row -> groups.of(row) == group || (group == size && groups.of(row) >= 0)
                                                    ? level[row]
                                                    : -1);
                        })))
                .toList();
    }

    /** Returns how many cases were seen, whatever their weights. */
    public double count(int group, int level) {
        return counts[group][level];
    }

    public double weight(int group, int level) {
        return weights[group][level];
    }

    public double known(int group) {
        return Matrices.sum(counts[group]);
    }

    public double share(int group, int level) {
        return weights[group][level] / Matrices.sum(weights[group]);
    }

    /** Returns a share with Wilson's interval, or under a design with that of its logit. */
    public Interval interval(int group, int level, double confidence) {
        if (known(group) == 0 || groups.df(group) < 1) {
            return Interval.bare(share(group, level));
        }
        Sampling oneOrOther = lines.get(group).get().map(cells -> {
            double[] line = cells[0][0].clone();
            double own = line[level];
            line[level] = 0;
            return new double[][][] {{{own, Matrices.sum(line)}}};
        });
        return Risk.inRow(oneOrOther, 0, Distributions.critical(confidence, groups.df(group)));
    }

    /** Returns a share with Clopper and Pearson's limits, which need whole numbers of independent cases. */
    public Interval exactInterval(int group, int level, double confidence) {
        if (known(group) == 0 || !groups.isWhole()) {
            return Interval.bare(share(group, level));
        }
        Interval odds = SymmetryTest.exactRatio(count(group, level), known(group) - count(group, level), confidence);
        return new Interval(share(group, level), Double.NaN, 1 / (1 + 1 / odds.lower()), 1 / (1 + 1 / odds.upper()));
    }

    /** Returns Pearson's test that the groups are alike, or under a design Rao and Scott's. */
    public Significance pearson() {
        if (known(groups.size()) == 0 || independence().df() <= 0) {
            return Significance.NONE;
        }
        Sampling table = sampling.get();
        Independence fit = Independence.of(table.counts()[0]);
        return table.test(fit.discrepancy().x2(), fit.df(), () -> RaoScott.independence(table.counts(), table.parts()));
    }

    public Significance fisher() {
        boolean wanted = known(groups.size()) <= MOST_FOR_FISHER || isSparse();
        return wanted && groups.isWhole() && pearson().isKnown()
                ? FreemanHalton.test(Arrays.copyOf(counts, groups.size()), WORK_FOR_FISHER)
                : Significance.NONE;
    }

    public boolean isSparse() {
        return independence().isSparse();
    }

    /** Returns Yang and Dalton's (2012) standardized difference, averaged over the pairs of groups. */
    public double difference() {
        return groups.overPairs((a, b) -> known(a) == 0 || known(b) == 0 ? Double.NaN : distance(line(a), line(b)));
    }

    private Independence independence() {
        return Independence.of(Arrays.copyOf(counts, groups.size()));
    }

    private double[] line(int group) {
        return IntStream.range(0, weights[group].length)
                .mapToDouble(level -> share(group, level))
                .toArray();
    }

    private static double distance(double[] p, double[] q) {
        if (Matrices.dot(p, q) == 0) {
            return Double.POSITIVE_INFINITY;
        }
        double[][] covariance = PivotedCholesky.triangle(p.length);
        double[] gap = new double[p.length];
        for (int i = 0; i < p.length; i++) {
            gap[i] = p[i] - q[i];
            for (int j = 0; j <= i; j++) {
                covariance[i][j] = ((i == j ? p[i] + q[i] : 0) - p[i] * p[j] - q[i] * q[j]) / 2;
            }
        }
        double[] whitened = PivotedCholesky.of(covariance, 1e-10).forward(gap);
        return Math.sqrt(Matrices.dot(whitened, whitened));
    }
}
