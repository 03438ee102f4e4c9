package org.oddsmith;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Makes, edits and compares the folders that tests build from and into. */
public final class Folders {
    private Folders() {}

    public static Path write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    /** Replaces some text, which must be there. */
    public static void edit(Path file, String from, String to) throws IOException {
        String text = Files.readString(file);
        assertThat(text).contains(from);
        Files.writeString(file, text.replace(from, to));
    }

    /** Returns each file's bytes as Latin-1 text, each folder with a slash after its name, and each link's target. */
    public static SortedMap<String, String> contents(Path folder) throws IOException {
        SortedMap<String, String> contents = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.skip(1).toList()) {
                String name = folder.relativize(path).toString().replace(File.separatorChar, '/');
                if (Files.isSymbolicLink(path)) {
                    contents.put(name, "link to " + Files.readSymbolicLink(path));
                } else if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
                    contents.put(name + "/", "");
                } else {
                    contents.put(name, Files.readString(path, ISO_8859_1));
                }
            }
        }
        return contents;
    }

    /** Writes what {@link #contents} returned, but for links. */
    public static Path restore(Map<String, String> contents, Path folder) throws IOException {
        Files.createDirectories(folder);
        for (Map.Entry<String, String> entry : contents.entrySet()) {
            if (entry.getKey().endsWith("/")) {
                Files.createDirectories(folder.resolve(entry.getKey()));
            } else {
                Files.writeString(folder.resolve(entry.getKey()), entry.getValue(), ISO_8859_1);
            }
        }
        return folder;
    }
}
