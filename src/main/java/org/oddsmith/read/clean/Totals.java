package org.oddsmith.read.clean;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.oddsmith.read.raw.RawTable;
import org.oddsmith.read.raw.ReadingLog;
import org.oddsmith.read.raw.Sentences;
import org.oddsmith.read.raw.Vocabulary;
import org.oddsmith.read.raw.Wording;
import org.oddsmith.spec.problem.BadInput;
import org.oddsmith.spec.problem.Quotes;
import org.oddsmith.spec.table.TableSpec;

/**
 * Finds total rows, columns and layers, and drops them. A level is a total when it equals the sum of the others in every
 * cell; its label only decides how sure that is, and whether a wrong sum is an error.
 */
final class Totals {
    /** Below this many cases, a level equals the sum of the others by chance too easily. */
    private static final double CONVINCING_SIZE = 20;
    /** From this many cases on, a difference of a few is small. */
    private static final double LARGE = 1000;

    /** The first cell in which a level is not the sum of the others. */
    private record Mismatch(int[] cell, double found, double sum) {}

    private final RawTable table;
    private final ReadingLog log;
    private final double rounding;
    private final boolean[][] named;
    /** For each axis, the levels that are no part of any total. */
    private final List<Set<String>> apart;

    private Totals(RawTable table, List<Set<String>> apart, ReadingLog log) {
        this.apart = apart;
        this.table = table;
        this.log = log;
        this.rounding = table.rounding();
        this.named = new boolean[table.axes().size()][];
        for (int axis = 0; axis < named.length; axis++) {
            named[axis] = new boolean[table.size(axis)];
            for (int i = 0; i < table.size(axis); i++) {
                String label = table.level(axis, i).label();
                named[axis][i] = Vocabulary.isTotal(label) && !isListed(axis, label);
            }
        }
    }

    static RawTable drop(RawTable table, ReadingLog log) {
        if (table.form().isOfCases() || log.spec().cleaning().totals() == TableSpec.Totals.KEEP) {
            return table;
        }
        Subtotals.Outcome outcome = Subtotals.drop(CountryGroups.drop(table, log), log);
        RawTable bare = outcome.table();
        Totals totals = new Totals(bare, outcome.leftOut(), log);
        for (int axis = 0; axis < table.axes().size(); axis++) {
            bare = bare.without(axis, totals.find(axis));
        }
        return bare;
    }

    private List<Integer> find(int axis) {
        Set<String> dropped = log.leftOut(axis);
        List<Integer> totals = new ArrayList<>();
        for (int i = 0; i < table.size(axis); i++) {
            if (named[axis][i] && !dropped.contains(table.level(axis, i).label())) {
                dropNamed(axis, i);
                totals.add(i);
            }
        }
        List<Integer> others = IntStream.range(0, table.size(axis))
                .filter(i -> !named[axis][i])
                .boxed()
                .toList();
        if (others.size() == table.size(axis) && others.size() > 2) {
            int largest = largest(axis);
            String label = table.level(axis, largest).label();
            if (!dropped.contains(label) && dropUnnamed(axis, largest)) {
                totals.add(largest);
            }
        }
        warnOfExcess(axis, totals);
        return totals;
    }

    /** However a total leaves the table, the levels that stay must not hold far more cases than it has. */
    private void warnOfExcess(int axis, List<Integer> totals) {
        int largest = largest(axis);
        RawTable.Level level = table.level(axis, largest);
        Set<String> dropped = log.leftOut(axis);
        boolean total = totals.contains(largest)
                || Vocabulary.isLongTotal(level.label())
                || (dropped.contains(level.label()) && Vocabulary.isPerhapsTotal(level.label()));
        if (!total || log.hasErrors() || isListed(axis, level.label()) || mismatch(axis, largest) == null) {
            return;
        }
        double kept = IntStream.range(0, table.size(axis))
                .filter(i -> i != largest
                        && !totals.contains(i)
                        && !dropped.contains(table.level(axis, i).label()))
                .mapToDouble(i -> size(axis, i))
                .reduce(0, Double::sum);
        boolean stays = !totals.contains(largest) && !dropped.contains(level.label());
        if (kept > 1.1 * size(axis, largest)) {
            log.warning(
                    level.place(),
                    describe(axis, largest)
                            + " seems to be a total, but the others add up to much more, so some cases may be counted twice.",
                    "List " + (stays ? "it and " : "") + "any subtotals in "
                            + log.wording().drop(axis) + ".");
        } else if (stays && kept < 0.75 * size(axis, largest)) {
            log.warning(
                    level.place(),
                    describe(axis, largest)
                            + " seems to be a total of more than the others, and was kept as a category.",
                    "If it is, list it in " + log.wording().drop(axis) + ".");
        }
    }

    /** A level that the study lists is a category. Inline counts have no other way to label a total. */
    private boolean isListed(int axis, String label) {
        return table.form() != RawTable.Form.INLINE && log.axis(axis).levels().contains(label);
    }

