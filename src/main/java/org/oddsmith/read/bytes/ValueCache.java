package org.oddsmith.read.bytes;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Remembers what the bytes of a field mean, so that text is made once for each value and not once for each record. */
public final class ValueCache<V> {
    private static final int INLINE = 2 * Long.BYTES;
    private static final int FEWEST_SLOTS = 1 << 10;
    private static final int MOST_SLOTS = 1 << 16;
    private static final int MOST_BYTES = 1 << 20;

    /** By a value's length, the bits that it has of its first and its second word. */
    private static final long[] MASKS = new long[2 * (INLINE + 1)];

    static {
        Arrays.setAll(MASKS, at -> Bytes.mask(at / 2 - at % 2 * Long.BYTES));
    }

    /** A value. Its first 16 bytes are kept as two numbers, which settles most comparisons. */
    private static final class Entry<V> {
        private final V meaning;
        private final byte[] bytes;
        private final int length;
        private final long first;
        private final long second;

        private Entry(V meaning, byte[] source, int start, int length) {
            this.meaning = meaning;
            this.bytes = Arrays.copyOfRange(source, start, start + length + INLINE);
            this.length = length;
            this.first = Bytes.word(bytes, 0, length);
            this.second = Bytes.word(bytes, Long.BYTES, length - Long.BYTES);
        }
    }

    /** Some records, each with the place of its first field among the {@link FieldEnds}. */
    public record Records(byte[] bytes, int[] ends, int[] firsts, int size) {}

    private @Nullable Entry<V>[] slots = slots(FEWEST_SLOTS);
    private int size;
    private int bytesHeld;

    @SuppressWarnings("unchecked")
    private static <V> @Nullable Entry<V>[] slots(int count) {
        return (Entry<V>[]) new Entry<?>[count];
    }

    /** Looks up one field of the records from {@code from} on, and returns the first whose value is new, or their number. */
    public int find(Records records, int field, int from, V[] into) {
        byte[] bytes = records.bytes;
        int[] ends = records.ends;
        int[] firsts = records.firsts;
        int mask = slots.length - 1;
        for (int record = from; record < records.size; record++) {
            int index = firsts[record] + field;
            int start = index == 0 ? 0 : ends[index - 1] + 1;
            int length = ends[index] - start;
            int inline = Math.min(length, INLINE);
            long first = Bytes.word(bytes, start) & MASKS[2 * inline];
            long second = Bytes.word(bytes, start + Long.BYTES) & MASKS[2 * inline + 1];
            Entry<V> value = slots[spread(first + 31 * second) & mask];
            if (value == null
                    || ((value.first ^ first) | (value.second ^ second) | (value.length ^ inline) | (length ^ inline))
                            != 0) {
                value = search(first, second, bytes, start, length);
                if (value == null) {
                    return record;
                }
            }
            into[record] = value.meaning;
        }
        return records.size;
    }

    private @Nullable Entry<V> search(long first, long second, byte[] bytes, int start, int length) {
        int mask = slots.length - 1;
        for (int slot = hash(first, second, bytes, start, length) & mask; ; slot = (slot + 1) & mask) {
            Entry<V> value = slots[slot];
            if (value == null
                    || (((value.first ^ first) | (value.second ^ second) | (value.length ^ length)) == 0
                            && (length <= INLINE
                                    || Arrays.equals(value.bytes, 0, length, bytes, start, start + length)))) {
                return value;
            }
        }
    }

    /** Adds a value. A field with very many values is forgotten from time to time, to bound the memory. */
    public void add(V meaning, byte[] bytes, int start, int length) {
        if (4 * size >= MOST_SLOTS || bytesHeld > MOST_BYTES) {
            Arrays.fill(slots, null);
            size = 0;
            bytesHeld = 0;
        } else if (4 * size >= slots.length) {
            @Nullable Entry<V>[] old = slots;
            slots = slots(2 * old.length);
            for (Entry<V> value : old) {
                if (value != null) {
                    place(value);
                }
            }
        }
        place(new Entry<>(meaning, bytes, start, length));
        size++;
        bytesHeld += length;
    }

    private void place(Entry<V> value) {
        int slot = hash(value.first, value.second, value.bytes, 0, value.length) & (slots.length - 1);
        while (slots[slot] != null) {
            slot = (slot + 1) & (slots.length - 1);
        }
        slots[slot] = value;
    }

    private static int hash(long first, long second, byte[] bytes, int start, int length) {
        long mixed = first + 31 * second;
        for (int at = INLINE; at < length; at += Long.BYTES) {
            mixed = 31 * mixed + Bytes.word(bytes, start + at, length - at);
        }
        return spread(mixed);
    }

    private static int spread(long mixed) {
        return (int) (((mixed ^ (mixed >>> 32)) * 0x9E3779B97F4A7C15L) >>> 48);
    }
}
