package org.oddsmith.draft;

import static org.oddsmith.ReportOption.ADJUST;
import static org.oddsmith.ReportOption.COLUMNS;
import static org.oddsmith.ReportOption.COLUMN_LEVELS;
import static org.oddsmith.ReportOption.COUNT;
import static org.oddsmith.ReportOption.EVENT;
import static org.oddsmith.ReportOption.EXPOSURE;
import static org.oddsmith.ReportOption.GRID;
import static org.oddsmith.ReportOption.KIND;
import static org.oddsmith.ReportOption.LAYERS;
import static org.oddsmith.ReportOption.MATCHED;
import static org.oddsmith.ReportOption.MISSING;
import static org.oddsmith.ReportOption.OUTCOME;
import static org.oddsmith.ReportOption.REFERENCE;
import static org.oddsmith.ReportOption.REPLICATES;
import static org.oddsmith.ReportOption.REPLICATE_TYPE;
import static org.oddsmith.ReportOption.ROWS;
import static org.oddsmith.ReportOption.TIME;
import static org.oddsmith.ReportOption.TOTALS;
import static org.oddsmith.ReportOption.TRIALS;
import static org.oddsmith.ReportOption.WEIGHT;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.oddsmith.ReportOption;
import org.oddsmith.inputs.InputSources;
import org.oddsmith.method.common.Question;
import org.oddsmith.method.common.StudyKind;
import org.oddsmith.pipeline.Run;
import org.oddsmith.read.LoadedCases;
import org.oddsmith.read.LoadedTable;
import org.oddsmith.read.layout.FileFields;
import org.oddsmith.read.layout.LayoutDetector;
import org.oddsmith.read.layout.LayoutDetector.Roles;
import org.oddsmith.read.scan.Scan;
import org.oddsmith.site.folder.SiteDraft;
import org.oddsmith.spec.problem.BadInput;
import org.oddsmith.spec.problem.Place;
import org.oddsmith.spec.problem.Problems;
import org.oddsmith.spec.table.TableSpec;
import org.oddsmith.spec.yaml.LabelText;

/** Writes the study for one data file: finds out what the file is and what is asked of it, and drafts a table or cases. */
public final class QuickStudy {
    /** Numbers with more values than this are a measurement, which a regression takes as it is. */
    private static final int MOST_CODES = 10;

    /**
     * A study to edit and build, with what was read for it: a table, or else cases.
     *
     * @param sentences what the file was taken to be, and what was done to it
     */
    public record Draft(
            String yaml,
            List<String> sentences,
            @Nullable LoadedTable table,
            @Nullable LoadedCases cases) {
        /** Computes the study, which has been written to {@code spec}, without reading its file again. */
        public Optional<SiteDraft> build(Run run, Path spec, Path site) {
            return run.draft(spec, site, new InputSources.AlreadyRead(table, cases));
        }
    }

    private final DataFileReading file;
    private final String path;
    private final Request request;
    private final Problems problems;
    private final Assumptions assumptions = new Assumptions();

    private QuickStudy(DataFileReading file, String path, Request request, Problems problems) {
        this.file = file;
        this.path = path;
        this.request = request;
        this.problems = problems;
    }

    public static Optional<Draft> draft(
            Path file, String pathInStudy, Map<ReportOption, List<String>> options, Problems problems) {
        return draft(file, pathInStudy, Request.of(options), problems);
    }

    /**
     * Returns the study, or nothing after reporting why there is none. Errors and warnings name flags, not keys.
     *
     * @param pathInStudy what to write after {@code file:}
     */
    public static Optional<Draft> draft(Path file, String pathInStudy, Request request, Problems problems) {
        Problems found = new Problems();
        DataFileReading reading = new DataFileReading(file);
        Flags flags = new Flags(request.options());
        Optional<Draft> draft = found.attempt(() -> {
                    check(file, flags);
                    return new QuickStudy(reading, pathInStudy, request, found).draft(flags, List.of());
                })
                .flatMap(result -> result);
        found.all().stream().map(reading::relocated).forEach(problems::add);
        return draft;
    }

    /** Returns a data file's name without its ending. */
    static String stem(String fileName) {
        return fileName.replaceFirst("(?i)(?<=.)(\\.[a-z]{3,4}|\\.sas7bdat)?(\\.gz)?$", "");
    }

