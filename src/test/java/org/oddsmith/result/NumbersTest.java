package org.oddsmith.result;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Random;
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
    void theQuickRoundingEqualsExactArithmetic() {
        Random random = new Random(1);
        for (int trial = 0; trial < 100_000; trial++) {
            // Few decimal digits, or a last digit of 5, put a number on the edge of a tie or of a power of ten.
            long digits =
                    switch (trial % 4) {
                        case 0 -> random.nextLong();
                        case 1 -> random.nextInt(2001) - 1000;
                        case 2 -> random.nextLong(1_000_000_000_000L) * 10 + 5;
                        default -> 10_000_000_000_000L - random.nextInt(20);
                    };
            double value = BigDecimal.valueOf(digits, random.nextInt(24)).doubleValue();
            BigDecimal exact = new BigDecimal(value);
            int decimals = random.nextInt(13);
            assertThat(Numbers.fixed(value, decimals))
                    .isEqualTo(exact.setScale(decimals, RoundingMode.HALF_UP).toPlainString());
            assertThat(new BigDecimal(Numbers.stored(value)))
                    .isEqualByComparingTo(exact.round(new MathContext(12, RoundingMode.HALF_EVEN)));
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
