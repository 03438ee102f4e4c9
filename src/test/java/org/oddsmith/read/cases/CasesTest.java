package org.oddsmith.read.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.math.BigDecimal;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.oddsmith.read.LoadedCases;
import org.oddsmith.read.Reading;
import org.oddsmith.read.TableReader;
import org.oddsmith.read.raw.ReadContext;
import org.oddsmith.read.raw.Wording;
import org.oddsmith.spec.problem.Place;
import org.oddsmith.spec.problem.Problems;
import org.oddsmith.spec.table.CasesSpec;
import org.oddsmith.spec.yaml.Node;
import org.oddsmith.spec.yaml.Yaml;
import org.oddsmith.stats.cases.CaseSampling;
import org.oddsmith.stats.resample.Sampling;
import org.oddsmith.table.Table;
import org.oddsmith.table.cases.Cases;
import org.oddsmith.table.cases.Categories;
import org.oddsmith.table.cases.Identifiers;
import org.oddsmith.table.cases.Measurement;

class CasesTest {
    private static final Path SURVEY = Path.of("src/test/resources/org/oddsmith/read/survey");

    private static final List<String> SOURCES = List.of(
            "file: sample.csv.gz", "file: sample.zsav", "jdbc: {url: 'jdbc:duckdb:', query: \"FROM 'sample.csv.gz'\"}");

    @TempDir
    Path folder;

    private final Problems problems = new Problems();

    private Optional<LoadedCases> attempt(String keys, Path where, List<Path> drivers, String... named) {
        CasesSpec spec = CasesSpec.parse(
                new Node.Scalar(Place.of("s.yaml"), "c", true, false),
                Yaml.parse("{" + keys + "}", "s.yaml", problems),
                problems);
        List<Node.Scalar> fields = Stream.of(named)
                .map(name -> new Node.Scalar(Place.of("s.yaml"), name, false, false))
                .toList();
        return new TableReader(Wording.KEYS)
                .ask(spec, fields, named.length == 0, new ReadContext(where, List.of(), drivers, Map.of()), problems)
                .get();
    }

    private LoadedCases read(String text, String keys, String... named) throws IOException {
        Files.writeString(folder.resolve("d.csv"), text);
        return attempt("file: d.csv, " + keys, folder, List.of(), named)
                .orElseThrow(() -> new AssertionError(problems.all()));
    }

    private static String counts(Cases cases, String name) {
        Categories variable = (Categories) cases.column(name);
        return IntStream.range(0, variable.axis().size())
                .mapToObj(level -> variable.axis().levels().get(level) + "="
                        + (int) IntStream.range(0, cases.rows())
                                .filter(row -> variable.codes()[row] == level)
                                .mapToDouble(cases::count)
                                .sum())
                .collect(Collectors.joining("; "));
    }

    private static String numbered(int rows) {
        return IntStream.rangeClosed(1, rows)
                .mapToObj(i -> i + "," + i % 3 + "," + (i % 2 == 0 ? "b" : "a") + "\n")
                .collect(Collectors.joining("", "x,code,g\n", ""));
    }

    @ParameterizedTest
    @CsvSource({"-9, '', true", "-99 -8, '', true", "-9 -2, '', false", "-9.5, '', false", "-9, 'missing: [-9]', false"
    })
    void aNegativeCodeAmongMeasurementsDrawsAWarning(String values, String keys, boolean warns) throws IOException {
        String text = numbered(20) + values.replace(" ", ",1,a\n") + ",1,a\n";

        assertThat(read(text, keys).warnings())
                .filteredOn(warning -> warning.contains("never negative") && warning.contains("'-9"))
                .hasSize(warns ? 1 : 0);
    }

