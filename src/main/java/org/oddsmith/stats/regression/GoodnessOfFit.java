package org.oddsmith.stats.regression;

import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.FastMath;
import org.oddsmith.stats.regression.family.Family;
import org.oddsmith.stats.regression.family.Link;

/**
 * A fit beside the model that fits each group of cases exactly. What does not apply is NaN.
 *
 * @param groups how many groups there are
 * @param constant what the log-likelihood of counts has beyond that of single cases
 */
public record GoodnessOfFit(double groups, double g2, double x2, double df, double constant) {
    /** Takes each record for a group: a count of events out of its trials, or in its time. */
    public static GoodnessOfFit ofRecords(CaseFit fit) {
        Responses responses = fit.model().regressor.responses();
        Family family = fit.model().regressor.family();
        IntToDoubleFunction outcome = responses.outcome();
        IntToDoubleFunction size = responses.size();
        boolean binomial = family == Link.LOGIT;
        SparseRow sparse = new SparseRow(fit.equations(), fit.coefficients());
        double[] variance = new double[1];
        double x2 = responses.sum(row -> {
            sparse.moveTo(row);
            double residual = outcome.applyAsDouble(row) - family.mean(0, sparse.eta, variance);
            return size.applyAsDouble(row) * residual * residual / variance[0];
        });
        double best = responses.sum(row -> {
            double mean = outcome.applyAsDouble(row);
            return size.applyAsDouble(row) * (entropy(mean) + (binomial ? entropy(1 - mean) : -mean));
        });
        double constant = responses.sum(row -> {
            double all = size.applyAsDouble(row);
            double events = all * outcome.applyAsDouble(row);
            return -Gamma.logGamma(events + 1)
                    + (binomial
                            ? Gamma.logGamma(all + 1) - Gamma.logGamma(all - events + 1)
                            : events * FastMath.log(all));
        });
        double groups = responses.count();
        return new GoodnessOfFit(
                groups,
                Math.max(0, fit.deviance() + 2 * best),
                x2,
                groups - fit.model().identification().rank(),
                constant);
    }

    /** Takes the cases with the same predictors for a group, if those are all categories. */
    public static GoodnessOfFit ofPatterns(CaseFit fit) {
        if (!(fit.model().surface instanceof SeparateCases cases)
                || cases.patterns().distinct() == 0
                || !fit.equations().predictors().stream().allMatch(Predictor::isFactor)) {
            return new GoodnessOfFit(Double.NaN, Double.NaN, Double.NaN, Double.NaN, 0);
        }
        Patterns patterns = cases.patterns();
        double[] totals = new double[patterns.distinct()];
        for (int i = 0; i < patterns.kinds().length; i++) {
            totals[patterns.kinds()[i]] += patterns.weights()[i];
        }
        double best = 0;
        for (int i = 0; i < patterns.rows().length; i++) {
            double weight = patterns.weights()[i];
            double mean = patterns.outcomes()[i];
            best += weight
                    * (fit.equations().count() == 1
                            ? entropy(mean) + entropy(1 - mean)
                            : FastMath.log(weight / totals[patterns.kinds()[i]]));
        }
        return new GoodnessOfFit(
                totals.length,
                Math.max(0, fit.deviance() + 2 * best),
                Double.NaN,
                (double) totals.length * fit.equations().count()
                        - fit.model().identification().rank(),
                0);
    }

    private static double entropy(double share) {
        return share > 0 ? share * FastMath.log(share) : 0;
    }
}
