package org.oddsmith.stats.independence;

import java.util.Optional;
import org.oddsmith.stats.linear.Matrices;
import org.oddsmith.stats.resample.Statistic;

/**
 * The measures that divide the excess of concordant over discordant pairs by a number of untied pairs, in the order of
 * {@link Measure}. With these gradients the delta method gives Goodman and Kruskal's standard errors.
 */
public final class Concordance implements Statistic {
    public enum Measure {
        GAMMA,
        TAU_B,
        /** The columns are the response. */
        SOMERS_D_COLUMNS,
        SOMERS_D_ROWS
    }

    @Override
    public double[] of(double[][][] counts) {
        return new Pairs(counts[0]).measures();
    }

    @Override
    public Optional<double[][][][]> gradients(double[][][] counts) {
        return Optional.of(new Pairs(counts[0]).gradients());
    }

    /** Counts of ordered pairs of cases, so each pair counts twice. */
    private static final class Pairs {
        private final double[][] agreeing;
        private final double[][] disagreeing;
        private final double[] otherRows;
        private final double[] otherColumns;
        private final double inDifferentRows;
        private final double inDifferentColumns;
        private double concordant;
        private double discordant;

        Pairs(double[][] counts) {
            agreeing = new double[counts.length][counts[0].length];
            disagreeing = new double[counts.length][counts[0].length];
            addQuadrant(agreeing, counts, true, true);
            addQuadrant(agreeing, counts, false, false);
            addQuadrant(disagreeing, counts, true, false);
            addQuadrant(disagreeing, counts, false, true);
            for (int i = 0; i < counts.length; i++) {
                concordant += Matrices.dot(counts[i], agreeing[i]);
                discordant += Matrices.dot(counts[i], disagreeing[i]);
            }
            double[] rows = Matrices.rowSums(counts);
            double[] columns = Matrices.columnSums(counts);
            otherRows = Independence.others(rows);
            otherColumns = Independence.others(columns);
            inDifferentRows = Matrices.dot(rows, otherRows);
            inDifferentColumns = Matrices.dot(columns, otherColumns);
        }

        double[] measures() {
            double[] measures = denominators();
            for (int m = 0; m < measures.length; m++) {
                measures[m] = (concordant - discordant) / measures[m];
            }
            return measures;
        }

        double[][][][] gradients() {
            double[] denominators = denominators();
            double[] measures = measures();
            double[][][][] gradients = new double[measures.length][1][otherRows.length][otherColumns.length];
            for (int i = 0; i < otherRows.length; i++) {
                for (int j = 0; j < otherColumns.length; j++) {
                    double byRow = otherRows[i] / inDifferentRows;
                    double byColumn = otherColumns[j] / inDifferentColumns;
                    double byUntied = (agreeing[i][j] + disagreeing[i][j]) / (concordant + discordant);
                    // Half the derivative of the log of each denominator.
                    double[] growth = {byUntied, (byRow + byColumn) / 2, byRow, byColumn};
                    for (int m = 0; m < measures.length; m++) {
                        gradients[m][0][i][j] =
                                2 * ((agreeing[i][j] - disagreeing[i][j]) / denominators[m] - measures[m] * growth[m]);
                    }
                }
            }
            return gradients;
        }

        private double[] denominators() {
            return new double[] {
                concordant + discordant,
                Math.sqrt(inDifferentRows * inDifferentColumns),
                inDifferentRows,
                inDifferentColumns
            };
        }

        /** Adds to each cell the cases strictly above or below it, and strictly to its left or right. */
        private static void addQuadrant(double[][] sums, double[][] counts, boolean above, boolean left) {
            int width = counts[0].length;
            double[] passed = new double[width];
            for (int r = 0; r < counts.length; r++) {
                int i = above ? r : counts.length - 1 - r;
                double running = 0;
                for (int c = 0; c < width; c++) {
                    int j = left ? c : width - 1 - c;
                    sums[i][j] += running;
                    running += passed[j];
                    passed[j] += counts[i][j];
                }
            }
        }
    }
}
