package org.oddsmith.draft;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.oddsmith.ReportOption;
import org.oddsmith.draft.Analyses.Shown;
import org.oddsmith.method.common.Question;
import org.oddsmith.method.common.StudyKind;
import org.oddsmith.method.common.words.Outcomes;
import org.oddsmith.read.LoadedCases;
import org.oddsmith.spec.problem.BadInput;
import org.oddsmith.spec.problem.Problems;
import org.oddsmith.spec.problem.Quotes;
import org.oddsmith.spec.problem.Suggestions;
import org.oddsmith.table.Axis;
import org.oddsmith.table.cases.Cases;
import org.oddsmith.table.cases.Categories;
import org.oddsmith.table.cases.Column;
import org.oddsmith.table.cases.Measurement;

/** Drafts the study of a file of many fields: a table that describes the cases, and a regression or their rates. */
final class CasesDraft {
    /** With more predictors than this, the page has room for the regression's table alone. */
    private static final int MOST_DESCRIBED = 7;

    /** Numbers with more levels than this are fitted as a slope, unless each level has enough of the rarest outcome. */
    private static final int FEW_LEVELS = 5;

    private static final int EVENTS_PER_LEVEL = 5;

    private final Drafting drafting;
    private final Asked asked;
    private final @Nullable String count;
    private final String outcome;
    private final Map<String, Recoding> recodings = new LinkedHashMap<>();

    /** For each measurement, the difference for which its effect is given. */
    private final Map<String, BigDecimal> steps = new HashMap<>();

    CasesDraft(Drafting drafting, Asked asked, @Nullable String count) {
        this.drafting = drafting;
        this.asked = asked;
        this.count = count;
        this.outcome = Objects.requireNonNull(asked.question().outcome());
        asked.fields().forEach(field -> recodings.put(field, drafting.recoding(field)));
        declare(asked.question().exposure(), ReportOption.ROW_LEVELS, ReportOption.ORDERED_ROWS);
        declare(outcome, ReportOption.COLUMN_LEVELS, ReportOption.ORDERED_COLUMNS);
    }

    /** The exposure stands for the rows, and the outcome for the columns. */
    private void declare(@Nullable String field, ReportOption levels, ReportOption ordered) {
        Flags flags = drafting.flags();
        recodings.computeIfPresent(
                field,
                (unused, own) -> own.inOrder(
                        flags.has(levels) ? flags.list(levels) : own.levels(),
                        flags.hasAny(ordered, ReportOption.ORDERED) ? Boolean.TRUE : own.ordered()));
    }

    private boolean countsEvents() {
        return asked.trials() != null || asked.time() != null;
    }

    /** Refuses, in terms of flags, what the study would ignore or refuse in terms of its keys. */
    private void checkFlags() {
        Question question = asked.question();
        StudyKind kind = question.kind();
        if (TableQuestion.isPaired(kind) && !(kind == StudyKind.PAIRS && asked.matched() != null)) {
            throw refusal(
                    "This kind of study needs a square table, of one thing recorded twice.",
                    "Name its two fields as --rows and --columns, or leave out --kind.");
        }
        if (kind == StudyKind.CASE_CONTROL && asked.time() != null) {
            throw refusal(
                    "A case–control sample has no rates, and these events are counted in person-time.",
                    "If people were followed over time, pass --kind cohort.");
        }
        if (question.reference() != null && question.exposure() == null) {
            throw refusal("--reference names a group of the exposure, and none is named.", "Pass --exposure FIELD.");
        }
        if (asked.trials() != null && question.event() != null) {
            throw refusal("With --trials the outcome is a count, which has no levels.", "Leave out --event.");
        }
    }

    private BadInput refusal(String cause, String mend) {
        return new BadInput(drafting.file().place(), cause, mend);
    }

    Optional<QuickStudy.Draft> draft(Problems problems) {
        checkFlags();
        Problems first = new Problems();
        Optional<LoadedCases> read =
                drafting.file().cases(declaration(drafting.file().fileName()), first);
        if (read.isEmpty() || !drafting.isSmall()) {
            problems.addAll(first);
        }
        return read.flatMap(loaded -> {
                    Cases cases = Objects.requireNonNull(loaded.cases());
                    Cases refined = cases.with(cases.columns().stream()
                            .map(column -> refined(column, cases))
                            .toList());
                    return drafting.isSmall()
                            ? drafting.file().cases(declaration(drafting.file().fileName()), problems)
                            : Optional.of(new LoadedCases(
                                    loaded.spec(), refined, loaded.history(), loaded.warnings(), loaded.file()));
                })
                .map(this::write);
    }

