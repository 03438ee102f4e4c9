package org.oddsmith.stats.linear;

import java.util.Arrays;

/**
 * The points of a full solution, onto which replicates are turned, and the plane in which their spread is wanted.
 *
 * @param points a row a point, a column a dimension
 * @param transposed the same, with a row a dimension
 * @param y −1 where there is one dimension
 */
public record Configuration(double[][] points, double[][] transposed, int x, int y) {
    public static final Configuration NONE = new Configuration(new double[0][], 0, -1);

    public Configuration(double[][] points, int x, int y) {
        this(points, points.length == 0 ? points : Matrices.transpose(points), x, y);
    }

    public int dimensions() {
        return transposed.length;
    }

    /** Turns a replicate's points onto these by orthogonal Procrustes. */
    public double[][] turn(double[][] replicate) {
        return Rotations.turnOnto(replicate, points);
    }

    /** Turns and appends a replicate that has a row a dimension. In a plane, that needs no array for each point. */
    public double[] appendTurned(double[] scalars, double[][] byDimension) {
        double[][] cross = Matrices.timesTransposed(byDimension, transposed);
        if (!Rotations.isPlainTurn(cross, transposed)) {
            return append(scalars, turn(Matrices.transpose(byDimension)));
        }
        double[][] turned = Matrices.times(Matrices.transpose(Rotations.orthonormalRows(cross)), byDimension);
        double[] all = Arrays.copyOf(scalars, scalars.length + 2 * points.length);
        for (int p = 0; p < points.length; p++) {
            all[scalars.length + 2 * p] = turned[x][p];
            all[scalars.length + 2 * p + 1] = y < 0 ? 0 : turned[y][p];
        }
        return all;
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
