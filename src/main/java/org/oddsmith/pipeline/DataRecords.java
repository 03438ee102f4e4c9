package org.oddsmith.pipeline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.oddsmith.read.LoadedTable;
import org.oddsmith.read.raw.Step;
import org.oddsmith.read.survey.Survey;
import org.oddsmith.result.DataRecord;
import org.oddsmith.result.Format;
import org.oddsmith.result.Grid;
import org.oddsmith.result.Labels;
import org.oddsmith.result.Numbers;
import org.oddsmith.result.Quantity;
import org.oddsmith.result.Sheet;
import org.oddsmith.spec.table.TableSpec;
import org.oddsmith.table.Axis;
import org.oddsmith.table.SurveyDesign;
import org.oddsmith.table.Table;

/** Describes a table for the data section of its page. */
final class DataRecords {
    private static final List<String> ROLES = List.of("rows", "columns", "layers");
    private static final Quantity COUNT = Quantity.of("count", "Count", Format.COUNT);

    private static final Quantity CASES = Quantity.of("cases", "Unweighted cases", Format.COUNT);
    private static final Quantity EFFECT = Quantity.of("design-effect", "Design effect", Format.STATISTIC);

    private DataRecords() {}

    static DataRecord describe(LoadedTable loaded) {
        TableSpec spec = loaded.spec();
        Table table = loaded.table();
        List<Axis> axes = table == null ? List.of() : table.variables();
        List<DataRecord.AxisRecord> described = new ArrayList<>();
        for (int i = 0; i < axes.size(); i++) {
            Axis axis = axes.get(i);
            described.add(new DataRecord.AxisRecord(
                    ROLES.get(Math.min(i, 2)), axis.label(), axis.levels(), axis.ordered(), scores(axis)));
        }
        return new DataRecord(
                spec.name(),
                Objects.requireNonNullElse(spec.title(), spec.name()),
                Objects.requireNonNullElse(spec.source(), ""),
                spec.external() == null ? "" : spec.external().obtain(),
                table == null,
                table == null ? 0 : table.total(),
                described,
                loaded.steps(),
                loaded.warnings(),
                table == null || table.external() ? List.of() : counts(table, loaded.survey()),
                table == null || loaded.survey() == null ? List.of() : facts(table, loaded.survey()),
                sample(loaded, table == null ? 0 : table.total()));
    }

    private static DataRecord.Sample sample(LoadedTable loaded, double total) {
        Survey survey = loaded.survey();
        return sample(
                survey == null ? total : Arrays.stream(survey.cases()).sum(),
                survey == null ? "" : design(survey.description(), survey.df()).text(),
                loaded.history(),
                loaded.warnings());
    }

    /** A query may leave out cases unseen, and a warning may be of lines that were skipped. */
    static DataRecord.Sample sample(double cases, String design, List<Step> history, List<String> warnings) {
        List<Step> reported =
                history.stream().filter(step -> step.kind() != Step.Kind.NOTE).toList();
        return new DataRecord.Sample(
                cases,
                design,
                Step.sentences(reported),
                reported.stream().anyMatch(step -> step.kind() == Step.Kind.EXCLUSION),
                warnings.isEmpty() && reported.stream().allMatch(step -> step.kind() == Step.Kind.REGROUPING));
    }

    private static List<DataRecord.Fact> facts(Table table, Survey survey) {
        DoubleSummaryStatistics effects = Arrays.stream(survey.effects(table))
                .flatMap(Arrays::stream)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .summaryStatistics();
        double cases = Arrays.stream(survey.cases()).sum();
        List<DataRecord.Fact> facts = new ArrayList<>(List.of(
                new DataRecord.Fact("Cases", Numbers.brief(cases, Format.COUNT) + ", unweighted"),
                design(survey.description(), survey.df())));
        if (effects.getCount() > 0) {
            facts.add(
                    new DataRecord.Fact(
                            "Design effects",
                            Numbers.fixed(effects.getAverage(), 2) + " on average over the cells"
                                    + (table.external()
                                            ? ""
                                            : ", from " + Numbers.fixed(effects.getMin(), 2) + " to "
                                                    + Numbers.fixed(effects.getMax(), 2))
                                    + ". Each is the variance of a cell’s share of the total, as a multiple of that in a simple random sample of as many cases. A test or an estimate has a design effect of its own."));
        }
        return facts;
    }

    static DataRecord.Fact design(String description, double df) {
        return new DataRecord.Fact(
                "Design",
                description + " Tests and intervals have " + Numbers.brief(df, Format.COUNT)
                        + (df == 1 ? " degree" : " degrees") + " of freedom from the design.");
    }

    private static String scores(Axis axis) {
        return switch (axis.scores().kind()) {
            case NATURAL -> "";
            case MIDRANK -> "midranks";
            case NISHISATO -> "Nishisato's optimal scores";
            case GIVEN -> axis.scores().given().stream().map(Numbers::stored).collect(Collectors.joining(", "));
        };
    }

    private static List<Sheet> counts(Table table, @Nullable Survey survey) {
        SurveyDesign design = table.design();
        if (survey == null || design == null) {
            return sheets(table, "", COUNT, table.counts());
        }
        return Stream.of(
                        sheets(table, "Weighted totals", COUNT, table.counts()),
                        sheets(table, "Unweighted cases", CASES, design.cases()),
                        sheets(table, "Design effects", EFFECT, survey.effects(table)))
                .flatMap(List::stream)
                .toList();
    }

    private static List<Sheet> sheets(Table table, String title, Quantity quantity, double[][][] cells) {
        Labels rows = new Labels(table.rows().label(), table.rows().levels());
        Labels columns = new Labels(table.columns().label(), table.columns().levels());
        List<Sheet> sheets = new ArrayList<>();
        for (int k = 0; k < table.layerCount(); k++) {
            String layer = table.layers() == null ? "" : table.layers().levels().get(k);
            String panel = title.isEmpty() || layer.isEmpty() ? title + layer : title + ": " + layer;
            sheets.add(new Grid(panel, layer, quantity, rows, columns, cells[k]));
        }
        return sheets;
    }
}
