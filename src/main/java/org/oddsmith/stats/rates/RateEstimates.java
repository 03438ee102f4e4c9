package org.oddsmith.stats.rates;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.oddsmith.stats.Distributions;
import org.oddsmith.stats.Significance;
import org.oddsmith.stats.cases.CaseSampling;
import org.oddsmith.stats.cases.Replicas;
import org.oddsmith.stats.linear.Matrices;
import org.oddsmith.stats.linear.PivotedCholesky;
import org.oddsmith.stats.resample.Interval;
import org.oddsmith.stats.resample.JointEstimate;
import org.oddsmith.table.cases.Cases;

/**
 * Rates with their intervals, each list having one for every group and a last for all. Events are Poisson counts in a fixed
 * time, which allows exact limits. Under a design both vary, and every interval comes from a standard error.
 */
public final class RateEstimates {
    /** A number that the cells give for each group. */
    private interface Index {
        double of(RateCells cells, int group);
    }

    private final CaseSampling sampling;
    private final double level;
    private final int strata;
    private final RateCells seen;
    private final RateCells cells;
    private final JointEstimate totals;

    /** The totals in each replicate, where a survey has them. */
    private final List<RateCells> replicates;

    /** {@code cell} gives a row's position by group and stratum, or −1. */
    public RateEstimates(
            Cases cases, int groups, int strata, IntUnaryOperator cell, double[] events, double[] time, double level) {
        this.sampling = new CaseSampling(cases);
        this.level = level;
        this.strata = strata;
        int size = groups * strata;
        double[] counted = new double[2 * size];
        double[] weighted = new double[2 * size];
        for (int row = 0; row < cases.rows(); row++) {
            int at = cell.applyAsInt(row);
            if (at >= 0) {
                counted[at] += cases.count(row) * events[row];
                counted[size + at] += cases.count(row) * time[row];
                weighted[at] += cases.weight(row) * events[row];
                weighted[size + at] += cases.weight(row) * time[row];
            }
        }
        seen = RateCells.of(counted, strata);
        cells = RateCells.of(weighted, strata);
        CaseSampling.Influence influence = (row, into) -> {
            int at = cell.applyAsInt(row);
            if (at >= 0) {
                Arrays.fill(into, 0);
                into[at] = events[row];
                into[size + at] = time[row];
            }
            return at >= 0;
        };
        double[][] changes = sampling.replicas()
                .map(replicas -> replicas.changes(weighted.length, influence))
                .orElse(new double[0][]);
        replicates = Arrays.stream(changes)
                .map(change -> RateCells.of(moved(weighted, change), strata))
                .toList();
        totals = sampling.simply(() -> poisson(weighted))
                .or(() -> sampling.replicas()
                        .map(replicas ->
                                JointEstimate.of(weighted, replicas.covariance(r -> changes[r]), sampling.df())))
                .orElseGet(() -> sampling.estimate(weighted, influence));
    }

    private static double[] moved(double[] totals, double[] change) {
        return IntStream.range(0, totals.length)
                .mapToDouble(at ->
                        Math.abs(totals[at] + change[at]) > Replicas.EMPTIED * totals[at] ? totals[at] + change[at] : 0)
                .toArray();
    }

    private static JointEstimate poisson(double[] totals) {
        IntFunction<double[]> part = at -> {
            double[] change = new double[totals.length];
            change[at] = Math.sqrt(totals[at]);
            return change;
        };
        return new JointEstimate(totals, totals.length / 2, part, Double.POSITIVE_INFINITY);
    }

    /** Returns what was seen, whatever the weights. */
    public RateCells seen() {
        return seen;
    }

    public RateCells cells() {
        return cells;
    }

    public List<Interval> crude() {
        return exactOr(group -> sum(group).interval(level), RateCells::crude);
    }

    public List<Interval> crudeRatios(int reference) {
        return exactOr(
                group -> sum(group).over(sum(reference), level),
                (each, group) -> each.crude(group) / each.crude(reference));
    }

    private PoissonSum sum(int group) {
        return PoissonSum.of(cells.events(group), cells.time(group));
    }

    /** Returns the directly standardized rates, with Fay and Feuer's (1997) limits. The weights are taken as fixed. */
    public List<Interval> standardized(double[] weights) {
        return exactOr(
                group -> sum(group, weights).interval(level), (each, group) -> each.standardized(group, weights));
    }

    public List<Interval> standardizedRatios(double[] weights, int reference) {
        return exactOr(
                group -> sum(group, weights).over(sum(reference, weights), level),
                (each, group) -> each.standardized(group, weights) / each.standardized(reference, weights));
    }

    private PoissonSum sum(int group, double[] weights) {
        double total = Matrices.sum(weights);
        double variance = 0;
        double largest = 0;
        for (int stratum = 0; stratum < strata; stratum++) {
            double perEvent = weights[stratum] == 0 ? 0 : weights[stratum] / total / cells.time()[group][stratum];
            variance += perEvent * perEvent * cells.events()[group][stratum];
            largest = Math.max(largest, perEvent);
        }
        return new PoissonSum(cells.standardized(group, weights), variance, largest);
    }