    private String declaration(String path) {
        String indent = DataText.INDENT + "    ";
        StringBuilder yaml = new StringBuilder(
                drafting.text().source(path) + drafting.text().sampling(count) + DataText.INDENT + "variables:\n");
        recodings.forEach((field, recoding) -> {
            boolean amount = field.equals(asked.trials())
                    || field.equals(asked.time())
                    || (countsEvents() && field.equals(outcome) && isNumbers(outcome));
            BigDecimal step = steps.get(field);
            yaml.append(DataText.INDENT + "  ")
                    .append(YamlText.scalar(field))
                    .append(":\n")
                    .append(YamlText.entry(
                            indent,
                            "numeric",
                            amount || step != null ? "true" : Objects.toString(recoding.numeric(), null)))
                    .append(YamlText.entry(
                            indent,
                            "per",
                            step == null || step.compareTo(BigDecimal.ONE) == 0 ? null : step.toPlainString()))
                    .append(DataText.keys(indent, recoding, List.of()));
        });
        return yaml.toString();
    }

    private boolean isNumbers(String field) {
        return !drafting.fields().isLabelled(field)
                && Orders.areNumbers(drafting.fields().values(field));
    }

    private List<String> predictors() {
        return Stream.concat(Stream.ofNullable(asked.question().exposure()), asked.question().adjust().stream())
                .toList();
    }

    /** Finds the plain order of some categories, or a step that suits a measurement. */
    private Column refined(Column column, Cases cases) {
        boolean predictor = predictors().contains(column.name());
        Recoding own = Objects.requireNonNull(recodings.get(column.name()));
        if (column instanceof Measurement measured && predictor) {
            BigDecimal step = step(measured.values(), cases);
            steps.put(column.name(), step);
            if (measured.guessed() && asked.matched() == null && namesSets(measured.values(), cases)) {
                drafting.assumptions()
                        .assume(column.label()
                                + " is a measurement, though its values group the cases as matching would"
                                + " (for matched sets, pass --matched \"" + column.name() + "\")");
            } else if (measured.guessed()) {
                drafting.assumptions().measured(column.label());
            }
            return new Measurement(column.name(), column.label(), measured.values(), step.doubleValue(), false);
        }
        if (column instanceof Categories categories
                && (predictor || column.name().equals(outcome))
                && own.ordered() == null
                && own.levels().isEmpty()
                && !categories.axis().ordered()) {
            Axis axis = categories.axis();
            if (predictor && own.numeric() == null && isTooFine(categories, cases)) {
                List<Double> numbers = Orders.numbers(axis.levels());
                double[] values = new double[categories.codes().length];
                Arrays.setAll(
                        values,
                        row -> categories.isMissing(row)
                                ? Double.NaN
                                : numbers.get(categories.codes()[row]));
                return refined(new Measurement(column.name(), column.label(), values, 1, true), cases);
            }
            return Orders.of(axis.levels())
                    .<Column>map(order -> {
                        recodings.put(column.name(), own.inOrder(order, true));
                        drafting.assumptions().ordered(column.label());
                        int[] targets =
                                axis.levels().stream().mapToInt(order::indexOf).toArray();
                        short[] codes = categories.codes().clone();
                        for (int row = 0; row < codes.length; row++) {
                            codes[row] = codes[row] < 0 ? codes[row] : (short) targets[codes[row]];
                        }
                        return new Categories(
                                column.name(),
                                new Axis(axis.label(), order, true, axis.scores(), axis.field(), null),
                                codes,
                                -1,
                                "");
                    })
                    .orElse(column);
        }
        return column;
    }

    /** Returns whether a predictor's levels are measured numbers, and too many for the events to give each a ratio. */
    private boolean isTooFine(Categories predictor, Cases cases) {
        List<String> levels = predictor.axis().levels();
        if (levels.size() <= FEW_LEVELS
                || !isNumbers(predictor.name())
                || !Orders.areNumbers(levels)
                || Orders.areCodes(Orders.numbers(levels))
                || (asked.question().reference() != null
                        && predictor.name().equals(asked.question().exposure()))
                || !(cases.column(outcome) instanceof Categories outcomes)) {
            return false;
        }
        double[] totals = new double[outcomes.axis().size()];
        for (int row = 0; row < outcomes.codes().length; row++) {
            if (!outcomes.isMissing(row)) {
                totals[outcomes.codes()[row]] += cases.count(row);
            }
        }
        return Arrays.stream(totals).anyMatch(total -> total < EVENTS_PER_LEVEL * levels.size());
    }

    /** Returns whether nearly every value has both outcomes, and one of them just once. */
    private boolean namesSets(double[] values, Cases cases) {
        if (!(cases.column(outcome) instanceof Categories outcomes)
                || outcomes.axis().size() != 2) {
            return false;
        }
        Map<Double, double[]> sets = new HashMap<>();
        for (int row = 0; row < values.length; row++) {
            if (!Double.isNaN(values[row]) && outcomes.codes()[row] >= 0) {
                double[] set = sets.computeIfAbsent(values[row], unused -> new double[2]);
                set[outcomes.codes()[row]] += cases.count(row);
                if (values[row] != Math.rint(values[row]) || Math.min(set[0], set[1]) > 1) {
                    return false;
                }
            }
        }
        return sets.values().stream()
                        .filter(set -> Math.min(set[0], set[1]) == 1)
                        .count()
                > 0.9 * sets.size();
    }

