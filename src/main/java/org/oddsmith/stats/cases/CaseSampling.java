package org.oddsmith.stats.cases;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.oddsmith.stats.linear.Matrices;
import org.oddsmith.stats.linear.PivotedCholesky;
import org.oddsmith.stats.resample.JointEstimate;
import org.oddsmith.stats.resample.Sampling;
import org.oddsmith.table.SurveyDesign;
import org.oddsmith.table.cases.CaseDesign;
import org.oddsmith.table.cases.Cases;

/** Some cases, and how sums over them vary. It is to cases what a {@link Sampling} is to a table. */
public record CaseSampling(Cases cases) {

    /** What one unit of a row's weight adds to some estimates, to first order. */
    @FunctionalInterface
    public interface Influence {
        /** Fills in every entry, or returns false for a row that has no part in them. */
        boolean of(int row, double[] into);
    }

    /** Returns the degrees of freedom of its errors, which are infinite for independent cases. */
    public double df() {
        CaseDesign design = cases.design();
        return design == null ? Double.POSITIVE_INFINITY : design.df();
    }

    public Sampling.Basis basis() {
        return cases.design() == null ? Sampling.Basis.CASES : Sampling.Basis.DESIGN;
    }

    /** Uses a formula that takes the cases to be independent, where they are. */
    public <T> Optional<T> simply(Supplier<T> formula) {
        return cases.design() == null ? Optional.of(formula.get()) : Optional.empty();
    }

    /** Returns estimates with the sandwich covariance: that of the design, or for independent cases the robust one. */
    public JointEstimate estimate(double[] values, Influence influence) {
        return JointEstimate.of(values, covariance(values.length, influence), df());
    }

    /**
     * The same for ratios of sums, such as means and shares, which each replicate gives exactly.
     *
     * @param ofBase what a unit of weight adds to each denominator, as a share of it
     */
    public JointEstimate ratios(double[] values, Influence influence, Influence ofBase) {
        return replicas()
                .map(replicas -> {
                    double[][] changes = replicas.changes(values.length, influence);
                    double[][] growth = replicas.changes(values.length, ofBase);
                    return JointEstimate.of(
                            values,
                            replicas.covariance(r -> IntStream.range(0, values.length)
                                    .mapToDouble(s -> 1 + growth[r][s] > Replicas.EMPTIED
                                            ? changes[r][s] / (1 + growth[r][s])
                                            : 0)
                                    .toArray()),
                            df());
                })
                .orElseGet(() -> estimate(values, influence));
    }

    public Optional<Replicas> replicas() {
        return cases.design() instanceof CaseDesign.Replicates design
                ? Optional.of(new Replicas(cases, design))
                : Optional.empty();
    }

    /** Returns the lower triangle of the covariance of the weighted sums of the influences. */
    public double[][] covariance(int size, Influence influence) {
        CaseDesign design = cases.design();
        double[][] sum = PivotedCholesky.triangle(size);
        if (design instanceof CaseDesign.Clusters clusters) {
            addClusters(sum, clusters, influence);
        } else if (design instanceof CaseDesign.Replicates replicates) {
            Replicas replicas = new Replicas(cases, replicates);
            double[][] changes = replicas.changes(size, influence);
            return replicas.covariance(r -> changes[r]);
        } else {
            double[] one = new double[size];
            for (int row = 0; row < cases.rows(); row++) {
                if (influence.of(row, one)) {
                    addSquare(sum, cases.count(row), one);
                }
            }
        }
        return sum;
    }

    /**
     * Counts the cases into a table, to which the design carries over, so that every test of a table applies. Its
     * size is taken as fixed: what varies is each cell's share.
     *
     * @param cell gives a row's position among the cells, by layer, row and column; or −1
     */
    public Sampling tabulate(int layers, int rows, int columns, IntUnaryOperator cell) {
        double[] totals = new double[layers * rows * columns];
        double[] seen = new double[totals.length];
        for (int row = 0; row < cases.rows(); row++) {
            int at = cell.applyAsInt(row);
            if (at >= 0) {
                totals[at] += cases.weight(row);
                seen[at] += cases.count(row);
            }
        }
        if (cases.design() == null) {
            return Sampling.of(shaped(totals, 1, rows, columns), null);
        }
        double all = Matrices.sum(totals);
        double scale = Matrices.sum(seen) / all;
        double[][] parts = ratios(
                        totals,
                        (row, into) -> {
                            int at = cell.applyAsInt(row);
                            if (at >= 0) {
                                Arrays.setAll(into, other -> (other == at ? 1 : 0) - totals[other] / all);
                            }
                            return at >= 0;
                        },
                        (row, into) -> {
                            Arrays.fill(into, 1 / all);
                            return cell.applyAsInt(row) >= 0;
                        })
                .parts();
        return Sampling.of(
                shaped(totals, scale, rows, columns),
                new SurveyDesign(
                        Arrays.stream(parts)
                                .map(part -> shaped(part, scale, rows, columns))
                                .toList(),
                        shaped(seen, 1, rows, columns),
                        df()));
    }

    private static double[][][] shaped(double[] cells, double times, int rows, int columns) {
        double[][][] shaped = new double[cells.length / (rows * columns)][rows][columns];
        for (int at = 0; at < cells.length; at++) {
            shaped[at / columns / rows][at / columns % rows][at % columns] = times * cells[at];
        }
        return shaped;
    }

    private void addClusters(double[][] sum, CaseDesign.Clusters design, Influence influence) {
        double[] one = new double[sum.length];
        double[] squares = design.squares();
        double[][] units = new double[design.strata().length][sum.length];
        double squaredScale = cases.weightScale() * cases.weightScale();
        for (int row = 0; row < cases.rows(); row++) {
            if (influence.of(row, one)) {
                int unit = design.units()[row];
                Matrices.addScaled(units[unit], cases.weight(row), one);
                if (squares != null) {
                    addSquare(sum, design.scales()[design.strata()[unit]] * squaredScale * squares[row], one);
                }
            }
        }
        double[][] strata = new double[design.drawn().length][sum.length];
        for (int unit = 0; unit < units.length; unit++) {
            int stratum = design.strata()[unit];
            Matrices.addScaled(strata[stratum], 1, units[unit]);
            addSquare(sum, squares == null ? design.scales()[stratum] : 0, units[unit]);
        }
        for (int stratum = 0; stratum < strata.length; stratum++) {
            long drawn = design.drawn()[stratum];
            addSquare(sum, drawn > 1 ? -design.scales()[stratum] / (double) drawn : 0, strata[stratum]);
        }
    }

    static void addSquare(double[][] triangle, double times, double[] vector) {
        for (int i = 0; i < vector.length; i++) {
            double factor = times * vector[i];
            for (int j = 0; factor != 0 && j <= i; j++) {
                triangle[i][j] += factor * vector[j];
            }
        }
    }
}
