package org.oddsmith.draft;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.oddsmith.ReportOption;
import org.oddsmith.method.common.Question;
import org.oddsmith.method.common.StudyKind;
import org.oddsmith.read.LoadedTable;
import org.oddsmith.read.layout.LayoutDetector;
import org.oddsmith.read.layout.LayoutDetector.Roles;
import org.oddsmith.read.records.LateVariables;
import org.oddsmith.spec.problem.Problems;
import org.oddsmith.spec.problem.Quotes;
import org.oddsmith.spec.table.TableSpec;
import org.oddsmith.table.Axis;
import org.oddsmith.table.Table;

/** Drafts the study of a table: reads it, looks at its axes, completes the question, and picks the analyses. */
final class TableDraft {
    private final Drafting drafting;
    private final Flags flags;
    private final Roles roles;
    private final TableAxes axes;
    private final Question asked;

    /** What the latest reading found. An earlier one is superseded. */
    private Problems problems = new Problems();

    private TableDraft(Drafting drafting, Roles roles, Question asked) {
        this.drafting = drafting;
        this.flags = drafting.flags();
        this.roles = roles;
        this.axes = new TableAxes(drafting, roles);
        this.asked = asked;
    }

    /** Reads the file once, unless a field that seemed constant proves to be a variable, or one has to be banded. */
    static Optional<QuickStudy.Draft> of(
            Drafting drafting, LayoutDetector.Judged judged, Question asked, Problems problems) {
        TableDraft draft = new TableDraft(drafting, judged.roles(), asked);
        List<String> late = new ArrayList<>();
        Optional<LoadedTable> read = draft.spec().flatMap(spec -> {
            Supplier<Optional<LoadedTable>> table = drafting.file().ask(spec, draft.problems);
            late.addAll(LateVariables.watch(drafting.scan(), spec, judged.constant())
                    .get());
            return late.isEmpty() ? table.get() : Optional.empty();
        });
        if (!late.isEmpty()) {
            return of(drafting, new LayoutDetector.Judged(judged.roles().withLayers(late), List.of()), asked, problems);
        }
        try {
            return read.flatMap(loaded ->
                            draft.axes.findMeasurements(table(loaded)) ? draft.readAgain() : Optional.of(loaded))
                    .flatMap(first -> draft.refined(first).map(loaded -> draft.write(table(first), loaded)));
        } finally {
            problems.addAll(draft.problems);
        }
    }

    private static Table table(LoadedTable loaded) {
        return Objects.requireNonNull(loaded.table());
    }

    private Optional<TableSpec> spec() {
        return drafting.file()
                .table(axes.declaration(drafting.file().fileName(), null), problems)
                .map(spec -> asked.kind() == null ? spec : spec.ofKnownKind());
    }

    private Optional<LoadedTable> readAgain() {
        problems = new Problems();
        return spec().flatMap(spec -> drafting.file().ask(spec, problems).get());
    }

    /** Puts the axes in their plain order, and names those of a square grid by its kind. */
    private Optional<LoadedTable> refined(LoadedTable loaded) {
        Table table = table(loaded);
        String before = axes.declaration("", null);
        if (asked.kind() == StudyKind.MOBILITY) {
            axes.label(table, "Origin", "Destination");
        } else if (asked.kind() == StudyKind.RATERS) {
            axes.label(table, "Row rater", "Column rater");
        } else if (asked.kind() == StudyKind.PAIRS) {
            axes.label(table, "Row answer", "Column answer");
        }
        boolean again = drafting.isSmall() || roles.rows() == null;
        Table ordered = axes.findOrders(
                table, again && asked.outcome() != null ? table.variables().size() : 2);
        if (axes.declaration("", null).equals(before)) {
            return Optional.of(loaded);
        }
        // A survey's covariance follows the order of the cells as they were read.
        boolean moved = !ordered.rows().levels().equals(table.rows().levels())
                || !ordered.columns().levels().equals(table.columns().levels());
        return again || (moved && loaded.survey() != null)
                ? readAgain()
                : Optional.of(new LoadedTable(
                        loaded.spec(), ordered, loaded.history(), loaded.warnings(), loaded.file(), loaded.survey()));
    }

    private QuickStudy.Draft write(Table asRead, LoadedTable loaded) {
        Table table = table(loaded);
        List<String> sentences = new ArrayList<>(loaded.steps());
        List<Axis> variables = table.variables();
        for (int i = 0; i < variables.size(); i++) {
            Axis axis = variables.get(i);
            String role = TableAxes.PLACES.get(Math.min(i, 2));
            sentences.add("The " + role
                    + (i < 2 || variables.size() == 3 ? " are " : i == 2 ? " go by " : " also go by ")
                    + (axis.label().equalsIgnoreCase(role) ? "" : Quotes.quote(axis.label()) + ": ")
                    + Quotes.list(axis.levels()) + (axis.ordered() ? ", in this order." + doubtOrder(i, axis) : "."));
        }
        TableQuestion question = TableQuestion.complete(
                table, asked, flags.has(ReportOption.COLUMNS), drafting.file().place());
        question.explain(drafting.assumptions());
        sentences.add(drafting.assumptions().line());
        sentences.remove("");
        return new QuickStudy.Draft(
                drafting.study(
                        question.title().orElse(QuickStudy.stem(drafting.file().fileName())),
                        drafting.given().with(question.keys()),
                        "tables",
                        loaded.steps(),
                        axes.declaration(drafting.path(), loaded),
                        SuitableAnalyses.choose(question, asRead, axes.areDeclaredOrdered())),
                sentences,
                loaded,
                null);
    }

    /** R and spreadsheets sort words by themselves. */
    private String doubtOrder(int index, Axis axis) {
        List<String> levels = axis.levels();
        ReportOption option = index == 0 ? ReportOption.ROW_LEVELS : ReportOption.COLUMN_LEVELS;
        boolean sortedWords = levels.size() > 2
                && levels.stream().allMatch(level -> level.matches("\\D*\\p{Ll}{2}\\D*"))
                && levels.equals(
                        levels.stream().sorted(String.CASE_INSENSITIVE_ORDER).toList());
        return index < 2
                        && sortedWords
                        && !flags.has(option)
                        && !Orders.of(levels).equals(Optional.of(levels))
                ? " That is alphabetical: if it is not their real order, pass --" + Flags.key(option) + "."
                : "";
    }
}
