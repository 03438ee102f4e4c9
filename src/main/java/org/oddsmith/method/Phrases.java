package org.oddsmith.method;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.oddsmith.result.Format;
import org.oddsmith.result.Numbers;
import org.oddsmith.result.Text;
import org.oddsmith.stats.resample.Interval;

/** Pieces of sentences that several methods need. */
final class Phrases {
    private static final int MOST_NAMED = 6;
    private static final int FEW = 3;

    private Phrases() {}

    /** Lists names, cutting a long list short. */
    static Text some(List<String> names) {
        List<Text> shown = new ArrayList<>(
                names.stream().limit(MOST_NAMED).map(Text::plain).toList());
        if (names.size() > MOST_NAMED) {
            shown.add(Text.of("{} more", names.size() - MOST_NAMED));
        }
        return Text.list(shown);
    }

    /** Returns the items with the least and the greatest value, or one item where all values are equal. */
    static <T> List<T> extremes(List<T> items, ToDoubleFunction<T> value) {
        int least = indexOfLargest(items.size(), i -> -value.applyAsDouble(items.get(i)));
        int greatest = indexOfLargest(items.size(), i -> value.applyAsDouble(items.get(i)));
        return least == greatest ? List.of(items.get(least)) : List.of(items.get(least), items.get(greatest));
    }

    /** Returns the groups that get a finding each: all of a few, and otherwise the extremes. */
    static <T> List<T> fewOrExtremes(List<T> items, ToDoubleFunction<T> value) {
        return items.size() <= FEW ? items : extremes(items, value);
    }

    /** Returns the first index at which a value is largest. */
    static int indexOfLargest(int count, IntToDoubleFunction value) {
        double[] values = IntStream.range(0, count).mapToDouble(value).toArray();
        return IntStream.range(0, count)
                .reduce((best, i) -> values[i] > values[best] ? i : best)
                .orElseThrow();
    }

    static String count(double value) {
        return Numbers.brief(value, Format.COUNT);
    }

    /** Returns "1 cell" or "3 cells". */
    static String count(double value, String noun) {
        return count(value) + " " + noun + (value == 1 ? "" : "s");
    }

    static String statistic(double value) {
        return Numbers.brief(value, Format.STATISTIC);
    }

    /** Takes a share already multiplied by 100. */
    static String percent(double value) {
        return Numbers.brief(value, Format.PERCENT);
    }

    /** Returns "p = 0.031" or "p &lt; 0.001". */
    static Text p(double value) {
        return Text.of(value < 0.001 ? "*p* {}" : "*p* = {}", Numbers.brief(value, Format.PROBABILITY));
    }

    /** Returns a confidence level as "95%". */
    static String level(double level) {
        return Numbers.stored(100 * level) + "%";
    }

    /** Returns "0.308 (95% interval 0.1 to 0.6)", or the estimate alone where it has no limits. */
    static Text estimate(Interval interval, double level) {
        return interval.hasLimits()
                ? Text.of(
                        "{} ({} interval {} to {})", interval.value(), level(level), interval.lower(), interval.upper())
                : Text.of("{}", interval.value());
    }
}
