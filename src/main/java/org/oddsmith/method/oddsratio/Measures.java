package org.oddsmith.method.oddsratio;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.oddsmith.method.common.AnalysisRun;
import org.oddsmith.method.common.Declaration;
import org.oddsmith.method.common.Definition;
import org.oddsmith.method.common.Group;
import org.oddsmith.method.common.Groups;
import org.oddsmith.method.common.LabelledSet;
import org.oddsmith.method.common.Method;
import org.oddsmith.method.common.Option;
import org.oddsmith.method.common.Question;
import org.oddsmith.method.common.Weighting;
import org.oddsmith.method.common.Work;
import org.oddsmith.method.common.evidence.Judgement;
import org.oddsmith.method.common.evidence.OddsClaims;
import org.oddsmith.method.common.intervals.IntervalWords;
import org.oddsmith.method.common.intervals.Intervals;
import org.oddsmith.method.common.intervals.Smoothing;
import org.oddsmith.method.common.intervals.UsedIntervals;
import org.oddsmith.method.common.words.Citations;
import org.oddsmith.method.common.words.Extremes;
import org.oddsmith.method.common.words.Variables;
import org.oddsmith.method.oddsratio.MeasureTable.Measure;
import org.oddsmith.result.Explanation;
import org.oddsmith.result.Explanation.Formula;
import org.oddsmith.result.Text;
import org.oddsmith.result.claim.Claim;
import org.oddsmith.result.claim.Estimate;
import org.oddsmith.result.claim.Name;
import org.oddsmith.result.claim.Phrase;
import org.oddsmith.result.claim.Topic;
import org.oddsmith.result.claim.Words;
import org.oddsmith.stats.linear.Configuration;
import org.oddsmith.stats.odds.BasicSetMeans;
import org.oddsmith.stats.odds.BasicSetSvd;
import org.oddsmith.stats.odds.BasicSetSvd.OddsScale;
import org.oddsmith.stats.odds.CompleteSetIndex;
import org.oddsmith.stats.odds.Contrast;
import org.oddsmith.stats.odds.Contrasts;
import org.oddsmith.stats.odds.OddsRatioSet;
import org.oddsmith.stats.resample.Estimates;
import org.oddsmith.stats.resample.Interval;
import org.oddsmith.stats.resample.Sample;
import org.oddsmith.stats.resample.Scheme;
import org.oddsmith.stats.resample.Statistic;
import org.oddsmith.stats.scaling.Margins;
import org.oddsmith.stats.size.Calibrated;
import org.oddsmith.stats.size.LogContrasts;
import org.oddsmith.stats.size.SquaredLength;

/** {@code measures}: the one-number summaries of association that de Rooij and Anderson compare, and two more. */
public final class Measures implements Method {
    private static final double MOST_COMPLETE_TERMS = 1e9;

    private static final Option<Weighting> WEIGHTS = Option.choice(
            "weights",
            "What the weighted index weights rows and columns by: each group's own totals, or those of all groups together, which makes the groups comparable.",
            Weighting.MARGINAL,
            Weighting.POOLED);

