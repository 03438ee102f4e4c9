package org.oddsmith.method.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.oddsmith.method.regression.plan.Plan;
import org.oddsmith.method.regression.plan.Term;
import org.oddsmith.method.regression.plan.Variable;
import org.oddsmith.stats.Parallel;
import org.oddsmith.stats.Significance;
import org.oddsmith.stats.regression.CaseFit;
import org.oddsmith.stats.regression.CaseModel;
import org.oddsmith.stats.regression.Effect;
import org.oddsmith.stats.regression.Identification;

/**
 * The whole model and the crude ones, on the same cases.
 *
 * @param plan less the redundant terms
 * @param redundant the terms that were left out, since they say nothing that the others do not
 * @param crude in the order of the terms, as is {@code adjusted}
 */
record Fitted(Plan plan, CaseFit fit, List<Term> redundant, List<Effects> crude, List<Effects> adjusted) {
    private static final double FEWEST_EVENTS_EACH = 5;

    static Fitted of(Plan asked) {
        CaseModel whole = asked.model(asked.terms());
        List<Term> redundant = redundant(asked, whole.identification());
        Plan plan = asked.without(redundant);
        if (whole.identification().rank() == whole.identification().rankWithout(Term.effects(asked.terms()))) {
            throw asked.analysis()
                    .refusal(
                            "No predictor varies "
                                    + (asked.isMatched() ? "within a matched set." : "among the complete cases."),
                            asked.isMatched()
                                    ? "The effect of what the sets were matched on cannot be estimated. Name another predictor."
                                    : "Check what 'where' and 'missing' leave, or name another predictor.");
        }
        CaseFit fit = (redundant.isEmpty() ? whole : plan.model(plan.terms())).fit();
        List<Effects> adjusted = plan.terms().stream()
                .map(term -> Effects.of(plan, fit, term, plan.around(term).isEmpty()))
                .toList();
        return new Fitted(plan, fit, redundant, plan.terms().size() == 1 ? adjusted : crude(plan), adjusted);
    }

    private static List<Effects> crude(Plan plan) {
        List<Term> terms = plan.terms();
        List<Optional<CaseFit>> fits = Parallel.map(
                terms.size(),
                t -> Optional.of(terms.get(t))
                        .filter(term -> !term.isInteraction())
                        .map(term -> plan.model(List.of(term)).fit()));
        return IntStream.range(0, terms.size())
                .mapToObj(t -> fits.get(t)
                        .map(fit -> Effects.of(plan, fit, terms.get(t), true))
                        .orElseGet(() -> Effects.none(plan, terms.get(t))))
                .toList();
    }

    /**
     * Finds them from the last term back. One that only repeats the exposure stays, since to drop it would pass a crude
     * effect off as adjusted.
     */
    private static List<Term> redundant(Plan plan, Identification identification) {
        List<Term> redundant = new ArrayList<>();
        for (int t = plan.terms().size() - 1; t >= 0; t--) {
            Term term = plan.terms().get(t);
            List<Term> aside = plan.exposure().stream()
                    .flatMap(exposure -> Stream.concat(Stream.of(exposure), plan.around(exposure).stream()))
                    .filter(other -> !term.isInteraction())
                    .toList();
            List<Effect> gone = Term.effects(
                    Stream.concat(aside.stream(), redundant.stream()).toList());
            if (!aside.contains(term)
                    && redundant.containsAll(plan.around(term))
                    && identification.rankWithout(gone)
                            == identification.rankWithout(Stream.concat(gone.stream(), Stream.of(term.effect()))
                                    .toList())) {
                redundant.add(0, term);
            }
        }
        return redundant;
    }

    /** Returns the cases of the outcome that limits what can be estimated. */
    double rarest() {
        double[] events = plan.whole().events()[0];
        double all = plan.whole().sizes()[0];
        return switch (plan.outcome().form()) {
            case RATE -> events[0];
            case MULTINOMIAL -> Arrays.stream(events).min().orElseThrow();
            case ORDINAL -> all - Arrays.stream(events).max().orElseThrow();
            default -> Math.min(events[0], all - events[0]);
        };
    }

    /** Returns the coefficients of one equation, less its intercept. */
    int slopes() {
        Identification identification = fit.model().identification();
        return (identification.rank() - identification.rankWithout(Term.effects(plan.terms())))
                / plan.outcome().sides();
    }

    boolean hasFewEvents() {
        return rarest() < FEWEST_EVENTS_EACH * Math.max(2, slopes());
    }

    /** Tests that no predictor has any effect. */
    Significance wholeTest() {
        List<Effect> all = Term.effects(plan.terms());
        Identification identification = fit.model().identification();
        if (fit.hasLikelihood()) {
            return Significance.chiSquared(
                    Math.max(0, fit.model().nullDeviance() - fit.deviance()),
                    identification.rank() - identification.rankWithout(all));
        }
        Significance wald = fit.isPenalized() ? Significance.NONE : fit.wald(all);
        double df = plan.regressor().sampling().df();
        double left = df + 1 - wald.df();
        // With many coefficients to few clusters, only Korn and Graubard's F holds its level.
        return wald.denominatorDf() < left ? Significance.f(wald.statistic() * left / df, wald.df(), left) : wald;
    }

    boolean isAdjusted() {
        return plan.terms().size() > 1;
    }

    /** Returns the variables that a term's adjusted effect holds fixed. */
    List<Variable> heldFixed(Term term) {
        return plan.terms().stream()
                .flatMap(other -> other.variables().stream())
                .filter(each -> !term.variables().contains(each))
                .distinct()
                .toList();
    }
}
