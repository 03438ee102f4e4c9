package org.oddsmith.method.rates;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.oddsmith.method.common.AnalysisRun;
import org.oddsmith.method.common.Quantities;
import org.oddsmith.method.rates.RateResults.Adjusted;
import org.oddsmith.method.rates.RateResults.Compared;
import org.oddsmith.result.Block;
import org.oddsmith.result.Composed;
import org.oddsmith.result.Entry;
import org.oddsmith.result.Format;
import org.oddsmith.result.Listing;
import org.oddsmith.result.Numbers;
import org.oddsmith.result.Plot;
import org.oddsmith.result.Quantity;
import org.oddsmith.result.Text;
import org.oddsmith.result.Wording;
import org.oddsmith.result.claim.Phrase;
import org.oddsmith.result.claim.Words;
import org.oddsmith.stats.linear.Matrices;
import org.oddsmith.stats.rates.RateCells;
import org.oddsmith.stats.resample.Interval;
import org.oddsmith.table.Axis;

/** The table of rates, the plot of them by stratum, and the further tables. */
record RateExhibits(AnalysisRun analysis, RateResults results, Exposure exposure) {
    private static final int MOST_LINES = 8;
    private static final Quantity EVENTS = Quantity.of("events", "Events", Format.COUNT);
    private static final Quantity TIME = Quantity.of("time", "Time", Format.COUNT);

    static void add(AnalysisRun analysis, RateResults results) {
        RateExhibits exhibits = new RateExhibits(analysis, results, results.exposure());
        exhibits.addLeading();
        results.adjusted().ifPresent(adjusted -> {
            Axis strata = results.exposure().strata().orElseThrow();
            List<Integer> order = AgeBands.order(strata);
            exhibits.addPlot(strata, order);
            exhibits.addStrata(adjusted.standard(), strata, order);
            exhibits.addIndirect(adjusted);
            exhibits.addSplits(adjusted);
        });
        exhibits.addTests();
    }

    private void addLeading() {
        String level = Numbers.level(results.level());
        boolean indirect = !results.unstandardized().isEmpty();
        Composed.Builder table = Composed.builder(stubHead())
                .column(EVENTS.label())
                .column(Text.plain(exposure.time()))
                .columns(
                        results.adjusted().isPresent() ? Text.of("Crude") : Text.EMPTY,
                        Text.of("Rate"),
                        Text.of("Ratio"))
                .columns(Text.of("Standardized"), Text.of("Rate"), Text.of("Ratio"), Text.of("SMR"));
        RateCells seen = exposure.estimates().seen();
        for (int group : lines()) {
            List<Entry> entries = new ArrayList<>(List.of(
                    Entry.of(key(group), EVENTS, seen.events(group)), Entry.of(key(group), TIME, seen.time(group))));
            entries.addAll(entries("", results.crude(), group));
            results.adjusted().ifPresent(adjusted -> {
                entries.addAll(entries("standardized-", adjusted.direct(), group));
                entries.add(
                        indirect && group != adjusted.standard().rates()
                                ? entry(group, "smr", adjusted.smrs())
                                : Entry.EMPTY);
            });
            if (group == exposure.all() && exposure.by().isPresent()) {
                table.total(label(group), entries);
            } else {
                table.line(label(group), entries);
            }
        }
        table.footnote(Phrase.of("rates.footnote")
                .with("sampling", exposure.sampling().basis())
                .with("level", level)
                .with(
                        "standard",
                        results.adjusted().map(adjusted -> adjusted.standard().name()))
                .with("strata", exposure.strata().map(strata -> Phrase.verbatim(strata.label()))));
        if (indirect) {
            table.footnote(smrWords(results.adjusted().orElseThrow()));
        }
        analysis.leadingTable("rates", caption(exposure.by().stream().toList()), List.of(table.build()));
    }

    private List<Entry> entries(String prefix, Compared compared, int group) {
        return List.of(
                entry(group, prefix + "rate", compared.rates()),
                group == exposure.all() || exposure.groups().size() < 2
                        ? Entry.EMPTY
                        : group == exposure.reference()
                                ? Entry.reference(1)
                                : entry(group, prefix + "rate-ratio", compared.ratios()));
    }

    private Entry entry(int group, String name, List<Interval> intervals) {
        List<Quantity> quantities = Quantities.withLimits(name, name);
        Interval own = intervals.get(group);
        return Entry.interval(
                key(group),
                quantities.get(0),
                own.value(),
                quantities.get(1),
                own.lower(),
                quantities.get(2),
                own.upper());
    }

    private void addPlot(Axis strata, List<Integer> order) {
        RateCells cells = exposure.estimates().cells();
        List<Integer> groups = exposure.groups().isEmpty() ? lines() : exposure.groups();
        if (groups.size() > MOST_LINES || strata.size() < 2) {
            analysis.note(Text.of("The rates are plotted for up to {} groups, over two strata or more.", MOST_LINES));
            return;
        }
        List<Plot.Line> lines = new ArrayList<>();
        for (int group : groups) {
            if (cells.time(group) > 0) {
                lines.add(new Plot.Line(
                        exposure.by()
                                .map(by -> by.label() + ": " + exposure.name(group))
                                .orElse(""),
                        IntStream.range(0, order.size()).asDoubleStream().toArray(),
                        order.stream()
                                .mapToDouble(stratum -> results.per() * cells.rate(group, stratum))
                                .toArray(),
                        true));
            }
        }
        Text caption =
                caption(Stream.concat(Stream.of(strata), exposure.by().stream()).toList());
        Plot plot = new Plot.Lines(
                Text.plain(strata.label()),
                Text.of("Rate {}", results.unit()),
                lines,
                order.stream().map(strata.levels()::get).toList(),
                false);
        analysis.leadingFigure("by-stratum", caption, List.of(new Block.Panel("", caption.toString(), plot)));
    }

