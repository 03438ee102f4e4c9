package org.oddsmith.maven;

import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.oddsmith.Oddsmith;
import org.oddsmith.Outcome;

/** Lists every problem in the project's studies and their data, and writes no site. */
@Mojo(name = "check", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public final class CheckMojo extends StudiesMojo {
    @Override
    Outcome run(Oddsmith oddsmith, List<Path> paths) {
        return oddsmith.check(paths);
    }
}
