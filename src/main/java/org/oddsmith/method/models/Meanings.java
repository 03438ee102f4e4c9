package org.oddsmith.method.models;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.oddsmith.method.common.AnalysisRun;
import org.oddsmith.method.common.intervals.IntervalWords;
import org.oddsmith.method.common.words.Phrases;
import org.oddsmith.method.common.words.Variables;
import org.oddsmith.method.common.words.Verdicts;
import org.oddsmith.method.models.plan.ModelSpec;
import org.oddsmith.result.claim.Claim;
import org.oddsmith.result.claim.Estimate;
import org.oddsmith.result.claim.Name;
import org.oddsmith.result.claim.Phrase;
import org.oddsmith.result.claim.Support;
import org.oddsmith.result.claim.Topic;
import org.oddsmith.result.claim.Words;
import org.oddsmith.stats.Distributions;
import org.oddsmith.stats.Significance;
import org.oddsmith.stats.formula.Atom;
import org.oddsmith.stats.formula.ModelTerm;
import org.oddsmith.stats.formula.Pairing;
import org.oddsmith.stats.independence.Independence;
import org.oddsmith.stats.models.Role;
import org.oddsmith.stats.resample.Interval;
import org.oddsmith.stats.scores.Scoring;
import org.oddsmith.table.Axis;
import org.oddsmith.table.Dimension;
import org.oddsmith.table.Scores;
import org.oddsmith.table.Table;

/** What a model's parameters say, where the data show that they are more than noise. */
record Meanings(AnalysisRun analysis, ModelComparison comparison, Calibration calibration) {
    /** An effect on the log scale below this is the fit's own error, and one above the other has no odds ratio to print. */
    private static final double NO_EFFECT = 1e-6;

    private static final double HUGE_EFFECT = 50;

    void add() {
        ModelResult best = comparison.preferred();
        if (!calibration.judgement().anyClear()) {
            if (comparison.all().stream()
                    .anyMatch(model -> !model.job().model().isHierarchical()
                            || model.job().model().terms().isEmpty())) {
                calibration.judgement().decline(analysis, Phrase.of("models.declined"));
            }
            return;
        }
        boolean told = Stream.concat(Stream.of(best), comparison.illustrated().stream())
                .filter(model -> model.fits().size() == 1)
                .anyMatch(this::addStrengths);
        if (!told && best.fits().size() == 1 && !best.diverged()) {
            FittedModel fit = best.fits().get(0);
            // Beside other terms of rows by columns, a parameter is not the whole of any odds ratio.
            long terms = ModelTerm.maximal(fit.piece().model().terms()).stream()
                    .filter(term -> term.variables().containsAll(List.of(0, 1))
                            && term.pairing(Atom.Square.DIAG).isEmpty())
                    .count();
            if (terms <= 1 && !missesMuch(best)) {
                meaning(best, fit).ifPresent(analysis::claim);
            }
        }
    }

    /** The parameters of a rejected model that leaves out much of the association would describe it wrongly. */
    private static boolean missesMuch(ModelResult model) {
        double whole = Arrays.stream(model.fits().get(0).table().counts())
                .mapToDouble(layer -> Independence.of(layer).discrepancy().g2())
                .sum();
        return Verdicts.rejects(Criteria.fit(model.total())) && model.total().g2() > whole / 2;
    }

    private boolean addStrengths(ModelResult model) {
        FittedModel fit = model.fits().get(0);
        Estimated set = fit.find(Role.STRENGTH).orElse(null);
        if (set == null
                || !(set.set().term().shape() instanceof Atom.Scaled scaled)
                || !set.set().within().isNone()
                || !scaled.patternVariables().equals(List.of(0, 1))
                || set.levels().size() < 2) {
            return false;
        }
        Optional<Significance> test = comparison
                .find("common-association")
                .filter(common -> model.job().spec().kind() == ModelSpec.Kind.LAYERED
                        && common.job().spec().kind() == ModelSpec.Kind.LAYERED
                        && common.total().df() > model.total().df())
                .map(common -> Criteria.gain(common.total(), model.total()));
        Interval high = set.first(set.extreme(1));
        Interval low = set.first(set.extreme(-1));
        if (test.isEmpty() && !high.hasLimits()) {
            return false;
        }
        Table table = fit.table();
        boolean whole = fit.parameters().stream()
                .noneMatch(other -> other.role() != Role.DIAGONAL
                        && !other.set().term().equals(set.set().term())
                        && other.set().term().isLinear()
                        && !scaled.terms().contains(other.set().term()));
        List<Name> pair = Variables.pair(table);
        Phrase association = Phrase.of("models.scaled")
                .with("whole", whole)
                .with("variables", pair)
                .with("free", offDiagonal(fit));
        Support support = test.map(Criteria::support).orElseGet(() -> Support.untested(differ(fit, set)));
        List<Name> across = scaled.by().stream()
                .map(v -> Variables.name(table.variables().get(v)))
                .toList();
        boolean differs = support.clear() && !(high.value() - low.value() < NO_EFFECT);
        // A ranking would contradict the comparison of models, where that prefers one association for all layers.
        if (!differs
                || (test.isPresent()
                        && comparison
                                .find("common-association")
                                .filter(common -> Criteria.bic(common.total()) < Criteria.bic(model.total()))
                                .isPresent())) {
            analysis.claim(Claim.of(Topic.VARIATION, "models.like-strengths")
                    .about(pair)
                    .given(support)
                    .with("differs", differs)
                    .with("association", association)
                    .with("model", model.name())
                    .with("layers", across));
            return true;
        }
        Axis layers = Axis.nominal(set.set().rows().label(), set.levels());
        Phrase strongest = Variables.place(layers, set.extreme(1));
        Phrase weakest = Variables.place(layers, set.extreme(-1));
        analysis.claim(
                low.upper() < 0 && high.lower() > 0
                        ? Claim.of(Topic.RANKING, "models.reversal")
                                .about(pair)
                                .given(support)
                                .with("association", association)
                                .with("model", model.name())
                                .with("strongest", strongest)
                                .with("weakest", weakest)
                        : Claim.of(Topic.RANKING, "models.ranking")
                                .about(pair)
                                .given(support)
                                .with("association", association)
                                .with("model", model.name())
                                .with("strongest", strongest)
                                .with("weakest", weakest)
                                .with(
                                        "share",
                                        low.value() > 0
                                                ? new Words.Verbatim(Phrases.percent(100 * low.value() / high.value()))
                                                : Words.NONE));
        return true;
    }

