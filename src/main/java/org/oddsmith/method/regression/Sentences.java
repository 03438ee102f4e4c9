package org.oddsmith.method.regression;

import java.util.Arrays;
import org.oddsmith.method.common.words.Phrases;
import org.oddsmith.method.regression.plan.Outcome;
import org.oddsmith.method.regression.plan.Plan;
import org.oddsmith.method.regression.plan.Scale;
import org.oddsmith.method.regression.plan.Variable;
import org.oddsmith.result.claim.Claim;
import org.oddsmith.result.claim.Phrase;
import org.oddsmith.result.claim.Topic;
import org.oddsmith.result.claim.Words;
import org.oddsmith.stats.regression.Tally;
import org.oddsmith.stats.resample.Interval;

/** The parts of findings that depend on the kind of outcome and on the design. */
record Sentences(Plan plan) {
    /** Returns the shares or rates at one level and at the reference. Where the design chose those, it turns them round. */
    Claim observed(Variable exposure, int level, int side) {
        Outcome outcome = plan.outcome();
        Tally tally = exposure.tally();
        int counted = outcome.counted(side);
        int base = exposure.reference();
        if (!plan.hasShares() && outcome.form() != Outcome.Form.RATE) {
            double[] with = Arrays.stream(tally.events())
                    .mapToDouble(events -> events[counted])
                    .toArray();
            double events = plan.whole().events()[0][counted];
            double weighted = plan.whole().weightedEvents()[0][counted];
            double own = tally.weightedEvents()[level][counted];
            return Claim.of(Topic.ASSOCIATION, "regression.exposed")
                    .with("discordant", plan.isMatched() && plan.unused() > 0)
                    .with("group", exposure.is(level))
                    .with("counted", outcome.isCount())
                    .with("event", outcome.event(side))
                    .with("among", observed(own / weighted, with[level], events))
                    .with(
                            "others",
                            observed(
                                    (tally.weightedSizes()[level] - own)
                                            / (plan.whole().weightedSizes()[0] - weighted),
                                    tally.sizes()[level] - with[level],
                                    plan.whole().sizes()[0] - events));
        }
        return Claim.of(Topic.ASSOCIATION, "regression.observed")
                .with("form", outcome.form())
                .with("event", outcome.event(side))
                .with("subject", subject(side))
                .with("unit", outcome.unit())
                .with("own", observed(tally.mean(level, counted), tally.events()[level][counted], tally.sizes()[level]))
                .with("group", exposure.is(level))
                .with("other", observed(tally.mean(base, counted), tally.events()[base][counted], tally.sizes()[base]))
                .with("base", exposure.levels().get(base));
    }

    private Phrase observed(double mean, double events, double size) {
        boolean rate = plan.outcome().form() == Outcome.Form.RATE;
        return Phrase.of("regression.count")
                .with("value", rate ? Phrases.number(Outcome.PER * mean) : Phrases.share(mean))
                .with("weighted", plan.isWeighted())
                .with("rate", rate)
                .with("events", Phrases.count(events))
                .with("size", Phrases.count(size));
    }

    /** Returns "the odds that low is yes are 2.02 times as high where smoke is yes as where it is no", with limits. */
    Phrase effect(Variable variable, int level, int side, Interval coefficient) {
        return Phrase.of("regression.effect")
                .with("subject", subject(side))
                .with("odds", plan.scale() == Scale.ODDS_RATIO)
                .with("amount", amount(coefficient))
                .with("group", variable.isFactor() ? variable.is(level) : Words.NONE)
                .with("ratio", plan.scale().isRatio())
                .with("base", variable.isFactor() ? variable.levels().get(variable.reference()) : "")
                .with("per", variable.perStep())
                .with("estimate", plan.scale().spoken(coefficient, plan.level()));
    }

    /** Gives the direction of a measurement's effect, where its size is beyond printing. */
    Phrase direction(Variable variable, boolean rising, Phrase p) {
        return Phrase.of("regression.direction")
                .with("subject", subject(0))
                .with("odds", plan.scale() == Scale.ODDS_RATIO)
                .with("rising", rising)
                .with("variable", variable.words())
                .with("p", p);
    }

    /** Says that a measurement's one figure is an average of two slopes. */
    Phrase bend(Trends.Bend bend) {
        return Phrase.of("regression.bend")
                .with("variable", bend.term().words())
                .with("p", Phrases.p(bend.test().p()))
                .with("median", Phrases.number(bend.median()))
                .with("below", amountWithLimits(bend.below()))
                .with("above", amountWithLimits(bend.above()));
    }

    private Phrase amountWithLimits(Interval coefficient) {
        return Phrase.of("regression.amount-with-limits")
                .with("amount", amount(coefficient))
                .with("estimate", plan.scale().spoken(coefficient, plan.level()));
    }

    Phrase amount(Interval coefficient) {
        return Phrase.of("regression.amount")
                .with("estimate", plan.scale().spoken(coefficient, plan.level()))
                .with("ratio", plan.scale().isRatio())
                .with("higher", coefficient.value() >= 0);
    }

    private Phrase subject(int side) {
        Outcome outcome = plan.outcome();
        if (plan.scale().isOfRisks()) {
            return share(side);
        }
        return Phrase.of("regression.subject")
                .with("form", outcome.form())
                .with("event", outcome.event(side))
                .with("outcome", outcome.name())
                .with("counted", outcome.levels().isEmpty())
                .with(
                        "level",
                        outcome.hasLevels() ? outcome.levels().get(outcome.sides() > 1 ? 0 : outcome.counted(0)) : "");
    }

    /** Returns "the risk that low is yes", or the share where the kind of study does not make it a risk. */
    Phrase share(int side) {
        return Phrase.of("regression.share")
                .with("risks", plan.hasRisks())
                .with("counted", plan.outcome().isCount())
                .with("event", plan.outcome().event(side));
    }
}
