package org.oddsmith.stats.describe;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.oddsmith.stats.cases.CaseSampling;
import org.oddsmith.stats.linear.Matrices;
import org.oddsmith.table.cases.CaseDesign;
import org.oddsmith.table.cases.Cases;

/** Cases in groups. Results have an entry for each group and a last one for all, which leaves out cases of no group. */
public final class Grouping {
    private final Cases cases;
    private final short[] codes;
    private final double[] counts;
    private final double[] weights;
    private final double[] dfs;
    private final boolean whole;

    /** Takes each row's group, or −1. */
    public Grouping(Cases cases, short[] codes, int size) {
        this.cases = cases;
        this.codes = codes;
        counts = new double[size + 1];
        weights = new double[size + 1];
        boolean fractional = false;
        for (int row = 0; row < codes.length; row++) {
            if (codes[row] >= 0) {
                counts[codes[row]] += cases.count(row);
                weights[codes[row]] += cases.weight(row);
                fractional |= cases.count(row) != Math.rint(cases.count(row));
            }
        }
        counts[size] = Arrays.stream(counts).sum();
        weights[size] = Arrays.stream(weights).sum();
        whole = !fractional && cases.design() == null;
        dfs = IntStream.rangeClosed(0, size).mapToDouble(this::domainDf).toArray();
    }

    public static Grouping none(Cases cases) {
        return new Grouping(cases, new short[cases.rows()], 1);
    }

    public Cases cases() {
        return cases;
    }

    public CaseSampling sampling() {
        return new CaseSampling(cases);
    }

    /** Returns the number of groups, which is also the position of the entry for all. */
    public int size() {
        return counts.length - 1;
    }

    public int of(int row) {
        return codes[row];
    }

    public double count(int group) {
        return counts[group];
    }

    /** Returns a group's weighted share of all. */
    public double share(int group) {
        return weights[group] / weights[size()];
    }

    /** Returns the degrees of freedom of an estimate within a group, which are infinite for independent cases. */
    public double df(int group) {
        return dfs[group];
    }

    /** Returns whether every row stands for a whole number of independent cases. */
    boolean isWhole() {
        return whole;
    }

    /** Counts the rows by group and level. It takes each row's level, or −1. */
    double[][] tally(short[] levelOfRow, int levels) {
        // A first line and column take what is missing, so that the loop has no branch.
        int width = levels + 1;
        int[] cells = new int[(size() + 1) * width];
        for (int row = 0; row < codes.length; row++) {
            cells[(codes[row] + 1) * width + levelOfRow[row] + 1]++;
        }
        double[][] sums = new double[size() + 1][levels];
        for (int group = 0; group < size(); group++) {
            for (int level = 0; level < levels; level++) {
                sums[group][level] = cells[(group + 1) * width + level + 1];
            }
        }
        return withAll(sums);
    }

    /** Does the same for an amount that each row has. */
    double[][] sum(short[] levelOfRow, int levels, IntToDoubleFunction amount) {
        double[][] sums = new double[size() + 1][levels];
        for (int row = 0; row < codes.length; row++) {
            if (codes[row] >= 0 && levelOfRow[row] >= 0) {
                sums[codes[row]][levelOfRow[row]] += amount.applyAsDouble(row);
            }
        }
        return withAll(sums);
    }

    private double[][] withAll(double[][] sums) {
        sums[size()] = Matrices.columnSums(sums);
        return sums;
    }

    /** Averages over the pairs of groups for which a difference is defined. */
    double overPairs(ToDoubleBiFunction<Integer, Integer> difference) {
        return IntStream.range(0, size())
                .boxed()
                .flatMapToDouble(a -> IntStream.range(0, a).mapToDouble(b -> difference.applyAsDouble(a, b)))
                .filter(value -> !Double.isNaN(value))
                .average()
                .orElse(Double.NaN);
    }

    /** Only the clusters and strata that a group reaches count for it, as in R's survey package. */
    private double domainDf(int group) {
        if (!(cases.design() instanceof CaseDesign.Clusters design)) {
            return sampling().df();
        }
        BitSet units = new BitSet();
        BitSet strata = new BitSet();
        for (int row = 0; row < codes.length; row++) {
            if (codes[row] == group || (group == size() && codes[row] >= 0)) {
                units.set(design.units()[row]);
                strata.set(design.strata()[design.units()[row]]);
            }
        }
        double clusters = design.squares() == null ? units.cardinality() : counts[group];
        return Math.min(design.df(), clusters - strata.cardinality());
    }
}
