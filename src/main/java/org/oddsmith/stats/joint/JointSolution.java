package org.oddsmith.stats.joint;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.oddsmith.stats.linear.Matrices;
import org.oddsmith.stats.linear.Signs;

/**
 * The factors of a {@link JointModel}. Each array has one entry where its factor is common, and else one a table.
 *
 * @param x for each entry, an orthonormal vector a dimension; the same goes for {@code y}
 */
public record JointSolution(JointModel model, double[][][] x, double[][] d, double[][][] y) {
    /** A loss below this share of the tables' sum of squares is rounding error. */
    private static final double NOISE = 1e-20;

    public int dimensions() {
        return d[0].length;
    }

    public double[] valuesOf(int table) {
        return d[table % d.length];
    }

    /** Returns whether the last dimension is zero in every table, but for rounding. */
    public boolean lastDimensionIsEmpty() {
        double[][] byDimension = Matrices.transpose(d);
        double[] last = byDimension[byDimension.length - 1];
        return Matrices.dot(last, last) <= NOISE * Matrices.sumOfSquares(d);
    }

    /** Returns X D Yᵀ for one table. */
    public double[][] fitted(int table) {
        return Matrices.times(
                Matrices.scaleColumns(Matrices.transpose(x[table % x.length]), valuesOf(table)), y[table % y.length]);
    }

    /** Returns the sum of the squared residuals (24). */
    public double loss(double[][][] tables) {
        double loss = 0;
        double total = 0;
        for (int k = 0; k < tables.length; k++) {
            double[] residuals = Matrices.flatten(fitted(k));
            Matrices.addScaled(residuals, -1, Matrices.flatten(tables[k]));
            loss += Matrices.dot(residuals, residuals);
            total += Matrices.sumOfSquares(tables[k]);
        }
        return loss < NOISE * Math.max(1, total) ? 0 : loss;
    }

    /** Returns the biplot's row points: one set, or one a table. D goes to the rows unless only Y is free to take it. */
    public double[][][] rowPoints() {
        return points(x, !columnsTakeD());
    }

    public double[][][] columnPoints() {
        return points(y, columnsTakeD());
    }

    /**
     * Returns the same fit with its dimensions sorted by their sum of squared values, those values positive as far as
     * the model allows, tables that share no vector signed like the first, and then the common rule for signs.
     */
    JointSolution canonical() {
        int[] order = IntStream.range(0, dimensions())
                .boxed()
                .sorted(Comparator.comparingDouble(m -> -Arrays.stream(d)
                        .mapToDouble(values -> values[m] * values[m])
                        .sum()))
                .mapToInt(Integer::intValue)
                .toArray();
        double[][] values = Arrays.stream(d)
                .map(own -> Arrays.stream(order).mapToDouble(m -> own[m]).toArray())
                .toArray(double[][]::new);
        JointSolution sorted = new JointSolution(model, reorder(x, order), values, reorder(y, order));
        for (int m = 0; m < order.length; m++) {
            sorted.makePositive(m);
            sorted.orient(m);
        }
        return sorted;
    }

    private void makePositive(int m) {
        double[][][] side = columnsTakeD() ? y : x;
        if (side.length > 1 && d.length > 1) {
            for (int k = 0; k < d.length; k++) {
                if (d[k][m] < 0) {
                    d[k][m] = -d[k][m];
                    negate(side[k][m]);
                }
            }
        } else if (Arrays.stream(d).mapToDouble(values -> values[m]).sum() < 0) {
            Signs.mirror(d, m);
            Arrays.stream(side).forEach(vectors -> negate(vectors[m]));
        }
    }

    private void orient(int m) {
        for (int k = 1; k < Math.min(x.length, y.length); k++) {
            if (Matrices.dot(x[k][m], x[0][m]) + Matrices.dot(y[k][m], y[0][m]) < 0) {
                negate(x[k][m]);
                negate(y[k][m]);
            }
        }
        double[][] vectors = IntStream.range(0, x.length + y.length)
                .mapToObj(k -> k < x.length ? x[k][m] : y[k - x.length][m])
                .toArray(double[][]::new);
        double[] entries =
                Arrays.stream(vectors).flatMapToDouble(Arrays::stream).toArray();
        if (Signs.farthest(Matrices.transpose(new double[][] {entries}), 0) < 0) {
            Arrays.stream(vectors).forEach(JointSolution::negate);
        }
    }

    public boolean columnsTakeD() {
        return model.freeY() && !model.freeX();
    }

    private double[][][] points(double[][][] factor, boolean takesD) {
        double[][][] sets = new double[takesD ? Math.max(factor.length, d.length) : factor.length][][];
        for (int k = 0; k < sets.length; k++) {
            double[][] points = Matrices.transpose(factor[k % factor.length]);
            sets[k] = takesD ? Matrices.scaleColumns(points, valuesOf(k)) : points;
        }
        return sets;
    }

    private static double[][][] reorder(double[][][] factor, int[] order) {
        return Arrays.stream(factor)
                .map(vectors ->
                        Arrays.stream(order).mapToObj(m -> vectors[m].clone()).toArray(double[][]::new))
                .toArray(double[][][]::new);
    }

    private static void negate(double[] vector) {
        Arrays.setAll(vector, i -> -vector[i]);
    }
}
