package org.oddsmith.read.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.oddsmith.language.WordList;
import org.oddsmith.read.raw.CountText;
import org.oddsmith.read.raw.NumberRuns;
import org.oddsmith.read.raw.OtherMeasures;
import org.oddsmith.read.raw.Vocabulary;

/** Labels with one line for each cell, and the columns of whole numbers beside them: counts, or else one case's answers. */
public final class Cells {
    /** Counts beside categories have a line for most combinations of them. */
    private static final double LEAST_DENSITY = 0.5;

    /** A scale of answers has at most this many steps, as from 0 to 10. */
    private static final int MOST_STEPS = 11;
    /** In fewer lines than this, counts may fall into any pattern by chance. */
    private static final int FEWEST_FOR_A_PATTERN = 12;

    private static final WordList EVENTS = WordList.named("event-levels");
    private static final WordList NON_EVENTS = WordList.named("non-event-levels");
    private static final WordList CASES = WordList.named("case-levels");
    private static final WordList CONTROLS = WordList.named("control-levels");

    private final List<FieldProfile> labels;
    private final List<FieldProfile> columns;
    private final boolean last;

    private Cells(List<FieldProfile> labels, List<FieldProfile> columns, List<FieldProfile> file) {
        this.labels = labels;
        this.columns = file.stream().filter(columns::contains).toList();
        this.last = this.columns.equals(file.subList(file.size() - columns.size(), file.size()));
    }

    /** Looks for the columns after the labels, then before them, and then among them. */
    static Optional<Cells> of(List<FieldProfile> whole) {
        List<FieldProfile> fields = withoutTotal(whole);
        // After the labels, or beside its opposite, "No" heads counts, though they may all differ as an id's numbers
        // do.
        boolean opposed = fields.stream().anyMatch(field -> field.name().matches("(?i)yes|controls?"));
        List<FieldProfile> file = fields.stream()
                .filter(field -> !field.name().isEmpty() && field.levels().size() > 1)
                .filter(field -> !field.isId()
                        || ((opposed || fields.indexOf(field) > 0)
                                && field.name().matches("(?i)no|case")
                                && !NumberRuns.areRowNumbers(field.values())))
                .toList();
        List<FieldProfile> numbers = file.stream().filter(Cells::holdsCounts).toList();
        List<FieldProfile> backwards = new ArrayList<>(file);
        Collections.reverse(backwards);
        List<FieldProfile> sorted = new ArrayList<>(file);
        sorted.sort(Comparator.comparing(numbers::contains));
        return Stream.of(file, backwards, sorted)
                .flatMap(order -> labelsFirst(order, numbers, file).stream())
                .findFirst();
    }

    /** A last line of totals is no cell, and must not hide that the others are. */
    private static List<FieldProfile> withoutTotal(List<FieldProfile> fields) {
        int end = fields.isEmpty() ? 0 : fields.get(0).values().size() - 1;
        boolean total = end > 0
                && fields.stream()
                        .anyMatch(field -> Vocabulary.isTotal(field.values().get(end))
                                && field.values().indexOf(field.values().get(end)) == end);
        return total
                ? fields.stream()
                        .map(field ->
                                FieldProfile.of(field.name(), field.values().subList(0, end)))
                        .toList()
                : fields;
    }

    private static Optional<Cells> labelsFirst(
            List<FieldProfile> all, List<FieldProfile> numbers, List<FieldProfile> file) {
        int words = all.size();
        while (words > 0 && numbers.contains(all.get(words - 1))) {
            words--;
        }
        if (words == all.size()) {
            return Optional.empty();
        }
        int lines = all.get(0).values().size();
        List<FieldProfile> labels = new ArrayList<>();
        int next = 0;
        for (; next < all.size() && (next < words || FieldProfile.cells(labels) < lines); next++) {
            // A label that another decides, as a town does its region, makes no further cells.
            FieldProfile field = all.get(next);
            if (labels.stream().noneMatch(label -> label.decides(field))) {
                labels.removeIf(field::decides);
                labels.add(field);
            }
        }
        boolean found = next < all.size()
                && (labels.size() > 1 || (next == 1 && words == 1))
                && lines >= LEAST_DENSITY * FieldProfile.cells(labels)
                && FieldProfile.combinations(labels) == lines;
        return found ? Optional.of(new Cells(labels, all.subList(next, all.size()), file)) : Optional.empty();
    }

