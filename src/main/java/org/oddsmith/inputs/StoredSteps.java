package org.oddsmith.inputs;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.oddsmith.read.raw.Step;
import org.oddsmith.site.folder.Json;
import org.oddsmith.spec.yaml.Node;

/** The steps of a reading as a site keeps them: their sentences, and beside those their kinds. */
final class StoredSteps {
    private static final String KINDS = "step-kinds";
    private static final List<String> WORDS =
            Stream.of(Step.Kind.values()).map(StoredSteps::word).toList();

    private StoredSteps() {}

    static void write(JsonGenerator json, List<Step> steps) throws IOException {
        Json.strings(json, "steps", Step.sentences(steps));
        Json.strings(json, KINDS, steps.stream().map(step -> word(step.kind())).toList());
    }

    static List<Step> read(Node owner) {
        List<String> sentences = Json.list(owner, "steps", Node::text);
        List<Step.Kind> kinds = Json.find(owner, KINDS).isEmpty()
                ? sentences.stream().map(Earlier::kind).toList()
                : Json.list(owner, KINDS, kind -> Step.Kind.values()[WORDS.indexOf(kind.oneOf(KINDS, WORDS))]);
        if (kinds.size() != sentences.size()) {
            throw Json.damaged(owner, "each step has one kind");
        }
        return IntStream.range(0, kinds.size())
                .mapToObj(i -> new Step(kinds.get(i), sentences.get(i)))
                .toList();
    }

    private static String word(Step.Kind kind) {
        return kind.name().toLowerCase(Locale.ROOT);
    }

    /** Releases up to 1.1.0 stored only the sentences. Those can no longer change, and so neither do these patterns. */
    private static final class Earlier {
        /** A file's name or a label may hold any words. */
        private static final Pattern USERS_TEXT =
                Pattern.compile("^The data were read from .*|(?<![\\p{L}\\p{N}])'.*?'(?![\\p{L}\\p{N}])");

        private static final Pattern EXCLUDES =
                Pattern.compile("left out|were kept|no part of the sample|(was|were) dropped(?! as a (sub)?total)");

        static Step.Kind kind(String sentence) {
            String ours = USERS_TEXT.matcher(sentence).replaceAll("");
            if (EXCLUDES.matcher(ours).find()) {
                return Step.Kind.EXCLUSION;
            }
            if (ours.contains("the study's query")) {
                return Step.Kind.QUERY;
            }
            return ours.contains("were cut into ") || ours.contains("were merged into ")
                    ? Step.Kind.REGROUPING
                    : Step.Kind.NOTE;
        }
    }
}
