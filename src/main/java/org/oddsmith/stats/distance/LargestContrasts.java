package org.oddsmith.stats.distance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.oddsmith.stats.linear.Matrices;

/**
 * Finds the largest 2×2 contrasts of a matrix without listing them all. Within two rows a contrast is the gap between
 * two entries of their difference, so only its extremes can matter.
 */
public final class LargestContrasts {
    /** Contrasts that agree this closely are tied, and the first found stays ahead. */
    private static final double TIE = 1e-10;

    /** Two rows and two columns, each pair in increasing order, and the absolute value of their contrast. */
    public record Found(int row, int otherRow, int column, int otherColumn, double size) {
        Found transposed() {
            return new Found(
                    /* row= */ column,
                    /* otherRow= */ otherColumn,
                    /* column= */ row,
                    /* otherColumn= */ otherRow,
                    size);
        }

        public double logOddsRatio(double[][] counts) {
            return StrictMath.log(counts[row][column]
                    / counts[row][otherColumn]
                    * (counts[otherRow][otherColumn] / counts[otherRow][column]));
        }
    }

    private final int wanted;
    private final List<Found> found = new ArrayList<>();

    private LargestContrasts(int wanted) {
        this.wanted = wanted;
    }

    /** Returns up to that many contrasts that are not zero, largest first. */
    public static List<Found> of(double[][] matrix, int wanted) {
        if (matrix.length > matrix[0].length) {
            return of(Matrices.transpose(matrix), wanted).stream()
                    .map(Found::transposed)
                    .toList();
        }
        LargestContrasts search = new LargestContrasts(wanted);
        double[] gaps = new double[matrix[0].length];
        for (int row = 0; row < matrix.length; row++) {
            for (int other = row + 1; other < matrix.length; other++) {
                if (range(matrix[row], matrix[other], gaps) > search.threshold()) {
                    search.examine(row, other, gaps);
                }
            }
        }
        return search.found;
    }

    private static double range(double[] first, double[] second, double[] gaps) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int j = 0; j < gaps.length; j++) {
            gaps[j] = first[j] - second[j];
            low = gaps[j] < low ? gaps[j] : low;
            high = gaps[j] > high ? gaps[j] : high;
        }
        return high - low;
    }

    private double threshold() {
        return TIE + (found.size() < wanted ? 0 : found.get(wanted - 1).size());
    }

    private void examine(int row, int other, double[] gaps) {
        Integer[] order = IntStream.range(0, gaps.length).boxed().toArray(Integer[]::new);
        Arrays.sort(order, Comparator.comparingDouble(j -> gaps[j]));
        for (int low = 0; low < Math.min(wanted, order.length); low++) {
            for (int high = order.length - 1;
                    high > low && gaps[order[high]] - gaps[order[low]] > threshold();
                    high--) {
                int a = order[low];
                int b = order[high];
                insert(new Found(row, other, Math.min(a, b), Math.max(a, b), gaps[b] - gaps[a]));
            }
        }
    }

    private void insert(Found contrast) {
        int at = found.size();
        while (at > 0 && contrast.size() > found.get(at - 1).size() + TIE) {
            at--;
        }
        found.add(at, contrast);
        if (found.size() > wanted) {
            found.remove(wanted);
        }
    }
}
