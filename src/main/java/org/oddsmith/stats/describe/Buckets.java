package org.oddsmith.stats.describe;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.oddsmith.stats.linear.Matrices;
import org.oddsmith.table.cases.Cases;
import org.oddsmith.table.cases.Quantiles;

/** Finds quantiles and ranks by dealing values into rising buckets, since sorting a million takes ten times as long. */
public final class Buckets {
    private static final int MOST = 8_192;
    private static final int SAMPLED = 1000;

    private final Grouping groups;
    private final double[] values;
    private final int size;
    private final double low;
    private final double scale;

    /** Takes a value for each row, or NaN. */
    public Buckets(Grouping groups, double[] values) {
        this.groups = groups;
        this.values = values;
        size = Math.min(MOST, values.length + 1);
        // The range is that of most of a sample, so that a few wild values do not crowd the rest into one bucket.
        double[] sample = IntStream.iterate(0, row -> row < values.length, row -> row + 1 + values.length / SAMPLED)
                .mapToDouble(row -> values[row])
                .filter(value -> !Double.isNaN(value))
                .sorted()
                .toArray();
        int tail = sample.length / 100;
        low = sample.length == 0 ? 0 : sample[tail];
        double width = sample.length == 0 ? 0 : sample[sample.length - 1 - tail] - low;
        scale = width > 0 ? size / width : 1;
    }

    /** Returns the {@link Quantiles} by group and share. */
    public double[][] quantiles(double... shares) {
        int all = groups.size();
        double[][] weights = new double[all + 1][size];
        double[] member = new double[size];
        deal(weights, member);
        weights[all] = Matrices.columnSums(weights);
        boolean[] opened = near(weights, shares);
        // A run of buckets that holds no quantile counts as one value.
        Map<Double, double[]> rising = new TreeMap<>();
        double[] run = null;
        for (int bucket = 0; bucket < size; bucket++) {
            if (opened[bucket]) {
                run = null;
            } else if (weights[all][bucket] > 0) {
                if (run == null) {
                    run = new double[all + 1];
                    rising.put(member[bucket], run);
                }
                for (int group = 0; group <= all; group++) {
                    run[group] += weights[group][bucket];
                }
            }
        }
        rising.putAll(inside(opened));
        double[] keys =
                rising.keySet().stream().mapToDouble(Double::doubleValue).toArray();
        return IntStream.rangeClosed(0, all)
                .mapToObj(group -> Quantiles.of(
                        keys,
                        rising.values().stream()
                                .mapToDouble(each -> each[group])
                                .toArray(),
                        groups.isWhole(),
                        shares))
                .toArray(double[][]::new);
    }

    /** Adds up each group's weight in each bucket, and notes one of each bucket's values. */
    private void deal(double[][] weights, double[] member) {
        Cases cases = groups.cases();
        for (int row = 0; row < values.length; row++) {
            if (isKnown(row)) {
                int bucket = bucket(row);
                weights[groups.of(row)][bucket] += cases.rawWeight(row);
                member[bucket] = values[row];
            }
        }
    }

    /** Returns the weight of each value of the opened buckets, in each group and in all. */
    private Map<Double, double[]> inside(boolean[] opened) {
        int all = groups.size();
        Map<Double, double[]> inside = new HashMap<>();
        for (int row = nextInside(opened, 0); row < values.length; row = nextInside(opened, row + 1)) {
            if (isKnown(row)) {
                double[] each = inside.computeIfAbsent(values[row], unused -> new double[all + 1]);
                each[groups.of(row)] += groups.cases().rawWeight(row);
                each[all] += groups.cases().rawWeight(row);
            }
        }
        return inside;
    }

    private int nextInside(boolean[] opened, int from) {
        int row = from;
        while (row < values.length && !opened[bucket(row)]) {
            row++;
        }
        return row;
    }

    /** Returns for each row the weight of the lower values and half that of the equal ones, or NaN. */
    double[] midRanks() {
        int[] starts = new int[size + 1];
        for (int row = 0; row < values.length; row++) {
            starts[bucket(row) + 1] += isKnown(row) ? 1 : 0;
        }
        for (int bucket = 0; bucket < size; bucket++) {
            starts[bucket + 1] += starts[bucket];
        }
        int[] next = starts.clone();
        int[] dealt = new int[starts[size]];
        for (int row = 0; row < values.length; row++) {
            if (isKnown(row)) {
                dealt[next[bucket(row)]++] = row;
            }
        }
        double[] ranks = new double[values.length];
        Arrays.fill(ranks, Double.NaN);
        double below = 0;
        for (int bucket = 0; bucket < size; bucket++) {
            below = rank(Arrays.copyOfRange(dealt, starts[bucket], starts[bucket + 1]), below, ranks);
        }
        return ranks;
    }

    /** Ranks the rows of one bucket, and returns the weight up to its end. */
    private double rank(int[] rows, double before, double[] ranks) {
        double[] sorted = new double[rows.length];
        Arrays.setAll(sorted, i -> values[rows[i]] + 0.0);
        Arrays.sort(sorted);
        // A search finds the same one of several equal values every time.
        int[] places = new int[rows.length];
        double[] middles = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            places[i] = Arrays.binarySearch(sorted, values[rows[i]] + 0.0);
            middles[places[i]] += groups.cases().weight(rows[i]);
        }
        double below = before;
        for (int place = 0; place < middles.length; place++) {
            double own = middles[place];
            middles[place] = below + own / 2;
            below += own;
        }
        for (int i = 0; i < rows.length; i++) {
            ranks[rows[i]] = middles[places[i]];
        }
        return below;
    }

    private boolean[] near(double[][] weights, double[] shares) {
        boolean[] near = new boolean[size];
        for (double[] line : weights) {
            double total = Matrices.sum(line);
            double margin = (groups.isWhole() ? 2 : 0) + 1e-9 * total;
            double below = 0;
            for (int bucket = 0; bucket < size; below += line[bucket++]) {
                for (double share : shares) {
                    near[bucket] |= line[bucket] > 0
                            && below <= share * total + margin
                            && below + line[bucket] >= share * total - margin;
                }
            }
        }
        return near;
    }

    private boolean isKnown(int row) {
        return groups.of(row) >= 0 && !Double.isNaN(values[row]);
    }

    private int bucket(int row) {
        return Math.max(0, Math.min(size - 1, (int) ((values[row] - low) * scale)));
    }
}
