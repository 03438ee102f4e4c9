package org.oddsmith.inputs;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.oddsmith.read.LoadedTable;
import org.oddsmith.read.raw.Limits;
import org.oddsmith.read.raw.Step;
import org.oddsmith.result.Numbers;
import org.oddsmith.site.folder.Json;
import org.oddsmith.site.folder.SitePaths;
import org.oddsmith.spec.problem.BadInput;
import org.oddsmith.spec.problem.Quotes;
import org.oddsmith.spec.table.TableSpec;
import org.oddsmith.spec.yaml.Node;
import org.oddsmith.table.Axis;
import org.oddsmith.table.Crossing;
import org.oddsmith.table.Scores;

/** The file beside a stored spec that holds all else that a rebuild needs, in place of the original data. */
public record InputsRecord(List<StoredText> texts, List<StoredTable> tables, List<StoredCases> cases) {
    private static final int FORMAT = 1;
    private static final List<String> SCORE_KINDS = List.of("natural", "midrank", "nishisato", "given");

    /**
     * A copy of some prose.
     *
     * @param typed the value of {@code text-file} in the spec
     */
    record StoredText(String typed, String file) {}

    /**
     * A table's counts, and the account of how they were first read.
     *
     * @param sha256 that of the counts' file, to tell whether it was edited
     * @param declaration the fingerprint of the table's entry in the spec
     */
    record StoredTable(
            String name,
            String file,
            String sha256,
            String declaration,
            List<Axis> axes,
            List<Step> steps,
            List<String> warnings,
            LoadedTable.@Nullable SourceFile source,
            @Nullable StoredDesign design) {}

    /** A survey's design, whose file has the covariance of the cells and nothing of any case or cluster. */
    record StoredDesign(String file, String sha256, String description, double df) {}

    public static String fileName(String study) {
        return study + ".inputs.json";
    }

    void writeTo(OutputStream out) throws IOException {
        Json.write(out, json -> {
            json.writeNumberField("format", FORMAT);
            Json.objects(json, "texts", texts, text -> {
                json.writeStringField("text-file", text.typed());
                json.writeStringField("file", text.file());
            });
            Json.objects(json, "tables", tables, table -> write(json, table));
            if (!cases.isEmpty()) {
                Json.objects(json, "cases", cases, stored -> stored.write(json));
            }
        });
    }

    private static void write(JsonGenerator json, StoredTable table) throws IOException {
        json.writeStringField("name", table.name());
        json.writeStringField("file", table.file());
        json.writeStringField("sha256", table.sha256());
        json.writeStringField("declaration", table.declaration());
        write(json, table.source());
        StoredDesign design = table.design();
        if (design != null) {
            json.writeObjectFieldStart("design");
            json.writeStringField("file", design.file());
            json.writeStringField("sha256", design.sha256());
            json.writeStringField("description", design.description());
            json.writeFieldName("df");
            json.writeNumber(Numbers.exact(design.df()));
            json.writeEndObject();
        }
        List<Axis> variables =
                table.axes().stream().flatMap(axis -> axis.variables().stream()).toList();
        Json.objects(json, "axes", variables, axis -> write(json, axis));
        StoredSteps.write(json, table.steps());
        Json.strings(json, "warnings", table.warnings());
    }

    static void write(JsonGenerator json, LoadedTable.@Nullable SourceFile source) throws IOException {
        if (source != null) {
            json.writeObjectFieldStart("source");
            json.writeStringField("file", source.name());
            json.writeStringField("sha256", source.sha256());
            json.writeEndObject();
        }
    }

    static void write(JsonGenerator json, Axis axis) throws IOException {
        json.writeStringField("label", axis.label());
        Json.strings(json, "levels", axis.levels());
        json.writeBooleanField("ordered", axis.ordered());
        json.writeStringField("scoring", axis.scores().kind().name().toLowerCase(Locale.ROOT));
        json.writeArrayFieldStart("scores");
        for (double score : axis.scores().given()) {
            json.writeNumber(Numbers.exact(score));
        }
        json.writeEndArray();
    }

    /** Reads a record that anyone may have written, or throws {@link BadInput}. */
    static InputsRecord read(Path file) throws IOException {
        Node root = Json.read(file);
        Json.requireFormat(root, FORMAT);
        return new InputsRecord(
                Json.list(root, "texts", text -> new StoredText(Json.text(text, "text-file"), plainName(text))),
                Json.list(root, "tables", InputsRecord::table),
                Json.find(root, "cases").isEmpty() ? List.of() : Json.list(root, "cases", StoredCases::read));
    }

    private static StoredTable table(Node table) {

        return new StoredTable(
                Json.text(table, "name"),
                plainName(table),
                Json.text(table, "sha256"),
                Json.text(table, "declaration"),
                axes(table),
                StoredSteps.read(table),
                Json.list(table, "warnings", Node::text),
                source(table),
                Json.find(table, "design").map(InputsRecord::design).orElse(null));
    }

    static LoadedTable.@Nullable SourceFile source(Node owner) {
        return Json.find(owner, "source")
                .map(source -> new LoadedTable.SourceFile(Json.text(source, "file"), Json.text(source, "sha256")))
                .orElse(null);
    }

    private static StoredDesign design(Node design) {
        double df = Json.get(design, "df").number();
        if (df < 1) {
            throw Json.damaged(design, "a design has one degree of freedom or more");
        }
        return new StoredDesign(plainName(design), Json.text(design, "sha256"), Json.text(design, "description"), df);
    }

    /** The third and later entries are the variables of the layers. */
    private static List<Axis> axes(Node table) {
        List<Axis> variables = Json.list(table, "axes", InputsRecord::axis);
        if (variables.size() < 2 || variables.size() > TableSpec.MOST_VARIABLES) {
            throw Json.damaged(table, "a table has from 2 to " + TableSpec.MOST_VARIABLES + " axes");
        }
        if (variables.size() <= 3) {
            return variables;
        }
        Limits.check(table.place(), variables.stream().mapToInt(Axis::size).toArray());
        Axis layers = Crossing.of(variables.subList(2, variables.size()));
        if (layers.levels().stream().distinct().count() < layers.size()) {
            throw Json.damaged(table, "each combination of the layers' levels has its own name");
        }
        return List.of(variables.get(0), variables.get(1), layers);
    }

    static Axis axis(Node axis) {
        List<String> levels = Json.list(axis, "levels", Node::text);
        List<Double> scores = Json.list(axis, "scores", Node::number);
        Scores.Kind kind = Scores.Kind.valueOf(
                Json.get(axis, "scoring").oneOf("scoring", SCORE_KINDS).toUpperCase(Locale.ROOT));
        if ((levels.isEmpty() && Json.find(axis, "split").isEmpty())
                || levels.stream().distinct().count() < levels.size()
                || scores.size() != (kind == Scores.Kind.GIVEN ? levels.size() : 0)) {
            throw Json.damaged(axis, "an axis has distinct levels, and a given score for each or for none");
        }
        return new Axis(
                Json.text(axis, "label"), levels, Json.get(axis, "ordered").flag(), new Scores(kind, scores));
    }

    static String plainName(Node owner) {
        String name = Json.text(owner, "file");
        if (!SitePaths.isPortableName(name)) {
            throw Json.damaged(owner, Quotes.quote(name) + " is not a file of this folder");
        }
        return name;
    }
}
