package org.oddsmith.stats.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.oddsmith.stats.regression.family.Link;
import org.oddsmith.table.cases.Cases;

/** The sums by strands must be those that come from each case's own row of the design matrix. */
class StrandSumsTest {
    @ParameterizedTest
    @CsvSource({"1, LOGIT", "7, LOG", "600, IDENTITY", "5001, LOGIT", "130001, LOGIT"})
    void agreeWithTheRowsOfTheDesignMatrix(int rows, Link link) {
        Random random = new Random(rows);
        Responses responses = responses(rows, random);
        Predictor x = Predictor.number(random.doubles(rows, -3, 9).toArray(), 1, responses);
        Predictor z = Predictor.number(random.doubles(rows).toArray(), 1, responses);
        List<Predictor> factors = new ArrayList<>();
        for (int levels : new int[] {2, 5, 3, 1, 70, 4, 6}) {
            short[] codes = new short[rows];
            for (int row = 0; row < rows; row++) {
                codes[row] = (short) random.nextInt(levels);
            }
            factors.add(Predictor.factor(codes, levels, random.nextInt(levels)));
        }
        List<Effect> effects = new ArrayList<>(factors.stream().map(Effect::of).toList());
        effects.addAll(List.of(
                Effect.of(x),
                Effect.of(z),
                Effect.of(z, x),
                Effect.of(factors.get(2), factors.get(0)),
                Effect.of(factors.get(1), x),
                Effect.of(factors.get(5), x, factors.get(6)),
                Effect.of(factors.get(3), z)));
        Collections.shuffle(effects, random);
        Equations equations = new Equations(effects, 1, effect -> true);
        double[] theta = random.doubles(equations.size(), -0.3, 0.3).toArray();
        Patterns patterns = Patterns.of(responses, equations.predictors(), 1);
        SeparateCases stranded = SeparateCases.of(patterns, equations, link);

        Surface.Sums expected = new SeparateCases(patterns, equations, link, List.of()).at(theta, true);
        Surface.Sums found = stranded.at(theta, true);

        assertThat(stranded.strands()).isNotEmpty().hasSizeLessThan(effects.size());
        double error = 1e-12 * rows;
        assertThat(found.deviance()).isCloseTo(expected.deviance(), within(error));
        assertThat(found.gradient()).containsExactly(expected.gradient(), within(error));
        assertThat(stranded.at(theta, false).gradient()).containsExactly(expected.gradient(), within(error));
        for (int i = 0; i < theta.length; i++) {
            assertThat(found.information()[i]).containsExactly(expected.information()[i], within(error));
        }
    }

    /** Some rows are left out, and each has a count. */
    private static Responses responses(int rows, Random random) {
        BitSet used = new BitSet();
        used.set(0);
        random.ints(2L * rows, 0, rows).forEach(used::set);
        double[] outcomes = random.ints(rows, 0, 2).asDoubleStream().toArray();
        double[] counts = random.ints(rows, 1, 4).asDoubleStream().toArray();
        return new Responses(
                new Cases("made up", rows, List.of(), counts, null, null), used, row -> outcomes[row], row -> 1);
    }
}
