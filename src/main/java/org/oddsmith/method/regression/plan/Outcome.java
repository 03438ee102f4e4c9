package org.oddsmith.method.regression.plan;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.oddsmith.method.common.AnalysisRun;
import org.oddsmith.method.common.CaseVariables;
import org.oddsmith.method.common.Options;
import org.oddsmith.method.common.words.Outcomes;
import org.oddsmith.result.Numbers;
import org.oddsmith.result.claim.Name;
import org.oddsmith.result.claim.Phrase;
import org.oddsmith.spec.problem.BadInput;
import org.oddsmith.spec.problem.Quotes;
import org.oddsmith.spec.yaml.Node;
import org.oddsmith.stats.regression.Responses;
import org.oddsmith.stats.regression.Tally;
import org.oddsmith.stats.regression.family.BaselineLogits;
import org.oddsmith.stats.regression.family.CumulativeLogits;
import org.oddsmith.stats.regression.family.Family;
import org.oddsmith.table.Axis;
import org.oddsmith.table.cases.Cases;
import org.oddsmith.table.cases.Categories;
import org.oddsmith.table.cases.Column;

/**
 * What a regression explains.
 *
 * @param levels the event alone; or all levels that occur, in the model's order; or none where the outcome is a count
 * @param unit the name of the trials or of the time, or empty
 */
public record Outcome(Form form, String label, List<String> levels, String unit, Responses responses) {
    public static final int MOST_LEVELS = 20;

    /** Rates are given for so many units of time. */
    public static final double PER = 1000;

    public enum Form {
        BINARY,
        TRIALS,
        RATE,
        ORDINAL,
        MULTINOMIAL
    }

    /** Reads it for the complete rows, less any that have no trials or no time. */
    static Outcome of(AnalysisRun analysis, Cases cases, BitSet complete) {
        Options options = analysis.options();
        Node.Scalar name = options.find(Keys.OUTCOME).orElseThrow();
        Optional<Node.Scalar> whole = options.find(Keys.TRIALS).or(() -> options.find(Keys.TIME));
        if (whole.isEmpty()) {
            if (!(cases.column(name.value()) instanceof Categories)
                    && cases.column(name.value()).numbers().isPresent()) {
                throw new BadInput(
                        name.place(),
                        Quotes.quote(name.value()) + " is a measurement, and an outcome is a category or a count.",
                        "If it counts events, give 'trials' or 'time'. Otherwise give it 'bands' under the cases'"
                                + " 'variables'.");
            }
            return ofCategories(analysis, cases, name, complete);
        }
        boolean timed = options.isGiven(Keys.TIME);
        Column column = cases.column(name.value());
        double[] sizes = amounts(cases, whole.get(), complete);
        Optional<Outcome> happened =
                timed && (options.isGiven(Keys.EVENT) || column.numbers().isEmpty())
                        ? Optional.of(ofCategories(analysis, cases, name, complete))
                        : Optional.empty();
        if (happened.isPresent() ? happened.get().form != Form.BINARY : options.isGiven(Keys.EVENT)) {
            throw timed
                    ? analysis.refusal(
                            Keys.OUTCOME,
                            "A rate is of one event, and this outcome has several levels.",
                            "Name one as 'event'.")
                    : analysis.refusal(
                            Keys.EVENT,
                            "With 'trials' the outcome is a count, which has no levels.",
                            "Remove 'event'.");
        }
        double[] counts = happened.isPresent() ? new double[0] : amounts(cases, name, complete);
        IntToDoubleFunction events =
                happened.isPresent() ? happened.get().responses.outcome() : row -> counts[row];
        complete.stream()
                .filter(row -> timed ? sizes[row] == 0 && events.applyAsDouble(row) > 0 : counts[row] > sizes[row])
                .findFirst()
                .ifPresent(row -> {
                    throw new BadInput(
                            whole.get().place(),
                            "A record has " + Numbers.stored(events.applyAsDouble(row)) + " of "
                                    + Quotes.quote(name.value())
                                    + ", but only " + Numbers.stored(sizes[row]) + " of "
                                    + Quotes.quote(whole.get().value()) + ".",
                            timed
                                    ? "Correct its time, or leave it out with 'where'."
                                    : "The trials must count all cases, with the event and without it.");
                });
        return new Outcome(
                timed ? Form.RATE : Form.TRIALS,
                column.label(),
                happened.map(Outcome::levels).orElse(List.of()),
                cases.column(whole.get().value()).label(),
                new Responses(cases, complete, row -> events.applyAsDouble(row) / sizes[row], row -> sizes[row])
                        .where(row -> sizes[row] > 0));
    }

