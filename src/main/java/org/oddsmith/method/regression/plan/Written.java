package org.oddsmith.method.regression.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.oddsmith.method.common.formula.Faults;
import org.oddsmith.method.common.formula.FormulaParser;
import org.oddsmith.method.common.formula.FormulaText;
import org.oddsmith.method.common.formula.Scope;
import org.oddsmith.spec.problem.BadInput;
import org.oddsmith.spec.problem.Place;
import org.oddsmith.spec.yaml.Node;
import org.oddsmith.stats.formula.ModelTerm;

/** Predictors as a study gives them, in a list or a formula. All that needs no data is checked here. */
public record Written(List<Node.Scalar> names, List<Product> products) {
    public static final int MOST_VARIABLES = 50;
    private static final int MOST_FACTORS = 5;
    private static final int MOST_STEPS = 8;
    private static final Pattern SIGN = Pattern.compile("[+*:^(`~]|^\\.$");

    /**
     * One term.
     *
     * @param scored those of its variables that enter by the scores of their levels
     */
    record Product(List<String> variables, Set<String> scored, boolean diagonal) {
        static Product of(String variable) {
            return new Product(List.of(variable), Set.of(), false);
        }
    }

    static Written of(Node node) {
        boolean formula =
                node instanceof Node.Scalar && SIGN.matcher(node.text()).find();
        List<Node.Scalar> names = formula
                ? FormulaText.of(node).names()
                : node.items().stream()
                        .map(item -> new Node.Scalar(item.place(), item.text(), false, false))
                        .toList();
        List<String> spelt = names.stream().map(Node.Scalar::value).toList();
        limit(spelt, node.place());
        return new Written(
                names,
                formula ? parse(node, spelt) : spelt.stream().map(Product::of).toList());
    }

    static List<Written> steps(Node node) {
        if (node.items().size() > MOST_STEPS) {
            throw new BadInput(
                    node.place(),
                    "There are " + node.items().size() + " steps, and a table has room for " + MOST_STEPS + ".",
                    "Join some of them in one list, as in [[a, b], [c]].");
        }
        return node.items().stream().map(Written::of).toList();
    }

    static void limit(List<String> names, Place place) {
        long count = names.stream().distinct().count();
        if (count > MOST_VARIABLES) {
            throw new BadInput(
                    place,
                    "There are " + count + " predictors, and a regression takes " + MOST_VARIABLES + ".",
                    "Keep those that the question needs.");
        }
    }

    private static List<Product> parse(Node node, List<String> names) {
        Faults faults = new Faults();
        List<ModelTerm> terms = FormulaParser.parse(FormulaText.of(node), Scope.ofCases(names), faults)
                .terms();
        faults.raise();
        Set<Product> products = new LinkedHashSet<>();
        for (ModelTerm term : terms) {
            List<String> variables = term.variables().stream().map(names::get).toList();
            if (term.shape() != null && !term.factors().isEmpty()) {
                throw new BadInput(
                        node.place(),
                        "The term dref cannot interact with another variable.",
                        "Add them with '+', or fit one model for each group with 'where'.");
            }
            if (variables.size() > MOST_FACTORS) {
                throw new BadInput(
                        node.place(),
                        "A term joins " + variables.size() + " variables, and " + MOST_FACTORS + " is the most.",
                        "Join the variables with '+', and only a few with '*'.");
            }
            Set<String> scored =
                    Set.copyOf(term.scores().stream().map(names::get).toList());
            if (term.shape() != null) {
                products.add(new Product(variables, scored, true));
            } else {
                parts(variables).forEach(part -> products.add(new Product(part, scored, false)));
            }
        }
        return List.copyOf(products);
    }

    /** An interaction brings in all the terms within it, as it does in the models of tables. */
    private static List<List<String>> parts(List<String> variables) {
        List<List<String>> parts = new ArrayList<>();
        for (int chosen = 1; chosen < 1 << variables.size(); chosen++) {
            int mask = chosen;
            parts.add(variables.stream()
                    .filter(name -> (mask >> variables.indexOf(name) & 1) == 1)
                    .toList());
        }
        parts.sort(Comparator.comparingInt(List::size));
        return parts;
    }
}
