package org.oddsmith.spec;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a study says of a table's rows, columns or layers.
 *
 * @param levels empty where the data decide
 */
public record AxisSpec(
        Place place,
        @Nullable String field,
        @Nullable String label,
        List<String> levels,
        boolean ordered,
        Scoring scoring,
        List<Double> scores) {

    public static final List<String> KEYS = List.of("field", "label", "levels", "ordered", "scores");

    public enum Scoring {
        NATURAL,
        MIDRANK,
        NISHISATO,
        GIVEN
    }

    static AxisSpec unspecified(Place place) {
        return new AxisSpec(place, null, null, List.of(), false, Scoring.NATURAL, List.of());
    }

    static AxisSpec read(Node node, Problems problems) {
        if (node instanceof Node.Scalar) {
            return new AxisSpec(node.place(), node.text(), null, List.of(), false, Scoring.NATURAL, List.of());
        }
        Fields fields = new Fields(node, "an axis", KEYS, problems);
        Scoring scoring = fields.optional("scores", AxisSpec::scoring).orElse(Scoring.NATURAL);
        List<Double> scores = scoring == Scoring.GIVEN
                ? fields.optional(
                                "scores",
                                list -> list.items().stream().map(Node::number).toList())
                        .orElse(List.of())
                : List.of();
        boolean ordered = fields.optional("ordered", Node::flag).orElse(fields.has("scores"));
        if (!ordered && fields.has("scores")) {
            problems.error(fields.place("ordered"), "An axis with scores is ordered.", "Remove 'ordered' or 'scores'.");
        }
        return new AxisSpec(
                node.place(),
                fields.optional("field", Node::text).orElse(null),
                fields.optional("label", Node::text).orElse(null),
                fields.optional("levels", AxisSpec::levels).orElse(List.of()),
                ordered,
                scoring,
                scores);
    }

    private static Scoring scoring(Node node) {
        return node instanceof Node.Sequence
                ? Scoring.GIVEN
                : Scoring.valueOf(node.oneOf("kind of scores", List.of("natural", "midrank", "nishisato"))
                        .toUpperCase(Locale.ROOT));
    }

    private static List<String> levels(Node node) {
        Set<String> seen = new HashSet<>();
        for (Node level : node.items()) {
            if (!seen.add(level.text())) {
                throw new BadInput(
                        level.place(), "The level " + Suggestions.quote(level.text()) + " stands twice.", "Keep one.");
            }
        }
        return node.items().stream().map(Node::text).toList();
    }
}
