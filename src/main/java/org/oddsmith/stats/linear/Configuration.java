package org.oddsmith.stats.linear;

import java.util.Arrays;

/**
 * The points of a full solution, onto which replicates are turned, and the plane in which their spread is wanted.
 *
 * @param points a row a point, a column a dimension
 * @param y −1 where there is one dimension
 */
public record Configuration(double[][] points, int x, int y) {
    public static final Configuration NONE = new Configuration(new double[0][], 0, -1);

    public int dimensions() {
        return points.length == 0 ? 0 : points[0].length;
    }

    /** Turns a replicate's points onto these by orthogonal Procrustes. */
    public double[][] turn(double[][] replicate) {
        return Rotations.turnOnto(replicate, points);
    }

    /** Returns the scalars followed by the x and y of each of the given points, as a resampled statistic has them. */
    public double[] append(double[] scalars, double[][] turned) {
        double[] all = Arrays.copyOf(scalars, scalars.length + 2 * turned.length);
        for (int p = 0; p < turned.length; p++) {
            all[scalars.length + 2 * p] = turned[p][x];
            all[scalars.length + 2 * p + 1] = y < 0 ? 0 : turned[p][y];
        }
        return all;
    }
}
