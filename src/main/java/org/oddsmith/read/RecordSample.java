package org.oddsmith.read;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.oddsmith.spec.Place;
import org.oddsmith.spec.Suggestions;
import org.oddsmith.spec.TableSpec;

/** The first and the last records of a file. They show its form, and what the fields that the study ignores hold. */
record RecordSample(List<Row> rows, RecordPlan plan, Tally tally, Source source, Account account) {
    /** A frequency table may leave out its empty cells, but records with many fields are far sparser than this. */
    private static final double LEAST_DENSITY = 0.2;

    RawTable.Form form() {
        if (plan.countField() == RecordPlan.NO_COUNT) {
            return RawTable.Form.CASES;
        }
        return repeats() == 0 || hasFewRepeats() || crossesFurtherFields()
                ? RawTable.Form.FREQUENCIES
                : RawTable.Form.WEIGHTED;
    }

    /** Returns how many lines fell into a cell that had one already. */
    private long repeats() {
        return tally.kept() - tally.filledCells();
    }

    private boolean hasFewRepeats() {
        return unusedFields().isEmpty()
                && repeats() * 2 < tally.filledCells()
                && values(plan.countField()).stream().allMatch(CountText::isDigits);
    }

    /** Returns whether there is one line for each combination of all fields, whether or not the study uses them. */
    private boolean crossesFurtherFields() {
        List<Integer> fields = IntStream.range(0, plan.names().size())
                .filter(field -> field != plan.countField() && (plan.uses(field) || isCategorical(field)))
                .filter(field ->
                        plan.uses(field) || !Vocabulary.isShare(plan.names().get(field)))
                .boxed()
                .toList();
        double combinations = fields.stream().mapToDouble(this::distinct).reduce(1, (a, b) -> a * b);
        Set<List<String>> seen = new HashSet<>();
        return rows.size() >= LEAST_DENSITY * combinations
                && rows.stream()
                        .allMatch(row -> seen.add(fields.stream().map(row::cell).toList()));
    }

    /** Looks for a field that would change the counts, had the study named it. */
    void checkUnusedFields(RawTable.Form form, Row header) {
        if (form == RawTable.Form.CASES) {
            unusedFields().forEach(field -> warnOfForgottenCount(field, source.place(header, field)));
            return;
        }
        if (repeats() == 0) {
            return;
        }
        List<Integer> summed =
                unusedFields().stream().filter(this::isCategorical).toList();
        summed.forEach(field -> checkForTotal(field, form));
        if (form == RawTable.Form.FREQUENCIES && summed.isEmpty()) {
            account.warning(
                    source.place(header),
                    "Some cells stand in more than one line, and their counts were added.",
                    "If a line was entered twice, remove it.");
        } else if (form == RawTable.Form.FREQUENCIES) {
            account.step("The counts were summed over "
                    + Suggestions.list(summed.stream().map(plan.names()::get).toList()) + ".");
        }
    }

    private void warnOfForgottenCount(int field, Place place) {
        String name = plan.names().get(field);
        boolean suspect = Vocabulary.isCount(name) || (repeats() == 0 && !Vocabulary.isId(name));
        if (suspect && LevelOrder.areNumbers(values(field)) && !NumberRuns.areRowNumbers(values(field))) {
            account.warning(
                    place,
                    "Each line was counted as one case, though the field " + Suggestions.quote(name)
                            + " may hold counts.",
                    "If it does, add " + account.wording().set("count", name) + ".");
        }
    }

    private void checkForTotal(int field, RawTable.Form form) {
        Row row = rows.stream()
                .filter(line ->
                        Vocabulary.isTotal(line.cell(field)) || line.cell(field).equalsIgnoreCase("All"))
                .findFirst()
                .orElse(null);
        if (row == null || account.spec().cleaning().totals() == TableSpec.Totals.KEEP) {
            return;
        }
        String name = plan.names().get(field);
        Wording wording = account.wording();
        String cause = "The counts are summed over " + Suggestions.quote(name) + ", whose level "
                + Suggestions.quote(row.cell(field)) + " seems to count the same cases again.";
        String mend = (wording == Wording.KEYS
                        ? "Add 'where: {" + name + ": {not: " + row.cell(field) + "}}'"
                        : "Remove those lines, or pass " + wording.set("layers", name))
                + ". If it is a category, add " + wording.set("totals", "keep") + ".";
        if (form == RawTable.Form.FREQUENCIES) {
            account.error(source.place(row, field), cause, mend);
        } else {
            account.warning(source.place(row, field), cause, mend);
        }
    }

    private List<Integer> unusedFields() {
        return IntStream.range(0, plan.names().size())
                .filter(field -> !plan.uses(field) && !plan.names().get(field).isEmpty())
                .boxed()
                .toList();
    }

    private boolean isCategorical(int field) {
        return distinct(field) * 2 <= rows.size();
    }

    private int distinct(int field) {
        return new HashSet<>(values(field)).size();
    }

    private List<String> values(int field) {
        return rows.stream().map(row -> row.cell(field)).toList();
    }
}
