package org.oddsmith.read.bytes;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Remembers what the bytes of a field mean, so that text is made once for each value and not once for each record. */
public final class ValueCache<V> {
    private static final int INLINE = 2 * Long.BYTES;
    private static final int FEWEST_SLOTS = 1 << 10;
    private static final int MOST_SLOTS = 1 << 16;
    private static final int MOST_BYTES = 1 << 20;
    private static final long SPREAD = 0x9E3779B97F4A7C15L;

    /** So many bytes make one number together with their length. */
    private static final int SHORT = Long.BYTES - 1;

    private static final int SHORT_BITS = 12;
    private static final int MOST_SHORT = 1 << 9;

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

    private @Nullable Entry<V>[] slots = slots(FEWEST_SLOTS);
    private int size;
    private int bytesHeld;

    /** While all values are few and short, as codes are, most are also here. Two may want one place, and then the later has it. */
    private final long[] shortKeys = new long[1 << SHORT_BITS];

    private final @Nullable Object[] shortMeanings = new Object[1 << SHORT_BITS];
    private boolean isShort = true;

    @SuppressWarnings("unchecked")
    private static <V> @Nullable Entry<V>[] slots(int count) {
        return (Entry<V>[]) new Entry<?>[count];
    }

    public boolean isShort() {
        return isShort;
    }

    /**
     * Looks up one field of some records, as long as that takes one step each, and returns the record at which it stopped.
     *
     * @param firsts for each record, where its first field is among the {@link FieldEnds}
     */
    public int findShort(byte[] bytes, int[] ends, int[] firsts, int field, int from, int to, @Nullable Object[] into) {
        for (int record = from; record < to; record++) {
            int index = firsts[record] + field;
            int start = index == 0 ? 0 : ends[index - 1] + 1;
            int length = ends[index] - start;
            long key = shortKey(Bytes.word(bytes, start), length);
            int slot = shortSlot(key);
            if (shortKeys[slot] != key || length > SHORT) {
                return record;
            }
            into[record] = shortMeanings[slot];
        }
        return to;
    }

    /** A bit above the bytes marks their end. */
    private static long shortKey(long word, int length) {
        long end = 1L << (Byte.SIZE * length);
        return (word & (end - 1)) | end;
    }

    private static int shortSlot(long key) {
        return (int) ((key * SPREAD) >>> (Long.SIZE - SHORT_BITS));
    }

    public @Nullable V find(byte[] bytes, int start, int length) {
        long first = Bytes.word(bytes, start, length);
        long second = Bytes.word(bytes, start + Long.BYTES, length - Long.BYTES);
        int mask = slots.length - 1;
        for (int slot = hash(first, second, bytes, start, length) & mask; ; slot = (slot + 1) & mask) {
            Entry<V> value = slots[slot];
            if (value == null) {
                return null;
            }
            if (((value.first ^ first) | (value.second ^ second) | (value.length ^ length)) == 0
                    && (length <= INLINE || Arrays.equals(value.bytes, 0, length, bytes, start, start + length))) {
                return value.meaning;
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
        isShort &= length <= SHORT && size < MOST_SHORT;
        if (isShort) {
            long key = shortKey(Bytes.word(bytes, start), length);
            shortKeys[shortSlot(key)] = key;
            shortMeanings[shortSlot(key)] = meaning;
        }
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
        return (int) (((mixed ^ (mixed >>> 32)) * SPREAD) >>> 48);
    }
}