    private void addStrata(Standard standard, Axis strata, List<Integer> order) {
        Listing.Builder listing = Listing.builder(
                List.of(stubHead().toString(), strata.label()),
                List.of(
                        EVENTS,
                        TIME,
                        Quantity.of("rate", "Rate", Format.ESTIMATE),
                        Quantity.of("weight", "Standard (%)", Format.PERCENT)));
        RateCells seen = exposure.estimates().seen();
        for (int group : lines()) {
            for (int stratum : order) {
                listing.add(
                        Listing.Key.of(exposure.name(group), strata.levels().get(stratum)),
                        List.of(label(group), Text.plain(strata.levels().get(stratum))),
                        seen.events()[group][stratum],
                        seen.time()[group][stratum],
                        results.per() * exposure.estimates().cells().rate(group, stratum),
                        group == exposure.all()
                                ? 100 * standard.weights()[stratum] / Matrices.sum(standard.weights())
                                : Double.NaN);
            }
        }
        analysis.detailTable(
                "strata",
                Text.of("The rates within each level of {}, and the standard’s weights.", strata.label()),
                List.of(listing.build()));
    }

    private void addIndirect(Adjusted adjusted) {
        Listing.Builder listing = Listing.builder(
                List.of(stubHead().toString()),
                Quantities.columns(
                        List.of(Quantity.of("expected", "Expected", Format.STATISTIC)),
                        Quantities.withLimits("smr", "SMR")));
        int standard = adjusted.standard().rates();
        for (int group : exposure.groups()) {
            if (group != standard && exposure.groups().size() > 1) {
                double expected = exposure.sampling()
                        .simply(() -> exposure.estimates().cells().expected(group, standard))
                        .orElse(Double.NaN);
                listing.add(
                        key(group),
                        List.of(label(group)),
                        Quantities.line(
                                new double[] {expected},
                                Quantities.limits(adjusted.smrs().get(group))));
            }
        }
        analysis.table("smr", Wording.sentence(smrWords(adjusted)), List.of(listing.build()));
    }

    private Phrase smrWords(Adjusted adjusted) {
        boolean ofAll = adjusted.standard().rates() == exposure.all();
        return Phrase.of("rates.smr")
                .with(
                        "standard",
                        ofAll
                                ? Phrase.of("rates.all-groups")
                                : adjusted.standard().name())
                .with("strata", exposure.strata().orElseThrow().label());
    }

    private void addSplits(Adjusted adjusted) {
        Composed.Builder table = Composed.builder(stubHead())
                .column(Text.of("Gap"))
                .column(Text.of("From composition"))
                .column(Text.of("From rates"));
        exposure.groups().stream()
                .filter(group -> group != exposure.reference())
                .forEach(group -> table.line(
                        label(group),
                        entry(group, "gap", adjusted.gaps()),
                        entry(group, "gap-composition", adjusted.fromComposition()),
                        entry(group, "gap-rates", adjusted.fromRates())));
        if (exposure.by().isPresent()) {
            analysis.table(
                    "split",
                    Text.of(
                            "Kitagawa’s split of each crude rate less that of *{}*, with {} intervals.",
                            exposure.name(exposure.reference()),
                            Numbers.level(results.level())),
                    List.of(table.build()));
        }
    }

    private void addTests() {
        Listing.Builder listing = Listing.builder(List.of("Rates"), Quantities.test(""));
        if (results.crude().test().isKnown()) {
            listing.add(
                    Listing.Key.of("", "crude"),
                    List.of(Text.of("Crude")),
                    Quantities.values(results.crude().test()));
        }
        results.adjusted()
                .map(adjusted -> adjusted.direct().test())
                .filter(test -> test.isKnown())
                .ifPresent(test -> listing.add(
                        Listing.Key.of("", "within-strata"),
                        List.of(Text.of(
                                "Within levels of {}",
                                exposure.strata().orElseThrow().label())),
                        Quantities.values(test)));
        analysis.detailTable("tests", Text.of("Tests that the groups have the same rate."), List.of(listing.build()));
    }

    private Text caption(List<Axis> variables) {
        List<Words> names = variables.stream()
                .<Words>map(axis -> Phrase.verbatim(axis.label()))
                .toList();
        return Wording.sentence(Phrase.of("rates.caption")
                .with("of", results.ofEvents())
                .with("per", results.unit())
                .with("variables", names));
    }

    private List<Integer> lines() {
        return Stream.concat(exposure.groups().stream(), Stream.of(exposure.all()))
                .toList();
    }

    private Text stubHead() {
        return Text.plain(exposure.by().map(Axis::label).orElse(""));
    }

    private Text label(int group) {
        return Text.plain(group == exposure.all() ? "All" : exposure.name(group));
    }

    private Listing.Key key(int group) {
        return Listing.Key.of(exposure.name(group), "");
    }
}
