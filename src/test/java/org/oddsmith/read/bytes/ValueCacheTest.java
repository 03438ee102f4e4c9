package org.oddsmith.read.bytes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ValueCacheTest {
    private final ValueCache<String> cache = new ValueCache<>();

    private static byte[] line(String value) {
        byte[] bytes = (value + "\n").getBytes(UTF_8);
        return Arrays.copyOf(bytes, bytes.length + Bytes.SPARE);
    }

    private static int length(String value) {
        return value.getBytes(UTF_8).length;
    }

    private void add(String value) {
        cache.add(value, line(value), 0, length(value));
    }

    /** Returns whether one step found the value. It must never find another. */
    private boolean isFoundAtOnce(String value) {
        Object[] found = new Object[1];
        int stop = cache.findShort(line(value), new int[] {length(value)}, new int[] {0}, 0, 0, 1, found);
        assertThat(found[0]).isEqualTo(stop == 0 ? null : value);
        return stop == 1;
    }

    @Test
    void aLongerValueIsNotTakenForTheOneThatBeginsIt() {
        List<String> known = List.of("", "a", "abcdefg", "日本a");
        known.forEach(this::add);

        assertThat(known).allMatch(this::isFoundAtOnce);
        assertThat(List.of("ab", "a\0", "abcdefgh", "abcdefghi", "abcdefghijklmno", "日本é"))
                .noneMatch(this::isFoundAtOnce);
    }

    @Test
    void valuesThatWantOnePlaceKeepTheirOwnMeanings() {
        List<String> values = new Random(1)
                .ints(0, 10_000_000)
                .distinct()
                .limit(500)
                .mapToObj(Integer::toString)
                .toList();
        values.forEach(this::add);
        List<String> displaced = new ArrayList<>(values);
        displaced.removeIf(this::isFoundAtOnce);

        assertThat(cache.isShort()).isTrue();
        assertThat(displaced).hasSizeBetween(1, 100);
        assertThat(values).allMatch(value -> value.equals(cache.find(line(value), 0, length(value))));
    }

    @Test
    void manyValuesEndTheShortCut() {
        IntStream.range(0, 600).mapToObj(Integer::toString).forEach(this::add);

        assertThat(cache.isShort()).isFalse();
        assertThat(cache.find(line("599"), 0, 3)).isEqualTo("599");
    }
}