    /** Codes are kept in blocks of 8,192, until there are over 5,000 of them. */
    @ParameterizedTest
    @ValueSource(ints = {8192, 8193, 40_960})
    void everyRowKeepsItsLevelAcrossBlocks(int rows) throws IOException {
        IntFunction<String> level = row -> row % 11 == 3 ? "" : "level" + row % (2 + row / 64);
        IntFunction<String> set = row -> "set" + row / 3;
        String text = IntStream.range(0, rows)
                .mapToObj(row -> level.apply(row) + "," + set.apply(row) + "\n")
                .collect(Collectors.joining("", "g,set\n", ""));

        Cases cases = read(text, "", "g", "set").cases();

        Categories g = (Categories) cases.column("g");
        int[] sets = cases.column("set").groups();
        assertThat(cases.rows()).isEqualTo(rows);
        assertThat(IntStream.range(0, rows))
                .allMatch(row -> level.apply(row)
                        .equals(g.isMissing(row) ? "" : g.axis().levels().get(g.codes()[row])))
                .allMatch(row -> sets[row] == sets[row - row % 3]);
        assertThat(Arrays.stream(sets).distinct()).hasSize((rows + 2) / 3);
    }

    @Test
    void manyNumbersAreAMeasurementUnlessTheStudySaysOtherwise() throws IOException {
        Cases cases = read(numbered(20), "").cases();
        assertThat(((Measurement) cases.column("x")).guessed()).isTrue();
        assertThat(counts(cases, "code")).isEqualTo("0=6; 1=7; 2=7");
        cases = read(numbered(20), "variables: {x: {numeric: false}, code: {per: 2}}")
                .cases();
        assertThat(((Categories) cases.column("x")).axis().size()).isEqualTo(20);
        assertThat(((Measurement) cases.column("code")).per()).isEqualTo(2);
    }

    @Test
    void aVariableIsCleanedAsAnAxisIsAndItsMissingValuesStay() throws IOException {
        Cases cases = read(
                        "g,x,n\nb,1,2\na,99,3\nNA,2.5,4\nc,,5\nd,7,6\nz,1,7\n",
                        "count: n, where: {g: [a, b, c, d, NA]}, variables: {g: {levels: [b, rest], merge: {rest: [a, c]}, drop: d, reference: rest}, x: {numeric: true, missing: 99}}")
                .cases();
        assertThat(counts(cases, "g")).isEqualTo("b=2; rest=8");
        assertThat(((Categories) cases.column("g")).reference()).isEqualTo(1);
        assertThat(((Measurement) cases.column("x")).values()).containsExactly(1, Double.NaN, 2.5, Double.NaN, 7);
        assertThat(cases.total()).isEqualTo(20);
    }

    /** R: table(cut(1:10, quantile(1:10), include.lowest = TRUE)) is 3 2 2 3, at 3.25, 5.5 and 7.75. */
    @Test
    void bandsAreTheSameForAVariableAndForAnAxis() throws IOException {
        LoadedCases read = read(numbered(10), "variables: {q: {field: x, bands: quartiles}, x: {bands: [3, 8]}}");
        assertThat(counts(read.cases(), "q")).isEqualTo("≤3.25=3; >3.25 to 5.5=2; >5.5 to 7.75=2; >7.75=3");
        assertThat(counts(read.cases(), "x")).isEqualTo("<3=2; 3 to <8=5; ≥8=3");
        assertThat(read.steps()).anyMatch(step -> step.contains("quartiles at 3.25, 5.5, 7.75"));
        Reading table = Reading.file(numbered(10), "rows: {field: x, bands: quartiles}, columns: g");
        assertThat(table.shown()).isEqualTo("≤3.25 >3.25 to 5.5 >5.5 to 7.75 >7.75 | a b | 2 1, 1 1, 1 1, 1 2");
        assertThat(table.table().rows().ordered()).isTrue();
        assertThat(Reading.file("x,a,b\n1,1,2\n2,3,4\n3,5,6\nTotal,9,12\n", "rows: {bands: [2]}")
                        .shown())
                .isEqualTo("<2 ≥2 | a b | 1 2, 8 10");
        assertThat(Reading.file(numbered(30_000), "rows: {field: x, bands: [10001]}, columns: g")
                        .shown())
                .endsWith("| 5000 5000, 10000 10000");
    }

