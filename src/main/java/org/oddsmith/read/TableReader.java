package org.oddsmith.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.oddsmith.read.cases.CaseCollector;
import org.oddsmith.read.cases.CaseReader;
import org.oddsmith.read.clean.StraySpellings;
import org.oddsmith.read.clean.TableFinisher;
import org.oddsmith.read.file.DataFile;
import org.oddsmith.read.grid.GridReader;
import org.oddsmith.read.grid.InlineReader;
import org.oddsmith.read.jdbc.DatabaseReader;
import org.oddsmith.read.labelled.LabelledSource;
import org.oddsmith.read.raw.RawTable;
import org.oddsmith.read.raw.ReadContext;
import org.oddsmith.read.raw.ReadingLog;
import org.oddsmith.read.raw.RowSource;
import org.oddsmith.read.raw.Vocabulary;
import org.oddsmith.read.raw.Wording;
import org.oddsmith.read.records.Counted;
import org.oddsmith.read.records.RecordCounts;
import org.oddsmith.read.records.RecordTable;
import org.oddsmith.read.scan.Respelling;
import org.oddsmith.read.scan.Scan;
import org.oddsmith.read.scan.Share;
import org.oddsmith.read.survey.Survey;
import org.oddsmith.spec.problem.BadInput;
import org.oddsmith.spec.problem.Place;
import org.oddsmith.spec.problem.Problem;
import org.oddsmith.spec.problem.Problems;
import org.oddsmith.spec.problem.Quotes;
import org.oddsmith.spec.table.AxisSpec;
import org.oddsmith.spec.table.Bands;
import org.oddsmith.spec.table.CasesSpec;
import org.oddsmith.spec.table.TableSpec;
import org.oddsmith.spec.table.VariableSpec;
import org.oddsmith.spec.yaml.Node;
import org.oddsmith.table.Table;
import org.oddsmith.table.cases.Cases;
import org.oddsmith.table.cases.Categories;
import org.oddsmith.table.cases.Column;
import org.oddsmith.table.cases.Quantiles;

/** Reads the tables and the cases that specs declare. Those of one file that are asked for together cost one pass over it. */
public final class TableReader {
    private final Wording wording;
    private final Map<OpenFile.Key, OpenFile> files = new HashMap<>();

    /** Messages will name settings in the given way. */
    public TableReader(Wording wording) {
        this.wording = wording;
    }

    /** Reads a single table. */
    public static Optional<LoadedTable> read(TableSpec spec, ReadContext context, Problems problems) {
        return new TableReader(Wording.KEYS).ask(spec, context, problems).get();
    }

    /**
     * Asks for a table, which is read when it is first needed. It is empty after the reasons have been reported. Warnings go both to
     * {@code problems} and, without their places and mends, to the table. A large file is shared among the caller's fork-join pool.
     */
    public Supplier<Optional<LoadedTable>> ask(TableSpec spec, ReadContext context, Problems problems) {
        return deferred(problems, own -> start(spec, context, own));
    }

    /** Asks for some cases in the same way, with their declared variables and those that analyses name.  {@code all} asks for every field if none is declared. */
    public Supplier<Optional<LoadedCases>> ask(
            CasesSpec spec, List<Node.Scalar> named, boolean all, ReadContext context, Problems problems) {
        return deferred(problems, own -> start(spec, named, all, context, own));
    }

    private static <T> Supplier<Optional<T>> deferred(Problems problems, Function<Problems, Supplier<T>> start) {
        Problems own = new Problems();
        Optional<Supplier<T>> started = attempt(own, () -> start.apply(own));
        return () -> {
            Optional<T> read = started.flatMap(rest -> attempt(own, rest)).filter(found -> !own.hasErrors());
            problems.addAll(own);
            return read;
        };
    }

    private static <T> Optional<T> attempt(Problems problems, Supplier<T> step) {
        try {
            return problems.attempt(step);
        } catch (ReadingLog.Stopped reported) {
            return Optional.empty();
        }
    }

    /** Returns every path at which a file is looked for, in order; none if its name cannot be a path. */
    public static List<Path> places(TableSpec.File file, ReadContext context) {
        return DataFile.places(file, context);
    }

