package org.oddsmith.stats.models;

import java.util.Arrays;
import org.oddsmith.stats.fit.Cells;
import org.oddsmith.stats.fit.Fit;
import org.oddsmith.stats.fit.Term;

/**
 * Reads a term of rows by columns as an interaction that sums to zero in each row and column. Only cells that inform
 * the fit take part, so a free diagonal or an empty cell leaves the others defined.
 */
final class Interaction {
    private static final double CENTRED = 1e-14;
    private static final int MOST_ROUNDS = 500;

    private final Term term;
    private final int columns;
    private final int[] known;
    private final int[] rowOf;
    private final int[] columnOf;
    private final int[] rowSizes;
    private final int[] columnSizes;

    Interaction(Fit fit, Term term) {
        this.term = term;
        Cells cells = fit.design().cells();
        columns = cells.columns();
        int size = cells.rows() * columns;
        int[] found = new int[size];
        int count = 0;
        rowSizes = new int[cells.rows()];
        columnSizes = new int[columns];
        for (int cell = 0; cell < size; cell++) {
            boolean informed = false;
            for (int k = 0; k < cells.layers(); k++) {
                informed |= fit.isInformative(k * size + cell);
            }
            if (informed) {
                found[count++] = cell;
                rowSizes[cell / columns]++;
                columnSizes[cell % columns]++;
            }
        }
        known = Arrays.copyOf(found, count);
        rowOf = Arrays.stream(known).map(cell -> cell / columns).toArray();
        columnOf = Arrays.stream(known).map(cell -> cell % columns).toArray();
    }

    /** Returns the interaction of the cells that take part. */
    double[] values(double[] parameters) {
        double[] values = new double[known.length];
        for (int c = 0; c < known.length; c++) {
            values[c] = parameters[term.offset() + term.partition().levelOf(known[c])];
        }
        // One round centres a whole table. With gaps, rows and columns disturb each other.
        boolean whole = known.length == rowSizes.length * columns;
        for (int round = 0; round < (whole ? 1 : MOST_ROUNDS); round++) {
            if (centre(values, rowOf, rowSizes) + centre(values, columnOf, columnSizes) < CENTRED) {
                break;
            }
        }
        return values;
    }

    /** Returns those values times a factor, row by row, with NaN for the other cells. */
    double[] spread(double[] values, double factor) {
        double[] all = new double[rowSizes.length * columns];
        Arrays.fill(all, Double.NaN);
        for (int c = 0; c < known.length; c++) {
            all[known[c]] = factor * values[c];
        }
        return all;
    }

    /** Takes out each line's mean, and returns the largest. */
    private static double centre(double[] values, int[] lineOf, int[] sizes) {
        double[] means = new double[sizes.length];
        for (int c = 0; c < values.length; c++) {
            means[lineOf[c]] += values[c];
        }
        double largest = 0;
        for (int line = 0; line < means.length; line++) {
            means[line] /= Math.max(1, sizes[line]);
            largest = Math.max(largest, Math.abs(means[line]));
        }
        for (int c = 0; c < values.length; c++) {
            values[c] -= means[lineOf[c]];
        }
        return largest;
    }
}
