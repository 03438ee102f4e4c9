package org.oddsmith.cli;

import java.io.PrintStream;
import java.time.Duration;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.oddsmith.Progress;

/** One line that shows how far long work has come, and is wiped when the work ends. */
final class ProgressBar implements Progress, AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(2);
    private static final long REDRAW_MILLIS = 200;
    private static final int CELLS = 20;
    private static final int LONGEST_LINE = 72;

    private final PrintStream terminal;
    private final BooleanSupplier wanted;
    private final Duration patience;
    private @Nullable Thread painter;
    private double share;
    private String activity = "";
    private int drawn;
    private boolean closed;

    ProgressBar(PrintStream terminal, BooleanSupplier wanted) {
        this(terminal, wanted, PATIENCE);
    }

    /** {@code wanted} is asked only once the work has proved long, since asking takes time too. */
    ProgressBar(PrintStream terminal, BooleanSupplier wanted, Duration patience) {
        this.terminal = terminal;
        this.wanted = wanted;
        this.patience = patience;
    }

    /** Returns whether a person is at a terminal. Continuous integration often has a terminal, and keeps a log. */
    @SuppressWarnings("SystemConsoleNull")
    static boolean isWatched(Map<String, String> environment) {
        if (environment.containsKey("CI") || "dumb".equals(environment.get("TERM"))) {
            return false;
        }
        Object console = System.console();
        try {
            // Java 22 to 24 give a console even for a pipe, and added this method to tell.
            return console != null
                    && (Runtime.version().feature() < 22
                            || (boolean) java.io.Console.class
                                    .getMethod("isTerminal")
                                    .invoke(console));
        } catch (ReflectiveOperationException e) {
            return false;
        }
    }

    @Override
    public synchronized void update(double newShare, String newActivity) {
        share = newShare;
        activity = newActivity;
        if (painter == null && !closed) {
            painter = new Thread(this::paint, "oddsmith-progress");
            painter.setDaemon(true);
            painter.start();
        }
    }

    private void paint() {
        long start = System.nanoTime();
        try {
            Thread.sleep(patience.toMillis());
            if (wanted.getAsBoolean()) {
                while (draw(Duration.ofNanos(System.nanoTime() - start))) {
                    Thread.sleep(REDRAW_MILLIS);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized boolean draw(Duration elapsed) {
        if (!closed) {
            int filled = (int) (share * CELLS);
            String line = "[" + "#".repeat(filled) + "-".repeat(CELLS - filled) + "] " + (int) (share * 100) + "%  "
                    + elapsed.toSeconds() + " s  " + Console.printable(activity);
            overwrite(line.substring(0, Math.min(line.length(), LONGEST_LINE)));
        }
        return !closed;
    }

    private void overwrite(String line) {
        terminal.print("\r" + line + " ".repeat(Math.max(0, drawn - line.length())) + (line.isEmpty() ? "\r" : ""));
        terminal.flush();
        drawn = line.length();
    }

    @Override
    public synchronized void close() {
        closed = true;
        if (drawn > 0) {
            overwrite("");
        }
        if (painter != null) {
            painter.interrupt();
        }
    }
}
