package org.oddsmith;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import org.jspecify.annotations.Nullable;
import org.oddsmith.site.OutputFile;
import org.oddsmith.site.SiteDraft;
import org.oddsmith.site.SiteFolder;
import org.oddsmith.site.SiteRenderer;
import org.oddsmith.spec.Place;
import org.oddsmith.spec.Problems;
import org.oddsmith.stats.Parallel;

/** One run of the pipeline, from specs to the files of a site, with all that it finds on the way. */
final class Run {
    @FunctionalInterface
    interface Work {
        void doIn(Run run) throws IOException;
    }

    private final Settings settings;
    private final Problems problems = new Problems();
    private final List<String> notes = new ArrayList<>();
    private final List<BuiltStudy> studies = new ArrayList<>();
    private final List<Path> filesRead = new ArrayList<>();

    private Run(Settings settings) {
        this.settings = settings;
    }

    /** Does some work in a pool of the run's own, whose threads all its parallel steps then share. */
    static Outcome of(Settings settings, Work work) {
        Run run = new Run(settings);
        ForkJoinPool pool = new ForkJoinPool(settings.threads());
        try {
            pool.invoke(ForkJoinTask.adapt(() -> Failures.guard("oddsmith", run.problems, () -> work.doIn(run))));
        } finally {
            pool.shutdownNow();
        }
        Path junit = settings.junit();
        if (junit != null) {
            Failures.guard(junit, run.problems, () -> JUnitReport.write(run.outcome(), junit));
        }
        return run.outcome();
    }

    Problems problems() {
        return problems;
    }

    void note(String sentence) {
        notes.add(sentence);
    }

    /** Returns the studies that ran without error. */
    List<BuiltStudy> studies() {
        return studies;
    }

    /** Returns the files that the studies read or looked for. */
    List<Path> filesRead() {
        return filesRead;
    }

    /**
     * Computes a whole site, or returns nothing after listing every error.
     *
     * @param site where it will be written, and where counts from a database may be stored already
     */
    Optional<SiteDraft> compute(List<Path> paths, @Nullable Path site) {
        checkSettings();
        if (problems.hasErrors()) {
            return Optional.empty();
        }
        String version = settings.version();
        Path earlierSite = settings.storedCounts() == null ? site : settings.storedCounts();
        SiteRenderer renderer = Renderers.start(settings, version);
        List<SpecFile> specs = SpecFinder.find(paths, problems);
        Steps steps = new Steps(settings.progress(), specs.size());
        List<StudyJob> jobs = specs.stream()
                .map(spec -> new StudyJob(spec, settings, earlierSite, renderer, steps))
                .toList();
        List<Optional<BuiltStudy>> built =
                Parallel.map(jobs.size(), i -> jobs.get(i).run());
        renderer.checkTemplates(problems);
        for (int i = 0; i < jobs.size(); i++) {
            problems.addAll(jobs.get(i).problems());
            notes.addAll(jobs.get(i).notes());
            filesRead.addAll(jobs.get(i).filesRead());
            built.get(i).ifPresent(studies::add);
        }
        steps.finish();
        return problems.hasErrors() ? Optional.empty() : problems.attempt(() -> assemble(renderer, version));
    }

    private void checkSettings() {
        for (Path folder : settings.dataPath()) {
            if (!Files.isDirectory(folder)) {
                problems.error(Place.of(folder.toString()), "There is no such folder.", "Check --data-path.");
            }
        }
        for (Path jar : settings.drivers()) {
            if (!Files.exists(jar)) {
                problems.error(Place.of(jar.toString()), "There is no such file.", "Check --driver.");
            }
        }
    }

    private SiteDraft assemble(SiteRenderer renderer, String version) {
        List<OutputFile> files = new ArrayList<>(
                renderer.index(studies.stream().map(BuiltStudy::summary).toList(), problems));
        Path templates = settings.templates();
        for (OutputFile template : renderer.overriddenTemplates()) {
            files.add(new OutputFile(SiteDraft.TEMPLATES + "/" + template.path(), template.content()));
            if (templates != null) {
                filesRead.add(templates.resolve(template.path()));
            }
        }
        studies.forEach(study -> files.addAll(study.files()));
        return SiteDraft.of(
                version,
                Renderers.exports(settings),
                studies.stream().map(BuiltStudy::entry).toList(),
                files);
    }

    void write(SiteDraft draft, Path site) {
        Failures.guard(site, problems, () -> notes.addAll(new SiteFolder(site).write(draft, filesRead, problems)));
    }

    /** Makes every file and keeps none, so that a check meets whatever a build would. */
    void discard(SiteDraft draft) {
        for (OutputFile file : draft.files()) {
            Failures.guard(file.path(), problems, () -> file.content().writeTo(OutputStream.nullOutputStream()));
        }
    }

    private Outcome outcome() {
        return new Outcome(
                Diagnostic.of(problems),
                studies.stream().map(BuiltStudy::result).toList(),
                notes);
    }
}
