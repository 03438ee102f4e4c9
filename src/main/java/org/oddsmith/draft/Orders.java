package org.oddsmith.draft;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.oddsmith.base.Unicode;
import org.oddsmith.language.WordList;
import org.oddsmith.read.raw.CountText;
import org.oddsmith.read.raw.LevelOrder;
import org.oddsmith.read.raw.Vocabulary;

/** Recognises the orders that labels plainly have: measured numbers, ranges, months and the usual scales. Codes have none. */
final class Orders {
    private static final WordList SCALES = WordList.named("scales");
    private static final Pattern NUMBER = Pattern.compile("\\d+(\\.\\d+)?");
    private static final int LARGEST_CODE = 9;
    private static final List<List<Pattern>> STEPS = SCALES.entries().stream()
            .map(scale -> Stream.of(scale.split(" < ", -1))
                    .map(step -> Pattern.compile("(?iu)(" + step + ")"))
                    .toList())
            .toList();

    private Orders() {}

    /** Returns three levels or more in their order: as they are if they run either way already, and otherwise rising. */
    static Optional<List<String>> of(List<String> levels) {
        if (levels.size() < 3) {
            return Optional.empty();
        }
        Optional<List<Double>> ranks = areNumbers(levels)
                ? Optional.of(numbers(levels)).filter(numbers -> !areCodes(numbers))
                : ofRanges(levels)
                        .or(() -> STEPS.stream()
                                .flatMap(scale -> onScale(scale, levels).stream())
                                .findFirst());
        return ranks.filter(found -> Set.copyOf(found).size() == levels.size()).map(found -> {
            List<Integer> rising = IntStream.range(0, levels.size())
                    .boxed()
                    .sorted(Comparator.comparing(found::get))
                    .toList();
            boolean falling = IntStream.range(0, levels.size()).allMatch(i -> rising.get(i) == levels.size() - 1 - i);
            // Records come sorted by the alphabet, which may run against a scale by chance.
            return falling && !levels.equals(LevelOrder.sorted(levels))
                    ? levels
                    : rising.stream().map(levels::get).toList();
        });
    }

    static boolean areNumbers(List<String> levels) {
        return LevelOrder.areNumbers(levels);
    }

    static List<Double> numbers(List<String> levels) {
        return levels.stream()
                .map(level -> CountText.parse(level).orElseThrow().doubleValue())
                .toList();
    }

    /** Whole numbers that are all small, or that count up from 1, may stand for anything. */
    static boolean areCodes(List<Double> numbers) {
        return numbers.stream().allMatch(number -> number == Math.rint(number))
                && (numbers.containsAll(List.of(1.0, 2.0))
                        || numbers.stream().allMatch(number -> Math.abs(number) <= LARGEST_CODE));
    }

    /** Ranks labels such as "under 25", "25-34" and "75+", or "10 mg". All must have one unit, and none may overlap. */
    private static Optional<List<Double>> ofRanges(List<String> levels) {
        List<String> labels = levels.stream()
                .map(level -> Unicode.normalize(level, Normalizer.Form.NFKC)
                        .replaceAll("(?<=[1-9]\\d{0,2})[, ](?=\\d{3}(?![\\d\\])]))", "")
                        .replaceAll("^([^(\\[]*\\d),(?=\\d)", "$1."))
                .toList();
        List<List<Double>> limits = labels.stream()
                .map(label -> NUMBER.matcher(label)
                        .results()
                        .map(found -> Double.valueOf(found.group()))
                        .toList())
                .toList();
        List<Integer> closed = IntStream.range(0, labels.size())
                .filter(i -> limits.get(i).size() == 2)
                .boxed()
                .toList();
        List<Integer> typical = closed.isEmpty()
                ? IntStream.range(0, labels.size())
                        .filter(i -> !limits.get(i).isEmpty())
                        .boxed()
                        .toList()
                : closed;
        long units = typical.stream()
                .map(i -> labels.get(i).replaceAll("^.*\\d(st|nd|rd|th)?|\\P{L}|s$", ""))
                .filter(unit -> !unit.isEmpty())
                .distinct()
                .count();
        // A word before a number, as in "Site 2", or a different one after each, makes it a code.
        boolean plain = !typical.isEmpty()
                && units <= 1
                && labels.stream()
                        .noneMatch(label -> label.matches("\\d+ ?[-.:=)] ?\\p{L}.*")
                                || (!isNothing(label) && Vocabulary.isPerhapsMissing(label)))
                && typical.stream()
                        .noneMatch(i -> closed.isEmpty() && labels.get(i).matches("\\p{L}.*"))
                && closed.stream()
                        .allMatch(i -> limits.get(i).get(0) < limits.get(i).get(1))
                && IntStream.range(0, labels.size())
                        .allMatch(i -> limits.get(i).isEmpty()
                                ? isNothing(labels.get(i))
                                : limits.get(i).size() <= 2);
        if (!plain) {
            return Optional.empty();
        }
        List<Double> ranks = IntStream.range(0, labels.size())
                .mapToObj(i -> rank(labels.get(i), limits.get(i)))
                .toList();
        boolean overlap = closed.stream()
                .anyMatch(i -> IntStream.range(0, labels.size())
                        .anyMatch(other -> other != i
                                && limits.get(other).stream()
                                        .anyMatch(limit -> limit > limits.get(i).get(0)
                                                && limit < limits.get(i).get(1))));
        return Optional.of(ranks).filter(unused -> !overlap);
    }

    /** A range ranks by its middle, so an open end falls into place by its one number. */
    private static double rank(String label, List<Double> limits) {
        double middle =
                limits.stream().mapToDouble(Double::doubleValue).average().orElse(Double.NEGATIVE_INFINITY);
        return label.matches("[-−]\\d[^-]*") && limits.size() == 1
                ? -middle
                : label.matches("[<≤].*")
                        ? Math.nextDown(middle)
                        : label.matches("[>≥].*|.*\\+") ? Math.nextUp(middle) : middle;
    }

    private static boolean isNothing(String label) {
        return label.matches("(?i)none|never|control|placebo");
    }

    private static Optional<List<Double>> onScale(List<Pattern> scale, List<String> levels) {
        List<Double> ranks =
                levels.stream().map(level -> (double) step(scale, level)).toList();
        return Optional.of(ranks)
                .filter(found -> !found.contains(-1.0) && Set.copyOf(found).size() == levels.size());
    }

    /** Finds the step that has most of a label's first words, so that "Never fun" and "Very often" are both found. */
    private static int step(List<Pattern> scale, String level) {
        List<String> words = List.of(level.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|[_.]", " ")
                .replace('’', '\'')
                .strip()
                .split(" +", -1));
        for (int length = words.size(); length > 0; length--) {
            String start = String.join(" ", words.subList(0, length));
            for (int step = 0; step < scale.size(); step++) {
                if (scale.get(step).matcher(start).matches()) {
                    return step;
                }
            }
        }
        return -1;
    }
}
