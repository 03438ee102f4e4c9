package org.oddsmith.read;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.oddsmith.spec.BadInput;
import org.oddsmith.spec.Place;
import org.oddsmith.spec.Suggestions;
import org.oddsmith.spec.TableSpec;

/** Reads case records and frequency tables from a file, as a stream. */
final class RecordReader {
    /** So many rows are held back until the file ends, because they may turn out to be notes. */
    private static final int MOST_NOTES = 30;

    private final RowSource source;
    private final Account account;
    private final RowSource.Sample sample;
    private final Header header;
    private final RecordPlan plan;
    private final CountReader counts;
    private List<Row> notes = List.of();

    private RecordReader(RowSource source, Account account) {
        this.source = source;
        this.account = account;
        this.sample = source.sample();
        List<String> wanted = RecordPlan.wanted(account.spec()).stream()
                .map(RecordPlan.Wanted::name)
                .toList();
        this.header = Header.find(sample.rows(), wanted)
                .orElseThrow(() -> new BadInput(
                        Place.of(source.name()), "There is nothing to read here.", "Check that it is the right file."));
        this.plan = RecordPlan.resolve(header.names(), "The file", account);
        this.counts = new CountReader(account, source);
    }

    static RawTable read(RowSource source, Account account) {
        return new RecordReader(source, account).table();
    }

    private RawTable table() {
        boolean counted = plan.countField() != RecordPlan.NO_COUNT;
        if (counted) {
            header.records().forEach(row -> counts.observe(row, plan.countField()));
        }
        Tally tally = tally();
        if (counts.settle() && !account.hasErrors()) {
            tally = tally();
        }
        RawTable.Form form = !counted
                ? RawTable.Form.CASES
                : isFrequencyTable(tally) ? RawTable.Form.FREQUENCIES : RawTable.Form.WEIGHTED;
        RecordSummary.describe(form, plan, tally, Place.of(source.name()), account);
        Surroundings.describe(header.above(), notes, source, account);
        checkUnusedFields(form, tally);
        RawTable table = tally.table(form);
        return form == RawTable.Form.FREQUENCIES ? OwnOrder.restore(table, plan, header.records()) : table;
    }

    private Tally tally() {
        if (!sample.whole() && source instanceof CsvSource csv && csv.isPlain()) {
            Optional<FastCount> most = FastCount.of(csv, header, plan, counts.mark());
            if (most.isPresent()) {
                Pass pass = new Pass(most.get().tally(), most.get().lines());
                csv.visit(most.get().rest(), most.get().lines(), pass);
                return pass.finish();
            }
        }
        Pass pass = new Pass(new Tally(plan, source), header.row().line());
        if (sample.whole()) {
            header.records().forEach(pass::test);
        } else {
            source.visit(pass);
        }
        return pass.finish();
    }

    /** One reading of the records. */
    private final class Pass implements Predicate<Row> {
        private final Tally tally;
        private final RecordCounter counter;
        private final Deque<Row> held = new ArrayDeque<>();
        private long lastCounted;

        Pass(Tally tally, long linesBefore) {
            this.lastCounted = linesBefore;
            this.tally = tally;
            this.counter = new RecordCounter(plan, tally, counts, source, account);
        }

        @Override
        public boolean test(Row row) {
            if (row.line() > header.row().line() && !row.isBlank()) {
                held.add(row);
                if (held.size() > MOST_NOTES) {
                    lastCounted = held.getFirst().line();
                    counter.count(held.removeFirst(), 1);
                }
            }
            return true;
        }

        Tally finish() {
            List<Row> last = new ArrayList<>(held);
            int end = last.size();
            while (end > 1 && isNote(last, end - 1)) {
                end--;
            }
            last.subList(0, end).forEach(row -> counter.count(row, 1));
            notes = last.subList(end, last.size());
            return tally;
        }

