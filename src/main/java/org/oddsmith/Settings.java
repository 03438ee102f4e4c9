package org.oddsmith;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.oddsmith.site.Manifest;

/**
 * The choices that hold for a whole run.
 *
 * @param sealed the manifest of a stranger's site that is being rebuilt, and may read nothing but its stored inputs
 */
record Settings(
        List<Path> dataPath,
        List<Path> drivers,
        Map<String, String> environment,
        @Nullable Path templates,
        Set<Export> exports,
        @Nullable Path junit,
        int threads,
        Progress progress,
        @Nullable Manifest sealed) {

    /** Returns the settings for rebuilding a stranger's site with the templates and exports that it records. */
    Settings seal(Manifest manifest, @Nullable Path recordedTemplates, Set<Export> recordedExports) {
        return new Settings(
                dataPath, List.of(), Map.of(), recordedTemplates, recordedExports, null, threads, progress, manifest);
    }
}
