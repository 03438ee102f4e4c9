package org.oddsmith.stats.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.FastMath;
import org.oddsmith.stats.regression.family.Link;
import org.oddsmith.stats.resample.Interval;

/**
 * The mean of a model's predictions when every case is set to one level, and how it compares with the reference level's.
 * The errors are by the delta method and take the other predictors as given.
 */
public record AveragePrediction(Interval mean, Interval difference, Interval logRatio) {
    private static final Interval UNKNOWN = Interval.bare(Double.NaN);

    /**
     * Returns one for each level of a factor. A number has two: as it was seen, and raised by its step.
     *
     * @param outcome the level whose chance is wanted, where there are several equations
     * @param bounded whether the predictions are shares, whose limits are then found on the logit scale
     */
    public static List<AveragePrediction> of(
            CaseFit fit, Predictor predictor, int outcome, double level, boolean bounded) {
        SeparateCases cases = (SeparateCases) fit.model().surface;
        int size = fit.equations().size();
        int count = predictor.isFactor() ? predictor.levels() : 2;
        double[] means = new double[count];
        double[][] gradients = new double[count][];
        for (int at = 0; at < count; at++) {
            double[] sums = cases.averagePrediction(
                    fit.equations().replacing(predictor, predictor.setTo(at)), fit.coefficients(), outcome);
            gradients[at] = Arrays.copyOf(sums, size);
            means[at] = fit.model().identification().decides(gradients[at]) ? sums[size] : Double.NaN;
        }
        int reference = Math.max(0, predictor.reference());
        List<AveragePrediction> all = new ArrayList<>();
        for (int at = 0; at < count; at++) {
            double own = means[at];
            double base = means[reference];
            double[][] both = {gradients[at], gradients[reference]};
            Interval mean = function(fit, own, both, 1, 0, level);
            if (own > 0 && (own < 1 || !bounded)) {
                double odds = bounded ? own / (1 - own) : own;
                Interval log = function(fit, FastMath.log(odds), both, odds / (own * own), 0, level);
                mean = bounded
                        ? new Interval(own, mean.se(), Link.logistic(log.lower()), Link.logistic(log.upper()))
                        : new Interval(
                                own, mean.se(), log.exp().lower(), log.exp().upper());
            }
            all.add(new AveragePrediction(
                    mean,
                    at == reference ? UNKNOWN : function(fit, own - base, both, 1, -1, level),
                    at == reference || !(own > 0 && base > 0)
                            ? UNKNOWN
                            : function(fit, FastMath.log(own / base), both, 1 / own, -1 / base, level)));
        }
        return all;
    }

    /** Takes the value of a function of two means, their gradients, and its slope by each. */
    private static Interval function(
            CaseFit fit, double value, double[][] gradients, double first, double second, double level) {
        double[] gradient = new double[gradients[0].length];
        Arrays.setAll(gradient, j -> first * gradients[0][j] + second * gradients[1][j]);
        return Double.isNaN(value)
                ? UNKNOWN
                : fit.estimate(new double[] {value}, new double[][] {gradient})
                        .intervals(level)
                        .get(0);
    }
}
