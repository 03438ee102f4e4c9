package org.oddsmith.stats.regression;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The cases, with those that have the same predictors taken together where that saves work.
 *
 * @param rows one row of each pattern
 * @param outcomes its mean outcome or, with several equations, its level, for which it is then split
 * @param kinds with several equations and patterns that were taken together, the number that the parts of one share; otherwise empty
 * @param distinct how many patterns there are, or 0 where they were too many to be taken together
 */
record Patterns(int[] rows, double[] outcomes, double[] weights, int[] kinds, int distinct) {
    private static final int LARGEST_TABLE = 1 << 21;
    private static final int MOST_VALUES = 2000;

    static Patterns of(Responses responses, List<Predictor> predictors, int equations) {
        Patterns singly = responses.singly();
        int[] rows = singly.rows;
        // Numbers are what most often ends the attempt, and their first rows mostly show it.
        if (predictors.stream()
                .anyMatch(each -> !each.isFactor()
                        && valueCodes(rows, Math.min(rows.length, 2 * MOST_VALUES), each)
                                .isEmpty())) {
            return singly;
        }
        int[] groups = new int[rows.length];
        int count = 1;
        // Numbers go first, while the groups are few.
        for (Predictor each : predictors.stream()
                .sorted(Comparator.comparing(Predictor::isFactor))
                .toList()) {
            Optional<short[]> codes = each.isFactor() ? Optional.of(each.codes) : valueCodes(rows, rows.length, each);
            count = codes.isEmpty()
                    ? 0
                    : split(
                            groups,
                            count,
                            codes.get(),
                            each.isFactor() ? each.levels() : 1 + largest(codes.get()),
                            rows);
            if (count == 0) {
                return singly;
            }
        }
        if (equations == 1) {
            return singly.joined(groups, count);
        }
        int[] kinds = groups.clone();
        short[] levels = new short[responses.cases().rows()];
        for (int i = 0; i < rows.length; i++) {
            levels[rows[i]] = (short) singly.outcomes[i];
        }
        int parts = split(groups, count, levels, equations + 1, rows);
        if (parts == 0) {
            return singly;
        }
        Patterns joined = new Patterns(new int[parts], new double[parts], new double[parts], new int[parts], count);
        for (int i = 0; i < rows.length; i++) {
            joined.rows[groups[i]] = rows[i];
            joined.weights[groups[i]] += singly.weights[i];
            joined.outcomes[groups[i]] = singly.outcomes[i];
            joined.kinds[groups[i]] = kinds[i];
        }
        return joined;
    }

    /** Returns one pattern for each group, with its mean outcome. */
    private Patterns joined(int[] groups, int count) {
        Patterns joined = new Patterns(new int[count], new double[count], new double[count], kinds, count);
        for (int i = 0; i < rows.length; i++) {
            joined.rows[groups[i]] = rows[i];
            joined.weights[groups[i]] += weights[i];
            joined.outcomes[groups[i]] += weights[i] * outcomes[i];
        }
        Arrays.setAll(joined.outcomes, at -> joined.outcomes[at] / joined.weights[at]);
        return joined;
    }

    /** Numbers the values of the first rows, unless they are too many. */
    private static Optional<short[]> valueCodes(int[] rows, int count, Predictor number) {
        Map<Double, Integer> seen = new HashMap<>();
        short[] codes = new short[count == 0 ? 0 : rows[count - 1] + 1];
        for (int i = 0; i < count && seen.size() <= MOST_VALUES; i++) {
            codes[rows[i]] = seen.computeIfAbsent(number.value(rows[i]), unused -> seen.size())
                    .shortValue();
        }
        return seen.size() > MOST_VALUES ? Optional.empty() : Optional.of(codes);
    }

    private static int largest(short[] codes) {
        int largest = 0;
        for (short code : codes) {
            largest = Math.max(largest, code);
        }
        return largest;
    }

    /** Divides the groups by each row's code, and returns how many there then are; or 0 if that takes too much room. */
    private static int split(int[] groups, int count, short[] codes, int levels, int[] rows) {
        if ((long) count * levels > LARGEST_TABLE) {
            return 0;
        }
        int[] numbers = new int[count * levels];
        int found = 0;
        for (int i = 0; i < groups.length; i++) {
            int cell = groups[i] * levels + codes[rows[i]];
            if (numbers[cell] == 0) {
                numbers[cell] = ++found;
            }
            groups[i] = numbers[cell] - 1;
        }
        return found;
    }

    /** Returns one pattern in so many, each weighted to stand for those passed over. */
    Patterns thinned(int stride) {
        int[] kept =
                IntStream.range(0, rows.length / stride).map(i -> i * stride).toArray();
        return new Patterns(
                Arrays.stream(kept).map(i -> rows[i]).toArray(),
                Arrays.stream(kept).mapToDouble(i -> outcomes[i]).toArray(),
                Arrays.stream(kept).mapToDouble(i -> stride * weights[i]).toArray(),
                new int[0],
                0);
    }

    /** Returns the mean outcome, or the share of each level. */
    double[] means(int equations) {
        double[] sums = new double[equations == 1 ? 1 : equations + 1];
        double all = 0;
        for (int i = 0; i < rows.length; i++) {
            sums[equations == 1 ? 0 : (int) outcomes[i]] += weights[i] * (equations == 1 ? outcomes[i] : 1);
            all += weights[i];
        }
        double total = all;
        return IntStream.range(0, sums.length).mapToDouble(k -> sums[k] / total).toArray();
    }
}
