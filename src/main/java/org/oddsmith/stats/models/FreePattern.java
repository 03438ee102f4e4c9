package org.oddsmith.stats.models;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.oddsmith.stats.fit.Cells;
import org.oddsmith.stats.fit.Design;
import org.oddsmith.stats.fit.Fit;
import org.oddsmith.stats.fit.Partition;
import org.oddsmith.stats.fit.Search;
import org.oddsmith.stats.fit.Term;
import org.oddsmith.stats.linear.Matrices;
import org.oddsmith.stats.models.Model.Kind;

/** The log-linear models that need no scores: each reproduces some totals, and has a free interaction or none. */
final class FreePattern implements Formulation {
    private final Setting setting;
    private final Design design;
    private final @Nullable Term pattern;
    private final @Nullable Term shifts;

    FreePattern(Kind kind, Setting setting) {
        this.setting = setting;
        design = setting.design();
        Cells cells = design.cells();
        if (kind == Kind.CONDITIONAL_INDEPENDENCE || kind == Kind.COMMON_ASSOCIATION) {
            addLayerMargins(design);
        }
        // A symmetric term and one for columns span that for rows as well.
        shifts = kind == Kind.QUASI_SYMMETRY ? design.margin(cells.byColumn()) : null;
        pattern = switch (kind) {
            case SYMMETRY, QUASI_SYMMETRY -> design.margin(pairs(cells));
            case SATURATED, COMMON_ASSOCIATION -> design.margin(rowsByColumns(cells));
            default -> null;
        };
    }

    /** Gives each layer its own row and column totals. */
    static void addLayerMargins(Design design) {
        Cells cells = design.cells();
        design.margin(cells.partition(cells.layers() * cells.rows(), (k, i, j) -> k * cells.rows() + i));
        design.margin(cells.partition(cells.layers() * cells.columns(), (k, i, j) -> k * cells.columns() + j));
    }

    static Partition rowsByColumns(Cells cells) {
        return cells.partition(cells.rows() * cells.columns(), (k, i, j) -> i * cells.columns() + j);
    }

    @Override
    public Design design() {
        return design;
    }

    @Override
    public List<ParameterSet> sets() {
        List<ParameterSet> sets = new ArrayList<>();
        if (shifts != null) {
            sets.add(ParameterSet.of(Role.SHIFT, shifts.size()));
        }
        if (pattern != null) {
            Cells cells = design.cells();
            sets.add(new ParameterSet(Role.INTERACTION, cells.rows(), cells.columns(), 1));
        }
        return sets;
    }

    @Override
    public Fit fit() {
        return Search.once(design, setting.table().counts());
    }

    @Override
    public Report report(Fit fit, View view) {
        if (pattern == null) {
            return new Report(parameters -> new double[0], false);
        }
        Interaction interaction = new Interaction(fit, pattern);
        return new Report(
                interaction.readout(parameters ->
                        Scalars.join(shifts(parameters), interaction.spread(interaction.values(parameters), 1))),
                false);
    }

    private double[] shifts(double[] parameters) {
        if (shifts == null) {
            return new double[0];
        }
        double[] values = shifts.in(parameters);
        double mean = Matrices.sum(values) / values.length;
        Arrays.setAll(values, j -> values[j] - mean);
        return values;
    }

    private static Partition pairs(Cells cells) {
        return cells.partition(
                cells.rows() * (cells.rows() + 1) / 2,
                (k, i, j) -> Math.max(i, j) * (Math.max(i, j) + 1) / 2 + Math.min(i, j));
    }
}
