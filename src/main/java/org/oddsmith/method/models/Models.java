package org.oddsmith.method.models;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.oddsmith.method.common.AnalysisRun;
import org.oddsmith.method.common.Declaration;
import org.oddsmith.method.common.Definition;
import org.oddsmith.method.common.Method;
import org.oddsmith.method.common.biplot.Plane;
import org.oddsmith.method.common.evidence.Judgement;
import org.oddsmith.method.common.intervals.Intervals;
import org.oddsmith.method.common.intervals.UsedIntervals;
import org.oddsmith.method.common.words.Citations;
import org.oddsmith.method.models.plan.Job;
import org.oddsmith.method.models.plan.ModelOptions;
import org.oddsmith.method.models.plan.ModelPlan;
import org.oddsmith.method.models.plan.ModelSpec;
import org.oddsmith.method.models.plan.NamedModels;
import org.oddsmith.result.Citation;
import org.oddsmith.result.Explanation;
import org.oddsmith.result.Explanation.Formula;
import org.oddsmith.result.Text;
import org.oddsmith.result.Wording;
import org.oddsmith.result.claim.Phrase;
import org.oddsmith.result.claim.Topic;
import org.oddsmith.stats.resample.Scheme;

/** {@code models}: log-linear and log-multiplicative models of association, by maximum likelihood. */
public final class Models implements Method {
    /** Cells, summed over the models, whose fitted values are listed. */
    private static final int MOST_LISTED_CELLS = 100_000;

    private static final int MOST_TOLD_TESTS = 3;

    private static final Citation FIRTH_DE_MENEZES_2004 = Citation.of(
            "Firth and de Menezes (2004)",
            "Firth, D. and de Menezes, R. X. (2004). Quasi-variances. *Biometrika*, 91, 65–80.");

    private static final Declaration DECLARATION = Declaration.of(
                    new Explanation(
                            "models",
                            "Association models",
                            Text.of("Each model is a simple account of the odds ratios. *G*^{2} measures what it leaves"
                                    + " unexplained, and a small *p* rejects it; with many cases, nearly every model is"
                                    + " rejected. BIC weighs fit against simplicity, and the lowest is preferred; AIC is"
                                    + " kinder to large models. The"
                                    + " dissimilarity is the share of cases that the model puts in the wrong cell. Levels with"
                                    + " similar scores or effects have similar distributions over the other variable."),
                            List.of(
                                    Formula.of(
                                            "A model of rows and columns",
                                            "\\log m_{ij} = \\alpha_i + \\beta_j + \\psi_{ij}"),
                                    Formula.of(
                                            "Uniform association, row effects and column effects, with scores *x* and *y*",
                                            "\\psi_{ij} = \\phi \\, x_i y_j, \\quad \\psi_{ij} = \\tau_i \\, y_j, \\quad \\psi_{ij} = x_i \\, \\tau_j"),
                                    Formula.of(
                                            "RC(*M*)",
                                            "\\psi_{ij} = \\sum_{m=1}^{M} \\phi_m \\, \\mu_{im} \\, \\nu_{jm}"),
                                    Formula.of("Quasi-symmetry", "\\psi_{ij} = \\psi_{ji}"),
                                    Formula.of(
                                            "Unidiff, for layers *k*; common association has equal strengths",
                                            "\\log m_{ijk} = \\alpha_{ik} + \\beta_{jk} + \\phi_k \\, \\psi_{ij}"),
                                    Formula.of(
                                            "The information criteria",
                                            "\\mathrm{BIC} = G^2 - \\mathrm{df} \\, \\log n, \\quad \\mathrm{AIC} = G^2 - 2 \\, \\mathrm{df}")),
                            List.of(
                                    Citations.GOODMAN_1979,
                                    Citations.GOODMAN_1985,
                                    Citations.XIE_1992,
                                    Citations.RAFTERY_1986,
                                    FIRTH_DE_MENEZES_2004)),
                    "Association models by maximum likelihood, named or written as formulas: a comparison of their fit, and each"
                            + " one's parameters, figures and fitted odds ratios. The default `delta` uses the information matrix; the"
                            + " jackknife and the bootstrap refit the model.",
                    ModelOptions.ALL,
                    Plane.OPTIONS,
                    Intervals.options(Scheme.Kind.DELTA))
            .reporting(
                    List.of(
                            Definition.of(
                                    "df p",
                                    "The degrees of freedom and p-value of a model's G², or of the difference between two models"),
                            Definition.of(
                                    "f f-df denominator-df", "Under a survey's design, the *F* that `p` comes from"),
                            Definition.of(
                                    "bic aic",
                                    "Two criteria that weigh fit against parameters. Lower is better, and the saturated model has 0"),
                            Definition.of(
                                    "dissimilarity", "The percentage of cases that the model puts in the wrong cell"),
                            Definition.of("parameters", "How many parameters the data determine"),
                            Definition.of(
                                    "starts starts-at-best",
                                    "How many starts were tried, and how many reached the best fit"),
                            Definition.of("*-fitted *-odds-ratio", "A model's counts, and its local odds ratios"),
                            Definition.of(
                                    "*-robust-lower *-robust-upper",
                                    "Sandwich limits of a parameter, given where its model is rejected"),
                            Definition.of("*-phi", "The strength of the association between two sets of scores"),
                            Definition.of("*-row-score *-column-score *-score", "A level's estimated score"),
                            Definition.of("*-effect", "A level's slope on the other variable's scores"),
                            Definition.of(
                                    "*-interaction *-coefficient",
                                    "A term's parameter for a cell: summing to zero, or measured from the first levels"),
                            Definition.of(
                                    "*-diagonal *-same",
                                    "The log of how many times fuller a diagonal cell is than the other terms make it"),
                            Definition.of(
                                    "*-crossing *-level *-slope",
                                    "What a barrier, a level of a matrix, or one unit of its values adds to the log of a count"),
                            Definition.of("*-shift", "A category's part in the asymmetry of a square table"),
                            Definition.of(
                                    "*-strength *-ratio *-log-ratio",
                                    "How strong a pattern is in one level, that over its strength in the first level, and the log of that"),
                            Definition.of(
                                    "*-quasi-se", "An error of the log ratio that serves to compare any two levels"),
                            Definition.of("*-trend", "The change of the ratio for one unit of the scores"),
                            Definition.of(
                                    "*-log-odds-ratio *-cut",
                                    "A cumulative model's log odds ratio, and its logit at a cut")),
                    Definition.FIT);

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public void run(AnalysisRun analysis) {
        ModelPlan plan = new ModelPlan(analysis);
        Judgement judgement = Judgement.of(analysis);
        Optional<AssociationSearch> search = search(analysis, plan, judgement);
        List<Job> jobs = plan.jobs();
        Scheme scheme = Intervals.choose(
                analysis,
                plan.groups(),
                0,
                jobs.stream().mapToDouble(Job::refitWork).sum());
        ScoreView view = ScoreView.of(analysis, jobs.stream().map(Job::model).toList());
        ModelComparison comparison = new ModelComparison(jobs.stream()
                .map(job -> ModelResult.of(analysis, job, scheme, view))
                .toList());
        List<ModelTest> tests = analysis.options().find(ModelOptions.COMPARE).orElse(List.of()).stream()
                .map(pair -> ModelTest.of(
                        comparison.find(pair.first().text()).orElseThrow(),
                        comparison.find(pair.second().text()).orElseThrow(),
                        view))
                .toList();

        Calibration calibration = new Calibration(scheme, judgement);
        Optional<AssociationClaims> associations = search.map(found -> new AssociationClaims(analysis, found));

        associations.ifPresent(AssociationClaims::addFindings);
        ModelFindings findings = new ModelFindings(comparison, tests, judgement, view);
        analysis.claim(findings.headline(
                associations.isPresent() || findings.isPoor() ? Topic.TECHNICAL : Topic.MODEL,
                plan.base().isPresent()));
        new Meanings(analysis, comparison, calibration).add();
        tests.stream().limit(MOST_TOLD_TESTS).forEach(test -> analysis.claim(test.claim()));
        findings.explained().ifPresent(analysis::claim);

        analysis.used(Phrase.of("used.models")
                .with("sampling", scheme.basis())
                .with("several", comparison.all().size() > 1));
        UsedIntervals.ofFit(analysis, scheme);
        comparison.addTables(analysis, plan);
        ModelTest.addTable(analysis, tests);
        associations.ifPresent(AssociationClaims::addTable);
        addParameters(analysis, comparison, calibration, view, plan.isGiven());
    }