    private Supplier<LoadedTable> start(TableSpec spec, ReadContext context, Problems problems) {
        if (spec.origin() instanceof TableSpec.Inline inline) {
            ReadingLog log = new ReadingLog(spec, wording, problems);
            return () -> finish(
                    new Counted(InlineReader.read(inline.counts(), log), null),
                    inline.counts().place(),
                    log,
                    spec,
                    null);
        }
        if (isAwaited(spec, context)) {
            return () -> new LoadedTable(spec, null, List.of(), List.of(), null);
        }
        ReadingLog log = new ReadingLog(withQuantiles(spec, context), wording, problems);
        if (spec.origin() instanceof TableSpec.Database database) {
            return () -> finish(
                    RecordTable.of(
                            DatabaseReader.read(database, context, log, axis -> false, RecordCounts::new),
                            database.place()),
                    database.place(),
                    log,
                    spec,
                    null);
        }
        TableSpec.File declared = (TableSpec.File) spec.origin();
        return fromFile(open(declared, context, spec), declared, spec, log);
    }

    private Supplier<LoadedCases> start(
            CasesSpec spec, List<Node.Scalar> named, boolean all, ReadContext context, Problems problems) {
        TableSpec records = spec.records();
        if (isAwaited(records, context)) {
            return () -> LoadedCases.awaited(spec, null);
        }
        if (records.origin() instanceof TableSpec.Database database) {
            if (all && spec.variables().isEmpty()) {
                throw new BadInput(
                        records.place(),
                        "Of a database, only the fields that are named are read.",
                        "List them with 'variables:' in the analysis.");
            }
            List<VariableSpec> variables = spec.with(named);
            ReadingLog log = new ReadingLog(CaseReader.withAxes(records, variables), Wording.VARIABLES, problems);
            return () -> {
                CaseCollector groups = DatabaseReader.read(
                        database, context, log, axis -> CaseReader.isNumeric(variables.get(axis)), CaseCollector::new);
                return new LoadedCases(
                        spec,
                        CaseReader.finish(groups, variables, database.place()),
                        log.history(),
                        log.warnings(),
                        LoadedCases.DATABASE);
            };
        }
        TableSpec.File declared = (TableSpec.File) records.origin();
        OpenFile file = open(declared, context, records);
        Scan scan = file.scan(true);
        List<Node.Scalar> fields = new ArrayList<>(
                all && spec.variables().isEmpty()
                        ? CaseReader.allFields(records, scan.header(records).names())
                        : List.of());
        fields.addAll(named);
        List<VariableSpec> variables = spec.with(fields);
        ReadingLog asked = new ReadingLog(CaseReader.withAxes(records, variables), Wording.VARIABLES, problems);
        ReadingLog log = scan.source() instanceof LabelledSource labelled ? Respelling.of(labelled, asked) : asked;
        file.begin(scan.source(), declared, log);
        List<String> ids = scan.header(records).names().stream()
                .filter(name -> all && spec.variables().isEmpty() && Vocabulary.isId(name))
                .filter(name -> fields.stream().noneMatch(field -> field.value().equals(name)))
                .toList();
        if (!ids.isEmpty()) {
            log.step("Passed over as ids, by their names: " + Quotes.list(ids) + ".");
        }
        Supplier<Cases> cases = CaseReader.join(scan, variables, log);
        return () -> {
            Cases read = cases.get();
            scan.source().warnOfLabels(shownLabels(read, Place.of(scan.source().name())), log);
            return new LoadedCases(spec, read, log.history(), log.warnings(), file.sourceFile(declared));
        };
    }

    /** Returns the labels that a warning may quote, which are not those that could identify a case. */
    private static List<RawTable.RawAxis> shownLabels(Cases cases, Place place) {
        return cases.columns().stream()
                .filter(column -> !column.mayIdentify(cases))
                .map(column -> new RawTable.RawAxis(
                        column.label(),
                        column instanceof Categories categories
                                ? categories.axis().levels().stream()
                                        .map(level -> new RawTable.Level(level, place))
                                        .toList()
                                : List.of()))
                .toList();
    }

    private static boolean isAwaited(TableSpec spec, ReadContext context) {
        return spec.external() != null
                && (spec.origin() instanceof TableSpec.File file
                        ? DataFile.find(file, context).isEmpty()
                        : context.drivers().isEmpty());
    }

