package org.oddsmith.method.oddsratio;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.oddsmith.method.common.AnalysisRun;
import org.oddsmith.method.common.Declaration;
import org.oddsmith.method.common.Definition;
import org.oddsmith.method.common.Group;
import org.oddsmith.method.common.Groups;
import org.oddsmith.method.common.LabelledSet;
import org.oddsmith.method.common.Method;
import org.oddsmith.method.common.Option;
import org.oddsmith.method.common.Work;
import org.oddsmith.method.common.evidence.Judgement;
import org.oddsmith.method.common.intervals.IntervalWords;
import org.oddsmith.method.common.intervals.Intervals;
import org.oddsmith.method.common.intervals.SizeTable;
import org.oddsmith.method.common.intervals.Smoothing;
import org.oddsmith.method.common.intervals.UsedIntervals;
import org.oddsmith.method.common.words.Citations;
import org.oddsmith.method.common.words.Extremes;
import org.oddsmith.method.common.words.Phrases;
import org.oddsmith.result.Block;
import org.oddsmith.result.Explanation;
import org.oddsmith.result.Explanation.Formula;
import org.oddsmith.result.Format;
import org.oddsmith.result.Listing;
import org.oddsmith.result.Plot;
import org.oddsmith.result.Quantity;
import org.oddsmith.result.Text;
import org.oddsmith.result.Wording;
import org.oddsmith.result.claim.Claim;
import org.oddsmith.result.claim.Estimate;
import org.oddsmith.result.claim.Phrase;
import org.oddsmith.result.claim.Support;
import org.oddsmith.result.claim.Topic;
import org.oddsmith.stats.Lazy;
import org.oddsmith.stats.linear.Matrices;
import org.oddsmith.stats.odds.Departures;
import org.oddsmith.stats.odds.Departures.Structure;
import org.oddsmith.stats.odds.OddsRatioSet;
import org.oddsmith.stats.resample.CellNoise;
import org.oddsmith.stats.resample.Estimates;
import org.oddsmith.stats.resample.Interval;
import org.oddsmith.stats.resample.Sample;
import org.oddsmith.stats.resample.Scheme;
import org.oddsmith.stats.size.Calibrated;
import org.oddsmith.stats.size.SquaredLength;

/** {@code departure}: Tomizawa, Hirano and Ikeno's distances Ψ from simple structures of odds ratios. */
public final class Departure implements Method {
    private static final Option<List<Structure>> STRUCTURES = Option.choice(
                    "structure",
                    "What to measure the distance from: odds ratios all 1, all equal, equal along rows or equal down columns.",
                    Structure.values())
            .list("[null, uniform, row-effects, column-effects]");
    private static final Option<List<OddsRatioSet>> SETS = Option.choice(
                    "set",
                    "The odds ratios to measure it on.",
                    OddsRatioSet.LOCAL,
                    OddsRatioSet.LOCAL_GLOBAL,
                    OddsRatioSet.GLOBAL)
            .list("[local, local-global, global]");

    private static final Quantity PSI = Quantity.of("psi", "Ψ", Format.ESTIMATE);
    private static final int MOST_GROUPS_IN_ALL_PAIRS = 20;

    private static final Declaration DECLARATION = Declaration.of(
                    new Explanation(
                            "departure",
                            "Departure from simple structures",
                            Text.of(
                                    "Ψ is the distance from the table’s log odds ratios to the nearest ones that have a given"
                                            + " structure, and 0 means that the structure holds exactly. It is a sum, so it grows with"
                                            + " the number of cells, and it is best used to compare tables. To do that, read the interval"
                                            + " of the difference: two intervals can overlap when the difference is clear. Noise"
                                            + " inflates Ψ, so set it against its value by chance."),
                            List.of(
                                    Formula.of(
                                            "Departure from a structure *S*",
                                            "\\Psi = \\min_{a \\in S} \\sqrt{\\sum_{i,j} (\\log \\theta_{ij} - a_{ij})^2}"),
                                    Formula.of(
                                            "Its variance by the delta method",
                                            "\\mathrm{SE}^2 = \\sum_{i,j} n_{ij} \\left( \\frac{\\partial \\Psi}{\\partial n_{ij}} \\right)^2")),
                            List.of(Citations.TOMIZAWA_HIRANO_IKENO, Citations.GOODMAN_1979, Citations.AGRESTI_1984)),
                    "Ψ, the distance of the log odds ratios from the null, uniform, row-effects or column-effects structure. With"
                            + " several groups, a forest plot and their differences.",
                    List.of(STRUCTURES, SETS, Smoothing.OPTION),
                    Intervals.options(Scheme.Kind.DELTA),
                    List.of(Intervals.AS_PRINTED))
            .reporting(List.of(
                    Definition.of(
                            "psi",
                            "Ψ: how far the odds ratios of a set (the column) are from a structure (the row). It is 0 where they have that structure"),
                    Definition.of("difference", "Ψ in one table less Ψ in another")));

