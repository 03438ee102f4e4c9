package org.oddsmith.base;

import static org.assertj.core.api.Assertions.assertThat;

import java.text.Normalizer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class UnicodeTest {
    @ParameterizedTest
    @EnumSource
    void agreesWithTheJdkOnBothSidesOfAscii(Normalizer.Form form) {
        for (char c = 0; c < 0x400; c++) {
            for (String text : new String[] {c + "e", "e" + c}) {
                assertThat(Unicode.normalize(text, form)).isEqualTo(Normalizer.normalize(text, form));
            }
        }
    }
}