    /** Records can be counted into quantiles only once those are known, which takes a pass of its own. */
    private TableSpec withQuantiles(TableSpec spec, ReadContext context) {
        List<AxisSpec> axes = new ArrayList<>(spec.axes());
        List<VariableSpec> variables = IntStream.range(0, axes.size())
                .filter(axis -> axes.get(axis).field() != null
                        && Optional.ofNullable(axes.get(axis).bands())
                                .filter(bands -> bands.parts() > 0)
                                .isPresent())
                .mapToObj(axis ->
                        new VariableSpec(Integer.toString(axis), axes.get(axis).asNumbers(), true, 1, null, ""))
                .toList();
        if (variables.isEmpty()) {
            return spec;
        }
        Problems own = new Problems();
        Cases cases = ask(new CasesSpec(spec, variables, false), List.of(), false, context, own)
                .get()
                .map(LoadedCases::cases)
                .orElseThrow(() -> new BadInput(own.all().stream()
                        .filter(problem -> problem.severity() == Problem.Severity.ERROR)
                        .toList()));
        for (Column column : cases.columns()) {
            int axis = Integer.parseInt(column.name());
            Bands bands = Objects.requireNonNull(axes.get(axis).bands());
            axes.set(
                    axis,
                    axes.get(axis)
                            .withBands(bands.at(Quantiles.of(
                                    cases,
                                    column.numbers().orElseThrow(),
                                    row -> !column.isMissing(row),
                                    bands.shares()))));
        }
        return spec.withLabels(axes, spec.where());
    }

    private OpenFile open(TableSpec.File declared, ReadContext context, TableSpec spec) {
        DataFile file = DataFile.find(declared, context).orElseThrow(() -> DataFile.notFound(declared, context));
        checkChecksum(file, spec);
        return open(file, declared);
    }

    private OpenFile open(DataFile file, TableSpec.File declared) {
        return files.computeIfAbsent(OpenFile.Key.of(file, declared), key -> new OpenFile(file, declared, wording));
    }

    private static Supplier<LoadedTable> fromFile(
            OpenFile file, TableSpec.File declared, TableSpec spec, ReadingLog asked) {
        boolean named = asked.spec().rows().field() != null;
        Scan scan = file.scan(named);
        RowSource source = scan.source();
        List<String> own = source.ownFields();
        ReadingLog log = source instanceof LabelledSource labelled
                ? Respelling.of(labelled, asked)
                : !named && own.size() > asked.spec().axes().size()
                        ? asked.naming(own.subList(0, own.size() - 1), own.get(own.size() - 1))
                        : asked;
        file.begin(source, declared, log);
        Share<RecordCounts> share = log.spec().rows().field() == null ? null : scan.join(log, RecordCounts::new);
        return () -> {
            Counted counted = share == null ? new Counted(GridReader.read(scan, log), null) : RecordTable.of(share);
            source.warnOfLabels(counted.raw().axes(), log);
            // A report joins stray spellings by itself, and writes that into its study.
            boolean joins = log.wording() == Wording.FLAGS && !log.hasErrors();
            ReadingLog last = joins ? log.respelling(StraySpellings.joined(counted.raw(), log)) : log;
            return finish(
                    counted,
                    Place.of(source.name()),
                    last,
                    joins ? last.spec() : spec,
                    () -> file.sourceFile(declared));
        };
    }

    /** Returns the scan of a file, from whose top its layout is judged before any table is asked for. */
    public Scan scan(TableSpec.File declared, ReadContext context, boolean fieldsAreNamed) {
        return open(DataFile.find(declared, context).orElseThrow(() -> DataFile.notFound(declared, context)), declared)
                .scan(fieldsAreNamed);
    }

    private static void checkChecksum(DataFile file, TableSpec spec) {
        TableSpec.External external = spec.external();
        if (external != null && external.sha256() != null && !external.sha256().equals(file.sha256())) {
            throw new BadInput(
                    spec.place(),
                    "The checksum of " + file.name() + " is " + file.sha256() + ", and the study expects "
                            + external.sha256() + ".",
                    "Get the file that the study was written for, or correct 'sha256'.");
        }
    }

    private static LoadedTable finish(
            Counted counted,
            Place place,
            ReadingLog log,
            TableSpec spec,
            @Nullable Supplier<LoadedTable.SourceFile> file) {
        Table table = TableFinisher.finish(counted.raw(), place, log);
        Survey survey = counted.survey(table, log);
        return new LoadedTable(spec, table, log.history(), log.warnings(), file == null ? null : file.get(), survey);
    }
}
