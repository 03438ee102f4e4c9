package org.oddsmith.site;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.oddsmith.Export;
import org.oddsmith.plot.Figures;
import org.oddsmith.plot.Png;
import org.oddsmith.site.folder.OutputFile;
import org.oddsmith.site.folder.SiteDraft;
import org.oddsmith.site.markup.Urls;
import org.oddsmith.site.office.Workbook;
import org.oddsmith.site.page.Crosslinks;
import org.oddsmith.site.page.Exhibits;
import org.oddsmith.site.page.Placement;
import org.oddsmith.site.page.PublishedViews;
import org.oddsmith.site.page.Standalone;
import org.oddsmith.site.page.StudyView;
import org.oddsmith.site.report.ResultsCsv;
import org.oddsmith.site.report.ResultsJson;
import org.oddsmith.site.report.StudyReport;
import org.oddsmith.site.report.StudySummary;
import org.oddsmith.site.template.TemplateEngine;
import org.oddsmith.site.template.TemplateFiles;
import org.oddsmith.site.view.IndexPage;
import org.oddsmith.site.view.StudyPage;
import org.oddsmith.site.word.WordDocument;
import org.oddsmith.spec.problem.Problems;

/** Turns reports into the files of a site. Several threads may share one. */
public final class SiteRenderer {
    private final TemplateFiles templates;
    private final Set<Export> exports;
    private final String version;
    private final Supplier<TemplateEngine> engine;

    /** The built-in templates cannot change, so a process that builds again and again parses them once. */
    private static final class BuiltIn {
        static final TemplateEngine ENGINE = new TemplateEngine(new TemplateFiles(null));
    }

    /** A template's text, with what was wrong with it. */
    private record Rendered(String text, Problems problems) {}

    /** Takes the folder whose files override built-in templates, if any, and the version that pages name. */
    public SiteRenderer(@Nullable Path templates, Set<Export> exports, String version) {
        this.templates = new TemplateFiles(templates);
        this.exports = Set.copyOf(exports);
        this.version = version;
        if (this.templates.own().isEmpty()) {
            engine = () -> BuiltIn.ENGINE;
        } else {
            TemplateEngine own = new TemplateEngine(this.templates);
            engine = () -> own;
        }
    }

    /** Parses the built-in templates, which a caller may have done on another thread while it computes. */
    public static void warmUp() {
        BuiltIn.ENGINE.parse(TemplateFiles.BUILT_IN, new Problems());
    }

    /** Reports what is wrong with the user's templates, as far as can be seen without a study. */
    public void checkTemplates(Problems problems) {
        templates.problems().forEach(problems::add);
        if (!templates.own().isEmpty()) {
            engine.get().parse(templates.own().keySet(), problems);
        }
    }

    /** Returns the user's templates that are in use, by their names within the templates folder. */
    public List<OutputFile> overriddenTemplates() {
        return files(templates.own());
    }

    /** Returns the built-in templates, by their names within the templates folder. */
    public static List<OutputFile> builtInTemplates() {
        return TemplateFiles.BUILT_IN.stream()
                .map(name -> OutputFile.of(name, TemplateFiles.builtIn(name)))
                .toList();
    }

    /**
     * Returns a study's files but for its inputs. They are whole only if {@code problems} gained no error. Writing a PNG
     * or a Word document throws {@link Png.NoFonts} on a machine that cannot draw text.
     */
    public List<OutputFile> study(StudyReport report, Problems problems) {
        OutputFile csv = new OutputFile("results.csv", out -> ResultsCsv.write(report.sections(), out));
        OutputFile json = new OutputFile("results.json", out -> ResultsJson.write(report, out));
        return Figures.<List<OutputFile>>inParallel(List.of(
                        () -> shown(report, csv, problems),
                        () -> List.of(csv.madeNow()),
                        () -> List.of(json.madeNow())))
                .stream()
                .flatMap(List::stream)
                .map(file -> new OutputFile(report.study().name() + "/" + file.path(), file.content()))
                .toList();
    }

