package org.oddsmith.method.regression.plan;

import java.util.ArrayList;
import java.util.List;
import org.oddsmith.method.common.Option;
import org.oddsmith.method.common.Options;
import org.oddsmith.method.common.StudyKind;
import org.oddsmith.method.common.intervals.Intervals;
import org.oddsmith.spec.yaml.Node;
import org.oddsmith.spec.yaml.Shape;

/** The options of {@code regression}. */
public final class Keys {
    public enum Limits {
        WALD,
        PROFILE
    }

    private static final Shape TERMS = new Shape.ListOf(new Shape.Label());

    public static final Option<Node.Scalar> OUTCOME = Option.variable(
            "outcome",
            "The variable to explain. Two levels give logistic regression, more that are `ordered` give proportional"
                    + " odds, and others the multinomial model.");
    static final Option<Node> EVENT = Option.label(
            "event", "The level of the outcome that counts as the event. All other levels are then taken together.");
    static final Option<Node.Scalar> EXPOSURE =
            Option.variable("exposure", "The predictor that the study is about. The findings speak of it alone.");
    static final Option<Node> REFERENCE =
            Option.label("reference", "The level of the exposure that the others are compared with.");
    static final Option<Written> PREDICTORS = new Option<>(
            "predictors",
            null,
            TERMS,
            "A list of variables, or a formula with `+`, `*`, `:`, `^`, `score(a)` and `dref(origin, destination)`.",
            Written::of);
    static final Option<Written> ADJUST =
            new Option<>("adjust", null, TERMS, "Another name for `predictors`.", Written::of);
    static final Option<List<Written>> STEPS = new Option<>(
            "steps",
            null,
            new Shape.ListOf(TERMS),
            "Nested models to set side by side. Each item is a list or a formula, and adds to those before it.",
            Written::steps);
    static final Option<Scale> MEASURE = Option.choice(
                    "measure",
                    "What is compared. Risk ratios are from Poisson regression and risk differences from least squares,"
                            + " both with robust errors. The default is the odds ratio, or with `time` the rate ratio.",
                    Scale.values())
            .orElse(null);
    static final Option<Node.Scalar> TRIALS =
            Option.variable("trials", "The total out of which the outcome counts events.");
    static final Option<Node.Scalar> TIME =
            Option.variable("time", "The time at risk in which the outcome counts events.");
    static final Option<Node.Scalar> MATCHED =
            Option.variable("matched", "The matched set of each case, for the conditional likelihood.");
    public static final Option<Limits> INTERVAL = Option.choice(
            "interval",
            "Wald's limits, or those of the profile likelihood, which suit few events better.",
            Limits.values());
    static final Option<Boolean> ROBUST = Option.flag(
            "robust",
            "Takes the errors from how the records vary, as for counts that vary more than the model allows.");
    public static final Option<Boolean> MARGINS =
            Option.flag("margins", "Gives average predicted risks for every predictor, and not only for the exposure.");
    public static final Option<List<Node.Scalar>> SUBGROUPS = Option.variable(
                    "subgroups", "Variables in each of whose levels the exposure's effect is wanted.")
            .list(null);

    public static final List<Option<?>> ALL = List.of(
            OUTCOME,
            EVENT,
            EXPOSURE,
            REFERENCE,
            PREDICTORS,
            ADJUST,
            STEPS,
            StudyKind.OPTION,
            MEASURE,
            TRIALS,
            TIME,
            MATCHED,
            INTERVAL,
            ROBUST,
            MARGINS,
            SUBGROUPS,
            Intervals.LEVEL);

    private Keys() {}

    /** Returns all that names predictors, but the exposure. */
    static List<Written> written(Options options) {
        List<Written> all = new ArrayList<>(options.find(STEPS).orElse(List.of()));
        options.find(PREDICTORS).ifPresent(all::add);
        options.find(ADJUST).ifPresent(all::add);
        return all;
    }

    /** Returns the variables that say what the outcome is. */
    public static List<Node.Scalar> ofOutcome(Options options) {
        return List.of(OUTCOME, TRIALS, TIME, MATCHED).stream()
                .flatMap(option -> options.find(option).stream())
                .toList();
    }

    public static List<Node.Scalar> ofPredictors(Options options) {
        List<Node.Scalar> names =
                new ArrayList<>(options.find(EXPOSURE).stream().toList());
        written(options).forEach(each -> names.addAll(each.names()));
        return names;
    }
}
