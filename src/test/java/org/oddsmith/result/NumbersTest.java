package org.oddsmith.result;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
    @ParameterizedTest
    @CsvSource({
        "-0.0, 0", "1660, 1660", "0.30831450000012, 0.3083145", "0.6666666666666666, 0.666666666667",
        "2e23, 2e23", "-1.25e-7, -1.25e-7", "123456789012345, 1.23456789012e14", "0.9999999999999, 1"
    })
    void storesTwelveSignificantDigits(double value, String expected) {
        assertThat(Numbers.stored(value)).isEqualTo(expected);
    }

    @Property(seed = "1", tries = 1000)
    void exactDigitsReadBack(@ForAll long bits) {
        double value = Double.longBitsToDouble(bits) + 0.0;
        if (Double.isFinite(value)) {
            assertThat(Double.parseDouble(Numbers.exact(value))).isEqualTo(value);
        }
    }

    @Test
    void aUsersTextIsNeverReadAsAPattern() {
        assertThat(Text.of("*θ*_{II} of {} is {}", "*a*_{b} {}", -1234.5).spans())
                .containsExactly(
                        new Text.Span(Text.Style.ITALIC, "θ"),
                        new Text.Span(Text.Style.SUBSCRIPT, "II"),
                        new Text.Span(Text.Style.PLAIN, " of *a*_{b} {} is −1,235"));
    }
}