    private void dropNamed(int axis, int index) {
        RawTable.Level level = table.level(axis, index);
        Mismatch wrong = mismatch(axis, index);
        if (wrong == null || addsUpWithoutDroppedLevels(axis, level.label())) {
            log.step(describe(axis, index) + " is the sum of the others, and was dropped as a total.");
        } else if (log.spec().cleaning().totals() == TableSpec.Totals.DROP) {
            log.step(describe(axis, index) + " was dropped as a total, though it is not the sum of the others.");
        } else {
            refuseShares();
            int across = axis == 0 ? 1 : 0;
            Wording wording = log.wording();
            log.error(
                    level.place(),
                    describe(axis, index) + " does not add up: at "
                            + Quotes.quote(
                                    table.level(across, wrong.cell()[across]).label()) + " it has "
                            + Sentences.number(wrong.found()) + ", and the others sum to "
                            + Sentences.number(wrong.sum()) + ".",
                    firstMend(axis, index) + "; or list what is no part of it in " + wording.drop(axis)
                            + "; or drop it regardless with " + wording.set("totals", "drop")
                            + "; or keep it as a category with " + wording.set("totals", "keep") + ".");
        }
    }

    /** Percentages have a line of totals that is 100 throughout. Counts never do, since the corner is the sum of that line. */
    private void refuseShares() {
        for (int axis = 0; axis < 2; axis++) {
            boolean[] crossing = named[1 - axis];
            for (int i = 0; i < table.size(axis); i++) {
                double[] totals = table.slice(axis, i);
                if (named[axis][i]
                        && crossing.length > 2
                        && IntStream.range(0, crossing.length).anyMatch(level -> crossing[level])
                        && Arrays.stream(totals).allMatch(total -> Math.abs(total - 100) < 0.25)) {
                    throw new BadInput(
                            table.level(axis, i).place(),
                            "The table holds percentages, and not counts: every " + Wording.role(1 - axis)
                                    + " has a total of 100.",
                            "Tests and intervals need numbers of cases, so make the table again with those. In Stata, leave"
                                    + " 'nofreq' out of 'tabulate'. Percentages may stay beside the counts.");
                }
            }
        }
    }

    /** One column beside a total is more likely a part of it than a wrong sum. */
    private String firstMend(int axis, int index) {
        List<String> labels = table.axes().get(axis).labels();
        return axis == 1 && labels.size() == 2 && log.wording() == Wording.FLAGS
                ? "If these are events out of a total, pass --outcome \"" + labels.get(1 - index) + "\" --trials \""
                        + labels.get(index) + "\": a gap or a line of totals keeps that from being recognised. "
                        + "Otherwise correct the counts"
                : "Correct the counts";
    }

    /** A total need not include a line of percentages, a subtotal or the missing cases, if the study drops them. */
    private boolean addsUpWithoutDroppedLevels(int axis, String label) {
        RawTable rest = table;
        for (int a = 0; a < table.axes().size(); a++) {
            Set<String> dropped = log.leftOut(a);
            List<String> labels = table.axes().get(a).labels();
            rest = rest.without(
                    a,
                    IntStream.range(0, labels.size())
                            .filter(i -> dropped.contains(labels.get(i)))
                            .boxed()
                            .toList());
        }
        int index = rest.axes().get(axis).labels().indexOf(label);
        return index >= 0
                && (rest.size(axis) > 2 || Vocabulary.isTotal(label))
                && new Totals(rest, apart, log).mismatch(axis, index) == null;
    }

    private boolean dropUnnamed(int axis, int index) {
        RawTable.Level level = table.level(axis, index);
        Wording wording = log.wording();
        boolean suggestive = level.label().isEmpty() || Vocabulary.isPerhapsTotal(level.label());
        double size = size(axis, index);
        if (size == 0 || isListed(axis, level.label())) {
            return false;
        }
        if (mismatch(axis, index) != null && !addsUpWithoutDroppedLevels(axis, level.label())) {
            if (suggestive && addsUpRoughly(axis, index)) {
                log.warning(
                        level.place(),
                        describe(axis, index)
                                + " is the sum of the others but for small differences, and was dropped as a total.",
                        "Offices round or disturb their counts. If it is a category, say so with "
                                + wording.set("totals", "keep") + ".");
                return true;
            }
            return dropNearTotal(axis, index, suggestive || isLastAndMostlyAddsUp(axis, index));
        }
        boolean atEdge = index == 0 || index == table.size(axis) - 1;
        if (suggestive || (atEdge && log.spec().cleaning().totals() == TableSpec.Totals.DROP)) {
            log.step(describe(axis, index) + " is the sum of the others, and was dropped as a total.");
            return true;
        }
        boolean drop = table.form() != RawTable.Form.INLINE
                && ((atEdge && size >= CONVINCING_SIZE) || isTotalOnAnotherAxis(axis, level.label()));
        log.warning(
                level.place(),
                describe(axis, index) + " equals the sum of the others, and was "
                        + (drop ? "dropped as a total." : "kept as a category."),
                "If it is a category, say so with " + wording.set("totals", "keep") + "; if a total, "
                        + (atEdge ? "with " + wording.set("totals", "drop") : "list it in " + wording.drop(axis))
                        + ".");
        return drop;
    }

