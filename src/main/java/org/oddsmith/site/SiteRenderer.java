package org.oddsmith.site;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.oddsmith.spec.Problems;

/** Turns reports into the files of a site. Several threads may share one. */
public final class SiteRenderer {
    /** Takes the folder whose files override built-in templates, if any, and the version that pages name. */
    public SiteRenderer(@Nullable Path templates, Set<Export> exports, String version) {}

    /** Loads the template engine, which a caller may have done on another thread while it computes. */
    public void warmUp() {}

    /** Reports what is wrong with the user's templates, as far as can be seen without a study. */
    public void checkTemplates(Problems problems) {}

    /** Returns the user's templates that override built-in ones, by their names within the templates folder. */
    public List<OutputFile> overriddenTemplates() {
        return List.of();
    }

    /** Returns the built-in templates, by their names within the templates folder. */
    public static List<OutputFile> builtInTemplates() {
        return List.of();
    }

    /** Returns a study's files but for its inputs. They are whole only if {@code problems} gained no error. */
    public List<OutputFile> study(StudyReport report, Problems problems) {
        String folder = report.study().name() + "/";
        return List.of(
                new OutputFile(folder + "results.csv", out -> ResultsCsv.write(report.sections(), out)),
                new OutputFile(folder + "results.json", out -> ResultsJson.write(report, out)));
    }

    /** Returns the site's front pages and its assets. */
    public List<OutputFile> index(List<StudySummary> studies, Problems problems) {
        return List.of();
    }
}
