package org.oddsmith.read.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.oddsmith.read.labelled.LabelledSource;
import org.oddsmith.read.labelled.Variable;
import org.oddsmith.read.labelled.VariableSearch;
import org.oddsmith.read.raw.Row;
import org.oddsmith.read.raw.RowSource;
import org.oddsmith.read.raw.Vocabulary;
import org.oddsmith.read.survey.WeightNames;
import org.oddsmith.spec.problem.BadInput;
import org.oddsmith.spec.problem.Place;
import org.oddsmith.spec.problem.Quotes;
import org.oddsmith.spec.table.SurveySpec;
import org.oddsmith.spec.table.TableSpec;

/** Completes the roles of a labelled file's variables, which is never a grid. */
final class LabelledLayout {
    private LabelledLayout() {}

    /** {@code design} has the fields that were named as a survey's weight, strata and clusters. */
    public static LayoutDetector.Roles complete(
            LabelledSource source,
            RowSource.Sample sample,
            LayoutDetector.Roles given,
            List<String> design,
            boolean asks) {
        List<String> layers = new ArrayList<>(given.layers());
        List<String> names = source.names();
        List<String> named = Stream.of(layers, design, Arrays.asList(given.rows(), given.columns(), given.count()))
                .flatMap(List::stream)
                .filter(Objects::nonNull)
                .toList();
        List<Variable> free = new ArrayList<>(source.variables());
        for (String name : named) {
            if (design.contains(name) && SurveySpec.Replicates.isPattern(name)) {
                free.removeIf(variable -> SurveySpec.Replicates.matches(name, variable.name()));
                continue;
            }
            List<Integer> found = Header.positions(names, name);
            if (found.isEmpty()) {
                throw new BadInput(
                        Place.of(source.name()),
                        "The file has no variable " + Quotes.quote(name) + ".",
                        VariableSearch.mend(name, source.variables()));
            }
            free.removeIf(variable -> variable.name().equals(names.get(found.get(0))));
        }
        String count = given.count() != null || !design.isEmpty() ? given.count() : takeCount(source, sample, free);
        int open = (given.rows() == null ? 1 : 0) + (given.columns() == null ? 1 : 0);
        if (open == 0) {
            return new LayoutDetector.Roles(given.rows(), given.columns(), layers, count);
        }
        if (free.size() > open) {
            free.removeIf(variable ->
                    Vocabulary.isId(variable.name()) || WeightNames.isWeight(variable.name(), variable.label()));
        }
        boolean layered =
                count != null && layers.isEmpty() && free.size() > open && free.size() <= TableSpec.MOST_VARIABLES;
        if (free.size() != open && !layered) {
            if (asks) {
                throw LayoutDetector.noOutcome(Place.of(source.name()), VariableSearch.overview(source.variables()));
            }
            throw new BadInput(
                    Place.of(source.name()),
                    "Cannot tell which variables make the table. " + VariableSearch.overview(source.variables()),
                    "Pass --outcome NAME and --exposure NAME, or --rows NAME and --columns NAME and, for a survey, --weight NAME.");
        }
        String rows = given.rows() == null ? free.remove(0).name() : given.rows();
        String columns = given.columns() == null ? free.remove(0).name() : given.columns();
        free.forEach(variable -> layers.add(variable.name()));
        return new LayoutDetector.Roles(rows, columns, layers, count);
    }

    /** A variable holds counts if it is named so, and no two cases agree in all the others. */
    static @Nullable String takeCount(LabelledSource source, RowSource.Sample sample, List<Variable> free) {
        for (Variable variable : free) {
            if (Vocabulary.isCount(variable.name())
                    && !variable.isText()
                    && variable.labels().isEmpty()
                    && source.variables().size() <= TableSpec.MOST_VARIABLES
                    && crosses(source, sample.rows(), source.names().indexOf(variable.name()))) {
                free.remove(variable);
                return variable.name();
            }
        }
        return null;
    }

    private static boolean crosses(LabelledSource source, List<Row> rows, int count) {
        List<FieldProfile> others = IntStream.range(0, source.variables().size())
                .filter(field -> field != count)
                .mapToObj(field -> FieldProfile.of(
                        "", rows.stream().skip(1).map(row -> row.cell(field)).toList()))
                .toList();
        return others.size() >= 2
                && FieldProfile.combinations(others) == rows.size() - 1
                && FieldProfile.cells(others) <= 10.0 * rows.size()
                && others.stream().noneMatch(field -> field.levels().size() == rows.size() - 1);
    }
}
