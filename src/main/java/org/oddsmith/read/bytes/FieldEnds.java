package org.oddsmith.read.bytes;

/**
 * Finds where the fields of a chunk end: at each delimiter or control character outside quotes. It turns 64 bytes at a
 * time into bit masks, so that the lengths of the fields cause no branches.
 */
public final class FieldEnds {
    public static final int MALFORMED = -1;

    private static final int BLOCK = Long.SIZE;
    private static final long QUOTES = Bytes.repeated('"');
    private static final long PAST_LINE_ENDS = Bytes.repeated((char) ('\r' + 1));

    private final long delimiters;
    private final int[] ends = new int[ChunkFeed.CAPACITY + BLOCK];

    /** What the last block leaves to the next: all ones inside quotes, and one bit for each of the other two. */
    private long inside;

    private long mayOpen;
    private long mustEnd;

    private int quotedLines;

    public FieldEnds(char delimiter) {
        this.delimiters = Bytes.repeated(delimiter);
    }

    public int[] ends() {
        return ends;
    }

    /** Returns how many line feeds the last chunk had within quotes. */
    public int quotedLines() {
        return quotedLines;
    }

    /** Returns how many ends there are, or {@link #MALFORMED} if a quotation mark does not enclose a whole field. */
    public int find(byte[] bytes, int length) {
        inside = 0;
        mayOpen = 1;
        mustEnd = 0;
        quotedLines = 0;
        int count = 0;
        for (int start = 0; start < length && count != MALFORMED; start += BLOCK) {
            count = block(bytes, start, length - start < BLOCK ? (1L << (length - start)) - 1 : -1L, count);
        }
        return inside == 0 ? count : MALFORMED;
    }

    private int block(byte[] bytes, int start, long valid, int countBefore) {
        long breaks = 0;
        long anyQuote = 0;
        for (int i = 0; i < BLOCK; i += Long.BYTES) {
            long word = Bytes.word(bytes, start + i);
            breaks |= Bytes.pack(Bytes.matches(word, delimiters) | Bytes.below(word, PAST_LINE_ENDS)) << i;
            anyQuote |= Bytes.matches(word, QUOTES);
        }
        breaks &= valid;
        if ((anyQuote | inside | mustEnd) == 0) {
            mayOpen = breaks >>> (BLOCK - 1);
        } else {
            long quotes = quotes(bytes, start) & valid;
            long quoted = runningParity(quotes) ^ inside;
            if (!isWellQuoted(breaks & ~quoted, quotes, quoted) || !isHarmless(bytes, start, breaks & quoted)) {
                return MALFORMED;
            }
            breaks &= ~quoted;
        }
        int count = countBefore;
        for (; breaks != 0; breaks &= breaks - 1) {
            ends[count++] = start + Long.numberOfTrailingZeros(breaks);
        }
        return count;
    }

    private static long quotes(byte[] bytes, int start) {
        long quotes = 0;
        for (int i = 0; i < BLOCK; i += Long.BYTES) {
            quotes |= Bytes.pack(Bytes.matches(Bytes.word(bytes, start + i), QUOTES)) << i;
        }
        return quotes;
    }

    /** Sets each bit from an opening quote up to, but not including, its closing quote. */
    private static long runningParity(long quotes) {
        long parity = quotes ^ (quotes << 1);
        parity ^= parity << 2;
        parity ^= parity << 4;
        parity ^= parity << 8;
        parity ^= parity << 16;
        return parity ^ (parity << 32);
    }

    /** A quote opens only at the start of a field, and closes only at its end. A doubled one does both. */
    private boolean isWellQuoted(long breaks, long quotes, long quoted) {
        long opening = quotes & quoted;
        long closing = quotes & ~quoted;
        long strayOpening = opening & ~(((breaks | closing) << 1) | mayOpen);
        long strayClosing = ((closing << 1) | mustEnd) & ~(breaks | opening);
        inside = quoted >> (BLOCK - 1);
        mayOpen = (breaks | closing) >>> (BLOCK - 1);
        mustEnd = closing >>> (BLOCK - 1);
        return (strayOpening | strayClosing) == 0;
    }

    /** Within quotes, a zero byte is an error, and a lone carriage return is a line that is not counted. */
    private boolean isHarmless(byte[] bytes, int start, long quotedBreaks) {
        for (long left = quotedBreaks; left != 0; left &= left - 1) {
            int at = start + Long.numberOfTrailingZeros(left);
            if (bytes[at] == 0 || (bytes[at] == '\r' && bytes[at + 1] != '\n')) {
                return false;
            }
            quotedLines += bytes[at] == '\n' ? 1 : 0;
        }
        return true;
    }
}