    private static void check(Path file, Flags flags) {
        Place place = Place.of(file.toString());
        if (!Files.isRegularFile(file)) {
            throw new BadInput(
                    place,
                    Files.exists(file) ? "This is not an ordinary file." : "The file is not found.",
                    "Give the path of a file of data.");
        }
        if (file.toString().matches("(?is).*\\.ya?ml")) {
            throw new BadInput(place, "This is a study, not a data file.", "Use 'oddsmith build'.");
        }
        if (flags.has(REPLICATES) && !(flags.has(REPLICATE_TYPE) && flags.has(WEIGHT))) {
            throw new BadInput(
                    place,
                    "Replicate weights need the weight and their type.",
                    "Pass --weight, and --replicate-type with one of ACS, JK1, JK2, JKn, BRR, Fay, bootstrap and other. The survey's documentation says which.");
        }
        if (flags.has(REPLICATE_TYPE) && !flags.has(REPLICATES)) {
            throw new BadInput(
                    place, "The replicate weights are not named.", "Pass --replicates, or leave out their type.");
        }
        if (flags.has(COUNT) && !flags.design().isEmpty()) {
            throw new BadInput(
                    place,
                    "A table has either a count or a survey's weight and design, but not both.",
                    "--count says how many cases a line stands for. If each line is one respondent, leave it out.");
        }
        if (flags.has(GRID) && namesFields(flags)) {
            throw new BadInput(
                    place,
                    "A grid has no fields.",
                    "Pass either --grid, or --rows, --columns, --layers and --count or --weight.");
        }
        if (flags.has(ADJUST) && flags.has(LAYERS)) {
            throw new BadInput(place, "Both --adjust and --layers name the variables to hold fixed.", "Keep one.");
        }
        if (flags.has(TRIALS) && flags.has(TIME)) {
            throw new BadInput(place, "Events are counted either out of --trials or in --time.", "Keep one.");
        }
    }

    /** Returns whether the flags say that the file is no grid. */
    private static boolean namesFields(Flags flags) {
        return flags.hasAny(ROWS, COLUMNS, LAYERS, COUNT, TRIALS, TIME, MATCHED)
                || !flags.design().isEmpty();
    }

    private Optional<Draft> draft(Flags flags, List<String> stack) {
        DataText text = new DataText(flags, stack);
        boolean asks = flags.hasAny(OUTCOME, EXPOSURE, ADJUST);
        return file.table(new DataText(flags, List.of()).source(file.fileName()), problems)
                .flatMap(bare -> {
                    Scan scan = file.scan(
                            stack.isEmpty() ? bare : bare.withOrigin(((TableSpec.File) bare.origin()).stacking(stack)),
                            namesFields(flags) || asks);
                    List<String> named = Stream.concat(
                                    Stream.of(OUTCOME, EXPOSURE, ROWS, COLUMNS, COUNT, TRIALS, TIME, MATCHED)
                                            .flatMap(option -> flags.all(option).stream()),
                                    flags.design().stream())
                            .toList();
                    FileFields fields = new FileFields(scan.source(), scan.sample(), named);
                    Asked given = Asked.of(
                            flags,
                            fields.split(flags.all(ADJUST)).stream().distinct().toList(),
                            file.place());
                    Drafting drafting = new Drafting(file, path, request, text, scan, fields, given, assumptions);
                    boolean bareFile = !flags.has(GRID) && !namesFields(flags);
                    Optional<FileFields.Events> events = bareFile
                            ? fields.events()
                                    .filter(found ->
                                            flags.all(OUTCOME).stream().allMatch(found.events()::equalsIgnoreCase))
                            : Optional.empty();
                    if (events.isPresent() && !flags.hasAny(TOTALS, MISSING, COLUMN_LEVELS)) {
                        FileFields.Events found = events.get();
                        assumptions.assume(found.events() + " counts events "
                                + (found.isTime() ? "in the person-time " : "out of ") + found.outOf());
                        return draft(
                                flags.with(OUTCOME, List.of(found.events()))
                                        .with(found.isTime() ? TIME : TRIALS, List.of(found.outOf())),
                                stack);
                    }
                    List<String> raters = bareFile
                                    && !asks
                                    && given.question().kind() == StudyKind.RATERS
                                    && fields.count(List.of()).isEmpty()
                            ? RatersDraft.raters(fields)
                            : List.of();
                    if (raters.size() > 2 && !fields.isGrid(raters)) {
                        return RatersDraft.of(drafting, raters, problems);
                    }
                    boolean grid = flags.has(GRID)
                            || (bareFile
                                    && asks
                                    && fields.split(flags.all(OUTCOME)).size() < 2
                                    && fields.isGrid(given.fields()));
                    CountColumns columns = new CountColumns(flags, fields, file.place(), assumptions, problems);
                    List<String> counts = stack.isEmpty() && !grid ? columns.find() : List.of();
                    if (!counts.isEmpty()) {
                        columns.requireStackedOutcome(counts);
                        List<String> event = flags.has(EVENT)
                                ? flags.all(EVENT)
                                : flags.all(OUTCOME).stream()
                                        .map(fields::spelling)
                                        .filter(counts::contains)
                                        .toList();
                        return draft(
                                flags.with(OUTCOME, List.of(TableSpec.File.STACKED_LEVELS))
                                        .with(COUNT, List.of(TableSpec.File.STACKED_COUNTS))
                                        .with(EVENT, event),
                                counts);
                    }
                    if (grid) {
                        return TableDraft.of(
                                drafting, new LayoutDetector.Judged(Roles.NONE, List.of()), given.question(), problems);
                    }
                    columns.doubtRecords();
                    return flags.hasAny(OUTCOME, ADJUST, TRIALS, TIME, MATCHED)
                            ? answer(drafting)
                            : table(
                                    drafting,
                                    new Roles(
                                            flags.has(ROWS)
                                                            || Objects.equals(
                                                                    flags.value(EXPOSURE), flags.value(COLUMNS))
                                                    ? flags.value(ROWS)
                                                    : flags.value(EXPOSURE),
                                            flags.value(COLUMNS),
                                            flags.all(LAYERS),
                                            flags.value(COUNT)),
                                    given.question());
                });
    }

