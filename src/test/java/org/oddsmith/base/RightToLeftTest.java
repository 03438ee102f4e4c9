package org.oddsmith.base;

import static org.assertj.core.api.Assertions.assertThat;

import java.text.Bidi;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RightToLeftTest {
    /** The JDK's Bidi is the peer. It has directions for unassigned characters too, which no label holds. */
    @Test
    void agreesWithBidiOnEveryCharacter() {
        assertThat(IntStream.rangeClosed(0, Character.MAX_CODE_POINT)
                        .filter(Character::isDefined)
                        .filter(c -> {
                            String text = "a" + Character.toString(c) + "1";
                            return RightToLeft.occursIn(text)
                                    != Bidi.requiresBidi(text.toCharArray(), 0, text.length());
                        })
                        .mapToObj(Integer::toHexString)
                        .limit(10))
                .isEmpty();
    }
}
