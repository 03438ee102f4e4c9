package org.oddsmith.method;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.oddsmith.result.Text;
import org.oddsmith.stats.resample.Estimates;
import org.oddsmith.stats.resample.Scheme;
import org.oddsmith.stats.resample.Scheme.Kind;

/** The options, limits and wording of intervals, for every method that has them. */
final class Intervals {
    static final Option<Kind> INTERVAL =
            Option.choice("interval", "How standard errors, intervals and regions are found.", Kind.values());
    static final Option<Double> LEVEL = Option.decimal("level", "0.95", 0.5, 0.999999, "The confidence level.");
    static final Option<Integer> REPLICATES =
            Option.whole("replicates", "2000", 20, 1_000_000, "The number of bootstrap replicates.");
    static final Option<Integer> SEED =
            Option.whole("seed", "1", 0, Integer.MAX_VALUE, "Seeds the bootstrap and any random starts.");
    static final Option<Boolean> AS_PRINTED = Option.flag(
            "as-printed",
            "Follows the paper where it is wrong: de Rooij and Anderson's jackknife factor and clouds, or Tomizawa,"
                    + " Hirano and Ikeno's variances.");

    /** Arithmetic operations that take about a minute. */
    static final double MOST_WORK = 2e11;

    /** Whole counts above this have no exact predecessor to jackknife with. */
    private static final double LARGEST_RESAMPLED = 1e15;

    private Intervals() {}

    /** Returns the options to declare, with the method's default kind. */
    static List<Option<?>> options(Kind fallback) {
        return List.of(INTERVAL.orElse(Option.word(fallback)), LEVEL, REPLICATES, SEED);
    }

    /**
     * Settles the scheme before any work starts.
     *
     * @param cellWork operations in one replicate that changes a single cell, or 0 where the delta method has a closed
     *     form and a jackknife replicate costs {@code wholeWork}
     * @param wholeWork operations in computing the statistic afresh, for the largest group
     */
    static Scheme choose(Analysis analysis, List<Group> groups, double cellWork, double wholeWork) {
        Kind kind = analysis.get(INTERVAL);
        if (kind != Kind.NONE && !resamples(analysis, groups)) {
            kind = Kind.DELTA;
        }
        if (kind == Kind.DELTA && !cells(groups).allMatch(Intervals::isWhole)) {
            analysis.caution(Text.of("The counts are not whole numbers, so they cannot be resampled. The intervals come"
                    + " from the delta method, which ignores a survey's design."));
        }
        int replicates = kind == Kind.BOOTSTRAP ? analysis.get(REPLICATES) : 0;
        double cells = (double) cells(groups).count();
        double work =
                switch (kind) {
                    case JACKKNIFE -> cells * (cellWork > 0 ? cellWork : wholeWork);
                    case DELTA -> 2 * cells * cellWork;
                    case BOOTSTRAP -> replicates * (groups.size() * wholeWork + 100 * cells);
                    case NONE -> 0;
                };
        if (work > MOST_WORK) {
            kind = giveUp(analysis, kind);
        }
        analysis.options().settle(INTERVAL, Option.word(kind));
        return new Scheme(
                kind,
                kind == Kind.NONE ? 0.95 : analysis.get(LEVEL),
                replicates,
                kind == Kind.BOOTSTRAP ? analysis.get(SEED) : 0,
                analysis.options().isGiven(AS_PRINTED) && analysis.get(AS_PRINTED));
    }

    /** Returns whether the jackknife or the bootstrap is asked for, and the counts allow it. */
    static boolean resamples(Analysis analysis, List<Group> groups) {
        Kind kind = analysis.get(INTERVAL);
        return (kind == Kind.JACKKNIFE || kind == Kind.BOOTSTRAP)
                && cells(groups).allMatch(Intervals::isWhole);
    }

    /** Returns the words that end a caption, such as ", with 95% jackknife intervals". */
    static Text captionEnd(Scheme scheme) {
        String level = Phrases.level(scheme.level());
        return switch (scheme.kind()) {
            case JACKKNIFE -> Text.of(", with {} jackknife intervals", level);
            case BOOTSTRAP ->
                Text.of(", with {} percentile intervals from {} bootstrap replicates", level, scheme.replicates());
            case DELTA -> Text.of(", with {} intervals by the delta method", level);
            case NONE -> Text.EMPTY;
        };
    }

    /** Says how often a cell fell to zero, and whether the paper's jackknife factor was used. */
    static void noteReplicates(Analysis analysis, List<Estimates> all) {
        double fallen = 0;
        double replicates = 0;
        for (Estimates estimates : all) {
            fallen += estimates.fallenCount();
            replicates += estimates.replicateCount();
            if (estimates.scheme().asPrinted() && estimates.scheme().kind() == Kind.JACKKNIFE) {
                analysis.note(Text.of("The jackknife variance has the factor *n*/(*n* − 1) that de Rooij and Anderson"
                        + " print, in place of (*n* − 1)/*n*."));
            }
        }
        if (fallen > 0) {
            analysis.note(Text.of(
                    "In {} of the {} replicates a cell fell to zero, and counted as 0.5 there.",
                    Phrases.count(fallen),
                    Phrases.count(replicates)));
        }
    }

    private static Kind giveUp(Analysis analysis, Kind kind) {
        if (analysis.options().isGiven(INTERVAL)) {
            throw analysis.refusal(
                    INTERVAL,
                    "On a table of this size, '" + Option.word(kind) + "' intervals would take too long.",
                    "Use 'interval: bootstrap' with fewer 'replicates', or 'interval: none', or merge levels.");
        }
        analysis.caution(Text.of("The table is too large for the default intervals, so there are none. Try"
                + " `interval: bootstrap` with a few hundred `replicates`."));
        return Kind.NONE;
    }

    private static boolean isWhole(double count) {
        return count == Math.rint(count) && count < LARGEST_RESAMPLED;
    }

    private static DoubleStream cells(List<Group> groups) {
        return groups.stream().flatMap(group -> Arrays.stream(group.counts())).flatMapToDouble(Arrays::stream);
    }
}