    /** A census rounds each count to 5 at random, or moves it a little, so that nobody can be recognised. */
    private boolean addsUpRoughly(int axis, int index) {
        double[] total = table.slice(axis, index);
        double[] sums = sumOfOthers(axis, index);
        return size(axis, index) >= LARGE
                && IntStream.range(0, total.length)
                        .allMatch(cell -> Math.abs(total[cell] - sums[cell])
                                <= 5 * Math.sqrt(table.size(axis)) + total[cell] / 1000);
    }

    private double[] sumOfOthers(int axis, int index) {
        double[] sums = new double[table.slice(axis, index).length];
        for (int i = 0; i < table.size(axis); i++) {
            if (i != index && !apart.get(axis).contains(table.level(axis, i).label())) {
                double[] slice = table.slice(axis, i);
                Arrays.setAll(sums, cell -> sums[cell] + slice[cell]);
            }
        }
        return sums;
    }

    /** So a total with a slip in it is noticed in any language. */
    private boolean isLastAndMostlyAddsUp(int axis, int index) {
        if (index < table.size(axis) - 1 || table.form() == RawTable.Form.INLINE) {
            return false;
        }
        double[] last = table.slice(axis, index);
        double[] sums = sumOfOthers(axis, index);
        long agreeing = IntStream.range(0, last.length)
                .filter(cell -> last[cell] >= CONVINCING_SIZE && last[cell] == sums[cell])
                .count();
        return agreeing * 2 > last.length;
    }

    /** A level such as "All" that is as large as the others together is more likely a faulty total than a category. */
    private boolean dropNearTotal(int axis, int index, boolean suggestive) {
        double size = size(axis, index);
        double rest = -size;
        for (int i = 0; i < table.size(axis); i++) {
            rest += size(axis, i);
        }
        if (!suggestive || Math.abs(size - rest) > size / 4) {
            return false;
        }
        if (log.spec().cleaning().totals() == TableSpec.Totals.DROP) {
            dropNamed(axis, index);
            return true;
        }
        log.warning(
                table.level(axis, index).place(),
                describe(axis, index) + " is nearly the sum of the others, and was kept as a category.",
                "If it is a total, check the counts, or drop it with "
                        + log.wording().set("totals", "drop") + ".");
        return false;
    }

    private boolean isTotalOnAnotherAxis(int axis, String label) {
        return IntStream.range(0, table.axes().size())
                .filter(other -> other != axis && table.size(other) > 2)
                .anyMatch(other -> {
                    int index = table.axes().get(other).labels().indexOf(label);
                    return index >= 0 && mismatch(other, index) == null;
                });
    }

    private @Nullable Mismatch mismatch(int axis, int index) {
        int[] cell = new int[named.length];
        cell[axis] = index;
        for (boolean more = table.counts().length * table.size(0) * table.size(1) > 0;
                more;
                more = table.advance(cell, axis)) {
            double found = table.at(cell);
            // A total that is not given cannot be wrong, but a category with no count has none.
            if (Double.isNaN(found) && (named[axis][index] || isInLastLine(cell, axis))) {
                continue;
            }
            double[] sum = new double[2];
            addParts(cell.clone(), axis, cell.length - 1, sum);
            double slack = rounding * (sum[1] + 1) + 1e-12 * sum[0];
            if (Math.abs(RawTable.orZero(found) - sum[0]) > slack) {
                return new Mismatch(cell, RawTable.orZero(found), sum[0]);
            }
        }
        return null;
    }

    private boolean isInLastLine(int[] cell, int axis) {
        return IntStream.range(0, cell.length).anyMatch(a -> a != axis && cell[a] > 1 && cell[a] == table.size(a) - 1);
    }

    /** Adds up the ordinary cells that a cell would be the total of, and counts them, from one axis down. */
    private void addParts(int[] cell, int axis, int from, double[] sum) {
        if (from < 0) {
            sum[0] += RawTable.orZero(table.at(cell));
            sum[1]++;
            return;
        }
        int own = cell[from];
        if (from != axis && !named[from][own]) {
            addParts(cell, axis, from - 1, sum);
            return;
        }
        for (int i = 0; i < named[from].length; i++) {
            if (i != own
                    && !named[from][i]
                    && !apart.get(from).contains(table.level(from, i).label())) {
                cell[from] = i;
                addParts(cell, axis, from - 1, sum);
            }
        }
        cell[from] = own;
    }

    /** Only the largest level can be the sum of the rest. The last wins a tie, since totals mostly stand last. */
    private int largest(int axis) {
        int largest = 0;
        double most = 0;
        for (int i = 0; i < table.size(axis); i++) {
            double size = size(axis, i);
            if (size >= most) {
                largest = i;
                most = size;
            }
        }
        return largest;
    }

    private double size(int axis, int index) {
        double size = 0;
        for (double count : table.slice(axis, index)) {
            size += count;
        }
        return size;
    }

    private String describe(int axis, int index) {
        String label = table.level(axis, index).label();
        return AxisEditor.describe(table, axis, label, log);
    }
}
