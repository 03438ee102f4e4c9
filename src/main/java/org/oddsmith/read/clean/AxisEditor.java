package org.oddsmith.read.clean;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.oddsmith.read.raw.LevelOrder;
import org.oddsmith.read.raw.RawTable;
import org.oddsmith.read.raw.ReadingLog;
import org.oddsmith.read.raw.Sentences;
import org.oddsmith.read.raw.Step;
import org.oddsmith.read.raw.Wording;
import org.oddsmith.spec.problem.Place;
import org.oddsmith.spec.problem.Quotes;
import org.oddsmith.spec.problem.Suggestions;
import org.oddsmith.spec.table.AxisSpec;
import org.oddsmith.spec.yaml.Node;

/** Drops, merges and orders the levels of one axis, as the study asks. */
final class AxisEditor {
    private final RawTable table;
    private final int axis;
    private final ReadingLog log;
    private final AxisSpec spec;
    private final String name;
    private final List<String> found;
    private final Set<String> dropped = new HashSet<>();
    private final Map<String, String> mergedInto = new HashMap<>();

    private AxisEditor(RawTable table, int axis, ReadingLog log) {
        this.table = table;
        this.axis = axis;
        this.log = log;
        this.spec = log.axis(axis);
        this.name = name(table, axis, log);
        this.found = table.axes().get(axis).labels();
    }

    static RawTable edit(RawTable table, int axis, ReadingLog log) {
        return new AxisEditor(table, axis, log).edit();
    }

    /** Returns how a sentence names an axis: by its label in quotes, or as "the rows". */
    static String name(RawTable table, int axis, ReadingLog log) {
        String label = log.axis(axis).label();
        label = label == null ? table.axes().get(axis).label() : label;
        return label.isEmpty() ? "the " + Wording.role(axis) + "s" : Quotes.quote(label);
    }

    /** Returns how a sentence starts on a level, as in "The row 'Total'". */
    static String describe(RawTable table, int axis, String label, ReadingLog log) {
        String level = label.isEmpty() ? "with no label" : Quotes.quote(label);
        return axis > 1 && table.axes().size() > 3
                ? "The level " + level + " of " + name(table, axis, log)
                : "The " + Wording.role(axis) + " " + level;
    }

    private RawTable edit() {
        drop();
        merge();
        List<String> order = order();
        if (order.equals(found) && mergedInto.isEmpty()) {
            return table;
        }
        Map<String, Integer> positions = new HashMap<>();
        order.forEach(label -> positions.put(label, positions.size()));
        Map<String, Place> places = new HashMap<>();
        int[] targets = new int[found.size()];
        for (int i = 0; i < targets.length; i++) {
            String label = renamed(found.get(i));
            targets[i] = dropped.contains(found.get(i)) ? -1 : positions.getOrDefault(label, -1);
            places.putIfAbsent(label, table.level(axis, i).place());
        }
        List<RawTable.Level> levels = order.stream()
                .map(label -> new RawTable.Level(label, places.getOrDefault(label, spec.place())))
                .toList();
        return table.regroup(axis, levels, targets);
    }

    private void drop() {
        List<String> asked = present(spec.drop());
        List<String> missing = new ArrayList<>(log.spec().cleaning().missing());
        missing.addAll(spec.missing());
        dropped.addAll(missing);
        spec.drop().forEach(label -> dropped.add(label.value()));
        missing.retainAll(found);
        describeDropped(missing, " as missing");
        describeDropped(asked, "");
    }

    private void describeDropped(List<String> labels, String why) {
        if (labels.isEmpty()) {
            return;
        }
        int[] targets = found.stream()
                .mapToInt(label -> labels.contains(label) ? 0 : -1)
                .toArray();
        double cases = 0;
        for (double[][] layer :
                table.regroup(axis, List.of(table.level(axis, 0)), targets).counts()) {
            for (double[] row : layer) {
                for (double count : row) {
                    cases += RawTable.orZero(count);
                }
            }
        }
        log.exclusion((labels.size() == 1 ? "The level " : "The levels ") + Quotes.list(labels) + " of " + name
                + (labels.size() == 1 ? " was" : " were") + " dropped" + why
                + (log.isConfidential()
                        ? "."
                        : table.form() == RawTable.Form.SAMPLE
                                ? ", with a weighted total of " + Sentences.number(Math.rint(cases * 100) / 100) + "."
                                : ", with " + Sentences.some(cases, "case") + "."));
    }