    private static final Declaration DECLARATION = Declaration.of(
                    new Explanation(
                            "measures",
                            "Summary measures",
                            Text.of(
                                    "Each measure puts the association into one number. On the log scale 0 means none, and"
                                            + " the exponential reads like an odds ratio. Most measure size alone, so sampling noise"
                                            + " pushes them above 0 even under independence: set each against its value by chance."
                                            + " The signed measures and the two ordinal ratios also have a direction. Only the"
                                            + " complete set’s measures stay the same when levels are reordered."),
                            List.of(
                                    Formula.of(
                                            "Altham’s measure of *N* log odds ratios",
                                            "\\theta_A(p) = \\left( \\frac{1}{N} \\sum |\\log \\mathrm{OR}|^p \\right)^{1/p}"),
                                    Formula.of(
                                            "Weighted, on the complete set",
                                            "\\left( \\sum_{i<i'} \\sum_{j<j'} p_i \\, p_{i'} \\, p_j \\, p_{j'} \\, |\\log \\mathrm{OR}|^p \\right)^{1/p}"),
                                    Formula.of(
                                            "From singular values of log odds ratios",
                                            "\\theta_{\\mathrm{II}}(p) = \\left( \\frac{1}{N} \\sum_m d_m^p \\right)^{1/p}"),
                                    Formula.of(
                                            "From singular values of odds ratios",
                                            "\\theta_{\\mathrm{In}} = \\sum_m \\left| \\log \\frac{d_m}{\\sqrt{N}} \\right|, \\quad \\theta_{\\mathrm{Io}} = \\sum_m \\log \\frac{d_m}{\\sqrt{N}}"),
                                    Formula.of(
                                            "Generalized odds ratio",
                                            "\\theta_{\\mathrm{GOR}} = \\frac{1 + \\gamma}{1 - \\gamma} = \\frac{\\text{concordant pairs}}{\\text{discordant pairs}}")),
                            List.of(
                                    Citations.ALTHAM_1970,
                                    Citations.AGRESTI_1980,
                                    Citations.DE_ROOIJ_ANDERSON_2007,
                                    Citations.DAMBRA_2013)),
                    "Altham's measure on the local, spanning and complete sets, its signed and weighted forms, θ_II, θ_In, θ_Io,"
                            + " the generalized odds ratio and the mean global cross ratio, each with its interval.",
                    List.of(MeasureTable.POWERS, WEIGHTS, LabelledSet.REFERENCE, Smoothing.OPTION),
                    Intervals.options(Scheme.Kind.JACKKNIFE),
                    List.of(Intervals.AS_PRINTED))
            .reporting(
                    List.of(Definition.of("unsmoothed", "The generalized odds ratio with nothing added to the counts")),
                    Definition.MEASURE);

    /** Measures that one statistic gives, in its order. */
    private record Family(List<Measure> measures, Statistic statistic, Function<Estimates, SquaredLength> quadratic) {}

    /** A group's headline number. */
    private record Headline(Group group, Calibrated ratio) {}

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public void run(AnalysisRun analysis) {
        boolean pools = analysis.get(WEIGHTS) == Weighting.POOLED;
        List<Group> groups = pools ? Groups.aligned(analysis) : Groups.separate(analysis);
        Smoothing smoothing = Smoothing.choose(analysis, groups);
        List<Double> powers = analysis.get(MeasureTable.POWERS);
        double cells = Work.cells(groups);
        double svd = Work.singularValues(groups);
        Scheme scheme = Intervals.choose(
                analysis,
                groups,
                (BasicSetSvd.hasShortcut(OddsScale.LOG, powers) ? 1 : 3) * svd + 300 * cells,
                3 * svd + 300 * cells + powers.stream().filter(p -> p != 2).count() * cells * cells);
        Judgement judgement = Judgement.of(analysis);
        MeasureTable logScale = new MeasureTable(analysis, groups.get(0));
        OrdinalRatios ordinal = new OrdinalRatios(analysis, groups.get(0), scheme);
        Margins pooled = pools ? Margins.of(smoothing.sample(groups).smoothed()) : null;
        List<Headline> sizes = new ArrayList<>();
        for (Group group : groups) {
            Sample sample = smoothing.sample(group);
            for (Family family : families(analysis, group, sample, powers, pooled)) {
                Estimates estimates = scheme.estimate(sample, family.statistic());
                MeasureLimits limits = new MeasureLimits(
                        sample,
                        scheme,
                        judgement.isAssociated(group),
                        family.statistic(),
                        () -> family.quadratic().apply(estimates));
                for (int s = 0; s < family.measures().size(); s++) {
                    Measure measure = family.measures().get(s);
                    Interval usual = estimates.scalar(s);
                    Calibrated size = measure.signed() && measure.power().equals("1")
                            ? meanLocal(sample, usual.value(), scheme)
                            : limits.of(measure, s, usual);
                    logScale.add(group, measure, usual, size);
                    if (measure.name().equals("altham-complete") && measure.isQuadratic()) {
                        sizes.add(new Headline(group, size.map(StrictMath::exp)));
                    }
                }
            }
            ordinal.add(group, smoothing, judgement);
        }
        summarise(analysis, sizes, judgement, scheme);
        analysis.used(Phrase.of("used.measures"), Citations.DE_ROOIJ_ANDERSON_2007);
        UsedIntervals.ofSize(analysis, scheme);
        UsedIntervals.smoothing(analysis, smoothing);
        logScale.addTo("log-scale", Text.of("Measures on the log scale"), scheme);
        ordinal.publish();
    }

