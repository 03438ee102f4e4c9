package org.oddsmith.method.regression;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.oddsmith.method.common.AnalysisRun;
import org.oddsmith.method.common.Option;
import org.oddsmith.method.common.Quantities;
import org.oddsmith.method.regression.plan.Outcome;
import org.oddsmith.method.regression.plan.Plan;
import org.oddsmith.method.regression.plan.Scale;
import org.oddsmith.method.regression.plan.Term;
import org.oddsmith.result.Format;
import org.oddsmith.result.Listing;
import org.oddsmith.result.Quantity;
import org.oddsmith.result.Text;
import org.oddsmith.stats.Distributions;
import org.oddsmith.stats.regression.CaseFit;
import org.oddsmith.stats.regression.Effect;
import org.oddsmith.stats.regression.ExactRates;
import org.oddsmith.stats.regression.GoodnessOfFit;
import org.oddsmith.stats.regression.Tally;
import org.oddsmith.stats.resample.Interval;

/** The numbers behind the leading table: coefficients, tests, rates, intercepts and the model's fit. */
record Details(Fitted fitted, GoodnessOfFit goodness) {
    static Details of(Fitted fitted) {
        return new Details(
                fitted,
                fitted.plan().outcome().isCount()
                        ? GoodnessOfFit.ofRecords(fitted.fit())
                        : GoodnessOfFit.ofPatterns(fitted.fit()));
    }

    void publish() {
        Plan plan = fitted.plan();
        AnalysisRun analysis = plan.analysis();
        String logs = plan.scale().isRatio() ? " The coefficient is the log of the ratio." : "";
        analysis.detailTable(
                "coefficients",
                Text.of("The model’s coefficients, with Wald’s test of each.{}", logs),
                coefficients("", fitted.adjusted()));
        analysis.detailTable(
                "crude-coefficients",
                Text.of("The coefficients of each predictor by itself, on the same cases.{}", logs),
                coefficients("crude-", fitted.crude()));
        Listing.Builder tests = Listing.builder(
                List.of("Term"), Quantities.columns(Quantities.test(""), crude(Quantities.test("crude-"))));
        for (int t = 0; t < plan.terms().size(); t++) {
            Term term = plan.terms().get(t);
            tests.add(
                    Listing.Key.of("", term.name()),
                    List.of(Text.plain(term.label())),
                    Quantities.line(
                            Quantities.values(fitted.adjusted().get(t).test()),
                            Quantities.values(fitted.crude().get(t).test())));
        }
        analysis.detailTable(
                "tests",
                Text.of(
                        "{} tests of each term, in the model and by itself.",
                        fitted.fit().hasLikelihood() ? "Likelihood-ratio" : "Wald’s"),
                List.of(tests.build()));
        if (plan.outcome().form() == Outcome.Form.RATE) {
            rates();
        }
        if (!plan.isMatched()) {
            intercepts();
        }
        fit();
    }

    private static List<Quantity> crude(List<Quantity> quantities) {
        return quantities.stream()
                .map(each -> new Quantity(each.name(), Text.of("Crude: {}", each.label()), each.format()))
                .toList();
    }

    private List<Listing> coefficients(String prefix, List<Effects> all) {
        Plan plan = fitted.plan();
        Scale scale = plan.scale();
        List<Quantity> shown = Quantities.withLimits(prefix + Option.word(scale), scale.label());
        // A difference is its own coefficient.
        int skipped = scale.isRatio() ? 0 : 1;
        List<Listing> sheets = new ArrayList<>();
        for (int side = 0; side < plan.outcome().sides(); side++) {
            Listing.Builder listing = Listing.builder(
                    List.of("Term", "Level"),
                    Quantities.columns(
                            scale.coefficient(prefix, "Coefficient"),
                            List.of(Quantity.of(prefix + "wald-p", "*p*", Format.PROBABILITY)),
                            shown.subList(skipped, shown.size())));
            for (Effects effects : all) {
                List<Term.Line> lines = effects.term().lines();
                for (int l = 0; l < lines.size(); l++) {
                    Interval own = effects.at(side, l);
                    if (!Double.isNaN(own.value())) {
                        Interval ratio = scale.shown(own);
                        listing.add(
                                effects.term().key(plan.outcome().group(side), lines.get(l)),
                                effects.term().stubs(lines.get(l)),
                                Quantities.line(
                                        new double[] {own.value(), own.se(), waldP(own)},
                                        scale.isRatio() ? new double[] {ratio.value()} : new double[0],
                                        new double[] {ratio.lower(), ratio.upper()}));
                    }
                }
            }
            sheets.add(listing.build(plan.outcome().panel(side)));
        }
        return sheets;
    }

    private double waldP(Interval coefficient) {
        return Distributions.twoTails(
                coefficient.value() / coefficient.se(),
                fitted.plan().regressor().sampling().df());
    }

