package org.oddsmith;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.oddsmith.base.Resources;
import org.oddsmith.draft.QuickReport;
import org.oddsmith.draft.Starter;
import org.oddsmith.inputs.InputSources;
import org.oddsmith.pipeline.Archiver;
import org.oddsmith.pipeline.Settings;
import org.oddsmith.pipeline.StudySchema;
import org.oddsmith.pipeline.WarmUp;

/**
 * The entry to everything that Oddsmith does. An instance is immutable, and threads may share it.
 *
 * <p>Bad input, and files that cannot be read or written, come back as {@link Diagnostic}s. An exception is a fault in
 * the program. Nothing here prints or exits.
 */
public final class Oddsmith {
    private final Runner runner;

    private Oddsmith(Runner runner) {
        this.runner = runner;
    }

    public static Builder builder() {
        return new Builder();
    }

    /** Returns the program's version, as manifests record it. */
    public static String version() {
        return Resources.version();
    }

    /** Starts to load the program on a spare thread, so that a first build ends sooner. Calling it is never needed. */
    public static void warmUp() {
        WarmUp.start();
    }

    /** Returns the JSON Schema of the study format. */
    public static String schema() {
        return StudySchema.json();
    }

    /** Builds studies, given as files or folders, into a site. If any has an error, the site stays as it was. */
    public Outcome build(List<Path> studies, Path site) {
        return runner.run(run -> run.draft(studies, site).ifPresent(draft -> run.write(draft, site)));
    }

    /** Does all that {@link #build} does, but writes no site. */
    public Outcome check(List<Path> studies) {
        return runner.run(run -> run.draft(studies, null).ifPresent(run::discard));
    }

    /**
     * Writes a study for one data file into the site's folder, and builds it there. It replaces no study that was edited.
     *
     * @param options the values of each option that applies; a switch has an empty list
     */
    public Outcome report(Path data, Path site, Map<ReportOption, List<String>> options) {
        Map<ReportOption, List<String>> given = Map.copyOf(options);
        return runner.run(
                run -> QuickReport.write(run, runner.settings().sources().dataPath(), data, site, given));
    }

    /** Builds studies into a zip that is an RO-Crate 1.2. It replaces no file but an earlier archive. */
    public Outcome archive(List<Path> studies, Path zip, ArchiveCredits credits) {
        return runner.run(run -> Archiver.archive(run, studies, zip, credits.asStudyCredits()));
    }

    /**
     * Checks a site's folder or archive, which may be a stranger's: it reads nothing else but the data path, and opens no
     * connection.
     */
    public Verification verify(Path siteOrZip) {
        return runner.verify(siteOrZip);
    }

    /** Writes a small project that builds. It replaces no file. */
    public Outcome init(Path folder) {
        return runner.run(run -> Starter.write(run, folder));
    }

    /**
     * Builds studies and serves them on 127.0.0.1, rebuilding at each change until the preview is closed.
     *
     * @param port 0 for any that is free
     * @param site a folder in which to write each build as well, or null to write nothing
     * @param listener hears of each build, and of the first before this returns
     * @throws IOException if the port cannot be had
     */
    public Preview serve(List<Path> studies, int port, @Nullable Path site, Consumer<Outcome> listener)
            throws IOException {
        return Preview.start(runner, studies, port, site, listener);
    }

    /**
     * Serves, on 127.0.0.1, a page on which to choose data and variables and see the report. It opens no browser. Of the
     * settings it takes only the threads, so that the projects which it hands out need no others.
     *
     * @param data a file to start with, or null
     * @param port 0 for any that is free
     * @throws IOException if the port cannot be had, or the file cannot be copied
     */
    public LocalPage open(@Nullable Path data, int port) throws IOException {
        return LocalPage.start(data, port, runner.settings().threads());
    }

    /** Collects settings. Each has a default, and each method mirrors the command line's flag of that name. */
    public static final class Builder {
        private static final int MOST_THREADS = 1024;

        private final List<Path> dataPath = new ArrayList<>();
        private final List<Path> drivers = new ArrayList<>();
        private final Set<Export> exports = EnumSet.noneOf(Export.class);
        private @Nullable Path storedCounts;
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

        /** Names a site whose stored counts stand in for a database, where there is no driver. By default, the output. */
        public Builder storedCounts(Path site) {
            storedCounts = site;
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
            InputSources sources = new InputSources(
                    List.copyOf(dataPath), List.copyOf(drivers), System.getenv(), storedCounts, null, null);
            return new Oddsmith(new Runner(
                    new Settings(sources, templates, EnumSet.copyOf(exports), threads, progress::update), junit));
        }
    }
}
