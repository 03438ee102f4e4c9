package org.oddsmith.method.maps;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.oddsmith.method.common.AnalysisRun;
import org.oddsmith.method.common.Declaration;
import org.oddsmith.method.common.Definition;
import org.oddsmith.method.common.Group;
import org.oddsmith.method.common.Groups;
import org.oddsmith.method.common.LabelledSet;
import org.oddsmith.method.common.Method;
import org.oddsmith.method.common.Option;
import org.oddsmith.method.common.Weighting;
import org.oddsmith.method.common.Work;
import org.oddsmith.method.common.biplot.Plane;
import org.oddsmith.method.common.biplot.Spectrum;
import org.oddsmith.method.common.evidence.Judgement;
import org.oddsmith.method.common.intervals.Intervals;
import org.oddsmith.method.common.intervals.Smoothing;
import org.oddsmith.method.common.intervals.UsedIntervals;
import org.oddsmith.method.common.words.Citations;
import org.oddsmith.result.Biplot;
import org.oddsmith.result.Block;
import org.oddsmith.result.Citation;
import org.oddsmith.result.Explanation;
import org.oddsmith.result.Explanation.Formula;
import org.oddsmith.result.Numbers;
import org.oddsmith.result.Text;
import org.oddsmith.result.claim.Phrase;
import org.oddsmith.stats.linear.Svd;
import org.oddsmith.stats.resample.Interval;
import org.oddsmith.stats.resample.Sample;
import org.oddsmith.stats.resample.Scheme;
import org.oddsmith.stats.scaling.Centred;
import org.oddsmith.stats.scaling.LogRatios;
import org.oddsmith.stats.scaling.MapStatistic;
import org.oddsmith.stats.scaling.Margins;
import org.oddsmith.stats.scaling.Weights;
import org.oddsmith.stats.size.Calibrated;
import org.oddsmith.stats.size.LogContrasts;
import org.oddsmith.stats.size.SimulatedSizes;
import org.oddsmith.stats.size.SquaredLength;

/** {@code log-ratio}: log-ratio analysis, and the generalized PCA of the complete set that follows from it. */
public final class LogRatio implements Method {
    private static final Citation GREENACRE_2009 = Citation.of(
            "Greenacre (2009)",
            "Greenacre, M. (2009). Power transformations in correspondence analysis. *Computational Statistics and Data Analysis*, 53, 3107–3116.");

    private static final Option<Weighting> WEIGHTS = Option.choice(
            "weights",
            "Weights rows and columns by their totals, all alike, or by their totals over all groups.",
            Weighting.values());

