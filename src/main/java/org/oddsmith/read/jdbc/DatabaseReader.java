package org.oddsmith.read.jdbc;

import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.Driver;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Types;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.oddsmith.read.jdbc.GroupQuery.Summing;
import org.oddsmith.read.raw.CountReader;
import org.oddsmith.read.raw.CountText;
import org.oddsmith.read.raw.ReadContext;
import org.oddsmith.read.raw.ReadingLog;
import org.oddsmith.read.raw.Row;
import org.oddsmith.read.raw.Sentences;
import org.oddsmith.read.raw.Step;
import org.oddsmith.read.raw.Wording;
import org.oddsmith.read.scan.DesignFields;
import org.oddsmith.read.scan.RecordPlan;
import org.oddsmith.read.scan.RecordSink;
import org.oddsmith.read.scan.RowBatch;
import org.oddsmith.read.scan.Selection;
import org.oddsmith.spec.problem.BadInput;
import org.oddsmith.spec.problem.Quotes;
import org.oddsmith.spec.table.SurveySpec;
import org.oddsmith.spec.table.TableSpec;
import org.oddsmith.spec.yaml.LabelText;
import org.oddsmith.spec.yaml.Node;

/** Has a database count its records with one GROUP BY. Conditions and missing values apply to the groups that return. */
public final class DatabaseReader<S extends RecordSink> {

    private static final int GROUPS_A_FETCH = 10_000;
    private static final int LONGEST_MESSAGE = 400;

    private static final Set<Integer> TEXT_TYPES =
            Set.of(Types.CHAR, Types.VARCHAR, Types.LONGVARCHAR, Types.NCHAR, Types.NVARCHAR, Types.LONGNVARCHAR);

    /** Spark's server puts the names of its exceptions before the message, and its stack trace after. */
    private static final Pattern JAVA_NOISE =
            Pattern.compile("(?s)^org\\.apache\\.[^\\n]{0,300}Exception: |\\n\\tat .*");

    @FunctionalInterface
    private interface Call {
        void run() throws SQLException;
    }

    private final TableSpec.Database database;
    private final ReadContext context;
    private final ReadingLog log;
    private final IntPredicate measured;
    private final Function<Selection, S> sinks;
    private final Login login;
    private final Engine engine;
    private final Deadline deadline;

    private DatabaseReader(
            TableSpec.Database database,
            ReadContext context,
            ReadingLog log,
            IntPredicate measured,
            Function<Selection, S> sinks) {
        this.measured = measured;
        this.sinks = sinks;
        this.database = database;
        this.context = context;
        this.log = log;
        this.engine = Engine.of(database.url());
        this.deadline = new Deadline(database);
        this.login = new Login(database.credentials(), context.environment());
    }

    /** Feeds the groups to a sink, which reads the axes that are {@code measured} as numbers. */
    public static <S extends RecordSink> S read(
            TableSpec.Database database,
            ReadContext context,
            ReadingLog log,
            IntPredicate measured,
            Function<Selection, S> sinks) {
        Driver driver = Drivers.find(database.url(), context.drivers(), database.place());
        DatabaseReader<S> reader = new DatabaseReader<>(database, context, log, measured, sinks);
        return reader.deadline.within(driver.getClass().getClassLoader(), () -> reader.table(driver));
    }

    private S table(Driver driver) {
        try (Connection connection = connect(driver)) {
            for (String setting : engine.settings(context.folder())) {
                ifSupported(() -> {
                    try (Statement statement = deadline.statement(connection)) {
                        statement.execute(setting);
                    }
                });
            }
            // Without a transaction, PostgreSQL's driver would hold the whole result and ignore "read only".
            ifSupported(() -> connection.setReadOnly(true));
            ifSupported(() -> connection.setAutoCommit(false));
            try {
                return table(connection, GroupQuery.of(database, connection));
            } finally {
                ifSupported(connection::rollback);
            }
        } catch (SQLException e) {
            throw failure("The database refused the query", e, "Check 'table' or 'query', and the fields' types.");
        }
    }

    private Connection connect(Driver driver) {
        Properties properties = login.properties();
        String url = engine.address(database, context.folder(), properties);
        try {
            Connection connection = driver.connect(url, properties);
            if (connection == null) {
                throw new SQLException("the driver does not accept the URL");
            }
            return connection;
        } catch (SQLException | RuntimeException | LinkageError e) {
            throw failure("The connection failed", e, "Check the URL, and the variables " + login.variables() + ".");
        }
    }

