package org.oddsmith.read.cases;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.oddsmith.read.raw.CountText;
import org.oddsmith.read.raw.ReadingLog;
import org.oddsmith.read.raw.Sentences;
import org.oddsmith.read.scan.Batch;
import org.oddsmith.read.scan.Conditions;
import org.oddsmith.read.scan.DesignReader;
import org.oddsmith.read.scan.ExactCount;
import org.oddsmith.read.scan.RecordPlan;
import org.oddsmith.read.scan.RecordSink;
import org.oddsmith.read.scan.Selection;
import org.oddsmith.spec.problem.Place;
import org.oddsmith.spec.problem.Quotes;
import org.oddsmith.table.cases.Cases;

/** Keeps the records that meet the conditions, as a column for each variable. A missing value stays, since analyses differ in what they need. */
public final class CaseCollector implements RecordSink {
    private final Selection selection;
    private final @Nullable CodedColumn[] coded;
    private final @Nullable Doubles[] measured;
    private final @Nullable CaseWeights survey;
    private final Doubles counts = new Doubles();
    private final ExactCount count = new ExactCount();
    private int rows;
    private long records;
    private long filtered;

    public CaseCollector(Selection selection) {
        this.selection = selection;
        RecordPlan plan = selection.plan();
        this.coded = new CodedColumn[plan.axes()];
        this.measured = new Doubles[plan.axes()];
        for (int axis = 0; axis < plan.axes(); axis++) {
            coded[axis] = plan.isMeasured(axis) ? null : new CodedColumn(selection, axis);
            measured[axis] = plan.isMeasured(axis) ? new Doubles() : null;
        }
        DesignReader reader = DesignReader.of(selection);
        this.survey = reader == null
                ? null
                : new CaseWeights(
                        reader, Objects.requireNonNull(selection.log().spec().survey()));
    }

    @Override
    public Selection selection() {
        return selection;
    }

    @Override
    public void take(Batch batch) {
        int countField = selection.plan().countField();
        int[] taken = new int[batch.size()];
        int size = 0;
        for (int record = 0; record < batch.size(); record++) {
            boolean kept = selection.keeps(batch, record);
            records += batch.records();
            filtered += kept ? 0 : batch.records();
            if (survey == null ? kept : survey.take(batch, record, kept)) {
                count.set(batch.records(), 0);
                if (countField != RecordPlan.NO_COUNT) {
                    batch.count(record, countField, true, selection, count);
                }
                counts.add((double) count.whole() + (double) count.fraction() / (double) ExactCount.ONE);
                taken[size++] = record;
            }
        }
        rows += size;
        // One column at a time stays in the processor's cache.
        for (int axis = 0; axis < coded.length; axis++) {
            CodedColumn categories = coded[axis];
            if (categories != null) {
                categories.add(batch, taken, size);
            } else {
                measure(axis, batch, taken, size);
            }
        }
    }

    private void measure(int axis, Batch batch, int[] taken, int size) {
        Doubles numbers = Objects.requireNonNull(measured[axis]);
        for (int i = 0; i < size; i++) {
            numbers.add(selection.measure(axis, batch, taken[i]));
        }
    }

    @Override
    public boolean knows(int axis, String label) {
        CodedColumn categories = coded[axis];
        return categories == null ? rows > 0 && CountText.isNumber(label) : categories.knows(label);
    }

    @Nullable
    CodedColumn coded(int axis) {
        return coded[axis];
    }

    double[] measured(int axis) {
        return Objects.requireNonNull(measured[axis]).toArray();
    }

    /** Gives the account of the records, and returns the cases with their counts and design, but as yet no columns. */
    Cases bare(Place place) {
        ReadingLog log = selection.log();
        RecordPlan plan = selection.plan();
        String all = log.isConfidential() ? "records" : Sentences.some((double) records, "record");
        // With no count a record may still be a group, whose events an analysis takes out of its trials or its time.
        log.step(
                plan.countField() == RecordPlan.NO_COUNT
                        ? "It has " + all + "."
                        : "It has " + all + ", with the number of cases in "
                                + Quotes.quote(plan.names().get(plan.countField())) + ".");
        Conditions.describe(selection, filtered, "record");
        if (survey != null) {
            survey.tally().describe(place, log);
        }
        if (rows == 0 || counts.areAll(0)) {
            log.error(
                    place,
                    records == 0 ? "There are no records." : "No case is left.",
                    "Check the data, and the conditions under 'where'.");
        }
        log.stopOnErrors();
        return new Cases(
                log.spec().name(),
                rows,
                List.of(),
                counts.areAll(1) ? null : counts.toArray(),
                survey == null ? null : survey.weights(),
                survey == null ? null : survey.design(log));
    }
}
