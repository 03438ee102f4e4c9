package org.oddsmith.method.describe;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.oddsmith.method.describe.Described.Contrast;
import org.oddsmith.method.describe.Described.Test;
import org.oddsmith.stats.Significance;
import org.oddsmith.stats.describe.Buckets;
import org.oddsmith.stats.describe.Means;
import org.oddsmith.stats.describe.Shares;
import org.oddsmith.stats.describe.Ticks;
import org.oddsmith.stats.resample.Interval;
import org.oddsmith.table.cases.Categories;
import org.oddsmith.table.cases.Measurement;

/** Computes all that the tables say of one variable. */
record Summaries(Columns columns) {
    /** The mean and spread of fewer values than this would give the values away. */
    static final int FEWEST_VALUES = 3;

    /** Ranking more rows than this takes longer than all else, so it is done only for a test that the table shows. */
    private static final int MOST_FOR_UNSHOWN_RANKS = 100_000;

    Described of(Categories variable) {
        List<String> names = variable.axis().levels();
        Shares shares = new Shares(columns.groups(), names.size(), variable::codes);
        List<Described.Level> levels = IntStream.range(0, names.size())
                .mapToObj(level -> new Described.Level(
                        names.get(level),
                        names.get(level),
                        byGroup(group -> share(shares, group, level, Double.NaN)),
                        Contrast.untested(Double.NaN)))
                .toList();
        return new Described.Counted(
                variable.name(), variable.label(), byGroup(shares::known), contrast(shares), levels, false, List.of());
    }

    Described of(String name, String label, Question.Answers answers) {
        Ticks ticks = new Ticks(columns.groups(), answers.names().size(), answers.ticked());
        List<Shares> each = ticks.answers();
        List<Described.Level> levels = IntStream.range(0, each.size())
                .mapToObj(answer -> new Described.Level(
                        answers.names().get(answer),
                        answers.labels().get(answer),
                        byGroup(group ->
                                share(each.get(answer), group, Ticks.GIVEN, ticks.shareOfAnswers(group, answer))),
                        contrast(each.get(answer))))
                .toList();
        return new Described.Counted(
                name,
                label,
                byGroup(group -> each.isEmpty() ? 0.0 : each.get(0).known(group)),
                columns.tested()
                        ? new Contrast(Double.NaN, Test.ANSWERS, ticks.test(), Significance.NONE)
                        : Contrast.untested(Double.NaN),
                levels,
                true,
                answers.marks());
    }

    Described of(Measurement variable, boolean byMedian) {
        Means means = new Means(columns.groups(), variable.values());
        double[][] quartiles = new Buckets(columns.groups(), variable.values()).quantiles(0.25, 0.5, 0.75);
        List<Interval> centres = columns.hasIntervals()
                ? means.intervals(columns.level())
                : byGroup(group -> Interval.bare(means.mean(group)));
        return new Described.Measured(
                variable.name(),
                variable.label(),
                byGroup(means::known),
                columns.tested()
                        ? new Contrast(
                                means.difference(),
                                byMedian ? Test.RANKS : Test.MEANS,
                                means.test(),
                                byMedian || variable.values().length <= MOST_FOR_UNSHOWN_RANKS
                                        ? means.rankTest()
                                        : Significance.NONE)
                        : Contrast.untested(means.difference()),
                byGroup(group -> means.known(group) < FEWEST_VALUES
                        ? Described.Spread.WITHHELD
                        : new Described.Spread(
                                centres.get(group),
                                means.sd(group),
                                quartiles[group][0],
                                quartiles[group][1],
                                quartiles[group][2])),
                byMedian,
                variable.guessed());
    }

    private Described.Share share(Shares shares, int group, int level, double ofAnswers) {
        Interval bare = Interval.bare(shares.share(group, level));
        return new Described.Share(
                shares.count(group, level),
                columns.hasIntervals() ? shares.interval(group, level, columns.level()) : bare,
                columns.hasIntervals() ? shares.exactInterval(group, level, columns.level()) : bare,
                ofAnswers);
    }

    private Contrast contrast(Shares shares) {
        if (!columns.tested()) {
            return Contrast.untested(shares.difference());
        }
        Significance fisher = shares.fisher();
        return new Contrast(
                shares.difference(),
                fisher.isKnown() && shares.isSparse() ? Test.FISHER : Test.SHARES,
                shares.pearson(),
                fisher);
    }

    private <T> List<T> byGroup(IntFunction<T> result) {
        return IntStream.rangeClosed(0, columns.all()).mapToObj(result).toList();
    }
}
