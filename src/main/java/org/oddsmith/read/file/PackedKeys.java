package org.oddsmith.read.file;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.oddsmith.read.raw.CountText;
import org.oddsmith.read.raw.Limits;
import org.oddsmith.read.raw.OtherMeasures;
import org.oddsmith.read.raw.ReadingLog;
import org.oddsmith.read.raw.Row;
import org.oddsmith.read.raw.RowSource;
import org.oddsmith.read.raw.Step;
import org.oddsmith.read.raw.Vocabulary;
import org.oddsmith.spec.problem.BadInput;
import org.oddsmith.spec.problem.Place;
import org.oddsmith.spec.problem.Quotes;

/**
 * Eurostat's TSV. Its first column packs the codes of several variables, as in "A,NR,F,BE", and each further column is a
 * period. A number may have flags after it, and ":" stands for one that is not available. As a grid, each key is a row.
 */
final class PackedKeys implements RowSource {
    private static final Pattern KEY = Pattern.compile("[\\w-]{1,40}(,[\\w-]{1,40}){1,30}");

    private static final Pattern FLAGS = Pattern.compile("(?<=[\\d:]) *[a-z@|C]{1,8}$");
    private static final Set<String> TOTAL_CODES = Set.of("T", "TOTAL");

    private static final String COUNT = "OBS_VALUE";
    private static final int MOST_LINES = 100_000;

    private final RowSource file;
    private final Row header;
    private final List<String> variables;

    private PackedKeys(RowSource file, Row header) {
        this.file = file;
        this.header = header;
        this.variables =
                List.of((header.cell(0) + (header.cell(0).contains("\\") ? "" : "\\TIME_PERIOD")).split("[,\\\\]", -1));
    }

    /** Returns the file as such a table, if it is one. It may have been through a spreadsheet. */
    static Optional<RowSource> of(RowSource file, List<Row> top) {
        return IntStream.range(1, top.size())
                .filter(i -> KEY.matcher(top.get(i).cell(0)).matches()
                        && top.get(i).filled() > 1
                        && top.get(i - 1).filled() > 1)
                .limit(1)
                .filter(i -> codes(top.get(i)).size() == codes(top.get(i - 1)).size()
                        && (codes(top.get(i)).size() > 2
                                || top.get(i - 1).cell(0).contains("\\")))
                .filter(i -> top.get(i - 1).cells().stream()
                        .skip(1)
                        .allMatch(period -> period.matches("\\d{4}.*|[A-Z\\d_]{2,12}")))
                .<RowSource>mapToObj(i -> new PackedKeys(file, top.get(i - 1)))
                .findFirst();
    }

    @Override
    public String part() {
        return file.part();
    }

    @Override
    public String name() {
        return file.name();
    }

    private void visitLines(Predicate<Row> visitor) {
        file.visit(row -> row.line() <= header.line() || row.filled() < 2 || visitor.test(checked(row)));
    }

    private Row checked(Row row) {
        if (codes(row).size() != variables.size() - 1) {
            throw new BadInput(
                    place(row, 0),
                    "This key has not one code for each of " + Quotes.quote(header.cell(0)) + ".",
                    "Download the file again.");
        }
        List<String> cells = new ArrayList<>(row.cells());
        for (int column = 1; column < cells.size(); column++) {
            cells.set(column, FLAGS.matcher(cells.get(column)).replaceFirst(""));
        }
        return new Row(row.line(), cells, row.width(), row.kinds(), false);
    }

    private static List<String> codes(Row row) {
        return List.of(row.cell(0).split(",", -1));
    }

    @Override
    public void visit(Predicate<Row> visitor) {
        RowSource.visit(grid((kind, step) -> {}, doubt -> {}), visitor);
    }

    @Override
    public void describe(ReadingLog log) {
        String mend = "To choose among the codes, name the variables as fields, with the count " + COUNT + ". They are "
                + Quotes.list(variables) + ".";
        grid(log::step, doubt -> log.doubt(Place.of(name()), doubt, mend));
    }

    /** Leaves out the lines that count cases again or hold no counts, and the periods for which nothing is known. */
    private List<Row> grid(BiConsumer<Step.Kind, String> steps, Consumer<String> doubts) {
        List<Row> lines = new ArrayList<>();
        visitLines(row -> lines.add(row) && lines.size() <= MOST_LINES);
        if (lines.size() > MOST_LINES) {
            throw Limits.tooManyLevels(Place.of(name()), "rows");
        }
        for (int v = 0; v < variables.size() - 1; v++) {
            leaveOutCodes(lines, v, steps, doubts);
        }
        List<Integer> kept = IntStream.rangeClosed(0, header.last())
                .filter(column -> lines.stream().anyMatch(row -> column == 0 || isKnown(row, column)))
                .boxed()
                .toList();
        nothingFor(IntStream.rangeClosed(1, header.last()).filter(column -> !kept.contains(column)), steps);
        lines.add(0, header);
        return kept.size() > header.last()
                ? lines
                : lines.stream()
                        .map(row ->
                                Row.of(row.line(), kept.stream().map(row::cell).toList()))
                        .toList();
    }

