package org.oddsmith.inputs;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.oddsmith.read.raw.Limits;
import org.oddsmith.result.Numbers;
import org.oddsmith.site.report.SpreadsheetText;
import org.oddsmith.spec.problem.BadInput;
import org.oddsmith.spec.problem.Place;
import org.oddsmith.spec.problem.Quotes;
import org.oddsmith.spec.yaml.Node;
import org.oddsmith.table.Axis;
import org.oddsmith.table.Table;

/** A table's exact counts as a CSV file: a grid for two axes, and a line for each cell for more. */
final class CountsCsv {
    private static final String MEND = "Restore the file, or build from the original data.";

    /** One line of the file: its labels, and then {@code length} counts that start at {@code row[from]}. */
    private record Line(List<String> labels, double[] row, int from, int length) {}

    private CountsCsv() {}

    static byte[] write(Table table) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (CsvWriter csv = CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .build(new OutputStreamWriter(bytes, StandardCharsets.UTF_8))) {
            csv.writeRecord(guarded(header(table)));
            for (int index = 0; index < lineCount(table); index++) {
                Line line = line(table, index);
                List<String> fields = guarded(line.labels());
                for (int j = 0; j < line.length(); j++) {
                    fields.add(Numbers.exact(line.row()[line.from() + j]));
                }
                csv.writeRecord(fields);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** Reads a file whose labels must be those of the given axes, in their order. */
    static Table read(Path file, String name, List<Axis> axes) throws IOException {
        Table table = empty(name, axes, Place.of(file.toString()));
        try (CsvReader<CsvRecord> csv =
                CsvReader.builder().detectBomHeader(true).ofCsvRecord(file)) {
            Iterator<CsvRecord> records = csv.iterator();
            next(records, header(table), 0, file);
            for (int index = 0; index < lineCount(table); index++) {
                Line line = line(table, index);
                CsvRecord record = next(records, line.labels(), line.length(), file);
                for (int j = 0; j < line.length(); j++) {
                    line.row()[line.from() + j] =
                            count(record.getField(line.labels().size() + j), place(file, record));
                }
            }
            if (records.hasNext()) {
                throw new BadInput(place(file, records.next()), "The stored table has no such line.", MEND);
            }
        } catch (CsvParseException e) {
            throw new BadInput(Place.of(file.toString()), "These stored counts are damaged.", MEND);
        }
        return table;
    }

    private static Table empty(String name, List<Axis> axes, Place place) {
        Axis rows = axes.get(0);
        Axis columns = axes.get(1);
        Axis layers = axes.size() > 2 ? axes.get(2) : null;
        int depth = layers == null ? 1 : layers.size();
        Limits.check(place, rows.size(), columns.size(), depth);
        if (rows.size() < 2 || columns.size() < 2) {
            throw new BadInput(place, "The stored table is smaller than 2×2.", MEND);
        }
        return new Table(name, rows, columns, layers, new double[depth][rows.size()][columns.size()], false);
    }

    private static CsvRecord next(Iterator<CsvRecord> records, List<String> labels, int counts, Path file) {
        if (!records.hasNext()) {
            throw new BadInput(Place.of(file.toString()), "These stored counts end too soon.", MEND);
        }
        CsvRecord record = records.next();
        if (record.getFieldCount() != labels.size() + counts
                || !record.getFields().subList(0, labels.size()).equals(guarded(labels))) {
            throw new BadInput(
                    place(file, record),
                    "This line should have " + (labels.size() + counts) + " fields, and start with "
                            + Quotes.list(labels) + ".",
                    MEND);
        }
        return record;
    }

    private static double count(String field, Place place) {
        double count = new Node.Scalar(place, field, false, false).number();
        if (count < 0) {
            throw new BadInput(place, "The count " + Quotes.quote(field) + " is negative.", MEND);
        }
        return count;
    }

    private static Place place(Path file, CsvRecord record) {
        return new Place(file.toString(), record.getStartingLineNumber(), 0);
    }

    private static List<String> header(Table table) {
        Axis layers = table.layers();
        return layers == null
                ? Stream.concat(Stream.of(table.rows().label()), table.columns().levels().stream())
                        .toList()
                : Stream.concat(table.variables().stream().map(Axis::label), Stream.of("count"))
                        .toList();
    }

    private static int lineCount(Table table) {
        int rows = table.rows().size();
        return table.layers() == null
                ? rows
                : table.layerCount() * rows * table.columns().size();
    }

    private static Line line(Table table, int index) {
        List<String> rows = table.rows().levels();
        List<String> columns = table.columns().levels();
        Axis layers = table.layers();
        if (layers == null) {
            return new Line(List.of(rows.get(index)), table.counts()[0][index], 0, columns.size());
        }
        int j = index % columns.size();
        int i = index / columns.size() % rows.size();
        int k = index / columns.size() / rows.size();
        List<String> labels = new ArrayList<>(List.of(rows.get(i), columns.get(j)));
        for (int v = 0; v < layers.variables().size(); v++) {
            labels.add(layers.variables().get(v).levels().get(layers.positionIn(v, k)));
        }
        return new Line(labels, table.counts()[k][i], j, 1);
    }

    private static List<String> guarded(List<String> labels) {
        List<String> guarded = new ArrayList<>(labels);
        guarded.replaceAll(SpreadsheetText::guard);
        return guarded;
    }
}
