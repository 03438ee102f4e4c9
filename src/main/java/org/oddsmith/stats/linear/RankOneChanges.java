package org.oddsmith.stats.linear;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import org.apache.commons.math3.util.FastMath;

/**
 * What the SVD of A + δ aᵢ bⱼᵀ would give, for families of vectors a and b, without computing it.
 *
 * <p>With A = U S Vᵀ no wider than tall, p = Uᵀa, g = S p and q = Vᵀb, the Gram matrix of the changed A in the basis V
 * is K = S² + δ (g qᵀ + q gᵀ) + δ² |a|² q qᵀ. Its leading eigenvectors come from {@link SecularEquation}. The sum of
 * all singular values comes from ∫₀^∞ log((x² + t²)/(y² + t²)) dt = π (x − y): summed over dimensions, the integrand is
 * the log of det(K + t²)/det(S² + t²), a 2×2 determinant. Ties and zeros do that no harm, and the trapezoid rule in
 * log t converges like exp(−π²/step).
 */
public final class RankOneChanges {
    private static final double STEP = 0.33;
    private static final double SMALLEST_NODE = 1e-16;

    /** Beyond this multiple of the largest singular value, the first term of the tail's series is enough. */
    private static final double TAIL_START = 1e4;

    /** The log of a ratio of counts never goes past this. */
    private static final double LARGEST_DELTA = 50;

    /** Singular values, each with its vector for the rows and its vector for the columns. */
    public record Leading(double[] values, double[][] rows, double[][] columns) {
        /** Returns U D^tau followed by V D^(1 − tau), with a row a dimension. */
        public double[][] coordinates(double tau) {
            int rowCount = rows[0].length;
            double[][] coordinates = new double[values.length][rowCount + columns[0].length];
            for (int m = 0; m < values.length; m++) {
                double ofRows = StrictMath.pow(values[m], tau);
                double ofColumns = StrictMath.pow(values[m], 1 - tau);
                for (int p = 0; p < coordinates[m].length; p++) {
                    coordinates[m][p] = p < rowCount ? rows[m][p] * ofRows : columns[m][p - rowCount] * ofColumns;
                }
            }
            return coordinates;
        }
    }

    /** One vector a, with its squared length, g, and at each node the part of that length that A does not explain. */
    private record Tall(double[] vector, double squaredLength, double[] g, double[] unexplained) {}

    /** One vector b: q, and at each node qᵀ (S² + t²)⁻¹ q. */
    private record Narrow(double[] q, double[] resolved) {}

    private final boolean transposed;
    private final double[][] leftVectors;
    private final double[][] rightVectors;
    private final double[] values;
    private final double[] nodes;
    private final double[][] resolvent;
    private final Tall[] tall;
    private final Narrow[] narrow;

    /** Takes the decomposition of A, and the vectors a and b by their indices. */
    public RankOneChanges(
            Svd svd,
            int rowCount,
            IntFunction<double[]> rowFactor,
            int columnCount,
            IntFunction<double[]> columnFactor) {
        transposed = svd.u().length < svd.v().length;
        double[][] left = transposed ? svd.v() : svd.u();
        double[][] right = transposed ? svd.u() : svd.v();
        IntFunction<double[]> tallFactor = transposed ? columnFactor : rowFactor;
        IntFunction<double[]> narrowFactor = transposed ? rowFactor : columnFactor;
        leftVectors = Matrices.transpose(left);
        rightVectors = Matrices.transpose(right);
        values = svd.values();
        double largest = values[0] + LARGEST_DELTA * Math.sqrt((double) left.length * right.length);
        nodes = new double[(int) (StrictMath.log(TAIL_START * largest / SMALLEST_NODE) / STEP) + 1];
        Arrays.setAll(nodes, k -> SMALLEST_NODE * StrictMath.exp(k * STEP));
        resolvent = new double[values.length][nodes.length];
        for (int m = 0; m < values.length; m++) {
            for (int k = 0; k < nodes.length; k++) {
                resolvent[m][k] = 1 / (values[m] * values[m] + nodes[k] * nodes[k]);
            }
        }
        tall = new Tall[transposed ? columnCount : rowCount];
        Arrays.setAll(tall, i -> tall(tallFactor.apply(i), left));
        narrow = new Narrow[transposed ? rowCount : columnCount];
        Arrays.setAll(narrow, j -> {
            double[] q = Matrices.combine(narrowFactor.apply(j), right);
            return new Narrow(q, Matrices.combine(products(q, q), resolvent));
        });
    }

