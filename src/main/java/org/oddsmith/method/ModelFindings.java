package org.oddsmith.method;

import java.util.List;
import java.util.Optional;
import org.oddsmith.method.FittedModel.Estimated;
import org.oddsmith.method.FittedModel.Summary;
import org.oddsmith.result.Text;
import org.oddsmith.stats.models.Formulation.Role;
import org.oddsmith.stats.models.Model.Kind;
import org.oddsmith.stats.resample.Interval;
import org.oddsmith.stats.resample.Scheme;
import org.oddsmith.table.Axis;
import org.oddsmith.table.Scores;
import org.oddsmith.table.Table;

/** The sentences that say which model fits, and what its parameters mean. */
final class ModelFindings {
    private ModelFindings() {}

    static void add(Analysis analysis, ModelComparison comparison, Scheme scheme, boolean freeDiagonal) {
        List<FittedModel> preferred = comparison.preferred();
        analysis.finding(headline(comparison, freeDiagonal));

        Optional<Text> strengths = comparison.find(Kind.UNIDIFF).flatMap(fits -> strengths(comparison, fits.get(0)));
        strengths
                .or(() -> preferred.size() == 1 ? meaning(preferred.get(0), scheme) : Optional.empty())
                .ifPresent(analysis::finding);
        explained(comparison, freeDiagonal).ifPresent(analysis::finding);
    }

    private static Text headline(ModelComparison comparison, boolean freeDiagonal) {
        List<FittedModel> fits = comparison.preferred();
        Summary total = ModelComparison.total(fits);
        Text subject = Text.of(
                "{} model{}{}",
                ModelNames.name(ModelComparison.model(fits)),
                freeDiagonal && !ModelComparison.model(fits).fitsDiagonal() ? " with a free diagonal" : "",
                fits.size() > 1 ? ", fitted to each group," : "");
        boolean rejected = Verdicts.rejects(total.discrepancy().g2(), total.df());
        Text verdict = total.df() == 0
                ? Text.of("has as many parameters as there are cells to fit")
                : rejected
                        ? Text.of(
                                "misplaces {} of the cases, more than chance explains ({})",
                                Phrases.percent(total.discrepancy().dissimilarity()),
                                total.test())
                        : Text.of("fits the data ({})", total.test());
        if (comparison.all().size() == 1) {
            return Text.of("The {} {}.", subject, verdict);
        }
        return Text.of(
                "Of {} models, the {} is preferred by BIC, {} it {}.",
                comparison.all().size(),
                subject,
                rejected || total.df() == 0 ? "though" : "and",
                verdict);
    }

    private static Optional<Text> explained(ModelComparison comparison, boolean freeDiagonal) {
        Summary total = ModelComparison.total(comparison.preferred());
        return comparison
                .find(Kind.INDEPENDENCE)
                .or(() -> comparison.find(Kind.CONDITIONAL_INDEPENDENCE))
                .map(ModelComparison::total)
                .filter(none -> none.df() > total.df() && total.df() > 0)
                .filter(none -> none.discrepancy().g2() > total.discrepancy().g2())
                .map(none -> Text.of(
                        "The {} model accounts for {} of the association{}, measured by the *G*^{2} of independence.",
                        ModelNames.name(ModelComparison.model(comparison.preferred())),
                        Phrases.percent(100
                                * (1
                                        - total.discrepancy().g2()
                                                / none.discrepancy().g2())),
                        freeDiagonal ? " off the diagonal" : ""));
    }

    private static Optional<Text> strengths(ModelComparison comparison, FittedModel unidiff) {
        return unidiff.find(Role.STRENGTH)
                .filter(set -> set.values()[set.extreme(1)][0] > 0)
                .map(set -> {
                    List<String> layers = unidiff.levels(Role.STRENGTH);
                    double share = set.values()[set.extreme(-1)][0] / set.values()[set.extreme(1)][0];
                    Text test = comparison
                            .find(Kind.COMMON_ASSOCIATION)
                            .map(ModelComparison::total)
                            .filter(common -> common.df() > unidiff.summary().df())
                            .map(common -> equalStrengths(common, unidiff.summary()))
                            .orElse(Text.EMPTY);
                    if (share > 1 - 1e-6) {
                        return Text.of("Under unidiff, the association is equally strong in every layer.");
                    }
                    return Text.of(
                            "Under unidiff, the association is strongest in {} and {} in {}{}{}.",
                            layers.get(set.extreme(1)),
                            share < 0 ? "reversed" : "weakest",
                            layers.get(set.extreme(-1)),
                            share < 0
                                    ? Text.EMPTY
                                    : Text.of(
                                            ", where the log odds ratios are {} as large",
                                            Phrases.percent(100 * share)),
                            test);
                });
    }

    private static Text equalStrengths(Summary common, Summary unidiff) {
        double gain =
                Math.max(0, common.discrepancy().g2() - unidiff.discrepancy().g2());
        int df = common.df() - unidiff.df();
        return Text.of(
                "; the differences {} ({})",
                Verdicts.rejects(gain, df) ? "exceed chance" : "could be chance",
                Verdicts.test("G", gain, df));
    }

    private static Optional<Text> meaning(FittedModel fit, Scheme scheme) {
        Table table = fit.table();
        return switch (fit.model().kind()) {
            case UNIFORM -> fit.find(Role.PHI).map(phi -> uniform(table, phi.intervals()[0][0], scheme));
            case ROW -> fit.find(Role.ROW_EFFECT).map(set -> leaning(set, table.rows(), table.columns()));
            case COLUMN -> fit.find(Role.COLUMN_EFFECT).map(set -> leaning(set, table.columns(), table.rows()));
            case RC ->
                fit.find(Role.ROW_SCORE)
                        .flatMap(rows -> fit.find(Role.COLUMN_SCORE).map(columns -> poles(table, rows, columns)));
            case RC1_HOMOGENEOUS ->
                fit.find(Role.SCORE)
                        .map(set -> Text.of(
                                "The homogeneous scores place the categories on one scale, from {} to {}.",
                                table.rows().levels().get(set.extreme(1)),
                                table.rows().levels().get(set.extreme(-1))));
            default -> Optional.empty();
        };
    }

    private static Text uniform(Table table, Interval phi, Scheme scheme) {
        boolean natural = table.axes().stream().allMatch(axis -> axis.scores().kind() == Scores.Kind.NATURAL);
        return natural && Math.abs(phi.value()) + Math.max(0, phi.hasLimits() ? phi.upper() - phi.lower() : 0) < 100
                ? Text.of(
                        "Under uniform association, every local odds ratio is {}.",
                        Phrases.estimate(phi.exp(), scheme.level()))
                : Text.of(
                        "Under uniform association, the log odds ratio for one unit of each score is {}.",
                        Phrases.estimate(phi, scheme.level()));
    }

    private static Text leaning(Estimated effects, Axis own, Axis scored) {
        return Text.of(
                "Among the levels of {}, {} leans most towards high scores of {}, and {} towards low ones.",
                own.label(),
                own.levels().get(effects.extreme(1)),
                scored.label(),
                own.levels().get(effects.extreme(-1)));
    }

    private static Text poles(Table table, Estimated rows, Estimated columns) {
        return Text.of(
                "The first dimension of the association links {} with {} at one end, and {} with {} at the other.",
                table.rows().levels().get(rows.extreme(1)),
                table.columns().levels().get(columns.extreme(1)),
                table.rows().levels().get(rows.extreme(-1)),
                table.columns().levels().get(columns.extreme(-1)));
    }
}
