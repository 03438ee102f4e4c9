package org.oddsmith.stats.regression;

import java.util.Arrays;
import java.util.List;
import org.oddsmith.stats.regression.family.Family;

/**
 * Sums the likelihood of one linear equation over some patterns, a {@link Strand} at a time. Each loop is short and has
 * no branch, which is several times as quick as a {@link SparseRow} for each case.
 */
final class StrandSums {
    /** So many cases stay in the processor's nearest cache. */
    private static final int RUN = 1 << 9;

    /** The information crosses each two strands, and must spread that table after each run. */
    private static final int RUN_FOR_INFORMATION = 1 << 13;

    private final List<Strand> strands;
    private final Patterns patterns;
    private final Family family;
    private final boolean withInformation;
    private final short[][] codes;
    private final double[][] values;
    private final double[] scores;
    private final double[] curvatures;
    private final double[] weighted;
    private int count;

    /** Takes the number of patterns that will be summed. Each thread needs its own. */
    StrandSums(List<Strand> strands, Patterns patterns, Family family, boolean withInformation, int rows) {
        this.strands = strands;
        this.patterns = patterns;
        this.family = family;
        this.withInformation = withInformation;
        int run = Math.min(rows, withInformation ? RUN_FOR_INFORMATION : RUN);
        codes = new short[strands.size()][run];
        values = new double[strands.size()][run];
        Arrays.stream(values).forEach(ones -> Arrays.fill(ones, 1));
        scores = new double[run];
        curvatures = new double[run];
        weighted = new double[run];
    }

    /** Returns how many codes a strand may have, so that a table of two is no larger than half a run. */
    static double mostCodes(int rows) {
        return Math.sqrt(Math.min(rows, RUN_FOR_INFORMATION) / 2.0);
    }

    /** Returns sums whose matrix is half of the information. */
    Surface.Sums of(double[] theta, int from, int to) {
        double[][] effects = strands.stream().map(strand -> strand.sums(theta)).toArray(double[][]::new);
        double[][] slopes =
                strands.stream().map(strand -> new double[strand.size()]).toArray(double[][]::new);
        double[][] half = new double[withInformation ? theta.length : 0][theta.length];
        double sum = 0;
        for (int start = from; start < to; start += count) {
            count = Math.min(scores.length, to - start);
            Arrays.fill(scores, 0);
            for (int s = 0; s < effects.length; s++) {
                strands.get(s).read(patterns.rows(), start, count, codes[s], values[s]);
                predict(effects[s], codes[s], values[s]);
            }
            sum += evaluate(start);
            for (int s = 0; s < slopes.length; s++) {
                tabulate(slopes[s], scores, s);
            }
            for (int s = 0; withInformation && s < slopes.length; s++) {
                addInformation(s, half);
            }
        }
        double[] gradient = new double[theta.length];
        for (int s = 0; s < slopes.length; s++) {
            strands.get(s).spread(slopes[s], 0, gradient);
        }
        return new Surface.Sums(-2 * sum, gradient, half);
    }

    private void predict(double[] effects, short[] code, double[] value) {
        for (int i = 0; i < count; i++) {
            scores[i] += effects[code[i]] * value[i];
        }
    }

    /** Replaces each linear predictor by its weighted score, and returns the log-likelihood. */
    private double evaluate(int start) {
        double[] weights = patterns.weights();
        double[] outcomes = patterns.outcomes();
        double[] eta = new double[1];
        double[] score = new double[1];
        double[] information = new double[1];
        double sum = 0;
        for (int i = 0; i < count; i++) {
            double weight = weights[start + i];
            eta[0] = scores[i];
            sum += weight * family.evaluate(outcomes[start + i], eta, score, information);
            scores[i] = weight * score[0];
            curvatures[i] = weight * information[0];
        }
        return sum;
    }

    /** Adds each case's amount, times its value in a strand, under its code. */
    private void tabulate(double[] table, double[] amounts, int strand) {
        short[] code = codes[strand];
        double[] value = values[strand];
        if (table.length == 1) {
            table[0] += dot(amounts, value);
            return;
        }
        for (int i = 0; i < count; i++) {
            table[code[i]] += amounts[i] * value[i];
        }
    }

    /** Two sums need not wait for each other. */
    private double dot(double[] first, double[] second) {
        double even = 0;
        double odd = 0;
        for (int i = 1; i < count; i += 2) {
            even += first[i - 1] * second[i - 1];
            odd += first[i] * second[i];
        }
        return even + odd + (count % 2 == 0 ? 0 : first[count - 1] * second[count - 1]);
    }

    /** Adds a strand's products with itself, and with those before it. */
    private void addInformation(int s, double[][] half) {
        Strand strand = strands.get(s);
        weigh(values[s]);
        double[] own = new double[strand.size()];
        tabulate(own, weighted, s);
        for (int code = 0; code < own.length; code++) {
            for (int line : strand.positions()[code]) {
                for (int at : strand.positions()[code]) {
                    half[line][at] += own[code] / 2;
                }
            }
        }
        for (int t = 0; t < s; t++) {
            Strand other = strands.get(t);
            double[] table = new double[strand.size() * other.size()];
            if (strand.size() == 1) {
                tabulate(table, weighted, t);
            } else {
                cross(table, codes[s], other.size(), codes[t], values[t]);
            }
            for (int code = 0; code < strand.size(); code++) {
                for (int line : strand.positions()[code]) {
                    other.spread(table, code * other.size(), half[line]);
                }
            }
        }
    }

    private void weigh(double[] value) {
        for (int i = 0; i < count; i++) {
            weighted[i] = curvatures[i] * value[i];
        }
    }

    private void cross(double[] table, short[] rows, int width, short[] columns, double[] value) {
        for (int i = 0; i < count; i++) {
            table[rows[i] * width + columns[i]] += weighted[i] * value[i];
        }
    }
}
