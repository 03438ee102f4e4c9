package org.oddsmith.method.regression.plan;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.oddsmith.method.common.CaseVariables;
import org.oddsmith.result.Numbers;
import org.oddsmith.result.claim.Name;
import org.oddsmith.result.claim.Phrase;
import org.oddsmith.spec.problem.BadInput;
import org.oddsmith.spec.problem.Quotes;
import org.oddsmith.spec.problem.Suggestions;
import org.oddsmith.spec.yaml.LabelText;
import org.oddsmith.spec.yaml.Node;
import org.oddsmith.stats.regression.Predictor;
import org.oddsmith.stats.regression.Responses;
import org.oddsmith.stats.regression.Tally;
import org.oddsmith.table.Scores;
import org.oddsmith.table.cases.Cases;
import org.oddsmith.table.cases.Categories;
import org.oddsmith.table.cases.Column;
import org.oddsmith.table.cases.Measurement;

/**
 * A predictor with its names, and what was seen at each of its levels.
 *
 * @param levels empty for a number, whose tally has one group
 * @param wanted the level that the study names as the reference, or −1
 */
public record Variable(Column column, Predictor predictor, List<String> levels, Tally tally, int wanted) {
    public static final int MOST_LEVELS = 200;

    static Variable of(Outcome outcome, Node.Scalar name, boolean scored, Optional<Node> reference) {
        Cases cases = outcome.responses().cases();
        if (cases.column(name.value()) instanceof Measurement number) {
            return new Variable(
                    number,
                    Predictor.number(number.values(), number.per(), outcome.responses()),
                    List.of(),
                    outcome.whole(),
                    -1);
        }
        Categories column = CaseVariables.categories(cases, name, MOST_LEVELS);
        if (column.axis().size() > Column.MOST_LEVELS_UNASKED || !hasGroupedLines(outcome)) {
            refuseNames(column, cases, name);
        }
        if (scored
                && !column.axis().ordered()
                && column.axis().size() > 2
                && column.numbers().isEmpty()) {
            throw new BadInput(
                    name.place(),
                    "The levels of " + Quotes.quote(name.value()) + " have no order for score(…) to follow.",
                    "Under the cases' 'variables', list its 'levels' in order, with 'ordered: true'.");
        }
        Variable factor = factor(
                outcome, column, reference.map(typed -> position(column, typed)).orElse(column.reference()));
        return scored ? factor.scored(outcome) : factor;
    }

    public static Categories categories(Cases cases, Node.Scalar name) {
        Categories column = CaseVariables.categories(cases, name, MOST_LEVELS);
        refuseNames(column, cases, name);
        return column;
    }

    /** A line with several events or trials is a group, which may well have a level to itself. */
    private static boolean hasGroupedLines(Outcome outcome) {
        Responses lines = outcome.responses();
        IntToDoubleFunction counted = outcome.form() == Outcome.Form.TRIALS
                ? lines.size()
                : row -> lines.outcome().applyAsDouble(row) * lines.size().applyAsDouble(row);
        return outcome.isCount() && lines.used().stream().mapToDouble(counted).anyMatch(count -> Math.round(count) > 1);
    }

    private static void refuseNames(Categories column, Cases cases, Node.Scalar name) {
        if (column.namesCases(cases)) {
            throw new BadInput(
                    name.place(),
                    "Most cases have a level of " + Quotes.quote(name.value()) + " to themselves, as with names.",
                    "Leave it out. If it is a measurement, give it 'numeric: true' under the cases' 'variables'.");
        }
    }

    /** Takes the first level that has cases for the reference, where the one wanted has none. */
    public static Variable factor(Outcome outcome, Categories column, int wanted) {
        short[] codes = column.codes();
        Tally tally = outcome.tally(column.axis().size(), codes);
        int reference = wanted >= 0 && tally.sizes()[wanted] > 0 ? wanted : 0;
        while (reference < tally.sizes().length - 1 && tally.sizes()[reference] == 0) {
            reference++;
        }
        return new Variable(
                column,
                Predictor.factor(codes, column.axis().size(), reference),
                column.axis().levels(),
                tally,
                wanted);
    }

    static int position(Categories column, Node typed) {
        String level = LabelText.tidy(typed.text());
        List<String> levels = column.axis().levels();
        if (!levels.contains(level)) {
            throw new BadInput(
                    typed.place(),
                    Quotes.quote(level) + " is not a level of " + Quotes.quote(column.name()) + ".",
                    Suggestions.mend(level, levels));
        }
        return levels.indexOf(level);
    }

    public static List<Integer> seen(Categories column, BitSet rows) {
        BitSet seen = new BitSet();
        int found = 0;
        for (int row = rows.nextSetBit(0); row >= 0 && found < column.axis().size(); row = rows.nextSetBit(row + 1)) {
            found += seen.get(column.codes()[row]) ? 0 : 1;
            seen.set(column.codes()[row]);
        }
        return seen.stream().boxed().toList();
    }

    /** Returns this factor as a number: the scores that its levels were given, or else 1, 2, 3 and so on. */
    public Variable scored(Outcome outcome) {
        double[] scores = new double[outcome.responses().cases().rows()];
        outcome.responses().used().stream().forEach(row -> scores[row] = score(predictor.level(row)));
        return new Variable(column, Predictor.number(scores, 1, outcome.responses()), List.of(), outcome.whole(), -1);
    }

    Variable withReference(int level) {
        return new Variable(
                column, Predictor.factor(((Categories) column).codes(), levels.size(), level), levels, tally, level);
    }

    public double score(int level) {
        return hasGivenScores() ? ((Categories) column).axis().scores().given().get(level) : level + 1;
    }

    private boolean hasGivenScores() {
        return column instanceof Categories categories
                && categories.axis().scores().kind() == Scores.Kind.GIVEN;
    }

    public String name() {
        return column.name();
    }

    public String label() {
        return column.label();
    }

    public boolean isFactor() {
        return predictor.isFactor();
    }

    public boolean isOrdered() {
        return isFactor() && ((Categories) column).axis().ordered();
    }

    public int reference() {
        return predictor.reference();
    }

    /** Returns the levels that have cases. */
    public List<Integer> present() {
        return IntStream.range(0, levels.size())
                .filter(level -> tally.sizes()[level] > 0)
                .boxed()
                .toList();
    }

    /** Returns the difference that the effect of a number is for: "10", or "level" where its levels are numbered. */
    public String step() {
        return column instanceof Measurement number
                ? Numbers.typeset(Numbers.stored(number.per()))
                : hasGivenScores() ? "point of its score" : "level";
    }

    /** Returns "per 10", or "per unit" where the step is 1. */
    public String per() {
        return "per " + (column instanceof Measurement number && number.per() == 1 ? "unit" : step());
    }

    /** Returns "for each 10 more of age". */
    public Phrase perStep() {
        return Phrase.of("regression.per")
                .with("measured", column instanceof Measurement)
                .with("given", hasGivenScores())
                .with("step", step())
                .with("variable", words());
    }

    public Name words() {
        return new Name(label(), List.of(), Phrase.verbatim(label()));
    }

    /** Returns "smoke is yes". */
    public Name is(int level) {
        return new Name(
                label(),
                List.of(levels.get(level)),
                Phrase.of("names.is").with("label", label()).with("level", levels.get(level)));
    }
}
