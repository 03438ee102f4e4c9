package org.oddsmith.read.clean;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.oddsmith.base.Unicode;
import org.oddsmith.read.raw.RawTable;
import org.oddsmith.read.raw.ReadingLog;
import org.oddsmith.spec.table.AxisSpec;
import org.oddsmith.spec.table.TableSpec;
import org.oddsmith.spec.yaml.LabelText;
import org.oddsmith.spec.yaml.Node;

/** Finds the rare spellings of a common level, such as NORMAL among Normal. */
public final class StraySpellings {
    /** A spelling is stray if the usual one has this many times its cases. */
    private static final double RARITY = 10;

    /** In genotypes such as Aa and AABb, the case of a letter is its meaning. */
    private static final Pattern GENOTYPE = Pattern.compile("(?i)(([a-z])/?\\2){1,6}");

    private StraySpellings() {}

    /** Returns the table's declaration with a merge for each level that has only such further spellings. */
    public static TableSpec joined(RawTable table, ReadingLog log) {
        List<AxisSpec> axes = new ArrayList<>(log.spec().axes());
        for (int axis = 0; axis < Math.min(axes.size(), table.axes().size()); axis++) {
            List<AxisSpec.Merge> merges = new ArrayList<>(axes.get(axis).merge());
            merges.addAll(merges(table, axis, log));
            axes.set(axis, axes.get(axis).withMerge(merges));
        }
        return log.spec().withLabels(axes, log.spec().where());
    }

    private static List<AxisSpec.Merge> merges(RawTable table, int axis, ReadingLog log) {
        List<String> labels = table.axes().get(axis).labels();
        Map<String, List<Integer>> alike = new TreeMap<>();
        for (int level = 0; level < labels.size(); level++) {
            if (!log.leftOut(axis).contains(labels.get(level))) {
                alike.computeIfAbsent(likeness(labels.get(level)), key -> new ArrayList<>())
                        .add(level);
            }
        }
        ToDoubleFunction<Integer> cases =
                level -> Arrays.stream(table.slice(axis, level)).sum();
        List<AxisSpec.Merge> merges = new ArrayList<>();
        for (List<Integer> levels : alike.values()) {
            levels.sort(Comparator.comparingDouble(cases).reversed());
            String usual = labels.get(levels.get(0));
            List<String> strays = levels.stream().skip(1).map(labels::get).toList();
            if (!strays.isEmpty()
                    && cases.applyAsDouble(levels.get(1)) * RARITY <= cases.applyAsDouble(levels.get(0))
                    && !GENOTYPE.matcher(usual).matches()
                    && strays.stream().noneMatch(log.axis(axis)::mentions)) {
                merges.add(new AxisSpec.Merge(
                        usual,
                        strays.stream()
                                .sorted()
                                .map(stray -> new Node.Scalar(log.axis(axis).place(), stray, false, false))
                                .toList()));
            }
        }
        return merges;
    }

    /** Sets aside case, spacing, the width of characters, a final full stop, and the .0 of a whole number. */
    static String likeness(String label) {
        return LabelText.fold(Unicode.normalize(label, Normalizer.Form.NFKC)).replaceFirst("(?<=\\d)\\.0+$|\\.$", "");
    }
}
