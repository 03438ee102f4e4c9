package org.oddsmith.method.common.evidence;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.oddsmith.method.common.words.Extremes;
import org.oddsmith.method.common.words.Variables;
import org.oddsmith.result.claim.Claim;
import org.oddsmith.result.claim.Phrase;
import org.oddsmith.result.claim.Topic;
import org.oddsmith.result.claim.Words;
import org.oddsmith.stats.linear.Matrices;
import org.oddsmith.stats.resample.Scheme;
import org.oddsmith.table.Dimension;
import org.oddsmith.table.Table;

/**
 * Says which way and how far the outcome differs between groups: in shares with their counts, and then as an odds ratio.
 *
 * @param tables how many this one was chosen from
 */
public record OutcomeClaims(
        Framing framing, Words place, Evidence evidence, Scheme scheme, int tables, boolean withheld) {
    private static final int MOST_LISTED = 6;

    /** One level of the outcome, with the groups that have clearly the most and the least of it. */
    private record Gap(int row, int other, int column) {}

    /** Returns what can be said whether or not there is an association. */
    public Optional<Claim> observed() {
        if (withheld || framing.event() < 0) {
            return Optional.empty();
        }
        int reference = framing.reference();
        Optional<Phrase> shares = table().rows().size() == 2
                ? Optional.of(ShareWords.of(framing, 1 - reference, reference, framing.event()))
                : everyGroup();
        return shares.map(words -> ShareWords.claim(table(), place, words));
    }

    /** Describes a clear association in a table that is larger than 2×2. */
    public List<Claim> described() {
        List<Claim> claims = new ArrayList<>();
        Optional<Claim> trend = TrendClaims.of(framing, place, evidence, withheld);
        trend.ifPresent(claims::add);
        boolean steady = trend.filter(claim -> claim.estimate() != null).isPresent();
        Gap gap = steady ? alongTheTrend() : withoutTrend();
        boolean sharesAreTold = trend.isPresent() && table().layerCount() == 1 && !framing.sampledByOutcome();
        if (!sharesAreTold && !withheld) {
            claims.add(0, differs(gap));
        }
        ratio(Topic.SIZE, gap, steady).ifPresent(claims::add);
        if (framing.event() < 0
                && !withheld
                && table().rows().size() > 2
                && table().layerCount() == 1
                && (!steady || TrendClaims.isUnsteady(table(), evidence))) {
            clearest(steady ? null : gap)
                    .filter(next -> ratio(Topic.SIZE, next, false).isPresent())
                    .ifPresent(next -> claims.add(Claim.of(Topic.FURTHER, "answer.further")
                            .within(place)
                            .with("shares", shares(next))));
        }
        return claims;
    }

    /** Says in one claim which way a clear association runs. Shares that ignore the layers could say the reverse. */
    Optional<Claim> direction() {
        return TrendClaims.of(framing, place, evidence, withheld)
                .or(() ->
                        withheld || table().layerCount() > 1 ? Optional.empty() : Optional.of(differs(withoutTrend())));
    }

    private Gap withoutTrend() {
        return framing.event() < 0 ? clearest(null).orElseThrow() : againstTheReference();
    }

    private Table table() {
        return framing.table();
    }

    private Claim differs(Gap gap) {
        Optional<Phrase> all = framing.event() < 0 ? Optional.empty() : everyGroup();
        return Claim.of(Topic.SHARES, "answer.differs")
                .about(Variables.pair(table()))
                .within(place)
                .holdingFixed(Variables.layers(table()))
                .given(evidence.support())
                .with("named", Variables.isNamed(table().rows()) && Variables.isNamed(table().columns()))
                .with("outcome", Variables.name(table().columns()))
                .with("exposure", Variables.name(table().rows()))
                .with("chosen", all.isEmpty() && table().layerCount() == 1)
                .with("shares", all.orElseGet(() -> shares(gap)));
    }

    private Phrase shares(Gap gap) {
        return ShareWords.of(framing, gap.row(), gap.other(), gap.column());
    }

    /** Lists ordered groups in their order, and others from the highest share down. */
    private Optional<Phrase> everyGroup() {
        if (table().rows().size() > MOST_LISTED || framing.sampledByOutcome()) {
            return Optional.empty();
        }
        double[][] counts = (table().layers() == null ? table() : table().collapse(Dimension.LAYERS)).counts()[0];
        List<Integer> rows = IntStream.range(0, counts.length)
                .boxed()
                .sorted(Comparator.comparingDouble(row ->
                        table().rows().ordered() ? row : -counts[row][framing.event()] / Matrices.sum(counts[row])))
                .toList();
        return Optional.of(ShareWords.of(table(), framing.event(), rows));
    }

    private Gap alongTheTrend() {
        int last = table().rows().size() - 1;
        int column = framing.event() >= 0
                ? framing.event()
                : TrendClaims.correlation(table()) > 0 ? table().columns().size() - 1 : 0;
        return new Gap(framing.reference() == last ? 0 : last, framing.reference(), column);
    }

    private Gap againstTheReference() {
        double[][] excesses = CellEvidence.withinLayers(table());
        int reference = framing.reference();
        int event = framing.event();
        int row = Extremes.indexOfLargest(
                excesses.length, i -> i == reference ? -1 : Math.abs(excesses[i][event] - excesses[reference][event]));
        return new Gap(row, reference, event);
    }

    /** Finds the clearest gap that shares neither its level of the outcome nor its first group with an earlier one. */
    private Optional<Gap> clearest(@Nullable Gap earlier) {
        double[][] excesses = Matrices.transpose(CellEvidence.withinLayers(table()));
        int last = excesses.length - 1;
        // A shift along an ordered outcome shows at its ends.
        boolean ends = table().columns().ordered() && evidence.isFocusClear();
        return IntStream.rangeClosed(0, last)
                .filter(j -> !ends || j == 0 || j == last)
                .mapToObj(j -> {
                    int most = Extremes.indexOfLargest(excesses[j].length, i -> excesses[j][i]);
                    return new Gap(
                            most,
                            Extremes.indexOfLargest(
                                    excesses[j].length, i -> i == most ? -Double.MAX_VALUE : -excesses[j][i]),
                            j);
                })
                .filter(gap -> earlier == null || (gap.column() != earlier.column() && gap.row() != earlier.row()))
                .max(Comparator.comparingDouble(
                        gap -> excesses[gap.column()][gap.row()] - excesses[gap.column()][gap.other()]));
    }

    /** A ratio that was picked out is told only if it is clear of 1 once the number of possible picks is allowed for. */
    private Optional<Claim> ratio(Topic topic, Gap gap, boolean planned) {
        int rows = table().rows().size();
        int picks = tables
                * (planned
                        ? 1
                        : rows
                                * (rows - 1)
                                / 2
                                * (framing.event() < 0 ? table().columns().size() : 1));
        Fourfold contrast = framing.contrast(gap.row(), gap.other(), gap.column());
        // With an event, the leading table has the same ratio, and the two must agree.
        boolean listed = framing.event() >= 0 && tables == 1;
        return contrast.leading(scheme.among(picks))
                .filter(ratio -> ratio.lower() > 1 || ratio.upper() < 1)
                .flatMap(ratio -> listed ? contrast.leading(scheme) : Optional.of(ratio))
                .map(ratio -> new OddsClaims(topic, place, listed ? 1 : picks, OddsClaims.Among.RATIOS)
                        .of(framing.comparison(gap.row(), gap.other(), gap.column()), ratio, scheme.level())
                        .holdingFixed(Variables.layers(table())));
    }
}