    /** Tests the strengths' widest contrast, allowing for the number of pairs. */
    private boolean differ(FittedModel fit, Estimated strengths) {
        Optional<Estimated> trend = fit.beside(strengths, Role.TREND);
        if (trend.isPresent()) {
            return trend.get().first(0).excludesZero();
        }
        double widening = Calibration.widening(fit, strengths, 0);
        return fit.beside(strengths, Role.CONTRAST)
                .filter(Estimated::isDefined)
                .map(contrasts -> Arrays.stream(contrasts.intervals())
                        .anyMatch(
                                row -> standsOut(row[0].value(), widening * row[0].se(), contrasts.intervals().length)))
                .orElseGet(() -> extremesDiffer(strengths));
    }

    private boolean extremesDiffer(Estimated set) {
        Interval high = set.first(set.extreme(1));
        Interval low = set.first(set.extreme(-1));
        int count = set.levels().size();
        // Two parameters that average zero mirror each other, so their errors add up in full.
        double error = count == 2
                ? high.se() + low.se()
                : Math.sqrt((high.se() * high.se() + low.se() * low.se()) * count / (count - 1));
        return standsOut(high.value() - low.value(), error, count * (count - 1) / 2);
    }

    private boolean standsOut(double value, double error, int among) {
        return Math.abs(value / error)
                > Distributions.critical(1 - 0.05 / among, calibration.scheme().df());
    }

    private Optional<Claim> meaning(ModelResult model, FittedModel fit) {
        Table table = fit.table();
        if (model.job().spec().kind() == ModelSpec.Kind.CUMULATIVE) {
            return fit.find(Role.LOG_ODDS_RATIO)
                    .filter(set -> set.set().rows().isNone())
                    .flatMap(set -> cumulative(model, set.first(0), table));
        }
        Optional<Estimated> phi = whole(fit, Role.PHI);
        if (phi.isPresent() && !phi.get().set().term().isLinear()) {
            return phi.filter(set -> Calibration.isSize(set.set())
                            && calibration.phi(fit, set, 0).interval().excludesZero())
                    .flatMap(set -> scores(model, fit, set));
        }
        if (phi.isPresent()) {
            return phi.filter(set ->
                            set.set().term().factors().isEmpty() && set.first(0).excludesZero())
                    .map(set -> uniform(model, fit, set.first(0)));
        }
        return whole(fit, Role.ROW_EFFECT)
                .flatMap(set -> leaning(model, set, table, 0))
                .or(() -> whole(fit, Role.COLUMN_EFFECT).flatMap(set -> leaning(model, set, table, 1)))
                .or(() -> whole(fit, Role.CROSSING)
                        .filter(this::extremesDiffer)
                        .filter(set -> set.first(set.extreme(-1)).upper() < 0)
                        .map(set -> barrier(model, set, table)));
    }

    private static Claim barrier(ModelResult model, Estimated crossings, Table table) {
        Pairing pairing = crossings.set().term().pairing(Atom.Square.CROSSINGS).orElseThrow();
        List<Integer> present = pairing.present(
                table.variables().get(pairing.first()).levels(),
                table.variables().get(pairing.second()).levels());
        int hardest = crossings.extreme(-1);
        return Claim.of(Topic.DIMENSION, "models.barrier")
                .about(Variables.pair(table))
                .with("model", model.name())
                .with("rows", Variables.name(table.rows()))
                .with("columns", Variables.name(table.columns()))
                .with("below", pairing.categories().get(present.get(hardest)))
                .with("above", pairing.categories().get(present.get(hardest + 1)));
    }

