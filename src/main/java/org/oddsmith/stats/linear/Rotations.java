package org.oddsmith.stats.linear;

/** The nearest orthonormal matrix, and the orthogonal Procrustes rotation that follows from it. */
public final class Rotations {
    /** Below this ratio of determinant to squared trace, the Gram matrix has lost too many digits. */
    private static final double WELL_CONDITIONED = 1e-3;

    private static final double TIE = 1e-10;

    private Rotations() {}

    /** Returns the orthonormal vectors nearest to the given ones (each a row): the polar factor U Vᵀ. */
    public static double[][] orthonormalRows(double[][] vectors) {
        double first = Matrices.dot(vectors[0], vectors[0]);
        if (vectors.length == 1 && first > 0) {
            return Matrices.times(new double[][] {{1 / Math.sqrt(first)}}, vectors);
        }
        if (vectors.length == 2) {
            double second = Matrices.dot(vectors[1], vectors[1]);
            double cross = Matrices.dot(vectors[0], vectors[1]);
            double determinant = first * second - cross * cross;
            if (determinant > WELL_CONDITIONED * (first + second) * (first + second)) {
                // The inverse square root of a 2×2 Gram matrix, in closed form.
                double root = Math.sqrt(determinant);
                double scale = 1 / (root * Math.sqrt(first + second + 2 * root));
                double[][] inverseRoot = {
                    {(second + root) * scale, -cross * scale}, {-cross * scale, (first + root) * scale}
                };
                return Matrices.times(inverseRoot, vectors);
            }
        }
        Svd svd = Svd.of(vectors);
        return Matrices.timesTransposed(svd.u(), svd.v());
    }

    /** Returns the points (each a row) rotated or mirrored about the origin to lie nearest to the target. */
    public static double[][] turnOnto(double[][] points, double[][] target) {
        double[][] cross = Matrices.timesTransposed(Matrices.transpose(points), Matrices.transpose(target));
        if (cross.length == 1 && Math.abs(cross[0][0]) < TIE * Matrices.sumOfSquares(target)) {
            // Both signs fit alike when a lone log odds ratio changes sign. The first point decides, not rounding.
            cross[0][0] = points[0][0] * target[0][0];
        }
        return Matrices.times(points, orthonormalRows(cross));
    }
}
