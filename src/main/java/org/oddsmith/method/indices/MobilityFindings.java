package org.oddsmith.method.indices;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.oddsmith.method.common.AnalysisRun;
import org.oddsmith.method.common.Group;
import org.oddsmith.method.common.Layers;
import org.oddsmith.method.common.evidence.Evidence;
import org.oddsmith.method.common.words.Extremes;
import org.oddsmith.method.common.words.Phrases;
import org.oddsmith.method.common.words.Variables;
import org.oddsmith.result.claim.Claim;
import org.oddsmith.result.claim.Phrase;
import org.oddsmith.result.claim.Support;
import org.oddsmith.result.claim.Topic;
import org.oddsmith.result.claim.Words;
import org.oddsmith.stats.indices.Moves;
import org.oddsmith.table.Axis;
import org.oddsmith.table.Table;

/** Says how many move and which way, and how much of that the sizes of the classes explain. */
final class MobilityFindings {
    private MobilityFindings() {}

    static void ofOne(AnalysisRun analysis, MobilityTable table) {
        analysis.claim(Claim.of(Topic.INDEX, "mobility.moved")
                .with("moved", table.movers().words(analysis))
                .with("origin", Variables.name(table.group().rows()))
                .with("destination", Variables.name(table.group().columns()))
                .with(
                        "named",
                        Variables.isNamed(table.group().rows())
                                && Variables.isNamed(table.group().columns()))
                .with(
                        "directions",
                        directions(table, direction -> table.going(direction).words(analysis), table.hasTies())));
        double[] values = table.moves().of(table.table().counts());
        if (table.marginsDiffer()) {
            analysis.claim(Claim.of(Topic.INDEX_PARTS, "mobility.structural")
                    .with("structural", Phrases.share(values[Moves.STRUCTURAL]))
                    .with("exchange", Phrases.share(values[Moves.EXCHANGE])));
        }
    }

    static void ofSeveral(AnalysisRun analysis, List<MobilityTable> tables, OtherMargins margins) {
        List<MobilityTable> ends = Extremes.of(tables, table -> table.movers().value());
        MobilityTable low = ends.get(0);
        MobilityTable high = ends.size() > 1 ? ends.get(1) : tables.get(1);
        Table movers = Layers.stack(
                        analysis,
                        tables.stream()
                                .map(table -> new Group(table.table(), 0, false))
                                .toList())
                .rearranged(
                        "",
                        Axis.nominal(
                                "",
                                tables.stream()
                                        .map(table -> table.group().name())
                                        .toList()),
                        Axis.nominal("", List.of("stayed", "moved")),
                        null,
                        cells -> new double[][][] {
                            Arrays.stream(cells)
                                    .map(layer -> low.moves().split(layer, Moves.Direction.NONE::equals))
                                    .toArray(double[][]::new)
                        });
        Evidence differ = Evidence.of(movers, 1);
        analysis.claim(Claim.of(Topic.INDEX, "mobility.range")
                .given(Support.untested(differ.isClear()))
                .with("two", tables.size() == 2 || ends.size() == 1)
                .with("low", low.movers().words(analysis))
                .with("low-place", low.group().place())
                .with("high", high.movers().words(analysis))
                .with("high-place", high.group().place())
                .with("directions", directions(low, direction -> range(tables, direction), false)));
        OtherMargins.Raked raked = margins.rake(high, low);
        if (differ.isClear() && raked.gap().hasLimits()) {
            // The two ends were picked from all pairs.
            double pairs = tables.size() * (tables.size() - 1) / 2.0;
            boolean clear = Math.abs(raked.gap().value())
                    > low.scheme().among(pairs).critical() * raked.gap().se();
            analysis.claim(Claim.of(Topic.INDEX_PARTS, "mobility.standardized")
                    .given(Support.untested(clear))
                    .with("high-place", high.group().place())
                    .with("low-place", low.group().place())
                    .with("share", Phrases.share(raked.share().value()))
                    .with("low", Phrases.share(low.movers().value()))
                    .with("more", raked.gap().value() > 0));
        }
    }

    /** Names the ends of the order, and speaks of up and down only where the study says which end is the top. */
    private static Words directions(MobilityTable table, Function<Moves.Direction, Words> share, boolean across) {
        double[] ranks = table.moves().ranks();
        return Words.when(
                table.hasOrder(),
                Phrase.of("mobility.directions")
                        .with("ranked", table.ranked())
                        .with("top", ranked(table, Arrays.stream(ranks).min().orElseThrow()))
                        .with("bottom", ranked(table, Arrays.stream(ranks).max().orElseThrow()))
                        .with("up", share.apply(Moves.Direction.UPWARD))
                        .with("down", share.apply(Moves.Direction.DOWNWARD))
                        .with("across", Words.when(across, share.apply(Moves.Direction.HORIZONTAL))));
    }

    /** Names every class of one rank. */
    private static List<Phrase> ranked(MobilityTable table, double rank) {
        List<String> classes = table.table().rows().levels();
        return IntStream.range(0, classes.size())
                .filter(c -> table.moves().ranks()[c] == rank)
                .mapToObj(c -> Phrase.of("mobility.class").with("class", classes.get(c)))
                .toList();
    }

    private static Phrase range(List<MobilityTable> tables, Moves.Direction direction) {
        return Phrases.percentRange(
                tables, table -> 100 * table.going(direction).value());
    }
}
