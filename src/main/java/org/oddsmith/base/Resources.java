package org.oddsmith.base;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** Reads the files that are packed with the program, by their paths below {@code org/oddsmith}. */
public final class Resources {
    private static final String VERSION = text("version.properties")
            .lines()
            .filter(line -> line.startsWith("version="))
            .findFirst()
            .orElseThrow()
            .substring("version=".length());

    private Resources() {}

    public static String version() {
        return VERSION;
    }

    public static String text(String name) {
        return new String(bytes(name), StandardCharsets.UTF_8);
    }

    public static byte[] bytes(String name) {
        return find(name).orElseThrow(() -> new IllegalArgumentException("There is no resource " + name));
    }

    public static Optional<byte[]> find(String name) {
        String path = "/org/oddsmith/" + name;
        // A class searches all of the JDK's modules first. Some class loaders answer only in that way.
        try (InputStream own = Resources.class.getModule().getResourceAsStream(path);
                InputStream in = own == null ? Resources.class.getResourceAsStream(path) : own) {
            return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
