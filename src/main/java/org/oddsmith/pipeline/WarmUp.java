package org.oddsmith.pipeline;

import java.util.concurrent.atomic.AtomicBoolean;
import org.oddsmith.base.Resources;
import org.oddsmith.site.SiteRenderer;
import org.oddsmith.site.folder.Sha256;
import org.oddsmith.stats.Distributions;

/** Loads, on a spare thread and once in a process, what every build needs but not at its start. */
public final class WarmUp {
    private static final AtomicBoolean STARTED = new AtomicBoolean();

    private WarmUp() {}

    public static void start() {
        if (Runtime.getRuntime().availableProcessors() > 1 && !STARTED.getAndSet(true)) {
            Thread thread = new Thread(WarmUp::load, "oddsmith-warm-up");
            thread.setDaemon(true);
            // Whatever fails here fails again, and is reported, where it is needed.
            thread.setUncaughtExceptionHandler((failed, failure) -> {});
            thread.start();
        }
    }

    /** In the order in which a build comes to need them. */
    private static void load() {
        Resources.version();
        Sha256.of(new byte[0]);
        Distributions.warmUp();
        SiteRenderer.warmUp();
    }
}
