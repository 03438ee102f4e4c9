package org.oddsmith.method.regression;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.oddsmith.method.common.AnalysisRun;
import org.oddsmith.method.common.words.Phrases;
import org.oddsmith.method.common.words.Verdicts;
import org.oddsmith.method.regression.plan.Keys;
import org.oddsmith.method.regression.plan.Outcome;
import org.oddsmith.method.regression.plan.Plan;
import org.oddsmith.method.regression.plan.Term;
import org.oddsmith.method.regression.plan.Variable;
import org.oddsmith.result.claim.Name;
import org.oddsmith.result.claim.Phrase;
import org.oddsmith.result.claim.Words;
import org.oddsmith.stats.regression.CaseFit;
import org.oddsmith.stats.regression.GoodnessOfFit;
import org.oddsmith.table.cases.Cases;
import org.oddsmith.table.cases.Column;

/** What a reader must know before trusting a regression. */
final class Cautions {
    private static final double MOST_INCOMPLETE = 0.1;
    private static final double MOST_INFLATION = 10;
    private static final double MOST_DISPERSION = 1.5;
    private static final double FEWEST_DESIGN_DF = 12;
    private static final double FEWEST_RECORDS_OF_CODES = 20;
    private static final double LARGEST_CODE = 9;

    private Cautions() {}

    static void add(Details details) {
        Fitted fitted = details.fitted();
        Plan plan = fitted.plan();
        AnalysisRun analysis = plan.analysis();
        CaseFit fit = fitted.fit();
        if (fit.isPenalized()) {
            analysis.caution(Phrase.of("regression.separation")
                    .with("terms", names(plan.terms(), term -> fit.separates(term.effect())))
                    .with("all", fit.profilesAll() || analysis.get(Keys.INTERVAL) == Keys.Limits.PROFILE)
                    .with("survey", plan.isSurvey()));
        }
        collinear(fitted);
        List<Words> wild = fitted.adjusted().stream()
                .filter(effects ->
                        effects.coefficients().stream().flatMap(List::stream).anyMatch(plan.scale()::isWild))
                .map(effects -> effects.term().words())
                .toList();
        if (!wild.isEmpty()) {
            analysis.caution(Phrase.of("regression.wild").with("terms", wild));
        }
        fewEvents(fitted);
        incomplete(plan);
        for (Term term : plan.terms()) {
            Variable own = term.first();
            if (term.isMain() && own.isFactor() && own.wanted() >= 0 && own.wanted() != own.reference()) {
                analysis.caution(Phrase.of("regression.empty-reference")
                        .with("wanted", own.is(own.wanted()))
                        .with("level", own.levels().get(own.reference())));
            }
        }
        List<Name> uniform = plan.terms().stream()
                .flatMap(term -> Effects.withoutError(plan, term).stream().map(term.first()::is))
                .toList();
        if (!uniform.isEmpty()) {
            analysis.caution(Phrase.of("regression.uniform").with("groups", uniform));
        }
        double df = plan.regressor().sampling().df();
        if (df < Math.max(FEWEST_DESIGN_DF, fit.model().identification().rank())) {
            analysis.caution(Phrase.of("regression.few-clusters")
                    .with("df", Math.round(df))
                    .with("count", fit.model().identification().rank()));
        }
        overdispersion(details);
        codesAsCounts(plan);
        if (plan.outcome().isCount()
                && plan.outcome()
                                .responses()
                                .sum(row -> Math.abs(events(plan, row) - Math.rint(events(plan, row))) > 1e-6 ? 1 : 0)
                        > 0) {
            analysis.caution(Phrase.of("regression.fractions")
                    .with("outcome", plan.outcome().name()));
        }
    }

    private static List<Words> names(List<Term> terms, Predicate<Term> test) {
        return terms.stream().filter(test).map(Term::words).toList();
    }

