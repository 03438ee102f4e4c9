package org.oddsmith.table;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A named two- or three-way table of non-negative counts.
 *
 * @param layers null for a two-way table, which has one layer of counts
 * @param counts indexed by layer, row and column; shared, so never changed
 * @param external whether the counts belong to someone else and must stay out of the output
 */
public record Table(
        String name, Axis rows, Axis columns, @Nullable Axis layers, double[][][] counts, boolean external) {

    public int layerCount() {
        return counts.length;
    }

    public List<Axis> axes() {
        return layers == null ? List.of(rows, columns) : List.of(rows, columns, layers);
    }

    public double total() {
        double total = 0;
        for (double layerTotal : margin(Dimension.LAYERS)) {
            total += layerTotal;
        }
        return total;
    }

    /** Returns the total of each level of one axis. */
    public double[] margin(Dimension dimension) {
        int[] sizes = {rows.size(), columns.size(), counts.length};
        double[] margin = new double[sizes[dimension.ordinal()]];
        for (int k = 0; k < counts.length; k++) {
            for (int i = 0; i < rows.size(); i++) {
                for (int j = 0; j < columns.size(); j++) {
                    margin[dimension == Dimension.ROWS ? i : dimension == Dimension.COLUMNS ? j : k] += counts[k][i][j];
                }
            }
        }
        return margin;
    }

    /** Returns one layer as a two-way table under a new name. */
    public Table layer(int index, String newName) {
        return new Table(newName, rows, columns, null, new double[][][] {counts[index]}, external);
    }

    /** Sums a three-way table over one axis. The other two become rows and columns, in their present order. */
    public Table collapse(Dimension over) {
        if (layers == null) {
            throw new IllegalStateException("A two-way table cannot be collapsed");
        }
        Axis first = over == Dimension.ROWS ? columns : rows;
        Axis second = over == Dimension.LAYERS ? columns : layers;
        double[][] sums = new double[first.size()][second.size()];
        for (int k = 0; k < counts.length; k++) {
            for (int i = 0; i < rows.size(); i++) {
                for (int j = 0; j < columns.size(); j++) {
                    sums[over == Dimension.ROWS ? j : i][over == Dimension.LAYERS ? j : k] += counts[k][i][j];
                }
            }
        }
        return new Table(name, first, second, null, new double[][][] {sums}, external);
    }

    /** Returns the part of this table at the given positions. A two-way table has the one layer 0. */
    public Table keep(int[] keptRows, int[] keptColumns, int[] keptLayers) {
        if (keptRows.length == rows.size()
                && keptColumns.length == columns.size()
                && keptLayers.length == counts.length) {
            return this;
        }
        double[][][] kept = new double[keptLayers.length][keptRows.length][keptColumns.length];
        for (int k = 0; k < keptLayers.length; k++) {
            for (int i = 0; i < keptRows.length; i++) {
                for (int j = 0; j < keptColumns.length; j++) {
                    kept[k][i][j] = counts[keptLayers[k]][keptRows[i]][keptColumns[j]];
                }
            }
        }
        Axis keptLayerAxis = layers == null ? null : layers.keep(keptLayers);
        return new Table(name, rows.keep(keptRows), columns.keep(keptColumns), keptLayerAxis, kept, external);
    }
}
