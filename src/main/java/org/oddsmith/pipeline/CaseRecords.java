package org.oddsmith.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.oddsmith.read.LoadedCases;
import org.oddsmith.read.LoadedTable;
import org.oddsmith.read.raw.Limits;
import org.oddsmith.result.DataRecord;
import org.oddsmith.spec.table.TableSpec;
import org.oddsmith.table.cases.CaseDesign;
import org.oddsmith.table.cases.Cases;
import org.oddsmith.table.cases.Categories;
import org.oddsmith.table.cases.Column;
import org.oddsmith.table.cases.Measurement;

/** Describes some cases for the data section of their page. */
final class CaseRecords {

    private CaseRecords() {}

    static DataRecord describe(LoadedCases loaded) {
        TableSpec spec = loaded.spec().records();
        Cases cases = loaded.cases();
        LoadedTable.SourceFile file = loaded.file();
        String obtain = spec.external() != null
                ? spec.external().obtain()
                : cases == null ? "Ask the study's authors" + (file == null ? "." : " for " + file.name() + ".") : "";
        List<DataRecord.Fact> facts = new ArrayList<>();
        CaseDesign design = cases == null ? null : cases.design();
        if (design != null) {
            facts.add(DataRecords.design(design.description(), design.df()));
        }
        if (cases != null) {
            cases.columns().forEach(column -> facts.add(new DataRecord.Fact(column.label(), words(column, cases))));
            facts.add(new DataRecord.Fact(
                    "Records",
                    loaded.spec().publish()
                            ? "Those of the variables above are stored with this report."
                            : "None is stored with this report. Whoever rebuilds or verifies it needs their file."));
        }
        return new DataRecord(
                spec.name(),
                Objects.requireNonNullElse(spec.title(), spec.name()),
                Objects.requireNonNullElse(spec.source(), ""),
                obtain,
                cases == null,
                cases == null ? 0 : cases.total(),
                List.of(),
                loaded.steps(),
                loaded.warnings(),
                List.of(),
                facts,
                DataRecords.sample(
                        cases == null ? 0 : cases.total(),
                        design == null ? "" : facts.get(0).text(),
                        loaded.history(),
                        loaded.warnings()));
    }

    private static String words(Column column, Cases cases) {
        if (column instanceof Measurement measurement) {
            return measurement.guessed()
                    ? "Taken for a measurement, since it has many different numbers."
                    : "A measurement.";
        }
        if (column instanceof Categories categories
                && !Limits.mayNamePeople(categories.axis().size(), cases.total())) {
            return (categories.axis().ordered() ? "Ordered: " : "Categories: ")
                    + String.join(" · ", categories.axis().levels());
        }
        return "Many different values, which are not listed.";
    }
}
