package org.oddsmith.method.rates;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.oddsmith.method.common.AnalysisRun;
import org.oddsmith.method.common.intervals.IntervalWords;
import org.oddsmith.method.common.words.Phrases;
import org.oddsmith.method.common.words.Variables;
import org.oddsmith.method.common.words.Verdicts;
import org.oddsmith.method.rates.RateResults.Adjusted;
import org.oddsmith.method.rates.RateResults.Compared;
import org.oddsmith.result.Citation;
import org.oddsmith.result.claim.Claim;
import org.oddsmith.result.claim.Estimate;
import org.oddsmith.result.claim.Name;
import org.oddsmith.result.claim.Phrase;
import org.oddsmith.result.claim.Topic;
import org.oddsmith.result.claim.Words;
import org.oddsmith.stats.resample.Interval;

/** Says how high the rates are, how they compare, and what standardizing does to that. */
record RateFindings(RateResults results, Exposure exposure) {
    /** With fewer events for each group, a standardized rate is unsteady. */
    private static final double FEW_EVENTS = 10;

    static void add(AnalysisRun analysis, RateResults results) {
        RateFindings findings = new RateFindings(results, results.exposure());
        // The standardized rates lead, since a page with room for one finding must not give the crude ones alone.
        Optional<Claim> standardized = results.adjusted().flatMap(findings::standardized);
        standardized.ifPresent(analysis::claim);
        findings.addCrude(analysis, standardized.isPresent());
        results.adjusted().ifPresent(adjusted -> findings.addAdjusted(analysis, adjusted));
    }

    private Optional<Claim> standardized(Adjusted adjusted) {
        Name strata = Variables.label(exposure.strata().orElseThrow());
        return comparison(adjusted.direct(), group -> Words.NONE, strata)
                .map(comparison -> Claim.of(Topic.INDEX, "rates.standardized")
                        .with("of", results.ofEvents())
                        .with("per", results.unit())
                        .holdingFixed(List.of(strata))
                        .with("standard", adjusted.standard().name())
                        .with("comparison", comparison));
    }

    private void addCrude(AnalysisRun analysis, boolean adjusted) {
        IntFunction<Words> events = group -> Phrase.of("rates.events")
                .with("events", new Words.Count(exposure.estimates().seen().events(group)));
        comparison(results.crude(), events, Words.NONE)
                .ifPresent(
                        comparison -> analysis.claim(Claim.of(adjusted ? Topic.INDEX_PARTS : Topic.INDEX, "rates.crude")
                                .with("of", results.ofEvents())
                                .with("per", results.unit())
                                .with("adjusted", adjusted)
                                .with("comparison", comparison)));
        analysis.used(
                Phrase.of("rates.used").with("sampling", exposure.sampling().basis()));
        if (exposure.groups().size() > 2) {
            analysis.used(Phrase.of("rates.used-test")
                    .with("sampling", exposure.sampling().basis()));
        }
    }

    private void addAdjusted(AnalysisRun analysis, Adjusted adjusted) {
        Name strata = Variables.label(exposure.strata().orElseThrow());
        Phrase standard = adjusted.standard().name();

        Phrase used = Phrase.of("rates.used-standard")
                .with("strata", strata)
                .with("standard", standard)
                .with("sampling", exposure.sampling().basis());
        analysis.used(
                used,
                exposure.sampling()
                        .simply(() -> new Citation[] {Rates.FAY_FEUER, Rates.FAY})
                        .orElse(new Citation[0]));
        addSplit(analysis, adjusted, strata);
        List<String> lacking =
                results.unstandardized().stream().map(exposure::name).toList();
        if (!lacking.isEmpty()) {
            analysis.caution(Phrase.of("rates.empty-strata")
                    .with("by", by())
                    .with("groups", Phrases.some(lacking))
                    .with("count", lacking.size())
                    .with("strata", strata));
        }
        List<String> few = exposure.groups().stream()
                .filter(group -> exposure.estimates().seen().events(group) < FEW_EVENTS)
                .map(exposure::name)
                .toList();
        if (!few.isEmpty()) {
            analysis.caution(Phrase.of("rates.few-events")
                    .with("by", by())
                    .with("groups", Phrases.some(few))
                    .with("count", few.size())
                    .with("few", new Words.Count(FEW_EVENTS)));
        }
    }

