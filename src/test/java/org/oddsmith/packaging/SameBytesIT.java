package org.oddsmith.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The site of analyses/ is the same, byte for byte, wherever and however it is built. */
class SameBytesIT {
    private static final Path THIS_JDK = Path.of(System.getProperty("java.home"));
    private static Path expected;

    @TempDir
    Path work;

    @BeforeAll
    static void buildPlainly(@TempDir Path temporary) {
        expected = temporary.resolve("site");
        build(THIS_JDK, Product.PROJECT, expected, 2, "-Duser.language=en -Duser.country=US -Duser.timezone=UTC");
    }

    @Test
    void inTurkishOnOneThread() throws IOException {
        Path site = work.resolve("site");

        build(THIS_JDK, Product.PROJECT, site, 1, "-Duser.language=tr -Duser.country=TR -Dfile.encoding=ISO-8859-9");

        assertSame(site);
    }

    @Test
    void inGermanInAnotherZoneAndFolder() throws IOException {
        Path analyses = Product.PROJECT.resolve("analyses");
        Path folder = work.resolve("some where/else");
        for (Path file : Product.filesUnder(analyses)) {
            Path copy = folder.resolve("analyses").resolve(file);
            Files.createDirectories(copy.getParent());
            Files.copy(analyses.resolve(file), copy);
        }
        Path site = folder.resolve("public");

        build(THIS_JDK, folder, site, 2, "-Duser.language=de -Duser.country=DE -Duser.timezone=Pacific/Kiritimati");

        assertSame(site);
    }

    @Test
    void onAnotherJdk() throws IOException {
        Path site = work.resolve("site");

        build(Product.jdk(Runtime.version().feature() == 17 ? 25 : 17), Product.PROJECT, site, 2, "-Duser.language=en");

        assertSame(site);
    }

    private static void build(Path jdk, Path folder, Path site, int threads, String javaOptions) {
        List<Object> words = new ArrayList<>(List.of(jdk.resolve("bin/java")));
        words.addAll(List.of(javaOptions.split(" ")));
        words.addAll(List.of("-jar", Product.JAR, "build", "-o", site, "--threads", threads));
        Command.in(folder, words.toArray()).run().succeeded();
    }

    private static void assertSame(Path site) throws IOException {
        List<Path> files = Product.filesUnder(expected);
        assertThat(files).anyMatch(file -> file.toString().endsWith(".svg"));
        assertThat(Product.filesUnder(site)).isEqualTo(files);
        List<Path> differing = new ArrayList<>();
        for (Path file : files) {
            if (Files.mismatch(expected.resolve(file), site.resolve(file)) >= 0) {
                differing.add(file);
            }
        }
        assertThat(differing).as("files that differ").isEmpty();
    }
}
