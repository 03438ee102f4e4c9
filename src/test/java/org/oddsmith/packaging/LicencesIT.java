package org.oddsmith.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** Merging the libraries into one jar must not lose what their licences ask us to pass on. */
class LicencesIT {
    private static final Pattern NOTICE = Pattern.compile("(?i)(META-INF|license)/[^/]*(licen[cs]e|notice)[^/]*");

    @Test
    void everyNoticeOfEveryBundledLibraryIsInTheJar() throws IOException {
        List<String> lost = new ArrayList<>();
        try (ZipFile merged = new ZipFile(Product.JAR.toFile())) {
            for (Path library : bundledIn(merged)) {
                try (ZipFile jar = new ZipFile(library.toFile())) {
                    for (String name : names(jar, NOTICE)) {
                        if (!text(merged, name).contains(text(jar, name))) {
                            lost.add(library.getFileName() + ": " + name);
                        }
                    }
                }
            }
        }
        assertThat(lost).isEmpty();
    }

    @Test
    void everyBundledLibraryIsListed() throws IOException {
        try (ZipFile merged = new ZipFile(Product.JAR.toFile())) {
            List<String> words =
                    List.of(text(merged, "META-INF/THIRD-PARTY.txt").split("\\s+"));

            // A Maven repository keeps a jar in group/artifact/version.
            assertThat(bundledIn(merged))
                    .allMatch(jar -> words.stream()
                            .anyMatch(word ->
                                    jar.getParent().getParent().getParent().endsWith(word.replace('.', '/'))));
        }
    }

    private static List<Path> bundledIn(ZipFile merged) throws IOException {
        Pattern classes = Pattern.compile("(?!META-INF|module-info).*\\.class");
        List<Path> libraries = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
            if (entry.endsWith(".jar") && !Path.of(entry).startsWith(Product.JAR.getParent())) {
                try (ZipFile jar = new ZipFile(entry)) {
                    if (names(jar, classes).stream().anyMatch(name -> merged.getEntry(name) != null)) {
                        libraries.add(Path.of(entry));
                    }
                }
            }
        }
        assertThat(libraries).anyMatch(jar -> jar.toString().contains("freemarker"));
        return libraries;
    }

    private static List<String> names(ZipFile jar, Pattern pattern) {
        return jar.stream()
                .map(ZipEntry::getName)
                .filter(pattern.asMatchPredicate())
                .toList();
    }

    private static String text(ZipFile jar, String name) throws IOException {
        assertThat(jar.getEntry(name)).as(name).isNotNull();
        try (InputStream in = jar.getInputStream(jar.getEntry(name))) {
            return new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
        }
    }
}
