package org.oddsmith.method.oddsratio;

import java.util.ArrayList;
import java.util.List;
import org.oddsmith.method.common.AnalysisRun;
import org.oddsmith.method.common.Group;
import org.oddsmith.method.common.Quantities;
import org.oddsmith.method.common.evidence.Judgement;
import org.oddsmith.method.common.intervals.IntervalWords;
import org.oddsmith.method.common.intervals.Smoothing;
import org.oddsmith.method.common.words.Variables;
import org.oddsmith.result.Format;
import org.oddsmith.result.Listing;
import org.oddsmith.result.Numbers;
import org.oddsmith.result.Quantity;
import org.oddsmith.result.Text;
import org.oddsmith.result.claim.Claim;
import org.oddsmith.result.claim.Estimate;
import org.oddsmith.result.claim.Topic;
import org.oddsmith.result.claim.Words;
import org.oddsmith.stats.independence.Concordance;
import org.oddsmith.stats.odds.OrdinalOddsRatios;
import org.oddsmith.stats.odds.SummaryMeasures;
import org.oddsmith.stats.resample.Estimates;
import org.oddsmith.stats.resample.Interval;
import org.oddsmith.stats.resample.Scheme;
import org.oddsmith.stats.size.BoundedLimits;
import org.oddsmith.stats.size.Calibrated;

/** The generalized odds ratio and the mean global cross ratio of each group. */
final class OrdinalRatios {
    private static final List<Quantity> LEADING = Quantities.columns(
            List.of(Quantities.ESTIMATE.restated(), Quantity.of("unsmoothed", "With nothing added", Format.LIMIT)),
            Quantities.calibrated(""));

    private final AnalysisRun analysis;
    private final Scheme scheme;
    private final Listing.Builder leading;
    private final Listing.Builder usual;
    private final List<Estimates> replicated = new ArrayList<>();

    OrdinalRatios(AnalysisRun analysis, Group any, Scheme scheme) {
        this.analysis = analysis;
        this.scheme = scheme;
        leading = Listing.builder(any.heads("Measure"), LEADING);
        usual = Listing.builder(any.heads("Measure"), Quantities.WITH_INTERVAL);
    }

    void add(Group group, Smoothing smoothing, Judgement judgement) {
        Estimates ratios = scheme.estimate(smoothing.sample(group), new OrdinalOddsRatios(smoothing.apply(group)));
        replicated.add(ratios);
        double estimate = ratios.scalar(0).value();
        double unsmoothed = SummaryMeasures.generalizedOddsRatio(group.counts());
        Calibrated limits = BoundedLimits.of(group.sample(), scheme, new Concordance())
                .get(Concordance.Measure.GAMMA.ordinal())
                .map(gamma -> (1 + gamma) / (1 - gamma));
        Calibrated shown = new Calibrated(estimate, limits.lower(), limits.upper(), Double.NaN);
        line(
                group,
                "generalized-odds-ratio",
                "Generalized odds ratio",
                ratios.scalar(0),
                smoothing.added() > 0 ? unsmoothed : Double.NaN,
                shown.lower(),
                shown.upper());
        line(group, "global-cross-ratio", "Mean global cross ratio", ratios.scalar(1));
        if (group.table().axes().stream().anyMatch(axis -> !axis.ordered() && axis.size() > 2)) {
            analysis.note(
                    Text.of(
                            "The local, signed and ordinal measures take the levels in the order shown, though not both axes are declared `ordered`. Without an order, read the complete set’s measures."));
        }
        if (group.alone()
                && group.isOrdered()
                && !group.isFourfold()
                && judgement.isClear(group)
                && Double.isFinite(unsmoothed)) {

            analysis.claim(Claim.of(Topic.TECHNICAL, "ratios.generalized")
                    .about(Variables.pair(group.table()))
                    .estimating(new Estimate(
                            Estimate.Measure.GENERALIZED_ODDS_RATIO,
                            unsmoothed,
                            shown.lower(),
                            shown.upper(),
                            scheme.level()))
                    .with("added", Words.when(smoothing.added() > 0, Numbers.stored(smoothing.added())))
                    .with("smoothed", Estimate.bare(Estimate.Measure.GENERALIZED_ODDS_RATIO, estimate)));
        }
    }

    void publish() {
        IntervalWords.noteReplicates(analysis, replicated);
        boolean bare = scheme.kind() == Scheme.Kind.NONE;
        Text subject = Text.of("Ordinal measures on the scale of an odds ratio");
        analysis.table(
                "ordinal",
                bare
                        ? Text.of("{}.", subject)
                        : Text.of(
                                "{}. The generalized odds ratio has a {} interval from the log scale of the unsmoothed counts. The mean cross ratio has none, since its largest terms are too unstable.",
                                subject,
                                Numbers.level(scheme.level())),
                List.of(leading.build()));
        analysis.detailTable(
                "ordinal-usual", Text.of("{}{}.", subject, IntervalWords.captionEnd(scheme)), List.of(usual.build()));
    }

    private void line(Group group, String name, String label, Interval old, double... calibrated) {
        Listing.Key key = Listing.Key.of(group.name(), name);
        leading.add(key, group.stubs(Text.plain(label)), Quantities.line(new double[] {old.value()}, calibrated));
        usual.add(key, group.stubs(Text.plain(label)), Quantities.values(old));
    }
}
