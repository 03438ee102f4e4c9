package org.oddsmith.table;

/** The three directions of a table. */
public enum Dimension {
    ROWS,
    COLUMNS,
    LAYERS
}
