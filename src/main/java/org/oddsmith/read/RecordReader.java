package org.oddsmith.read;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.oddsmith.spec.BadInput;
import org.oddsmith.spec.Place;

/** Reads case records and frequency tables from a file, as a stream. */
final class RecordReader {
    private final RowSource source;
    private final Account account;
    private final RowSource.Sample sample;
    private final Header header;
    private final RecordPlan plan;
    private final CountReader counts;
    private List<Row> lastRecords = List.of();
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
        this.plan =
                RecordPlan.resolve(header.names(), "The file", " If it is a grid of counts, name no fields.", account);
        this.counts = new CountReader(account, source);
    }

    static RawTable read(RowSource source, Account account) {
        return new RecordReader(source, account).table();
    }

    private RawTable table() {
        if (plan.countField() != RecordPlan.NO_COUNT) {
            header.records().forEach(row -> counts.observe(row, plan.countField()));
        }
        Tally tally = tally();
        if (counts.settle() && !account.hasErrors()) {
            tally = tally();
        }
        RecordSample ends = new RecordSample(firstAndLastRecords(), plan, tally, source, account);
        RawTable.Form form = ends.form();
        RecordSummary.describe(form, plan, tally, Place.of(source.name()), account);
        Surroundings.describe(header.above(), notes, source, account);
        ends.checkUnusedFields(form, header.row());
        RawTable table = tally.table(form);
        return form == RawTable.Form.FREQUENCIES ? OwnOrder.restore(table, plan, ends.rows()) : table;
    }

    private List<Row> firstAndLastRecords() {
        long footerLine = lastRecords.isEmpty() ? 0 : lastRecords.get(0).line();
        return Stream.concat(header.records().stream().filter(row -> row.line() < footerLine), lastRecords.stream())
                .toList();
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
                if (held.size() > Footer.MOST_ROWS) {
                    lastCounted = held.getFirst().line();
                    counter.count(held.removeFirst(), 1);
                }
            }
            return true;
        }

        Tally finish() {
            List<Row> last = new ArrayList<>(held);
            int end = new Footer(last, lastCounted, header, plan, tally).records();
            lastRecords = last.subList(0, end);
            notes = last.subList(end, last.size());
            lastRecords.forEach(row -> counter.count(row, 1));
            counter.finish(header.row());
            return tally;
        }
    }
}
