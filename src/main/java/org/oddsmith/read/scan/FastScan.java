package org.oddsmith.read.scan;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ForkJoinTask;
import org.oddsmith.read.bytes.ChunkFeed;
import org.oddsmith.read.layout.Header;
import org.oddsmith.read.raw.DelimitedBytes;
import org.oddsmith.read.raw.Row;
import org.oddsmith.spec.problem.BadInput;

/**
 * The bulk of a large file of records, cut up as bytes by the threads of the caller's pool. Where it gives up, the whole
 * file is read again row by row.
 *
 * @param rest the end of the file, which is not yet read
 * @param lines how many lines come before it
 */
record FastScan(byte[] rest, long lines) {
    /** Reading and hashing go one chunk at a time, and cannot feed more threads than this. */
    private static final int MOST_THREADS = 4;

    /** Thrown at a record that is irregular or faulty. */
    static final class GiveUp extends RuntimeException {
        private static final long serialVersionUID = 1;

        GiveUp() {
            super(null, null, false, false);
        }
    }

    static Optional<FastScan> of(DelimitedBytes csv, Header header, int[] uses, List<? extends RecordSink> sinks) {
        if (header.records().isEmpty()) {
            return Optional.empty();
        }
        Row first = header.records().get(0);
        try (InputStream in = csv.open(true)) {
            if (first.width() < header.names().size() || !skipLines(in, first.line() - 1)) {
                return Optional.empty();
            }
            ChunkFeed feed = new ChunkFeed(in, first.line() - 1);
            int threads = ForkJoinTask.inForkJoinPool() ? ForkJoinTask.getPool().getParallelism() : 1;
            List<ForkJoinTask<?>> workers = new ArrayList<>();
            for (int i = 0; i < Math.min(threads, MOST_THREADS); i++) {
                workers.add(ForkJoinTask.adapt(() -> work(
                        feed, new ChunkBatch(new ChunkFeed.Chunk(), csv, header.names(), first.width(), uses), sinks)));
            }
            ForkJoinTask.invokeAll(workers);
            return feed.isAbandoned()
                    ? Optional.empty()
                    : Optional.of(new FastScan(feed.rest(), feed.linesBeforeRest()));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private static void work(ChunkFeed feed, ChunkBatch batch, List<? extends RecordSink> sinks) {
        ChunkFeed.Chunk chunk = batch.chunk();
        boolean done = false;
        try {
            while (feed.fill(chunk)) {
                int lines = batch.read();
                feed.inTurn(chunk, lines, () -> sinks.forEach(sink -> sink.take(batch)));
            }
            done = true;
        } catch (IOException | BadInput | GiveUp e) {
            // The slower reader will meet the same fault, and say what it is.
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            if (!done) {
                feed.abandon();
            }
        }
    }

    /** Returns false at a carriage return that ends a line by itself. */
    private static boolean skipLines(InputStream in, long lines) throws IOException {
        long left = lines;
        int previous = 0;
        while (left > 0) {
            int next = in.read();
            if (next < 0 || (previous == '\r' && next != '\n')) {
                return false;
            }
            left -= next == '\n' ? 1 : 0;
            previous = next;
        }
        return true;
    }
}
