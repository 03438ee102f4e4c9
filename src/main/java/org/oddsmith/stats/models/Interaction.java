package org.oddsmith.stats.models;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.oddsmith.stats.fit.Cells;
import org.oddsmith.stats.fit.Fit;
import org.oddsmith.stats.fit.Readout;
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
        return centre(parameters, new double[rowSizes.length], new double[columns]);
    }

    /** Returns a readout under which the other cells have no interaction, so that a free cell is measured from that. */
    Readout readout(UnaryOperator<double[]> scalars) {
        return new Readout() {
            @Override
            public double[] of(double[] parameters) {
                return scalars.apply(parameters);
            }

            @Override
            public double[] settled(double[] parameters) {
                double[] rowParts = new double[rowSizes.length];
                double[] columnParts = new double[columns];
                centre(parameters, rowParts, columnParts);
                double[] settled = parameters.clone();
                for (int cell = 0; cell < rowParts.length * columns; cell++) {
                    if (Arrays.binarySearch(known, cell) < 0) {
                        settled[term.parameterOf(cell)] = rowParts[cell / columns] + columnParts[cell % columns];
                    }
                }
                return settled;
            }
        };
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

    /** Splits the term into a part for each row, a part for each column, and the interaction, which it returns. */
    private double[] centre(double[] parameters, double[] rowParts, double[] columnParts) {
        double[] values = new double[known.length];
        for (int c = 0; c < known.length; c++) {
            values[c] = parameters[term.parameterOf(known[c])];
        }
        // One round centres a whole table. With gaps, rows and columns disturb each other.
        boolean whole = known.length == rowSizes.length * columns;
        for (int round = 0; round < (whole ? 1 : MOST_ROUNDS); round++) {
            if (sweep(values, rowOf, rowSizes, rowParts) + sweep(values, columnOf, columnSizes, columnParts)
                    < CENTRED) {
                break;
            }
        }
        return values;
    }

    /** Moves each line's mean from the values to its part, and returns the largest. */
    private static double sweep(double[] values, int[] lineOf, int[] sizes, double[] parts) {
        double[] means = new double[sizes.length];
        for (int c = 0; c < values.length; c++) {
            means[lineOf[c]] += values[c];
        }
        double largest = 0;
        for (int line = 0; line < means.length; line++) {
            means[line] /= Math.max(1, sizes[line]);
            parts[line] += means[line];
            largest = Math.max(largest, Math.abs(means[line]));
        }
        for (int c = 0; c < values.length; c++) {
            values[c] -= means[lineOf[c]];
        }
        return largest;
    }
}
