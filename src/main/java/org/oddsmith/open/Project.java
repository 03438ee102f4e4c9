package org.oddsmith.open;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.oddsmith.base.Resources;
import org.oddsmith.site.folder.Json;
import org.oddsmith.site.folder.OutputFile;

/** Data with the choices made on them. As a zip, it is what a user keeps, and gives to the page again to go on. */
record Project(Uploads.Data data, Choices choices) {
    private static final String CHOICES = "choices.json";
    private static final LocalDateTime TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    /** Unlike an archive, this is compressed and streamed in one pass, since it holds the whole data file. */
    void zip(Built built, OutputStream out) throws IOException {
        List<OutputFile> files = new ArrayList<>(List.of(
                OutputFile.of("README.txt", Resources.text("open/project.txt")),
                OutputFile.of(Built.STUDY + ".yaml", built.yaml()),
                new OutputFile(CHOICES, to -> Json.write(to, choices::write)),
                new OutputFile(data.pathInStudy(), to -> Files.copy(data.file(), to))));
        built.files().forEach(file -> files.add(new OutputFile("site/" + file.path(), file.content())));
        ZipOutputStream zip = new ZipOutputStream(out);
        zip.setLevel(Deflater.BEST_SPEED);
        for (OutputFile file : files) {
            ZipEntry entry = new ZipEntry(file.path());
            entry.setTimeLocal(TIME);
            zip.putNextEntry(entry);
            file.content().writeTo(zip);
            zip.closeEntry();
        }
        zip.finish();
    }

    /** Unpacks a file that is a project, and deletes it. Its data are named and limited as any upload is. */
    static Optional<Project> in(Uploads.Data given, Uploads uploads) throws IOException {
        ZipFile zip;
        try {
            zip = new ZipFile(given.file().toFile());
        } catch (ZipException otherFormat) {
            return Optional.empty();
        }
        ZipEntry kept = zip.getEntry(CHOICES);
        List<? extends ZipEntry> files = zip.stream()
                .filter(entry -> !entry.isDirectory() && entry.getName().startsWith("data/"))
                .toList();
        if (kept == null || files.size() != 1) {
            zip.close();
            return Optional.empty();
        }
        try (zip;
                InputStream json = zip.getInputStream(kept);
                InputStream content = zip.getInputStream(files.get(0))) {
            Choices choices = Choices.read(json);
            String name = files.get(0).getName().substring("data/".length());
            return Optional.of(new Project(uploads.store(name, files.get(0).getSize(), content), choices));
        } catch (ZipException damaged) {
            throw new Refusal(Refusal.BAD_REQUEST, "The project's zip is damaged. Copy or download it again.");
        } finally {
            Uploads.delete(given.project());
        }
    }
}
