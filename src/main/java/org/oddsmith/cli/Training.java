package org.oddsmith.cli;

import java.io.IOException;
import java.util.Collections;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Loads the classes that the launcher's class-data archive should hold: all of Oddsmith's, and those of the libraries that
 * one command uses. The runnable jar must be the whole class path.
 */
final class Training {
    private static final String ENDING = ".class";

    private Training() {}

    public static void main(String[] command) throws IOException, ClassNotFoundException {
        try (ZipFile jar = new ZipFile(System.getProperty("java.class.path"))) {
            for (ZipEntry entry : Collections.list(jar.entries())) {
                String name = entry.getName().replace('/', '.');
                // The jar lacks Maven, without which the plugin cannot be loaded.
                if (name.startsWith("org.oddsmith.")
                        && !name.startsWith("org.oddsmith.maven.")
                        && name.endsWith(ENDING)) {
                    Class.forName(
                            name.substring(0, name.length() - ENDING.length()), false, Training.class.getClassLoader());
                }
            }
        }
        Main.main(command);
    }
}
