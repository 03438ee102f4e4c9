package org.oddsmith;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The entry to everything that Oddsmith does. An instance is immutable, and threads may share it.
 *
 * <p>Bad input, and files that cannot be read or written, come back as {@link Diagnostic}s. An exception is a fault in
 * the program. Nothing here prints or exits.
 */
public final class Oddsmith {
    private final Settings settings;

    private Oddsmith(Settings settings) {
        this.settings = settings;
    }

    public static Builder builder() {
        return new Builder();
    }

    /** Returns the program's version, as manifests record it. */
    public static String version() {
        return Resources.version();
    }

    /** Builds studies, given as files or folders, into a site. If any has an error, the site stays as it was. */
    public Outcome build(List<Path> studies, Path site) {
        return Run.of(settings, run -> run.compute(studies, site).ifPresent(draft -> run.write(draft, site)));
    }

    /** Does all that {@link #build} does, but writes no site. */
    public Outcome check(List<Path> studies) {
        return Run.of(settings, run -> run.compute(studies, null).ifPresent(run::discard));
    }

    /** Collects settings. Each has a default, and each method mirrors the command line's flag of that name. */
    public static final class Builder {
        private static final int MOST_THREADS = 1024;

        private final List<Path> dataPath = new ArrayList<>();
        private final List<Path> drivers = new ArrayList<>();
        private final Set<Export> exports = EnumSet.noneOf(Export.class);
        private @Nullable Path templates;
        private @Nullable Path junit;
        private int threads = Runtime.getRuntime().availableProcessors();
        private Progress progress = (share, activity) -> {};

        private Builder() {}

        /** Adds a folder in which to look for data files. */
        public Builder dataPath(Path folder) {
            dataPath.add(folder);
            return this;
        }

        /** Adds a JDBC driver. Without one, no connection is ever opened. */
        public Builder driver(Path jar) {
            drivers.add(jar);
            return this;
        }

        /** Names a folder whose files override the built-in templates. */
        public Builder templates(Path folder) {
            templates = folder;
            return this;
        }

        /** Adds a kind of file for a manuscript. */
        public Builder export(Export export) {
            exports.add(export);
            return this;
        }

        /** Names a file in which to write the checks of published figures, and any errors, as JUnit XML. */
        public Builder junit(Path file) {
            junit = file;
            return this;
        }

        /** Sets the number of threads, by default one for each processor. It never changes a result. */
        public Builder threads(int count) {
            if (count < 1) {
                throw new IllegalArgumentException("At least one thread is needed, not " + count);
            }
            threads = Math.min(count, MOST_THREADS);
            return this;
        }

        public Builder progress(Progress listener) {
            progress = listener;
            return this;
        }

        public Oddsmith create() {
            return new Oddsmith(new Settings(
                    List.copyOf(dataPath),
                    List.copyOf(drivers),
                    System.getenv(),
                    templates,
                    EnumSet.copyOf(exports),
                    junit,
                    threads,
                    progress,
                    null));
        }
    }
}