    /** The mean of the local log odds ratios depends on the four corners alone, and has Woolf's interval. */
    private static Calibrated meanLocal(Sample sample, double estimate, Scheme scheme) {
        int rows = sample.raw()[0].length - 1;
        int columns = sample.raw()[0][0].length - 1;
        Contrasts corners = new Contrasts(List.of(Contrast.pair(0, rows)), List.of(Contrast.pair(0, columns)));
        Interval mean = (scheme.kind() == Scheme.Kind.NONE ? scheme : scheme.with(Scheme.Kind.DELTA))
                .estimate(sample.steadied(), counts -> new double[] {corners.logs(counts[0])[0][0] / rows / columns})
                .scalar(0);
        double[][] counts = sample.raw()[0];
        // An empty corner may stand for any small count, so the data set no limit on its side.
        return new Calibrated(
                estimate,
                counts[0][0] * counts[rows][columns] == 0 && mean.hasLimits() ? Double.NEGATIVE_INFINITY : mean.lower(),
                counts[0][columns] * counts[rows][0] == 0 && mean.hasLimits() ? Double.POSITIVE_INFINITY : mean.upper(),
                Double.NaN);
    }

    private static List<Family> families(
            AnalysisRun analysis, Group group, Sample sample, List<Double> powers, @Nullable Margins pooled) {
        double[][] counts = sample.smoothed()[0];
        Contrasts local = LabelledSet.of(analysis, group, OddsRatioSet.LOCAL).contrasts();
        Contrasts spanning =
                LabelledSet.of(analysis, group, OddsRatioSet.SPANNING).contrasts();
        List<Double> whole = powers.stream().filter(p -> p == Math.rint(p)).toList();
        if (whole.size() < powers.size()) {
            analysis.note(Text.of("The signed measure needs a whole *p*: a negative number has no fractional power."));
        }
        Function<Estimates, SquaredLength> ofLocal = unused -> MeasureLimits.meanSquare(local, sample);
        Function<Estimates, SquaredLength> ofSpanning = unused -> MeasureLimits.meanSquare(spanning, sample);
        List<Family> families = new ArrayList<>();
        for (boolean weighted : new boolean[] {false, true}) {
            for (double p : completePowers(analysis, group, powers, weighted)) {
                Measure measure = weighted
                        ? Measure.withPower("altham-weighted", p, "Altham, complete set, weighted, *p* = {}", false)
                        : Measure.withPower("altham-complete", p, "Altham, complete set, *p* = {}", false);
                families.add(new Family(
                        List.of(measure),
                        new CompleteSetIndex(counts, p, weighted, pooled),
                        estimates -> completeSet(sample, weighted, pooled, estimates)));
            }
        }
        families.add(new Family(
                named("altham-spanning", "Altham, spanning set, *p* = {}", powers),
                new BasicSetMeans(counts, spanning, powers, List.of()),
                ofSpanning));
        List<Measure> onLocal = new ArrayList<>(named("altham-local", "Altham, local set, *p* = {}", powers));
        whole.forEach(p ->
                onLocal.add(Measure.withPower("altham-signed", p, "Altham, local set, signed, *p* = {}", p % 2 != 0)));
        families.add(new Family(onLocal, new BasicSetMeans(counts, local, powers, whole), ofLocal));
        families.add(new Family(
                named("theta-ii-spanning", "*θ*_{II}({}), spanning set", powers),
                new BasicSetSvd(counts, spanning, OddsScale.LOG, powers, 0, Configuration.NONE),
                ofSpanning));
        families.add(new Family(
                named("theta-ii-local", "*θ*_{II}({}), local set", powers),
                new BasicSetSvd(counts, local, OddsScale.LOG, powers, 0, Configuration.NONE),
                ofLocal));
        families.add(new Family(
                List.of(MeasureTable.THETA_IN, MeasureTable.THETA_IO),
                new BasicSetSvd(counts, local, OddsScale.RATIO, powers, 0, Configuration.NONE),
                ofLocal));
        return families;
    }