    /** One Ψ, across the groups. */
    private record Series(
            Structure structure,
            OddsRatioSet set,
            List<Estimates> byGroup,
            int index,
            List<Function<Scheme, Calibrated>> limits) {
        Calibrated size(Group group, Scheme scheme) {
            return limits.get(group.index()).apply(scheme);
        }

        Calibrated difference(Group first, Group second, Scheme scheme) {
            double correlation = byGroup.get(first.index()).covarianceWith(byGroup.get(second.index()), index)
                    / (of(first).se() * of(second).se());
            return size(first, scheme).minus(size(second, scheme), Double.isFinite(correlation) ? correlation : 0);
        }

        Interval of(Group group) {
            Interval interval = byGroup.get(group.index()).scalar(index);
            return interval.value() == 0 ? Interval.bare(0) : interval;
        }

        Interval difference(Group first, Group second) {
            Interval difference = byGroup.get(first.index()).minus(byGroup.get(second.index()), index);
            return of(first).value() == 0 || of(second).value() == 0 ? Interval.bare(difference.value()) : difference;
        }

        Listing.Key key(String group) {
            return new Listing.Key(group, Option.word(structure), Option.word(set));
        }

        Text structureName() {
            return Text.plain(Option.word(structure));
        }

        Text setName() {
            return Text.plain(Option.word(set));
        }
    }

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public void run(AnalysisRun analysis) {
        List<Group> groups = Groups.separate(analysis);
        List<OddsRatioSet> sets = analysis.get(SETS);
        Smoothing smoothing = Smoothing.choose(
                analysis,
                groups,
                group -> sets.stream()
                        .flatMap(set ->
                                set.of(group.rows().size(), group.columns().size()).emptyBlock(group.counts()).stream())
                        .findFirst());
        Scheme scheme = Intervals.choose(analysis, groups, 0, 150 * sets.size() * Work.cells(groups));
        List<Series> all = estimate(analysis, groups, smoothing, scheme);
        SizeTable listing = new SizeTable(groups.get(0).heads("Structure", "Odds ratios"), PSI, "");
        for (Group group : groups) {
            for (Series series : all) {
                if (series.of(group).value() == 0) {
                    analysis.note(Text.of("Where Ψ is 0 the structure holds exactly, as some must with two rows or two"
                            + " columns. Ψ has no standard error there, since it can only grow."));
                }
                listing.add(
                        series.key(group.name()),
                        group.stubs(series.structureName(), series.setName()),
                        series.of(group),
                        series.size(group, scheme));
            }
        }
        summarise(analysis, groups, all, scheme);
        analysis.used(Phrase.of("used.departure"), Citations.TOMIZAWA_HIRANO_IKENO);
        UsedIntervals.ofSize(analysis, scheme);
        UsedIntervals.smoothing(analysis, smoothing);
        listing.addTo(analysis, "psi", Text.of("Departure Ψ from each structure"), scheme);
        if (groups.size() > 1) {
            forests(analysis, groups, all, scheme);
            differences(analysis, groups, all, scheme);
        }
    }

