package org.oddsmith.method.regression;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.oddsmith.method.common.Option;
import org.oddsmith.method.common.Quantities;
import org.oddsmith.method.common.words.Verdicts;
import org.oddsmith.method.regression.plan.Plan;
import org.oddsmith.method.regression.plan.Scale;
import org.oddsmith.method.regression.plan.Term;
import org.oddsmith.method.regression.plan.Variable;
import org.oddsmith.result.Format;
import org.oddsmith.result.Listing;
import org.oddsmith.result.Quantity;
import org.oddsmith.result.Text;
import org.oddsmith.stats.Significance;
import org.oddsmith.stats.describe.Buckets;
import org.oddsmith.stats.describe.Grouping;
import org.oddsmith.stats.linear.Matrices;
import org.oddsmith.stats.regression.CaseFit;
import org.oddsmith.stats.regression.Predictor;
import org.oddsmith.stats.regression.Regressor;
import org.oddsmith.stats.regression.Responses;
import org.oddsmith.stats.regression.Tally;
import org.oddsmith.stats.resample.Interval;
import org.oddsmith.table.cases.Categories;
import org.oddsmith.table.cases.Measurement;

/** The shape of an effect: the model is fitted again with scores in place of ordered levels, or with a bend in a measurement. */
final class Trends {
    static final Quantity P = Quantity.of("trend-p", "*p*", Format.PROBABILITY);

    /** The slope for each side of the outcome, and their test. */
    record Trend(Term term, List<Interval> slopes, Significance test) {}

    /** A measurement's slopes up to its median and above it, with the test that they are equal. */
    record Bend(Term term, double median, Interval below, Interval above, Significance test) {
        /** Nobody asked for this test, so it must pass a stricter level than the rest. */
        boolean isClear() {
            return test.p() < 0.01;
        }
    }

    private Trends() {}

    /** Tries a bend in the measurements that the findings may quote: the exposure, or else the clearest. */
    static List<Bend> bends(Fitted fitted) {
        Plan plan = fitted.plan();
        if (plan.outcome().sides() > 1 || fitted.fit().isPenalized() || fitted.hasFewEvents()) {
            return List.of();
        }
        return fitted.adjusted().stream()
                .filter(each -> plan.exposure()
                        .map(each.term()::equals)
                        .orElseGet(() -> !fitted.isAdjusted() || Verdicts.rejects(each.test())))
                .sorted(Comparator.comparingDouble(each -> each.test().p()))
                .map(Effects::term)
                .filter(term -> term.isMain()
                        && term.first().column() instanceof Measurement
                        && plan.around(term).isEmpty())
                .limit(1 + ClearestClaims.MOST_FURTHER)
                .flatMap(term -> bend(plan, term).stream())
                .toList();
    }

    private static Optional<Bend> bend(Plan plan, Term term) {
        Responses responses = plan.outcome().responses();
        double[] values = ((Measurement) term.first().column()).values();
        short[] groups = new short[values.length];
        for (int row = 0; row < groups.length; row++) {
            groups[row] = responses.used().get(row) ? 0 : Categories.MISSING;
        }
        double median = new Buckets(new Grouping(responses.cases(), groups, 1), values).quantiles(0.5)[0][0];
        double[] lower = new double[values.length];
        double[] upper = new double[values.length];
        for (int row = 0; row < values.length; row++) {
            lower[row] = Math.min(values[row], median);
            upper[row] = Math.max(values[row], median);
        }
        Term below = part(term.first(), lower, responses);
        Term above = part(term.first(), upper, responses);
        List<Term> terms = new ArrayList<>(plan.terms());
        terms.set(terms.indexOf(term), below);
        terms.add(above);
        CaseFit fit = plan.model(terms).fit();
        double[] first = below.weights(fit, below.lines().get(0), 0);
        double[] second = above.weights(fit, above.lines().get(0), 0);
        double[] change = second.clone();
        Matrices.addScaled(change, -1, first);
        return fit.isPenalized() || !fit.model().identification().decides(change)
                ? Optional.empty()
                : Optional.of(new Bend(
                        term, median, plan.interval(fit, first), plan.interval(fit, second), fit.wald(change)));
    }

    private static Term part(Variable whole, double[] values, Responses responses) {
        Predictor part = Predictor.number(values, ((Measurement) whole.column()).per(), responses);
        return Term.of(new Variable(whole.column(), part, List.of(), whole.tally(), -1));
    }

