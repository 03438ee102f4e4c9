package org.oddsmith.read.records;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.oddsmith.read.raw.RawTable;
import org.oddsmith.read.raw.ReadingLog;
import org.oddsmith.read.raw.Sentences;
import org.oddsmith.read.scan.Conditions;
import org.oddsmith.read.scan.DesignFields;
import org.oddsmith.read.scan.RecordPlan;
import org.oddsmith.read.survey.SurveyTally;
import org.oddsmith.spec.problem.Place;
import org.oddsmith.spec.problem.Quotes;

/** Says what became of the records: how many were counted, and how many were left out and why. */
final class RecordSummary {
    private static final int EVERY_AXIS = -1;

    private final RecordPlan plan;
    private final RecordCounts counted;
    private final ReadingLog log;

    private RecordSummary(RecordCounts counted) {
        this.plan = counted.selection().plan();
        this.counted = counted;
        this.log = counted.selection().log();
    }

    public static void describe(RawTable.Form form, RecordCounts counted, Place place) {
        SurveyTally tally = counted.tally();
        RecordSummary summary = new RecordSummary(counted);
        RecordPlan plan = summary.plan;
        ReadingLog log = summary.log;
        Codebook codes = counted.codes();
        long all = counted.kept()
                + counted.leftOut(RecordCounts.FILTERED)
                + counted.missingRecords(EVERY_AXIS)
                + (tally == null ? 0 : tally.weightless());
        summary.describeForm(form, all);
        Conditions.describe(counted.selection(), counted.leftOut(RecordCounts.FILTERED), noun(form));
        if (tally != null) {
            tally.describe(place, log);
        }
        summary.describeMissing(
                form, place, codes == null ? summary.meaning() : codes.meaningOfMissing(log.isConfidential()));
        if (counted.kept() == 0 && !log.hasErrors()) {
            log.error(
                    place,
                    all == 0
                            ? "There are no records."
                            : "No record is left: each one has a missing value" + summary.alwaysMissing(all)
                                    + (tally == null || tally.weightless() == 0 ? "" : ", or no weight above zero")
                                    + (plan.conditions() == 0 ? "." : " or fails 'where'."),
                    "Check the data, and the fields and values that are named.");
            log.stopOnErrors();
        }
    }

    private String alwaysMissing(long all) {
        List<String> fields = IntStream.range(0, plan.axes())
                .filter(axis -> counted.missingRecords(1 << axis) == all)
                .mapToObj(plan::axisName)
                .toList();
        return fields.isEmpty() ? "" : " in " + Quotes.list(fields);
    }

    private void describeForm(RawTable.Form form, long all) {
        String by = Sentences.and(IntStream.range(0, plan.axes())
                .mapToObj(axis -> Quotes.quote(plan.axisName(axis)))
                .toList());
        String records = log.isConfidential() ? noun(form) + "s" : Sentences.some((double) all, noun(form));
        DesignFields design = plan.design();
        int field = design == null ? plan.countField() : design.weight();
        String count = field < 0 ? "" : Quotes.quote(plan.names().get(field));
        log.step(
                switch (form) {
                    case FREQUENCIES -> "It holds a frequency table of " + by + ", with the counts in " + count + ".";
                    case WEIGHTED -> "Its " + records + " were counted by " + by + ", weighted by " + count + ".";
                    case SAMPLE ->
                        "Its " + records + ", one for each case, were counted by " + by + ", with the sampling weight "
                                + count + ".";
                    default -> "Its " + records + ", one for each case, were counted by " + by + ".";
                });
    }

    private void describeMissing(RawTable.Form form, Place place, String meaning) {
        long missing = counted.missingRecords(EVERY_AXIS);
        if (missing == 0) {
            return;
        }
        List<String> fields = new ArrayList<>();
        for (int axis = 0; axis < plan.axes(); axis++) {
            long records = counted.missingRecords(1 << axis);
            if (records > 0) {
                fields.add((log.isConfidential() ? "" : Sentences.number((double) records) + " ") + "in "
                        + Quotes.quote(plan.axisName(axis)));
            }
        }
        String cases = form.isOfCases() ? "" : " (" + Sentences.some(counted.missingCases(EVERY_AXIS), "case") + ")";
        String subject = log.isConfidential()
                ? "Records with a missing value were"
                : Sentences.some((double) missing, noun(form)) + cases + " with a missing value "
                        + (missing == 1 ? "was" : "were");
        log.exclusion(subject + " left out: " + Sentences.and(fields) + ". " + meaning);
        if (counted.kept() > 0 && missing * 3 >= missing + counted.kept()) {
            log.warning(
                    place,
                    "A third or more of the " + noun(form) + "s have a missing value, and were left out.",
                    "If a label is written only once for several lines, fill it in. If NA is a category, add "
                            + log.wording().on("na-is-level") + ".");
        }
    }

    private String meaning() {
        List<String> listed = new ArrayList<>(List.of("NA"));
        listed.addAll(log.spec().cleaning().missing());
        log.spec().axes().forEach(axis -> listed.addAll(axis.missing()));
        listed.addAll(counted.selection().letteredCodes());
        List<String> values = listed.stream()
                .distinct()
                .filter(value -> !value.isEmpty()
                        && IntStream.range(0, plan.axes())
                                .anyMatch(axis -> counted.selection().isMissing(axis, value)))
                .toList();
        return "Missing means empty" + (values.isEmpty() ? "" : " or " + Quotes.list(values)) + ".";
    }

    private static String noun(RawTable.Form form) {
        return form == RawTable.Form.FREQUENCIES ? "line" : "record";
    }
}
