package org.oddsmith.read.layout;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.oddsmith.read.raw.NumberRuns;
import org.oddsmith.read.raw.RowSource;
import org.oddsmith.read.raw.Vocabulary;

/** Finds the field that holds the counts of a frequency table. */
record CountField(List<FieldProfile> fields, RowSource.Sample sample) {
    /** Removes it from the free fields. A field holds counts if it is numeric, and the other fields cross one another with a line for each cell. */
    @Nullable
    String take(List<FieldProfile> free) {
        List<FieldProfile> numeric =
                free.stream().filter(FieldProfile::isNumeric).toList();
        Optional<FieldProfile> found = numeric.stream()
                .filter(field -> Vocabulary.isCount(field.name()) && crosses(field, true))
                .findFirst();
        if (found.isEmpty() && !numeric.isEmpty()) {
            found = Optional.of(numeric.get(numeric.size() - 1))
                    .filter(field -> !field.isDate() && crosses(field, false));
        }
        found = found.filter(field -> !isOneOfSeveral(field));
        found.ifPresent(free::remove);
        return found.map(FieldProfile::name).orElse(null);
    }

    /** Where the labels tell every line apart without them, no one of several columns of counts is the count. */
    private boolean isOneOfSeveral(FieldProfile count) {
        return Cells.of(fields)
                .filter(cells -> cells.columns().contains(count.name()))
                .filter(cells ->
                        cells.areNamedAsLevels() || (cells.countLevels() && !Vocabulary.isOfficialCount(count.name())))
                .isPresent();
    }

    /** "No" and "Case" number the lines where they come first. After the labels, they head counts beside "Yes" and "Control". */
    private boolean mayBeAnswer(FieldProfile id, List<FieldProfile> labels) {
        return labels.stream().allMatch(label -> fields.indexOf(label) < fields.indexOf(id))
                && !id.name().matches("(?i)(.*id)?")
                && !NumberRuns.areRowNumbers(id.values());
    }

    /** Small counts may all be alike, or run 1, 2, 3 by chance. After the labels they are a grid's column, unless named otherwise. */
    private boolean mayBeColumn(FieldProfile field, List<FieldProfile> labels) {
        String name = field.name();
        return field.isNumeric()
                && !field.isDate()
                && !Vocabulary.isShare(name)
                && labels.stream().allMatch(label -> fields.indexOf(label) < fields.indexOf(field))
                && (name.matches("(?i)no|case") || !(Vocabulary.isId(name) || name.matches("(?i)|row|line")));
    }

    /** A field whose values come again is still no label, if the others tell every line apart without it. */
    private static List<FieldProfile> labelsBeside(FieldProfile field, List<FieldProfile> labels) {
        List<FieldProfile> rest =
                labels.stream().filter(label -> !label.equals(field)).toList();
        boolean spare = field.isNumeric()
                && rest.size() < labels.size()
                && FieldProfile.combinations(rest) == field.values().size();
        return spare ? rest : labels;
    }

    private boolean crosses(FieldProfile count, boolean namedSo) {
        List<FieldProfile> others = fields.stream()
                .filter(field ->
                        !field.equals(count) && !field.isId() && field.levels().size() > 1)
                .filter(field -> field.isCategorical() || !field.isNumeric())
                .filter(field -> !Vocabulary.isShare(field.name()))
                .toList();
        int lines = count.values().size();
        if (others.size() < 2
                || others.stream().anyMatch(field -> field.levels().size() == lines)) {
            return false;
        }
        if (!namedSo
                && !Vocabulary.isOfficialCount(count.name())
                && fields.stream()
                        .anyMatch(field -> !field.equals(count) && mayBeColumn(field, labelsBeside(field, others)))) {
            return false;
        }
        // These names also head a column of a grid, as in Y and N, or cases and controls.
        boolean sure = namedSo && !count.name().matches("(?i)n|num|number|cases");
        long measured = fields.stream()
                .filter(field ->
                        field.isNumeric() && (!field.isId() || mayBeAnswer(field, others)) && !others.contains(field))
                .filter(field -> field.equals(count) || field.levels().size() > 1)
                .count();
        boolean once = FieldProfile.combinations(others) == lines;
        double cells = FieldProfile.cells(others);
        boolean allWords = others.stream().noneMatch(FieldProfile::isNumeric);
        if (sure || (namedSo && allWords && measured == 1)) {
            return true;
        }
        return once
                && measured == 1
                && ((!sample.whole() && others.size() <= 3) || lines >= cells * (allWords || namedSo ? 0.3 : 0.75));
    }
}
