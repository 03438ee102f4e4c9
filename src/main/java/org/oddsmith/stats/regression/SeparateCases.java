package org.oddsmith.stats.regression;

import java.util.List;
import java.util.function.BiFunction;
import org.oddsmith.stats.linear.Matrices;
import org.oddsmith.stats.regression.family.Family;

/**
 * The likelihood of cases that each have a term of their own in it.
 *
 * @param strands none unless the model is one linear equation
 */
record SeparateCases(Patterns patterns, Equations equations, Family family, List<Strand> strands) implements Surface {
    /** Two strands are crossed in a table, which must stay small. */
    private static final int LARGEST_STRAND = 1 << 9;

    static SeparateCases of(Patterns patterns, Equations equations, Family family) {
        boolean stranded = equations.count() == 1
                && equations.isLinear()
                && equations.effects().stream().allMatch(effect -> Strand.sizeOf(effect) <= LARGEST_STRAND);
        return new SeparateCases(
                patterns,
                equations,
                family,
                stranded
                        ? Strand.of(equations, patterns.rows(), StrandSums.mostCodes(patterns.rows().length))
                        : List.of());
    }

    @Override
    public int rows() {
        return patterns.rows().length;
    }

    @Override
    public Sums at(double[] theta, boolean withInformation) {
        return Sums.ofHalves(Surface.inBlocks(
                rows(),
                (from, to) -> strands.isEmpty()
                        ? block(theta, withInformation, false, from, to)
                        : new StrandSums(strands, patterns, family, withInformation, to - from).of(theta, from, to)));
    }

    /** Returns the sum of the squared scores, where each pattern stands for so many trials with or without the event. */
    double[][] spreadOfTrials(double[] theta) {
        return Sums.ofHalves(Surface.inBlocks(rows(), (from, to) -> block(theta, true, true, from, to)))
                .information();
    }

    private Sums block(double[] theta, boolean withInformation, boolean ofTrials, int from, int to) {
        SparseRow row = new SparseRow(equations, theta);
        double[] gradient = new double[theta.length];
        double[][] half = new double[withInformation ? theta.length : 0][theta.length];
        double[] score = new double[row.eta.length];
        double[] information = new double[score.length * score.length];
        double sum = 0;
        for (int i = from; i < to; i++) {
            double weight = patterns.weights()[i];
            double outcome = patterns.outcomes()[i];
            row.moveTo(patterns.rows()[i]);
            sum += weight * family.evaluate(outcome, row.eta, score, information);
            row.addTo(gradient, weight, score);
            if (ofTrials) {
                information[0] = outcome * (1 - outcome) + score[0] * score[0];
            }
            if (withInformation) {
                row.addHalfTo(half, weight, information);
            }
        }
        return new Sums(-2 * sum, gradient, half);
    }

    @Override
    public double[] penaltySlopes(double[] theta, double[][] inverse) {
        if (!equations.isLinear()) {
            return Surface.super.penaltySlopes(theta, inverse);
        }
        return summed((from, to) -> {
            SparseRow row = new SparseRow(equations, theta);
            double[] sum = new double[theta.length];
            double[] slopes = new double[row.eta.length];
            double[] spread = new double[slopes.length * slopes.length];
            for (int i = from; i < to; i++) {
                row.moveTo(patterns.rows()[i]);
                row.spread(inverse, spread);
                family.bend(patterns.outcomes()[i], row.eta, spread, slopes);
                row.addTo(sum, patterns.weights()[i] / 2, slopes);
            }
            return sum;
        });
    }

    /** Returns the gradient of the average prediction under changed equations, followed by that average itself. */
    double[] averagePrediction(Equations changed, double[] theta, int level) {
        double all = Matrices.sum(patterns.weights());
        return summed((from, to) -> {
            SparseRow row = new SparseRow(changed, theta);
            double[] sum = new double[theta.length + 1];
            double[] slopes = new double[row.eta.length];
            for (int i = from; i < to; i++) {
                double share = patterns.weights()[i] / all;
                row.moveTo(patterns.rows()[i]);
                sum[theta.length] += share * family.mean(level, row.eta, slopes);
                row.addTo(sum, share, slopes);
            }
            return sum;
        });
    }

    private double[] summed(BiFunction<Integer, Integer, double[]> ofRange) {
        return Matrices.columnSums(Surface.inBlocks(rows(), ofRange).toArray(double[][]::new));
    }
}
