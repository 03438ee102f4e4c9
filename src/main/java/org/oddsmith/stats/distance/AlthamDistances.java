package org.oddsmith.stats.distance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.FastMath;
import org.oddsmith.stats.linear.Matrices;
import org.oddsmith.stats.resample.Cell;
import org.oddsmith.stats.resample.Statistic;
import org.oddsmith.stats.scaling.LogRatios;

/**
 * Altham and Ferrie's d = √Σ (log OR_P − log OR_Q)² over all ordered i, i′, j, j′, for each pair of tables and for each
 * table against independence. The sum is 4IJ times that of the squared differences of the doubly centred log counts, so
 * the odds ratios are never listed.
 */
public final class AlthamDistances implements Statistic {
    /** Stands in a pair for a table with no association. */
    public static final int INDEPENDENCE = -1;

    /** A centred log count this small is rounding error. */
    private static final double NOISE = 1e-13;

    public record Pair(int first, int second) {}

    private final double[][][] sample;
    private final int rows;
    private final int columns;
    private final List<Pair> pairs = new ArrayList<>();
    private final double[][] centred;
    private final double[] squares;

    /** Takes tables of one shape, with no zeros. */
    public AlthamDistances(double[][][] counts) {
        sample = counts;
        rows = counts[0].length;
        columns = counts[0][0].length;
        for (int first = 0; first < counts.length; first++) {
            pairs.add(new Pair(first, INDEPENDENCE));
        }
        for (int first = 0; first < counts.length; first++) {
            for (int second = first + 1; second < counts.length; second++) {
                pairs.add(new Pair(first, second));
            }
        }
        centred = centredLogs(counts);
        squares = squares(centred);
    }

    /** Returns the comparisons in the order of the results: each table with independence, and then each pair. */
    public List<Pair> pairs() {
        return pairs;
    }

    @Override
    public double[] of(double[][][] counts) {
        return Arrays.stream(squares(centredLogs(counts))).map(this::distance).toArray();
    }

    /** Changing one log count by δ adds 2δ times its centred difference, and δ² times the share that centring keeps. */
    @Override
    public double[] withCell(double[][][] counts, Cell cell, double value) {
        double change = FastMath.log1p((value - cell.in(counts)) / cell.in(counts));
        int at = cell.row() * columns + cell.column();
        double[] distances = new double[pairs.size()];
        for (int p = 0; p < distances.length; p++) {
            Pair pair = pairs.get(p);
            double delta = pair.first() == cell.group() ? change : pair.second() == cell.group() ? -change : 0;
            distances[p] = distance(squares[p] + delta * (2 * difference(centred, pair, at) + delta * kept()));
        }
        return distances;
    }

    /** Returns the root mean square distance that sampling alone gives where the true odds ratios are equal. */
    public double chance(Pair pair) {
        double variances = Matrices.sum(Matrices.map(sample[pair.first()], count -> 1 / count));
        if (pair.second() != INDEPENDENCE) {
            variances += Matrices.sum(Matrices.map(sample[pair.second()], count -> 1 / count));
        }
        return distance(kept() * variances);
    }

    /** Returns the matrix whose 2×2 contrasts are the differences of a pair's log odds ratios. */
    public double[][] differences(Pair pair) {
        double[][] differences = new double[rows][columns];
        for (int at = 0; at < rows * columns; at++) {
            differences[at / columns][at % columns] = difference(centred, pair, at);
        }
        return differences;
    }

    private double kept() {
        return (1 - 1.0 / rows) * (1 - 1.0 / columns);
    }

    private double distance(double sumOfSquares) {
        return 2 * Math.sqrt(Math.max(0, sumOfSquares) * rows * columns);
    }

    private double[] squares(double[][] logs) {
        double[] sums = new double[pairs.size()];
        for (int p = 0; p < sums.length; p++) {
            double[] first = logs[pairs.get(p).first()];
            int other = pairs.get(p).second();
            double[] second = other == INDEPENDENCE ? new double[first.length] : logs[other];
            double sum = 0;
            for (int at = 0; at < first.length; at++) {
                sum += (first[at] - second[at]) * (first[at] - second[at]);
            }
            sums[p] = sum > NOISE * NOISE * first.length ? sum : 0;
        }
        return sums;
    }

    private static double difference(double[][] logs, Pair pair, int at) {
        return logs[pair.first()][at] - (pair.second() == INDEPENDENCE ? 0 : logs[pair.second()][at]);
    }

    private double[][] centredLogs(double[][][] counts) {
        double[] rowWeights = new double[rows];
        double[] columnWeights = new double[columns];
        Arrays.fill(rowWeights, 1);
        Arrays.fill(columnWeights, 1);
        double[][] all = new double[counts.length][];
        Arrays.setAll(
                all,
                k -> Matrices.flatten(
                        LogRatios.doubleCentre(Matrices.map(counts[k], FastMath::log), rowWeights, columnWeights)));
        return all;
    }
}
