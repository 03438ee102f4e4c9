package org.oddsmith;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.oddsmith.site.Manifest;

/**
 * The choices that hold for a whole run.
 *
 * @param storedCounts a site whose counts stand in for a database, where no driver is given
 * @param stranger the manifest of a stranger's site that is being rebuilt, and may read nothing but its stored inputs
 */
record Settings(
        List<Path> dataPath,
        List<Path> drivers,
        Map<String, String> environment,
        @Nullable Path storedCounts,
        @Nullable Path templates,
        Set<Export> exports,
        @Nullable Path junit,
        int threads,
        Progress progress,
        @Nullable Manifest stranger) {

    /** Returns the settings for rebuilding a stranger's site with the templates and exports that it records. */
    Settings seal(Manifest manifest, @Nullable Path recordedTemplates) {
        Set<Export> recorded = EnumSet.noneOf(Export.class);
        manifest.exports().forEach(export -> recorded.add(Export.valueOf(export.name())));
        return new Settings(
                dataPath, List.of(), Map.of(), null, recordedTemplates, recorded, null, threads, progress, manifest);
    }

    /** Returns the version that the site names: a rebuild that differs in nothing else then has the same bytes. */
    String version() {
        return stranger == null ? Resources.version() : stranger.version();
    }
}
