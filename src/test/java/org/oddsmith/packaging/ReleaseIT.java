package org.oddsmith.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.oddsmith.packaging.Command.Outcome;

/** The zip, unpacked in a path with spaces, and its Unix launcher. */
@DisabledOnOs(OS.WINDOWS)
class ReleaseIT {
    private static final String FROM_ARCHIVE = "org.oddsmith.cli.Main source: shared objects file";
    private static Path home;
    private static Path launcher;
    // JDK 17 archives no class from a jar whose path has a space.
    private static Path launcherInPlainPath;

    @TempDir
    Path work;

    @BeforeAll
    static void unpack(@TempDir Path temporary) {
        Command.assumeInstalled("unzip");
        home = unpackInto(temporary.resolve("my programs"));
        launcher = home.resolve("oddsmith");
        launcherInPlainPath = unpackInto(temporary).resolve("oddsmith");
    }

    private static Path unpackInto(Path folder) {
        Command.in(Product.PROJECT, "unzip", "-q", Product.ZIP, "-d", folder)
                .run()
                .succeeded();
        return folder.resolve("oddsmith-" + Product.VERSION);
    }

    @Test
    void buildsAStudyThroughAChainOfLinks() throws IOException {
        Path first = Files.createSymbolicLink(work.resolve("first"), launcher);
        Path link = Files.createDirectory(work.resolve("my bin")).resolve("oddsmith");
        Files.createSymbolicLink(link, Path.of("../first"));
        Files.writeString(work.resolve("trial.yaml"), Product.STUDY);

        Command.in(work, link, "build", "trial.yaml", "-o", "my site").run().succeeded();
        // JUnit warns of links that lead out of its folder.
        Files.delete(link);
        Files.delete(first);

        assertThat(work.resolve("my site/trial/results.csv")).content().contains(",3.5");
    }

    @Test
    void opensFilesWithAnyNameUnderTheCLocale() throws IOException {
        Files.writeString(work.resolve("trial.yaml"), Product.STUDY);
        // The shell spells the name, so that the test does not depend on its own JVM's locale.
        String script = """
                name=$(printf 'donn\\303\\251es') && mkdir "$name" && mv trial.yaml "$name" &&
                "$0" build "$name" -o "$name.site" && test -s "$name.site/trial/index.html"
                """;

        Command.in(work, "sh", "-c", script, launcher).with("LC_ALL", "C").run().succeeded();
    }

    @ParameterizedTest
    @ValueSource(ints = {17, 25})
    void usesAClassArchiveSilentlyAfterAFirstRunThatOnlyAsksForHelp(int release) throws IOException {
        Path jdk = Product.jdk(release);

        Outcome first = Command.in(work, launcherInPlainPath, "--help")
                .with("JAVA_HOME", jdk)
                .with("ODDSMITH_CACHE", "")
                .run();

        assertThat(first.succeeded().err()).isEmpty();
        assertThat(first.out()).contains("Usage").doesNotContain("[warning]", "cds");
        awaitArchives(launcherInPlainPath.resolveSibling("lib/cache"));
        Files.writeString(work.resolve("trial.yaml"), Product.STUDY);
        assertThat(classesLoaded(Command.in(work, launcherInPlainPath, "build", ".")
                        .with("JAVA_HOME", jdk)
                        .with("ODDSMITH_CACHE", "")))
                .contains(FROM_ARCHIVE, "freemarker.template.Template source: shared objects file");
    }

    @Test
    void theTrainingStudyBuilds() {
        Command.in(work, launcher, "build", home.resolve("lib/training")).run().succeeded();

        assertThat(work.resolve("site/training/figures")).isNotEmptyDirectory();
    }

    @Test
    void replacesADamagedArchive() throws IOException {
        Command version =
                Command.in(work, launcherInPlainPath, "--version").with("ODDSMITH_CACHE", work.resolve("cache"));
        version.run().succeeded();
        Path archive =
                work.resolve("cache").resolve(archivesIn(work.resolve("cache")).get(0));
        byte[] bytes = Files.readAllBytes(archive);
        Arrays.fill(bytes, bytes.length / 8, bytes.length, (byte) 0x55);
        FileTime made = Files.getLastModifiedTime(archive);
        Files.setPosixFilePermissions(archive, PosixFilePermissions.fromString("rw-------"));
        Files.write(archive, bytes);
        Files.setLastModifiedTime(archive, FileTime.from(made.toInstant().plusSeconds(5)));

        assertThat(classesLoaded(version)).contains(FROM_ARCHIVE);
    }

