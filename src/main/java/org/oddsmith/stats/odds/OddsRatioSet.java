package org.oddsmith.stats.odds;

import java.util.List;

/** The ways to pick odds ratios from a table: de Rooij and Anderson (2)–(4), and Agresti (1984). */
public enum OddsRatioSet {
    /** Adjacent rows and adjacent columns. */
    LOCAL,
    /** Every row and column against a reference cell. */
    SPANNING,
    /** Every pair of rows and every pair of columns. */
    COMPLETE,
    /** Adjacent rows, and the columns cut in two. */
    LOCAL_GLOBAL,
    /** Rows and columns both cut in two. */
    GLOBAL,
    /** Adjacent rows, and each column against all later ones. */
    CONTINUATION;

    /** Returns this set for a table of the given size, spanning from the first cell. */
    public Contrasts of(int rows, int columns) {
        return of(rows, columns, 0, 0);
    }

    public Contrasts of(int rows, int columns, int referenceRow, int referenceColumn) {
        List<Contrast> rowContrasts =
                switch (this) {
                    case LOCAL, LOCAL_GLOBAL, CONTINUATION -> Contrast.adjacent(rows);
                    case SPANNING -> Contrast.spanning(rows, referenceRow);
                    case COMPLETE -> Contrast.allPairs(rows);
                    case GLOBAL -> Contrast.cuts(rows);
                };
        List<Contrast> columnContrasts =
                switch (this) {
                    case LOCAL -> Contrast.adjacent(columns);
                    case SPANNING -> Contrast.spanning(columns, referenceColumn);
                    case COMPLETE -> Contrast.allPairs(columns);
                    case LOCAL_GLOBAL, GLOBAL -> Contrast.cuts(columns);
                    case CONTINUATION -> Contrast.continuations(columns);
                };
        return new Contrasts(rowContrasts, columnContrasts);
    }

    /** Returns whether the set sums neighbouring levels, which means something only if they are ordered. */
    public boolean poolsLevels() {
        return this == LOCAL_GLOBAL || this == GLOBAL || this == CONTINUATION;
    }
}
