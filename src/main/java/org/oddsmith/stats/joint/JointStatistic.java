package org.oddsmith.stats.joint;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.oddsmith.stats.linear.Configuration;
import org.oddsmith.stats.odds.Contrasts;
import org.oddsmith.stats.odds.SummaryMeasures;
import org.oddsmith.stats.resample.Cell;
import org.oddsmith.stats.resample.Statistic;

/**
 * A joint fit as a statistic: θ_II by table and power, then all row points and all column points. A replicate starts
 * from the full solution, so it follows that minimum and does not search for another.
 */
public final class JointStatistic implements Statistic {
    private static final double TOLERANCE = 1e-7;

    private final Contrasts contrasts;
    private final JointSolution full;
    private final Alternation alternation;
    private final int tableCount;
    private final List<Double> powers;
    private final Configuration target;

    public JointStatistic(
            Contrasts contrasts, double[][][] fullLogs, JointSolution full, List<Double> powers, Configuration target) {
        this.contrasts = contrasts;
        this.full = full;
        this.alternation = new Alternation(full.model(), fullLogs);
        this.tableCount = fullLogs.length;
        this.powers = powers;
        this.target = target;
    }

    /** Returns the sets of row points and then of column points as one matrix, sharing their rows. */
    public static double[][] stack(double[][][] rowSets, double[][][] columnSets) {
        return Stream.concat(Arrays.stream(rowSets), Arrays.stream(columnSets))
                .flatMap(Arrays::stream)
                .toArray(double[][]::new);
    }

    @Override
    public int pointCount() {
        return target.points().length;
    }

    @Override
    public double[] of(double[][][] counts) {
        return refit(new Alternation(
                full.model(), Arrays.stream(counts).map(contrasts::logs).toArray(double[][][]::new)));
    }

    @Override
    public double[] withCell(double[][][] counts, Cell cell, double value) {
        return refit(alternation.with(cell.group(), contrasts.logs(cell.setIn(counts, value)[cell.group()])));
    }

    private double[] refit(Alternation problem) {
        JointSolution solution = problem.converge(full, TOLERANCE).solution();
        int size = contrasts.rows().size() * contrasts.columns().size();
        double[] thetas = new double[tableCount * powers.size()];
        Arrays.setAll(
                thetas,
                s -> SummaryMeasures.thetaII(
                        solution.valuesOf(s / powers.size()), size, powers.get(s % powers.size())));
        return target.append(thetas, target.turn(stack(solution.rowPoints(), solution.columnPoints())));
    }
}