    @Test
    void aWordAmongMeasurementsIsAnErrorWithItsLine() throws IOException {
        Files.writeString(
                folder.resolve("d.csv"),
                numbered(30_000) + "<5,1,a\n" + numbered(5000).substring(9));
        assertThat(attempt("file: d.csv", folder, List.of(), "x")).isEmpty();
        assertThat(problems.all())
                .singleElement()
                .asString()
                .contains("d.csv:30002:1", "'<5' is not a number", "numeric: false");
    }

    @Test
    void theScannerOfBytesReadsTheSameNumbers() throws IOException {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder("x,set\n");
        for (int i = 0; i < 40_000; i++) {
            text.append(i % 50 == 0 ? "NA" : BigDecimal.valueOf(random.nextInt(), random.nextInt(12)))
                    .append(",s")
                    .append(i / 2)
                    .append('\n');
        }
        Cases fast = read(text.toString(), "").cases();
        assertThat(fast.column("x").numbers().orElseThrow())
                .isEqualTo(read(text.toString(), "range: 'A1:B'")
                        .cases()
                        .column("x")
                        .numbers()
                        .orElseThrow());
        assertThat(((Identifiers) fast.column("set")).groups()).endsWith(19_999, 19_999);
    }

    /** The tables' covariances are checked against R in SurveyDesignTest. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "weight: w",
                "weight: w, design: {strata: h}",
                "weight: w, design: {strata: h, clusters: c, population: pop}, where: {k: 1}",
                "weight: w, design: {strata: lone, clusters: psu, lonely: adjust}"
            })
    void everySourceAndDesignGivesTheErrorOfATable(String keys) throws URISyntaxException {
        Function<double[][][], double[]> share = cells -> new double[] {
            cells[0][0][0]
                    / Arrays.stream(cells[0]).flatMapToDouble(Arrays::stream).sum()
        };
        Table table = Reading.of("file: sample.csv.gz, rows: a, columns: b, " + keys, SURVEY)
                .table();
        double expected = Sampling.of(table).estimate(share).errors()[0];
        for (String source : SOURCES) {
            Cases cases = attempt(source + ", " + keys, SURVEY, List.of(duck()), "a", "b")
                    .orElseThrow(() -> new AssertionError(problems.all()))
                    .cases();
            Categories a = (Categories) cases.column("a");
            Categories b = (Categories) cases.column("b");
            Sampling counted = new CaseSampling(cases)
                    .tabulate(
                            1,
                            a.axis().size(),
                            b.axis().size(),
                            row -> a.isMissing(row) || b.isMissing(row)
                                    ? -1
                                    : a.codes()[row] * b.axis().size() + b.codes()[row]);
            assertThat(counted.df()).isEqualTo(table.design().df());
            assertThat(counted.estimate(share).errors()[0]).as(source).isCloseTo(expected, withinPercentage(1e-5));
        }
    }

    /** R's survey 4.1-1: svytotal(~I(a == "z")) on svrepdesign, with scale = 13/14 for JK1. The weights are kept as floats. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"jk*, type: JK1 | 180.2607645", "boot*, type: bootstrap, mse: true | 206.1894105"})
    void replicateWeightsGiveTheErrorOfR(String design, double error) throws URISyntaxException {
        for (String source : SOURCES) {
            Cases cases = attempt(
                            source + ", weight: w, design: {replicates: " + design + "}", SURVEY, List.of(duck()), "a")
                    .orElseThrow()
                    .cases();
            Categories a = (Categories) cases.column("a");
            double[][] variance = new CaseSampling(cases).covariance(1, (row, into) -> {
                into[0] = 1;
                return a.axis().levels().get(a.codes()[row]).equals("z");
            });
            assertThat(Math.sqrt(variance[0][0]) / cases.weightScale())
                    .as(source)
                    .isCloseTo(error, withinPercentage(1e-4));
        }
    }

    private static Path duck() throws URISyntaxException {
        return Path.of(org.duckdb.DuckDBDriver.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
    }

    private static String lines(String header, int rows, IntFunction<String> line) {
        return IntStream.range(0, rows).mapToObj(line).collect(Collectors.joining("\n", header + "\n", "\n"));
    }

    @Test
    void codesWithLeadingZerosAreNoMeasurement() throws IOException {
        assertThat(read(lines("code,g", 60, i -> "0" + (10 + i % 20) + ",a"), "")
                        .cases()
                        .column("code"))
                .isInstanceOf(Categories.class);
    }

    @Test
    void oneDecimalCommaShowsWhatTheOthersMean() throws IOException {
        String text = "x;g\n" + "1,250;a\n2,5;b\n1,250;b\n3,75;a\n".repeat(2);
        String cut = "<2 ≥2 | a b | 2 2, 2 2";
        assertThat(Reading.file(text, "rows: {field: x, bands: [2]}, columns: g")
                        .shown())
                .isEqualTo(cut);
        assertThat(Reading.file("x;a;b\n1,250;2;2\n2,5;0;2\n3,75;2;0\n", "rows: {bands: [2]}")
                        .shown())
                .isEqualTo(cut);
        assertThat(read(text, "where: {x: {max: 2}}", "g").cases().total()).isEqualTo(4);
        String late = lines("x;g", 20_000, i -> (i < 19_980 ? "1,250" : i - 19_980 + ",5") + ";a");
        assertThat(read(late, "", "x").cases().column("x").numbers().orElseThrow())
                .startsWith(1.25)
                .endsWith(19.5);
    }

    @Test
    void theTotalsOfAFrequencyTableAreNoCases() throws IOException {
        String text = "sex,g,n\nF,a,3\nF,b,4\nM,a,5\nM,b,6\nTotal,a,8\nTotal,b,10\n";
        assertThat(read(text, "count: n, where: {sex: {not: Total}}", "g")
                        .cases()
                        .total())
                .isEqualTo(18);
        assertThat(attempt("file: d.csv, count: n", folder, List.of(), "g")).isEmpty();
        assertThat(problems.all().toString()).contains("d.csv:6:1", "where: {sex: {not: Total}}");
    }

    @ParameterizedTest
    @ValueSource(ints = {20, 3000})
    void noWarningOnAPageQuotesNames(int people) throws IOException {
        String text = lines("name,g", people, i -> (i % 2 == 0 ? "Smith " : "SMITH ") + i / 2 + ",a");
        assertThat(read(text, "").warnings())
                .singleElement()
                .asString()
                .contains("levels of 'name'")
                .doesNotContainIgnoringCase("smith");
        assertThat(problems.all()).singleElement().asString().contains("SMITH 0");
    }

    /** R's haven 2.5.1: write_dta(data.frame(age = labelled(c(20:49, 99), c(Refused = 99))), "ages.dta"). */
    @Test
    void aLabelledRefusalAmongMeasurementsGetsAWarning() {
        Path labelled = SURVEY.resolveSibling("cases");
        assertThat(attempt("file: ages.dta", labelled, List.of()).orElseThrow().warnings())
                .singleElement()
                .asString()
                .contains("'Refused'");
        assertThat(attempt("file: ages.dta, variables: {age: {missing: 99}}", labelled, List.of())
                        .orElseThrow()
                        .warnings())
                .isEmpty();
    }

    @Test
    void aDateShownAsAYearIsMeasuredInYears() {
        Cases cases = attempt(
                        "file: times.xpt, variables: {year: {numeric: true}}",
                        SURVEY.resolveSibling("labelled"),
                        List.of())
                .orElseThrow()
                .cases();
        assertThat(cases.column("year").numbers().orElseThrow()).containsExactly(2019, 2020, 2019, 2020);
    }

    @Test
    void aLevelWithThousandsIsNotTakenForASmallNumber() throws IOException {
        String text = "years,g\n\"1,000\",a\n\"2,500\",b\n800,a\n";
        assertThat(read(text, "", "years").cases().column("years").numbers()).isEmpty();
        assertThat(read(text, "variables: {years: {numeric: true}}")
                        .cases()
                        .column("years")
                        .numbers()
                        .orElseThrow())
                .containsExactly(1000, 2500, 800);
    }
}
