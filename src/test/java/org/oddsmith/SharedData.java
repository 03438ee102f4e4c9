package org.oddsmith;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Third-party tables that may not be redistributed. Tests read them where they lie, and skip without them. */
public final class SharedData {
    private SharedData() {}

    public static Path folder() {
        Path folder = Path.of(System.getProperty("oddsmith.data", "../shared/data"))
                .toAbsolutePath()
                .normalize();
        if (!Files.isDirectory(folder)) {
            System.out.println("Skipping a test: the reference data is not in " + folder);
        }
        assumeTrue(Files.isDirectory(folder), "The reference data is absent; name its folder with -Doddsmith.data");
        return folder;
    }
}
