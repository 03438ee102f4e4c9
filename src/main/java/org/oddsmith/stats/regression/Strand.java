package org.oddsmith.stats.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Some effects of one equation that multiply the same numbers, with their factors crossed into one code. A case then
 * costs one step for all of them.
 *
 * @param codes the code of each pattern, or none where there is only one code
 * @param positions the coefficients that each code has
 */
record Strand(List<Predictor> numbers, short[] codes, int[][] positions) {
    /** Effects that may share a strand. */
    private record Bundle(List<Effect> effects) {
        List<Predictor> predictors(boolean factors) {
            return effects.stream()
                    .flatMap(effect -> effect.predictors().stream())
                    .filter(each -> each.isFactor() == factors)
                    .distinct()
                    .toList();
        }

        double size() {
            return predictors(true).stream().mapToDouble(Predictor::levels).reduce(1, (a, b) -> a * b);
        }

        Bundle with(Bundle other) {
            return new Bundle(
                    Stream.concat(effects.stream(), other.effects.stream()).toList());
        }
    }

    /** Returns how many codes an effect needs by itself. */
    static double sizeOf(Effect effect) {
        return new Bundle(List.of(effect)).size();
    }

    /** Joins effects as long as that makes no more than {@code most} codes, or no more than one of them needs anyway. */
    static List<Strand> of(Equations equations, int[] rows, double most) {
        List<Bundle> bundles = new ArrayList<>();
        for (Effect effect : equations.effects()) {
            Bundle own = new Bundle(List.of(effect));
            IntStream.range(0, bundles.size())
                    .filter(b -> bundles.get(b).predictors(false).equals(own.predictors(false)))
                    .filter(b -> bundles.get(b).with(own).size()
                            <= Math.max(
                                    most, Math.max(own.size(), bundles.get(b).size())))
                    .findFirst()
                    .ifPresentOrElse(b -> bundles.set(b, bundles.get(b).with(own)), () -> bundles.add(own));
        }
        return bundles.stream().map(bundle -> of(bundle, equations, rows)).toList();
    }

    private static Strand of(Bundle bundle, Equations equations, int[] rows) {
        List<Predictor> factors = bundle.predictors(true);
        short[] codes = new short[bundle.size() > 1 ? rows.length : 0];
        factors.forEach(factor -> cross(codes, factor.codes, factor.levels(), rows));
        int[][] positions = new int[(int) bundle.size()][];
        int[] levels = new int[factors.size()];
        for (int code = 0; code < positions.length; code++) {
            for (int f = levels.length - 1, rest = code; f >= 0; f--) {
                levels[f] = rest % factors.get(f).levels();
                rest /= factors.get(f).levels();
            }
            positions[code] = bundle.effects.stream()
                    .mapToInt(effect -> equations.position(effect, factor -> levels[factors.indexOf(factor)]))
                    .filter(at -> at >= 0)
                    .toArray();
        }
        return new Strand(bundle.predictors(false), codes, positions);
    }

    private static void cross(short[] codes, short[] levels, int count, int[] rows) {
        for (int i = 0; i < codes.length; i++) {
            codes[i] = (short) (codes[i] * count + levels[rows[i]]);
        }
    }

    int size() {
        return positions.length;
    }

    /** Returns for each code the sum of its coefficients. */
    double[] sums(double[] theta) {
        double[] sums = new double[size()];
        for (int code = 0; code < sums.length; code++) {
            for (int at : positions[code]) {
                sums[code] += theta[at];
            }
        }
        return sums;
    }

    /** Adds the amount of each code to each of its coefficients. The amounts start at {@code from}. */
    void spread(double[] amounts, int from, double[] into) {
        for (int code = 0; code < positions.length; code++) {
            for (int at : positions[code]) {
                into[at] += amounts[from + code];
            }
        }
    }

    /** Fills in any codes and any products of numbers, for some patterns that follow one another. */
    void read(int[] rows, int from, int count, short[] itsCodes, double[] values) {
        if (size() > 1) {
            System.arraycopy(codes, from, itsCodes, 0, count);
        }
        if (!numbers.isEmpty()) {
            Arrays.fill(values, 0, count, 1);
            numbers.forEach(number -> number.multiply(rows, from, count, values));
        }
    }
}
