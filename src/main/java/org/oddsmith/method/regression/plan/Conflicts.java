package org.oddsmith.method.regression.plan;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.oddsmith.method.common.AnalysisRun;
import org.oddsmith.method.common.Option;
import org.oddsmith.method.common.Options;
import org.oddsmith.method.common.StudyKind;
import org.oddsmith.spec.problem.BadInput;
import org.oddsmith.spec.problem.Quotes;
import org.oddsmith.spec.yaml.Node;
import org.oddsmith.stats.cases.CaseSampling;
import org.oddsmith.stats.regression.Regressor;
import org.oddsmith.table.cases.Cases;

/** Refuses options that do not go together, or do not suit the outcome. */
final class Conflicts {
    private Conflicts() {}

    static void check(AnalysisRun analysis, Cases cases) {
        Options options = analysis.options();
        if (!options.isGiven(Keys.OUTCOME)) {
            throw analysis.refusal("The regression has no outcome.", "Name the variable to explain as 'outcome'.");
        }
        List<Node.Scalar> predictors = Keys.ofPredictors(options);
        if (predictors.isEmpty()) {
            throw analysis.refusal("The regression has no predictor.", "Give 'exposure', 'predictors' or both.");
        }
        Written.limit(
                predictors.stream().map(Node.Scalar::value).toList(),
                predictors.get(0).place());
        List<Option<?>> designs = List.of(Keys.TRIALS, Keys.TIME, Keys.MATCHED).stream()
                .filter(options::isGiven)
                .<Option<?>>map(option -> option)
                .toList();
        if (designs.size() > 1) {
            throw analysis.refusal(
                    designs.get(1),
                    "The keys '" + designs.get(0).name() + "' and '"
                            + designs.get(1).name() + "' ask for different models.",
                    "Keep one.");
        }
        for (Option<?> option : List.of(Keys.REFERENCE, Keys.SUBGROUPS)) {
            if (options.isGiven(option) && !options.isGiven(Keys.EXPOSURE)) {
                throw analysis.refusal(
                        option,
                        "The key '" + option.name() + "' is about the exposure, and none is named.",
                        "Name the predictor that the study is about as 'exposure'.");
            }
        }
        if (options.isGiven(Keys.MATCHED)
                && (analysis.get(Keys.ROBUST)
                        || new CaseSampling(cases).simply(() -> true).isEmpty())) {
            throw analysis.refusal(
                    Keys.MATCHED,
                    "The conditional likelihood takes neither a survey's weights nor robust errors.",
                    "Remove 'matched', or else 'weight', 'design' and 'robust'.");
        }
        oneRoleEach(options, predictors);
    }

    private static void oneRoleEach(Options options, List<Node.Scalar> predictors) {
        Set<String> taken = new HashSet<>();
        List<Node.Scalar> others = new ArrayList<>(predictors);
        others.addAll(options.find(Keys.SUBGROUPS).orElse(List.of()));
        Keys.ofOutcome(options).forEach(name -> refuseIf(!taken.add(name.value()), name));
        others.forEach(name -> refuseIf(taken.contains(name.value()), name));
        options.find(Keys.SUBGROUPS)
                .orElse(List.of())
                .forEach(name -> refuseIf(name.value().equals(predictors.get(0).value()), name));
    }

    private static void refuseIf(boolean twice, Node.Scalar name) {
        if (twice) {
            throw new BadInput(
                    name.place(),
                    Quotes.quote(name.value()) + " already has another part in this regression.",
                    "Take it out here.");
        }
    }

    static void check(AnalysisRun analysis, Outcome outcome, Scale scale) {
        Options options = analysis.options();
        if ((scale == Scale.RATE_RATIO) != (outcome.form() == Outcome.Form.RATE)) {
            throw analysis.refusal(
                    Keys.MEASURE,
                    "Rate ratios go with 'time', and no other measure does.",
                    scale == Scale.RATE_RATIO ? "Name the time at risk as 'time'." : "Remove 'measure'.");
        }
        if (outcome.hasLevels() && (scale.isOfRisks() || options.isGiven(Keys.MATCHED))) {
            throw analysis.refusal(
                    scale.isOfRisks() ? Keys.MEASURE : Keys.MATCHED,
                    "This needs one event, and " + Quotes.quote(outcome.label()) + " has "
                            + outcome.levels().size() + " levels.",
                    "Name one of them as 'event'.");
        }
        boolean chosen = options.isGiven(Keys.MATCHED)
                || !options.find(StudyKind.OPTION).map(StudyKind::hasShares).orElse(true);
        if (chosen && (scale.isOfRisks() || analysis.get(Keys.MARGINS))) {
            throw analysis.refusal(
                    scale.isOfRisks() ? Keys.MEASURE : Keys.MARGINS,
                    "Matched sets and case–control samples give no risks, since the design chose how many have the event.",
                    "Remove this key, and go by the odds ratios.");
        }
    }

    static void check(Plan plan) {
        AnalysisRun analysis = plan.analysis();
        boolean multinomial = plan.outcome().form() == Outcome.Form.MULTINOMIAL;
        if (plan.terms().isEmpty()) {
            throw analysis.refusal("The formula leaves no predictor.", "Name at least one.");
        }
        if (analysis.get(Keys.INTERVAL) == Keys.Limits.PROFILE
                && plan.regressor().errors() != Regressor.Errors.MODEL) {
            throw analysis.refusal(
                    Keys.INTERVAL,
                    "Profile limits need the cases' own likelihood, and these errors are robust or a survey's.",
                    "Remove 'interval'.");
        }
        if (multinomial && plan.terms().stream().anyMatch(Term::diagonal)) {
            throw analysis.refusal(
                    Keys.OUTCOME,
                    "The term dref needs an outcome with one event or with ordered levels.",
                    "Name an 'event', or give the outcome 'ordered: true' under the cases' 'variables'.");
        }
        if (analysis.options().isGiven(Keys.SUBGROUPS)
                && (multinomial || !plan.around(plan.terms().get(0)).isEmpty())) {
            throw analysis.refusal(
                    Keys.SUBGROUPS,
                    "Subgroups need one effect of the exposure to divide, and this model has several.",
                    multinomial
                            ? "Name one level of the outcome as 'event'."
                            : "Take its interactions out of the formula.");
        }
        plan.exposure().map(Term::first).ifPresent(exposure -> check(analysis, exposure));
    }

    private static void check(AnalysisRun analysis, Variable exposure) {
        String name = Quotes.quote(exposure.name());
        if (exposure.isFactor() && exposure.present().size() < 2) {
            throw analysis.refusal(
                    Keys.EXPOSURE,
                    "All complete cases have the same level of " + name + ", so there is nothing to compare.",
                    "Check what 'where' and 'missing' leave of it.");
        }
        analysis.options().find(Keys.REFERENCE).ifPresent(typed -> {
            if (!exposure.isFactor()) {
                throw analysis.refusal(
                        Keys.REFERENCE,
                        name + " enters as a number, which has no reference level.",
                        "Remove 'reference', or give it 'bands' under the cases' 'variables'.");
            }
        });
    }
}
