package org.oddsmith.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.oddsmith.result.Text;
import org.oddsmith.spec.Node;
import org.oddsmith.spec.Shape;
import org.oddsmith.stats.models.Model;
import org.oddsmith.stats.models.Model.Kind;

/** How studies, addresses and sentences name the models. */
final class ModelNames {
    private static final Pattern RC = Pattern.compile("rc[1-9][0-9]{0,2}");
    private static final List<Model> LISTED = listed();
    private static final List<String> WORDS =
            LISTED.stream().map(ModelNames::word).toList();

    static final Option<List<Model>> OPTION = new Option<>(
                    "models",
                    null,
                    new Shape.Either(List.of(new Shape.Words(WORDS), new Shape.Matching("^" + RC + "$", List.of()))),
                    "The models to fit. `rc1`, `rc2` and so on are RC(M); the last three are for layers or several"
                            + " tables. Without it, those that suit the table.",
                    ModelNames::read)
            .list(null);

    private ModelNames() {}

    /** Returns its spelling in a study and in addresses. */
    static String word(Model model) {
        return model.kind() == Kind.RC ? "rc" + model.dimensions() : Option.word(model.kind());
    }

    /** Returns its name as a table's line or a sentence's start has it. */
    static Text label(Model model) {
        String name = name(model);
        return Text.plain(name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1));
    }

    /** Returns "independence model with a free diagonal", or less where that is no choice. */
    static String phrase(Model model, boolean freeDiagonal) {
        return name(model) + " model" + (freeDiagonal && !model.fitsDiagonal() ? " with a free diagonal" : "");
    }

    /** Returns its name as it stands in "the … model". */
    static String name(Model model) {
        return switch (model.kind()) {
            case UNIFORM -> "uniform association";
            case ROW -> "row effects";
            case COLUMN -> "column effects";
            case ROW_COLUMN -> "row and column effects";
            case RC -> "RC(" + model.dimensions() + ")";
            case RC1_HOMOGENEOUS -> "homogeneous RC(1)";
            case CONDITIONAL_INDEPENDENCE -> "conditional independence";
            case COMMON_ASSOCIATION -> "common association";
            case INDEPENDENCE, SYMMETRY, QUASI_SYMMETRY, SATURATED, UNIDIFF -> word(model);
        };
    }

    private static Model read(Node node) {
        if (RC.matcher(node.text()).matches()) {
            return Model.rc(Integer.parseInt(node.text().substring(2)));
        }
        return LISTED.get(WORDS.indexOf(node.oneOf("model", WORDS)));
    }

    private static List<Model> listed() {
        List<Model> models = new ArrayList<>();
        for (Kind kind : Kind.values()) {
            models.addAll(kind == Kind.RC ? List.of(Model.rc(1), Model.rc(2), Model.rc(3)) : List.of(Model.of(kind)));
        }
        return models;
    }
}
