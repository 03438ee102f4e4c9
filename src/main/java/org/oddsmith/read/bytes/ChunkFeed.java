package org.oddsmith.read.bytes;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/**
 * Deals out a stream in chunks of whole lines, to any number of threads. It keeps back the end of the stream, which may
 * hold notes. A chunk ends at a line break with an even number of quotation marks before it; its scanner confirms that
 * this was the end of a record.
 */
public final class ChunkFeed {
    /** Small enough to stay in a processor's cache between reading, hashing and scanning. */
    static final int CAPACITY = 1 << 18;

    private static final int KEPT_BACK = 1 << 14;
    private static final long QUOTES = Bytes.repeated('"');

    /** A buffer that one thread fills again and again. */
    public static final class Chunk {
        public final byte[] bytes = new byte[CAPACITY + Bytes.SPARE];
        public int length;

        /** It is known once the chunk's turn has come. */
        public long linesBefore;

        private long number;
    }

    private final InputStream in;
    private byte[] rest = {};
    private long dealt;
    private final Turns turns;
    private boolean ended;
    private boolean abandoned;

    /** {@code in} stands at the start of a line, with {@code linesBefore} behind it. */
    public ChunkFeed(InputStream in, long linesBefore) {
        this.in = in;
        this.turns = new Turns(linesBefore);
    }

    /** Fills the chunk with the next lines, or returns false if there are no more to deal out. */
    public synchronized boolean fill(Chunk chunk) throws IOException {
        if (ended || abandoned) {
            return false;
        }
        byte[] bytes = chunk.bytes;
        System.arraycopy(rest, 0, bytes, 0, rest.length);
        int length = rest.length + in.readNBytes(bytes, rest.length, CAPACITY - rest.length);
        ended = length < CAPACITY;
        int limit = Math.max(0, length - KEPT_BACK) & -Long.BYTES;
        int quotes = quoteParity(bytes, limit);
        int end = limit;
        for (; end > 0 && (bytes[end - 1] != '\n' || quotes != 0); end--) {
            quotes ^= bytes[end - 1] == '"' ? 1 : 0;
        }
        abandoned = end == 0 && !ended;
        rest = Arrays.copyOfRange(bytes, end, length);
        chunk.length = end;
        chunk.number = dealt++;
        return end > 0;
    }

    private static int quoteParity(byte[] bytes, int limit) {
        long quotes = 0;
        for (int at = 0; at < limit; at += Long.BYTES) {
            quotes ^= Bytes.matches(Bytes.word(bytes, at), QUOTES);
        }
        return Long.bitCount(quotes) & 1;
    }

    /** Does some work once all earlier chunks have had theirs, so that records are summed in one order on any number of threads. */
    public void inTurn(Chunk chunk, int lines, Runnable work) throws InterruptedException {
        turns.take(chunk, lines, work);
    }

    public void abandon() {
        synchronized (this) {
            abandoned = true;
        }
        turns.end();
    }

    public synchronized boolean isAbandoned() {
        return abandoned;
    }

    /** Returns what was kept back, once all else is dealt out. */
    public synchronized byte[] rest() {
        return rest;
    }

    public long linesBeforeRest() {
        return turns.lines();
    }

    /** It has a lock of its own, so that reading goes on meanwhile. */
    private static final class Turns {
        private long next;
        private long lines;
        private boolean ended;

        Turns(long linesBefore) {
            lines = linesBefore;
        }

        synchronized long lines() {
            return lines;
        }

        synchronized void take(Chunk chunk, int itsLines, Runnable work) throws InterruptedException {
            while (next != chunk.number && !ended) {
                wait();
            }
            if (!ended) {
                chunk.linesBefore = lines;
                work.run();
                lines += itsLines;
                next++;
                notifyAll();
            }
        }

        synchronized void end() {
            ended = true;
            notifyAll();
        }
    }
}
