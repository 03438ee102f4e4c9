package org.oddsmith.stats.linear;

/**
 * The one rule for the sign of a dimension: the row or column farthest from zero in standard coordinates is positive.
 * Among points equally far, the first decides, rows before columns. So the rule survives reordering and transposing.
 */
public final class Signs {
    private static final double TIE = 1e-8;

    private Signs() {}

    /** Applies the rule to each dimension (a column of both matrices), in place. */
    public static void orient(double[][] rows, double[][] columns) {
        double[][] points = Matrices.stack(rows, columns);
        for (int m = 0; m < points[0].length; m++) {
            if (farthest(points, m) < 0) {
                mirror(points, m);
            }
        }
    }

    /** Returns the coordinate on one dimension that the rule looks at. */
    public static double farthest(double[][] points, int dimension) {
        double farthest = 0;
        for (double[] point : points) {
            if (Math.abs(point[dimension]) > Math.abs(farthest) * (1 + TIE)) {
                farthest = point[dimension];
            }
        }
        return farthest;
    }

    /** Negates one dimension, in place. */
    public static void mirror(double[][] points, int dimension) {
        for (double[] point : points) {
            point[dimension] = -point[dimension];
        }
    }
}
