package org.oddsmith.stats.polynomials;

import java.util.function.UnaryOperator;
import org.oddsmith.stats.fit.Cells;

/** A value for each cell, with operations along one axis: 0 for rows, 1 for columns, 2 for layers. */
record Tensor(Cells cells, double[] values) {
    double at(int[] index) {
        return values[cells.index(index[2], index[0], index[1])];
    }

    /** Replaces each line along an axis by a function of it, which has the given length. */
    Tensor along(int axis, int length, UnaryOperator<double[]> function) {
        int[] sizes = {cells.rows(), cells.columns(), cells.layers()};
        int size = sizes[axis];
        int stride = axis == 1 ? 1 : axis == 0 ? cells.columns() : cells.rows() * cells.columns();
        sizes[axis] = length;
        Cells shape = new Cells(sizes[2], sizes[0], sizes[1]);
        double[] mapped = new double[shape.count()];
        double[] line = new double[size];
        for (int outer = 0; outer < values.length / (size * stride); outer++) {
            for (int inner = 0; inner < stride; inner++) {
                for (int n = 0; n < size; n++) {
                    line[n] = values[(outer * size + n) * stride + inner];
                }
                double[] result = function.apply(line);
                for (int n = 0; n < length; n++) {
                    mapped[(outer * length + n) * stride + inner] = result[n];
                }
            }
        }
        return new Tensor(shape, mapped);
    }
}