    private S table(Connection connection, GroupQuery query) throws SQLException {
        SurveySpec survey = log.spec().survey();
        if (survey != null && log.spec().count() == null) {
            return weigh(connection, query, survey);
        }

        List<String> typed = RecordPlan.wanted(log.spec(), List.of()).stream()
                .map(RecordPlan.Wanted::name)
                .toList();
        try {
            return count(connection, query, typed);
        } catch (SQLException refused) {
            deadline.check();
            ifSupported(connection::rollback);
            List<String> exact = RecordPlan.resolve(fieldNames(connection, query), "The database", "", log)
                    .usedNames();
            if (exact.equals(typed)) {
                throw refused;
            }
            return count(connection, query, exact);
        }
    }

    private List<String> fieldNames(Connection connection, GroupQuery query) throws SQLException {
        try (Statement statement = deadline.statement(connection);
                ResultSet none = statement.executeQuery(query.naming())) {
            ResultSetMetaData columns = none.getMetaData();
            List<String> names = new ArrayList<>();
            for (int i = 1; i <= columns.getColumnCount(); i++) {
                names.add(columns.getColumnLabel(i).replaceFirst("^t\\.", ""));
            }
            return names;
        }
    }

    /** Counts by the fields of {@link RecordPlan#wanted}, under the given names. */
    private S count(Connection connection, GroupQuery query, List<String> names) throws SQLException {
        boolean counted = log.spec().count() != null;
        List<String> fields = names.subList(0, names.size() - (counted ? 1 : 0));
        List<String> grouped = fields.stream().distinct().toList();
        RecordPlan plan = new RecordPlan(
                log.spec(), names, IntStream.range(0, names.size()).toArray());
        RowBatch.Feed<S> feed = RowBatch.open(plan.measuring(measured), (line, column) -> database.place(), log, sinks);
        List<Row.Kind> kinds = Collections.nCopies(names.size(), Row.Kind.NUMBER);
        List<Integer> types = types(connection, query, names);
        List<String> texts = grouped.stream()
                .filter(field -> mayBeText(types.get(names.indexOf(field))))
                .toList();
        String count = counted ? names.get(fields.size()) : null;
        Summing summing = count == null ? Summing.BY_ENGINE : summing(types.get(fields.size()), count);
        try (Statement statement = deadline.statement(connection)) {
            ifSupported(() -> statement.setFetchSize(GROUPS_A_FETCH));
            try (ResultSet groups =
                    statement.executeQuery(query.counting(grouped, texts, count, summing) + order(grouped.size()))) {
                while (groups.next()) {
                    deadline.check();
                    List<String> values = new ArrayList<>();
                    for (int i = 1; i <= grouped.size(); i++) {
                        values.add(SqlText.of(groups, i, engine));
                    }
                    long records = groups.getLong(grouped.size() + 1);
                    List<String> cells = new ArrayList<>();
                    fields.forEach(field -> cells.add(values.get(grouped.indexOf(field))));
                    if (counted) {
                        cells.add(sum(groups, grouped.size() + 2, records, summing));
                    }
                    feed.rows().feed(new Row(Long.MAX_VALUE, cells, Row.ANY_WIDTH, kinds, false), records, Double.NaN);
                }
            }
        }
        return finish(feed.sink());
    }

    /** A table's sums are exact, but those over cases must be taken in one order to give the same digits. */
    private String order(int fields) {
        return log.wording() == Wording.VARIABLES
                ? IntStream.rangeClosed(1, fields)
                        .mapToObj(Integer::toString)
                        .collect(Collectors.joining(", ", " ORDER BY ", ""))
                : "";
    }

