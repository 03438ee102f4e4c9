package org.oddsmith.stats.joint;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.oddsmith.stats.Parallel;
import org.oddsmith.stats.RandomStreams;
import org.oddsmith.stats.linear.Matrices;
import org.oddsmith.stats.linear.Rotations;
import org.oddsmith.stats.linear.Svd;

/**
 * The best fit of one model that several starts found. The loss has local minima, whatever de Rooij and Anderson say.
 *
 * @param startsAtBest how many starts reached this loss; 0 where a closed form made them needless
 */
public record JointFit(JointSolution solution, double loss, int startsAtBest, boolean converged) {
    private static final double SEARCH_TOLERANCE = 1e-6;
    private static final double SAME_LOSS = 1e-7;

    /** The SVDs that the closed forms and the first start come from. */
    public record Tables(double[][][] matrices, List<Svd> own, Svd ofMean) {
        public static Tables of(double[][][] matrices) {
            double[][] mean = new double[matrices[0].length][matrices[0][0].length];
            for (double[][] matrix : matrices) {
                for (int i = 0; i < mean.length; i++) {
                    Matrices.addScaled(mean[i], 1.0 / matrices.length, matrix[i]);
                }
            }
            return new Tables(matrices, Parallel.map(matrices.length, k -> Svd.of(matrices[k])), Svd.of(mean));
        }

        public double sumOfSquares() {
            return Matrices.sum(
                    Arrays.stream(matrices).mapToDouble(Matrices::sumOfSquares).toArray());
        }
    }

    /** The first start comes from the SVDs, and the others are random. */
    public static JointFit of(Tables tables, JointModel model, int dimensions, int starts, long seed) {
        JointSolution first = fromSvds(tables, model, dimensions);
        if (model.hasClosedForm()) {
            return new JointFit(first.canonical(), first.loss(tables.matrices()), 0, true);
        }
        Alternation alternation = new Alternation(model, tables.matrices());
        List<Alternation.Outcome> outcomes = Parallel.map(
                starts,
                start -> alternation.converge(
                        start == 0 ? first : random(first, RandomStreams.of(seed, dimensions, start)),
                        SEARCH_TOLERANCE));
        double most = outcomes.stream()
                .mapToDouble(Alternation.Outcome::explained)
                .max()
                .orElseThrow();
        List<Alternation.Outcome> best = outcomes.stream()
                .filter(outcome -> outcome.explained() >= most * (1 - SAME_LOSS))
                .toList();
        JointSolution polished = alternation.converge(best.get(0).solution(), 0).solution();
        return new JointFit(
                polished.canonical(),
                polished.loss(tables.matrices()),
                best.size(),
                best.stream().anyMatch(Alternation.Outcome::converged));
    }

    private static JointSolution fromSvds(Tables tables, JointModel model, int dimensions) {
        List<Svd> common = List.of(tables.ofMean());
        List<Svd> forValues = model.freeX() || model.freeD() || model.freeY() ? tables.own() : common;
        double[][] d = forValues.stream()
                .map(svd -> Arrays.copyOf(svd.values(), dimensions))
                .toArray(double[][]::new);
        if (!model.freeD()) {
            d = Matrices.map(new double[][] {Matrices.columnSums(d)}, sum -> sum / forValues.size());
        }
        return new JointSolution(
                model,
                (model.freeX() ? tables.own() : common)
                        .stream().map(svd -> leading(svd.u(), dimensions)).toArray(double[][][]::new),
                d,
                (model.freeY() ? tables.own() : common)
                        .stream().map(svd -> leading(svd.v(), dimensions)).toArray(double[][][]::new));
    }

    private static double[][] leading(double[][] vectors, int dimensions) {
        return Arrays.copyOf(Matrices.transpose(vectors), dimensions);
    }

    private static JointSolution random(JointSolution like, UniformRandomProvider random) {
        double[][][] y = Arrays.stream(like.y())
                .map(vectors -> Rotations.orthonormalRows(Matrices.map(vectors, unused -> 2 * random.nextDouble() - 1)))
                .toArray(double[][][]::new);
        return new JointSolution(
                like.model(), like.x(), Matrices.map(like.d(), unused -> 2 * random.nextDouble() - 1), y);
    }
}
