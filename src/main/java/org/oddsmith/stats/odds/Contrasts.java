package org.oddsmith.stats.odds;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.util.FastMath;
import org.oddsmith.stats.linear.Matrices;
import org.oddsmith.stats.odds.Contrast.Run;
import org.oddsmith.stats.resample.Cell;

/**
 * A matrix of odds ratios: one for each row contrast and column contrast, from the four blocks of counts that the two
 * cut out. With blocks a, b over c, d it is ad/bc, and its log has the variance 1/a + 1/b + 1/c + 1/d.
 */
public record Contrasts(List<Contrast> rows, List<Contrast> columns) {
    @FunctionalInterface
    private interface Blocks {
        double apply(double a, double b, double c, double d);
    }

    public double[][] ratios(double[][] counts) {
        return each(counts, (a, b, c, d) -> a * d / (b * c));
    }

    /** The ratio comes before the log, so that a table of exact independence gives exact zeros. */
    public double[][] logs(double[][] counts) {
        return each(counts, (a, b, c, d) -> FastMath.log(a * d / (b * c)));
    }

    public double[][] logStandardErrors(double[][] counts) {
        return each(counts, (a, b, c, d) -> Math.sqrt(1 / a + 1 / b + 1 / c + 1 / d));
    }

    /** Returns a cell of a block that holds nothing but zeros, if there is such a block. */
    public Optional<Cell> emptyBlock(double[][] counts) {
        for (Contrast row : rows) {
            for (Run rowRun : List.of(row.first(), row.second())) {
                Line line = new Line(counts, rowRun);
                for (Contrast column : columns) {
                    for (Run columnRun : List.of(column.first(), column.second())) {
                        if (line.sum(columnRun) == 0) {
                            return Optional.of(new Cell(0, rowRun.from(), columnRun.from()));
                        }
                    }
                }
            }
        }
        return Optional.empty();
    }

    /** Returns the derivative of Σ weight · log OR by each count, for fixed weights. */
    public double[][] gradient(double[][] counts, double[][] weights) {
        double[][] gradient = new double[counts.length][counts[0].length];
        for (int r = 0; r < rows.size(); r++) {
            addGradient(gradient, counts, rows.get(r).first(), weights[r], 1);
            addGradient(gradient, counts, rows.get(r).second(), weights[r], -1);
        }
        return gradient;
    }

    /** Adds the part of that derivative that comes from one run of rows, which enters its odds ratios with a sign. */
    void addGradient(double[][] gradient, double[][] counts, Run run, double[] weights, int sign) {
        Line line = new Line(counts, run);
        double[] slopes = new double[counts[0].length];
        for (int c = 0; c < columns.size(); c++) {
            Run first = columns.get(c).first();
            Run second = columns.get(c).second();
            spread(slopes, first, weights[c] / line.sum(first));
            spread(slopes, second, -weights[c] / line.sum(second));
        }
        for (int i = run.from(); i < run.to(); i++) {
            Matrices.addScaled(gradient[i], sign, slopes);
        }
    }

    private static void spread(double[] slopes, Run run, double slope) {
        for (int j = run.from(); j < run.to(); j++) {
            slopes[j] += slope;
        }
    }

    private double[][] each(double[][] counts, Blocks blocks) {
        double[][] values = new double[rows.size()][columns.size()];
        for (int r = 0; r < values.length; r++) {
            Line upper = new Line(counts, rows.get(r).first());
            Line lower = new Line(counts, rows.get(r).second());
            for (int c = 0; c < values[r].length; c++) {
                Run left = columns.get(c).first();
                Run right = columns.get(c).second();
                values[r][c] = blocks.apply(upper.sum(left), upper.sum(right), lower.sum(left), lower.sum(right));
            }
        }
        return values;
    }

    /** A run of rows summed into one. It accumulates from both ends, so that no sum is a difference of large ones. */
    private static final class Line {
        private static final double[] NOT_YET = {};

        private final double[] cells;
        private double[] before = NOT_YET;
        private double[] after = NOT_YET;

        Line(double[][] counts, Run run) {
            cells = run.isSingle() ? counts[run.from()] : new double[counts[0].length];
            for (int i = run.from(); i < run.to() && !run.isSingle(); i++) {
                Matrices.addScaled(cells, 1, counts[i]);
            }
        }

        /** A run of several levels always reaches one end of its axis. */
        double sum(Run run) {
            if (run.isSingle()) {
                return cells[run.from()];
            }
            if (before.length == 0) {
                accumulate();
            }
            return run.from() == 0 ? before[run.to()] : after[run.from()];
        }

        private void accumulate() {
            int size = cells.length;
            before = new double[size + 1];
            after = new double[size + 1];
            for (int j = 0; j < size; j++) {
                before[j + 1] = before[j] + cells[j];
                after[size - 1 - j] = after[size - j] + cells[size - 1 - j];
            }
        }
    }
}
