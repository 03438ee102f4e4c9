package org.oddsmith.method.maps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.oddsmith.method.common.AnalysisRun;
import org.oddsmith.method.common.Group;
import org.oddsmith.method.common.biplot.PointTables;
import org.oddsmith.method.common.biplot.PointTables.Side;
import org.oddsmith.method.common.words.Variables;
import org.oddsmith.result.Biplot;
import org.oddsmith.result.Block;
import org.oddsmith.result.Format;
import org.oddsmith.result.Labels;
import org.oddsmith.result.Sheet;
import org.oddsmith.result.Text;
import org.oddsmith.stats.linear.Matrices;
import org.oddsmith.stats.scaling.Projection;

/**
 * How well a map shows each category, and where its supplementary ones fall.
 *
 * @param added what a map of log ratios adds to each count; NaN for correspondence analysis
 */
record MapPlaces(CategoryMap map, Supplementary supplementary, double added) {
    static void addTables(AnalysisRun analysis, List<MapPlaces> all) {
        List<Sheet> placed = new ArrayList<>();
        List<Sheet> cosines = new ArrayList<>();
        for (MapPlaces places : all) {
            for (Side side : Side.values()) {
                Map<String, Projection> extra = places.project(side);
                Map<String, Projection> every = places.active(side);
                every.putAll(extra);
                cosines.add(places.sheet(side, "squared-cosine", every, Projection::squaredCosines));
                if (!extra.isEmpty()) {
                    placed.add(places.sheet(side, "supplementary-principal", extra, Projection::principal));
                }
            }
        }
        analysis.table(
                "supplementary",
                Text.of("Principal coordinates of the supplementary categories, which took no part in the map."),
                placed);
        analysis.detailTable(
                "squared-cosines",
                Text.of(
                        "Squared cosines: the share of each category’s distance from the average that a dimension shows, from 0 to 1."),
                cosines);
    }

    /** Returns one side of the map, with its supplementary points. */
    Biplot.Side side(Side side) {
        Biplot.Side active = map.side(side);
        Map<String, Projection> extra = project(side);
        if (extra.isEmpty()) {
            return active;
        }
        double power = side == Side.ROW ? map.recipe().rowPower() : map.recipe().columnPower();
        double[] factors = Arrays.stream(map.standard().values())
                .map(value -> StrictMath.pow(value, power - 1))
                .toArray();
        double[][] points = Matrices.scaleColumns(
                extra.values().stream().map(Projection::principal).toArray(double[][]::new), factors);
        return new Biplot.Side(
                active.title(),
                active.mark(),
                Stream.concat(
                                active.points().stream(),
                                map
                                        .plane()
                                        .points(List.copyOf(extra.keySet()), "supplementary", points, null, 0)
                                        .stream())
                        .toList());
    }

    /** Returns each pair's ratio to independence, with none for a supplementary point. */
    double[][] observed() {
        double[][] centred = map.scaling().centred();
        double[][] observed = Matrices.map(
                new double[centred.length + project(Side.ROW).size()]
                        [centred[0].length + project(Side.COLUMN).size()],
                zero -> Double.NaN);
        for (int i = 0; i < centred.length; i++) {
            for (int j = 0; j < centred[i].length; j++) {
                observed[i][j] = StrictMath.exp(centred[i][j]);
            }
        }
        return observed;
    }

    private Map<String, Projection> active(Side side) {
        double[][] lines = side == Side.ROW
                ? map.scaling().centred()
                : Matrices.transpose(map.scaling().centred());
        Map<String, Projection> all = new LinkedHashMap<>();
        for (int i = 0; i < lines.length; i++) {
            all.put(map.labels(side).names().get(i), projection(side, lines[i]));
        }
        return all;
    }

    private Map<String, Projection> project(Side side) {
        Map<String, Projection> all = new LinkedHashMap<>();
        double[][] counts = side == Side.ROW
                ? map.group().counts()
                : Matrices.transpose(map.group().counts());
        supplementary.of(side).forEach((level, line) -> {
            double[] entries = new double[line.length];
            if (Double.isNaN(added)) {
                Arrays.setAll(entries, j -> line[j] / Matrices.sum(line) / map.weights(other(side))[j]);
            } else {
                double[] means = Matrices.combine(
                        map.weights(side), Matrices.map(counts, count -> StrictMath.log(count + added)));
                // A zero that the active cells did not call for smoothing must still have a log.
                Arrays.setAll(entries, j -> StrictMath.log(line[j] + added > 0 ? line[j] + added : 0.5) - means[j]);
            }
            all.put(level, projection(side, entries));
        });
        return all;
    }

    private Projection projection(Side side, double[] line) {
        return Projection.of(line, map.weights(other(side)), map.standard(other(side)));
    }

    private Sheet sheet(Side side, String name, Map<String, Projection> points, Function<Projection, double[]> values) {
        return PointTables.byDimension(
                map.group().panel(),
                map.group().name(),
                side.quantity(name, name, Format.ESTIMATE),
                new Labels(map.labels(side).title(), List.copyOf(points.keySet())),
                points.values().stream().map(values).toArray(double[][]::new));
    }

    private static Side other(Side side) {
        return side == Side.ROW ? Side.COLUMN : Side.ROW;
    }

    /** Returns the map as a figure's panel, whose description starts with its kind. */
    Block.Panel panel(String kind, Biplot.@Nullable Readout readout) {
        Group group = map.group();
        return new Block.Panel(
                group.panel(),
                Text.of("{} of {}{}.", kind, Variables.pair(group.table()), map.meaning())
                        .toString(),
                map.plane().biplot(map.spectrum().shares(), side(Side.ROW), side(Side.COLUMN), List.of(), readout));
    }
}