    /** Splits the widest gap, if that exceeds chance. */
    private void addSplit(AnalysisRun analysis, Adjusted adjusted, Name strata) {
        Optional<Integer> widest = exposure.groups().stream()
                .filter(group -> adjusted.gaps().get(group).excludesZero()
                        && Double.isFinite(adjusted.fromComposition().get(group).value())
                        && Verdicts.rejects(results.crude().test()))
                .max(Comparator.comparingDouble(
                        group -> Math.abs(adjusted.gaps().get(group).value())));
        widest.ifPresent(group -> {
            double gap = adjusted.gaps().get(group).value();
            double sign = Math.signum(gap);
            double mix = sign * adjusted.fromComposition().get(group).value();
            double own = sign * adjusted.fromRates().get(group).value();
            analysis.claim(Claim.of(Topic.CONFOUNDING, "rates.split")
                    .with("per", results.unit())
                    .with("gap", Phrases.number(sign * gap))
                    .with("higher", gap > 0)
                    .with("group", is(group))
                    .with("reference", is(exposure.reference()))
                    .with("strata", strata)
                    .with("mix", Phrases.number(Math.abs(mix)))
                    .with("mix-adds", mix >= 0)
                    .with("own", Phrases.number(Math.abs(own)))
                    .with("own-adds", own >= 0));
            analysis.used(Phrase.of("rates.used-split"), Rates.KITAGAWA);
        });
    }

    private Optional<Phrase> comparison(Compared compared, IntFunction<Words> events, Words within) {
        List<Interval> rates = compared.rates();
        List<Integer> rising = exposure.groups().stream()
                .filter(group -> !Double.isNaN(rates.get(group).value()))
                .sorted(Comparator.comparingDouble(group -> rates.get(group).value()))
                .toList();
        IntFunction<Phrase> inGroup = group -> Phrase.of("rates.in-group")
                .with("rate", Phrases.number(rates.get(group).value()))
                .with("group", is(group))
                .with("events", events.apply(group));
        if (exposure.groups().size() < 2) {
            return Optional.of(rates.get(exposure.all()))
                    .filter(rate -> !Double.isNaN(rate.value()))
                    .map(rate -> Phrase.of("rates.single")
                            .with("estimate", IntervalWords.estimate(Estimate.Measure.RATE, rate, results.level()))
                            .with("events", events.apply(exposure.all())));
        }
        if (rising.size() < 2) {
            return Optional.empty();
        }
        if (exposure.groups().size() == 2) {
            Interval ratio = compared.ratios().get(1 - exposure.reference());
            boolean stated = ratio.value() > 0 && Double.isFinite(ratio.value());
            return Optional.of(Phrase.of("rates.two")
                    .with("first", inGroup.apply(1 - exposure.reference()))
                    .with("second", inGroup.apply(exposure.reference()))
                    .with("stated", stated)
                    .with("estimate", IntervalWords.estimate(Estimate.Measure.RATE_RATIO, ratio, results.level()))
                    .with("chance", ratio.lower() <= 1 && ratio.upper() >= 1));
        }
        boolean tested = compared.test().isKnown()
                && exposure.estimates().seen().events(exposure.all()) >= FEW_EVENTS / 2 * rising.size();
        return Optional.of(Phrase.of("rates.many")
                .with("low", inGroup.apply(rising.get(0)))
                .with("high", inGroup.apply(rising.get(rising.size() - 1)))
                .with("within", within)
                .with("clear", Verdicts.rejects(compared.test()))
                .with("test", tested ? Phrases.p(compared.test().p()) : Words.NONE));
    }

    private Name by() {
        return Variables.label(exposure.by().orElseThrow());
    }

    private Name is(int group) {
        return Variables.is(exposure.by().orElseThrow(), group);
    }
}
