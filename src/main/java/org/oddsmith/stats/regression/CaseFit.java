package org.oddsmith.stats.regression;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.oddsmith.stats.Distributions;
import org.oddsmith.stats.Lazy;
import org.oddsmith.stats.Roots;
import org.oddsmith.stats.Significance;
import org.oddsmith.stats.cases.CaseSampling;
import org.oddsmith.stats.cases.Replicas;
import org.oddsmith.stats.linear.Matrices;
import org.oddsmith.stats.linear.PivotedCholesky;
import org.oddsmith.stats.resample.Interval;
import org.oddsmith.stats.resample.JointEstimate;

/** A fitted regression: its coefficients with their covariance, their limits, and the tests of its effects. */
public final class CaseFit {
    /** From this many rows on, the fits without one effect borrow the whole fit's information. */
    private static final int MANY_ROWS = 20_000;

    /** Rows times coefficients, up to which a penalized fit profiles all of them in a few seconds. */
    private static final double MOST_PROFILED = 2e5;

    private static final int MOST_DOUBLINGS = 12;

    private final CaseModel model;
    private final double[] theta;
    private final double[][] information;
    private final double[][] inverse;
    private final double[][] covariance;
    private final double height;
    private final BitSet diverging;
    private final double deviance;

    CaseFit(CaseModel model, Ascent.Spot peak, BitSet diverging, double deviance) {
        this.model = model;
        this.diverging = diverging;
        this.deviance = deviance;
        theta = peak.parameters();
        height = peak.deviance();
        information = peak.sums().information();
        inverse = Ascent.inverse(information, model.identification().free());
        covariance = hasLikelihood() ? inverse : sandwich();
    }

    public CaseModel model() {
        return model;
    }

    public Equations equations() {
        return model.equations();
    }

    double[] coefficients() {
        return theta;
    }

    /** Returns −2 times the largest log-likelihood, without any penalty. */
    public double deviance() {
        return deviance;
    }

    public boolean hasLikelihood() {
        return model.regressor.hasLikelihood();
    }

    /** Returns whether Firth's penalty was needed. */
    public boolean isPenalized() {
        return !diverging.isEmpty();
    }

    /** Returns whether some coefficient of an effect would be infinite without it. */
    public boolean separates(Effect effect) {
        return Arrays.stream(equations().positions(effect)).anyMatch(diverging::get);
    }

    /** Returns whether a penalized fit gives profile limits to all coefficients, and not only to those that need it. */
    public boolean profilesAll() {
        double size = theta.length;
        double passes = model.surface instanceof SeparateCases && equations().isLinear()
                ? equations().count()
                : size;
        return isPenalized()
                && hasLikelihood()
                && (model.surface.rows() * passes + size * size * size / 100) * size <= MOST_PROFILED;
    }

    private double[][] sandwich() {
        double[][] sandwich = model.regressor
                .sampling()
                .replicas()
                .map(this::replicated)
                .orElseGet(() -> Matrices.times(inverse, Matrices.times(meat(), inverse)));
        // Cases that all have one outcome leave no residuals, and the sandwich would take that for certainty.
        diverging.stream().forEach(at -> sandwich[at][at] = Math.max(sandwich[at][at], inverse[at][at]));
        return sandwich;
    }

    private double[][] meat() {
        return model.regressor.errors() == Regressor.Errors.TRIALS
                ? ((SeparateCases) model.surface).spreadOfTrials(theta)
                : whole(model.regressor.sampling().covariance(theta.length, scores()));
    }

    /** A replicate in which the model has no fit of its own, as where it loses a level, moves it by one of Newton's steps. */
    private double[][] replicated(Replicas replicas) {
        Lazy<double[][]> scores = new Lazy<>(() -> replicas.changes(theta.length, scores()));
        return whole(replicas.covariance(r -> {
            Optional<double[]> own = isPenalized() ? Optional.empty() : model.refit(replicas.cases(r), theta);
            own.ifPresent(peak -> Matrices.addScaled(peak, -1, theta));
            return own.orElseGet(() -> Matrices.combine(scores.get()[r], inverse));
        }));
    }

