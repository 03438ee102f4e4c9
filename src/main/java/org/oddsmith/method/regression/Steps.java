package org.oddsmith.method.regression;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.oddsmith.method.common.Quantities;
import org.oddsmith.method.regression.plan.Plan;
import org.oddsmith.method.regression.plan.Scale;
import org.oddsmith.method.regression.plan.Term;
import org.oddsmith.result.Composed;
import org.oddsmith.result.Entry;
import org.oddsmith.result.Format;
import org.oddsmith.result.Listing;
import org.oddsmith.result.Quantity;
import org.oddsmith.result.Text;
import org.oddsmith.result.claim.Phrase;
import org.oddsmith.stats.Significance;
import org.oddsmith.stats.regression.CaseFit;

/** Nested models side by side, all on the cases of the largest. */
final class Steps {
    private static final Quantity LOG_LIKELIHOOD =
            Quantity.of("step-log-likelihood", "Log-likelihood", Format.STATISTIC);
    private static final Quantity AIC = Quantity.of("step-aic", "AIC", Format.STATISTIC);
    private static final Quantity P = Quantity.of("step-p", "*p*", Format.PROBABILITY);

    private record Step(List<Effects> effects, double logLikelihood, int rank, Significance added) {
        Optional<Effects> of(Term term) {
            return effects.stream().filter(each -> each.term().equals(term)).findFirst();
        }
    }

    private final Fitted fitted;
    private final Plan plan;
    private final List<Step> steps = new ArrayList<>();

    Steps(Details details) {
        fitted = details.fitted();
        plan = fitted.plan();
        List<Term> earlier = List.of();
        double deviance = fitted.fit().model().nullDeviance();
        for (List<Term> terms : plan.steps()) {
            if (terms.size() > earlier.size()) {
                CaseFit fit = terms.equals(plan.terms())
                        ? fitted.fit()
                        : plan.model(terms).fit();
                List<Term> added = new ArrayList<>(terms);
                added.removeAll(earlier);
                int rank = fit.model().identification().rank();
                steps.add(new Step(
                        terms.stream()
                                .map(term -> Effects.of(plan, fit, term, false))
                                .toList(),
                        details.logLikelihood(fit.deviance()),
                        rank,
                        fit.hasLikelihood()
                                ? Significance.chiSquared(
                                        Math.max(0, deviance - fit.deviance()),
                                        rank - fit.model().identification().rankWithout(Term.effects(added)))
                                : fit.wald(Term.effects(added))));
                earlier = terms;
                deviance = fit.deviance();
            }
        }
    }

    void publish() {
        if (steps.isEmpty()) {
            return;
        }
        plan.analysis()
                .leadingTable(
                        "steps",
                        Text.of("{} in nested models, with {} intervals.", LeadingTable.title(plan), plan.levelText()),
                        IntStream.range(0, plan.outcome().sides())
                                .mapToObj(this::sheet)
                                .toList());
        Listing.Builder tests = Listing.builder(List.of("Model"), Quantities.test("step-"));
        Listing.Builder coefficients =
                Listing.builder(List.of("Model", "Term", "Level"), plan.scale().coefficient("step-", "Coefficient"));
        for (int s = 0; s < steps.size(); s++) {
            tests.add(key(s), List.of(Text.plain(group(s, -1))), Quantities.values(steps.get(s).added));
            for (int side = 0; side < plan.outcome().sides(); side++) {
                for (Effects effects : steps.get(s).effects) {
                    List<Term.Line> lines = effects.term().lines();
                    for (int l = 0; l < lines.size(); l++) {
                        List<Text> stubs = new ArrayList<>(List.of(Text.plain(group(s, side))));
                        stubs.addAll(effects.term().stubs(lines.get(l)));
                        if (!lines.get(l).reference()) {
                            coefficients.add(
                                    effects.term().key(group(s, side), lines.get(l)),
                                    stubs,
                                    effects.at(side, l).value(),
                                    effects.at(side, l).se());
                        }
                    }
                }
            }
        }
        plan.analysis().detailTable("step-tests", Text.of("Tests of what each model adds."), List.of(tests.build()));
        plan.analysis()
                .detailTable(
                        "step-coefficients", Text.of("The coefficients of each model."), List.of(coefficients.build()));
    }

    private String group(int step, int side) {
        String level = side < 0 ? "" : plan.outcome().group(side);
        return (step + 1) + (level.isEmpty() ? "" : ":" + level);
    }

    private Listing.Key key(int step) {
        return Listing.Key.of(group(step, -1), "");
    }

    private List<Entry> across(IntFunction<Entry> ofStep) {
        return IntStream.range(0, steps.size()).mapToObj(ofStep).toList();
    }

    private Composed sheet(int side) {
        Composed.Builder table = Composed.builder(Text.EMPTY);
        IntStream.rangeClosed(1, steps.size()).forEach(number -> table.column(Text.of("Model {}", number)));
        for (Term term : plan.terms()) {
            if (term.hasLevels()) {
                table.heading(Text.plain(term.label()));
            }
            List<Term.Line> lines = term.lines();
            for (int l = 0; l < lines.size(); l++) {
                int at = l;
                Term.Line line = lines.get(l);
                List<Entry> entries = across(s -> steps.get(s)
                        .of(term)
                        .map(effects -> line.reference()
                                ? plan.scale().reference()
                                : plan.scale().entry(term.key(group(s, side), line), "step-", effects.at(side, at)))
                        .orElse(Entry.EMPTY));
                if (term.hasLevels()) {
                    table.level(Text.plain(line.label()), entries);
                } else {
                    table.heading(Text.plain(term.label()), entries);
                }
            }
        }
        if (side == plan.outcome().sides() - 1) {
            table.total(
                    Text.of("*p* for what is added"),
                    across(s -> Entry.of(key(s), P, steps.get(s).added.p())));
            if (fitted.fit().hasLikelihood()) {
                table.line(
                        LOG_LIKELIHOOD.label(),
                        across(s -> Entry.of(key(s), LOG_LIKELIHOOD, steps.get(s).logLikelihood)));
                table.line(
                        AIC.label(),
                        across(s -> Entry.of(key(s), AIC, 2 * (steps.get(s).rank - steps.get(s).logLikelihood))));
            }
            table.footnote(Phrase.of("regression.footnote-steps")
                    .with("likelihood", fitted.fit().hasLikelihood())
                    .with("odds", plan.scale() == Scale.ODDS_RATIO));
        }
        return table.build(plan.outcome().panel(side));
    }
}
