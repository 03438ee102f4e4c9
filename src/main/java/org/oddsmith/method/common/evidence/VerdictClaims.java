package org.oddsmith.method.common.evidence;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.oddsmith.method.common.Question;
import org.oddsmith.method.common.intervals.IntervalWords;
import org.oddsmith.method.common.words.Variables;
import org.oddsmith.result.claim.Claim;
import org.oddsmith.result.claim.Estimate;
import org.oddsmith.result.claim.Name;
import org.oddsmith.result.claim.Topic;
import org.oddsmith.result.claim.Words;
import org.oddsmith.stats.Distributions;
import org.oddsmith.stats.Roots;
import org.oddsmith.stats.independence.Independence;
import org.oddsmith.stats.independence.OffDiagonal;
import org.oddsmith.stats.linear.Matrices;
import org.oddsmith.stats.resample.Sampling;
import org.oddsmith.stats.resample.Scheme;
import org.oddsmith.table.Table;

/** A table's verdict as a claim. */
final class VerdictClaims {
    private static final double LEVEL = 0.95;
    private static final double SLIGHT = 0.03;

    private VerdictClaims() {}

    static Claim of(Table table, Question question, Evidence evidence) {
        List<Name> pair = Variables.pair(table);
        List<Name> held = Variables.layers(table);
        if (OffDiagonal.suits(table)) {
            return Claim.of(evidence.isClear() ? Topic.ASSOCIATION : Topic.NO_EVIDENCE, "verdict.off-diagonal")
                    .about(pair)
                    .holdingFixed(held)
                    .given(evidence.support());
        }
        if (!evidence.isClear()) {
            return Claim.of(Topic.NO_EVIDENCE, "verdict.no-evidence")
                    .about(pair)
                    .holdingFixed(held)
                    .given(evidence.support())
                    .with("borderline", evidence.isBorderline())
                    .with("allowed", allowedOdds(table, question));
        }
        if (!held.isEmpty() && !evidence.isFocusClear() && evidence.focus() == Evidence.Focus.COMMON) {
            return Claim.of(Topic.ASSOCIATION, "verdict.in-some-group")
                    .about(pair)
                    .holdingFixed(held)
                    .given(evidence.support());
        }
        return Claim.of(Topic.ASSOCIATION, "verdict.associated")
                .about(pair)
                .holdingFixed(held)
                .given(evidence.support())
                .with("slight", slight(table));
    }

    /**
     * Returns the verdict together with the way that the association runs, for a page with no overview to say so. A 2×2 table
     * needs none, since each method gives its one odds ratio.
     */
    static Optional<Claim> directed(Table table, Question question, Evidence evidence, boolean withheld) {
        if (!evidence.isClear()
                || table.rows().size() * table.columns().size() == 4
                || OffDiagonal.suits(table)
                || !slight(table).equals(Words.NONE)) {
            return Optional.empty();
        }
        return new OutcomeClaims(Framing.of(table, question), Words.NONE, evidence, scheme(table), 1, withheld)
                .direction()
                .map(claim -> claim.answering(Topic.DIRECTION));
    }

    /** With enough cases any association is clear. This goes by ratios, so that a rare outcome is never called slight. */
    private static Words slight(Table table) {
        double farthest = 0;
        for (double[][] layer : table.counts()) {
            double[] counts = Matrices.flatten(layer);
            double[] expected = Matrices.flatten(Independence.of(layer).expected());
            for (int cell = 0; cell < counts.length; cell++) {
                farthest = Math.max(farthest, expected[cell] > 0 ? Math.abs(counts[cell] / expected[cell] - 1) : 0);
            }
        }
        return Words.when(farthest < SLIGHT, (int) Math.ceil(100 * farthest));
    }

    private static Scheme scheme(Table table) {
        return new Scheme(
                Scheme.Kind.DELTA, LEVEL, 0, 0, false, Sampling.of(table).df());
    }

    /** Says how large an odds ratio the data of a 2×2 table still allow. */
    private static Optional<Claim> allowedOdds(Table table, Question question) {
        if (table.rows().size() > 2 || table.columns().size() > 2) {
            return Optional.empty();
        }
        Fourfold fourfold = Fourfold.of(table, question);
        return fourfold.leading(scheme(table))
                .map(ratio -> Claim.of(Topic.NO_EVIDENCE, "verdict.allowed-odds")
                        .holdingFixed(Variables.layers(table))
                        .comparing(fourfold.comparison())
                        .estimating(IntervalWords.oddsRatio(ratio, LEVEL)));
    }

    /** Says how strong an association the data of a larger table still allow. */
    static Optional<Claim> allowedStrength(Table table, Evidence evidence) {
        if (evidence.isClear() || table.rows().size() * table.columns().size() == 4 || OffDiagonal.suits(table)) {
            return Optional.empty();
        }
        List<Independence> layers =
                Arrays.stream(table.counts()).map(Independence::of).toList();
        double x2 =
                layers.stream().mapToDouble(layer -> layer.discrepancy().x2()).sum() / evidence.designEffect();
        double df = layers.stream().mapToDouble(Independence::df).sum();
        double cases = table.total()
                / evidence.designEffect()
                * (Math.min(table.rows().size(), table.columns().size()) - 1);
        // An X² below its expectation is luck, and rules out no more than an ordinary one.
        double statistic = Math.max(x2, df);
        double tail = Distributions.normalTwoTails(scheme(table).critical()) / 2;
        double most = Roots.ofRising(
                noncentrality -> Distributions.noncentralTail(statistic, df, noncentrality) - (1 - tail),
                0,
                4 * statistic + 1000);
        double strength = Math.sqrt(Math.max(most, x2) / cases);
        return Optional.of(
                strength >= 1
                        ? Claim.of(Topic.LOCAL, "verdict.allowed-any")
                        : Claim.of(Topic.LOCAL, "verdict.allowed-strength")
                                .holdingFixed(Variables.layers(table))
                                .estimating(new Estimate(Estimate.Measure.CRAMERS_V, Double.NaN, 0, strength, LEVEL)));
    }
}
