package org.oddsmith.open;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.oddsmith.base.Resources;
import org.oddsmith.site.folder.Json;

/** A data file that is packed with the program, and choices that suit it. */
record Example(String file, String title, String description, Choices choices) {
    static List<Example> all() {
        try (InputStream in = resource("examples.json")) {
            return Json.list(
                    Json.read(in, "examples.json"),
                    "examples",
                    entry -> new Example(
                            Json.text(entry, "file"),
                            Json.text(entry, "title"),
                            Json.text(entry, "description"),
                            Choices.read(entry)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Uploads.Data storeIn(Uploads uploads) throws IOException {
        try (InputStream in = resource(file)) {
            return uploads.store(file, -1, in);
        }
    }

    private static InputStream resource(String name) {
        return new ByteArrayInputStream(Resources.bytes("open/examples/" + name));
    }
}
