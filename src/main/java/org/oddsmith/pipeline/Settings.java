package org.oddsmith.pipeline;

import java.nio.file.Path;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.oddsmith.Export;
import org.oddsmith.base.Resources;
import org.oddsmith.inputs.InputSources;
import org.oddsmith.site.folder.Manifest;

/** The choices that hold for a whole run. */
public record Settings(
        InputSources sources,
        @Nullable Path templates,
        Set<Export> exports,
        int threads,
        ProgressTracker.Listener progress) {
    /** Returns the settings for rebuilding a stranger's site with the templates and exports that it records. */
    public Settings seal(Manifest manifest, @Nullable Path recordedTemplates) {
        return new Settings(
                sources.confinedTo(manifest), recordedTemplates, Set.copyOf(manifest.exports()), threads, progress);
    }

    /** Returns the version that the site names: a rebuild that differs in nothing else then has the same bytes. */
    String version() {
        Manifest stranger = sources.stranger();
        return stranger == null ? Resources.version() : stranger.version();
    }
}
