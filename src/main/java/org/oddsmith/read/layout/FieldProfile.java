package org.oddsmith.read.layout;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.oddsmith.read.raw.CountText;
import org.oddsmith.read.raw.NumberRuns;
import org.oddsmith.read.raw.Sentences;
import org.oddsmith.read.raw.Vocabulary;
import org.oddsmith.spec.problem.Quotes;

/**
 * What the top of a file shows of one field.
 *
 * @param values one for each record of the sample
 * @param levels the different values that are not missing
 */
record FieldProfile(String name, List<String> values, List<String> levels) {
    private static final int EXAMPLES = 3;
    private static final int MOST_PLAUSIBLE_LEVELS = 200;

    static FieldProfile of(String name, List<String> values) {
        return new FieldProfile(
                name,
                values,
                values.stream()
                        .filter(value -> !value.isEmpty() && !value.equals("NA"))
                        .distinct()
                        .toList());
    }

    /** Returns whether nearly all values are numbers: a few faulty counts should get their own messages. */
    boolean isNumeric() {
        return levels.stream().filter(CountText::isNumber).count() * 4 >= levels.size() * 3L && !levels.isEmpty();
    }

    /** Returns whether the field only tells the lines apart. */
    boolean isId() {
        boolean unique = levels.size() == values.size();
        return unique
                && (!Vocabulary.isOfficialCount(name) || NumberRuns.areRowNumbers(values))
                && (name.isEmpty() || Vocabulary.isId(name) || (values.size() > 4 && NumberRuns.areRowNumbers(values)));
    }

    /** Returns whether the field seems to hold years or ages, which are numbers but not counts. */
    boolean isDate() {
        return name.matches("(?i)year|age|wave|cohort")
                || levels.stream().allMatch(value -> value.matches("(19|20)\\d\\d"));
    }

    /** Returns whether the values come again and again, as categories do. */
    boolean isCategorical() {
        return levels.size() >= 2 && levels.size() < values.size() && levels.size() <= MOST_PLAUSIBLE_LEVELS;
    }

    /** Returns how many different combinations of values the lines have in some fields. */
    static long combinations(List<FieldProfile> fields) {
        return IntStream.range(0, fields.get(0).values().size())
                .mapToObj(line ->
                        fields.stream().map(field -> field.values().get(line)).toList())
                .distinct()
                .count();
    }

    /** Returns whether each value of this field always goes with the same value of another, as a name with its code. */
    boolean decides(FieldProfile other) {
        Map<String, String> partners = new HashMap<>();
        return IntStream.range(0, values.size())
                .allMatch(line -> partners.computeIfAbsent(values.get(line), first -> other.values.get(line))
                        .equals(other.values.get(line)));
    }

    /** Returns how many cells the levels of some fields would make. */
    static double cells(List<FieldProfile> fields) {
        return fields.stream().mapToDouble(field -> field.levels().size()).reduce(1, (a, b) -> a * b);
    }

    /** Returns whether this field is named as the code of another, as "Sex Code" is, and says nothing more. */
    boolean isCodeOf(FieldProfile other) {
        return name.length() > other.name.length()
                && name.startsWith(other.name)
                && name.substring(other.name.length()).matches("(?i)[ _.]?code")
                && other.decides(this);
    }

    String describe() {
        List<String> examples = levels.stream().limit(EXAMPLES).toList();
        return Quotes.quote(name) + " (" + Sentences.some(levels.size(), "value")
                + (levels.isEmpty() ? "" : ": " + Quotes.list(examples))
                + (levels.size() > EXAMPLES ? ", ..." : "") + ")";
    }
}