    /** Returns the sum of the squared singular values of the changed matrix. */
    public double sumOfSquares(int row, int column, double delta) {
        return Math.max(
                0, Matrices.dot(values, values) + gainInSquares(tallOf(row, column), narrowOf(row, column), delta));
    }

    /** Returns the sum of the singular values of the changed matrix. */
    public double sumOfValues(int row, int column, double delta) {
        Tall a = tallOf(row, column);
        Narrow b = narrowOf(row, column);
        double[] cross = Matrices.combine(products(a.g(), b.q()), resolvent);
        double integral = 0;
        for (int k = 0; k < nodes.length; k++) {
            double linear = delta * cross[k];
            double quadratic = delta * delta * b.resolved()[k] * a.unexplained()[k];
            double excess = linear * (2 + linear) + quadratic;
            double logRatio = excess > -0.5
                    ? log1p(excess)
                    : FastMath.log(Math.max((1 + linear) * (1 + linear) + quadratic, Double.MIN_NORMAL));
            integral += nodes[k] * logRatio;
        }
        integral += gainInSquares(a, b, delta) / (nodes[nodes.length - 1] * FastMath.expm1(STEP));
        return Math.max(0, Matrices.sum(values) + integral * STEP / Math.PI);
    }

    /**
     * Returns the leading dimensions of the changed matrix with arbitrary signs, or nothing where they cannot be
     * proved right, as among ties.
     */
    public Optional<Leading> leading(int row, int column, double delta, int dimensions) {
        Tall a = tallOf(row, column);
        double[] q = narrowOf(row, column).q();
        SecularEquation equation = new SecularEquation(values, a.g(), q, a.squaredLength(), delta);

        double[] singular = new double[dimensions];
        double[][] left = new double[dimensions][];
        double[][] right = new double[dimensions][];
        for (int m = 0; m < dimensions; m++) {
            Optional<SecularEquation.Eigenpair> pair = equation.solve(m);
            if (pair.isEmpty()) {
                return Optional.empty();
            }
            double[] vector = pair.get().vector();
            singular[m] = Math.sqrt(pair.get().value());
            right[m] = Matrices.combine(vector, rightVectors);
            double[] image = Matrices.combine(products(values, vector), leftVectors);
            Matrices.addScaled(image, delta * Matrices.dot(q, vector), a.vector());
            left[m] = new double[image.length];
            Matrices.addScaled(left[m], 1 / singular[m], image);
        }
        return Optional.of(transposed ? new Leading(singular, right, left) : new Leading(singular, left, right));
    }

    private Tall tall(double[] a, double[][] left) {
        double[] p = Matrices.combine(a, left);
        double[] outside = a.clone();
        Matrices.addScaled(outside, -1, Matrices.combine(p, leftVectors));
        double outsideSquared = a.length == p.length ? 0 : Matrices.dot(outside, outside);
        double[] unexplained = Matrices.combine(products(p, p), resolvent);
        Arrays.setAll(unexplained, k -> outsideSquared + nodes[k] * nodes[k] * unexplained[k]);
        return new Tall(a, Matrices.dot(a, a), products(values, p), unexplained);
    }

    private Tall tallOf(int row, int column) {
        return tall[transposed ? column : row];
    }

    private Narrow narrowOf(int row, int column) {
        return narrow[transposed ? row : column];
    }

    private static double gainInSquares(Tall a, Narrow b, double delta) {
        return delta * (2 * Matrices.dot(a.g(), b.q()) + delta * a.squaredLength() * Matrices.dot(b.q(), b.q()));
    }

    /** Nearly every argument is small, where the series of 2 artanh(x/(2 + x)) is exact to rounding and far quicker. */
    private static double log1p(double x) {
        if (Math.abs(x) > 0.05) {
            return FastMath.log1p(x);
        }
        double z = x / (2 + x);
        double w = z * z;
        return 2 * z * (1 + w * (1.0 / 3 + w * (1.0 / 5 + w * (1.0 / 7 + w / 9))));
    }

    private static double[] products(double[] a, double[] b) {
        double[] products = new double[a.length];
        for (int i = 0; i < a.length; i++) {
            products[i] = a[i] * b[i];
        }
        return products;
    }
}
