package org.oddsmith.method.regression.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.oddsmith.method.common.AnalysisRun;
import org.oddsmith.method.common.Options;
import org.oddsmith.method.regression.plan.Written.Product;
import org.oddsmith.spec.problem.BadInput;
import org.oddsmith.spec.problem.Quotes;
import org.oddsmith.spec.yaml.Node;
import org.oddsmith.table.Axis;
import org.oddsmith.table.cases.Cases;
import org.oddsmith.table.cases.Categories;

/** Binds the terms that a study writes to the cases. A term that is written twice, in whatever order, is one. */
final class TermList {
    private enum Role {
        PLAIN,
        SCORED,
        DIAGONAL
    }

    private final AnalysisRun analysis;
    private final Outcome outcome;
    private final Map<String, Node.Scalar> names = new HashMap<>();
    private final Map<String, Role> roles = new HashMap<>();
    private final Map<String, Variable> variables = new HashMap<>();
    private final Map<Set<String>, Term> terms = new LinkedHashMap<>();

    TermList(AnalysisRun analysis, Outcome outcome) {
        this.analysis = analysis;
        this.outcome = outcome;
        Options options = analysis.options();
        Keys.ofPredictors(options).forEach(name -> names.putIfAbsent(name.value(), name));
        List<Product> products = Keys.written(options).stream()
                .flatMap(written -> written.products().stream())
                .toList();
        products.forEach(product -> product.variables().forEach(name -> assign(name, product)));
        Optional<String> exposure = options.find(Keys.EXPOSURE).map(Node.Scalar::value);
        if (exposure.map(roles::get).equals(Optional.of(Role.DIAGONAL))) {
            throw analysis.refusal(
                    Keys.EXPOSURE, "A variable of dref has no effect of its own to report.", "Remove 'exposure'.");
        }
        Stream.concat(exposure.map(Product::of).stream(), products.stream()).forEach(this::term);
    }

    /** Returns them all, the exposure first and the interactions last. */
    List<Term> all() {
        return terms.values().stream()
                .sorted(Comparator.comparingInt(
                        term -> term.diagonal() ? 1 : term.variables().size()))
                .toList();
    }

    /** Returns the terms of each step. The exposure is in the first unless a step names it, and the last has all. */
    List<List<Term>> steps() {
        List<Written> written = analysis.options().find(Keys.STEPS).orElse(List.of());
        if (written.isEmpty()) {
            return List.of();
        }
        List<Term> sofar = new ArrayList<>(analysis.options().find(Keys.EXPOSURE).map(Node.Scalar::value).stream()
                .filter(name -> written.stream()
                        .flatMap(step -> step.names().stream())
                        .noneMatch(other -> other.value().equals(name)))
                .map(name -> term(Product.of(name)))
                .toList());
        List<List<Term>> steps = new ArrayList<>();
        for (Written step : written) {
            step.products().forEach(product -> sofar.add(term(product)));
            steps.add(all().stream().filter(sofar::contains).toList());
        }
        steps.add(all());
        return steps;
    }

    private void assign(String name, Product product) {
        Role role = product.diagonal() ? Role.DIAGONAL : product.scored().contains(name) ? Role.SCORED : Role.PLAIN;
        Role earlier = roles.putIfAbsent(name, role);
        if (earlier != null && earlier != role) {
            throw new BadInput(
                    scalar(name).place(),
                    Quotes.quote(name) + " enters the model in two ways.",
                    "Write it in the same way everywhere: by itself, in score(…) or in dref(…).");
        }
    }

    private Node.Scalar scalar(String name) {
        return Objects.requireNonNull(names.get(name));
    }

    private Term term(Product product) {
        return terms.computeIfAbsent(
                Set.copyOf(product.variables()),
                unused -> product.diagonal()
                        ? diagonal(product.variables())
                        : new Term(
                                product.variables().stream().map(this::variable).toList(), false));
    }

    private Variable variable(String name) {
        boolean exposure = analysis.options()
                .find(Keys.EXPOSURE)
                .filter(named -> named.value().equals(name))
                .isPresent();
        return variables.computeIfAbsent(
                name,
                unused -> Variable.of(
                        outcome,
                        scalar(name),
                        roles.get(name) == Role.SCORED,
                        analysis.options().find(Keys.REFERENCE).filter(given -> exposure)));
    }

    /** Gives both variables one list of levels. */
    private Term diagonal(List<String> pair) {
        Cases cases = outcome.responses().cases();
        List<Categories> columns = pair.stream()
                .map(name -> Variable.categories(cases, scalar(name)))
                .toList();
        List<String> levels = columns.stream()
                .flatMap(column -> column.axis().levels().stream())
                .distinct()
                .toList();
        if (columns.stream().noneMatch(column -> column.axis().size() == levels.size())) {
            throw new BadInput(
                    scalar(pair.get(0)).place(),
                    "The term dref needs two variables with the same categories, but those of "
                            + Quotes.quote(pair.get(0)) + " and " + Quotes.quote(pair.get(1)) + " differ.",
                    "Give both the same names with 'merge', under the cases' 'variables'.");
        }
        List<Variable> both = new ArrayList<>();
        for (Categories column : columns) {
            int[] places =
                    column.axis().levels().stream().mapToInt(levels::indexOf).toArray();
            short[] codes = column.codes().clone();
            for (int row = 0; row < codes.length; row++) {
                codes[row] = codes[row] < 0 ? Categories.MISSING : (short) places[codes[row]];
            }
            Categories recoded = new Categories(column.name(), Axis.nominal(column.label(), levels), codes, -1, "");
            Variable own = Variable.factor(outcome, recoded, columns.get(0).reference());
            both.add(both.isEmpty() ? own : own.withReference(both.get(0).reference()));
        }
        return new Term(List.copyOf(both), true);
    }
}
