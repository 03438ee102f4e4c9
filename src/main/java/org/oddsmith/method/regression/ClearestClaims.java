package org.oddsmith.method.regression;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.oddsmith.method.common.words.Phrases;
import org.oddsmith.method.common.words.Verdicts;
import org.oddsmith.method.regression.plan.Plan;
import org.oddsmith.method.regression.plan.Term;
import org.oddsmith.result.claim.Claim;
import org.oddsmith.result.claim.Phrase;
import org.oddsmith.result.claim.Support;
import org.oddsmith.result.claim.Topic;
import org.oddsmith.result.claim.Words;
import org.oddsmith.stats.Significance;

/** At most three claims on the clearest effects, where no one variable is the exposure. */
final class ClearestClaims {
    static final int MOST_FURTHER = 3;

    private final Fitted fitted;
    private final Plan plan;
    private final Sentences sentences;
    private final SpokenEffects spoken;

    ClearestClaims(Fitted fitted, List<Trends.Bend> bends) {
        this.fitted = fitted;
        plan = fitted.plan();
        sentences = new Sentences(plan);
        spoken = new SpokenEffects(fitted, bends);
    }

    /** A term is clear if its test stays so when multiplied by the number of terms tested. */
    List<Claim> claims() {
        List<Effects> tested =
                fitted.adjusted().stream().filter(each -> each.test().isKnown()).toList();
        // With few events the likelihood ratio rejects too often.
        int allowance = tested.size() * (fitted.hasFewEvents() ? 2 : 1);
        List<Effects> clear = tested.stream()
                .filter(each -> Verdicts.rejects(each.test().p() * allowance))
                .sorted(Comparator.<Effects>comparingDouble(each -> each.test().p())
                        .thenComparingDouble(each -> -each.test().statistic()))
                .toList();
        if (tested.isEmpty()) {
            return List.of(Claim.of(Topic.ASSOCIATION, "regression.no-estimate")
                    .with("term", plan.terms().stream().map(Term::words).toList()));
        }
        if (clear.isEmpty()) {
            boolean many = tested.size() > SpokenEffects.MOST_NAMED
                    && tested.size() == plan.terms().size();
            Effects nearest = tested.stream()
                    .min(Comparator.comparingDouble(each -> each.test().p()))
                    .orElseThrow();
            Significance together = fitted.wholeTest();
            if (tested.size() > 1 && Verdicts.rejects(together.p() * allowance)) {
                return List.of(Claim.of(Topic.ASSOCIATION, "regression.together")
                        .given(Support.untested(true))
                        .with("outcome", plan.outcome().name())
                        .with("p", Phrases.p(together.p())));
            }
            return List.of(Claim.of(Topic.NO_EVIDENCE, "regression.none-clear")
                    .given(Support.untested(false))
                    .with("outcome", plan.outcome().name())
                    .with(
                            "terms",
                            many
                                    ? List.of()
                                    : tested.stream()
                                            .map(each -> each.term().words())
                                            .toList())
                    .with("adjusted", fitted.isAdjusted())
                    .with("count", tested.size())
                    .with(
                            "nearest",
                            Words.when(
                                    Verdicts.rejects(nearest.test()),
                                    nearest.term().words()))
                    .with("p", Phrases.p(nearest.test().p())));
        }
        Effects first = clear.get(0);
        List<Claim> claims = new ArrayList<>();
        spoken.telling(first)
                .filter(choice -> first.term().first().isFactor())
                .ifPresent(choice ->
                        claims.add(sentences.observed(first.term().first(), choice.level(first), choice.side())));
        claims.add(Claim.of(Topic.PATTERN, "regression.clearest")
                .given(Support.untested(true))
                .with("matched", plan.isMatched())
                .with("adjusted", fitted.isAdjusted())
                .with("effect", spoken.describe(first)));
        List<Effects> next = clear.stream().skip(1).limit(MOST_FURTHER).toList();
        List<Effects> weaker = tested.stream()
                .filter(each -> !clear.contains(each) && Verdicts.rejects(each.test()))
                .limit(MOST_FURTHER - next.size())
                .toList();
        if (next.size() + weaker.size() > 0) {
            claims.add(Claim.of(Topic.FURTHER, "regression.further")
                    .with("effects", inTurn(next))
                    .with("weaker", inTurn(weaker))
                    .with(
                            "others",
                            clear.stream()
                                    .skip(1L + next.size())
                                    .map(each -> each.term().words())
                                    .toList()));
        }
        return claims;
    }

    private Words inTurn(List<Effects> effects) {
        return effects.stream()
                .<Words>map(spoken::describe)
                .reduce((earlier, next) ->
                        Phrase.of("names.semicolons").with("earlier", earlier).with("next", next))
                .orElse(Words.NONE);
    }
}
