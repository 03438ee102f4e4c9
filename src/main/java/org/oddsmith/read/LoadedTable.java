package org.oddsmith.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.oddsmith.read.raw.Step;
import org.oddsmith.read.survey.Survey;
import org.oddsmith.spec.table.TableSpec;
import org.oddsmith.table.Axis;
import org.oddsmith.table.Crossing;
import org.oddsmith.table.Table;

/**
 * A table as it was read, with an account of the reading. No text here holds a path of this machine.
 *
 * @param table null where it is external and its file is absent
 * @param history all that was done between the source and the counts, in order
 * @param warnings sentences on what is doubtful in the data
 * @param file null where no file was read
 * @param survey what gives the table its design; null where it has none
 */
public record LoadedTable(
        TableSpec spec,
        @Nullable Table table,
        List<Step> history,
        List<String> warnings,
        @Nullable SourceFile file,
        @Nullable Survey survey) {
    public LoadedTable(
            TableSpec spec,
            @Nullable Table table,
            List<Step> history,
            List<String> warnings,
            @Nullable SourceFile file) {
        this(spec, table, history, warnings, file, null);
    }

    /** Gives each variable the field that the study names for it, and the table its design, wherever the counts came from. */
    public LoadedTable {
        if (table != null
                && spec.rows().field() != null
                && table.variables().size() == spec.axes().size()) {
            List<Axis> named = new ArrayList<>();
            for (Axis variable : table.variables()) {
                named.add(variable.withField(
                        Objects.requireNonNullElse(spec.axes().get(named.size()).field(), "")));
            }
            Axis layers = named.size() == 2 ? null : Crossing.of(named.subList(2, named.size()));
            table = new Table(
                    table.name(), named.get(0), named.get(1), layers, table.counts(), table.external(), table.design());
        }
        if (table != null && survey != null && table.design() == null) {
            table = table.with(survey.design(table));
        }
    }

    public List<String> steps() {
        return Step.sentences(history);
    }

    /**
     * A data file, for the manifest.
     *
     * @param name its name alone, with no folder
     */
    public record SourceFile(String name, String sha256) {}
}
