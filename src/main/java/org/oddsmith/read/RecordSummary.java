package org.oddsmith.read;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.oddsmith.spec.Place;
import org.oddsmith.spec.Suggestions;
import org.oddsmith.spec.TableSpec;

/** Says what became of the records: how many were counted, and how many were left out and why. */
final class RecordSummary {
    private static final int EVERY_AXIS = 0b111;

    private final RecordPlan plan;
    private final Tally tally;
    private final Account account;

    private RecordSummary(RecordPlan plan, Tally tally, Account account) {
        this.plan = plan;
        this.tally = tally;
        this.account = account;
    }

    static void describe(RawTable.Form form, RecordPlan plan, Tally tally, Place place, Account account) {
        RecordSummary summary = new RecordSummary(plan, tally, account);
        long all = tally.kept() + tally.leftOut(Tally.FILTERED) + tally.missingRecords(EVERY_AXIS);
        summary.describeForm(form, all);
        summary.describeConditions(form);
        summary.describeMissing(form, place);
        if (tally.kept() == 0 && !account.hasErrors()) {
            account.error(
                    place,
                    all == 0
                            ? "There are no records."
                            : "No record is left: each one has a missing value" + summary.alwaysMissing(all)
                                    + (plan.conditions() == 0 ? "." : " or fails 'where'."),
                    "Check the data, and the fields and values that are named.");
            account.stopOnErrors();
        }
    }

    private String alwaysMissing(long all) {
        List<String> fields = IntStream.range(0, plan.axes())
                .filter(axis -> tally.missingRecords(1 << axis) == all)
                .mapToObj(plan::axisName)
                .toList();
        return fields.isEmpty() ? "" : " in " + Suggestions.list(fields);
    }

    private void describeForm(RawTable.Form form, long all) {
        String by = Sentences.and(IntStream.range(0, plan.axes())
                .mapToObj(axis -> Suggestions.quote(plan.axisName(axis)))
                .toList());
        String records = account.isConfidential() ? noun(form) + "s" : Sentences.some((double) all, noun(form));
        String count = form == RawTable.Form.CASES
                ? ""
                : Suggestions.quote(plan.names().get(plan.countField()));
        account.step(
                switch (form) {
                    case FREQUENCIES -> "It holds a frequency table of " + by + ", with the counts in " + count + ".";
                    case WEIGHTED -> "Its " + records + " were counted by " + by + ", weighted by " + count + ".";
                    default -> "Its " + records + ", one for each case, were counted by " + by + ".";
                });
    }

    private void describeConditions(RawTable.Form form) {
        List<String> conditions = new ArrayList<>();
        for (int i = 0; i < plan.conditions(); i++) {
            TableSpec.Condition condition = account.spec().where().get(i);
            String field = Suggestions.quote(plan.names().get(plan.conditionField(i)));
            conditions.add(field + " is " + words(condition));
            int index = i;
            Stream.concat(condition.among().stream(), condition.not().stream())
                    .filter(value -> !tally.hasSeen(index, value))
                    .forEach(value -> account.warning(
                            condition.place(),
                            "No record has " + Suggestions.quote(value) + " in " + field + ".",
                            "Check its spelling: values are compared as text, in their letter case."));
        }
        if (!conditions.isEmpty()) {
            long others = tally.leftOut(Tally.FILTERED);
            account.step("Only " + noun(form) + "s where " + Sentences.and(conditions) + " were kept"
                    + (account.isConfidential()
                            ? "."
                            : ", which left out " + Sentences.some((double) others, noun(form)) + "."));
        }
    }

    private static String words(TableSpec.Condition condition) {
        List<String> parts = new ArrayList<>();
        if (!condition.among().isEmpty()) {
            parts.add((condition.among().size() > 1 ? "one of " : "") + Suggestions.list(condition.among()));
        }
        if (!condition.not().isEmpty()) {
            parts.add((condition.not().size() > 1 ? "none of " : "not ") + Suggestions.list(condition.not()));
        }
        if (Double.isFinite(condition.min())) {
            parts.add("at least " + Sentences.digits(condition.min()));
        }
        if (Double.isFinite(condition.max())) {
            parts.add("at most " + Sentences.digits(condition.max()));
        }
        return Sentences.and(parts);
    }

    private void describeMissing(RawTable.Form form, Place place) {
        long missing = tally.missingRecords(EVERY_AXIS);
        if (missing == 0) {
            return;
        }
        List<String> fields = new ArrayList<>();
        for (int axis = 0; axis < plan.axes(); axis++) {
            long records = tally.missingRecords(1 << axis);
            if (records > 0) {
                fields.add((account.isConfidential() ? "" : Sentences.number((double) records) + " ") + "in "
                        + Suggestions.quote(plan.axisName(axis)));
            }
        }
        String cases =
                form == RawTable.Form.CASES ? "" : " (" + Sentences.some(tally.missingCases(EVERY_AXIS), "case") + ")";
        String subject = account.isConfidential()
                ? "Records with a missing value were"
                : Sentences.some((double) missing, noun(form)) + cases + " with a missing value "
                        + (missing == 1 ? "was" : "were");
        account.step(subject + " left out: " + Sentences.and(fields) + ". " + meaning());
        if (tally.kept() > 0 && missing * 3 >= missing + tally.kept()) {
            account.warning(
                    place,
                    "A third or more of the " + noun(form) + "s have a missing value, and were left out.",
                    "If a label is written only once for several lines, fill it in. If NA is a category, add "
                            + account.wording().on("na-is-level") + ".");
        }
    }

    private String meaning() {
        List<String> listed = new ArrayList<>(List.of("NA"));
        listed.addAll(account.spec().cleaning().missing());
        account.spec().axes().forEach(axis -> listed.addAll(axis.missing()));
        List<String> values = listed.stream()
                .distinct()
                .filter(value -> !value.isEmpty()
                        && IntStream.range(0, plan.axes()).anyMatch(axis -> plan.isMissing(axis, value)))
                .toList();
        return "Missing means empty" + (values.isEmpty() ? "" : " or " + Suggestions.list(values)) + ".";
    }

    private static String noun(RawTable.Form form) {
        return form == RawTable.Form.FREQUENCIES ? "line" : "record";
    }
}