    private static void collinear(Fitted fitted) {
        Plan plan = fitted.plan();
        if (!fitted.redundant().isEmpty()) {
            plan.analysis()
                    .caution(Phrase.of("regression.redundant")
                            .with("terms", names(fitted.redundant(), term -> true))
                            .with("count", fitted.redundant().size())
                            .with("matched", plan.isMatched()));
        }
        List<Term> undecided = fitted.adjusted().stream()
                .filter(Effects::hasGaps)
                .map(Effects::term)
                .toList();
        if (!undecided.isEmpty()) {
            plan.analysis()
                    .caution(Phrase.of("regression.undecided")
                            .with("terms", names(undecided, term -> true))
                            .with("matched", plan.isMatched()));
        }
        // An interaction is bound to go with its own parts.
        List<Words> inflated = names(
                plan.terms(),
                term -> term.isMain()
                        && !undecided.contains(term)
                        && plan.around(term).isEmpty()
                        && fitted.fit().model().identification().inflation(term.effect()) > MOST_INFLATION);
        if (!inflated.isEmpty()) {
            plan.analysis()
                    .caution(Phrase.of("regression.inflated")
                            .with("terms", inflated)
                            .with("count", inflated.size()));
        }
    }

    private static void fewEvents(Fitted fitted) {
        Plan plan = fitted.plan();
        if (fitted.hasFewEvents()) {
            plan.analysis()
                    .caution(Phrase.of("regression.few-events")
                            .with("form", plan.outcome().form())
                            .with("events", new Words.Count(fitted.rarest()))
                            .with("count", fitted.slopes()));
        }
    }

    private static void incomplete(Plan plan) {
        Cases cases = plan.outcome().responses().cases();
        if (plan.incomplete() > MOST_INCOMPLETE * cases.total()) {
            Column worst = Plan.columns(plan.analysis().options(), cases).stream()
                    .max(Comparator.comparingDouble(column -> missing(cases, column)))
                    .orElseThrow();
            plan.analysis()
                    .caution(Phrase.of("regression.incomplete")
                            .with("grouped", plan.outcome().isCount())
                            .with("count", new Words.Count(plan.incomplete()))
                            .with("all", Phrases.count(cases.total()))
                            .with("share", Phrases.share(plan.incomplete() / cases.total()))
                            .with("variable", worst.label())
                            .with("most", Phrases.count(missing(cases, worst))));
        }
    }

    private static double missing(Cases cases, Column column) {
        return IntStream.range(0, cases.rows())
                .filter(column::isMissing)
                .mapToDouble(cases::count)
                .sum();
    }

    /** A record that can have only one event cannot vary too much, whatever Pearson's statistic says. */
    private static void overdispersion(Details details) {
        Plan plan = details.fitted().plan();
        GoodnessOfFit goodness = details.goodness();
        if (plan.outcome().isCount()
                && details.fitted().fit().hasLikelihood()
                && details.dispersion() > MOST_DISPERSION
                && Verdicts.rejects(goodness.x2(), goodness.df())
                && plan.outcome().responses().sum(row -> Math.max(0, events(plan, row) - 1.5)) > 0) {
            plan.analysis()
                    .caution(Phrase.of("regression.overdispersed")
                            .with("dispersion", Phrases.number(details.dispersion())));
        }
    }

    /** A status of 1 for alive and 2 for dead would pass for one death and two. */
    private static void codesAsCounts(Plan plan) {
        Outcome outcome = plan.outcome();
        if (outcome.form() == Outcome.Form.RATE
                && outcome.levels().isEmpty()
                && plan.cases() >= FEWEST_RECORDS_OF_CODES
                && outcome.responses()
                                .sum(row -> events(plan, row) < 0.5 || events(plan, row) > LARGEST_CODE + 0.5 ? 1 : 0)
                        == 0
                && plan.whole().events()[0][0] > plan.cases() + 0.5) {
            plan.analysis().caution(Phrase.of("regression.codes").with("outcome", outcome.name()));
        }
    }

    private static double events(Plan plan, int row) {
        return plan.outcome().responses().outcome().applyAsDouble(row)
                * plan.outcome().responses().size().applyAsDouble(row);
    }
}
