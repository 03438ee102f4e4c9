package org.oddsmith.stats.resample;

/** The position of one count. */
public record Cell(int group, int row, int column) {
    public double in(double[][][] counts) {
        return counts[group][row][column];
    }

    /** Returns counts with this cell changed, sharing every row that stays the same. */
    public double[][][] setIn(double[][][] counts, double value) {
        double[][][] changed = counts.clone();
        changed[group] = counts[group].clone();
        changed[group][row] = counts[group][row].clone();
        changed[group][row][column] = value;
        return changed;
    }
}
