package org.oddsmith.inputs;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.oddsmith.read.LoadedTable;
import org.oddsmith.read.raw.Limits;
import org.oddsmith.read.raw.Step;
import org.oddsmith.result.Numbers;
import org.oddsmith.site.folder.Json;
import org.oddsmith.spec.yaml.Node;
import org.oddsmith.table.Axis;
import org.oddsmith.table.cases.CaseDesign;
import org.oddsmith.table.cases.Cases;
import org.oddsmith.table.cases.Categories;
import org.oddsmith.table.cases.Column;
import org.oddsmith.table.cases.Identifiers;
import org.oddsmith.table.cases.Measurement;

/**
 * What a site keeps of some cases. Unless the study publishes them, that is only the name and the checksum of their file.
 *
 * @param published null where the site holds no records
 */
record StoredCases(
        String name,
        LoadedTable.@Nullable SourceFile source,
        @Nullable Published published) {

    private static final int MOST_ROWS = 100_000_000;

    /**
     * The file of the records, and all else that is needed to read them again.
     *
     * @param declaration the fingerprint of the entry in the spec
     * @param cases gives them with no values yet. The size of their file bounds the room that a damaged record can claim
     */
    record Published(
            String file,
            String sha256,
            String declaration,
            List<Step> steps,
            List<String> warnings,
            LongFunction<Cases> cases) {}

    void write(JsonGenerator json) throws IOException {
        json.writeStringField("name", name);
        InputsRecord.write(json, source);
        if (published == null) {
            return;
        }
        Cases cases = published.cases().apply(Long.MAX_VALUE);
        json.writeStringField("file", published.file());
        json.writeStringField("sha256", published.sha256());
        json.writeStringField("declaration", published.declaration());
        json.writeNumberField("rows", cases.rows());
        Json.objects(json, "variables", cases.columns(), column -> write(json, column));
        CaseDesign design = cases.design();
        if (design != null) {
            json.writeObjectFieldStart("design");
            json.writeStringField("description", design.description());
            json.writeStringField("df", Numbers.exact(design.df()));
            if (design instanceof CaseDesign.Clusters clusters) {
                json.writeBooleanField("clustered", clusters.squares() == null);
                write(json, "strata", Arrays.stream(clusters.strata()).asDoubleStream());
                write(json, "drawn", Arrays.stream(clusters.drawn()).asDoubleStream());
                write(json, "factors", Arrays.stream(clusters.scales()));
            } else if (design instanceof CaseDesign.Replicates replicates) {
                json.writeBooleanField("mse", replicates.mse());
                write(json, "factors", Arrays.stream(replicates.factors()));
            }
            json.writeEndObject();
        }
        StoredSteps.write(json, published.steps());
        Json.strings(json, "warnings", published.warnings());
    }

    /** One text, since a survey may have more clusters than a record may have tokens. */
    private static void write(JsonGenerator json, String key, DoubleStream numbers) throws IOException {
        json.writeStringField(key, numbers.mapToObj(Numbers::exact).collect(Collectors.joining(" ")));
    }

    private static double[] numbers(Node design, String key) {
        Node all = Json.get(design, key);
        return Stream.of(all.text().split(" ", -1))
                .mapToDouble(text -> new Node.Scalar(all.place(), text, false, false).number())
                .toArray();
    }

    private static void write(JsonGenerator json, Column column) throws IOException {
        json.writeStringField("name", column.name());
        if (column instanceof Categories categories) {
            InputsRecord.write(json, categories.axis());
            json.writeStringField("field", categories.axis().field());
            json.writeNumberField("reference", categories.reference());
            json.writeStringField("split", categories.separator());
        } else {
            json.writeStringField("label", column.label());
        }
        if (column instanceof Measurement measurement) {
            json.writeStringField("per", Numbers.exact(measurement.per()));
            json.writeBooleanField("guessed", measurement.guessed());
        }
    }

    static StoredCases read(Node entry) {
        String name = Json.text(entry, "name");
        return new StoredCases(
                name,
                InputsRecord.source(entry),
                Json.find(entry, "file").isEmpty()
                        ? null
                        : new Published(
                                InputsRecord.plainName(entry),
                                Json.text(entry, "sha256"),
                                Json.text(entry, "declaration"),
                                StoredSteps.read(entry),
                                Json.list(entry, "warnings", Node::text),
                                bytes -> {
                                    int rows = Json.get(entry, "rows").integer(1, (int) Math.min(
                                            MOST_ROWS,
                                            bytes
                                                    / (1
                                                            + Json.get(entry, "variables")
                                                                    .items()
                                                                    .size())));
                                    return new Cases(
                                            name,
                                            rows,
                                            Json.list(entry, "variables", variable -> column(variable, rows)),
                                            null,
                                            null,
                                            Json.find(entry, "design")
                                                    .map(design -> design(design, rows))
                                                    .orElse(null));
                                }));
    }

    private static Column column(Node variable, int rows) {
        String name = Json.text(variable, "name");
        if (Json.find(variable, "levels").isPresent()) {
            Axis axis = InputsRecord.axis(variable).withField(Json.text(variable, "field"));
            Limits.check(variable.place(), axis.size());
            return new Categories(
                    name,
                    axis,
                    new short[rows],
                    Json.get(variable, "reference").integer(-1, axis.size() - 1),
                    Json.text(variable, "split"));
        }
        return Json.find(variable, "per").isPresent()
                ? new Measurement(
                        name,
                        Json.text(variable, "label"),
                        new double[rows],
                        Json.get(variable, "per").number(),
                        Json.get(variable, "guessed").flag())
                : new Identifiers(name, Json.text(variable, "label"), new int[rows]);
    }

    private static CaseDesign design(Node design, int rows) {
        double df = Json.get(design, "df").integer(1, Integer.MAX_VALUE);
        double[] factors = numbers(design, "factors");
        if (Arrays.stream(factors).anyMatch(factor -> factor < 0)) {
            throw Json.damaged(design, "no factor is negative");
        }
        if (Json.find(design, "mse").isPresent()) {
            return new CaseDesign.Replicates(
                    new float[rows][], factors, Json.get(design, "mse").flag(), df, Json.text(design, "description"));
        }
        int[] strata = Arrays.stream(numbers(design, "strata"))
                .mapToInt(stratum -> (int) stratum)
                .toArray();
        long[] drawn = Arrays.stream(numbers(design, "drawn"))
                .mapToLong(clusters -> (long) clusters)
                .toArray();
        if (drawn.length != factors.length
                || Arrays.stream(strata).anyMatch(stratum -> stratum < 0 || stratum >= drawn.length)) {
            throw Json.damaged(design, "each stratum has its number of clusters and its factor");
        }
        return new CaseDesign.Clusters(
                new int[rows],
                strata,
                Json.get(design, "clustered").flag() ? null : new double[rows],
                drawn,
                factors,
                df,
                Json.text(design, "description"));
    }
}
