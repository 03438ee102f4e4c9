package org.oddsmith.draft;

import static org.oddsmith.ReportOption.ADJUST;
import static org.oddsmith.ReportOption.COLUMNS;
import static org.oddsmith.ReportOption.COUNT;
import static org.oddsmith.ReportOption.EXPOSURE;
import static org.oddsmith.ReportOption.LAYERS;
import static org.oddsmith.ReportOption.MATCHED;
import static org.oddsmith.ReportOption.OUTCOME;
import static org.oddsmith.ReportOption.ROWS;
import static org.oddsmith.ReportOption.TIME;
import static org.oddsmith.ReportOption.TRIALS;

import java.util.List;
import java.util.stream.Stream;
import org.oddsmith.read.layout.Cells;
import org.oddsmith.read.layout.FileFields;
import org.oddsmith.read.raw.Sentences;
import org.oddsmith.spec.problem.BadInput;
import org.oddsmith.spec.problem.Place;
import org.oddsmith.spec.problem.Problems;
import org.oddsmith.spec.problem.Quotes;
import org.oddsmith.spec.table.TableSpec;

/** Decides whether some columns of a file count the levels of its outcome, and warns where that is in doubt. */
record CountColumns(Flags flags, FileFields fields, Place place, Assumptions assumptions, Problems problems) {
    /** Returns the columns that each count one level of the outcome: those that are named, or those that follow crossed variables. */
    List<String> find() {
        List<String> named = fields.split(flags.all(flags.has(COUNT) ? COUNT : OUTCOME)).stream()
                .map(fields::spelling)
                .toList();
        if (named.size() > 1) {
            return named.stream().map(fields::name).toList();
        }
        if (flags.hasAny(COLUMNS, COUNT, TRIALS, TIME) || !flags.design().isEmpty()) {
            return List.of();
        }
        Cells cells = fields.cells()
                .filter(found -> found.areNamedAsLevels() || found.seemToCount(named))
                .orElse(null);
        if (cells == null
                || !cells.columns().containsAll(named)
                || Stream.of(EXPOSURE, ADJUST, ROWS, LAYERS)
                        .flatMap(option -> fields.split(flags.all(option)).stream())
                        .map(fields::spelling)
                        .anyMatch(cells.columns()::contains)
                || fields.count(List.of()).isPresent()) {
            return List.of();
        }
        if (!flags.hasAny(OUTCOME, EXPOSURE, ADJUST, ROWS, LAYERS, MATCHED) && fields.isGrid(List.of())) {
            return List.of();
        }
        List<String> found = cells.columns();
        String mend = "name the variables with --rows and --columns";
        assumptions.assume("the columns " + Sentences.and(found) + " count the levels of the outcome"
                + (cells.areNamedAsLevels() ? "" : " (if each line is one case, " + mend + ")"));
        if (!cells.areNamedAsLevels()) {
            problems.warning(
                    place,
                    Quotes.list(found)
                            + " were taken to count the levels of one outcome, since the file has one line for each cell.",
                    "If they do, --count \"" + String.join(",", found) + "\" confirms it. If each line is one case, "
                            + mend + ". For events out of a total or a time, pass --outcome with --trials or --time.");
        }
        return found;
    }

    /** Warns, on the page too, where each line is about to be taken for one case, though it may be a cell with its counts. */
    void doubtRecords() {
        if (flags.hasAny(COUNT, TRIALS, TIME, MATCHED) || !flags.design().isEmpty()) {
            return;
        }
        Cells cells = fields.cells().filter(found -> !found.areRecords()).orElse(null);
        if (cells == null) {
            return;
        }
        List<String> named = Stream.of(OUTCOME, COLUMNS, ROWS)
                .flatMap(option -> flags.all(option).stream())
                .map(fields::spelling)
                .toList();
        List<String> variables =
                cells.columns().stream().filter(named::contains).toList();
        boolean doubtful = (!named.isEmpty() && (cells.areNamedAsLevels() || cells.countLevels()))
                || !variables.stream().allMatch(cells::isBinary);
        if (doubtful && fields.count(variables).isEmpty()) {
            String mend = "pass --count \"" + String.join(",", cells.columns())
                    + "\", and name only other fields as variables";
            assumptions.assume("each line is one case (if it holds counts, " + mend + ")");
            problems.warning(
                    place,
                    "Each line was counted as one case, though the file has one line for each cell, and "
                            + Quotes.list(cells.columns()) + " may hold counts.",
                    "If so, " + mend + ".");
        }
    }

    void requireStackedOutcome(List<String> counts) {
        for (String named : fields.split(flags.all(OUTCOME))) {
            if (!named.equals(TableSpec.File.STACKED_LEVELS) && !counts.contains(fields.name(named))) {
                throw new BadInput(
                        place,
                        "The columns " + Quotes.list(counts) + " count the levels of the outcome, so "
                                + Quotes.quote(named) + " cannot be it.",
                        "Leave out --outcome, or give --count one column.");
            }
        }
    }
}
