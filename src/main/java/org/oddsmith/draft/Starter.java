package org.oddsmith.draft;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import org.oddsmith.base.Resources;
import org.oddsmith.inputs.UserFiles;
import org.oddsmith.pipeline.Run;
import org.oddsmith.pipeline.StudySchema;
import org.oddsmith.spec.problem.Place;

/** Writes the small project that {@code init} starts with. It replaces nothing. */
public final class Starter {
    /** A file that is essential may not be stood in for by a user's own of that name, as a README may. */
    private record StarterFile(String path, String text, boolean essential) {
        static StarterFile packed(String path, String resource, boolean essential) {
            return new StarterFile(path, Resources.text("starter/" + resource), essential);
        }

        boolean standsIn(Path folder) throws IOException {
            Path file = folder.resolve(path);
            byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
            return Files.isRegularFile(file)
                    && Files.size(file) == bytes.length
                    && Arrays.equals(Files.readAllBytes(file), bytes);
        }
    }

    private Starter() {}

    public static void write(Run run, Path folder) throws IOException {
        List<StarterFile> files = List.of(
                StarterFile.packed("analyses/ideology.yaml", "ideology.yaml", true),
                StarterFile.packed("analyses/data/ideology.csv", "ideology.csv", true),
                new StarterFile("study.schema.json", StudySchema.json(), false),
                StarterFile.packed(".github/workflows/pages.yml", "pages.yml", false),
                StarterFile.packed("README.md", "README.md", false),
                StarterFile.packed(".gitignore", "gitignore", false),
                StarterFile.packed(".gitattributes", "gitattributes", false));
        for (StarterFile file : files) {
            checkRoom(run, folder, file);
        }
        if (run.problems().hasErrors()) {
            return;
        }
        for (StarterFile file : files) {
            Path target = folder.resolve(file.path()).normalize();
            if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
                run.note("Kept " + target + ", which was there already.");
            } else {
                UserFiles.createFolderOf(target);
                Files.writeString(target, file.text(), StandardOpenOption.CREATE_NEW);
                run.note("Wrote " + target);
            }
        }
    }

    private static void checkRoom(Run run, Path folder, StarterFile file) throws IOException {
        Path target = folder.resolve(file.path());
        String mend = "Name a new folder, as in 'oddsmith init my-study'.";
        if (file.essential() && Files.exists(target, LinkOption.NOFOLLOW_LINKS) && !file.standsIn(folder)) {
            run.problems().error(Place.of(target.toString()), "This file exists, and init replaces nothing.", mend);
        }
        for (Path above = target.getParent(); above != null; above = above.getParent()) {
            if (Files.exists(above, LinkOption.NOFOLLOW_LINKS) && !Files.isDirectory(above)) {
                run.problems().error(Place.of(above.toString()), "The project needs a folder of this name.", mend);
            }
        }
    }
}