    /** The unweighted index always has p = 2, which the findings quote. Only that power has a closed form. */
    private static List<Double> completePowers(
            AnalysisRun analysis, Group group, List<Double> powers, boolean weighted) {
        double cells = Work.cells(List.of(group));
        List<Double> kept = new ArrayList<>(powers);
        if (cells * cells / 4 > MOST_COMPLETE_TERMS && kept.removeIf(p -> p != 2)) {
            analysis.note(
                    Text.of("The complete set is too large to sum term by term, so its index has *p* = 2 alone."));
        }
        if (!weighted && !kept.contains(2.0)) {
            kept.add(2.0);
        }
        return kept;
    }

    private static List<Measure> named(String name, String label, List<Double> powers) {
        return powers.stream()
                .map(p -> Measure.withPower(name, p, label, false))
                .toList();
    }

    private static SquaredLength completeSet(
            Sample sample, boolean weighted, @Nullable Margins pooled, Estimates estimates) {
        double[][] counts = sample.smoothed()[0];
        if (weighted) {
            return LogContrasts.centring(pooled == null ? Margins.of(counts) : pooled)
                    .length(sample, 1)
                    .withErrorOfAtLeast(estimates.scalar(0).se());
        }
        double rows = counts.length;
        double columns = counts[0].length;
        return LogContrasts.centring(counts).length(sample, 4 * rows * columns / ((rows - 1) * (columns - 1)));
    }

    private static void summarise(AnalysisRun analysis, List<Headline> all, Judgement judgement, Scheme scheme) {
        List<Headline> clear =
                all.stream().filter(each -> judgement.isClear(each.group())).toList();
        if (clear.isEmpty()) {
            judgement.decline(analysis, Phrase.of("ratios.declined-measures"));
            return;
        }
        List<Headline> ends = Extremes.of(clear, each -> each.ratio().value());
        Headline top = ends.get(ends.size() - 1);
        if (all.size() == 1 && top.group().isFourfold()) {
            Scheme plain = Intervals.closedForm(analysis);
            analysis.claim(new OddsClaims(Topic.SIZE, top.group().scope())
                    .of(top.group().table(), Question.of(analysis), plain, plain.level())
                    .orElse(Claim.of(Topic.SIZE, "ratios.one-infinite")
                            .within(top.group().scope())));
            return;
        }
        List<Name> variables = Variables.pair(top.group().table());
        Estimate size = IntervalWords.estimate(
                Estimate.Measure.TYPICAL_ODDS_RATIO, top.ratio().interval(), scheme.level());
        if (!(size.lower() > 1) && scheme.kind() != Scheme.Kind.NONE) {
            analysis.claim(Claim.of(Topic.LOCAL, "ratios.typical-unsure")
                    .about(variables)
                    .estimating(size));
        } else if (ends.size() == 1) {
            analysis.claim(Claim.of(Topic.TECHNICAL, "ratios.typical")
                    .about(variables)
                    .within(Words.when(clear.size() == 1, top.group().scope()))
                    .estimating(size)
                    .with("chance", IntervalWords.chance(top.ratio()))
                    .with("alone", all.size() == 1)
                    .with("groups", clear.size()));
        } else {
            Headline low = ends.get(0);
            analysis.claim(Claim.of(Topic.TECHNICAL, "ratios.typical-range")
                    .about(variables)
                    .with("low", Estimate.bare(size.measure(), low.ratio().value()))
                    .with("low-place", low.group().scope())
                    .with("high", Estimate.bare(size.measure(), size.value()))
                    .with("high-place", top.group().scope())
                    .with("overlap", low.ratio().upper() >= size.lower()));
        }
    }
}
