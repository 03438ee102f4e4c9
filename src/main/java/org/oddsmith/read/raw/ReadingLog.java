package org.oddsmith.read.raw;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.oddsmith.spec.problem.BadInput;
import org.oddsmith.spec.problem.Place;
import org.oddsmith.spec.problem.Problems;
import org.oddsmith.spec.problem.Quotes;
import org.oddsmith.spec.table.AxisSpec;
import org.oddsmith.spec.table.TableSpec;
import org.oddsmith.table.Axis;

/** Keeps what happens while one table is read: steps and warnings for its page, and errors up to a cap. */
public final class ReadingLog {
    public static final int MOST_ERRORS = 20;

    private final TableSpec spec;
    private final Wording wording;
    private final Problems problems;
    private final Entries entries;

    /** What has been logged, which the logs of one reading share. */
    private static final class Entries {
        private final Set<Step> steps = new LinkedHashSet<>();
        private final Set<String> warnings = new LinkedHashSet<>();
        private int errors;
        private boolean skippedStatistics;
    }

    public ReadingLog(TableSpec spec, Wording wording, Problems problems) {
        this(spec, wording, problems, new Entries());
    }

    private ReadingLog(TableSpec spec, Wording wording, Problems problems, Entries entries) {
        this.entries = entries;
        this.spec = spec;
        this.wording = wording;
        this.problems = problems;
    }

    /** Returns a new log for the same table, with these fields for the axes of which the study names none. */
    public ReadingLog naming(List<String> fields, String count) {
        List<AxisSpec> axes = IntStream.range(0, fields.size())
                .mapToObj(i -> axis(i).withField(fields.get(i)))
                .toList();
        return new ReadingLog(spec.withFields(axes, count), wording, problems);
    }

    /** Returns a log for the same table, with its labels spelled as the data have them. It goes on from this one's steps. */
    public ReadingLog respelling(TableSpec respelled) {
        return new ReadingLog(respelled, wording, problems, entries);
    }

    /** Returns a log for the same reading, in which one axis is the first and only. */
    public ReadingLog forAxis(int axis) {
        return respelling(spec.withLabels(List.of(axis(axis)), spec.where()));
    }

    /** Returns the position in a finished axis of the level into which each label of the data went. */
    public Map<String, Integer> positions(Axis finished, int axis) {
        Map<String, Integer> own = new HashMap<>();
        finished.levels().forEach(level -> own.put(level, own.size()));
        Map<String, Integer> positions = new HashMap<>(own);
        axis(axis)
                .merge()
                .forEach(merge -> merge.members()
                        .forEach(member -> positions.put(member.value(), own.getOrDefault(merge.name(), -1))));
        positions.keySet().removeAll(leftOut(axis));
        return positions;
    }

    /** Warns on the terminal alone. */
    public void notice(Place place, String cause, String mend) {
        problems.warning(place, cause, mend);
    }

    public TableSpec spec() {
        return spec;
    }

    /** Returns what the study says of an axis. A grid may have layers of which it says nothing. */
    public AxisSpec axis(int axis) {
        return axis < spec.axes().size() ? spec.axes().get(axis) : AxisSpec.plain(spec.place(), null);
    }

    /** Returns the labels that the study drops from an axis, or calls missing. */
    public Set<String> leftOut(int axis) {
        Set<String> labels = new LinkedHashSet<>(spec.cleaning().missing());
        labels.addAll(axis(axis).missing());
        axis(axis).drop().forEach(label -> labels.add(label.value()));
        return labels;
    }

    /** Returns every label that the study names. */
    public Set<String> mentioned() {
        Set<String> labels = new HashSet<>(spec.cleaning().missing());
        spec.axes().forEach(axis -> labels.addAll(axis.mentioned()));
        return labels;
    }

    public Wording wording() {
        return wording;
    }

    /** Returns whether the page must not show a count of this table. */
    public boolean isConfidential() {
        return spec.external() != null;
    }

    /** Notes something that leaves the cases and their categories as they are. */
    public void step(String sentence) {
        step(Step.Kind.NOTE, sentence);
    }

    public void step(Step.Kind kind, String sentence) {
        entries.steps.add(new Step(kind, sentence));
    }

    /** Says which cases were left out, and so keeps a page from saying that none was. */
    public void exclusion(String sentence) {
        step(Step.Kind.EXCLUSION, sentence);
    }

    /** Notes that the file had its other statistics apart, which shows that what was read are the counts. */
    public void skippedStatistics(List<String> names) {
        entries.skippedStatistics = true;
        step("Other statistics than counts were skipped" + (names.isEmpty() ? "." : ": " + Quotes.list(names) + "."));
    }

    public boolean hasSkippedStatistics() {
        return entries.skippedStatistics;
    }

    /** Warns on the terminal and on the page. The page gets only the cause. */
    public void warning(Place place, String cause, String mend) {
        if (entries.warnings.size() < MOST_ERRORS && entries.warnings.add(cause)) {
            problems.warning(place, cause, mend);
        }
    }

    /** Stops a report, whose user is there to be asked. A study has been decided on, and gets a warning. */
    public void doubt(Place place, String cause, String mend) {
        if (wording == Wording.FLAGS) {
            error(place, cause, mend);
        } else {
            warning(place, cause, mend);
        }
    }

    public void error(Place place, String cause, String mend) {
        if (++entries.errors > MOST_ERRORS) {
            throw new BadInput(
                    place,
                    "There are more problems from here on.",
                    "Mend the first " + MOST_ERRORS + " and run again.");
        }
        problems.error(place, cause, mend);
    }

    public boolean hasErrors() {
        return entries.errors > 0;
    }

    /** Ends the reading where the next stage would only add errors that follow from those already reported. */
    public void stopOnErrors() {
        if (hasErrors()) {
            throw new Stopped();
        }
    }

    public List<Step> history() {
        return List.copyOf(entries.steps);
    }

    public List<String> warnings() {
        return List.copyOf(entries.warnings);
    }

    /** Thrown when every cause has been reported already. */
    public static final class Stopped extends RuntimeException {
        private static final long serialVersionUID = 1;

        Stopped() {
            super(null, null, false, false);
        }
    }
}
