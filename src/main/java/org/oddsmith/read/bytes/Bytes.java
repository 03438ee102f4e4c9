package org.oddsmith.read.bytes;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Looks at eight bytes at a time, as one number. An array that is read this way has spare bytes at its end. */
final class Bytes {
    static final int SPARE = 64;

    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long ONES = 0x0101010101010101L;
    private static final long LOW_BITS = 0x7F7F7F7F7F7F7F7FL;

    private Bytes() {}

    static long word(byte[] bytes, int at) {
        return (long) WORDS.get(bytes, at);
    }

    /** Returns the next bytes, at most eight, with zeros in place of the rest. */
    static long word(byte[] bytes, int at, int length) {
        // Two shifts, because a shift by 64 would do nothing.
        int half = 4 * Math.max(0, Math.min(length, Long.BYTES));
        return word(bytes, at) & ~(-1L << half << half);
    }

    /** Returns a word with the character in each byte. */
    static long repeated(char c) {
        return ONES * c;
    }

    /** Returns a word with the top bit set in exactly those bytes in which the two words agree. */
    static long matches(long word, long pattern) {
        long difference = word ^ pattern;
        return ~(((difference & LOW_BITS) + LOW_BITS) | difference | LOW_BITS);
    }

    /** Returns a word with the top bit set in exactly those bytes that are less than the ASCII character repeated. */
    static long below(long word, long pattern) {
        return ~(((word | ~LOW_BITS) - pattern) | word | LOW_BITS);
    }

    /** Packs the top bits of a word's bytes into its lowest eight bits. */
    static long pack(long matches) {
        return ((matches >>> 7) * 0x0102040810204080L) >>> 56;
    }
}
