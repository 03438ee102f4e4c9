package org.oddsmith;

/** Files for a manuscript, which a build writes only on request. */
public enum Export {
    /** Each figure at 300 dpi. Its bytes depend on the machine's fonts. */
    PNG,
    /** Each table as LaTeX booktabs. */
    LATEX
}
