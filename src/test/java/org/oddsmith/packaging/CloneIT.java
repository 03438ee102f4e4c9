package org.oddsmith.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.oddsmith.packaging.Command.Outcome;

/** The last commit, cloned by its URL into a path with spaces, with git's line-end conversion on as on Windows. */
@DisabledOnOs(OS.WINDOWS)
class CloneIT {
    private static final String BUILDING = "building the program (";
    private static Path clone;
    private static Path launcher;
    private static List<Outcome> firstRuns;

    @TempDir
    Path work;

    @BeforeAll
    static void cloneAndStartTwiceAtOnce(@TempDir Path temporary) {
        Command.assumeInstalled("git");
        Command.assumeInstalled("mvn");
        Command.assume(Files.exists(Product.PROJECT.resolve(".git")), "this folder is not a git repository");
        clone = temporary.resolve("my clone");
        launcher = clone.resolve("oddsmith");
        Command.in(temporary, "git", "clone", "-q", "-c", "core.autocrlf=true", Product.PROJECT.toUri(), clone)
                .run()
                .succeeded();
        Command version = Command.in(temporary, launcher, "--version");
        CompletableFuture<Outcome> other = version.start();
        firstRuns = List.of(version.run(), other.join());
    }

    @Test
    void twoFirstRunsBuildOnceAndKeepStandardOutputClean() {
        assertThat(firstRuns)
                .allSatisfy(run -> assertThat(run.succeeded().out()).hasLineCount(1))
                .filteredOn(run -> run.err().contains(BUILDING))
                .hasSize(1);
    }

    @Test
    void buildsAStudyWithoutBuildingItselfAgain() throws IOException {
        Files.writeString(work.resolve("trial.yaml"), Product.STUDY);

        Outcome outcome = Command.in(work, launcher, "build", "trial.yaml").run();

        assertThat(outcome.succeeded().err()).doesNotContain(BUILDING);
        assertThat(work.resolve("site/trial/results.csv")).content().contains(",3.5");
    }

    @Test
    void theCommittedSiteVerifies() {
        Command.in(clone, launcher, "verify", "site").run().succeeded();
    }

    @Test
    void aChangedSourceCallsMavenAndItsFailureIsShown() throws IOException {
        Path maven = Files.writeString(work.resolve("mvn"), "#!/bin/sh\necho no such plugin\nexit 1\n");
        assertThat(maven.toFile().setExecutable(true)).isTrue();
        Path pom = clone.resolve("pom.xml");
        FileTime before = Files.getLastModifiedTime(pom);
        Files.setLastModifiedTime(pom, Files.getLastModifiedTime(maven));
        try {
            Outcome outcome = Command.in(work, launcher, "--version")
                    .with("PATH", work + ":" + System.getenv("PATH"))
                    .run();

            assertThat(outcome.status()).isEqualTo(3);
            assertThat(outcome.err()).contains("no such plugin", "could not be built");
            assertThat(clone.resolve("target/launcher.lock")).doesNotExist();
        } finally {
            Files.setLastModifiedTime(pom, before);
        }
    }
}
