package org.oddsmith.stats.models;

import java.util.Arrays;
import java.util.List;
import org.oddsmith.stats.fit.Cells;
import org.oddsmith.stats.fit.Design;
import org.oddsmith.stats.fit.Fit;
import org.oddsmith.stats.fit.Search;
import org.oddsmith.stats.fit.Term;
import org.oddsmith.stats.linear.Matrices;
import org.oddsmith.table.Dimension;

/**
 * The log-multiplicative layer effect model, β_k ψ_ij: one pattern of association, with a strength for each layer. The
 * pattern has a root mean square of one, and the sign that makes the strength of the average case positive. A layer
 * whose association runs against the others gets a negative strength.
 */
final class Unidiff implements Formulation {
    private static final double START_SPREAD = 3;

    private final Setting setting;
    private final Design design;
    private final Term pattern;
    private final Term strengths;

    Unidiff(Setting setting) {
        this.setting = setting;
        design = setting.design();
        FreePattern.addLayerMargins(design);
        Cells cells = design.cells();
        List<Term> product = design.product(FreePattern.rowsByColumns(cells), cells.byLayer());
        pattern = product.get(0);
        strengths = product.get(1);
    }

    @Override
    public Design design() {
        return design;
    }

    @Override
    public List<ParameterSet> sets() {
        Cells cells = design.cells();
        return List.of(
                ParameterSet.of(Role.STRENGTH, cells.layers()),
                ParameterSet.of(Role.RATIO, cells.layers()),
                new ParameterSet(Role.INTERACTION, cells.rows(), cells.columns(), 1));
    }

    /** The first start has equal strengths, as the model of common association does. */
    @Override
    public Fit fit() {
        return Search.from(design, setting.table().counts(), setting.starts(), start -> {
            double[] parameters = new double[design.size()];
            setting.draw(parameters, strengths, setting.table().axes().get(2), start, 0);
            for (int p = strengths.offset(); p < strengths.offset() + strengths.size(); p++) {
                parameters[p] = 1 + (start == 0 ? 0 : START_SPREAD * parameters[p]);
            }
            return parameters;
        });
    }

    @Override
    public Report report(Fit fit, View view) {
        Interaction interaction = new Interaction(fit, pattern);
        double[] full = strengths.in(fit.parameters());
        double size = rootMeanSquare(interaction.values(fit.parameters()));
        double resolution = fit.resolution();
        if (Arrays.stream(full).noneMatch(strength -> Math.abs(strength) * size > resolution)) {
            double[] empty =
                    new double[sets().stream().mapToInt(ParameterSet::size).sum()];
            Arrays.fill(empty, full.length, empty.length, Double.NaN);
            return new Report(parameters -> empty, true);
        }
        int sign = Matrices.dot(full, setting.table().margin(Dimension.LAYERS)) < 0 ? -1 : 1;
        boolean hasReference = Math.abs(full[0]) * size > resolution;
        return new Report(
                interaction.readout(parameters -> {
                    double[] values = interaction.values(parameters);
                    double[] raw = strengths.in(parameters);
                    double scale = (Matrices.dot(raw, full) < 0 ? -sign : sign) * rootMeanSquare(values);
                    double[] scaled = new double[raw.length];
                    double[] ratios = new double[raw.length];
                    for (int k = 0; k < raw.length; k++) {
                        scaled[k] = raw[k] * scale;
                        ratios[k] = hasReference ? raw[k] / raw[0] : Double.NaN;
                    }
                    return Scalars.join(scaled, ratios, interaction.spread(values, 1 / scale));
                }),
                false);
    }

    private static double rootMeanSquare(double[] values) {
        return Math.sqrt(Matrices.dot(values, values) / values.length);
    }
}