    private static List<Series> estimate(AnalysisRun analysis, List<Group> groups, Smoothing smoothing, Scheme scheme) {
        List<Structure> structures = analysis.get(STRUCTURES);
        List<OddsRatioSet> sets = analysis.get(SETS);
        List<List<Estimates>> bySet = new ArrayList<>();
        for (OddsRatioSet set : sets) {
            Departures statistic = new Departures(set, structures, scheme.asPrinted());
            groups.forEach(group -> LabelledSet.checkOrder(analysis, group, set));
            bySet.add(groups.stream()
                    .map(group -> scheme.estimate(smoothing.sample(group), statistic))
                    .toList());
        }
        IntervalWords.noteReplicates(analysis, bySet.get(0));
        Judgement judgement = Judgement.of(analysis);
        List<Series> all = new ArrayList<>();
        for (Structure structure : structures) {
            for (OddsRatioSet set : sets) {
                List<Estimates> estimates = bySet.get(sets.indexOf(set));
                int index = structures.indexOf(structure);
                Departures statistic = new Departures(set, structures, false);
                all.add(new Series(
                        structure,
                        set,
                        estimates,
                        index,
                        groups.stream()
                                .map(group -> limits(
                                        smoothing.sample(group),
                                        set,
                                        counts -> statistic.residuals(counts[0], index),
                                        estimates
                                                .get(group.index())
                                                .scalar(index)
                                                .value(),
                                        judgement.isAssociated(group)))
                                .toList()));
                if (scheme.asPrinted()
                        && scheme.kind() == Scheme.Kind.DELTA
                        && Departures.isMisprinted(set, structure)) {
                    analysis.caution(Phrase.of("ratios.as-printed"));
                }
            }
        }
        return all;
    }

    private static Function<Scheme, Calibrated> limits(
            Sample sample,
            OddsRatioSet set,
            Function<double[][][], double[]> residuals,
            double psi,
            boolean associated) {
        Lazy<SquaredLength> length = new Lazy<>(() -> SquaredLength.of(new CellNoise(sample.steadied()), residuals));
        // Half a case in every cell adds up in a pooled block, and shrinks Ψ. The upper limit allows for less.
        double less = 0.5 / Math.max(sample.raw()[0].length, sample.raw()[0][0].length);
        double[] lightly = residuals.apply(new double[][][] {Matrices.map(sample.raw()[0], count -> count + less)});
        double largest = set.poolsLevels() ? Math.max(psi, Math.sqrt(Matrices.dot(lightly, lightly))) : psi;
        return scheme -> {
            Calibrated size = scheme.kind() == Scheme.Kind.NONE
                    ? Calibrated.bare(psi)
                    : length.get().limits(largest, scheme);
            return new Calibrated(psi, size.lower(), size.upper(), size.chance()).given(associated);
        };
    }

    private static void summarise(AnalysisRun analysis, List<Group> groups, List<Series> all, Scheme scheme) {
        Judgement judgement = Judgement.of(analysis);
        if (groups.stream()
                        .map(group ->
                                List.of(group.rows().size(), group.columns().size()))
                        .distinct()
                        .count()
                > 1) {
            analysis.caution(Phrase.of("ratios.different-shapes"));
        }
        Series first = all.get(0);
        if (!judgement.anyClear()) {
            judgement.decline(analysis, Phrase.of("ratios.declined-departures"));
        } else if (groups.size() == 1) {
            Map<Boolean, List<Series>> measurable = all.stream()
                    .filter(series -> series.set() == first.set())
                    .collect(Collectors.partitioningBy(
                            series -> series.size(groups.get(0), scheme).lower() != 0));
            List<Series> clear = measurable.getOrDefault(true, List.of());
            List<Series> unclear = measurable.getOrDefault(false, List.of());
            if (!clear.isEmpty()) {
                analysis.claim(Claim.of(Topic.TECHNICAL, "ratios.departures")
                        .with("set", first.set())
                        .with(
                                "distances",
                                clear.stream()
                                        .map(series -> Phrase.of("ratios.departure")
                                                .with(
                                                        "psi",
                                                        Phrases.number(series.of(groups.get(0))
                                                                .value()))
                                                .with("structure", series.structure()))
                                        .toList()));
            }
            if (!unclear.isEmpty()) {
                analysis.claim(Claim.of(Topic.TECHNICAL, "ratios.departures-unclear")
                        .with("set", first.set())
                        .with("count", unclear.size())
                        .with(
                                "structures",
                                unclear.stream()
                                        .map(series -> Phrase.verbatim(Option.word(series.structure())))
                                        .toList()));
            }
        } else {
            analysis.claim(ranking(groups, first, scheme));
        }
    }

