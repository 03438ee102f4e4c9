package org.oddsmith.read.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.oddsmith.read.raw.CountText;
import org.oddsmith.read.raw.NumberRuns;
import org.oddsmith.read.raw.OtherMeasures;
import org.oddsmith.read.raw.Vocabulary;

/** Labels with one line for each cell, and the columns of whole numbers after them: counts, or else one case's answers. */
public final class Cells {
    /** Counts beside categories have a line for most combinations of them. */
    private static final double LEAST_DENSITY = 0.5;

    private final List<FieldProfile> labels;
    private final List<FieldProfile> columns;

    private Cells(List<FieldProfile> labels, List<FieldProfile> columns) {
        this.labels = labels;
        this.columns = columns;
    }

    static Optional<Cells> of(List<FieldProfile> fields) {
        // After the labels, "No" heads counts, though they may all differ as an id's numbers do.
        List<FieldProfile> all = fields.stream()
                .filter(field -> !field.name().isEmpty() && field.levels().size() > 1)
                .filter(field -> !field.isId()
                        || (fields.indexOf(field) > 0
                                && field.name().matches("(?i)no|case")
                                && !NumberRuns.areRowNumbers(field.values())))
                .toList();
        int words = all.size();
        while (words > 0 && holdsCounts(all.get(words - 1))) {
            words--;
        }
        int lines = all.isEmpty() ? 0 : all.get(0).values().size();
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
        return found ? Optional.of(new Cells(labels, all.subList(next, all.size()))) : Optional.empty();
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

    /** Returns whether several variables cross, and each column could count one level of a further one. */
    public boolean countLevels() {
        return labels.size() >= 2
                && columns.size() >= 2
                && columns.stream()
                        .noneMatch(field -> Vocabulary.isTotal(field.name())
                                || OtherMeasures.isDenominator(field.name(), List.of())
                                || Vocabulary.isCount(field.name())
                                || OtherMeasures.kind(field.name(), field.levels())
                                        .isPresent());
    }

    /** Returns whether a label is named as people are, whose lines would be their visits. */
    public boolean areOfPeople() {
        return labels.stream().anyMatch(label -> Vocabulary.isId(label.name()));
    }

    /** Returns whether a column has only two values, as a yes and a no would have. */
    public boolean isBinary(String column) {
        return columns.stream()
                .anyMatch(field -> field.name().equals(column) && field.levels().size() == 2);
    }
}
