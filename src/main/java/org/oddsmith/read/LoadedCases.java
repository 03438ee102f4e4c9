package org.oddsmith.read;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.oddsmith.read.raw.Step;
import org.oddsmith.spec.table.CasesSpec;
import org.oddsmith.spec.table.VariableSpec;
import org.oddsmith.spec.yaml.Node;
import org.oddsmith.table.cases.Cases;
import org.oddsmith.table.cases.Column;
import org.oddsmith.table.cases.Identifiers;

/**
 * Cases as they were read, with an account of the reading.
 *
 * @param cases null where their data are not at hand
 * @param file where they came from; null where that is not known
 */
public record LoadedCases(
        CasesSpec spec,
        @Nullable Cases cases,
        List<Step> history,
        List<String> warnings,
        LoadedTable.@Nullable SourceFile file) {
    /** What stands for a file's name and checksum where the cases come from a database. */
    static final LoadedTable.SourceFile DATABASE = new LoadedTable.SourceFile("database", "unknown");

    /** Empties each field that may identify the cases and that the study does not name, so that no page or copy has its values. */
    public LoadedCases withoutIds(List<Node.Scalar> named) {
        if (cases == null) {
            return this;
        }
        List<String> asked = spec.with(named).stream().map(VariableSpec::name).toList();
        int[] none = new int[cases.rows()];
        Arrays.fill(none, -1);
        List<Column> columns = cases.columns().stream()
                .map(column -> asked.contains(column.name()) || !column.mayIdentify(cases)
                        ? column
                        : new Identifiers(column.name(), column.label(), none))
                .toList();
        return new LoadedCases(spec, cases.with(columns), history, warnings, file);
    }

    public List<String> steps() {
        return Step.sentences(history);
    }

    public static LoadedCases awaited(CasesSpec spec, LoadedTable.@Nullable SourceFile file) {
        return new LoadedCases(spec, null, List.of(), List.of(), file);
    }
}
