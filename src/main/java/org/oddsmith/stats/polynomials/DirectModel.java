package org.oddsmith.stats.polynomials;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.oddsmith.stats.fit.Cells;
import org.oddsmith.stats.fit.Design;
import org.oddsmith.stats.fit.Discrepancy;
import org.oddsmith.stats.fit.Partition;
import org.oddsmith.stats.fit.Term;
import org.oddsmith.stats.linear.Matrices;
import org.oddsmith.stats.polynomials.Form.Effect;

/**
 * A log-linear model in the polynomials of the scores. Its direct estimates read the generalized correlations as its
 * coefficients, since 1 + x ≈ exp x; its design gives the maximum likelihood ones under the same constraints.
 */
public final class DirectModel {
    private final List<Basis> bases;
    private final Cells cells;
    private final double[] observed;
    /** The counts with no association, which the effects multiply. */
    private final double[] base;

    private final Design design;
    private final List<Effect> effects;
    private final List<Term> terms = new ArrayList<>();
    private final double[][] levelShares;
    private final double[][] direct;
    private final int df;

    public DirectModel(double[][][] counts, List<Basis> bases, Form form) {
        this.bases = bases;
        cells = Cells.of(counts);
        observed = cells.flatten(counts);
        double total = Matrices.sum(observed);
        base = Expansion.independent(cells, bases, total);
        effects = form.effects(bases);
        design = new Design(cells);
        int parameters = form == Form.JOINT ? addJointMargins() : addMargins();
        levelShares = new double[effects.size()][];
        direct = new double[effects.size()][];
        for (int e = 0; e < direct.length; e++) {
            Effect effect = effects.get(e);
            Partition levels = partition(effect.by());
            terms.add(design.slope(levels, covariate(effect)));
            double[] products = cells.values(covariate(effect));
            Arrays.setAll(products, c -> products[c] * Discrepancy.residual(observed[c], base[c]));
            double[] sums = levels.totals(products);
            double[] sizes = levels.totals(base);
            Arrays.setAll(sums, level -> sums[level] / sizes[level]);
            direct[e] = sums;
            levelShares[e] = Arrays.stream(sizes).map(size -> size / total).toArray();
            parameters += levels.size() - (effect.isCentred() ? 1 : 0);
        }
        df = cells.count() - parameters;
    }

    public Design design() {
        return design;
    }

    public List<Effect> effects() {
        return effects;
    }

    public int df() {
        return df;
    }

    /** Returns what turns an effect's coefficients from standardised scores to the scores as given. */
    public double unit(Effect effect) {
        double unit = 1;
        for (int axis = 0; axis < 3; axis++) {
            unit /= StrictMath.pow(bases.get(axis).sd(), effect.degrees()[axis]);
        }
        return unit;
    }

    /** Returns the direct coefficients of the standardised scores, effect by effect; NaN for a level with no cases. */
    public double[] directEstimates() {
        return ofScores(Matrices.copy(direct));
    }

    /** Returns the same coefficients from the parameters of a likelihood fit. */
    public double[] estimates(double[] parameters) {
        double[][] coefficients = new double[terms.size()][];
        for (int e = 0; e < coefficients.length; e++) {
            double[] values = terms.get(e).in(parameters);
            double mean = effects.get(e).isCentred() ? Matrices.dot(values, levelShares[e]) : 0;
            Arrays.setAll(values, level -> values[level] - mean);
            coefficients[e] = values;
        }
        return ofScores(coefficients);
    }

    /** Returns the table that the direct estimates give. It is not rescaled, so its margins are a little off. */
    public double[] directFit() {
        return fitted(direct);
    }

    /** Returns the same for a given φ, in a model that has no other effect. */
    public double[] fitAt(double phi) {
        return fitted(new double[][] {{phi / unit(effects.get(0))}});
    }

    public Discrepancy discrepancy(double[] fitted) {
        return Discrepancy.of(observed, fitted);
    }

    private int addMargins() {
        design.margin(cells.byRow());
        design.margin(cells.byColumn());
        if (cells.layers() > 1) {
            design.margin(cells.byLayer());
        }
        return cells.rows() + cells.columns() + cells.layers() - 2;
    }

    private int addJointMargins() {
        Partition scored = design.margin(partition(effects.get(0).axes())).partition();
        Partition joint = design.margin(partition(Form.unorderedAxes(bases))).partition();
        double[] have = joint.totals(observed);
        double[] expect = joint.totals(base);
        Arrays.setAll(base, c -> base[c] * have[joint.levelOf(c)] / expect[joint.levelOf(c)]);
        return scored.size() + joint.size() - 1;
    }

    /** Divides the cells by the combinations of some axes' levels, the last axis running fastest. */
    private Partition partition(List<Integer> axes) {
        int[] strides = new int[3];
        int size = 1;
        for (int a = axes.size() - 1; a >= 0; a--) {
            strides[axes.get(a)] = size;
            size *= bases.get(axes.get(a)).size();
        }
        return cells.partition(size, (k, i, j) -> i * strides[0] + j * strides[1] + k * strides[2]);
    }

    private Cells.Covariate covariate(Effect effect) {
        return (k, i, j) -> polynomial(effect, 0, i) * polynomial(effect, 1, j) * polynomial(effect, 2, k);
    }

    private double polynomial(Effect effect, int axis, int level) {
        int degree = effect.degrees()[axis];
        return degree == 0 ? 1 : bases.get(axis).polynomials()[degree][level];
    }

    private double[] fitted(double[][] coefficients) {
        double[] fitted = base.clone();
        for (int e = 0; e < coefficients.length; e++) {
            double[] values = cells.values(covariate(effects.get(e)));
            Partition levels = terms.get(e).partition();
            for (int c = 0; c < fitted.length; c++) {
                fitted[c] *= base[c] > 0 ? StrictMath.exp(coefficients[e][levels.levelOf(c)] * values[c]) : 0;
            }
        }
        return fitted;
    }

    /**
     * Rewrites coefficients of polynomials as those of powers. The quadratic is (z² − γz − 1)/A, with γ the skewness, so
     * it gives part of its coefficient to the linear term, which is the first effect: Beh and Davy's (21).
     */
    private double[] ofScores(double[][] coefficients) {
        for (int e = 0; e < coefficients.length; e++) {
            for (int axis = 0; axis < 3; axis++) {
                if (effects.get(e).degrees()[axis] == 2) {
                    coefficients[e][0] /= bases.get(axis).squareMoment(2);
                    coefficients[0][0] -= bases.get(axis).squareMoment(1) * coefficients[e][0];
                }
            }
        }
        return Arrays.stream(coefficients).flatMapToDouble(Arrays::stream).toArray();
    }
}