    /** Returns each group's events over those expected at another's rates, which the exact limits take as known. */
    public List<Interval> observedOverExpected(int standard) {
        return exactOr(
                group -> PoissonSum.of(cells.events(group), cells.expected(group, standard))
                        .interval(level),
                (each, group) -> each.events(group) / each.expected(group, standard));
    }

    public List<Interval> gaps(int reference) {
        return byError((each, group) -> each.crude(group) - each.crude(reference));
    }

    public List<Interval> gapsFromComposition(int reference) {
        return byError((each, group) -> each.composition(group, reference));
    }

    public List<Interval> gapsFromRates(int reference) {
        return byError((each, group) -> each.crude(group) - each.crude(reference) - each.composition(group, reference));
    }

    /** Tests that the groups have one rate, within each stratum or with the strata summed, by their events less the expected. */
    public Significance test(boolean within) {
        Supplier<Significance> byDesign = () -> totals.map(values -> {
                    RateCells each = layered(RateCells.of(values, strata), within);
                    return IntStream.range(0, each.all())
                            .filter(group -> cells.time(group) > 0)
                            .skip(1)
                            .mapToDouble(group -> excess(each, group))
                            .toArray();
                })
                .wald();
        return sampling.simply(() -> scoreTest(layered(cells, within))).orElseGet(byDesign);
    }

    private static RateCells layered(RateCells cells, boolean within) {
        return within ? cells : new RateCells(summed(cells.events()), summed(cells.time()));
    }

    private static double[][] summed(double[][] lines) {
        return Matrices.transpose(new double[][] {Matrices.rowSums(lines)});
    }

    private static double excess(RateCells cells, int group) {
        return cells.events(group) - cells.expected(group, cells.all());
    }

    /** Given a stratum's events, they fall to the groups in proportion to their time. */
    private static Significance scoreTest(RateCells cells) {
        int all = cells.all();
        double[][] covariance = PivotedCholesky.triangle(all);
        for (int stratum = 0; stratum < cells.time()[all].length; stratum++) {
            double total = cells.time()[all][stratum];
            for (int a = 0; total > 0 && a < all; a++) {
                for (int b = 0; b <= a; b++) {
                    covariance[a][b] += cells.events()[all][stratum]
                            * (cells.time()[a][stratum] / total)
                            * ((a == b ? 1 : 0) - cells.time()[b][stratum] / total);
                }
            }
        }
        PivotedCholesky factor = PivotedCholesky.of(covariance, 1e-9);
        double[] whitened = factor.forward(IntStream.range(0, all)
                .mapToDouble(group -> excess(cells, group))
                .toArray());
        return Significance.chiSquared(Matrices.dot(whitened, whitened), factor.rank());
    }

    private List<Interval> exactOr(IntFunction<Interval> exact, Index index) {
        return sampling.simply(() -> groups().mapToObj(exact).toList()).orElseGet(() -> byLogs(index));
    }

    private List<Interval> byLogs(Index index) {
        List<Interval> plain = byError(index);
        double critical = Distributions.critical(level, sampling.df());
        return plain.stream()
                .map(each -> each.hasLimits() && each.value() > 0
                        ? Interval.normal(StrictMath.log(each.value()), each.se() / each.value(), critical)
                                .exp()
                        : Interval.bare(each.value()))
                .toList();
    }

    /** What does not vary gets no limits, as with a group that lies in one cluster. */
    private List<Interval> byError(Index index) {
        JointEstimate linear = totals.map(values -> ofGroups(index, RateCells.of(values, strata)));
        double[] values = linear.values();
        double[] errors = sampling.replicas()
                .map(replicas -> replicated(replicas, index, linear))
                .orElseGet(linear::errors);
        double critical = Distributions.critical(level, sampling.df());
        return groups().mapToObj(group -> errors[group] > 1e-8 * Math.abs(values[group])
                        ? Interval.normal(values[group], errors[group], critical)
                        : Interval.bare(values[group]))
                .toList();
    }

    /** A replicate that lacks the time or the events of some cell may leave an index undefined, and then the linear errors must do. */
    private double[] replicated(Replicas replicas, Index index, JointEstimate linear) {
        double[] values = linear.values();
        double[][] covariance = replicas.covariance(r -> {
            double[] change = ofGroups(index, replicates.get(r));
            Matrices.addScaled(change, -1, values);
            return change;
        });
        double[] errors = linear.errors();
        Arrays.setAll(
                errors,
                group -> Double.isFinite(covariance[group][group])
                        ? Math.sqrt(covariance[group][group])
                        : errors[group]);
        return errors;
    }

    private double[] ofGroups(Index index, RateCells each) {
        return groups().mapToDouble(group -> index.of(each, group)).toArray();
    }

    private IntStream groups() {
        return IntStream.rangeClosed(0, cells.all());
    }
}
