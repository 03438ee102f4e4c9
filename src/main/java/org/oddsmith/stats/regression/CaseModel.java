package org.oddsmith.stats.regression;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.oddsmith.stats.linear.PivotedCholesky;
import org.oddsmith.table.cases.Cases;

/** A model on its cases, ready to be fitted. */
public final class CaseModel {
    /** The first climb stops here, before a coefficient on its way to infinity leaves the information singular. */
    private static final double NEARLY = 1e-6;

    /** Newton's steps shrink to nothing at a true maximum, and stay near 1 where the likelihood only levels off. */
    private static final double STILL_MOVING = 0.01;

    private static final double WILD_WEIGHT = 5;

    /** From this many rows on, a sample of them shows the way. */
    private static final int MANY_ROWS = 100_000;

    private static final int SAMPLED_ONE_IN = 17;

    final Regressor regressor;
    final Surface surface;
    private final Equations equations;
    private final double[] start;
    private final Surface.Sums atStart;
    private final Identification identification;

    CaseModel(Regressor regressor, Equations equations) {
        this.regressor = regressor;
        this.equations = equations;
        int[] sets = regressor.sets();
        if (sets == null) {
            Patterns patterns = Patterns.of(regressor.responses(), equations.predictors(), equations.count());
            surface = SeparateCases.of(patterns, equations, regressor.family());
            start = equations.flat(regressor.family().intercepts(patterns.means(equations.count())));
        } else {
            surface = MatchedSets.of(regressor.responses(), sets).likelihood(regressor.responses(), equations);
            start = equations.flat(new double[1]);
        }
        atStart = surface.at(start, true);
        identification = new Identification(
                equations, (equations.isLinear() ? atStart : surface.at(equations.uneven(start), true)).information());
    }

    public Equations equations() {
        return equations;
    }

    public Identification identification() {
        return identification;
    }

    /** Returns −2 times the log-likelihood without predictors. */
    public double nullDeviance() {
        return atStart.deviance();
    }

    /** Returns the least change in deviance that rounding leaves visible. */
    double tolerance() {
        return 1e-13 * (10 + Math.abs(atStart.deviance()));
    }

    private double nearly() {
        return Math.max(NEARLY, tolerance());
    }

    /** Returns the least deviance that the model reaches or approaches. */
    public double leastDeviance() {
        return nearPeak().deviance();
    }

    /** Fits by maximum likelihood or, where that has no finite solution, with Firth's penalty. */
    public CaseFit fit() {
        Ascent.Spot peak = nearPeak();
        double[] step = peak.step();
        BitSet diverging = new BitSet();
        Arrays.stream(identification.free())
                .filter(at -> !(Math.abs(step[at]) < STILL_MOVING))
                .forEach(diverging::set);
        // A weight that runs off has nothing to weigh. That is a poor model, and no separation.
        if (equations.effects().stream()
                .anyMatch(effect -> effect.diagonal()
                        && Math.abs(peak.parameters()[equations.weightPosition(effect)]) > WILD_WEIGHT)) {
            diverging.clear();
        }
        if (diverging.isEmpty()) {
            return new CaseFit(this, peak, diverging, peak.deviance());
        }
        Ascent penalized = new Ascent(surface, identification.free(), tolerance()).penalizing(identification.free());
        return new CaseFit(this, penalized.climb(equations.uneven(start)), diverging, peak.deviance());
    }

    /** Returns the coefficients for the same rows under other weights, unless one of them is then undecided or infinite. */
    Optional<double[]> refit(Cases reweighted, double[] near) {
        Responses responses = regressor.responses().reweighted(reweighted);
        if (responses.used().isEmpty() || !equations.isLinear()) {
            return Optional.empty();
        }
        Surface other = SeparateCases.of(
                Patterns.of(responses, equations.predictors(), equations.count()), equations, regressor.family());
        Ascent.Spot peak = new Ascent(other, identification.free(), nearly()).climb(near);
        return isPeak(peak) ? Optional.of(peak.stepped()) : Optional.empty();
    }

    /** Returns whether a climb has decided every coefficient, and none is on its way to infinity. */
    private boolean isPeak(Ascent.Spot end) {
        int[] free = identification.free();
        return Double.isFinite(end.deviance())
                && PivotedCholesky.of(Ascent.part(end.sums().information(), free), Ascent.SINGULAR)
                                .rank()
                        == free.length
                && Arrays.stream(end.step()).allMatch(change -> Math.abs(change) < STILL_MOVING);
    }

    /** Fits a sample of the rows, and goes on by its information, which is most of the work of a pass over all. */
    private Optional<double[]> headStart(int[] free) {
        if (!(surface instanceof SeparateCases all) || all.rows() < MANY_ROWS || !equations.isLinear()) {
            return Optional.empty();
        }
        Surface sample = SeparateCases.of(all.patterns().thinned(SAMPLED_ONE_IN), equations, regressor.family());
        Ascent.Spot rough = new Ascent(sample, free, nearly()).climb(start);
        double[][] information = rough.sums().information();
        // A rare level may be absent from the sample, or separated there.
        if (!isPeak(rough)) {
            return Optional.empty();
        }
        Ascent.Spot near =
                new Ascent(surface, free, nearly()).borrowing(information).climb(rough.parameters());
        return Optional.of(near.parameters()).filter(unused -> near.deviance() < atStart.deviance());
    }

    private Ascent.Spot nearPeak() {
        int[] free = identification.free();
        Ascent ascent = new Ascent(surface, free, nearly()).knowing(start, atStart);
        Ascent.Spot near = headStart(free).map(ascent::settle).orElseGet(() -> ascent.climb(start));
        // One more step squares the error. It needs no check of the deviance, whose gain rounding may hide.
        Ascent.Spot polished = ascent.at(near.stepped());
        Ascent.Spot best = polished.deviance() <= near.deviance() + ascent.tolerance() ? polished : near;
        if (equations.isLinear()) {
            return best;
        }
        // Scoring is not Newton's method here, and arrives more slowly.
        return ascent.at(new Ascent(surface, free, tolerance() / 10)
                .correcting()
                .climb(best.parameters())
                .parameters());
    }
}