    /** A few faulty cells do not make a column a label: they should get their own messages. */
    private static boolean holdsCounts(FieldProfile field) {
        return field.isNumeric()
                && !field.isDate()
                && field.levels().stream()
                        .flatMap(value -> CountText.parse(value).stream())
                        .allMatch(number -> number.signum() >= 0 && number.doubleValue() % 1 == 0);
    }

    public List<String> columns() {
        return columns.stream().map(FieldProfile::name).toList();
    }

    /** Returns whether the heads settle that the columns count the levels of an outcome, as Yes and No do. */
    public boolean areNamedAsLevels() {
        return ((has(EVENTS) && has(NON_EVENTS)) || (has(CASES) && has(CONTROLS)))
                && columns.stream().noneMatch(field -> isOtherMeasure(field) || mayCountAll(field))
                && (columns.size() == 2 || (countLevels() && columns.stream().noneMatch(Cells::isCoded)));
    }

    /** Beside y, the head n is as often the number of trials as "no", unless it is the smaller on some line. */
    private boolean mayCountAll(FieldProfile column) {
        return Vocabulary.isCount(column.name())
                && IntStream.range(0, column.values().size())
                        .allMatch(
                                line -> columns.stream().allMatch(other -> count(other, line) <= count(column, line)));
    }

    private static double count(FieldProfile column, int line) {
        return CountText.parse(column.values().get(line))
                .map(Number::doubleValue)
                .orElse(0.0);
    }

    private boolean has(WordList heads) {
        return columns().stream().anyMatch(heads::matches);
    }

    /** Returns whether several variables cross, and each column could count one level of a further one. */
    public boolean countLevels() {
        return labels.size() >= 2
                && columns.size() >= 2
                && columns.stream().noneMatch(field -> Vocabulary.isCount(field.name()) || isOtherMeasure(field));
    }

    private static boolean isOtherMeasure(FieldProfile field) {
        return Vocabulary.isTotal(field.name())
                || OtherMeasures.isDenominator(field.name(), List.of())
                || OtherMeasures.kind(field.name(), field.levels()).isPresent();
    }

    /**
     * Returns whether counts are the likelier reading, though the heads do not say so. A panel or a file of ratings has the same
     * shape, but its columns hold codes, or the one that is named as the outcome has few enough values to be a category.
     */
    public boolean seemToCount(List<String> outcome) {
        return last
                && countLevels()
                && !areRecords()
                && columns.stream()
                        .noneMatch(field -> isCoded(field) || (outcome.contains(field.name()) && hasFewValues(field)));
    }

    public boolean followTheirLabels() {
        return last;
    }

    /** Returns whether each line is a case: a label is named as people are, or a column is plainly part of the design. */
    public boolean areRecords() {
        return !areNamedAsLevels()
                && (labels.stream().anyMatch(label -> Vocabulary.isId(label.name()))
                        || (columns.size() > 1 && columns.stream().anyMatch(this::isByDesign)));
    }

    /** No count stays the same within each level of a label, as an animal's diet does, or takes each value equally often. */
    private boolean isByDesign(FieldProfile column) {
        List<String> values = column.values();
        return (labels.size() > 1
                        && values.size() >= FEWEST_FOR_A_PATTERN
                        && labels.stream().anyMatch(label -> label.decides(column)))
                || (hasFewValues(column)
                        && column.levels().size() > 2
                        && column.levels().stream()
                                .allMatch(level -> Collections.frequency(values, level)
                                                * column.levels().size()
                                        == values.size()));
    }

    private static boolean hasFewValues(FieldProfile field) {
        int values = field.levels().size();
        return values <= MOST_STEPS && field.values().size() >= Math.max(FEWEST_FOR_A_PATTERN, 3 * values);
    }

    /** Codes are two, or run from 1 without a gap. Counts as small as these would have a zero among them. */
    private static boolean isCoded(FieldProfile field) {
        int values = field.levels().size();
        return hasFewValues(field)
                && (values == 2
                        || IntStream.rangeClosed(1, values)
                                .allMatch(code -> field.levels().contains(Integer.toString(code))));
    }

    /** Returns whether a column has only two values, as a yes and a no would have. */
    public boolean isBinary(String column) {
        return columns.stream()
                .anyMatch(field -> field.name().equals(column) && field.levels().size() == 2);
    }
}
