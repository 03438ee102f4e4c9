package org.oddsmith.method.maps;

import java.util.List;
import org.oddsmith.method.common.AnalysisRun;
import org.oddsmith.method.common.Declaration;
import org.oddsmith.method.common.Definition;
import org.oddsmith.method.common.Group;
import org.oddsmith.method.common.Groups;
import org.oddsmith.method.common.Method;
import org.oddsmith.method.common.Work;
import org.oddsmith.method.common.biplot.Plane;
import org.oddsmith.method.common.biplot.Spectrum;
import org.oddsmith.method.common.evidence.Judgement;
import org.oddsmith.method.common.intervals.Intervals;
import org.oddsmith.method.common.intervals.UsedIntervals;
import org.oddsmith.result.Block;
import org.oddsmith.result.Citation;
import org.oddsmith.result.Explanation;
import org.oddsmith.result.Explanation.Formula;
import org.oddsmith.result.Text;
import org.oddsmith.result.claim.Phrase;
import org.oddsmith.stats.resample.Scheme;
import org.oddsmith.stats.scaling.Centred;
import org.oddsmith.stats.scaling.MapStatistic;

/** {@code correspondence}: simple correspondence analysis. */
public final class Correspondence implements Method {
    private static final Citation GREENACRE_1984 = Citation.of(
            "Greenacre (1984)",
            "Greenacre, M. J. (1984). *Theory and Applications of Correspondence Analysis*. London: Academic Press.");

    private static final Declaration DECLARATION = Declaration.of(
                    new Explanation(
                            "correspondence",
                            "Correspondence analysis",
                            Text.of(
                                    "Rows that lie close together have similar profiles across the columns, and the same goes"
                                            + " for columns. The origin is the average profile. A row and a column in the same direction"
                                            + " from it occur together more often than independence predicts, but the distance between"
                                            + " them has no meaning. Unlike odds ratios, the map changes when a row or column is"
                                            + " multiplied by a constant."),
                            List.of(
                                    Formula.of(
                                            "Decomposition",
                                            "\\frac{p_{ij}}{p_i \\, p_j} - 1 = \\sum_m d_m \\, f_{im} \\, g_{jm}"),
                                    Formula.of("Total inertia", "\\sum_m d_m^2 = \\frac{X^2}{n}")),
                            List.of(GREENACRE_1984)),
                    "Simple correspondence analysis: inertias, coordinates, contributions, squared cosines, and the symmetric map with confidence regions.",
                    List.of(Spectrum.DIMENSIONS, Supplementary.OPTION),
                    Plane.OPTIONS,
                    Intervals.options(Scheme.Kind.JACKKNIFE))
            .reporting(Definition.MAP, Definition.POINTS);

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public void run(AnalysisRun analysis) {
        List<Supplementary> splits = Supplementary.split(analysis, Groups.separate(analysis));
        List<Group> groups = splits.stream().map(Supplementary::active).toList();
        Scheme scheme = Intervals.choose(analysis, groups, Work.nearbySvd(groups), Work.svd(groups));
        Judgement judgement = Judgement.of(analysis);
        List<CategoryMap> maps = groups.stream()
                .map(group -> map(analysis, group, scheme, judgement))
                .toList();
        List<CategoryMap> drawn =
                maps.stream().filter(map -> map.spectrum().kept() > 0).toList();
        CategoryMap.summarise(analysis, drawn, Phrase.of("maps.correspondence-map"), judgement);
        List<MapPlaces> places = drawn.stream()
                .map(map -> new MapPlaces(map, splits.get(map.group().index()), Double.NaN))
                .toList();
        List<Block.Panel> panels = places.stream()
                .map(each -> each.panel("Correspondence map", null))
                .toList();
        analysis.figure(
                "map",
                Text.of(
                        "Correspondence map, with rows and columns in principal coordinates.{}{}",
                        Plane.regionCaption(scheme, panels),
                        CategoryMap.noiseCaption(drawn)),
                panels);
        analysis.used(Phrase.of("used.correspondence"), GREENACRE_1984);
        UsedIntervals.ofRegions(analysis, scheme);
        CategoryMap.addInertias(analysis, maps, scheme);
        CategoryMap.addCategoryTables(analysis, drawn, Text.of("principal coordinates on both sides"));
        MapPlaces.addTables(analysis, places);
        Spectrum.addScreePlots(
                analysis, maps.stream().map(CategoryMap::spectrum).toList());
    }

    private static CategoryMap map(AnalysisRun analysis, Group group, Scheme scheme, Judgement judgement) {
        MapStatistic.Recipe recipe = new MapStatistic.Recipe(
                counts -> Centred.ratios(counts, group.counts()), 1, 1, points -> new double[0][]);
        return CategoryMap.of(
                analysis,
                group,
                group.sample(),
                scheme,
                recipe,
                judgement,
                (dimensions, inertia, first) -> new CategoryMap.Limits(
                        dimensions.split().inertia(inertia, scheme),
                        dimensions.split().first(first, scheme).atMost(1)));
    }
}