    private static double[] amounts(Cases cases, Node.Scalar name, BitSet rows) {
        double[] values = cases.column(name.value())
                .numbers()
                .orElseThrow(() -> new BadInput(
                        name.place(),
                        Quotes.quote(name.value()) + " has values that are not numbers.",
                        "Name a field of numbers, and list its codes for no answer under 'missing'."));
        rows.stream().filter(row -> values[row] < 0).findFirst().ifPresent(row -> {
            throw new BadInput(
                    name.place(),
                    Quotes.quote(name.value()) + " has the negative value " + Numbers.stored(values[row]) + ".",
                    "If that stands for no answer, list it under 'missing'.");
        });
        return values;
    }

    private static Outcome ofCategories(AnalysisRun analysis, Cases cases, Node.Scalar name, BitSet complete) {
        Optional<Node> typed = analysis.options().find(Keys.EVENT);
        Categories column =
                CaseVariables.categories(cases, name, typed.isPresent() ? Variable.MOST_LEVELS : MOST_LEVELS);
        Axis axis = column.axis();
        short[] codes = column.codes();
        List<Integer> seen = new ArrayList<>(Variable.seen(column, complete));
        if (typed.isPresent() || seen.size() <= 2) {
            int event = typed.isPresent() ? Variable.position(column, typed.get()) : likelyEvent(column, seen);
            String level = axis.levels().get(event);
            analysis.options().settle(Keys.EVENT, level);
            // A table spares each row a branch that cannot be foreseen.
            double[] events = new double[axis.size() - Categories.MISSING];
            events[event - Categories.MISSING] = 1;
            return new Outcome(
                    Form.BINARY,
                    axis.label(),
                    List.of(level),
                    "",
                    new Responses(cases, complete, row -> events[codes[row] - Categories.MISSING], row -> 1));
        }
        if (!axis.ordered() && seen.remove(Integer.valueOf(column.reference()))) {
            seen.add(0, column.reference());
        }
        int[] places = IntStream.range(0, axis.size()).map(seen::indexOf).toArray();
        return new Outcome(
                axis.ordered() ? Form.ORDINAL : Form.MULTINOMIAL,
                axis.label(),
                seen.stream().map(axis.levels()::get).toList(),
                "",
                new Responses(cases, complete, row -> places[codes[row]], row -> 1));
    }

    /** The event is the level that is not the reference, else one whose name says so, else the second. */
    private static int likelyEvent(Categories column, List<Integer> seen) {
        int first = seen.get(0);
        int last = seen.get(seen.size() - 1);
        if (seen.contains(column.reference())) {
            return column.reference() == last ? first : last;
        }
        return Outcomes.event(column.axis().keep(new int[] {last, first})) == 0 ? last : first;
    }

    Outcome on(Responses fewer) {
        return new Outcome(form, label, levels, unit, fewer);
    }

    /** Returns what was seen in all its rows together. */
    public Tally whole() {
        return tally(1, new short[responses.cases().rows()]);
    }

    public Tally tally(int groups, short[] groupOfRow) {
        return Tally.of(responses, hasLevels() ? levels.size() : 1, groups, groupOfRow);
    }

    public boolean hasLevels() {
        return form == Form.ORDINAL || form == Form.MULTINOMIAL;
    }

    public boolean isCount() {
        return form == Form.TRIALS || form == Form.RATE;
    }

    public Family family(Scale scale) {
        return switch (form) {
            case ORDINAL -> new CumulativeLogits(levels.size() - 1);
            case MULTINOMIAL -> new BaselineLogits(levels.size() - 1);
            default -> scale.link();
        };
    }

    /** Returns how many sets of effects there are: one for each level but the first in the multinomial model. */
    public int sides() {
        return form == Form.MULTINOMIAL ? levels.size() - 1 : 1;
    }

    /** Returns the level whose cases count as the events of one such set. */
    public int counted(int side) {
        return form == Form.MULTINOMIAL ? side + 1 : Math.max(0, levels.size() - 1);
    }

    /** Returns the group of its addresses. */
    public String group(int side) {
        return form == Form.MULTINOMIAL ? levels.get(side + 1) : "";
    }

    public String panel(int side) {
        return form == Form.MULTINOMIAL ? levels.get(side + 1) + " against " + levels.get(0) : "";
    }

    /** Returns "low is yes", or the name of a count. */
    public Name event(int side) {
        if (levels.isEmpty()) {
            return name();
        }
        String level = levels.get(counted(side));
        return new Name(
                label,
                List.of(level),
                Phrase.of("names.is").with("label", label).with("level", level));
    }

    public Name name() {
        return new Name(label, List.of(), Phrase.verbatim(label));
    }
}
