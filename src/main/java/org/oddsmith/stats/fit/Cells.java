package org.oddsmith.stats.fit;

import java.util.Arrays;

/** The cells of a table as one sequence: layer by layer, and row by row within each. */
public record Cells(int layers, int rows, int columns) {
    @FunctionalInterface
    public interface Classifier {
        int level(int layer, int row, int column);
    }

    @FunctionalInterface
    public interface Covariate {
        double value(int layer, int row, int column);
    }

    public static Cells of(double[][][] counts) {
        return new Cells(counts.length, counts[0].length, counts[0][0].length);
    }

    public int count() {
        return layers * rows * columns;
    }

    public int index(int layer, int row, int column) {
        return (layer * rows + row) * columns + column;
    }

    public double[] values(Covariate covariate) {
        double[] values = new double[count()];
        Arrays.setAll(values, c -> covariate.value(c / columns / rows, c / columns % rows, c % columns));
        return values;
    }

    public double[] flatten(double[][][] counts) {
        return values((k, i, j) -> counts[k][i][j]);
    }

    /** Returns one layer of a value for each cell. */
    public double[][] layer(double[] values, int layer) {
        double[][] matrix = new double[rows][];
        Arrays.setAll(matrix, i -> Arrays.copyOfRange(values, index(layer, i, 0), index(layer, i, columns)));
        return matrix;
    }

    public Partition partition(int levels, Classifier classifier) {
        int[] level = new int[count()];
        Arrays.setAll(level, c -> classifier.level(c / columns / rows, c / columns % rows, c % columns));
        return new Partition(levels, level);
    }

    public Partition whole() {
        return partition(1, (k, i, j) -> 0);
    }

    public Partition byLayer() {
        return partition(layers, (k, i, j) -> k);
    }

    public Partition byRow() {
        return partition(rows, (k, i, j) -> i);
    }

    public Partition byColumn() {
        return partition(columns, (k, i, j) -> j);
    }
}
