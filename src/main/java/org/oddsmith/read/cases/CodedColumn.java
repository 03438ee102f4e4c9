package org.oddsmith.read.cases;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.oddsmith.read.raw.Limits;
import org.oddsmith.read.raw.Sentences;
import org.oddsmith.read.scan.Batch;
import org.oddsmith.read.scan.Selection;
import org.oddsmith.read.scan.Use;
import org.oddsmith.read.scan.Value;
import org.oddsmith.spec.problem.BadInput;
import org.oddsmith.spec.problem.Place;
import org.oddsmith.spec.problem.Quotes;
import org.oddsmith.table.cases.Cases;
import org.oddsmith.table.cases.Categories;

/** The values of one field, each kept as the number of its level. Two bytes a case will do, unless it proves to hold ids. */
final class CodedColumn {
    /** A value's mark is this plus the number of its level. */
    private static final int FIRST_LEVEL = Selection.PRESENT + 1;

    private static final int MOST_VALUES = 500_000;
    private static final int BLOCK = 1 << 13;

    private final Selection selection;
    private final int axis;
    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<Value> values = new ArrayList<>();
    private final List<Place> places = new ArrayList<>();

    /** The codes in blocks, so that growth copies nothing. */
    private final List<short[]> narrow = new ArrayList<>();

    /** How many rows have each code. */
    private final int[] tallies = new int[Limits.MOST_LEVELS];

    private int @Nullable [] wide;
    private int size;

    CodedColumn(Selection selection, int axis) {
        this.selection = selection;
        this.axis = axis;
    }

    /** Adds the first {@code count} of the records that are listed. */
    void add(Batch batch, int[] records, int count) {
        for (int i = 0; i < count; ) {
            int known = wide == null && size % BLOCK > 0 ? addKnown(batch, records, i, count) : 0;
            if (known == 0) {
                add(batch, records[i++]);
            }
            i += known;
        }
    }

    /** Adds records until one has no level yet or the block is full, and returns how many. */
    private int addKnown(Batch batch, int[] records, int from, int count) {
        Use use = selection.axis(axis);
        Value[] met = use.values(batch);
        short[] block = narrow.get(size / BLOCK);
        int start = size % BLOCK;
        int most = Math.min(count - from, BLOCK - start);
        int added = 0;
        for (; added < most; added++) {
            int mark = use.mark(met[records[from + added]]);
            if (mark >= FIRST_LEVEL) {
                tallies[mark - FIRST_LEVEL]++;
            } else if (mark != Selection.MISSING) {
                break;
            }
            block[start + added] = (short) Math.max(-1, mark - FIRST_LEVEL);
        }
        size += added;
        return added;
    }

    private void add(Batch batch, int record) {
        int mark = selection.mark(axis, batch, record);
        int code = mark == Selection.MISSING
                ? -1
                : (mark == Selection.PRESENT ? register(batch, record) : mark) - FIRST_LEVEL;
        if (wide == null) {
            if (size % BLOCK == 0) {
                narrow.add(new short[BLOCK]);
            }
            narrow.get(size / BLOCK)[size++ % BLOCK] = (short) code;
            if (code >= 0) {
                tallies[code]++;
            }
        } else {
            wide = size < wide.length ? wide : Arrays.copyOf(wide, size + size / 2);
            wide[size++] = code;
        }
    }

    private int register(Batch batch, int record) {
        Value value = selection.axis(axis).value(batch, record);
        int known = numbers.size();
        int code = numbers.computeIfAbsent(value.label(), label -> known);
        if (code == known && known < Limits.MOST_LEVELS) {
            Place place = selection
                    .source()
                    .place(batch.line(record), selection.plan().axisField(axis));
            Limits.checkLabel(value.label(), place);
            values.add(value);
            places.add(place);
        } else if (code == known && wide == null) {
            wide = IntStream.range(0, size).map(this::code).toArray();
            narrow.clear();
        } else if (known == MOST_VALUES) {
            throw new BadInput(
                    selection
                            .source()
                            .place(batch.line(record), selection.plan().axisField(axis)),
                    "The field " + Quotes.quote(selection.plan().axisName(axis)) + " has more than "
                            + Sentences.some(MOST_VALUES, "different value") + ".",
                    "If they are numbers, give its variable 'numeric: true'. If they name matched sets, number the sets.");
        }
        return selection.axis(axis).mark(value, FIRST_LEVEL + code);
    }

    boolean knows(String label) {
        return numbers.containsKey(label);
    }

    /** Returns whether it has more values than an axis may have. */
    boolean isWide() {
        return wide != null;
    }

    int code(int row) {
        return wide == null ? narrow.get(row / BLOCK)[row % BLOCK] : wide[row];
    }

    /** Returns the number of cases with each code, unless it is wide. */
    double[] totals(Cases cases) {
        double[] totals = new double[numbers.size()];
        if (cases.areSingle()) {
            Arrays.setAll(totals, code -> tallies[code]);
            return totals;
        }
        for (int row = 0; row < size; row++) {
            if (code(row) >= 0) {
                totals[code(row)] += cases.count(row);
            }
        }
        return totals;
    }

    /** Returns the label of every code. */
    List<String> labels() {
        String[] labels = new String[numbers.size()];
        numbers.forEach((label, code) -> labels[code] = label);
        return List.of(labels);
    }

    /** Returns the value of each code, unless it is wide. */
    List<Value> values() {
        return values;
    }

    Place place(int code) {
        return places.get(code);
    }

    /** Returns each row's code after each has gone to its target, and keeps no other copy. */
    short[] recoded(int[] targets) {
        short[] moved = new short[targets.length + 1];
        moved[0] = Categories.MISSING;
        for (int code = 0; code < targets.length; code++) {
            moved[code + 1] = (short) targets[code];
        }
        short[] codes = new short[size];
        for (int start = 0; start < size; start += BLOCK) {
            recode(narrow.get(start / BLOCK), moved, codes, start);
        }
        narrow.clear();
        return codes;
    }

    private static void recode(short[] block, short[] moved, short[] into, int start) {
        for (int i = 0; i < Math.min(BLOCK, into.length - start); i++) {
            into[start + i] = moved[block[i] + 1];
        }
    }
}