        /** A note shares no value with the records, and reads as prose or stands after an empty line. */
        private boolean isNote(List<Row> last, int index) {
            Row row = last.get(index);
            boolean spaced = header.row().spaced() || header.records().get(0).spaced();
            if (sharesValue(last, index)) {
                return false;
            }
            if (row.isProse(spaced)) {
                return true;
            }
            String text = row.cell(row.first());
            if (Vocabulary.isTotal(text)) {
                // The total of a frequency table is checked with its other margins.
                return plan.countField() == RecordPlan.NO_COUNT;
            }
            if (row.filled() == 1 && !CountText.isNumber(text) && text.contains(" ")) {
                return true;
            }
            boolean partial = row.filled() == 1 || row.width() < plan.names().size();
            boolean gapsAreRare = last.get(last.size() / 2).line() - last.get(0).line() == last.size() / 2 && index > 3;
            for (int i = index; (partial || gapsAreRare) && i >= 0 && !sharesValue(last, i); i--) {
                if (last.get(i).line() > (i == 0 ? lastCounted : last.get(i - 1).line()) + 1) {
                    return true;
                }
            }
            return false;
        }

        private boolean sharesValue(List<Row> last, int index) {
            Row row = last.get(index);
            return IntStream.range(0, plan.axes()).anyMatch(axis -> {
                String value = row.cell(plan.axisField(axis));
                return !value.isEmpty()
                        && (tally.knows(axis, value)
                                || last.subList(0, index).stream()
                                        .anyMatch(other ->
                                                other.cell(plan.axisField(axis)).equals(value)));
            });
        }
    }

    /** A frequency table has one line for each combination of its fields, whether or not the study uses them all. */
    private boolean isFrequencyTable(Tally tally) {
        if (tally.kept() == tally.filledCells()) {
            return true;
        }
        List<Integer> fields = IntStream.range(0, plan.names().size())
                .filter(field -> field != plan.countField() && (plan.uses(field) || isCategorical(field)))
                .boxed()
                .toList();
        Set<List<String>> seen = new HashSet<>();
        return sample.whole()
                && header.records().stream()
                        .filter(row -> !notes.contains(row))
                        .allMatch(row -> seen.add(fields.stream().map(row::cell).toList()));
    }

    private boolean isCategorical(int field) {
        return new HashSet<>(header.values(field)).size() * 4
                <= header.records().size();
    }

    /** Looks for a field that would change the counts had the study named it. */
    private void checkUnusedFields(RawTable.Form form, Tally tally) {
        List<String> summed = new ArrayList<>();
        for (int field = 0; field < plan.names().size(); field++) {
            String name = plan.names().get(field);
            if (plan.uses(field) || name.isEmpty()) {
                continue;
            }
            if (form == RawTable.Form.CASES) {
                warnOfForgottenCount(field, tally);
            } else if (tally.kept() > tally.filledCells() && isCategorical(field)) {
                summed.add(name);
                refuseSummedTotal(field);
            }
        }
        if (form == RawTable.Form.FREQUENCIES && !summed.isEmpty()) {
            account.step("The counts were summed over " + Suggestions.list(summed) + ".");
        }
    }

    private void warnOfForgottenCount(int field, Tally tally) {
        String name = plan.names().get(field);
        List<String> values =
                header.values(field).subList(0, Math.max(0, header.records().size() - notes.size()));
        boolean suspect = Vocabulary.isCount(name) || (tally.kept() == tally.filledCells() && !Vocabulary.isId(name));
        if (suspect && LevelOrder.areNumbers(values) && !NumberRuns.areRowNumbers(values)) {
            account.warning(
                    source.place(header.row(), field),
                    "Each line was counted as one case, though the field " + Suggestions.quote(name)
                            + " may hold counts.",
                    "If it does, add " + account.wording().set("count", name) + ".");
        }
    }

    private void refuseSummedTotal(int field) {
        if (account.spec().cleaning().totals() == TableSpec.Totals.KEEP) {
            return;
        }
        for (Row row : header.records()) {
            String value = row.cell(field);
            if (!notes.contains(row) && (Vocabulary.isTotal(value) || value.equalsIgnoreCase("All"))) {
                String name = plan.names().get(field);
                Wording wording = account.wording();
                account.error(
                        source.place(row, field),
                        "The counts are summed over " + Suggestions.quote(name) + ", whose level "
                                + Suggestions.quote(value) + " would count the same cases again.",
                        (wording == Wording.KEYS
                                        ? "Add 'where: {" + name + ": {not: " + value + "}}'"
                                        : "Remove those lines, or pass " + wording.set("layers", name))
                                + ". If it is a category, add " + wording.set("totals", "keep") + ".");
                return;
            }
        }
    }
}
