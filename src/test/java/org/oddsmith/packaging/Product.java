package org.oddsmith.packaging;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What {@code mvn package} made, and the JDKs to try it on. */
final class Product {
    static final Path PROJECT = Path.of("").toAbsolutePath();
    static final String VERSION = System.getProperty("oddsmith.version");
    static final Path JAR = PROJECT.resolve("target/oddsmith.jar");
    static final Path ZIP = PROJECT.resolve("target/oddsmith-" + VERSION + ".zip");

    /** A study of one table, whose odds ratio is 21·18 / (9·12) = 3.5. */
    static final String STUDY = """
            title: A trial
            tables:
              trial:
                rows: {levels: [treated, control]}
                columns: {levels: [better, same]}
                counts: [[21, 9], [12, 18]]
            analyses:
              - method: odds-ratios
            """;

    private Product() {}

    /** A JDK of this release: the one in JAVA_HOME_17 or JAVA_HOME_25, or one beside the running JDK. */
    static Path jdk(int release) throws IOException {
        String named = System.getenv("JAVA_HOME_" + release);
        if (named != null) {
            return Path.of(named);
        }
        Path running = Path.of(System.getProperty("java.home"));
        Optional<Path> found;
        try (Stream<Path> siblings = Files.list(running.getParent())) {
            found = Stream.concat(Stream.of(running), siblings.sorted())
                    .filter(home -> isRelease(home, release))
                    .findFirst();
        }
        Command.assume(found.isPresent(), "no JDK " + release + " was found; name one in JAVA_HOME_" + release);
        return found.orElseThrow();
    }

    private static boolean isRelease(Path home, int release) {
        try {
            return Files.isExecutable(home.resolve("bin/java"))
                    && Files.readString(home.resolve("release")).contains("JAVA_VERSION=\"" + release);
        } catch (IOException notAJdk) {
            return false;
        }
    }

    static List<Path> filesUnder(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile)
                    .map(folder::relativize)
                    .sorted()
                    .toList();
        }
    }
}
