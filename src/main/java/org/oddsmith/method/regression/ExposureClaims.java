package org.oddsmith.method.regression;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.oddsmith.method.common.StudyKind;
import org.oddsmith.method.common.words.Phrases;
import org.oddsmith.method.common.words.Verdicts;
import org.oddsmith.method.regression.SpokenEffects.Choice;
import org.oddsmith.method.regression.plan.Plan;
import org.oddsmith.method.regression.plan.Scale;
import org.oddsmith.method.regression.plan.Term;
import org.oddsmith.method.regression.plan.Variable;
import org.oddsmith.result.claim.Claim;
import org.oddsmith.result.claim.Name;
import org.oddsmith.result.claim.Phrase;
import org.oddsmith.result.claim.Support;
import org.oddsmith.result.claim.Topic;
import org.oddsmith.result.claim.Words;
import org.oddsmith.stats.regression.AveragePrediction;
import org.oddsmith.stats.resample.Interval;

/** At most three claims on the exposure: what was seen, what adjustment leaves of it, and one more. */
final class ExposureClaims {
    private final Fitted fitted;
    private final Plan plan;
    private final Sentences sentences;
    private final SpokenEffects spoken;
    private final boolean fitsShares;

    /** @param fitsShares false where the model is known to miss the shares of the outcome's levels */
    ExposureClaims(Fitted fitted, List<Trends.Bend> bends, boolean fitsShares) {
        this.fitsShares = fitsShares;
        this.fitted = fitted;
        plan = fitted.plan();
        sentences = new Sentences(plan);
        spoken = new SpokenEffects(fitted, bends);
    }

    List<Claim> claims(Margins margins, Subgroups subgroups) {
        Term term = plan.terms().get(0);
        Variable exposure = term.first();
        List<Term> around = plan.around(term);
        Effects crude = fitted.crude().get(0);
        Optional<Choice> ofAdjusted =
                around.isEmpty() ? spoken.choose(fitted.adjusted().get(0)) : Optional.empty();
        Optional<Choice> chosen = ofAdjusted.or(() -> spoken.choose(crude));
        if (chosen.isEmpty()) {
            return withoutFigure(term);
        }
        Choice choice = chosen.get();
        int level = choice.level(crude);
        List<Claim> claims = new ArrayList<>();
        if (exposure.isFactor()) {
            claims.add(sentences.observed(exposure, level, choice.side()));
        }
        Effects judged = ofAdjusted.isPresent() ? fitted.adjusted().get(0) : crude;
        Interval estimate = judged.at(choice.side(), choice.line());
        boolean several = judged.test().df() > 1 && judged.test().isKnown();
        // A likelihood ratio, or an F on fewer degrees of freedom, need not agree with the interval.
        boolean disputed =
                !several && judged.test().isKnown() && estimate.excludesZero() != Verdicts.rejects(judged.test());
        boolean clear = estimate.excludesZero() && (!judged.test().isKnown() || Verdicts.rejects(judged.test()));
        Interval before = crude.at(choice.side(), choice.line());
        boolean adjusted = fitted.isAdjusted() && ofAdjusted.isPresent();
        boolean both = adjusted && spoken.isSpeakable(before);
        claims.add(Claim.of(Topic.CONFOUNDING, "regression.exposure")
                .holdingFixed(adjusted ? held(term) : List.of())
                .estimating(plan.scale().spoken(estimate, plan.level()))
                .given(new Support(
                        clear,
                        judged.test().p(),
                        Words.when(several || disputed, Phrases.p(judged.test().p()))))
                .with("disputed", disputed)
                .with("matched", plan.isMatched())
                .with("both", both)
                .with("first", sentences.effect(exposure, level, choice.side(), both ? before : estimate))
                .with("odds", plan.scale() == Scale.ODDS_RATIO)
                .with("amount", sentences.amount(estimate))
                .with("variable", exposure.words())
                .with("bend", spoken.bend(term))
                .with("further", Words.when(fitted.isAdjusted() && !adjusted, noAdjusted(term))));
        Optional<Claim> variation = variation(subgroups);
        variation
                .filter(claim -> claim.support() != null && claim.support().clear())
                .or(() -> clear && ofAdjusted.isPresent() ? otherOutcome(judged, choice) : Optional.empty())
                .or(() -> margins.of(exposure, choice.side())
                        .flatMap(all -> standardized(term, level, choice.side(), all)))
                .or(() -> variation)
                .ifPresent(claims::add);
        return claims;
    }

    /** An outcome of several levels may be moved towards one and away from another, and one ratio tells only half. */
    private Optional<Claim> otherOutcome(Effects effects, Choice told) {
        return IntStream.range(0, plan.outcome().sides())
                .filter(side -> side != told.side())
                .boxed()
                .filter(side -> spoken.isSpeakable(effects.at(side, told.line()))
                        && effects.at(side, told.line()).excludesZero())
                .max(Comparator.comparingDouble(
                        side -> Math.abs(effects.at(side, told.line()).value()
                                / effects.at(side, told.line()).se())))
                .map(side -> Claim.of(Topic.FURTHER, "regression.other-outcome")
                        .holdingFixed(fitted.isAdjusted() ? held(effects.term()) : List.of())
                        .with(
                                "effect",
                                sentences.effect(
                                        effects.term().first(),
                                        told.level(effects),
                                        side,
                                        effects.at(side, told.line()))));
    }