    @Test
    void keepsTheArchiveInTheUsersCacheWhenItsOwnFolderCannotTakeIt() throws IOException {
        Path copy = unpackInto(work);
        // Permissions would not stop root, but a file in the folder's place stops anyone.
        Path blocker = Files.createFile(copy.resolve("lib/cache"));
        Command version =
                Command.in(work, copy.resolve("oddsmith"), "--version").with("ODDSMITH_CACHE", "");

        Outcome withNoCache = version.with("XDG_CACHE_HOME", blocker).run().succeeded();
        version.with("XDG_CACHE_HOME", work.resolve("cache")).run().succeeded();

        awaitArchives(work.resolve("cache/oddsmith"));
        assertThat(withNoCache.out()).contains(Product.VERSION);
        assertThat(withNoCache.err()).isEmpty();
        assertThat(archivesIn(work.resolve("cache"))).hasSize(1);
    }

    @Test
    void javaOptsChoosesTheHeapAndTheCollector() {
        Outcome outcome = Command.in(work, launcher, "--version")
                .with("JAVA_OPTS", "-Xmx32m -XX:+UseG1GC -XX:+PrintCommandLineFlags")
                .run();

        assertThat(outcome.succeeded().out())
                .contains("-XX:MaxHeapSize=33554432", "-XX:+UseG1GC")
                .doesNotContain("UseSerialGC");
        assertThat(outcome.err()).isEmpty();
    }

    @Test
    void passesOnTheExitStatus() {
        assertThat(Command.in(work, launcher, "build", "absent.yaml").run().status())
                .isEqualTo(2);
    }

    @Test
    void saysWhenThereIsNoJava() {
        Outcome wrongHome = Command.in(work, launcher).with("JAVA_HOME", work).run();
        Outcome none = Command.in(work, launcher)
                .with("JAVA_HOME", "")
                .with("PATH", work)
                .run();

        assertThat(wrongHome.err()).contains("JAVA_HOME is " + work, "no bin/java");
        assertThat(none.err()).contains("Java was not found");
        assertThat(List.of(wrongHome.status(), none.status())).containsOnly(3);
    }

    @Test
    void saysWhenJavaIsOldOrForAnotherComputer() throws IOException {
        Path java = Files.createDirectory(work.resolve("bin")).resolve("java");
        Command command = Command.in(work, launcher).with("JAVA_HOME", work);
        Files.writeString(java, "#!/bin/sh\necho 'openjdk version \"1.8.0_452\"' >&2\n");
        assertThat(java.toFile().setExecutable(true)).isTrue();
        Outcome old = command.run();
        Files.writeString(java, "#!/bin/sh\nexit 126\n");
        Outcome foreign = command.run();

        assertThat(old.err()).contains("older than Java 17");
        assertThat(foreign.err()).contains("does not start on this computer");
        assertThat(List.of(old.status(), foreign.status())).containsOnly(3);
    }

    @Test
    void hasTheManualAndTheDataOfItsExamples() {
        assertThat(List.of("README.md", "docs/recipes.md", "analyses/data/births.csv", "analyses/data/nhanes.csv.gz"))
                .allSatisfy(file -> assertThat(home.resolve(file)).isNotEmptyFile());
    }

    @Test
    void hasAWindowsLauncherWithWindowsLineEnds() {
        assertThat(home.resolve("oddsmith.cmd"))
                .content()
                .contains("lib\\oddsmith.jar", "\r\n")
                .doesNotContainPattern("[^\r]\n");
    }

    private String classesLoaded(Command command) throws IOException {
        command.with("JAVA_OPTS", "-Xlog:class+load:file=classes.log").run().succeeded();
        return Files.readString(work.resolve("classes.log"));
    }

    /** A release makes its archive behind the first run, under a lock. */
    private static void awaitArchives(Path cache) throws IOException {
        for (int tries = 0; tries < 1200 && Files.isDirectory(cache); tries++) {
            try (Stream<Path> files = Files.list(cache)) {
                if (files.noneMatch(file -> file.toString().endsWith(".lock"))) {
                    return;
                }
            }
            LockSupport.parkNanos(100_000_000);
        }
    }

    @Test
    void everyClassOfTheJarStillVerifiesWithItsLambdasAsClasses() throws IOException, ClassNotFoundException {
        try (ZipFile jar = new ZipFile(Product.JAR.toFile());
                URLClassLoader loader = new URLClassLoader(
                        new URL[] {Product.JAR.toUri().toURL()}, ClassLoader.getPlatformClassLoader())) {
            List<String> names = jar.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> name.matches("org/oddsmith/(?!maven/).*\\.class"))
                    .toList();
            assertThat(names).anyMatch(name -> name.contains("$$L"));
            for (String name : names) {
                // Asking for its methods links a class, which verifies it.
                assertThat(loader.loadClass(name.replace('/', '.').replaceFirst("\\.class$", ""))
                                .getDeclaredMethods())
                        .isNotNull();
            }
        }
    }

    private static List<Path> archivesIn(Path folder) throws IOException {
        return Product.filesUnder(folder).stream()
                .filter(file -> file.toString().endsWith(".jsa"))
                .toList();
    }
}
