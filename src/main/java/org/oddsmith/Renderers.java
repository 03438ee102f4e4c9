package org.oddsmith;

import java.util.EnumSet;
import java.util.Set;
import org.oddsmith.site.Export;
import org.oddsmith.site.SiteRenderer;
import org.oddsmith.stats.Distributions;

/** Sets up the renderer for a run. */
final class Renderers {
    private Renderers() {}

    /** Returns a renderer. Its template engine, and the tables of logarithms, load on another thread meanwhile. */
    static SiteRenderer start(Settings settings, String version) {
        SiteRenderer renderer = new SiteRenderer(settings.templates(), exports(settings), version);
        if (settings.threads() > 1) {
            Thread warming = new Thread(
                    () -> {
                        Distributions.warmUp();
                        renderer.warmUp();
                    },
                    "oddsmith-warm-up");
            warming.setDaemon(true);
            // Whatever fails here fails again, and is reported, when a page is rendered.
            warming.setUncaughtExceptionHandler((thread, failure) -> {});
            warming.start();
        }
        return renderer;
    }

    static Set<Export> exports(Settings settings) {
        Set<Export> exports = EnumSet.noneOf(Export.class);
        settings.exports().forEach(export -> exports.add(Export.valueOf(export.name())));
        return exports;
    }
}
