package org.oddsmith.table.cases;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The records that meet a study's conditions, with the variables that its analyses use. A row may stand for several like cases. */
public final class Cases {
    private final String name;
    private final int rows;
    private final List<Column> columns;
    private final double @Nullable [] counts;
    private final double @Nullable [] weights;
    private final @Nullable CaseDesign design;
    private final double total;
    private final double weightScale;

    /**
     * Takes the columns as they are, without a copy.
     *
     * @param counts null where each row is one case
     * @param weights the sum of each row's sampling weights, with a design; otherwise null
     */
    public Cases(
            String name,
            int rows,
            List<Column> columns,
            double @Nullable [] counts,
            double @Nullable [] weights,
            @Nullable CaseDesign design) {
        this.name = name;
        this.rows = rows;
        this.columns = List.copyOf(columns);
        this.counts = counts;
        this.weights = weights;
        this.design = design;
        this.total = counts == null ? rows : Arrays.stream(counts).sum();
        this.weightScale = weights == null ? 1 : total / Arrays.stream(weights).sum();
    }

    /** Returns the same rows with other variables. */
    public Cases with(List<Column> others) {
        return new Cases(name, rows, others, counts, weights, design);
    }

    /** Returns the same survey's cases with other weights. */
    public Cases weighted(double[] others) {
        return new Cases(name, rows, columns, counts, others, design);
    }

    public String name() {
        return name;
    }

    public int rows() {
        return rows;
    }

    public List<Column> columns() {
        return columns;
    }

    /** Returns a variable that some analysis has named. */
    public Column column(String variable) {
        return columns.stream()
                .filter(column -> column.name().equals(variable))
                .findFirst()
                .orElseThrow();
    }

    /** Returns how many cases were seen in all. */
    public double total() {
        return total;
    }

    /** Returns whether each row is one case. */
    public boolean areSingle() {
        return counts == null;
    }

    /** Returns how many cases were seen in a row. */
    public double count(int row) {
        return counts == null ? 1 : counts[row];
    }

    /** Returns a row's part in every estimate: its count or, in a survey, its weight on a scale that adds up to the cases. */
    public double weight(int row) {
        return weights == null ? count(row) : weightScale * weights[row];
    }

    /** Returns a row's weight as the survey gave it, or else its count. */
    public double rawWeight(int row) {
        return weights == null ? count(row) : weights[row];
    }

    /** Returns what the weights of the {@link #design} must be multiplied by, to be on the scale of {@link #weight}. */
    public double weightScale() {
        return weightScale;
    }

    /** Returns null for independent cases. */
    public @Nullable CaseDesign design() {
        return design;
    }
}
