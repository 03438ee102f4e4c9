package org.oddsmith;

import java.util.EnumSet;
import java.util.Set;
import org.oddsmith.site.Export;
import org.oddsmith.site.SiteRenderer;

/** Sets up the renderer for a run. */
final class Renderers {
    private Renderers() {}

    /** Returns a renderer whose template engine loads on another thread, while the studies are computed. */
    static SiteRenderer start(Settings settings, String version) {
        SiteRenderer renderer = new SiteRenderer(settings.templates(), exports(settings), version);
        if (settings.threads() > 1) {
            Thread warming = new Thread(renderer::warmUp, "oddsmith-warm-up");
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
