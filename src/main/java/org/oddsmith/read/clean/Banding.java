package org.oddsmith.read.clean;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.oddsmith.read.raw.CountText;
import org.oddsmith.read.raw.RawTable;
import org.oddsmith.read.raw.ReadingLog;
import org.oddsmith.read.raw.Step;
import org.oddsmith.spec.table.Bands;
import org.oddsmith.table.cases.Quantiles;

/** Cuts the numbers on an axis of a table into the bands that the study asks for. */
final class Banding {
    private Banding() {}

    /** Records have been put into their bands as they were counted, and need only their order. */
    static RawTable apply(RawTable table, int axis, ReadingLog log) {
        Bands asked = log.axis(axis).bands();
        if (asked == null) {
            return table;
        }
        RawTable.RawAxis found = table.axes().get(axis);
        ToDoubleFunction<RawTable.Level> number = numbers(found, log);
        Bands bands = asked.limits().isEmpty() ? quantiles(table, axis, asked, number, log) : asked;
        List<String> labels = bands.labels();
        int[] band = found.levels().stream()
                .mapToInt(level -> labels.contains(level.label())
                        ? labels.indexOf(level.label())
                        : log.leftOut(axis).contains(level.label()) ? -1 : bands.of(number.applyAsDouble(level)))
                .toArray();
        List<Integer> filled = Arrays.stream(band)
                .filter(index -> index >= 0)
                .sorted()
                .distinct()
                .boxed()
                .toList();
        List<RawTable.Level> levels = filled.stream()
                .map(index -> new RawTable.Level(labels.get(index), bands.place()))
                .toList();
        Map<String, Double> order = new HashMap<>();
        filled.forEach(index -> order.put(labels.get(index), (double) index));
        log.step(Step.Kind.REGROUPING, bands.describe(AxisEditor.name(table, axis, log)));
        return table.regroup(
                        axis, levels, Arrays.stream(band).map(filled::indexOf).toArray())
                .withAxis(axis, new RawTable.RawAxis(found.label(), levels, order));
    }

    private static Bands quantiles(
            RawTable table, int axis, Bands asked, ToDoubleFunction<RawTable.Level> number, ReadingLog log) {
        SortedMap<Double, Double> cases = new TreeMap<>();
        for (int level = 0; level < table.size(axis); level++) {
            if (!log.leftOut(axis).contains(table.level(axis, level).label())) {
                cases.merge(
                        number.applyAsDouble(table.level(axis, level)),
                        Arrays.stream(table.slice(axis, level)).sum(),
                        Double::sum);
            }
        }
        return asked.at(Quantiles.of(
                cases.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
                cases.values().stream().mapToDouble(Double::doubleValue).toArray(),
                table.rounding() == 0,
                asked.shares()));
    }

    private static ToDoubleFunction<RawTable.Level> numbers(RawTable.RawAxis axis, ReadingLog log) {
        Function<String, Optional<Double>> reader =
                CountText.readerOf(axis.labels().stream(), log.spec().cleaning().decimal());
        return level -> reader.apply(level.label())
                .orElseThrow(() -> Bands.refusal(
                        level.place(), level.label(), log.wording().name("missing")));
    }
}
