package org.oddsmith.maven;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.oddsmith.Oddsmith;
import org.oddsmith.Outcome;

/** Builds the project's studies into a site. */
@Mojo(name = "build", defaultPhase = LifecyclePhase.PREPARE_PACKAGE, threadSafe = true)
public final class BuildMojo extends StudiesMojo {
    /** The site's folder. */
    @Parameter(property = "oddsmith.outputDirectory", defaultValue = "${project.reporting.outputDirectory}/oddsmith")
    private File outputDirectory;

    @Override
    Outcome run(Oddsmith oddsmith, List<Path> paths) {
        getLog().info("Building " + outputDirectory);
        return oddsmith.build(paths, outputDirectory.toPath());
    }
}
