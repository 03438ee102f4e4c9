package org.oddsmith.maven;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.apache.maven.doxia.sink.Sink;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.reporting.MavenReport;
import org.apache.maven.reporting.MavenReportException;
import org.oddsmith.Oddsmith;
import org.oddsmith.Outcome;

/** Builds the project's studies as a report of its Maven site, linked from the reports page. */
@Mojo(name = "report", threadSafe = true)
public final class ReportMojo extends StudiesMojo implements MavenReport {
    private static final String FOLDER = "oddsmith";

    @Parameter(defaultValue = "${project.reporting.outputDirectory}", readonly = true)
    private File siteDirectory;

    @Override
    Outcome run(Oddsmith oddsmith, List<Path> paths) {
        return oddsmith.build(paths, siteDirectory.toPath().resolve(FOLDER));
    }

    @Override
    public void generate(Sink sink, Locale locale) throws MavenReportException {
        try {
            execute();
        } catch (MojoFailureException e) {
            throw new MavenReportException(String.valueOf(e.getMessage()), e);
        }
    }

    @Override
    public boolean canGenerateReport() {
        return hasWork();
    }

    @Override
    public boolean isExternalReport() {
        return true;
    }

    // Deprecated for getOutputPath, but still abstract, and still what site plugins call.
    @Override
    @SuppressWarnings("deprecation")
    public String getOutputName() {
        return FOLDER + "/index";
    }

    @Override
    public String getCategoryName() {
        return CATEGORY_PROJECT_REPORTS;
    }

    @Override
    public String getName(Locale locale) {
        return "Oddsmith";
    }

    @Override
    public String getDescription(Locale locale) {
        return "Studies of association in contingency tables, checked against published figures.";
    }

    @Override
    public File getReportOutputDirectory() {
        return siteDirectory;
    }

    @Override
    public void setReportOutputDirectory(File directory) {
        siteDirectory = directory;
    }
}