    private CaseSampling.Influence scores() {
        Responses responses = model.regressor.responses();
        SparseRow row = new SparseRow(equations(), theta);
        double[] score = new double[row.eta.length];
        double[] unused = new double[score.length * score.length];
        return (at, into) -> {
            if (!responses.used().get(at)) {
                return false;
            }
            row.moveTo(at);
            model.regressor.family().evaluate(responses.outcome().applyAsDouble(at), row.eta, score, unused);
            Arrays.fill(into, 0);
            row.addTo(into, responses.size().applyAsDouble(at), score);
            return true;
        };
    }

    private static double[][] whole(double[][] lower) {
        double[][] whole = new double[lower.length][lower.length];
        for (int i = 0; i < whole.length; i++) {
            for (int j = 0; j < whole.length; j++) {
                whole[i][j] = lower[Math.max(i, j)][Math.min(i, j)];
            }
        }
        return whole;
    }

    /** Returns some weighted sums of the coefficients. */
    public JointEstimate estimate(double[]... weights) {
        return estimate(
                Arrays.stream(weights)
                        .mapToDouble(each -> Matrices.dot(each, theta))
                        .toArray(),
                weights);
    }

    /** Returns functions of the coefficients, given their values and their gradients. */
    JointEstimate estimate(double[] values, double[][] gradients) {
        return JointEstimate.of(
                values,
                Matrices.timesTransposed(Matrices.times(gradients, covariance), gradients),
                model.regressor.sampling().df());
    }

    /**
     * Returns a weighted sum of the coefficients, or NaN where the cases do not decide it. Its limits are Wald's, unless
     * the profile is asked for or separation calls for it.
     */
    public Interval interval(double[] weights, double level, boolean profile) {
        if (!model.identification().decides(weights)) {
            return Interval.bare(Double.NaN);
        }
        double value = Matrices.dot(weights, theta);
        double se = Math.sqrt(Math.max(0, Matrices.dot(weights, Matrices.combine(weights, covariance))));
        double critical =
                Distributions.critical(level, model.regressor.sampling().df());
        if (!(se > 1e-10 * Math.sqrt(Matrices.dot(weights, weights)))) {
            return Interval.bare(value);
        }
        return profile || profilesAll() || diverging.stream().anyMatch(at -> weights[at] != 0)
                ? new Interval(value, se, value + reach(weights, -critical), value + reach(weights, critical))
                : Interval.normal(value, se, critical);
    }

    /** Returns how far a weighted sum must move for the signed root of the rise in deviance to reach a value. */
    private double reach(double[] weights, double root) {
        double[] along = Matrices.combine(weights, inverse);
        double variance = Matrices.dot(weights, along);
        double wald = root * Math.sqrt(variance);
        Map<Double, Double> known = new HashMap<>(Map.of(0.0, -Math.abs(root)));
        UnivariateFunction excess = times -> known.computeIfAbsent(times, unused -> {
            double[] warm = theta.clone();
            Matrices.addScaled(warm, times * wald / variance, along);
            double[] plain = theta.clone();
            Matrices.addScaled(plain, times * wald / Matrices.dot(weights, weights), weights);
            Ascent ascent =
                    ascent(model.identification().free(), model.tolerance()).holding(weights);
            double gap = Math.sqrt(Math.min(1e6, Math.max(0, lowest(ascent, warm, plain) - height))) - Math.abs(root);
            return Math.abs(gap) < 1e-7 + model.tolerance() ? 0 : gap;
        });
        double near = 0;
        for (int doubled = 0; doubled < MOST_DOUBLINGS; doubled++) {
            double far = 1.1 * (1 << doubled);
            if (excess.value(far) >= 0) {
                return wald * Roots.ofRising(excess, near, far);
            }
            near = far;
        }
        return root * Double.POSITIVE_INFINITY;
    }

