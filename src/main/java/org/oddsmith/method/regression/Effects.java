package org.oddsmith.method.regression;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.oddsmith.method.regression.plan.Plan;
import org.oddsmith.method.regression.plan.Term;
import org.oddsmith.stats.Significance;
import org.oddsmith.stats.regression.CaseFit;
import org.oddsmith.stats.regression.Tally;
import org.oddsmith.stats.resample.Interval;

/**
 * What one fit says of one term. The fit itself is not kept, since it may hold a million patterns.
 *
 * @param coefficients by side of the outcome and line of the term; NaN for a reference, and where the cases do not decide
 */
record Effects(Term term, List<List<Interval>> coefficients, Significance test) {
    static final Interval UNKNOWN = Interval.bare(Double.NaN);

    /** With this many cases of one outcome, the upper 95% limit of the other's share is 3%. */
    private static final double ENOUGH_FOR_CERTAINTY = 100;

    static Effects of(Plan plan, CaseFit fit, Term term, boolean tested) {
        List<Integer> blind = withoutError(plan, term);
        Predicate<Term.Line> unsure = line -> blind.contains(term.first().reference())
                || blind.contains(line.level(term.first().predictor()));
        return new Effects(
                term,
                IntStream.range(0, plan.outcome().sides())
                        .mapToObj(side -> term.lines().stream()
                                .map(line -> {
                                    Interval own = line.reference()
                                            ? UNKNOWN
                                            : plan.interval(fit, term.weights(fit, line, side));
                                    return unsure.test(line) ? Interval.bare(own.value()) : own;
                                })
                                .toList())
                        .toList(),
                tested && blind.isEmpty() ? fit.test(term.effect()) : Significance.NONE);
    }

    /**
     * Returns the levels whose cases all have one outcome, where the model of risks fits them as they are. A robust error
     * would take them for certain, however few they are.
     */
    static List<Integer> withoutError(Plan plan, Term term) {
        Tally tally = term.first().tally();
        return !plan.scale().isOfRisks() || !term.isMain()
                ? List.of()
                : term.first().present().stream()
                        .filter(level -> tally.isUniform(level)
                                && (tally.events()[level][0] > 0
                                        || !plan.scale().isRatio()))
                        .filter(level -> tally.sizes()[level] < ENOUGH_FOR_CERTAINTY)
                        .toList();
    }

    static Effects none(Plan plan, Term term) {
        List<Interval> unknown = term.lines().stream().map(line -> UNKNOWN).toList();
        return new Effects(
                term,
                IntStream.range(0, plan.outcome().sides())
                        .mapToObj(side -> unknown)
                        .toList(),
                Significance.NONE);
    }

    Interval at(int side, int line) {
        return coefficients.get(side).get(line);
    }

    /** Returns whether some line that should have an estimate has none. */
    boolean hasGaps() {
        List<Term.Line> lines = term.lines();
        return IntStream.range(0, lines.size())
                .anyMatch(line ->
                        !lines.get(line).reference() && Double.isNaN(at(0, line).value()));
    }
}