    static void publishBends(Plan plan, List<Bend> bends) {
        Listing.Builder slopes = Listing.builder(
                List.of("Predictor"),
                Quantities.columns(
                        List.of(Quantity.of("bend-median", "Median", Format.ESTIMATE)),
                        plan.scale().coefficient("bend-below-", "Slope up to it"),
                        plan.scale().coefficient("bend-above-", "Slope above it"),
                        List.of(Quantity.of("bend-p", "*p*", Format.PROBABILITY))));
        for (Bend bend : bends) {
            slopes.add(
                    Listing.Key.of("", bend.term.name()),
                    List.of(Text.plain(bend.term.label())),
                    bend.median,
                    bend.below.value(),
                    bend.below.se(),
                    bend.above.value(),
                    bend.above.se(),
                    bend.test.p());
        }
        plan.analysis()
                .detailTable(
                        "bends",
                        Text.of(
                                "The coefficient of a measurement on each side of its median, and Wald’s test that the two are equal."),
                        List.of(slopes.build()));
    }

    static List<Trend> of(Plan plan) {
        return plan.terms().stream()
                .filter(term -> term.isMain()
                        && term.first().isOrdered()
                        && term.first().present().size() > 2
                        && plan.around(term).isEmpty())
                .map(term -> of(plan, term))
                .toList();
    }

    private static Trend of(Plan plan, Term term) {
        Term scored = Term.of(term.first().scored(plan.outcome()));
        CaseFit fit = plan.model(plan.terms().stream()
                        .map(other -> other.equals(term) ? scored : other)
                        .toList())
                .fit();
        double[][] weights = IntStream.range(0, plan.outcome().sides())
                .mapToObj(side -> scored.weights(fit, scored.lines().get(0), side))
                .toArray(double[][]::new);
        List<Interval> slopes = new ArrayList<>();
        for (double[] each : weights) {
            slopes.add(plan.interval(fit, each));
        }
        return new Trend(
                term,
                slopes,
                Double.isNaN(slopes.get(0).value())
                        ? Significance.NONE
                        : fit.separates(scored.effect()) ? fit.test(scored.effect()) : fit.wald(weights));
    }

    static void publish(Plan plan, List<Trend> trends) {
        Scale scale = plan.scale();
        List<Quantity> shown = Quantities.withLimits("trend-" + Option.word(scale), scale.label());
        List<Listing> sheets = new ArrayList<>();
        for (int side = 0; side < plan.outcome().sides(); side++) {
            Listing.Builder slopes = Listing.builder(
                    List.of("Predictor"),
                    Quantities.columns(
                            scale.coefficient("trend-", "Coefficient"),
                            shown.subList(scale.isRatio() ? 0 : 1, shown.size())));
            for (Trend trend : trends) {
                Interval slope = trend.slopes.get(side);
                slopes.add(
                        Listing.Key.of(plan.outcome().group(side), trend.term.name()),
                        List.of(Text.plain(trend.term.label())),
                        scale.isRatio()
                                ? Quantities.line(
                                        new double[] {slope.value(), slope.se()}, Quantities.limits(scale.shown(slope)))
                                : Quantities.values(slope));
            }
            sheets.add(slopes.build(plan.outcome().panel(side)));
        }
        Listing.Builder tests = Listing.builder(
                List.of("Predictor"),
                Quantities.columns(
                        Quantities.test("trend-"),
                        List.of(
                                Quantity.of("crude-trend-statistic", "Crude *X*^{2}", Format.STATISTIC),
                                Quantity.of("crude-trend-p", "Crude *p*", Format.PROBABILITY))));
        for (Trend trend : trends) {
            Significance crude = cochranArmitage(plan, trend.term.first());
            tests.add(
                    Listing.Key.of("", trend.term.name()),
                    List.of(Text.plain(trend.term.label())),
                    Quantities.line(Quantities.values(trend.test), new double[] {crude.statistic(), crude.p()}));
        }
        plan.analysis()
                .detailTable(
                        "trends",
                        Text.of("The effect of one step along each ordered predictor, with the others held fixed."),
                        sheets);
        plan.analysis()
                .detailTable(
                        "trend-tests",
                        Text.of("Wald’s tests of those trends. A crude test is Cochran and Armitage’s."),
                        List.of(tests.build()));
    }

    /** It holds only for independent trials. */
    private static Significance cochranArmitage(Plan plan, Variable variable) {
        Regressor.Errors errors = plan.regressor().errors();
        if (plan.outcome().hasLevels()
                || plan.scale() == Scale.RATE_RATIO
                || plan.isMatched()
                || (errors != Regressor.Errors.MODEL && errors != Regressor.Errors.TRIALS)) {
            return Significance.NONE;
        }
        Tally tally = variable.tally();
        double share = plan.whole().mean(0, 0);
        double centre = variable.present().stream()
                        .mapToDouble(level -> tally.sizes()[level] * variable.score(level))
                        .sum()
                / plan.whole().sizes()[0];
        double slope = 0;
        double spread = 0;
        for (int level : variable.present()) {
            double score = variable.score(level) - centre;
            slope += tally.events()[level][0] * score;
            spread += tally.sizes()[level] * score * score;
        }
        return Significance.chiSquared(slope * slope / (share * (1 - share) * spread), 1);
    }
}