    private Optional<Draft> table(Drafting drafting, Roles given, Question question) {
        Flags flags = drafting.flags();
        List<String> spokenFor = Stream.concat(flags.list(MISSING).stream(), flags.list(COLUMN_LEVELS).stream())
                .map(LabelText::tidy)
                .toList();
        Scan scan = drafting.scan();
        boolean lacksOutcome = flags.hasAny(EXPOSURE, EVENT, REFERENCE, KIND)
                && !flags.hasAny(OUTCOME, COLUMNS)
                && !TableQuestion.isPaired(question.kind());
        return TableDraft.of(
                drafting,
                LayoutDetector.complete(scan.source(), scan.sample(), given, flags.design(), spokenFor, lacksOutcome),
                question,
                problems);
    }

    /** Completes a question that names fields, and drafts the table that holds them or, where none would, their cases. */
    private Optional<Draft> answer(Drafting drafting) {
        Flags flags = drafting.flags();
        FileFields fields = drafting.fields();
        Asked asked = FieldQuestion.named(drafting);
        Question question = asked.question();
        boolean onCases = flags.hasAny(TRIALS, TIME, MATCHED);
        String count = flags.has(COUNT)
                ? flags.value(COUNT)
                : flags.hasAny(TRIALS, TIME) || !flags.design().isEmpty()
                        ? null
                        : fields.count(asked.fields()).orElse(null);
        if (question.exposure() == null && question.adjust().isEmpty()) {
            asked = FieldQuestion.withOtherFields(drafting, asked, count);
            question = asked.question();
        }
        List<String> predictors = Stream.concat(Stream.ofNullable(question.exposure()), question.adjust().stream())
                .toList();
        boolean categories = predictors.stream()
                .allMatch(field -> drafting.recoding(field).numeric() == null
                        ? fields.values(field).size() <= MOST_CODES || !Orders.areNumbers(fields.values(field))
                        : Boolean.FALSE.equals(drafting.recoding(field).numeric()));
        boolean measured = predictors.stream()
                .anyMatch(field -> Boolean.TRUE.equals(drafting.recoding(field).numeric()));
        // Thirds of a few cases would throw away most of what a measurement tells.
        boolean tooFewToCut = !categories
                && flags.has(EXPOSURE)
                && count == null
                && drafting.recoding(predictors.get(0)).mayBeBanded()
                && drafting.scan().sample().rows().size() < TableAxes.CASES_FOR_FIFTHS
                && fields.values(Objects.requireNonNull(question.outcome())).size() == 2;
        boolean tabled = (predictors.size() == 1 && !tooFewToCut)
                || flags.has(LAYERS)
                || (count != null && categories)
                || TableQuestion.isPaired(question.kind());
        if (onCases || measured || !tabled) {
            return new CasesDraft(drafting, asked, count).draft(problems);
        }
        boolean turned = flags.has(ROWS)
                ? fields.name(String.valueOf(flags.value(ROWS))).equals(question.outcome())
                : flags.has(COLUMNS)
                        && fields.name(String.valueOf(flags.value(COLUMNS))).equals(predictors.get(0));
        return table(
                drafting,
                new Roles(
                        turned ? question.outcome() : predictors.get(0),
                        turned ? predictors.get(0) : question.outcome(),
                        predictors.subList(1, predictors.size()),
                        count),
                new Question(
                        question.outcome(),
                        question.event(),
                        question.exposure(),
                        question.reference(),
                        flags.has(ADJUST) && question.exposure() != null ? question.adjust() : List.of(),
                        question.kind()));
    }
}
