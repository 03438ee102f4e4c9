package org.oddsmith.method.regression.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.oddsmith.result.Listing;
import org.oddsmith.result.Text;
import org.oddsmith.result.claim.Phrase;
import org.oddsmith.result.claim.Words;
import org.oddsmith.stats.regression.CaseFit;
import org.oddsmith.stats.regression.Effect;
import org.oddsmith.stats.regression.Predictor;

/** One term of the model, with its names. */
public record Term(List<Variable> variables, boolean diagonal) {
    /**
     * One line of a term in a table.
     *
     * @param names the level of each of its factors
     */
    public record Line(List<String> names, Map<Predictor, Integer> levels, boolean reference) {
        public String label() {
            return String.join(" × ", names);
        }

        public int level(Predictor predictor) {
            return levels.getOrDefault(predictor, 0);
        }
    }

    public static Term of(Variable... variables) {
        return new Term(List.of(variables), false);
    }

    public static List<Effect> effects(List<Term> terms) {
        return terms.stream().map(Term::effect).toList();
    }

    public Effect effect() {
        return new Effect(variables.stream().map(Variable::predictor).toList(), diagonal);
    }

    public boolean isMain() {
        return variables.size() == 1;
    }

    public boolean isInteraction() {
        return !isMain() && !diagonal;
    }

    public Variable first() {
        return variables.get(0);
    }

    /** Returns its row in addresses. */
    public String name() {
        List<String> names = variables.stream().map(Variable::name).toList();
        return diagonal ? "dref(" + String.join(", ", names) + ")" : String.join(":", names);
    }

    public String label() {
        return diagonal
                ? "Same " + first().label() + " and " + variables.get(1).label()
                : variables.stream()
                        .map(each -> each.isFactor() ? each.label() : each.label() + ", " + each.per())
                        .collect(Collectors.joining(" × "));
    }

    public Words words() {
        return isMain()
                ? first().words()
                : Phrase.of("regression.term")
                        .with("diagonal", diagonal)
                        .with(
                                "variables",
                                variables.stream().map(Variable::words).toList());
    }

    /** Returns a line for each level that has cases, or for an interaction each combination without a reference. */
    public List<Line> lines() {
        List<Line> lines = List.of(new Line(List.of(), Map.of(), false));
        for (Variable each : diagonal ? List.of(first()) : variables) {
            List<Line> longer = new ArrayList<>();
            for (Line line : lines) {
                for (int level : each.present()) {
                    List<String> names = new ArrayList<>(line.names);
                    names.add(each.levels().get(level));
                    Map<Predictor, Integer> levels = new HashMap<>(line.levels);
                    levels.put(each.predictor(), level);
                    if (level != each.reference() || !isInteraction()) {
                        longer.add(new Line(names, levels, level == each.reference()));
                    }
                }
            }
            if (!each.isOrdered()) {
                longer.sort(Comparator.comparing(line -> !line.reference));
            }
            lines = each.isFactor() ? longer : lines;
        }
        return lines;
    }

    /** Returns whether its lines stand under a heading, and not beside it. */
    public boolean hasLevels() {
        return variables.stream().anyMatch(Variable::isFactor);
    }

    public double[] weights(CaseFit fit, Line line, int equation) {
        return fit.equations().coefficient(effect(), line::level, equation);
    }

    public Listing.Key key(String group, Line line) {
        return new Listing.Key(group, name(), String.join(":", line.names));
    }

    public List<Text> stubs(Line line) {
        return List.of(Text.plain(label()), Text.plain(line.label()));
    }
}
