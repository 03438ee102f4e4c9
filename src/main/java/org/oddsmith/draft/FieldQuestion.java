package org.oddsmith.draft;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.oddsmith.ReportOption;
import org.oddsmith.method.common.Question;
import org.oddsmith.read.layout.FileFields;
import org.oddsmith.read.layout.LayoutDetector;
import org.oddsmith.spec.problem.BadInput;
import org.oddsmith.spec.problem.Quotes;

/** Completes a question from the fields of its file, before the file is read. */
final class FieldQuestion {
    /** More fields than this are not all taken as predictors unasked. */
    private static final int MOST_PREDICTORS = 12;

    private FieldQuestion() {}

    /** Spells each field as the file does. Columns stand for the outcome, rows for the exposure, and layers are adjusted for. */
    static Asked named(Drafting drafting) {
        FileFields fields = drafting.fields();
        Flags flags = drafting.flags();
        Function<ReportOption, Optional<String>> field =
                option -> Optional.ofNullable(flags.value(option)).map(fields::name);
        List<String> face = Stream.of(ReportOption.COLUMNS, ReportOption.ROWS)
                .flatMap(option -> field.apply(option).stream())
                .toList();
        Optional<String> exposure = field.apply(ReportOption.EXPOSURE);
        String outcome = field.apply(ReportOption.OUTCOME)
                .or(() -> face.stream()
                        .filter(name -> flags.has(ReportOption.COLUMNS) && !exposure.equals(Optional.of(name)))
                        .findFirst())
                .or(() -> field.apply(ReportOption.TRIALS)
                        .or(() -> field.apply(ReportOption.TIME))
                        .flatMap(fields::eventsBeside))
                .orElseThrow(() -> LayoutDetector.noOutcome(drafting.file().place(), ""));
        List<String> others = Stream.concat(
                        exposure.stream(),
                        face.stream()
                                .filter(name -> !name.equals(outcome))
                                .sorted(Comparator.comparing(name -> -face.indexOf(name))))
                .distinct()
                .toList();
        Optional<String> matched = field.apply(ReportOption.MATCHED);
        List<String> adjust = Stream.concat(
                        others.stream().skip(1),
                        Stream.concat(
                                        drafting.given().question().adjust().stream(),
                                        fields.split(flags.all(ReportOption.LAYERS)).stream())
                                .map(fields::name))
                .filter(name -> !matched.equals(Optional.of(name))
                        && !(flags.has(ReportOption.LAYERS)
                                && (name.equals(outcome) || exposure.equals(Optional.of(name)))))
                .distinct()
                .toList();
        Question given = drafting.given().question();
        Asked asked = new Asked(
                new Question(
                        outcome,
                        given.event(),
                        others.isEmpty() ? null : others.get(0),
                        given.reference(),
                        adjust,
                        given.kind()),
                field.apply(ReportOption.TRIALS).orElse(null),
                field.apply(ReportOption.TIME).orElse(null),
                matched.orElse(null));
        for (String name : asked.fields()) {
            if (Collections.frequency(asked.fields(), name) > 1) {
                throw new BadInput(
                        drafting.file().place(),
                        "The field " + Quotes.quote(name) + " is used twice.",
                        "Give each part its own field.");
            }
        }
        return asked;
    }

    /** Takes the file's other variables to explain the outcome. One alone is the exposure, as is the only one with two groups beside a time. */
    static Asked withOtherFields(Drafting drafting, Asked asked, @Nullable String count) {
        FileFields fields = drafting.fields();
        List<String> others = fields.variables(
                Stream.of(asked.fields().stream(), drafting.flags().design().stream(), Stream.ofNullable(count))
                        .flatMap(names -> names)
                        .toList());
        if ((others.isEmpty() && asked.time() == null) || others.size() > MOST_PREDICTORS) {
            throw new BadInput(
                    drafting.file().place(),
                    "The file has " + (others.isEmpty() ? "no other variable" : "too many variables")
                            + " to explain the outcome with.",
                    "Pass --exposure FIELD, and --adjust FIELD,... for those to hold fixed.");
        }
        List<String> likely = others.size() == 1
                ? others
                : others.stream()
                        .filter(name ->
                                asked.time() != null && fields.values(name).size() == 2)
                        .toList();
        String exposure = likely.size() == 1 ? likely.get(0) : null;
        if (others.size() > 1) {
            drafting.assumptions()
                    .assume((exposure == null ? "every other variable is a predictor" : exposure + " is the exposure")
                            + " (to choose, pass --exposure FIELD and --adjust FIELD,...)");
        }
        Question question = asked.question();
        return asked.with(new Question(
                question.outcome(),
                question.event(),
                exposure,
                question.reference(),
                others.stream().filter(name -> !name.equals(exposure)).toList(),
                question.kind()));
    }
}
