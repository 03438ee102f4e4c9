package org.oddsmith.stats.scaling;

import java.util.Arrays;
import org.oddsmith.stats.linear.Matrices;
import org.oddsmith.stats.linear.Signs;
import org.oddsmith.stats.linear.Svd;

/**
 * The weighted decomposition Z = F diag(values) Gᵀ of a double-centred matrix, in which the standard coordinates F and
 * G have mean 0 and variance 1 under the weights. It has min(I, J) − 1 dimensions.
 *
 * @param standard F, the singular values and G
 */
public record Scaling(double[][] centred, double[] rowWeights, double[] columnWeights, Svd standard) {
    private static final double SUPPLEMENTARY_WEIGHT = 1e-8;

    /** Takes weights that are positive and sum to 1. */
    static Scaling of(double[][] centred, double[] rowWeights, double[] columnWeights) {
        double[] rowRoots = Arrays.stream(rowWeights).map(Math::sqrt).toArray();
        double[] columnRoots = Arrays.stream(columnWeights).map(Math::sqrt).toArray();
        double[][] weighted = new double[rowRoots.length][columnRoots.length];
        for (int i = 0; i < rowRoots.length; i++) {
            for (int j = 0; j < columnRoots.length; j++) {
                weighted[i][j] = rowRoots[i] * centred[i][j] * columnRoots[j];
            }
        }
        Svd svd = Svd.of(weighted);
        int dimensions = svd.values().length - 1;
        double[][] rows = unweight(svd.u(), rowRoots, dimensions);
        double[][] columns = unweight(svd.v(), columnRoots, dimensions);
        Signs.orient(rows, columns);
        return new Scaling(
                centred, rowWeights, columnWeights, new Svd(rows, Arrays.copyOf(svd.values(), dimensions), columns));
    }

    /**
     * Simple correspondence analysis: Z holds each count over its expected count, less 1. A category that a replicate
     * has lost stays as a supplementary point, with its profile in the full sample and next to no weight.
     */
    public static Scaling correspondence(double[][] replicate, double[][] fullSample) {
        double[] rows = Matrices.rowSums(replicate);
        double[] columns = Matrices.columnSums(replicate);
        double[][] counts = Matrices.copy(replicate);
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < columns.length; j++) {
                if (rows[i] == 0 || columns[j] == 0) {
                    counts[i][j] = SUPPLEMENTARY_WEIGHT * fullSample[i][j];
                }
            }
        }
        return correspondence(counts);
    }

    private static Scaling correspondence(double[][] counts) {
        double[] rows = Matrices.rowSums(counts);
        double[] columns = Matrices.columnSums(counts);
        double n = Matrices.sum(rows);
        double[][] centred = new double[rows.length][columns.length];
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < columns.length; j++) {
                centred[i][j] = counts[i][j] * n / (rows[i] * columns[j]) - 1;
            }
        }
        return of(centred, shares(rows), shares(columns));
    }

    public double totalInertia() {
        return Matrices.dot(standard.values(), standard.values());
    }

    /** Returns each point's percentage of each dimension's inertia. */
    public static double[][] contributions(double[][] standardCoordinates, double[] weights) {
        double[][] contributions = new double[weights.length][];
        Arrays.setAll(
                contributions,
                i -> Arrays.stream(standardCoordinates[i])
                        .map(x -> 100 * weights[i] * x * x)
                        .toArray());
        return contributions;
    }

    static double[] shares(double[] weights) {
        double total = Matrices.sum(weights);
        return Arrays.stream(weights).map(weight -> weight / total).toArray();
    }

    private static double[][] unweight(double[][] vectors, double[] roots, int dimensions) {
        double[][] coordinates = new double[vectors.length][dimensions];
        for (int i = 0; i < vectors.length; i++) {
            Matrices.addScaled(coordinates[i], 1 / roots[i], vectors[i]);
        }
        return coordinates;
    }
}
