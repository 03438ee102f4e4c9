package org.oddsmith;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.oddsmith.read.LoadedTable;
import org.oddsmith.read.ReadContext;
import org.oddsmith.read.TableReader;
import org.oddsmith.spec.BadInput;
import org.oddsmith.spec.Place;
import org.oddsmith.spec.Problems;
import org.oddsmith.spec.Prose;
import org.oddsmith.spec.Suggestions;
import org.oddsmith.spec.TableSpec;

/** Finds one study's prose and counts: in the originals where they can be had, and otherwise in a site's copies. */
final class StudyInputs {
    private final SpecFile spec;
    private final Settings settings;
    private final @Nullable Path earlierSite;
    private final Problems problems;
    private final Map<String, String> texts = new LinkedHashMap<>();
    private final List<String> notes = new ArrayList<>();
    private final List<Path> filesRead = new ArrayList<>();
    private Optional<StoredInputs> beside = Optional.empty();

    StudyInputs(SpecFile spec, Settings settings, @Nullable Path earlierSite, Problems problems) {
        this.spec = spec;
        this.settings = settings;
        this.earlierSite = earlierSite;
        this.problems = problems;
    }

    /** Returns the prose that was read, by the value of its {@code text-file}. */
    Map<String, String> texts() {
        return texts;
    }

    List<String> notes() {
        return notes;
    }

    /** Returns the files that were read or looked for. */
    List<Path> filesRead() {
        return filesRead;
    }

    /** Returns the spec's text. */
    String open() throws IOException {
        filesRead.add(spec.path());
        beside = StoredInputs.open(spec.folder(), spec.name());
        return UserFiles.text(spec.path());
    }

    Prose prose(String typed, Place place) {
        String name = "The text file " + Suggestions.quote(typed);
        try {
            Path file = textFile(typed)
                    .orElseThrow(() -> new BadInput(
                            place, name + " was not found.", "Give its path relative to the study's own file."));
            String markdown = UserFiles.text(file);
            texts.put(typed, markdown);
            return new Prose(markdown, new Place(file.toString(), 1, 0), typed);
        } catch (IOException | InvalidPathException e) {
            throw new BadInput(place, name + " cannot be read.", "Check its name and its permissions.");
        }
    }

    private Optional<Path> textFile(String typed) {
        if (settings.sealed() == null) {
            Path original = spec.folder().resolve(typed.replace('\\', '/'));
            filesRead.add(original);
            // Beside a stored spec, this name may be that of another text's copy.
            if (Files.exists(original)
                    && beside.filter(stored -> stored.holds(original)).isEmpty()) {
                return Optional.of(original);
            }
        }
        return beside.flatMap(stored -> stored.text(typed));
    }

    Optional<LoadedTable> table(TableSpec table) {
        ReadContext context =
                new ReadContext(spec.folder(), settings.dataPath(), settings.drivers(), settings.environment());
        return TableReader.read(table, context, problems);
    }
}
