package org.oddsmith.read.cases;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DoublesTest {
    /** A block has 4,096 numbers, and the first starts where they begin to differ. */
    @ParameterizedTest
    @CsvSource({"0, 1, 0", "5000, 1, 0", "1, 1, 1", "1, 1, 4095", "1, NaN, 4096", "9000, NaN, 4097", "4096, 0, 8192"})
    void keepsEveryNumberAfterAConstantStart(int repeats, double first, int others) {
        double[] expected = IntStream.range(0, repeats + others)
                .mapToDouble(i -> i < repeats || (i - repeats) % 5 == 4 ? first : i + 0.5)
                .toArray();
        Doubles column = new Doubles();
        Arrays.stream(expected).forEach(column::add);

        assertThat(column.areAll(first)).isEqualTo(repeats > 0 && others == 0);
        assertThat(column.toArray()).isEqualTo(expected).isSameAs(column.toArray());
    }
}