    private void merge() {
        for (AxisSpec.Merge merge : spec.merge()) {
            merge.members().forEach(member -> mergedInto.put(member.value(), merge.name()));
        }
        for (AxisSpec.Merge merge : spec.merge()) {
            List<String> members = present(merge.members());
            if (found.contains(merge.name())
                    && !mergedInto.containsKey(merge.name())
                    && !dropped.contains(merge.name())) {
                members.add(0, merge.name());
            }
            if (!members.isEmpty()) {
                log.step(
                        members.size() == 1 ? Step.Kind.NOTE : Step.Kind.REGROUPING,
                        (members.size() == 1 ? "The level " : "The levels ") + Quotes.list(members) + " of "
                                + name + (members.size() == 1 ? " was renamed " : " were merged into ")
                                + Quotes.quote(merge.name()) + ".");
            }
        }
    }

    /** Returns the labels that the data have, and reports the others. */
    private List<String> present(List<Node.Scalar> labels) {
        Set<String> known = new HashSet<>(found);
        List<String> present = new ArrayList<>();
        for (Node.Scalar label : labels) {
            if (known.contains(label.value())) {
                present.add(label.value());
            } else {
                absent(label.value(), label.place(), found);
            }
        }
        return present;
    }

    /** Records may lack a level by chance, so that is a warning, unless it looks like a slip of the pen. */
    private void absent(String label, Place place, List<String> candidates) {
        String cause = "The data have no level " + Quotes.quote(label) + " in " + name + ".";
        String mend = Suggestions.mend(label, candidates);
        if (table.form() == RawTable.Form.GRID || table.form() == RawTable.Form.INLINE) {
            log.error(place, cause, mend);
        } else {
            log.warning(place, cause, mend);
        }
    }

    private List<String> order() {
        if (!spec.levels().isEmpty()) {
            return table.form() == RawTable.Form.INLINE ? edited(found) : listed();
        }
        if (table.axes().get(axis).coded()) {
            return edited(found);
        }
        if (table.form().hasOwnOrder()) {
            List<String> own = edited(found);
            warnOfShuffledNumbers(own);
            return own;
        }
        List<String> kept =
                found.stream().filter(label -> !dropped.contains(label)).toList();
        if (LevelOrder.areNumbers(edited(kept))) {
            return LevelOrder.sorted(edited(kept));
        }
        if (LevelOrder.areNumbers(kept)) {
            return edited(LevelOrder.sorted(kept));
        }
        List<String> sorted = LevelOrder.sorted(edited(kept));
        if (spec.ordered()) {
            log.error(
                    spec.place(),
                    "The axis " + name + " is ordered, but records do not say in what order its levels come: "
                            + Quotes.list(sorted) + ".",
                    "List them in order with " + log.wording().levels(axis) + ".");
        }
        return sorted;
    }

    private void warnOfShuffledNumbers(List<String> own) {
        if (!spec.ordered() || !LevelOrder.areNumbers(own)) {
            return;
        }
        List<String> rising = LevelOrder.sorted(own);
        List<String> falling = new ArrayList<>();
        rising.forEach(label -> falling.add(0, label));
        if (!own.equals(rising) && !own.equals(falling)) {
            log.warning(
                    spec.place(),
                    "The levels of " + name + " are numbers, but the file has them in the order " + Quotes.list(own)
                            + ", which was used.",
                    "List them in the order that you mean with " + log.wording().levels(axis) + ".");
        }
    }

    /** A list may name merged levels, or the levels that go into them. */
    private List<String> listed() {
        Set<String> merged = new HashSet<>(mergedInto.values());
        Set<String> order = new LinkedHashSet<>();
        for (String label : spec.levels()) {
            if (merged.contains(label) || !dropped.contains(label)) {
                order.add(merged.contains(label) ? label : renamed(label));
            }
        }
        Map<String, Place> unlisted = new LinkedHashMap<>();
        for (RawTable.Level level : table.axes().get(axis).levels()) {
            if (!dropped.contains(level.label()) && !order.contains(renamed(level.label()))) {
                unlisted.putIfAbsent(renamed(level.label()), level.place());
            }
        }
        List<String> unused = new ArrayList<>(order);
        unused.removeAll(new HashSet<>(edited(found)));
        Wording wording = log.wording();
        unlisted.forEach((label, place) -> log.error(
                place,
                "The level " + Quotes.quote(label) + " is not among those listed for " + name + ".",
                Suggestions.nearest(label, unused.isEmpty() ? order : unused)
                                .map(near -> "Is it " + Quotes.quote(near) + "? If not, add")
                                .orElse("Add")
                        + " it to " + wording.levels(axis) + ", or leave it out with " + wording.drop(axis) + "."));
        if (unlisted.isEmpty()) {
            unused.forEach(label -> absent(label, spec.place(), edited(found)));
        }
        return List.copyOf(order);
    }

    /** Returns the labels after dropping and merging. A merged level stands where its first member stood. */
    private List<String> edited(List<String> labels) {
        return labels.stream()
                .filter(label -> !dropped.contains(label))
                .map(this::renamed)
                .distinct()
                .toList();
    }

    private String renamed(String label) {
        return mergedInto.getOrDefault(label, label);
    }
}