    private static Claim ranking(List<Group> groups, Series series, Scheme scheme) {
        List<Group> ends = Extremes.of(groups, group -> series.of(group).value());
        Group least = ends.get(0);
        Group most = ends.get(ends.size() - 1);
        if (ends.size() == 1) {
            return Claim.of(Topic.TECHNICAL, "ratios.equal-departures")
                    .estimating(Estimate.bare(
                            Estimate.Measure.DEPARTURE, series.of(least).value()))
                    .with("set", series.set())
                    .with("structure", series.structure());
        }
        boolean clear = series.difference(most, least, scheme.among(groups.size() * (groups.size() - 1) / 2.0))
                        .lower()
                > 0;
        return Claim.of(Topic.MODEL, "ratios.departure-range")
                .given(Support.untested(clear))
                .with("set", series.set())
                .with("structure", series.structure())
                .with(
                        "low",
                        IntervalWords.estimate(
                                Estimate.Measure.DEPARTURE,
                                series.size(least, scheme).interval(),
                                scheme.level()))
                .with("low-place", least.scope())
                .with(
                        "high",
                        IntervalWords.estimate(
                                Estimate.Measure.DEPARTURE,
                                series.size(most, scheme).interval(),
                                scheme.level()))
                .with("high-place", most.scope())
                .with("two", groups.size() == 2);
    }

    private static void forests(AnalysisRun analysis, List<Group> groups, List<Series> all, Scheme scheme) {
        List<Block.Panel> panels = new ArrayList<>();
        for (Structure structure : analysis.get(STRUCTURES)) {
            List<Plot.Estimate> lines = new ArrayList<>();
            for (Series series :
                    all.stream().filter(each -> each.structure() == structure).toList()) {
                for (Group group : groups) {
                    Calibrated psi = series.size(group, scheme);
                    lines.add(new Plot.Estimate(
                            Text.of("On {} odds ratios", series.setName()),
                            group.name(),
                            psi.value(),
                            psi.lower(),
                            psi.upper()));
                }
            }
            String name = Option.word(structure);
            List<Plot.Estimate> ends = Extremes.of(lines, Plot.Estimate::value);
            panels.add(new Block.Panel(
                    analysis.get(STRUCTURES).size() == 1 ? "" : name,
                    Text.of(
                                    "Forest plot of Ψ from the {} structure in {} groups. It runs from {} to {}.",
                                    name,
                                    groups.size(),
                                    ends.get(0).value(),
                                    ends.get(ends.size() - 1).value())
                            .toString(),
                    new Plot.Forest(Text.of("Departure Ψ from the {} structure", name), 0, false, lines)));
        }
        analysis.figure("forest", Text.of("Departure Ψ by group{}.", IntervalWords.calibratedEnd(scheme)), panels);
    }

    private static void differences(AnalysisRun analysis, List<Group> groups, List<Series> all, Scheme scheme) {
        boolean allPairs = groups.size() <= MOST_GROUPS_IN_ALL_PAIRS;
        if (!allPairs) {
            analysis.note(Text.of(
                    "With more than {} groups, each is compared with the first alone.", MOST_GROUPS_IN_ALL_PAIRS));
        }
        SizeTable listing = new SizeTable(
                List.of("Groups", "Structure", "Odds ratios"),
                Quantity.of("difference", "Difference", Format.ESTIMATE),
                "difference-");
        for (Group first : allPairs ? groups : groups.subList(0, 1)) {
            for (Group second : groups.subList(first.index() + 1, groups.size())) {
                String pair = first.name() + " vs " + second.name();
                for (Series series : all) {
                    listing.add(
                            series.key(pair),
                            List.of(Text.plain(pair), series.structureName(), series.setName()),
                            series.difference(first, second),
                            series.difference(first, second, scheme));
                }
            }
        }
        listing.addTo(
                analysis,
                "differences",
                Wording.of(Phrase.of("sampling.departure-differences").with("sampling", scheme.basis())),
                scheme);
    }
}
