package org.oddsmith.stats.scaling;

import java.util.Arrays;
import org.oddsmith.stats.linear.Matrices;
import org.oddsmith.stats.linear.Svd;

/** A matrix Z whose rows and columns average zero, under weights that are positive and sum to 1. */
public record Centred(double[][] entries, double[] rowWeights, double[] columnWeights) {
    private static final double SUPPLEMENTARY_WEIGHT = 1e-8;

    /**
     * Simple correspondence analysis: Z holds each count over its expected count, less 1. A category that a replicate
     * has lost stays as a supplementary point, with its profile in the full sample and next to no weight.
     */
    public static Centred ratios(double[][] replicate, double[][] fullSample) {
        double[] rows = Matrices.rowSums(replicate);
        double[] columns = Matrices.columnSums(replicate);
        if (Arrays.stream(rows).allMatch(sum -> sum > 0)
                && Arrays.stream(columns).allMatch(sum -> sum > 0)) {
            return ratios(replicate, rows, columns);
        }
        double[][] counts = Matrices.copy(replicate);
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < columns.length; j++) {
                if (rows[i] == 0 || columns[j] == 0) {
                    counts[i][j] = SUPPLEMENTARY_WEIGHT * fullSample[i][j];
                }
            }
        }
        return ratios(counts, Matrices.rowSums(counts), Matrices.columnSums(counts));
    }

    private static Centred ratios(double[][] counts, double[] rows, double[] columns) {
        double n = Matrices.sum(rows);
        double[][] entries = new double[rows.length][columns.length];
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < columns.length; j++) {
                entries[i][j] = counts[i][j] * n / (rows[i] * columns[j]) - 1;
            }
        }
        return new Centred(entries, Scaling.shares(rows), Scaling.shares(columns));
    }

    /** Returns Z times the roots of its weights: the matrix to decompose, whose sum of squares is the inertia. */
    public double[][] weighted() {
        double[] rowRoots = roots(rowWeights);
        double[] columnRoots = roots(columnWeights);
        double[][] weighted = new double[rowRoots.length][columnRoots.length];
        for (int i = 0; i < rowRoots.length; i++) {
            for (int j = 0; j < columnRoots.length; j++) {
                weighted[i][j] = rowRoots[i] * entries[i][j] * columnRoots[j];
            }
        }
        return weighted;
    }

    /** Returns the first dimensions of the SVD of {@link #weighted} in standard coordinates. */
    public Svd standardise(Svd svd, int dimensions) {
        return new Svd(
                unweight(svd.u(), roots(rowWeights), dimensions),
                Arrays.copyOf(svd.values(), dimensions),
                unweight(svd.v(), roots(columnWeights), dimensions));
    }

    private static double[] roots(double[] weights) {
        return Arrays.stream(weights).map(Math::sqrt).toArray();
    }

    private static double[][] unweight(double[][] vectors, double[] roots, int dimensions) {
        double[][] coordinates = new double[vectors.length][dimensions];
        for (int i = 0; i < vectors.length; i++) {
            Matrices.addScaled(coordinates[i], 1 / roots[i], vectors[i]);
        }
        return coordinates;
    }
}
