package org.oddsmith.method.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.oddsmith.method.common.Quantities;
import org.oddsmith.method.common.words.Verdicts;
import org.oddsmith.method.regression.plan.Plan;
import org.oddsmith.method.regression.plan.Term;
import org.oddsmith.result.Listing;
import org.oddsmith.result.Text;
import org.oddsmith.result.claim.Phrase;
import org.oddsmith.result.claim.Words;
import org.oddsmith.stats.Significance;
import org.oddsmith.stats.linear.Matrices;
import org.oddsmith.stats.regression.CaseFit;
import org.oddsmith.stats.regression.CaseModel;

/** Tests of proportional odds: a predictor, and then all of them, may have another slope at each cut. */
record ParallelOdds(Fitted fitted, List<Term> testable, List<Significance> tests) {
    static ParallelOdds of(Fitted fitted) {
        Plan plan = fitted.plan();
        List<Term> testable = plan.terms().stream()
                .filter(term -> term.isMain() && plan.around(term).isEmpty() && isFilled(term))
                .toList();
        return new ParallelOdds(
                fitted,
                testable,
                testable.stream().map(term -> test(fitted, List.of(term))).toList());
    }

    boolean holds() {
        return tests.stream().noneMatch(this::fails);
    }

    private boolean fails(Significance test) {
        return Verdicts.rejects(test.p() * testable.size());
    }

    void publish() {
        Plan plan = fitted.plan();
        Listing.Builder listing = Listing.builder(List.of("Predictor"), Quantities.test("parallel-"));
        List<Words> failing = new ArrayList<>();
        List<Words> untested = new ArrayList<>();
        for (Term term : plan.terms()) {
            Significance test = testable.contains(term) ? tests.get(testable.indexOf(term)) : Significance.NONE;
            if (!test.isKnown()) {
                untested.add(term.words());
                continue;
            }
            listing.add(Listing.Key.of("", term.name()), List.of(Text.plain(term.label())), Quantities.values(test));
            if (fails(test)) {
                failing.add(term.words());
            }
        }
        Significance overall = untested.isEmpty() ? test(fitted, testable) : Significance.NONE;
        if (overall.isKnown()) {
            List<Text> stubs = List.of(Text.of("All together"));
            Listing.Builder together = Listing.builder(List.of("Predictors"), Quantities.test("all-parallel-"));
            together.add(Listing.Key.of("", ""), stubs, Quantities.values(overall));
            plan.analysis()
                    .detailTable(
                            "all-parallel",
                            Text.of("The test of proportional odds for the whole model."),
                            List.of(together.build()));
        }
        plan.analysis()
                .detailTable(
                        "parallel",
                        Text.of(
                                "{} tests that each predictor has one odds ratio at every cut of the outcome.",
                                fitted.fit().hasLikelihood() ? "Likelihood-ratio" : "Wald’s"),
                        List.of(listing.build()));
        if (!failing.isEmpty()) {
            plan.analysis()
                    .caution(Phrase.of("regression.not-parallel")
                            .with("terms", failing)
                            .with("outcome", plan.outcome().name()));
        }
        if (!untested.isEmpty()) {
            plan.analysis().aside(Phrase.of("regression.parallel-untested").with("terms", untested));
        }
        if (untested.size() < plan.terms().size()) {
            plan.analysis().used(Phrase.of("regression.used-parallel").with("all", untested.isEmpty()));
        }
    }

    /** Where a level lacks an outcome, its cuts would cross, and the likelihood would be of no distribution. */
    private static boolean isFilled(Term term) {
        return term.first().present().stream()
                .allMatch(level ->
                        Arrays.stream(term.first().tally().events()[level]).allMatch(count -> count > 0));
    }

    private static Significance test(Fitted fitted, List<Term> freed) {
        Plan plan = fitted.plan();
        int cuts = plan.regressor().family().equations();
        if (plan.size(plan.terms()) + (cuts - 1) * (plan.size(freed) - cuts) > Plan.MOST_COEFFICIENTS) {
            return Significance.NONE;
        }
        CaseModel model = plan.regressor().model(Term.effects(plan.terms()), Term.effects(freed));
        if (fitted.fit().hasLikelihood()) {
            return Significance.chiSquared(
                    Math.max(0, fitted.fit().deviance() - model.leastDeviance()),
                    model.identification().rank()
                            - fitted.fit().model().identification().rank());
        }
        CaseFit fit = model.fit();
        List<double[]> gaps = new ArrayList<>();
        for (Term term : freed) {
            for (Term.Line line : term.lines()) {
                for (int cut = 1; cut < cuts && !line.reference(); cut++) {
                    double[] gap = term.weights(fit, line, cut);
                    Matrices.addScaled(gap, -1, term.weights(fit, line, 0));
                    gaps.add(gap);
                }
            }
        }
        return fit.wald(gaps.toArray(double[][]::new));
    }
}
