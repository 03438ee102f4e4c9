package org.oddsmith.method.common.evidence;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.oddsmith.method.common.words.Variables;
import org.oddsmith.method.common.words.Verdicts;
import org.oddsmith.result.claim.Claim;
import org.oddsmith.result.claim.Estimate;
import org.oddsmith.result.claim.Phrase;
import org.oddsmith.result.claim.Topic;
import org.oddsmith.result.claim.Words;
import org.oddsmith.stats.Distributions;
import org.oddsmith.stats.independence.CochranMantelHaenszel;
import org.oddsmith.stats.linear.Matrices;
import org.oddsmith.stats.scores.Scoring;
import org.oddsmith.table.Axis;
import org.oddsmith.table.Dimension;
import org.oddsmith.table.Table;

/** Describes how the outcome changes along ordered groups. */
record TrendClaims(Table table, int event, Words place, Evidence evidence, boolean withShares) {
    /** A trend that is less of the association than this is not all that a reader should picture. */
    private static final double MAIN_PART = 1.0 / 3;

    /** Returns a claim on a share that turns or, failing that, on a trend. */
    static Optional<Claim> of(Framing framing, Words place, Evidence evidence, boolean withheld) {
        Table table = framing.table();
        boolean binary = table.columns().size() == 2;
        if (!table.rows().ordered() || !(binary || table.columns().ordered())) {
            return Optional.empty();
        }
        TrendClaims claims = new TrendClaims(
                table,
                framing.event(),
                place,
                evidence,
                !withheld && table.layerCount() == 1 && !framing.sampledByOutcome());
        Optional<Claim> turn = binary ? claims.turn() : Optional.empty();
        if (turn.isPresent() || evidence.focus() != Evidence.Focus.TREND || !evidence.isFocusClear()) {
            return turn;
        }
        double correlation = correlation(table);
        boolean unsteady = isUnsteady(table, evidence);
        Claim trend = binary ? claims.ofShare(correlation, unsteady) : claims.ofLevels(correlation, unsteady);
        return Optional.of(trend.estimating(Estimate.bare(Estimate.Measure.CORRELATION, correlation)));
    }

    /** Returns the correlation along the order of the levels, in which sentences speak. A study's scores may run against it. */
    static double correlation(Table table) {
        double correlation = FocusedTests.correlation(table);
        for (Dimension dimension : List.of(Dimension.ROWS, Dimension.COLUMNS)) {
            double[] scores = Scoring.of(table, dimension).centred();
            correlation *= scores[scores.length - 1] < scores[0] ? -1 : 1;
        }
        return correlation;
    }

    static boolean isUnsteady(Table table, Evidence evidence) {
        double correlation = FocusedTests.correlation(table);
        return table.total() * correlation * correlation < MAIN_PART * evidence.excess(table)
                && Verdicts.rejects(evidence.general());
    }

    private Claim ofLevels(double correlation, boolean unsteady) {
        int last = table.rows().size() - 1;
        int top = table.columns().size() - 1;
        int end = correlation > 0 ? top : 0;
        boolean telling = withShares && share(last, end) > share(0, end);
        return Claim.of(Topic.TREND, "overview.trend-of-levels")
                .about(Variables.pair(table))
                .within(place)
                .holdingFixed(Variables.layers(table))
                .given(evidence.focusedSupport())
                .with("rows", single(table.rows()))
                .with("last-row", table.rows().levels().get(last))
                .with("columns", single(table.columns()))
                .with("column", table.columns().levels().get(end))
                .with("shares", telling)
                .with("first", point(0, end, telling))
                .with("last", point(last, end, telling))
                .with("unsteady", unsteady);
    }

    private Claim ofShare(double correlation, boolean unsteady) {

        int last = table.rows().size() - 1;
        boolean rising = (correlation > 0) == (event == 1);
        boolean telling = withShares && rising == (share(last, event) > share(0, event));
        return Claim.of(Topic.TREND, "overview.trend-of-share")
                .about(Variables.pair(table))
                .within(place)
                .holdingFixed(Variables.layers(table))
                .with("rows", Variables.name(table.rows()))
                .with("event", Variables.column(table, event))
                .given(evidence.focusedSupport())
                .with("shares", withShares)
                .with("rising", rising)
                .with("first", point(0, event, telling))
                .with("last", point(last, event, telling))
                .with("unsteady", unsteady);
    }

    /** Looks for an inner row whose share is clearly above both ends, or clearly below, with any layers held fixed. */
    private Optional<Claim> turn() {

        int last = table.rows().size() - 1;
        double critical = Distributions.critical(1 - 0.05 / Math.max(1, last - 1), Double.POSITIVE_INFINITY)
                * Math.sqrt(evidence.designEffect());
        IntToDoubleFunction lead = row -> {
            double first = excess(row, 0);
            double end = excess(row, last);
            return first * end > 0 ? Math.copySign(Math.min(Math.abs(first), Math.abs(end)), first) : 0;
        };
        return IntStream.range(1, last)
                .boxed()
                .max(Comparator.comparingDouble(row -> Math.abs(lead.applyAsDouble(row))))
                .filter(row -> Math.abs(lead.applyAsDouble(row)) > critical)
                .map(row -> Claim.of(Topic.TREND, "overview.turn")
                        .about(Variables.pair(table))
                        .within(place)
                        .holdingFixed(Variables.layers(table))
                        .with("rows", Variables.name(table.rows()))
                        .with("event", Variables.column(table, event))
                        .given(evidence.support())
                        .with("shares", withShares)
                        .with("peak", lead.applyAsDouble(row) > 0)
                        .with("first", point(0, event, withShares))
                        .with("turn", point(row, event, withShares))
                        .with("last", point(last, event, withShares)));
    }

    private double excess(int row, int other) {
        double[][][] pair = Arrays.stream(table.counts())
                .map(layer -> new double[][] {
                    {layer[row][event], layer[row][1 - event]}, {layer[other][event], layer[other][1 - event]}
                })
                .toArray(double[][][]::new);
        CochranMantelHaenszel test =
                CochranMantelHaenszel.of(pair, CochranMantelHaenszel.NO_SCORES, CochranMantelHaenszel.NO_SCORES);
        return test.df() > 0 ? test.whitened().apply(pair)[0] : 0;
    }

    private Phrase point(int row, int column, boolean withShare) {
        return Phrase.of("overview.point")
                .with("level", table.rows().levels().get(row))
                .with("share", withShare ? ShareWords.part(table, row, column) : Words.NONE);
    }

    private double share(int row, int column) {
        return table.counts()[0][row][column] / Matrices.sum(table.counts()[0][row]);
    }

    private static Phrase single(Axis axis) {
        return Phrase.of("names.single").with("label", axis.label());
    }
}
