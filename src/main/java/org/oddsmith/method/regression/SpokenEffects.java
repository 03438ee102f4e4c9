package org.oddsmith.method.regression;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.oddsmith.method.common.words.Phrases;
import org.oddsmith.method.regression.plan.Plan;
import org.oddsmith.method.regression.plan.Term;
import org.oddsmith.result.claim.Estimate;
import org.oddsmith.result.claim.Phrase;
import org.oddsmith.result.claim.Words;
import org.oddsmith.stats.Significance;
import org.oddsmith.stats.resample.Interval;

/** Chooses the coefficient by which a finding speaks of a term, and words it. */
final class SpokenEffects {
    static final int MOST_NAMED = 6;

    private final Fitted fitted;
    private final Plan plan;
    private final Sentences sentences;
    private final List<Trends.Bend> bends;

    /** One coefficient of a term. */
    record Choice(int side, int line) {
        int level(Effects effects) {
            return effects.term().lines().get(line).level(effects.term().first().predictor());
        }
    }

    SpokenEffects(Fitted fitted, List<Trends.Bend> bends) {
        this.fitted = fitted;
        this.bends = bends;
        plan = fitted.plan();
        sentences = new Sentences(plan);
    }

    /** Chooses the far end of an ordered variable, and otherwise the level that differs most clearly from the reference. */
    Optional<Choice> choose(Effects effects) {
        List<Term.Line> lines = effects.term().lines();
        int reference = IntStream.range(0, lines.size())
                .filter(line -> lines.get(line).reference())
                .findFirst()
                .orElse(0);
        List<Choice> all = IntStream.range(0, plan.outcome().sides())
                .boxed()
                .flatMap(side -> IntStream.range(0, lines.size()).mapToObj(line -> new Choice(side, line)))
                .filter(choice -> isSpeakable(effects.at(choice.side, choice.line)))
                .toList();
        Comparator<Choice> clarity = Comparator.<Choice, Boolean>comparing(
                        choice -> effects.at(choice.side, choice.line).excludesZero())
                .thenComparingInt(choice -> effects.term().first().isOrdered() ? Math.abs(choice.line - reference) : 0)
                .thenComparingDouble(
                        choice -> Math.abs(effects.at(choice.side, choice.line).value()
                                / effects.at(choice.side, choice.line).se()));
        return all.stream().max(clarity);
    }

    boolean isSpeakable(Interval coefficient) {
        return coefficient.se() > 0 && !plan.scale().isWild(coefficient);
    }

    Words bend(Term term) {
        return bends.stream()
                .filter(bend -> bend.term().equals(term) && bend.isClear())
                .filter(bend -> isSpeakable(bend.below()) && isSpeakable(bend.above()))
                .<Words>map(sentences::bend)
                .findFirst()
                .orElse(Words.NONE);
    }

    /** Returns the coefficient to speak of, where a term is one variable and that coefficient is clear of no effect. */
    Optional<Choice> telling(Effects effects) {
        return choose(effects)
                .filter(best -> effects.term().isMain()
                        && effects.at(best.side, best.line).excludesZero());
    }

    Phrase describe(Effects effects) {
        Term term = effects.term();
        Significance test = effects.test();
        List<Interval> weights = term.diagonal() ? Diagonals.weights(fitted, term) : List.of();
        if (!weights.isEmpty() && weights.get(0).hasLimits() && weights.stream().allMatch(each -> each.value() >= 0)) {
            return Phrase.of("regression.weights")
                    .with("outcome", plan.outcome().name())
                    .with("first", term.first().words())
                    .with("second", term.variables().get(1).words())
                    .with("weight", weight(weights.get(0)))
                    .with("other", weight(weights.get(1)));
        }
        Optional<Choice> choice = telling(effects);
        if (term.isMain()
                && !term.hasLevels()
                && plan.outcome().sides() == 1
                && plan.scale().isWild(effects.at(0, 0))) {
            return sentences.direction(term.first(), effects.at(0, 0).value() > 0, Phrases.p(test.p()));
        }
        if (choice.isEmpty()) {
            return Phrase.of("regression.depends")
                    .with("outcome", plan.outcome().name())
                    .with("term", term.words())
                    .with("p", Phrases.p(test.p()));
        }
        Choice best = choice.get();
        return Phrase.of("regression.shaped")
                .with(
                        "effect",
                        sentences.effect(
                                term.first(), best.level(effects), best.side, effects.at(best.side, best.line)))
                .with("bend", bend(term));
    }

    private Estimate weight(Interval weight) {
        return new Estimate(Estimate.Measure.COEFFICIENT, weight.value(), weight.lower(), weight.upper(), plan.level());
    }
}