    /** Returns the pages, the figures and the exports. */
    private List<OutputFile> shown(StudyReport report, OutputFile results, Problems problems) {
        Placement placement = new Placement(report, problems);
        Exhibits exhibits = new Exhibits(report.sections(), placement, exports);
        StudyPage.Study study = StudyView.of(report, placement, exhibits, version, problems);
        StudyPage view = new StudyPage(version, "../", false, study);
        List<OutputFile> files =
                study.appendix() == null ? pages("study", view, problems) : pagesWithAppendix(view, problems);
        files.addAll(exhibits.files());
        for (Export kind : Export.values()) {
            Optional<String> name = SiteDraft.document(kind, study.name());
            if (exports.contains(kind) && name.isPresent() && !problems.hasErrors()) {
                files.add(
                        switch (kind) {
                            case DOCX -> new OutputFile(name.get(), WordDocument.page(study, exhibits::whole));
                            case XLSX -> new OutputFile(name.get(), Workbook.of(study, exhibits::numbers));
                            default ->
                                OutputFile.of(
                                        name.get(),
                                        standalone(
                                                study,
                                                report,
                                                Stream.concat(files.stream(), Stream.of(results))
                                                        .toList(),
                                                problems));
                        });
            }
        }
        StudyPage.Part appendix = study.appendix();
        if (exports.contains(Export.DOCX) && appendix != null && !problems.hasErrors()) {
            files.add(new OutputFile(
                    SiteDraft.wordAppendix(study.name()),
                    WordDocument.appendix(study, appendix, exhibits::whole, version)));
        }
        return files;
    }

    /** Returns the site's front pages and its assets. */
    public List<OutputFile> index(List<StudySummary> studies, Problems problems) {
        List<IndexPage.Entry> entries = studies.stream()
                .map(study -> new IndexPage.Entry(
                        study.name(),
                        Urls.ofPath(study.name()) + "/",
                        study.title(),
                        study.description(),
                        StudyView.byline(study.credits()),
                        PublishedViews.tallies(study.statuses())))
                .toList();
        List<OutputFile> files = pages("index", new IndexPage(version, "", entries), problems);
        files.addAll(files(templates.assets()));
        return files;
    }

    private String standalone(StudyPage.Study study, StudyReport report, List<OutputFile> own, Problems problems) {
        List<OutputFile> files = new ArrayList<>(own);
        templates.assets().forEach((path, bytes) -> files.add(OutputFile.of("../" + path, bytes)));
        report.images()
                .values()
                .forEach(image -> files.add(OutputFile.of(
                        SiteDraft.INPUTS + "/" + image.file(), image.picture().bytes())));
        return Standalone.of(
                engine.get().render("study.ftlh", new StudyPage(version, "../", true, study), problems), files);
    }

    private List<OutputFile> pages(String template, Record view, Problems problems) {
        String html = engine.get().render(template + ".ftlh", view, problems);
        String markdown = engine.get().render(template + ".md.ftl", view, problems);
        return new ArrayList<>(List.of(OutputFile.of("index.html", html), OutputFile.of("index.md", markdown)));
    }

    private List<OutputFile> pagesWithAppendix(StudyPage view, Problems problems) {
        List<String> names = List.of("study.ftlh", "appendix.ftlh", "study.md.ftl", "appendix.md.ftl");
        List<Rendered> rendered = Figures.inParallel(names.stream()
                .<Callable<Rendered>>map(name -> () -> render(name, view))
                .toList());
        rendered.forEach(each -> problems.addAll(each.problems()));
        List<OutputFile> files = linked(rendered.get(0).text(), rendered.get(1).text(), ".html");
        files.addAll(linked(rendered.get(2).text(), rendered.get(3).text(), ".md"));
        return files;
    }

    private Rendered render(String name, StudyPage view) {
        Problems problems = new Problems();
        return new Rendered(engine.get().render(name, view, problems), problems);
    }

    private static List<OutputFile> linked(String page, String appendix, String ending) {
        return new ArrayList<>(List.of(
                OutputFile.of("index" + ending, Crosslinks.lead(page, appendix, "appendix" + ending)),
                OutputFile.of("appendix" + ending, Crosslinks.lead(appendix, page, "index" + ending))));
    }

    private static List<OutputFile> files(Map<String, byte[]> contents) {
        return contents.entrySet().stream()
                .map(file -> OutputFile.of(file.getKey(), file.getValue()))
                .toList();
    }
}
