package org.oddsmith.method.regression.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.oddsmith.method.common.AnalysisRun;
import org.oddsmith.method.common.Option;
import org.oddsmith.method.common.Options;
import org.oddsmith.method.common.StudyKind;
import org.oddsmith.method.common.intervals.Intervals;
import org.oddsmith.method.common.words.Phrases;
import org.oddsmith.result.Numbers;
import org.oddsmith.result.Wording;
import org.oddsmith.spec.problem.Quotes;
import org.oddsmith.spec.yaml.Node;
import org.oddsmith.stats.regression.CaseFit;
import org.oddsmith.stats.regression.CaseModel;
import org.oddsmith.stats.regression.MatchedSets;
import org.oddsmith.stats.regression.Regressor;
import org.oddsmith.stats.regression.Responses;
import org.oddsmith.stats.regression.Tally;
import org.oddsmith.stats.resample.Interval;
import org.oddsmith.table.cases.Cases;
import org.oddsmith.table.cases.Column;

/**
 * The regression that an analysis asks for, checked against its cases.
 *
 * @param incomplete how many cases lack a value of some variable
 * @param sets how many matched sets have both a case and a control; 0 without matching
 */
public record Plan(
        AnalysisRun analysis,
        Outcome outcome,
        Scale scale,
        Regressor regressor,
        List<Term> terms,
        List<List<Term>> steps,
        Tally whole,
        double incomplete,
        int sets) {
    public static final int MOST_COEFFICIENTS = 500;

    /** The work of one pass over matched sets: members, times the cases to choose, times the coefficients squared. */
    private static final double MOST_MATCHING = 2e9;

    private static final double MOST_MEMBERS = 5e6;

    public static Plan of(AnalysisRun analysis, Cases cases) {
        Conflicts.check(analysis, cases);
        Options options = analysis.options();
        BitSet complete = new BitSet();
        complete.set(0, cases.rows());
        for (int row = 0; row < cases.rows(); row++) {
            if (!(cases.weight(row) > 0)) {
                complete.clear(row);
            }
        }
        columns(options, cases).forEach(column -> clearMissing(complete, column, cases.rows()));
        if (complete.isEmpty()) {
            throw analysis.refusal(
                    "No case has a value of every variable of the regression.",
                    "Leave out the variables that few cases have.");
        }
        double incomplete = IntStream.iterate(
                        complete.nextClearBit(0), row -> row < cases.rows(), row -> complete.nextClearBit(row + 1))
                .mapToDouble(cases::count)
                .sum();
        Outcome outcome = Outcome.of(analysis, cases, complete);
        Scale scale =
                options.find(Keys.MEASURE).orElse(options.isGiven(Keys.TIME) ? Scale.RATE_RATIO : Scale.ODDS_RATIO);
        options.settle(Keys.MEASURE, Option.word(scale));
        Conflicts.check(analysis, outcome, scale);
        int[] sets = options.find(Keys.MATCHED)
                .map(name -> cases.column(name.value()).groups())
                .orElse(null);
        MatchedSets matched = sets == null ? null : matched(analysis, outcome.responses(), sets);
        if (matched != null) {
            BitSet telling = new BitSet();
            Arrays.stream(matched.members()).forEach(telling::set);
            outcome = outcome.on(outcome.responses().where(telling::get));
        }
        Regressor.Errors errors = analysis.get(Keys.ROBUST)
                ? Regressor.Errors.RECORDS
                : scale.isOfRisks() ? Regressor.Errors.TRIALS : Regressor.Errors.MODEL;
        Tally whole = outcome.whole();
        needBothOutcomes(analysis, outcome, whole);
        TermList terms = new TermList(analysis, outcome);
        Plan plan = new Plan(
                analysis,
                outcome,
                scale,
                new Regressor(outcome.responses(), outcome.family(scale), sets, errors),
                terms.all(),
                terms.steps(),
                whole,
                incomplete,
                matched == null ? 0 : matched.count());
        Conflicts.check(plan);
        double size = plan.limit(plan.terms);
        if (matched != null && (double) matched.members().length * matched.mostChosen() * size * size > MOST_MATCHING) {
            throw analysis.refusal(
                    Keys.MATCHED,
                    "The matched sets are too large for the conditional likelihood of "
                            + Phrases.count(size, "coefficient") + ".",
                    "Sets with many cases and controls each can be a predictor instead. Otherwise use fewer predictors.");
        }
        return plan;
    }

    /** Returns the variables that a case must have. Those of subgroups are not among them. */
    public static List<Column> columns(Options options, Cases cases) {
        return Stream.concat(Keys.ofOutcome(options).stream(), Keys.ofPredictors(options).stream())
                .map(Node.Scalar::value)
                .distinct()
                .map(cases::column)
                .toList();
    }

    private static MatchedSets matched(AnalysisRun analysis, Responses responses, int[] sets) {
        Cases cases = responses.cases();
        if (cases.total() > MOST_MEMBERS
                || responses.used().stream().anyMatch(row -> cases.count(row) != Math.rint(cases.count(row)))) {
            throw analysis.refusal(
                    Keys.MATCHED,
                    "Matched sets need whole counts, of at most " + Phrases.count(MOST_MEMBERS) + " cases in all.",
                    "Give one record for each case.");
        }
        MatchedSets matched = MatchedSets.of(responses, sets);
        if (matched.count() == 0) {
            throw analysis.refusal(
                    Keys.MATCHED,
                    "No matched set has both a case with the event and one without it.",
                    "Name the field that a case shares with its controls.");
        }
        return matched;
    }

    private static void needBothOutcomes(AnalysisRun analysis, Outcome outcome, Tally whole) {
        double events = whole.events()[0][0];
        if (events == 0 || (events >= whole.sizes()[0] && outcome.form() != Outcome.Form.RATE)) {
            throw analysis.refusal(
                    Keys.OUTCOME,
                    (events == 0 ? "None of the complete cases has" : "Every complete case has") + " the event ("
                            + Wording.of(outcome.event(0)) + "), so there is nothing to explain.",
                    "Check the 'event', and what 'where' and 'missing' leave of " + Quotes.quote(outcome.label())
                            + ".");
        }
    }

    /** Returns how many coefficients some terms need. */
    public double size(List<Term> some) {
        return regressor.family().equations()
                + outcome.sides()
                        * some.stream()
                                .mapToDouble(term -> term.effect().width())
                                .sum();
    }

    public double limit(List<Term> some) {
        double size = size(some);
        if (size > MOST_COEFFICIENTS) {
            throw analysis.refusal(
                    "The model has " + Phrases.count(size, "coefficient") + ", and a regression takes "
                            + MOST_COEFFICIENTS + ".",
                    "Use fewer interactions, or join levels with 'merge' under the cases' 'variables'.");
        }
        return size;
    }

    /** Returns the plan without some terms, in the steps too. */
    public Plan without(List<Term> gone) {
        List<List<Term>> shorter = new ArrayList<>();
        steps.forEach(step ->
                shorter.add(step.stream().filter(term -> !gone.contains(term)).toList()));
        return new Plan(
                analysis,
                outcome,
                scale,
                regressor,
                terms.stream().filter(term -> !gone.contains(term)).toList(),
                shorter,
                whole,
                incomplete,
                sets);
    }

    private static void clearMissing(BitSet complete, Column column, int rows) {
        for (int row = 0; row < rows; row++) {
            if (column.isMissing(row)) {
                complete.clear(row);
            }
        }
    }

    public CaseModel model(List<Term> some) {
        return regressor.model(Term.effects(some));
    }

    public Interval interval(CaseFit fit, double[] weights) {
        return fit.interval(weights, level(), analysis.get(Keys.INTERVAL) == Keys.Limits.PROFILE);
    }

    public Optional<Term> exposure() {
        return analysis.options().isGiven(Keys.EXPOSURE) ? Optional.of(terms.get(0)) : Optional.empty();
    }

    /** Returns the interactions that a term is part of. */
    public List<Term> around(Term term) {
        return terms.stream()
                .filter(other -> term.effect().isWithin(other.effect()))
                .toList();
    }

    public double level() {
        return analysis.get(Intervals.LEVEL);
    }

    public String levelText() {
        return Numbers.level(level());
    }

    /** Returns how many cases are used. With trials or time those are records. */
    public double cases() {
        return outcome.responses().count();
    }

    /** Returns how many complete cases tell nothing: they have no trials or time, or their matched set has one outcome. */
    public double unused() {
        double all = outcome.responses().cases().total();
        double unused = all - incomplete - cases();
        return unused > 1e-9 * all ? unused : 0;
    }

    public Optional<StudyKind> kind() {
        return analysis.options().find(StudyKind.OPTION);
    }

    public boolean isMatched() {
        return sets > 0;
    }

    public boolean isSurvey() {
        return regressor.errors() == Regressor.Errors.DESIGN;
    }

    /** A design may have clusters and no weights, or equal ones. */
    public boolean isWeighted() {
        Cases cases = outcome.responses().cases();
        return isSurvey()
                && IntStream.range(0, cases.rows())
                        .anyMatch(row -> Math.abs(cases.weight(row) - cases.count(row)) > 1e-9);
    }

    /** Returns whether the share with the event means anything. It does not where the design chose it. */
    public boolean hasShares() {
        return !isMatched() && kind().map(StudyKind::hasShares).orElse(true);
    }

    public boolean hasRisks() {
        return hasShares() && kind().filter(StudyKind::hasRisks).isPresent();
    }
}