    private static final Declaration DECLARATION = Declaration.of(
                    new Explanation(
                            "log-ratio",
                            "Log-ratio analysis",
                            Text.of(
                                    "In the biplot of categories, draw a line from one row to another and a line from one column"
                                            + " to another: their inner product is the fitted log odds ratio of those four cells. Lines"
                                            + " that run the same way mean an odds ratio above 1, and perpendicular ones no association."
                                            + " The biplot of pairs draws those lines from the origin. With marginal weights, rare"
                                            + " categories, whose logs are noisy, count for less."),
                            List.of(
                                    Formula.of(
                                            "Inner-product rule, in standard coordinates",
                                            "\\log \\mathrm{OR}_{ii'jj'} = \\sum_m d_m (f_{im} - f_{i'm}) (g_{jm} - g_{j'm})"),
                                    Formula.of(
                                            "Distance rule, between plotted points",
                                            "\\log \\mathrm{OR}_{ii'jj'} = \\frac{1}{2} \\left( \\delta_{ij'}^2 + \\delta_{i'j}^2 - \\delta_{ij}^2 - \\delta_{i'j'}^2 \\right)"),
                                    Formula.of(
                                            "Total inertia, with weights *r* and *c*",
                                            "\\sum_m d_m^2 = \\sum_{i<i'} \\sum_{j<j'} r_i \\, r_{i'} \\, c_j \\, c_{j'} \\, (\\log \\mathrm{OR}_{ii'jj'})^2")),
                            List.of(Citations.DAMBRA_2013, GREENACRE_2009)),
                    "Log-ratio analysis and the generalized PCA of the complete set of log odds ratios: inertias, coordinates,"
                            + " contributions, the biplots of categories and of pairs, and the odds ratios that they rebuild.",
                    List.of(WEIGHTS, Spectrum.DIMENSIONS, Spectrum.TAU, Supplementary.OPTION),
                    Plane.OPTIONS,
                    List.of(Smoothing.OPTION),
                    Intervals.options(Scheme.Kind.JACKKNIFE))
            .reporting(
                    List.of(
                            Definition.of(
                                    "pair-singular-value pair-inertia pair-total-inertia",
                                    "The strengths of the analysis of all log odds ratios, which has a point for each pair of levels"),
                            Definition.of("row-pair-coordinate column-pair-coordinate", "Where such a pair is drawn"),
                            Definition.of(
                                    "mean-odds-ratio weighted-mean-odds-ratio",
                                    "The mean of all odds ratios, plain and weighted by the pairs' margins"),
                            Definition.of("fitted-odds-ratio", "An odds ratio as the plotted dimensions give it"),
                            Definition.of("check", "A test of one of the paper's identities, which the row names")),
                    Definition.MAP,
                    Definition.POINTS);

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public void run(AnalysisRun analysis) {
        Weighting chosen = analysis.get(WEIGHTS);
        List<Supplementary> splits = Supplementary.split(
                analysis, chosen == Weighting.POOLED ? Groups.aligned(analysis) : Groups.separate(analysis));
        List<Group> groups = splits.stream().map(Supplementary::active).toList();
        Smoothing smoothing = Smoothing.choose(analysis, groups);
        Scheme scheme = Intervals.choose(analysis, groups, Work.nearbySvd(groups), Work.svd(groups));
        Weights weights = chosen == Weighting.UNIFORM ? Weights.UNIFORM : Weights.MARGINAL;
        Margins pooled = chosen == Weighting.POOLED ? pooled(analysis, groups, smoothing) : null;

        double tau = analysis.get(Spectrum.TAU);
        Judgement judgement = Judgement.of(analysis);
        List<CategoryMap> maps = new ArrayList<>();
        List<PairAnalysis> pairs = new ArrayList<>();
        for (Group group : groups) {
            Function<double[][], Centred> centre =
                    LogRatios.centring(smoothing.apply(group), counts -> pooled == null ? weights.of(counts) : pooled);
            LabelledSet set = PairAnalysis.pairsOf(analysis, group);
            CategoryMap map = CategoryMap.of(
                    analysis,
                    group,
                    smoothing.sample(group),
                    scheme,
                    new MapStatistic.Recipe(
                            centre, tau, 1 - tau, points -> PairAnalysis.pairPoints(group, set, points)),
                    judgement,
                    (dimensions, inertia, first) -> limits(
                            smoothing.sample(group), centre, chosen == Weighting.MARGINAL, inertia, first, scheme));
            maps.add(map);
            if (map.spectrum().kept() > 0) {
                pairs.add(new PairAnalysis(map, set, smoothing.apply(group), weights));
            }
        }
        List<CategoryMap> drawn = pairs.stream().map(PairAnalysis::map).toList();
        String weighting = Option.word(chosen);
        CategoryMap.summarise(
                analysis, drawn, Phrase.of("maps.log-ratio-biplot").with("weights", chosen), judgement);
        List<MapPlaces> places = drawn.stream()
                .map(map -> new MapPlaces(map, splits.get(map.group().index()), smoothing.added()))
                .toList();
        List<Block.Panel> panels = places.stream()
                .map(each ->
                        each.panel("Log-ratio biplot", new Biplot.Readout("interaction ratio", true, each.observed())))
                .toList();
        analysis.figure(
                "categories",
                Text.of(
                        "Log-ratio biplot of the categories, with {} weights.{}{}",
                        weighting,
                        Plane.regionCaption(scheme, panels),
                        CategoryMap.noiseCaption(drawn)),
                panels);
        analysis.used(Phrase.of("used.log-ratio").with("weights", weighting), GREENACRE_2009);
        UsedIntervals.smoothing(analysis, smoothing);
        UsedIntervals.ofRegions(analysis, scheme);
        CategoryMap.addInertias(analysis, maps, scheme);
        PairAnalysis.addTo(analysis, pairs, scheme);
        CategoryMap.addCategoryTables(
                analysis,
                drawn,
                Text.of(
                        "standard coordinates times *D*^{{}} for rows and *D*^{{}} for columns",
                        Numbers.stored(tau),
                        Numbers.stored(1 - tau)));
        MapPlaces.addTables(analysis, places);
        Spectrum.addScreePlots(
                analysis, maps.stream().map(CategoryMap::spectrum).toList());
    }

    private static Margins pooled(AnalysisRun analysis, List<Group> groups, Smoothing smoothing) {
        if (groups.stream()
                        .map(group ->
                                List.of(group.rows().levels(), group.columns().levels()))
                        .distinct()
                        .count()
                > 1) {
            throw analysis.refusal(
                    WEIGHTS,
                    "Without the supplementary levels, the groups have different levels with counts.",
                    "Use 'weights: marginal', or drop those levels.");
        }
        return Margins.of(smoothing.sample(groups).smoothed());
    }

    private static CategoryMap.Limits limits(
            Sample sample,
            Function<double[][], Centred> centre,
            boolean ownWeights,
            Interval inertia,
            Interval first,
            Scheme scheme) {
        double root = Math.sqrt(inertia.value());
        Centred own = centre.apply(sample.smoothed()[0]);
        SquaredLength length = LogContrasts.centring(new Margins(own.rowWeights(), own.columnWeights()))
                .length(sample, 1);
        Calibrated total = (ownWeights ? length.withErrorOfAtLeast(inertia.se() / (2 * root)) : length)
                .limits(root, scheme)
                .map(value -> value * value);
        SimulatedSizes largest = new SimulatedSizes(
                sample, counts -> Svd.values(centre.apply(counts[0]).weighted()));
        return new CategoryMap.Limits(
                new Calibrated(inertia.value(), total.lower(), total.upper(), total.chance()),
                largest.limits(0, first, scheme));
    }
}
