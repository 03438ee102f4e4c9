package org.oddsmith.stats.joint;

import java.util.Arrays;
import org.oddsmith.stats.linear.Matrices;
import org.oddsmith.stats.linear.Rotations;

/**
 * Alternating least squares for a {@link JointModel}. With X and Y orthonormal, ‖X D Yᵀ‖ = ‖D‖, so each update is
 * exact: X is the polar factor of A Y D (summed over the tables that share it), Y likewise, and D the diagonal of Xᵀ A Y.
 */
final class Alternation {
    private static final int MOST_SWEEPS = 2000;

    /** A step this small beside the solution is rounding error. */
    private static final double NOISE = 2e-15;

    /** A solution with the sum of squares that it explains, and whether its steps had died away. */
    record Outcome(JointSolution solution, double explained, boolean converged) {}

    private final JointModel model;
    private final double[][][] tables;
    private final double[][][] transposes;

    Alternation(JointModel model, double[][][] tables) {
        this(model, tables, Arrays.stream(tables).map(Matrices::transpose).toArray(double[][][]::new));
    }

    private Alternation(JointModel model, double[][][] tables, double[][][] transposes) {
        this.model = model;
        this.tables = tables;
        this.transposes = transposes;
    }

    /** Returns the same problem with one table replaced. */
    Alternation with(int index, double[][] table) {
        Alternation changed = new Alternation(model, tables.clone(), transposes.clone());
        changed.tables[index] = table;
        changed.transposes[index] = Matrices.transpose(table);
        return changed;
    }

    /** Iterates from a start's D and Y until a step is the given share of the first. The fit never gets worse. */
    Outcome converge(JointSolution start, double share) {
        double[] state = pack(start);
        Outcome best = sweep(start);
        Extrapolation extrapolation = new Extrapolation();
        double limit = Double.NaN;
        for (int count = 0; count < MOST_SWEEPS; count++) {
            double[] image = pack(best.solution());
            double[] step = image.clone();
            Matrices.addScaled(step, -1, state);
            double size = Math.sqrt(Matrices.dot(step, step));
            if (count == 0) {
                limit = Math.max(share * size, NOISE * Math.sqrt(Matrices.dot(image, image)));
            }
            if (size <= limit) {
                return new Outcome(best.solution(), best.explained(), true);
            }
            state = extrapolation.next(image, step);
            Outcome next = sweep(unpack(state, start));
            if (!(next.explained() >= best.explained() * (1 - NOISE))) {
                extrapolation.forget();
                state = image;
                next = sweep(best.solution());
            }
            best = next;
        }
        return best;
    }

    private Outcome sweep(JointSolution from) {
        double[][][] x = polarFactors(images(from.y(), transposes), from, model.freeX());
        double[][][] pulled = images(x, tables);
        double[][][] y = polarFactors(pulled, from, model.freeY());
        double[][] d = new double[model.freeD() ? tables.length : 1][from.dimensions()];
        double sharing = (double) tables.length / d.length;
        for (int k = 0; k < tables.length; k++) {
            for (int m = 0; m < from.dimensions(); m++) {
                d[k % d.length][m] += Matrices.dot(pulled[k][m], y[k % y.length][m]) / sharing;
            }
        }
        return new Outcome(new JointSolution(model, x, d, y), sharing * Matrices.sumOfSquares(d), false);
    }

    private static double[][][] images(double[][][] factor, double[][][] matrices) {
        double[][][] images = new double[matrices.length][][];
        for (int k = 0; k < images.length; k++) {
            images[k] = Matrices.times(factor[k % factor.length], matrices[k]);
        }
        return images;
    }

    private static double[][][] polarFactors(double[][][] images, JointSolution from, boolean free) {
        double[][][] sums = new double[free ? images.length : 1][from.dimensions()][images[0][0].length];
        for (int k = 0; k < images.length; k++) {
            for (int m = 0; m < from.dimensions(); m++) {
                Matrices.addScaled(sums[k % sums.length][m], from.valuesOf(k)[m], images[k][m]);
            }
        }
        for (int k = 0; k < sums.length; k++) {
            sums[k] = Rotations.orthonormalRows(sums[k]);
        }
        return sums;
    }

    /** Lays out D and Y, from which a sweep finds all else. */
    private static double[] pack(JointSolution solution) {
        int width = solution.y()[0][0].length;
        double[] state = Arrays.copyOf(
                Matrices.flatten(solution.d()),
                solution.dimensions() * (solution.d().length + solution.y().length * width));
        int at = solution.d().length * solution.dimensions();
        for (double[][] vectors : solution.y()) {
            for (double[] vector : vectors) {
                System.arraycopy(vector, 0, state, at, width);
                at += width;
            }
        }
        return state;
    }

    private static JointSolution unpack(double[] state, JointSolution like) {
        double[][] d = new double[like.d().length][like.dimensions()];
        double[][][] y = new double[like.y().length][like.dimensions()][like.y()[0][0].length];
        int at = fill(d, state, 0);
        for (double[][] vectors : y) {
            at = fill(vectors, state, at);
        }
        return new JointSolution(like.model(), like.x(), d, y);
    }

    private static int fill(double[][] rows, double[] state, int from) {
        int at = from;
        for (double[] row : rows) {
            System.arraycopy(state, at, row, 0, row.length);
            at += row.length;
        }
        return at;
    }
}