    private S weigh(Connection connection, GroupQuery query, SurveySpec survey) throws SQLException {
        List<String> names = RecordPlan.resolve(fieldNames(connection, query), "The database", "", log)
                .usedNames();
        RecordPlan plan = new RecordPlan(
                log.spec(), names, IntStream.range(0, names.size()).toArray());
        DesignFields design = Objects.requireNonNull(plan.design());
        List<Integer> types = types(connection, query, names);
        IntStream.concat(IntStream.of(design.weight()), Arrays.stream(design.replicates()))
                .filter(field -> field != DesignFields.NONE)
                .forEach(field -> summing(types.get(field), names.get(field)));
        RowBatch.Feed<S> feed = RowBatch.open(plan.measuring(measured), (line, column) -> database.place(), log, sinks);
        SurveyQuery sums = new SurveyQuery(query, names, design, survey);
        try (Statement statement = deadline.statement(connection)) {
            ifSupported(() -> statement.setFetchSize(GROUPS_A_FETCH));
            try (ResultSet groups = statement.executeQuery(sums.sql(field -> mayBeText(types.get(field))))) {
                while (groups.next()) {
                    deadline.check();
                    sums.count(groups, feed.rows());
                }
            }
        }
        return finish(feed.sink());
    }

    private S finish(S sink) {
        deadline.check();
        log.step(
                database.query() == null ? Step.Kind.NOTE : Step.Kind.QUERY,
                "The counting was done by a database, on "
                        + (database.query() == null
                                ? "its table " + Quotes.quote(String.join(".", database.table()))
                                : "the result of the study's query")
                        + ".");

        return sink;
    }

    private List<Integer> types(Connection connection, GroupQuery query, List<String> names) throws SQLException {
        try (Statement statement = deadline.statement(connection);
                ResultSet none = statement.executeQuery(query.typing(names))) {
            List<Integer> types = new ArrayList<>();
            for (int i = 1; i <= names.size(); i++) {
                types.add(none.getMetaData().getColumnType(i));
            }
            return types;
        }
    }

    /** PostgreSQL's citext is a type of its own. */
    private boolean mayBeText(int type) {
        return TEXT_TYPES.contains(type) || type == Types.OTHER || type == Types.CLOB || engine == Engine.SQLITE;
    }

    /** Many engines sum text without complaint, and leave out what they cannot read as a number. */
    private Summing summing(int type, String count) {
        if (engine == Engine.SQLITE) {
            return Summing.UNTYPED;
        }
        if (TEXT_TYPES.contains(type)) {
            throw new BadInput(
                    database.place(),
                    "The field " + Quotes.quote(count) + " holds text, and a "
                            + (log.spec().count() == null ? "weight" : "count") + " must be a number.",
                    "Cast it to a number in a 'query'.");
        }
        return type == Types.REAL || type == Types.FLOAT ? Summing.SINGLES : Summing.BY_ENGINE;
    }

    /** Returns a group's sum or, so that it is reported as in a file, a negative or an empty count in the group. */
    private String sum(ResultSet groups, int column, long records, Summing summing) throws SQLException {
        String sum = SqlText.of(groups.getObject(column));
        Object value = groups.getObject(column + 1);
        boolean single = summing == Summing.SINGLES && value instanceof Double wide && wide.floatValue() == wide;
        String least = SqlText.of(single && value instanceof Double wide ? (Object) wide.floatValue() : value);
        if (groups.getLong(column + 2) < records) {
            if (!log.spec().cleaning().emptyAsZero()) {
                return "";
            }
            CountReader.readEmpty("", database.place(), log);
        }
        if (least.startsWith("-") || CountText.isNothing(least)) {
            return least;
        }
        if (summing == Summing.BY_ENGINE) {
            return sum;
        }
        if (!Node.NUMBER.matcher(least).matches()) {
            log.error(
                    database.place(),
                    "The count " + Quotes.quote(least) + " is stored as text, and is not a plain number.",
                    "Correct it in the database, or convert it in a 'query'.");
            return "0";
        }
        return Sentences.plain(new BigDecimal(least).multiply(BigDecimal.valueOf(records)));
    }

    private static void ifSupported(Call call) {
        try {
            call.run();
        } catch (SQLException | UnsupportedOperationException unsupported) {
            // Analytic engines lack much of JDBC, and none of these calls changes the counts.
        }
    }

    private BadInput failure(String what, Throwable cause, String mend) {
        String message = LabelText.tidy(JAVA_NOISE
                .matcher(login.scrub(String.valueOf(cause.getMessage())))
                .replaceAll(""));
        String brief = message.length() > LONGEST_MESSAGE ? message.substring(0, LONGEST_MESSAGE) + "..." : message;
        return new BadInput(database.place(), what + ": " + brief + (brief.endsWith(".") ? "" : "."), mend);
    }
}
