package org.oddsmith.method.regression;

import java.util.List;
import org.oddsmith.method.common.Quantities;
import org.oddsmith.method.regression.plan.Plan;
import org.oddsmith.method.regression.plan.Term;
import org.oddsmith.method.regression.plan.Variable;
import org.oddsmith.result.Listing;
import org.oddsmith.result.Text;
import org.oddsmith.result.claim.Phrase;
import org.oddsmith.stats.linear.Matrices;
import org.oddsmith.stats.regression.CaseFit;
import org.oddsmith.stats.regression.Effect;
import org.oddsmith.stats.resample.Interval;

/** The weights of a diagonal reference term, and the levels of those who stayed in their class. */
final class Diagonals {
    private Diagonals() {}

    /** Returns the weight of each of the two variables. They add up to 1. */
    static List<Interval> weights(Fitted fitted, Term term) {
        Interval first =
                fitted.plan().interval(fitted.fit(), fitted.fit().equations().firstWeight(term.effect()));
        return List.of(first, new Interval(1 - first.value(), first.se(), 1 - first.upper(), 1 - first.lower()));
    }

    static void publish(Fitted fitted) {
        Plan plan = fitted.plan();
        CaseFit fit = fitted.fit();
        Listing.Builder weights = Listing.builder(List.of("Variable"), Quantities.withInterval("weight", "Weight"));
        Listing.Builder levels =
                Listing.builder(List.of("Term", "Level"), Quantities.withInterval("diagonal", "Estimate"));
        for (Term term : plan.terms().stream().filter(Term::diagonal).toList()) {
            List<Interval> both = weights(fitted, term);
            for (int side = 0; side < 2; side++) {
                Variable own = term.variables().get(side);
                weights.add(
                        new Listing.Key("", own.name(), term.name()),
                        List.of(Text.plain(own.label())),
                        Quantities.values(both.get(side)));
            }
            if (both.get(0).value() < 0 || both.get(0).value() > 1) {
                plan.analysis().caution(Phrase.of("regression.weight-outside").with("term", term.words()));
            }
            for (Term.Line line :
                    plan.isMatched() || plan.outcome().hasLevels() ? List.<Term.Line>of() : term.lines()) {
                double[] sum = term.weights(fit, line, 0);
                Matrices.addScaled(sum, 1, fit.equations().coefficient(Effect.INTERCEPT, unused -> 0, 0));
                levels.add(term.key("", line), term.stubs(line), Quantities.values(plan.interval(fit, sum)));
            }
        }
        plan.analysis()
                .leadingTable(
                        "weights",
                        Text.of("The weights of the diagonal reference model, with {} intervals.", plan.levelText()),
                        List.of(weights.build()));
        plan.analysis()
                .detailTable(
                        "diagonal",
                        Text.of(
                                "The linear predictor of those who have one level of both, at the reference of any other predictor."),
                        List.of(levels.build()));
    }
}
