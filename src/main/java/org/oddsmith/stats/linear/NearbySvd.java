package org.oddsmith.stats.linear;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The leading dimensions of matrices close to a known one, in a few passes over their entries.
 *
 * <p>Each singular vector starts as the known one and is corrected by its residual, divided in the known basis by the
 * gaps between eigenvalues. By Weyl's inequality no singular value moves farther than the two matrices lie apart, which
 * proves that none of those left unsolved belongs among the leading ones.
 */
public final class NearbySvd {
    private static final int MOST_STEPS = 12;
    private static final int MOST_SPARE_DIMENSIONS = 4;
    private static final double RESIDUAL = 1e-13;

    /** Eigenvalues closer than this share of the largest have vectors too sensitive to vouch for. */
    private static final double GAP = 1e-5;

    /** Vectors this close to different known ones are different. */
    private static final double LEAST_COSINE = 0.9;

    private record Dimension(double value, double[] left, double[] right) {}

    private final boolean transposed;
    private final double[][] known;
    private final double[] values;
    private final double[][] basis;
    private final double[][] vectors;

    public NearbySvd(double[][] matrix) {
        // Only the narrow side of a thin SVD is a complete basis.
        transposed = matrix.length < matrix[0].length;
        known = transposed ? Matrices.transpose(matrix) : matrix;
        Svd svd = Svd.of(known);
        values = svd.values();
        basis = svd.v();
        vectors = Matrices.transpose(basis);
    }

    /** Returns the leading dimensions with arbitrary signs, or nothing where they cannot be proved right. */
    public Optional<Svd> leading(double[][] matrix, int dimensions) {
        double[][] tall = transposed ? Matrices.transpose(matrix) : matrix;
        double distance = distanceTo(tall);
        List<Dimension> found = new ArrayList<>();
        int most = Math.min(values.length - 1, dimensions + MOST_SPARE_DIMENSIONS);
        for (int m = 0; m < most; m++) {
            Optional<Dimension> next = refine(tall, m);
            if (next.isEmpty()) {
                return Optional.empty();
            }
            found.add(next.get());
            found.sort(Comparator.comparingDouble(dimension -> -dimension.value()));
            if (m + 1 >= dimensions && isAbove(found.get(m).value(), values[m + 1] + distance)) {
                return assemble(found, dimensions);
            }
        }
        return Optional.empty();
    }

    private double distanceTo(double[][] tall) {
        double squares = 0;
        for (int i = 0; i < tall.length; i++) {
            for (int j = 0; j < tall[i].length; j++) {
                double difference = tall[i][j] - known[i][j];
                squares += difference * difference;
            }
        }
        return Math.sqrt(squares);
    }

    private Optional<Dimension> refine(double[][] tall, int m) {
        double[] right = vectors[m];
        boolean settled = false;
        for (int step = 0; step <= MOST_STEPS; step++) {
            double[] image = Matrices.timesTransposed(new double[][] {right}, tall)[0];
            double eigenvalue = Matrices.dot(image, image);
            if (settled) {
                return Matrices.dot(right, vectors[m]) > LEAST_COSINE && eigenvalue > 0
                        ? Optional.of(new Dimension(Math.sqrt(eigenvalue), unit(image), right))
                        : Optional.empty();
            }
            double[] residual = Matrices.combine(image, tall);
            Matrices.addScaled(residual, -eigenvalue, right);
            settled = Math.sqrt(Matrices.dot(residual, residual)) <= RESIDUAL * values[0] * values[0];
            double[] weights = Matrices.combine(residual, basis);
            for (int k = 0; k < weights.length; k++) {
                weights[k] = k == m ? 0 : weights[k] / (eigenvalue - values[k] * values[k]);
            }
            double[] corrected = Matrices.combine(weights, vectors);
            Matrices.addScaled(corrected, 1, right);
            right = unit(corrected);
        }
        return Optional.empty();
    }

    private Optional<Svd> assemble(List<Dimension> found, int dimensions) {
        for (int m = 1; m < found.size(); m++) {
            if (!isAbove(found.get(m - 1).value(), found.get(m).value())) {
                return Optional.empty();
            }
        }
        List<Dimension> kept = found.subList(0, dimensions);
        double[][] left = Matrices.transpose(kept.stream().map(Dimension::left).toArray(double[][]::new));
        double[][] right =
                Matrices.transpose(kept.stream().map(Dimension::right).toArray(double[][]::new));
        double[] singular = kept.stream().mapToDouble(Dimension::value).toArray();
        return Optional.of(transposed ? new Svd(right, singular, left) : new Svd(left, singular, right));
    }

    private boolean isAbove(double larger, double smaller) {
        return larger * larger - smaller * smaller > GAP * values[0] * values[0];
    }

    private static double[] unit(double[] vector) {
        double[] unit = new double[vector.length];
        Matrices.addScaled(unit, 1 / Math.sqrt(Matrices.dot(vector, vector)), vector);
        return unit;
    }
}
