package org.oddsmith.stats.cases;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.oddsmith.stats.Parallel;
import org.oddsmith.stats.linear.Matrices;
import org.oddsmith.stats.linear.PivotedCholesky;
import org.oddsmith.table.cases.CaseDesign;
import org.oddsmith.table.cases.Cases;

/**
 * The replicates of a survey's cases, for an estimate that is made again in each. To first order alone, a jackknife of a few
 * unequal clusters would find errors that are too small.
 */
public final class Replicas {
    /** A replicate that keeps less than this share of a sum has none of its cases. */
    public static final double EMPTIED = 1e-6;

    private final Cases cases;
    private final CaseDesign.Replicates design;
    private final int[] used;

    Replicas(Cases cases, CaseDesign.Replicates design) {
        this.cases = cases;
        this.design = design;
        this.used = IntStream.range(0, design.factors().length)
                .filter(r -> design.factors()[r] > 0)
                .toArray();
    }

    /** Returns how far each replicate moves the weighted sums of the influences. */
    public double[][] changes(int size, CaseSampling.Influence influence) {
        double[] one = new double[size];
        double[][] changes = new double[used.length][size];
        for (int row = 0; row < cases.rows(); row++) {
            if (influence.of(row, one)) {
                for (int r = 0; r < used.length; r++) {
                    Matrices.addScaled(changes[r], cases.weightScale() * change(row, r), one);
                }
            }
        }
        return changes;
    }

    /** The weight is rounded as the replicates are, so that one which leaves it alone changes nothing. */
    private double change(int row, int replicate) {
        return design.weights()[row][used[replicate]] - (double) (float) cases.rawWeight(row);
    }

    /** Returns the cases as one replicate weights them. */
    public Cases cases(int replicate) {
        double[] weights = new double[cases.rows()];
        for (int row = 0; row < weights.length; row++) {
            weights[row] =
                    design.weights()[row][used[replicate]] == 0 ? 0 : cases.rawWeight(row) + change(row, replicate);
        }
        return cases.weighted(weights);
    }

    /** Returns the lower triangle of the covariance of some estimates, given how far each replicate moves them. */
    public double[][] covariance(IntFunction<double[]> change) {
        List<double[]> changes = Parallel.map(used.length, change);
        double[] centre = new double[changes.get(0).length];
        for (int r = 0; !design.mse() && r < used.length; r++) {
            Matrices.addScaled(centre, 1.0 / used.length, changes.get(r));
        }
        double[][] sum = PivotedCholesky.triangle(centre.length);
        for (int r = 0; r < used.length; r++) {
            Matrices.addScaled(changes.get(r), -1, centre);
            CaseSampling.addSquare(sum, design.factors()[used[r]], changes.get(r));
        }
        return sum;
    }
}
