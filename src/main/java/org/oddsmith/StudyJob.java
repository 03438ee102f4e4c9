package org.oddsmith;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.oddsmith.read.LoadedTable;
import org.oddsmith.result.Section;
import org.oddsmith.site.Manifest;
import org.oddsmith.site.OutputFile;
import org.oddsmith.site.SiteRenderer;
import org.oddsmith.site.StudyReport;
import org.oddsmith.site.StudySummary;
import org.oddsmith.spec.Problems;
import org.oddsmith.spec.Study;
import org.oddsmith.spec.StudyParser;
import org.oddsmith.spec.TableSpec;

/** Takes one study from its spec to its files, going on past errors as far as it can. */
final class StudyJob {
    private static final double READING_SHARE = 0.2;
    private static final double COMPUTING_SHARE = 0.6;
    private static final double RENDERING_SHARE = 0.2;

    private final SpecFile spec;
    private final SiteRenderer renderer;
    private final Steps steps;
    private final Problems problems = new Problems();
    private final StudyInputs inputs;
    private Optional<BuiltStudy> built = Optional.empty();

    StudyJob(SpecFile spec, Settings settings, @Nullable Path earlierSite, SiteRenderer renderer, Steps steps) {
        this.spec = spec;
        this.renderer = renderer;
        this.steps = steps;
        this.inputs = new StudyInputs(spec, settings, earlierSite, problems);
    }

    Optional<BuiltStudy> run() {
        Failures.guard(spec.path(), problems, () -> built = build());
        return built;
    }

    Problems problems() {
        return problems;
    }

    List<String> notes() {
        return inputs.notes();
    }

    List<Path> filesRead() {
        return inputs.filesRead();
    }

    private Optional<BuiltStudy> build() throws IOException {
        steps.advance(0, spec.name() + ": reading");
        String yaml = inputs.open();
        Optional<Study> parsed =
                StudyParser.parse(yaml, spec.name(), spec.path().toString(), inputs::prose, problems);
        if (parsed.isEmpty()) {
            return Optional.empty();
        }
        Study study = parsed.get();
        List<LoadedTable> tables = new ArrayList<>();
        for (TableSpec table : study.tables()) {
            Failures.guard(spec.path(), problems, () -> inputs.table(table).ifPresent(tables::add));
        }
        steps.advance(READING_SHARE, spec.name() + ": computing");
        StudyReport report = StudyRunner.run(
                study,
                tables,
                problems,
                () -> steps.advance(COMPUTING_SHARE / study.analyses().size(), spec.name() + ": computing"));
        steps.advance(0, spec.name() + ": drawing");
        // Rendering finds the faults of the prose too, but would blame it for each table that is missing.
        if (report.sections().isEmpty() || tables.size() < study.tables().size()) {
            return Optional.empty();
        }
        List<OutputFile> files = new ArrayList<>(renderer.study(report, problems));
        files.addAll(StoredInputs.files(study, yaml, inputs.texts(), tables));
        steps.advance(RENDERING_SHARE, spec.name() + ": done");
        return problems.hasErrors() ? Optional.empty() : Optional.of(describe(report, tables, files));
    }

    private static BuiltStudy describe(StudyReport report, List<LoadedTable> tables, List<OutputFile> files) {
        Study study = report.study();
        List<Manifest.Source> sources = new ArrayList<>();
        for (LoadedTable table : tables) {
            LoadedTable.SourceFile file = table.file();
            if (file != null) {
                sources.add(new Manifest.Source(table.spec().name(), file.name(), file.sha256()));
            }
        }
        return new BuiltStudy(
                new StudyResult(
                        study.name(),
                        study.title(),
                        study.file(),
                        report.checks().stream().map(CheckedFigure::of).toList()),
                StudySummary.of(report),
                new Manifest.StudyEntry(study.name(), sources),
                files,
                tables.stream()
                        .filter(table -> table.table() == null)
                        .map(table -> table.spec().name())
                        .toList(),
                report.sections().stream()
                        .filter(Section::awaitsData)
                        .map(Section::id)
                        .toList());
    }
}
