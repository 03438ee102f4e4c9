package org.oddsmith.method.rates;

import java.util.List;
import java.util.Optional;
import org.oddsmith.method.common.AnalysisRun;
import org.oddsmith.method.common.intervals.Intervals;
import org.oddsmith.result.Numbers;
import org.oddsmith.result.claim.Name;
import org.oddsmith.result.claim.Phrase;
import org.oddsmith.stats.Significance;
import org.oddsmith.stats.rates.RateEstimates;
import org.oddsmith.stats.resample.Interval;

/** What both the findings and the tables give. Lists have an entry for each group and a last for all, with rates per {@code per}. */
record RateResults(Exposure exposure, double per, double level, Compared crude, Optional<Adjusted> adjusted) {
    /** Rates of one kind, their ratios to the reference's, and the test that the groups are alike. */
    record Compared(List<Interval> rates, List<Interval> ratios, Significance test) {}

    record Adjusted(
            Standard standard,
            Compared direct,
            List<Interval> smrs,
            List<Interval> gaps,
            List<Interval> fromComposition,
            List<Interval> fromRates) {}

    /** Returns "of deaths", to follow "the rate". */
    Phrase ofEvents() {
        return Phrase.of("rates.of").with("events", exposure.events()).with("named", exposure.events() instanceof Name);
    }

    /** Returns "per 1,000 person-years". */
    Phrase unit() {
        return Phrase.of("rates.per")
                .with("amount", Numbers.typeset(Numbers.stored(per)))
                .with("time", exposure.time());
    }

    static RateResults of(AnalysisRun analysis, Exposure exposure) {
        double per = analysis.get(Rates.PER);
        RateEstimates estimates = exposure.estimates();
        int reference = exposure.reference();
        boolean compared = exposure.groups().size() > 1;
        return new RateResults(
                exposure,
                per,
                analysis.get(Intervals.LEVEL),
                new Compared(
                        times(per, estimates.crude()),
                        estimates.crudeRatios(reference),
                        compared ? estimates.test(false) : Significance.NONE),
                Standard.of(analysis, exposure)
                        .map(standard -> new Adjusted(
                                standard,
                                new Compared(
                                        times(per, estimates.standardized(standard.weights())),
                                        estimates.standardizedRatios(standard.weights(), reference),
                                        compared ? estimates.test(true) : Significance.NONE),
                                estimates.observedOverExpected(standard.rates()),
                                times(per, estimates.gaps(reference)),
                                times(per, estimates.gapsFromComposition(reference)),
                                times(per, estimates.gapsFromRates(reference)))));
    }

    /** Returns the groups that have time, but none in some stratum of the standard. */
    List<Integer> unstandardized() {
        return exposure.groups().stream()
                .filter(group -> !Double.isNaN(crude.rates().get(group).value())
                        && adjusted.filter(each -> Double.isNaN(
                                        each.direct().rates().get(group).value()))
                                .isPresent())
                .toList();
    }

    private static List<Interval> times(double per, List<Interval> rates) {
        return rates.stream()
                .map(rate -> new Interval(per * rate.value(), per * rate.se(), per * rate.lower(), per * rate.upper()))
                .toList();
    }
}
