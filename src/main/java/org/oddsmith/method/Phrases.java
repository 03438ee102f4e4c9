package org.oddsmith.method;

import java.util.ArrayList;
import java.util.List;
import org.oddsmith.result.Format;
import org.oddsmith.result.Numbers;
import org.oddsmith.result.Text;
import org.oddsmith.stats.resample.Interval;

/** Pieces of sentences that several methods need. */
final class Phrases {
    private static final int MOST_NAMED = 6;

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
