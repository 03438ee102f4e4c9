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

    /**
     * Returns the points (each a row) rotated or mirrored about the origin to lie nearest to the target. Both mirror
     * images fit alike when a replicate reverses the weakest dimension of a square matrix, as when a lone log odds
     * ratio changes sign. Then the points far from the origin decide, and failing that the first, but never rounding.
     */
    public static double[][] turnOnto(double[][] points, double[][] target) {
        double[][] cross = Matrices.timesTransposed(Matrices.transpose(points), Matrices.transpose(target));
        if (isPlainTurn(cross, target)) {
            return Matrices.times(points, orthonormalRows(cross));
        }
        double tie = TIE * Matrices.sumOfSquares(target);
        Svd svd = Svd.of(cross);
        double[][] turned = Matrices.times(points, svd.u());
        double[][] aim = Matrices.times(target, svd.v());
        for (int m = 0; m < cross.length; m++) {
            if (svd.values()[m] < tie && agreement(turned, aim, m) < 0) {
                Signs.mirror(turned, m);
            }
        }
        return Matrices.timesTransposed(turned, svd.v());
    }

    /** Returns whether cross-products are those of a plane with no tie, so that their polar factor is the turn. */
    static boolean isPlainTurn(double[][] cross, double[][] target) {
        double size = Matrices.sumOfSquares(target);
        return cross.length == 2 && Math.abs(cross[0][0] * cross[1][1] - cross[0][1] * cross[1][0]) > TIE * size * size;
    }

    private static double agreement(double[][] points, double[][] target, int dimension) {
        double sum = 0;
        double size = 0;
        for (int p = 0; p < points.length; p++) {
            double term = points[p][dimension] * target[p][dimension] * Matrices.dot(target[p], target[p]);
            sum += term;
            size += Math.abs(term);
        }
        return Math.abs(sum) > TIE * size ? sum : points[0][dimension] * target[0][dimension];
    }
}
