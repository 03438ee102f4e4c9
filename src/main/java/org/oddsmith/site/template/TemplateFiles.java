package org.oddsmith.site.template;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.oddsmith.base.Resources;
import org.oddsmith.spec.problem.BadInput;
import org.oddsmith.spec.problem.Place;
import org.oddsmith.spec.problem.Problem;
import org.oddsmith.spec.problem.Problems;
import org.oddsmith.spec.problem.Suggestions;

/** The built-in templates and assets, under those of a user's folder. That folder is read once, and nothing else is. */
public final class TemplateFiles {
    public static final List<String> BUILT_IN = List.of(
            "analysis.ftlh",
            "appendix.ftlh",
            "appendix.md.ftl",
            "assets/biplot.js",
            "assets/figures.css",
            "assets/site.css",
            "assets/site.js",
            "data.ftlh",
            "exhibits.ftlh",
            "exhibits.md.ftl",
            "index.ftlh",
            "index.md.ftl",
            "layout.ftlh",
            "published.ftlh",
            "sections.md.ftl",
            "study.ftlh",
            "study.md.ftl");

    private static final String ASSETS = "assets/";
    private static final int DEEPEST = 4;
    private static final int MOST_FILES = 500;
    private static final long LARGEST_FILE = 5_000_000;

    private final @Nullable Path folder;
    private final SortedMap<String, byte[]> own = new TreeMap<>();
    private final Problems problems = new Problems();

    public TemplateFiles(@Nullable Path folder) {
        this.folder = folder;
        if (folder == null) {
            return;
        }
        try {
            read(list(folder));
        } catch (BadInput bad) {
            problems.add(bad.problem());
        } catch (IOException | UncheckedIOException e) {
            problems.error(Place.of(folder.toString()), "The templates cannot be read.", "Check their permissions.");
        }
    }

    public static byte[] builtIn(String name) {
        return Resources.bytes("templates/" + name);
    }

    /** Returns what was wrong with the user's folder. */
    public List<Problem> problems() {
        return problems.all();
    }

    /** Returns the user's files that are in use: those that override one of ours, and those that they name. */
    public SortedMap<String, byte[]> own() {
        return Collections.unmodifiableSortedMap(own);
    }

    /** Returns the files that are copied into a site, by their paths in it. */
    public SortedMap<String, byte[]> assets() {
        SortedMap<String, byte[]> assets = new TreeMap<>();
        for (String name : BUILT_IN) {
            if (name.startsWith(ASSETS)) {
                assets.put(name, builtIn(name));
            }
        }
        assets.putAll(own.subMap(ASSETS, ASSETS + Character.MAX_VALUE));
        return assets;
    }

    /** Returns a template's source, or null if there is none of that name. */
    @Nullable
    String source(String name) {
        byte[] bytes = own.containsKey(name) || !BUILT_IN.contains(name) ? own.get(name) : builtIn(name);
        if (bytes == null) {
            return null;
        }
        // Neither an editor's byte order mark nor git's line ends may change a page.
        String text = new String(bytes, StandardCharsets.UTF_8).replace("\r\n", "\n");
        return text.startsWith("\ufeff") ? text.substring(1) : text;
    }

    /** Returns whether tables go through a user's template that prints no footnotes, as those of earlier releases. */
    boolean lacksFootnotes(String ending) {
        List<String> sources = own.keySet().stream()
                .filter(name -> name.endsWith(ending))
                .map(name -> new String(own.get(name), StandardCharsets.UTF_8))
                .toList();
        return sources.stream().anyMatch(source -> source.contains(".sheets"))
                && sources.stream().noneMatch(source -> source.contains(".footnote"));
    }

    /** Returns a template's file as a message names it. */
    String describe(String name) {
        return folder != null && own.containsKey(name) ? folder.resolve(name).toString() : name + " (built in)";
    }

    private static SortedMap<String, Path> list(Path folder) throws IOException {
        Place place = Place.of(folder.toString());
        if (!Files.isDirectory(folder)) {
            throw new BadInput(place, "This is not a folder of templates.", "Give the folder that holds your copies.");
        }
        Path real = folder.toRealPath();
        SortedMap<String, Path> files = new TreeMap<>();
        try (Stream<Path> found = Files.walk(real, DEEPEST)) {
            for (Path file : found.filter(path ->
                            Files.isRegularFile(path) && !nameOf(real, path).matches("(.*/)?\\..*"))
                    .limit(MOST_FILES + 1L)
                    .toList()) {
                files.put(nameOf(real, file), file);
            }
        }
        if (files.size() > MOST_FILES) {
            throw new BadInput(
                    place, "It holds more than " + MOST_FILES + " files.", "Keep templates in a folder of their own.");
        }
        return files;
    }

    private static String nameOf(Path folder, Path file) {
        return folder.relativize(file).toString().replace(file.getFileSystem().getSeparator(), "/");
    }

    private void read(SortedMap<String, Path> files) throws IOException {
        Deque<String> wanted = new ArrayDeque<>(BUILT_IN);
        while (!wanted.isEmpty()) {
            String name = wanted.removeFirst();
            Path file = files.remove(name);
            if (file != null && isReadable(name, file)) {
                byte[] bytes = Files.readAllBytes(file);
                own.put(name, bytes);
                wanted.addAll(namedIn(new String(bytes, StandardCharsets.UTF_8), files));
            }
        }
        for (String name : files.keySet()) {
            problems.warning(
                    placeOf(name),
                    "This file overrides no template, and no template of yours names it.",
                    Suggestions.mend(name, BUILT_IN));
        }
    }

    private static List<String> namedIn(String text, SortedMap<String, Path> files) {
        List<String> named = new ArrayList<>();
        for (String name : files.keySet()) {
            if (text.contains(name.substring(name.lastIndexOf('/') + 1))) {
                named.add(name);
            }
        }
        return named;
    }

    private boolean isReadable(String name, Path file) throws IOException {
        if (!file.toRealPath().startsWith(Objects.requireNonNull(folder).toRealPath())) {
            problems.error(placeOf(name), "This link leads out of the templates folder.", "Copy the file into it.");
            return false;
        }
        if (Files.size(file) > LARGEST_FILE) {
            problems.error(placeOf(name), "This file is larger than 5 MB.", "Use a smaller one.");
            return false;
        }
        return true;
    }

    private Place placeOf(String name) {
        return Place.of(Objects.requireNonNull(folder).resolve(name).toString());
    }
}