    /** Says what can be said where no ratio can be quoted with limits. */
    private List<Claim> withoutFigure(Term term) {
        Variable exposure = term.first();
        Effects effects = fitted.adjusted().get(0);
        List<Claim> claims = new ArrayList<>();
        exposure.present().stream()
                .filter(level -> level != exposure.reference())
                .findFirst()
                .ifPresent(level -> claims.add(sentences.observed(exposure, level, 0)));
        claims.add(
                Verdicts.rejects(effects.test())
                        ? Claim.of(Topic.CONFOUNDING, "regression.clearest")
                                .given(Support.untested(true))
                                .with("matched", plan.isMatched())
                                .with("adjusted", fitted.isAdjusted())
                                .with("effect", spoken.describe(effects))
                        : Claim.of(Topic.CONFOUNDING, "regression.no-estimate").with("term", term.words()));
        return claims;
    }

    private Phrase noAdjusted(Term term) {
        return Phrase.of("regression.no-adjusted")
                .with(
                        "others",
                        plan.around(term).stream()
                                .flatMap(other -> other.variables().stream())
                                .filter(each -> !each.equals(term.first()))
                                .distinct()
                                .map(Variable::words)
                                .toList());
    }

    private List<Name> held(Term term) {
        List<Name> all = fitted.heldFixed(term).stream().map(Variable::words).toList();
        return all.size() <= SpokenEffects.MOST_NAMED
                ? all
                : List.of(new Name("", List.of(), Phrase.of("regression.others").with("count", all.size())));
    }

    /** Only the study can say that the shares are those of some population. */
    private Optional<Claim> standardized(Term term, int level, int side, List<AveragePrediction> all) {
        Variable exposure = term.first();
        if (!exposure.isFactor()
                || !fitsShares
                || !fitted.isAdjusted()
                || fitted.fit().separates(term.effect())
                || plan.scale() == Scale.RATE_RATIO
                || !(plan.hasRisks() || plan.kind().equals(Optional.of(StudyKind.CROSS_SECTION)))) {
            return Optional.empty();
        }
        double own = all.get(level).mean().value();
        double base = all.get(exposure.reference()).mean().value();
        if (!(Math.min(own, base) >= 0 && Math.max(own, base) <= 1)) {
            return Optional.empty();
        }
        Interval gap = all.get(level).difference();
        return Optional.of(Claim.of(Topic.RISK, "regression.standardized")
                .holdingFixed(held(term))
                .estimating(Scale.RISK_DIFFERENCE.spoken(gap, plan.level()))
                .with("subject", sentences.share(side))
                .with("share", Phrases.share(own))
                .with("group", exposure.is(level))
                .with("base-share", Phrases.share(base))
                .with("base", exposure.levels().get(exposure.reference())));
    }

    private Optional<Claim> variation(Subgroups subgroups) {
        List<Subgroups.Division> tested = subgroups.divisions().stream()
                .filter(each -> each.test().isKnown())
                .toList();
        return tested.stream()
                .min(Comparator.comparingDouble(each -> each.test().p()))
                .map(best -> {
                    boolean clear = Verdicts.rejects(best.test().p() * tested.size());
                    List<Subgroups.Part> parts = best.parts().stream()
                            .filter(part -> spoken.isSpeakable(part.coefficient()))
                            .sorted(Comparator.comparingDouble(
                                    part -> part.coefficient().value()))
                            .toList();
                    boolean ends = parts.size() > 1
                            && parts.stream()
                                            .map(Subgroups.Part::line)
                                            .distinct()
                                            .count()
                                    == 1;
                    return Claim.of(Topic.VARIATION, "regression.variation")
                            .about((clear ? List.of(best) : tested)
                                    .stream().map(each -> each.by().words()).toList())
                            .given(new Support(
                                    clear,
                                    best.test().p(),
                                    Phrases.p(best.test().p())))
                            .with("scale", plan.scale())
                            .with("exposure", plan.terms().get(0).words())
                            .with("count", tested.size())
                            .with("least", ends ? end(best, parts.get(0)) : Words.NONE)
                            .with("most", ends ? end(best, parts.get(parts.size() - 1)) : Words.NONE);
                });
    }

    private Phrase end(Subgroups.Division division, Subgroups.Part part) {
        boolean ratio = plan.scale().isRatio();
        return Phrase.of("regression.in-subgroup")
                .with(
                        "value",
                        Phrases.number((ratio ? 1 : 100)
                                * plan.scale().shown(part.coefficient()).value()))
                .with("ratio", ratio)
                .with("group", division.by().is(part.level()));
    }
}
