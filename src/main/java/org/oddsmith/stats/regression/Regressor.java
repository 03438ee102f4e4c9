package org.oddsmith.stats.regression;

import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.oddsmith.stats.cases.CaseSampling;
import org.oddsmith.stats.regression.family.Family;
import org.oddsmith.table.Cancellation;

/**
 * All of a regression but its effects, so that several models can be fitted to the same cases.
 *
 * @param sets the number of each row's matched set, for the conditional likelihood; otherwise null
 */
public record Regressor(Responses responses, Family family, int @Nullable [] sets, Errors asked) {
    /** Where the covariance comes from. */
    public enum Errors {
        /** The information. */
        MODEL,
        /** The sandwich, with each trial independent: for a likelihood that is not that of events out of trials. */
        TRIALS,
        /** The sandwich, with each record independent. */
        RECORDS,
        /** The sandwich of a survey's design. */
        DESIGN
    }

    /** Returns those asked for, unless there is a design. */
    public Errors errors() {
        return sampling().simply(() -> asked).orElse(Errors.DESIGN);
    }

    /** Returns whether the likelihood is the cases' own, so that it can test and give limits. */
    public boolean hasLikelihood() {
        return errors() == Errors.MODEL;
    }

    public CaseSampling sampling() {
        return new CaseSampling(responses.cases());
    }

    public Regressor where(IntPredicate kept) {
        return new Regressor(responses.where(kept), family, sets, asked);
    }

    public CaseModel model(List<Effect> effects) {
        return model(effects, List.of());
    }

    /** Takes the effects that have a slope for each equation, even where the family's are shared. */
    public CaseModel model(List<Effect> effects, List<Effect> unshared) {
        Cancellation.check();
        return new CaseModel(
                this,
                new Equations(
                        effects, family.equations(), effect -> family.sharesSlopes() && !unshared.contains(effect)));
    }
}
