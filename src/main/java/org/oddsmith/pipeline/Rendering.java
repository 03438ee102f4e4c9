package org.oddsmith.pipeline;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.oddsmith.read.LoadedCases;
import org.oddsmith.read.LoadedTable;
import org.oddsmith.result.DataRecord;
import org.oddsmith.result.Section;
import org.oddsmith.site.SiteRenderer;
import org.oddsmith.site.folder.Manifest;
import org.oddsmith.site.folder.OutputFile;
import org.oddsmith.site.folder.SiteDraft;
import org.oddsmith.site.report.StudyReport;
import org.oddsmith.site.report.StudySummary;
import org.oddsmith.spec.problem.Problems;
import org.oddsmith.table.Cancellation;

/** Turns computed studies into the files of a site. */
final class Rendering {
    private static final double SHARE_OF_STUDY = 0.2;

    private final Settings settings;
    private final SiteRenderer renderer;

    Rendering(Settings settings) {
        this.settings = settings;
        this.renderer = new SiteRenderer(settings.templates(), settings.exports(), settings.version());
        if (settings.threads() > 1) {
            WarmUp.start();
        }
    }

    /** Returns a study's files, or nothing if it has an error, whether from before or from its prose. */
    Optional<BuiltStudy> study(ComputedStudy computed, StudyJob job, ProgressTracker progress) {
        String name = computed.report().study().name();
        Cancellation.check();
        progress.advance(0, name + ": drawing");
        List<OutputFile> files = new ArrayList<>();
        Failures.guard(
                job.file(), job.problems(), () -> files.addAll(renderer.study(computed.report(), job.problems())));
        files.addAll(computed.storedInputs());
        progress.advance(SHARE_OF_STUDY, name + ": done");
        return job.problems().hasErrors() ? Optional.empty() : Optional.of(describe(computed, files));
    }

    void checkTemplates(Problems problems) {
        renderer.checkTemplates(problems);
    }

    /** Adds the index and the templates to the studies' files. */
    SiteDraft site(List<BuiltStudy> studies, Problems problems, Consumer<Path> onRead) {
        List<OutputFile> files = new ArrayList<>(
                renderer.index(studies.stream().map(BuiltStudy::summary).toList(), problems));
        Path templates = settings.templates();
        for (OutputFile template : renderer.overriddenTemplates()) {
            files.add(new OutputFile(SiteDraft.TEMPLATES + "/" + template.path(), template.content()));
            if (templates != null) {
                onRead.accept(templates.resolve(template.path()));
            }
        }
        studies.forEach(study -> files.addAll(study.files()));
        return SiteDraft.of(
                settings.version(),
                settings.exports(),
                studies.stream().map(BuiltStudy::entry).toList(),
                files);
    }

    private static BuiltStudy describe(ComputedStudy computed, List<OutputFile> files) {
        StudyReport report = computed.report();
        List<Manifest.Source> sources = new ArrayList<>();
        for (LoadedCases cases : computed.cases()) {
            LoadedTable.SourceFile file = cases.file();
            if (file != null && cases.cases() != null) {
                sources.add(new Manifest.Source(cases.spec().name(), file.name(), file.sha256()));
            }
        }
        for (LoadedTable table : computed.tables()) {
            LoadedTable.SourceFile file = table.file();
            if (file != null) {
                sources.add(new Manifest.Source(table.spec().name(), file.name(), file.sha256()));
            }
        }
        return new BuiltStudy(
                report.study().file(),
                report.checks(),
                StudySummary.of(report),
                new Manifest.StudyEntry(report.study().name(), sources),
                files,
                report.data().stream()
                        .filter(DataRecord::awaited)
                        .map(DataRecord::name)
                        .toList(),
                report.sections().stream()
                        .filter(Section::awaitsData)
                        .map(Section::id)
                        .toList());
    }
}