    private void nothingFor(IntStream columns, BiConsumer<Step.Kind, String> steps) {
        List<String> periods = columns.mapToObj(header::cell).toList();
        if (!periods.isEmpty()) {
            steps.accept(
                    Step.Kind.EXCLUSION, "Nothing is available for " + Quotes.list(periods) + ", which was left out.");
        }
    }

    private void leaveOutCodes(List<Row> lines, int v, BiConsumer<Step.Kind, String> steps, Consumer<String> doubts) {
        Map<String, Double> sums = new LinkedHashMap<>();
        lines.forEach(row -> sums.merge(
                codes(row).get(v),
                row.cells().stream()
                        .skip(1)
                        .flatMap(text -> CountText.parse(text).stream())
                        .mapToDouble(BigDecimal::doubleValue)
                        .sum(),
                Double::sum));
        String variable = Quotes.quote(variables.get(v));
        boolean unit = variables.get(v).equals("unit");
        double all = sums.values().stream().mapToDouble(Double::doubleValue).sum();
        Predicate<String> group = code -> Vocabulary.isCountryGroup(variables.get(v), code);
        int left = sums.size();
        for (Map.Entry<String, Double> level : sums.entrySet()) {
            String code = level.getKey();
            double sum = level.getValue();
            boolean total =
                    TOTAL_CODES.contains(code) || (sums.size() > 2 && sum > 0 && Math.abs(all - 2 * sum) < 1e-6);
            boolean known = lines.stream()
                    .filter(row -> codes(row).get(v).equals(code))
                    .anyMatch(row -> IntStream.rangeClosed(1, row.last()).anyMatch(column -> isKnown(row, column)));
            String why = !known
                    ? "nothing is available for them"
                    : total
                            ? "they are totals"
                            : unit && OtherMeasures.isOtherUnit(code)
                                    ? "they do not count single cases"
                                    : group.test(code)
                                                    && !sums.keySet().stream().allMatch(group)
                                            ? "they are groups of countries"
                                            : "";
            if (!why.isEmpty() && left > 1) {
                left--;
                lines.removeIf(row -> codes(row).get(v).equals(code));
                steps.accept(
                        known ? Step.Kind.NOTE : Step.Kind.EXCLUSION,
                        "The lines with " + Quotes.quote(code) + " in " + variable + " were left out, since " + why
                                + ".");
                if (total && known && all - sum > 1.1 * sum) {
                    doubts.accept("The codes of " + variable
                            + " add up to much more than their total, so some cases would be counted twice.");
                }
            } else if (unit && OtherMeasures.isOtherUnit(code)) {
                doubts.accept("The file gives numbers in the unit " + Quotes.quote(code)
                        + ", and tests need numbers of single cases.");
            }
        }
    }

    private static boolean isKnown(Row row, int column) {
        return !CountText.isNothing(row.cell(column));
    }

    /** With its fields named, the file is a frequency table with a line for each key and period. */
    @Override
    public RowSource asFields() {
        int width = header.last() + 1;
        return new RowSource() {
            private final BitSet periods = new BitSet();

            /** Finds the periods for which something is available, which the first lines mostly show. */
            private BitSet known() {
                if (periods.isEmpty()) {
                    periods.set(0);
                    visitLines(row -> {
                        IntStream.range(1, width)
                                .filter(column -> isKnown(row, column))
                                .forEach(periods::set);
                        return periods.cardinality() < width;
                    });
                }
                return periods;
            }

            @Override
            public void describe(ReadingLog log) {
                nothingFor(IntStream.range(1, width).filter(column -> !known().get(column)), log::step);
            }

            @Override
            public String name() {
                return file.name();
            }

            @Override
            public Place place(long line, int column) {
                return file.place(line / width, column == variables.size() ? (int) (line % width) : 0);
            }

            @Override
            public void visit(Predicate<Row> visitor) {
                if (visitor.test(Row.of(
                        header.line() * width,
                        Stream.concat(variables.stream(), Stream.of(COUNT)).toList()))) {
                    visitLines(row -> IntStream.range(1, width)
                            .filter(known()::get)
                            .allMatch(column -> visitor.test(Row.of(
                                    row.line() * width + column,
                                    Stream.concat(codes(row).stream(), Stream.of(header.cell(column), row.cell(column)))
                                            .toList()))));
                }
            }
        };
    }
}
