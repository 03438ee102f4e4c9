package org.oddsmith.stats.resample;

import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;

/** First-order changes of a smooth function, by central differences. Nothing else differentiates numerically. */
public final class DeltaMethod {
    private static final double RELATIVE_STEP = 1e-5;

    private DeltaMethod() {}

    /**
     * Returns what a change of the values adds to each result.
     *
     * @param scales for each value, the distance over which the results may bend; zero holds the value fixed, and NaN leaves
     *     unknown all that depends on it
     */
    public static double[] change(double[] values, double[] scales, double[] change, UnaryOperator<double[]> results) {
        double largest = 0;
        for (int i = 0; i < values.length; i++) {
            largest = Math.max(largest, scales[i] > 0 ? Math.abs(change[i]) / scales[i] : 0);
        }
        double step = largest > 0 ? RELATIVE_STEP / largest : 1;
        return slopes(-step, step, by -> {
            double[] moved = new double[values.length];
            for (int i = 0; i < moved.length; i++) {
                moved[i] = Double.isNaN(scales[i]) ? Double.NaN : values[i] + (scales[i] > 0 ? by * change[i] : 0);
            }
            return results.apply(moved);
        });
    }

    /** Returns the derivatives by one count, for which a statistic may have a shortcut. */
    static double[] byCell(Statistic statistic, double[][][] counts, Cell cell) {
        return slopes(
                cell.in(counts) * (1 - RELATIVE_STEP),
                cell.in(counts) * (1 + RELATIVE_STEP),
                count -> statistic.withCell(counts, cell, count));
    }

    private static double[] slopes(double below, double above, DoubleFunction<double[]> results) {
        double[] high = results.apply(above);
        double[] low = results.apply(below);
        double[] slopes = new double[high.length];
        for (int s = 0; s < slopes.length; s++) {
            slopes[s] = (high[s] - low[s]) / (above - below);
        }
        return slopes;
    }
}