    private static Optional<AssociationSearch> search(AnalysisRun analysis, ModelPlan plan, Judgement judgement) {
        if (!plan.isOpenEnded()) {
            return Optional.empty();
        }
        Optional<AssociationSearch> search =
                AssociationSearch.of(plan.jobs().get(0).pieces().get(0).setting(), judgement.anyClear());
        if (search.isEmpty()) {
            analysis.note(
                    Text.of(
                            "The table is too large to test each association. Merge levels, or `collapse` it over some variables."));
        }
        search.filter(found -> found.word().equals("selected"))
                .ifPresent(found -> plan.add(new ModelSpec(
                        found.word(), found.word(), ModelSpec.Kind.HIERARCHICAL, NamedModels.source(found.formula()))));
        return search;
    }

    /** Shows the preferred model and the best one with a biplot or strengths, and folds the others away. */
    private static void addParameters(
            AnalysisRun analysis, ModelComparison comparison, Calibration calibration, ScoreView view, boolean named) {
        ModelResult preferred = comparison.preferred();
        Set<String> shown = Stream.concat(Stream.of(preferred), comparison.illustrated().stream())
                .map(ModelResult::word)
                .collect(Collectors.toSet());
        List<Phrase> troubles = new ArrayList<>();
        Consumer<Phrase> note = warning -> analysis.note(Wording.sentence(warning));
        List<String> troubled = new ArrayList<>();
        ModelTables tables = new ModelTables(analysis, calibration);
        ModelFigures figures = new ModelFigures(analysis, calibration, view);
        for (ModelResult model : comparison.all().stream()
                .sorted(Comparator.comparing(each -> !shown.contains(each.word())))
                .toList()) {
            boolean prominent = shown.contains(model.word());
            // Trouble in a model that was neither asked for nor shown does not belong among the findings.
            Consumer<Phrase> warn = named || prominent ? troubles::add : note;
            int before = troubles.size();
            model.fits().forEach(fit -> fit.warnings().forEach(warn));
            if (troubles.size() > before) {
                troubled.add(model.name());
            }
            List<Family> families = Family.of(model);
            figures.add(model, families, prominent);
            tables.addParameters(model, families, prominent);
        }
        if (troubles.size() > 1) {
            troubles.forEach(note);
            analysis.caution(Phrase.of("models.untrusted").with("models", String.join(", ", troubled)));
        } else {
            troubles.forEach(analysis::caution);
        }
        if (comparison.all().stream().mapToLong(model -> model.total().cells()).sum() <= MOST_LISTED_CELLS) {
            tables.addFitted(comparison.all().stream()
                    .sorted(Comparator.comparing(each -> !each.word().equals(preferred.word())))
                    .toList());
        } else {
            analysis.note(Text.of(
                    "The models have more than {} cells in all, so fitted counts and odds ratios are not listed.",
                    MOST_LISTED_CELLS));
        }
    }
}