    /** Returns a set of a term of rows and columns alone. */
    private static Optional<Estimated> whole(FittedModel fit, Role role) {
        return fit.find(role)
                .filter(set -> set.set().term().variables().equals(List.of(0, 1))
                        && set.set().term().covariates().isEmpty()
                        && fit.piece().model().terms().contains(set.set().term()));
    }

    private Optional<Claim> cumulative(ModelResult model, Interval log, Table table) {
        return Optional.of(log)
                .filter(Interval::excludesZero)
                .map(found -> IntervalWords.oddsRatio(
                        found.exp(), calibration.scheme().level()))
                .map(ratio -> model.word().startsWith("global")
                        ? Claim.of(Topic.DIMENSION, "models.global-odds")
                                .about(Variables.pair(table))
                                .with("model", model.name())
                                .estimating(ratio)
                        : Claim.of(Topic.DIMENSION, "models.logit-odds")
                                .about(Variables.pair(table))
                                .with("model", model.name())
                                .with("rows", Variables.name(table.rows()))
                                .with("columns", Variables.name(table.columns()))
                                .estimating(ratio));
    }

    private Claim uniform(ModelResult model, FittedModel fit, Interval phi) {
        Table table = fit.table();
        double level = calibration.scheme().level();
        boolean natural = Stream.of(table.rows(), table.columns())
                .allMatch(axis -> axis.scores().kind() == Scores.Kind.NATURAL);
        return natural && Math.max(Math.abs(phi.lower()), Math.abs(phi.upper())) < HUGE_EFFECT
                ? Claim.of(Topic.DIMENSION, "models.step")
                        .about(Variables.pair(table))
                        .with("model", model.name())
                        .with("rows", Variables.name(table.rows()))
                        .with("columns", Variables.name(table.columns()))
                        .estimating(IntervalWords.oddsRatio(phi.exp(), level))
                        .with("free", offDiagonal(fit))
                : Claim.of(Topic.DIMENSION, "models.unit")
                        .about(Variables.pair(table))
                        .with("model", model.name())
                        .estimating(IntervalWords.estimate(Estimate.Measure.LOG_ODDS_RATIO, phi, level));
    }

    private Optional<Claim> leaning(ModelResult model, Estimated effects, Table table, int own) {
        Axis axis = table.variables().get(own);
        Axis other = table.variables().get(1 - own);
        List<Double> scores = Arrays.stream(
                        Scoring.of(table, Dimension.values()[1 - own]).scores())
                .boxed()
                .toList();
        return Optional.of(effects)
                .filter(set -> set.first(set.extreme(1)).value()
                                - set.first(set.extreme(-1)).value()
                        > NO_EFFECT * set.set().unit())
                .filter(this::extremesDiffer)
                .map(set -> Claim.of(Topic.DIMENSION, "models.leaning")
                        .about(Variables.pair(table))
                        .with("model", model.name())
                        .with("highest", Variables.level(table, axis, set.extreme(1)))
                        .with("top", other.levels().get(scores.indexOf(Collections.max(scores))))
                        .with("other", Variables.name(other))
                        .with("lowest", Variables.level(table, axis, set.extreme(-1)))
                        .with("bottom", other.levels().get(scores.indexOf(Collections.min(scores)))));
    }

    private static Optional<Claim> scores(ModelResult model, FittedModel fit, Estimated phi) {
        Table table = fit.table();
        if (phi.set().term().shape() instanceof Atom.Paired) {
            return Optional.empty();
        }
        return fit.find(Role.SCORE)
                .map(set -> Claim.of(Topic.DIMENSION, "models.scale")
                        .about(Variables.pair(table))
                        .with("model", model.name())
                        .with("negative", phi.first(0).value() < 0)
                        .with("several", set.set().columns().size() > 1)
                        .with("lowest", set.levels().get(set.extreme(-1)))
                        .with("highest", set.levels().get(set.extreme(1))))
                .or(() -> fit.find(Role.ROW_SCORE)
                        .flatMap(rows -> fit.find(Role.COLUMN_SCORE)
                                .map(columns -> Claim.of(Topic.DIMENSION, "models.contrast")
                                        .about(Variables.pair(table))
                                        .with("model", model.name())
                                        .with("first-row", Variables.row(table, rows.extreme(1)))
                                        .with("first-column", Variables.column(table, columns.extreme(1)))
                                        .with("second-row", Variables.row(table, rows.extreme(-1)))
                                        .with("second-column", Variables.column(table, columns.extreme(-1))))));
    }

    private static boolean offDiagonal(FittedModel fit) {
        return fit.piece().model().terms().stream()
                .anyMatch(term -> term.pairing(Atom.Square.DIAG).isPresent());
    }
}
