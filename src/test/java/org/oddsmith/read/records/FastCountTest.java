package org.oddsmith.read.records;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.oddsmith.read.LoadedTable;
import org.oddsmith.read.Reading;
import org.oddsmith.read.file.DataFile;
import org.oddsmith.read.file.FileFormats;
import org.oddsmith.read.raw.ReadingLog;
import org.oddsmith.read.raw.RowSource;
import org.oddsmith.read.raw.Wording;
import org.oddsmith.read.scan.Batch;
import org.oddsmith.read.scan.RecordSink;
import org.oddsmith.read.scan.Scan;
import org.oddsmith.read.scan.Selection;
import org.oddsmith.read.scan.Share;
import org.oddsmith.spec.problem.Problems;
import org.oddsmith.spec.table.TableSpec;

/** A range sends a file down the plain path, which FastCSV parses; that is the oracle for the scanner of bytes. */
class FastCountTest {
    private static final String PLAIN = ", range: 'A1:Z'";
    private static final int RECORDS = 12_000;
    private static final List<String> LABELS = List.of(
            "a",
            "b",
            " a",
            "\"a\"",
            "eight__8",
            "exactly sixteen.",
            "exactly sixteen.x",
            "exactly sixteen.y",
            "é",
            "日本語",
            "\"x,;\ty\"",
            "\"say \"\"no\"\"\"",
            "\"two\nlines\"",
            "\"two\r\nlines\"",
            "NA",
            "",
            "\"\"");
    private static final List<String> COUNTS =
            List.of("0", "1", "17", "0.1", "2.50", "1e2", "\"3\"", " 4 ", "0.1234567890123456789012", "5.");
    private static final List<String> DAMAGE =
            List.of("\"", "\"\"", ",", ";", "\t", "\r", "\n", "\n\n", "\0", "-", "x", " ", "%", "\",\"", "Total");
    private static final List<String> KEYS = List.of(
            "rows: p, columns: q",
            "rows: q, columns: p, layers: k, count: n",
            "rows: p, columns: q, count: n, missing: b, where: {k: {max: 2}, note: {not: a}}");

    private static String records(Random random) {
        String delimiter = pick(List.of(",", ";", "\t"), random);
        String end = pick(List.of("", "", delimiter), random) + pick(List.of("\n", "\r\n"), random);
        StringBuilder text =
                new StringBuilder("A title\n\n" + String.join(delimiter, "p", "note", "q", "k", "n") + end);
        for (int i = 0; i < RECORDS; i++) {
            String rare = random.nextInt(2000) == 0 ? "late" + random.nextInt(5) : pick(LABELS, random);
            text.append(String.join(
                            delimiter,
                            rare,
                            random.nextInt(3) == 0 ? pick(LABELS, random) : "filler ".repeat(random.nextInt(12)),
                            pick(LABELS, random),
                            Integer.toString(1 + random.nextInt(3)),
                            pick(COUNTS, random)))
                    .append(end)
                    .append(random.nextInt(500) == 0 ? pick(List.of("", delimiter.repeat(4)), random) + end : "");
        }
        return text.append(random.nextBoolean() ? "\nSource: a survey, 2001" : "")
                .toString();
    }

    private static String pick(List<String> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static List<String> outcome(String text, String keys, int threads) {
        ForkJoinPool pool = new ForkJoinPool(threads);
        try {
            Reading reading = pool.submit(() -> Reading.file(text, keys)).join();
            List<String> outcome = new ArrayList<>(List.of(reading.errors(), reading.warnings()));
            if (reading.outcome().isPresent()) {
                outcome.add(reading.shown());
                outcome.add(reading.steps().replace(", cells A1:Z", ""));
            }
            return outcome;
        } finally {
            pool.shutdown();
        }
    }

    @Property(seed = "1", tries = 8, shrinking = ShrinkingMode.OFF)
    void agreesWithThePlainPathOnAnyNumberOfThreads(@ForAll long seed) {
        Random random = new Random(seed);
        String text = records(random);
        String keys = pick(KEYS, random);
        List<String> plain = outcome(text, keys + PLAIN, 1);
        assertThat(plain.get(0)).isEmpty();
        assertThat(outcome(text, keys, 1)).isEqualTo(plain);
        assertThat(outcome(text, keys, 3)).isEqualTo(plain);
    }

    @Property(seed = "1", tries = 24, shrinking = ShrinkingMode.OFF)
    void agreesWithThePlainPathOnDamagedFiles(@ForAll long seed) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder(records(random));
        text.insert(text.length() / 4 + random.nextInt(text.length() * 3 / 4), pick(DAMAGE, random));
        String keys = pick(KEYS, random);
        assertThat(outcome(text.toString(), keys, 2)).isEqualTo(outcome(text.toString(), keys + PLAIN, 1));
    }

    @Test
    void takesWellFormedFilesItselfAndHashesThem(@TempDir Path folder) throws IOException, NoSuchAlgorithmException {
        for (int seed = 0; seed < 6; seed++) {
            byte[] bytes = records(new Random(seed * 7919L)).getBytes(UTF_8);
            Path path = Files.write(folder.resolve("d"), bytes);
            LoadedTable loaded =
                    Reading.of("file: d, " + KEYS.get(seed % 3), folder).loaded();
            assertThat(Objects.requireNonNull(loaded.file()).sha256())
                    .isEqualTo(HexFormat.of()
                            .formatHex(MessageDigest.getInstance("SHA-256").digest(bytes)));

            TableSpec spec = loaded.spec();
            RowSource csv = FileFormats.open(new DataFile(path, "d"), (TableSpec.File) spec.origin(), Wording.KEYS);
            Scan scan = new Scan(csv);
            Share<LargestBatch> share =
                    scan.join(new ReadingLog(spec, Wording.KEYS, new Problems()), LargestBatch::new);
            assertThat(share.sink().largest).isGreaterThan(1000);
        }
    }

    @Test
    void anErrorFarDownHasItsExactLine() {
        String text = "p,q,n\n" + "\"a\nb\",x,1\nc,y,2\n".repeat(40_000);
        assertThat(Reading.file(text + "c,y,-1\n", "rows: p, columns: q, count: n")
                        .errors())
                .startsWith("d:120002:3:");
        assertThat(Reading.file(text + "c,y\n" + text, "rows: p, columns: q, count: n")
                        .errors())
                .startsWith("d:120002:3:");
    }

    /** The level is met in a chunk, and is refused only once all are read. */
    @Test
    void aLevelKeepsItsLineAfterQuotedBreaksAndBlankLines() {
        for (String end : List.of("\n", "\r\n")) {
            String lines = "a,x,\"one\n\ntwo\"\n\nb,y,\n,,\n".replace("\n", end).repeat(30_000);
            String text = "p,q,note" + end + lines + "c,y," + end + lines;
            assertThat(outcome(text, "rows: {field: p, levels: [a, b]}, columns: q", 3)
                            .get(0))
                    .startsWith("d:180002:1:");
        }
    }

    /** Only the scanner of bytes hands over many records at a time. */
    private static final class LargestBatch implements RecordSink {
        private final RecordCounts counts;
        private int largest;

        LargestBatch(Selection selection) {
            counts = new RecordCounts(selection);
        }

        @Override
        public Selection selection() {
            return counts.selection();
        }

        @Override
        public void take(Batch batch) {
            largest = Math.max(largest, batch.size());
            counts.take(batch);
        }

        @Override
        public boolean knows(int axis, String label) {
            return counts.knows(axis, label);
        }
    }
}