    /** Returns the largest power of ten within two standard deviations, over which an effect is easy to see. */
    private static BigDecimal step(double[] values, Cases cases) {
        double[] sums = new double[3];
        for (int row = 0; row < values.length; row++) {
            if (!Double.isNaN(values[row])) {
                sums[0] += cases.count(row);
                sums[1] += cases.count(row) * values[row];
                sums[2] += cases.count(row) * values[row] * values[row];
            }
        }
        double spread = 2 * Math.sqrt((sums[2] - sums[1] * sums[1] / sums[0]) / sums[0]);
        return BigDecimal.ONE.scaleByPowerOfTen(spread > 0 ? (int) Math.floor(StrictMath.log10(spread)) : 0);
    }

    private QuickStudy.Draft write(LoadedCases loaded) {
        Cases cases = Objects.requireNonNull(loaded.cases());
        Question question = asked.question();
        String exposure = question.exposure();
        if (!countsEvents() && !(cases.column(outcome) instanceof Categories)) {
            throw refusal(
                    "The outcome " + Quotes.quote(outcome) + " has too many different values to be a category.",
                    "Name another. If it counts events, pass --trials FIELD or --time FIELD.");
        }
        if (asked.trials() != null && cases.column(outcome) instanceof Categories) {
            throw refusal(
                    "With --trials the outcome counts events, but " + Quotes.quote(outcome) + " holds categories.",
                    "Name the column of events as --outcome, or leave out --trials.");
        }
        String event = level(question.event(), cases.column(outcome), Outcomes::event);
        String reference = exposure == null
                ? question.reference()
                : level(
                        question.reference(),
                        cases.column(exposure),
                        axis -> Math.max(0, Outcomes.namedReference(axis)));
        if (question.kind() == null && asked.time() == null && asked.matched() == null) {
            drafting.assumptions().offerKinds(false);
        }
        Asked completed =
                asked.with(new Question(outcome, event, exposure, reference, question.adjust(), question.kind()));
        List<String> sentences = new ArrayList<>(loaded.steps());
        sentences.add(drafting.assumptions().line());
        sentences.remove("");
        String title = Drafting.title(
                cases.column(outcome).label(),
                (exposure == null ? predictors() : List.of(exposure))
                        .stream().map(name -> cases.column(name).label()).toList());
        return new QuickStudy.Draft(
                drafting.study(
                        title, completed, "cases", loaded.steps(), declaration(drafting.path()), analyses(cases)),
                sentences,
                null,
                loaded);
    }

    /** Checks a level that was named, or else picks one of two. */
    private @Nullable String level(@Nullable String named, Column column, ToIntFunction<Axis> guess) {
        if (!(column instanceof Categories categories)) {
            if (named != null) {
                throw refusal(
                        Quotes.quote(column.name()) + " is read as numbers, so it has no level " + Quotes.quote(named)
                                + ".",
                        "Leave out the flag that names the level.");
            }
            return null;
        }
        List<String> levels = categories.axis().levels();
        if (named != null && !levels.contains(named)) {
            throw refusal(
                    Quotes.quote(named) + " is not a level of " + Quotes.quote(column.name()) + ".",
                    Suggestions.mend(named, levels));
        }
        return named == null && levels.size() == 2 ? levels.get(guess.applyAsInt(categories.axis())) : named;
    }

    private Analyses analyses(Cases cases) {
        Analyses analyses = new Analyses();
        String exposure = asked.question().exposure();
        List<String> adjust = asked.question().adjust();
        boolean grouped = exposure != null && cases.column(exposure) instanceof Categories;
        boolean rates = asked.time() != null
                && (grouped || predictors().isEmpty())
                && adjust.size() <= 1
                && adjust.stream().allMatch(name -> cases.column(name) instanceof Categories);
        if (rates) {
            analyses.add(
                    "Each group's rate, crude and standardized.",
                    "rates",
                    Shown.BOTH,
                    List.of(
                            YamlText.entry("", "events", outcome),
                            YamlText.entry("", "by", exposure),
                            YamlText.entry("", "standardize", adjust.isEmpty() ? null : adjust.get(0))));
        } else if (!countsEvents()) {
            boolean byExposure =
                    grouped && asked.question().kind() != StudyKind.CASE_CONTROL && asked.matched() == null;
            String by = byExposure ? exposure : outcome;
            analyses.add(
                    "The cases, by each variable.",
                    "describe",
                    predictors().size() <= MOST_DESCRIBED ? Shown.TABLE : Shown.NOTHING,
                    List.of(
                            YamlText.entry("", "by", by),
                            YamlText.entries(
                                    "",
                                    "variables",
                                    Stream.concat(Stream.of(outcome), predictors().stream())
                                            .filter(name -> !name.equals(by))
                                            .toList())));
        }
        if (!predictors().isEmpty()) {
            analyses.add("Crude and adjusted ratios.", "regression", rates ? Shown.NOTHING : Shown.BOTH, List.of());
        }
        return analyses;
    }
}