    /** The observed rate at each level, with exact limits where the events are independent. */
    private void rates() {
        Plan plan = fitted.plan();
        Listing.Builder listing = Listing.builder(
                List.of("Predictor", "Level"),
                Quantities.columns(
                        Quantities.withLimits("rate", "Rate"),
                        Quantities.withLimits("exact-rate-ratio", "Crude ratio")));
        boolean exact = fitted.fit().hasLikelihood();
        for (Term term : plan.terms()) {
            Tally tally = term.first().tally();
            int base = term.first().reference();
            for (Term.Line line : term.isMain() && term.hasLevels() ? term.lines() : List.<Term.Line>of()) {
                int level = line.level(term.first().predictor());
                double events = tally.events()[level][0];
                Interval rate = exact
                        ? ExactRates.rate(events, tally.sizes()[level] / Outcome.PER, plan.level())
                        : Interval.bare(Outcome.PER * tally.mean(level, 0));
                Interval ratio = exact && !line.reference()
                        ? ExactRates.ratio(
                                events,
                                tally.sizes()[level],
                                tally.events()[base][0],
                                tally.sizes()[base],
                                plan.level())
                        : Effects.UNKNOWN;
                listing.add(
                        term.key("", line),
                        term.stubs(line),
                        Quantities.line(Quantities.limits(rate), Quantities.limits(ratio)));
            }
        }
        plan.analysis()
                .detailTable(
                        "rates",
                        Text.of(
                                "Observed rates per 1,000 {}{}.",
                                plan.outcome().unit(),
                                exact ? ", with exact " + plan.levelText() + " intervals" : ""),
                        List.of(listing.build()));
    }

    private void intercepts() {
        Plan plan = fitted.plan();
        Outcome outcome = plan.outcome();
        CaseFit fit = fitted.fit();
        boolean cuts = outcome.form() == Outcome.Form.ORDINAL;
        Listing.Builder listing = Listing.builder(
                List.of(outcome.label()),
                Quantities.withInterval(cuts ? "cut" : "intercept", cuts ? "Cut" : "Intercept"));
        for (int k = 0; k < plan.regressor().family().equations(); k++) {
            Interval own = plan.interval(fit, fit.equations().coefficient(Effect.INTERCEPT, unused -> 0, k));
            String row = cuts ? outcome.levels().get(k) + "|" + outcome.levels().get(k + 1) : "";
            listing.add(
                    Listing.Key.of(outcome.group(k), row),
                    List.of(Text.plain(
                            cuts
                                    ? row
                                    : outcome.levels().isEmpty()
                                            ? "All"
                                            : outcome.levels().get(outcome.counted(k)))),
                    Quantities.values(cuts ? new Interval(-own.value(), own.se(), -own.upper(), -own.lower()) : own));
        }
        plan.analysis()
                .detailTable(
                        "intercepts",
                        Text.of(
                                "{} at the reference levels, and where each measurement is zero.",
                                cuts ? "The log odds of lying below each cut" : "The linear predictor"),
                        List.of(listing.build()));
    }

    /** Returns a fit's log-likelihood, or NaN where that is not the cases' own. */
    double logLikelihood(double deviance) {
        return fitted.fit().hasLikelihood() ? goodness.constant() - deviance / 2 : Double.NaN;
    }

    /** Returns Pearson's statistic for each degree of freedom, where the records are counts. */
    double dispersion() {
        return goodness.df() > 0 ? goodness.x2() / goodness.df() : Double.NaN;
    }

    private void fit() {
        Plan plan = fitted.plan();
        CaseFit fit = fitted.fit();
        int rank = fit.model().identification().rank();
        double own = logLikelihood(fit.deviance());
        double base = logLikelihood(fit.model().nullDeviance());
        boolean counts = plan.outcome().isCount();
        // A working likelihood has no deviance to judge by.
        double known = fit.hasLikelihood() ? 1 : Double.NaN;
        List<Quantity> quantities = List.of(
                Quantity.of("n", counts ? "Records" : "Cases", Format.COUNT),
                Quantity.of("incomplete", "Incomplete", Format.COUNT),
                Quantity.of("sets", "Matched sets", Format.COUNT),
                Quantity.of("patterns", "Patterns", Format.COUNT),
                Quantity.of("parameters", "Coefficients", Format.COUNT),
                Quantity.of("log-likelihood", "Log-likelihood", Format.STATISTIC),
                Quantity.of("null-log-likelihood", "Without predictors", Format.STATISTIC),
                Quantity.of("aic", "AIC", Format.STATISTIC),
                Quantity.of("mcfadden", "McFadden’s *R*^{2}", Format.ESTIMATE),
                Quantities.G2,
                Quantities.X2,
                Quantity.of("residual-df", "df", Format.COUNT),
                Quantity.of("dispersion", "Dispersion", Format.ESTIMATE));
        double[] values = {
            plan.cases(),
            plan.incomplete(),
            plan.isMatched() ? plan.sets() : Double.NaN,
            counts ? Double.NaN : goodness.groups(),
            rank,
            own,
            base,
            2 * (rank - own),
            counts ? Double.NaN : 1 - own / base,
            known * goodness.g2(),
            known * goodness.x2(),
            known * goodness.df(),
            known * dispersion()
        };
        for (int[] range : new int[][] {{0, 5}, {5, values.length}}) {
            Listing.Builder listing = Listing.builder(List.of("Outcome"), quantities.subList(range[0], range[1]));
            double[] part = IntStream.range(range[0], range[1])
                    .mapToDouble(at -> values[at])
                    .toArray();
            if (Double.isFinite(part[0])) {
                listing.add(
                        Listing.Key.of("", ""),
                        List.of(Text.plain(plan.outcome().label())),
                        part);
            }
            plan.analysis()
                    .detailTable(
                            range[0] == 0 ? "size" : "fit",
                            Text.of(range[0] == 0 ? "The size of the model and of its data." : "The model’s fit."),
                            List.of(listing.build()));
        }
    }
}