    /** Tests that an effect is nil: by the likelihood ratio where the errors are the model's, and otherwise by Wald's test. */
    public Significance test(Effect effect) {
        int[] rest = model.identification().freeWithout(List.of(effect));
        int df = model.identification().rank() - rest.length;
        if (df == 0) {
            return Significance.NONE;
        }
        return hasLikelihood() || separates(effect)
                ? Significance.chiSquared(Math.max(0, devianceWithout(effect, rest) - height), df)
                : wald(List.of(effect));
    }

    /** Returns the coefficients that are zero where an effect is nil. */
    private IntStream slopes(Effect effect) {
        return Arrays.stream(equations().positions(effect))
                .filter(at -> Arrays.binarySearch(model.identification().free(), at) >= 0)
                .filter(at -> !effect.diagonal() || at != equations().weightPosition(effect));
    }

    /** Tests that some effects are all nil. */
    public Significance wald(List<Effect> effects) {
        return wald(effects.stream()
                .flatMapToInt(this::slopes)
                .mapToObj(equations()::unit)
                .toArray(double[][]::new));
    }

    /**
     * Tests that some weighted sums are all zero. A design's F has the df that the coefficients leave over, as in R's
     * regTermTest. Where they leave none, it is the adjusted F of Korn and Graubard.
     */
    public Significance wald(double[]... weights) {
        if (weights.length == 0) {
            return Significance.NONE;
        }
        Significance plain = estimate(weights).wald();
        double df = model.regressor.sampling().df();
        if (plain.df() < weights.length || !Arrays.stream(weights).allMatch(model.identification()::decides)) {
            return Significance.NONE;
        }
        if (Double.isInfinite(df)) {
            return plain;
        }
        double left = df + 1 - model.identification().rank();
        double adjusted = df + 1 - plain.df();
        return left >= 1
                ? Significance.f(plain.statistic(), plain.df(), left)
                : Significance.f(plain.statistic() * adjusted / df, plain.df(), adjusted);
    }

    private double devianceWithout(Effect effect, int[] rest) {
        int[] own = slopes(effect).toArray();
        // Where the likelihood is quadratic, this start is the answer.
        double[] values = Arrays.stream(own).mapToDouble(at -> theta[at]).toArray();
        double[] pull =
                PivotedCholesky.of(Ascent.part(inverse, own), Ascent.SINGULAR).solve(values);
        double[] warm = theta.clone();
        double[] plain = theta.clone();
        IntStream.range(0, own.length).forEach(i -> Matrices.addScaled(warm, -pull[i], inverse[own[i]]));
        for (int at : own) {
            warm[at] = 0;
            plain[at] = 0;
        }
        if (isPenalized() || effect.diagonal() || model.surface.rows() < MANY_ROWS) {
            return lowest(ascent(rest, model.tolerance()), warm, plain);
        }
        // The statistic needs no more than six digits, and the last step's gain is known without taking it.
        Ascent ascent = new Ascent(model.surface, rest, model.tolerance() + 1e-5 * Matrices.dot(values, pull))
                .borrowing(information);
        Ascent.Spot end = ascent.settle(Double.isFinite(ascent.at(warm).deviance()) ? warm : plain);
        return end.deviance() - Matrices.dot(end.gradient(), end.step());
    }

    private Ascent ascent(int[] free, double tolerance) {
        Ascent ascent = new Ascent(model.surface, free, tolerance);
        return isPenalized() ? ascent.penalizing(model.identification().free()) : ascent;
    }

    /** Climbs from the better of two starts. */
    private static double lowest(Ascent ascent, double[] warm, double[] plain) {
        double ofPlain = ascent.at(plain).deviance();
        double ofWarm = ascent.at(warm).deviance();
        return Double.isFinite(Math.min(ofPlain, ofWarm))
                ? ascent.climb(ofWarm <= ofPlain ? warm : plain).deviance()
                : Double.POSITIVE_INFINITY;
    }
}
