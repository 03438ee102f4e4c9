package org.oddsmith.read.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.oddsmith.Outcome;
import org.oddsmith.read.raw.ReadingLog;
import org.oddsmith.read.raw.Sentences;
import org.oddsmith.spec.problem.BadInput;
import org.oddsmith.spec.problem.Quotes;
import org.oddsmith.spec.table.SurveySpec;

/**
 * The spread of the tables that replicate weights give. A replicate's deviation is that of its shares, at the full
 * sample's size, plus that of its size. Shares then have exactly the variance that replicating them gives, and so has
 * the total; where all replicates have one size, so has each cell.
 */
final class ReplicateSpread implements Spread {
    /** Replicate weights whose totals are on average this many times too large or too small are something else. */
    private static final double IMPLAUSIBLE = 5;

    private static final double DOUBTFUL = 1.5;

    private final SurveySpec survey;
    private final SurveySpec.Replicates spec;
    private final List<String> names;
    private final List<double[]> cells = new ArrayList<>();
    private final @Nullable RankSketch sketch;
    private final StrayFields strays;

    ReplicateSpread(SurveySpec survey, SurveySpec.Replicates spec, List<String> names) {
        this.survey = survey;
        this.spec = spec;
        this.names = names;
        this.sketch = survey.df() > 0 ? null : new RankSketch(names.size());
        this.strays = new StrayFields(spec, names);
    }

    @Override
    public void add(Sampled sampled, int cell) {
        if (cell == OUTSIDE) {
            return;
        }
        strays.add(sampled);
        double[] weights = sampled.replicates;
        for (int r = 0; !spec.combined() && r < weights.length; r++) {
            weights[r] *= sampled.weight;
        }
        if (sketch != null) {
            sketch.add(weights);
        }
        if (cell == cells.size()) {
            cells.add(new double[weights.length]);
        }
        if (cell >= 0) {
            Survey.subtract(cells.get(cell), -1, weights);
        }
    }

    @Override
    public Outcome finish(int[] targets, double[] totals, ReadingLog log) {
        int[] kept = strays.replicates(survey.place(), log);
        int count = kept.length;
        if (spec.rscales().size() > 1 && spec.rscales().size() != count) {
            throw new BadInput(
                    survey.place(),
                    "There are " + spec.rscales().size() + " numbers in 'rscales', for " + count
                            + " replicate weights.",
                    "Give one for each, or one for all.");
        }
        // The last entry of each table is its size.
        double[][] tables = new double[count][totals.length + 1];
        for (int cell = 0; cell < targets.length; cell++) {
            for (int r = 0; targets[cell] >= 0 && r < count; r++) {
                tables[r][targets[cell]] += cells.get(cell)[kept[r]];
                tables[r][totals.length] += cells.get(cell)[kept[r]];
            }
        }
        double total = Arrays.stream(totals).sum();
        checkSizes(
                Arrays.stream(tables).mapToDouble(table -> table[totals.length]).sum() / count / total, log);
        int[] usable = IntStream.range(0, count)
                .filter(r -> tables[r][totals.length] != 0 && spec.factor(r, count) > 0)
                .toArray();
        long empty =
                Arrays.stream(tables).filter(table -> table[totals.length] == 0).count();
        if (empty > 0) {
            log.warning(
                    survey.place(),
                    "In " + Sentences.some((double) empty, "replicate")
                            + " no case of the table has any weight, so the sampling errors may be too small.",
                    "The table rests on very few clusters: widen it.");
        }
        double[] centre = new double[totals.length + 1];
        for (int r : usable) {
            double[] table = tables[r];
            for (int a = 0; a < totals.length; a++) {
                table[a] = total * (table[a] / table[totals.length]) - totals[a];
            }
            table[totals.length] -= total;
            Survey.subtract(centre, spec.mse() ? 0 : -1.0 / usable.length, table);
        }
        double[][] covariance = Survey.triangle(totals.length);
        for (int r : usable) {
            double[] deviation = tables[r];
            Survey.subtract(deviation, 1, centre);
            for (int a = 0; a < totals.length; a++) {
                deviation[a] += deviation[totals.length] * (totals[a] / total);
                deviation[a] = Math.abs(deviation[a]) < 1e-12 * totals[a] ? 0 : deviation[a];
                Survey.subtract(covariance[a], -spec.factor(r, count) * deviation[a], deviation);
            }
        }
        double[] factors = new double[names.size()];
        Arrays.stream(usable).forEach(r -> factors[kept[r]] = spec.factor(r, count));
        return new Outcome(covariance, sketch == null ? 0 : sketch.rank(kept) - 1L, words(kept), factors, new long[0]);
    }

    private void checkSizes(double ratio, ReadingLog log) {
        String cause = "The replicate weights add up to " + (ratio < 1 ? "less" : "more")
                + " than the weight does, by a factor of more than ";
        String mend = spec.combined()
                ? "Check that they belong to this weight. If they are factors by which to multiply it, add 'combined: false'."
                : "If they are weights in their own right, remove 'combined: false'.";
        double gap = ratio > 0 ? Math.max(ratio, 1 / ratio) : Double.POSITIVE_INFINITY;
        if (gap > IMPLAUSIBLE) {
            throw new BadInput(survey.place(), cause + Sentences.digits(IMPLAUSIBLE) + ".", mend);
        }
        if (gap > DOUBTFUL) {
            log.warning(survey.place(), cause + Sentences.digits(DOUBTFUL) + ".", mend);
        }
    }

    private String words(int[] kept) {
        return "Sampling errors come from " + Sentences.some(kept.length, "replicate weight") + ", "
                + Quotes.quote(names.get(kept[0])) + " to " + Quotes.quote(names.get(kept[kept.length - 1]))
                + ": " + spec.type().words()
                + (spec.type() == SurveySpec.Type.FAY ? " with a coefficient of " + Sentences.digits(spec.rho()) : "")
                + (Double.isNaN(spec.scale()) ? "" : ", with a scale of " + Sentences.digits(spec.scale()))
                + (spec.mse() ? ", about the full sample's estimate." : ".");
    }
}
