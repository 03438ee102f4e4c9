package org.oddsmith.read.scan;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.oddsmith.read.raw.ReadingLog;
import org.oddsmith.read.raw.Sentences;
import org.oddsmith.spec.problem.Quotes;
import org.oddsmith.spec.table.TableSpec;

/** Says which records {@code where} kept, and warns of a listed value that none has. */
public final class Conditions {
    private Conditions() {}

    /** Takes how many records failed them, and what a record is called. */
    public static void describe(Selection selection, long others, String noun) {
        RecordPlan plan = selection.plan();
        ReadingLog log = selection.log();
        List<String> conditions = new ArrayList<>();
        for (int i = 0; i < plan.conditions(); i++) {
            TableSpec.Condition condition = log.spec().where().get(i);
            String field = Quotes.quote(plan.names().get(plan.conditionField(i)));
            conditions.add(field + " is " + words(condition));
            int index = i;
            Stream.concat(condition.among().stream(), condition.not().stream())
                    .filter(value -> !selection.hasSeen(index, value))
                    .forEach(value -> log.warning(
                            condition.place(),
                            "No record has " + Quotes.quote(value) + " in " + field + ".",
                            "Check its spelling: values are compared as text, in their letter case."));
        }
        if (!conditions.isEmpty()) {

            log.exclusion("Only " + noun + "s where " + Sentences.and(conditions) + " were kept"
                    + (log.isConfidential() ? "." : ", which left out " + Sentences.some((double) others, noun) + "."));
        }
    }

    private static String words(TableSpec.Condition condition) {
        List<String> parts = new ArrayList<>();
        if (!condition.among().isEmpty()) {
            parts.add((condition.among().size() > 1 ? "one of " : "") + Quotes.list(condition.among()));
        }
        if (!condition.not().isEmpty()) {
            parts.add((condition.not().size() > 1 ? "none of " : "not ") + Quotes.list(condition.not()));
        }
        if (Double.isFinite(condition.min())) {
            parts.add("at least " + Sentences.digits(condition.min()));
        }
        if (Double.isFinite(condition.max())) {
            parts.add("at most " + Sentences.digits(condition.max()));
        }
        return Sentences.and(parts);
    }
}
