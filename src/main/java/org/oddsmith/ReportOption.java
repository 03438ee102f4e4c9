package org.oddsmith;

import java.util.Locale;

/** What can be said of a data file when a report is made from it with no study. Each is a flag of {@code report}. */
public enum ReportOption {
    ROWS("FIELD", "The field whose values are the rows."),
    COLUMNS("FIELD", "The field whose values are the columns."),
    LAYERS("FIELD", "The field whose values are the layers."),
    COUNT("FIELD", "The field that says how many cases a line stands for."),
    GRID("", "The file is a grid of counts, whatever it looks like."),
    ORDERED("", "The rows and the columns have an order."),
    ORDERED_ROWS("", "The rows have an order."),
    ORDERED_COLUMNS("", "The columns have an order."),
    ROW_LEVELS("A,B,...", "The rows' levels, in order."),
    COLUMN_LEVELS("A,B,...", "The columns' levels, in order."),
    LAYER_LEVELS("A,B,...", "The layers' levels, in order."),
    MISSING("A,B,...", "Values to leave out, besides an empty one and NA."),
    NA_IS_LEVEL("", "NA is a level, not a missing value."),
    EMPTY_AS_ZERO("", "Read an empty count as zero."),
    TOTALS("auto|keep|drop", "What to do with rows and columns that look like totals."),
    DECIMAL("point|comma", "The decimal mark of the counts."),
    DELIMITER("CHAR", "What stands between fields: comma, semicolon, tab, space or a character."),
    ENCODING("NAME", "The file's encoding, such as windows-1250."),
    SHEET("NAME", "The sheet of a workbook, by name or by number."),
    RANGE("B3:F9", "The cells that hold the table and its labels.");

    private final String valueName;
    private final String description;

    ReportOption(String valueName, String description) {
        this.valueName = valueName;
        this.description = description;
    }

    /** Returns the flag, as in {@code --empty-as-zero}. */
    public String flag() {
        return "--" + key();
    }

    /** Returns what stands for the value in help, or nothing for a switch, which takes no value. */
    public String valueName() {
        return valueName;
    }

    /** Returns whether it takes a list: one value with commas in it, or several values that are each taken whole. */
    public boolean isList() {
        return valueName.endsWith("...");
    }

    public String description() {
        return description;
    }

    String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
