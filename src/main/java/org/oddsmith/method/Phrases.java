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
    private static final int MOST_EXTRA_DIGITS = 3;

    /** Values this close, relative to their size, differ by rounding alone. */
    private static final double TIE = 1e-9;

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
        double low = value.applyAsDouble(items.get(least));
        double high = value.applyAsDouble(items.get(greatest));
        return least == greatest || high - low < TIE * Math.abs(high)
                ? List.of(items.get(0))
                : List.of(items.get(least), items.get(greatest));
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

    /** Returns "97.5%", or the range where the items' shares differ. */
    static <T> Text percentRange(List<T> items, ToDoubleFunction<T> share) {
        List<T> ends = extremes(items, share);
        String least = percent(share.applyAsDouble(ends.get(0)));
        String most = percent(share.applyAsDouble(ends.get(ends.size() - 1)));
        return least.equals(most) ? Text.plain(least) : Text.of("{} to {}", least, most);
    }

    /** Returns "p = 0.031" or "p &lt; 0.001". One that rejects is never rounded up to the threshold. */
    static Text p(double value) {
        String digits = Numbers.brief(value, Format.PROBABILITY);
        if (value >= 0.001 && Verdicts.rejects(value) && !Verdicts.rejects(Double.parseDouble(digits))) {
            return Text.of("*p* just under {}", Numbers.stored(Double.parseDouble(digits)));
        }
        return Text.of(value < 0.001 ? "*p* {}" : "*p* = {}", digits);
    }

    /** Returns an estimate to three digits, or to three decimals below 1. */
    static String number(double value) {
        return number(value, 0);
    }

    /** Returns a confidence level as "95%". */
    static String level(double level) {
        return Numbers.stored(100 * level) + "%";
    }

    /** Returns "0.308 (95% interval 0.100 to 0.600)", or the estimate alone where it has no limits. */
    static Text estimate(Interval interval, double level) {
        return estimate(interval, "", level);
    }

    /** Returns the same with some words between the estimate and its interval. */
    static Text estimate(Interval interval, Object words, double level) {
        if (!interval.hasLimits()) {
            return Text.of("{}{}", number(interval.value()), words);
        }
        int extra = 0;
        while (extra < MOST_EXTRA_DIGITS && isBlurred(interval, extra)) {
            extra++;
        }
        return Text.of(
                "{}{} ({} interval {} to {})",
                number(interval.value(), extra),
                words,
                level(level),
                number(interval.lower(), extra),
                number(interval.upper(), extra));
    }

    /** Returns whether rounding would merge the limits, or hide that a ratio's interval excludes 1. */
    private static boolean isBlurred(Interval interval, int extra) {
        String lower = number(interval.lower(), extra);
        return interval.lower() < interval.upper()
                && (lower.equals(number(interval.upper(), extra))
                        || (interval.lower() > 1 && lower.equals(number(1, extra))));
    }

    private static String number(double value, int extra) {
        double size = Math.abs(value);
        if (!(size >= 0.01 && size < 1e9)) {
            return Numbers.brief(value, Format.ESTIMATE);
        }
        int decimals = size >= 99.95 ? 0 : size >= 9.995 ? 1 : size >= 0.9995 ? 2 : 3;
        return Numbers.typeset(Numbers.fixed(value, decimals + extra));
    }
}
