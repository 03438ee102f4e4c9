package org.oddsmith.site;

/** Files for a manuscript, which a build writes only on request. */
public enum Export {
    /** Each figure at 300 dpi, beside its SVG. */
    PNG,
    /** Each table as LaTeX booktabs. */
    LATEX
}
