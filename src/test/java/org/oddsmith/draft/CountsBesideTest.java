package org.oddsmith.draft;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.oddsmith.spec.problem.Problems;

/** Columns of counts beside their labels are never taken for records, however long the file is. */
class CountsBesideTest {
    private final Problems problems = new Problems();

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(ints = {60, 2400})
    void aGridStaysAGrid(int lines) throws IOException {
        QuickStudy.Draft draft = draft(
                        byAreaAndSex("Yes,No", lines, i -> yes(i) + "," + (5000 - i)), "--outcome Yes --exposure sex")
                .orElseThrow();

        assertThat(draft.table().table().total())
                .isEqualTo(IntStream.range(0, lines).map(i -> yes(i) + 5000 - i).sum());
    }

    @ParameterizedTest
    @CsvSource({
        "60, --outcome Yes --exposure sex",
        "2400, --outcome Yes --exposure sex",
        "60, '--outcome Yes,No --exposure sex'",
        "60, --outcome YES --exposure sex",
        "2400, ''"
    })
    void countsThatComeAgainAndAgainAreStillCounts(int lines, String flags) throws IOException {
        QuickStudy.Draft draft = draft(byAreaAndSex("Yes,No", lines, i -> i % 5 + "," + (5000 - 2 * i)), flags)
                .orElseThrow();

        assertThat(draft.table().table().total())
                .isEqualTo(
                        IntStream.range(0, lines).map(i -> i % 5 + 5000 - 2 * i).sum());
    }

    @Test
    void aLabelThatAnotherDecidesDoesNotHideTheCells() throws IOException {
        String text = byAreaAndSex("region,Yes,No", 60, i -> "R" + i / 12 + "," + i % 5 + "," + (500 - 2 * i));

        assertThat(draft(text, "--outcome Yes --exposure sex")
                        .orElseThrow()
                        .table()
                        .table()
                        .total())
                .isEqualTo(IntStream.range(0, 60).map(i -> i % 5 + 500 - 2 * i).sum());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Yes,No | 5 | --rows sex --columns Yes
            Yes,No | 5 | --outcome Yes --exposure sex --adjust No
            war,gdp | 2 | --outcome war --exposure sex
            n      | 5 | --outcome n --exposure sex
            """)
    void whatMayBeEitherGetsAWarningAndALineOnThePage(String heads, int values, String flags) throws IOException {
        String text = byAreaAndSex(heads, 60, i -> i / 3 % values + (heads.contains(",") ? "," + (500 - 2 * i) : ""));

        assertThat(draft(text, flags).orElseThrow().yaml()).contains("each line is one case");
        assertThat(problems.all().toString()).contains("one line for each cell", "--count \"" + heads + "\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            No,Yes,sex,area           | 6    | ''
            No,Yes,sex,area           | 6    | --exposure sex
            No,Yes,sex,area           | 60   | ''
            No,Yes,sex,area           | 60   | --outcome Yes --exposure sex
            No,Yes,sex,area           | 2400 | ''
            No,Yes,sex,area           | 2400 | --outcome Yes --exposure sex
            No,Yes,sexcode,areacode   | 6    | ''
            No,Yes,area,sexcode       | 60   | --outcome Yes --exposure sexcode
            sex,No,Yes,area           | 60   | --outcome Yes --exposure sex
            cases,controls,sex,area   | 60   | ''
            sex,area,cases,controls   | 60   | --outcome cases --exposure sex
            """)
    void countsAreFoundWhereverTheyStand(String heads, int lines, String flags) throws IOException {
        QuickStudy.Draft draft = draft(file(heads, lines), flags).orElseThrow();

        assertThat(draft.table().table().total())
                .isEqualTo(IntStream.range(0, lines)
                        .map(i -> yes(i) + 5000 - 2 * i)
                        .sum());
        assertThat(problems.all().toString()).doesNotContain("one line for each cell");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sex,area,rating,income  | --outcome rating --exposure sex    | true
            rating,income,sex,area  | --outcome rating --exposure sex    | true
            sex,area,strikes,income | --outcome strikes --exposure sex   | true
            sex,area,rating,income  | --rows sex --columns rating        | true
            sex,area,strikes,diet   | --outcome strikes --exposure sex   | false
            sex,area,strikes,plot   | --outcome strikes --exposure sex   | false
            sex,id,strikes,income   | --outcome strikes --exposure sex   | false
            """)
    void aPanelIsRecords(String heads, String flags, boolean doubted) throws IOException {
        assertThat(draft(file(heads, 60), flags).orElseThrow().table().table().total())
                .isEqualTo(60);
        assertThat(problems.all().toString().contains("may hold counts")).isEqualTo(doubted);
    }

    @ParameterizedTest
    @CsvSource({"'sex,area,rating,income', 60", "'Left,Right,sex,area', 60", "'Left,Right,sex,area', 2400"})
    void whatIsUnclearIsNotGuessedUnasked(String heads, int lines) throws IOException {
        assertThat(draft(file(heads, lines), "")).isEmpty();
        assertThat(problems.all().toString()).contains("Cannot tell", "--count A,B");
    }

    @Test
    void yBesideNMayBeEventsOutOfTrialsUnlessNIsSomewhereTheSmaller() throws IOException {
        String trials = "y,n,sex,area\n17,24,m,A\n29,29,f,A\n1,12,m,B\n15,16,f,B\n";
        String answers = trials.replace("29,29", "31,29");

        assertThat(draft(trials, "")).isEmpty();
        assertThat(draft(answers, "").orElseThrow().table().table().total()).isEqualTo(64 + 81);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "--outcome Yes --exposure sex"})
    void aLineOfTotalsDoesNotHideTheCounts(String flags) throws IOException {
        String text = "No,Yes,sex,area\n84,20,m,A\n69,29,f,A\n67,24,m,B\n100,21,f,B\n320,94,Total,\n";

        assertThat(draft(text, flags).orElseThrow().table().table().total()).isEqualTo(320 + 94);
    }

    @Test
    void countsThatOnlyTheirPlaceSuggestsGetAWarning() throws IOException {
        assertThat(draft(file("sex,area,income,Right", 60), "--outcome income --exposure sex")
                        .orElseThrow()
                        .yaml())
                .contains("stack:");
        assertThat(problems.all().toString()).contains("were taken to count", "--count \"income,Right\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--exposure Smoking", "--event yes", "--reference no", "--kind cohort", "--adjust Race"})
    void aQuestionWithNoOutcomeAsksForOne(String flags) {
        QuickStudy.draft(Path.of("analyses/data/births.csv"), "births.csv", Answered.options(flags), problems);

        assertThat(problems.all().toString())
                .contains("The outcome is not named.", "Pass --outcome FIELD")
                .doesNotContain("Cannot tell");
    }

    /** Made-up lines, one for each sex in each area, with whichever fields the heads name. */
    private static String file(String heads, int lines) {
        return IntStream.range(0, lines)
                .mapToObj(i -> Stream.of(heads.split(","))
                        .map(head -> String.valueOf(
                                switch (head) {
                                    case "sex" -> i % 2 == 0 ? "m" : "f";
                                    case "area", "id" -> "A" + i / 2;
                                    case "sexcode" -> 1 + i % 2;
                                    case "areacode" -> 1 + i / 2;
                                    case "Yes", "cases", "Left" -> yes(i);
                                    case "rating" -> 1 + yes(i) % 7 % 5;
                                    case "strikes" -> yes(i) % 7 % 4;
                                    case "diet" -> i / 2 % 7;
                                    case "plot" -> i % 5;
                                    case "income" -> 900 + i * 7 % 17;
                                    default -> 5000 - 2 * i;
                                }))
                        .collect(Collectors.joining(",")))
                .collect(Collectors.joining("\n", heads + "\n", "\n"));
    }

    @Test
    void aFaultyCountGetsItsMessageAndMakesNoRecords() throws IOException {
        String text = byAreaAndSex("Yes,No", 60, i -> (i == 7 ? "about 3" : i % 5) + "," + (500 - 2 * i));

        assertThat(draft(text, "--outcome Yes --exposure sex")).isEmpty();
        assertThat(problems.all().toString()).contains("'about 3' is not a number");
    }

    @Test
    void theVisitsOfPeopleAreRecords() throws IOException {
        String text = byAreaAndSex("pain,pulse", 60, i -> i % 5 + "," + (50 + i * 7 % 53))
                .replace("area,sex", "subject,side");

        assertThat(draft(text, "--outcome pain --exposure side")
                        .orElseThrow()
                        .table()
                        .table()
                        .total())
                .isEqualTo(60);
        assertThat(problems.all()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"total", "pyears"})
    void aGroupIsNotCalledOneCase(String outOf) throws IOException {
        assertThat(draft("dose,dead," + outOf + "\na,1,20\nb,5,20\nc,9,21\nd,15,20\n", "")
                        .orElseThrow()
                        .sentences())
                .contains("It has 4 records.");
    }

    @ParameterizedTest
    @ValueSource(ints = {60, 2400})
    void eventsStayOutOfTheirTotal(int lines) throws IOException {
        String text = byAreaAndSex("Yes,Total", lines, i -> yes(i) + "," + (9000 - i));

        assertThat(draft(text, "--outcome yes --exposure sex").orElseThrow().yaml())
                .contains("trials: Total");
    }

    @ParameterizedTest
    @ValueSource(strings = {"b,25,20,54", "b,25,30,54"})
    void aTotalThatIsNotTheSumOfYesAndNoIsRefused(String line) throws IOException {
        assertThat(draft("Group,Yes,No,Total\na,12,30,42\n" + line + "\n", "")).isEmpty();
        assertThat(problems.all().toString()).contains("does not add up", "54");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Group,No,Ill,Total\na,1,12,42\nb,2,25,54\n",
                "Group,Year,Ill,Total\na,2020,12,4200\nb,2020,25,5400\n"
            })
    void aLinesNumberOrYearIsNoPartOfTheTotal(String text) throws IOException {
        assertThat(draft(text, "").orElseThrow().yaml()).contains("trials: Total");
    }

    @Test
    void eventsMayBeWrittenAsPandasWritesThem() throws IOException {
        assertThat(draft("Group,Ill,Total\na,12.0,1420.0\nb,25.0,954.0\n", "")
                        .orElseThrow()
                        .yaml())
                .contains("trials: Total");
    }

    @Test
    void theGroupsOfEventsWarnOfAGuessedEncodingAsATablesDo() throws IOException {
        Path file = Files.writeString(
                folder.resolve("old.csv"), "Group,Ill,Total\nCafé,12,1420\nHome,25,954\n", StandardCharsets.ISO_8859_1);

        assertThat(QuickStudy.draft(file, "old.csv", Answered.options(""), problems)
                        .orElseThrow()
                        .cases()
                        .warnings())
                .anyMatch(warning -> warning.contains("Windows-1252") && warning.contains("Café"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"d,NA,20", "Total,16,60"})
    void eventsWithAGapOrALineOfTotalsGetAdviceThatWorks(String line) throws IOException {
        String text = "dose,dead,total\na,2,20\nb,5,20\nc,9,20\n" + line + "\n";

        assertThat(draft(text, "")).isEmpty();
        assertThat(problems.all().toString()).contains("pass --outcome \"dead\" --trials \"total\"");
        Answered answered = Answered.of(folder.resolve("data.csv"), "--outcome dead --trials total", folder);
        assertThat(answered.findings()).contains("2 of 20");
        assertThat(answered.site().resolve("data/results.csv")).content().doesNotContain("Total");
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4})
    void numbersOfMatchedSetsAreToldFromAMeasurement(int size) throws IOException {
        String text = IntStream.range(0, 60)
                .mapToObj(i -> (i % 3 == 0 ? "yes," : "no,") + (i % 7 < 3 ? "a," : "b,") + i / size)
                .collect(Collectors.joining("\n", "ill,group,set\n", "\n"));

        String yaml = draft(text, "--outcome ill --exposure group --adjust set")
                .orElseThrow()
                .yaml();
        assertThat(yaml.contains("--matched")).as(yaml).isEqualTo(size == 3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"trials", "time"})
    void groupsOfOneLineEachAreNoNamesOfCases(String flag) throws IOException {
        Path file = Files.writeString(
                folder.resolve("groups.csv"), "place,dead,n\na,2,20\nb,5,20\nc,9,20\nd,15,20\ne,16,20\n");

        Answered answered = Answered.of(file, "--outcome dead --exposure place --" + flag + " n", folder);
        assertThat(answered.findings()).contains("16");
    }

    @Test
    void theMethodsSayAtWhichLevelEachOfTwoTestsWasJudged() throws IOException {
        Path file = Files.writeString(folder.resolve("doses.csv"), "dose,yes,no\na,2,18\nb,5,15\nc,12,8\n");

        assertThat(Answered.of(file, "--ordered-rows", folder).site().resolve("doses/index.md"))
                .content()
                .contains("this one was judged at the 4% level and the test of independence at 1%");
    }

    @Test
    void norIsAGroupThatIsLeftOut() throws IOException {
        Path file = Files.writeString(folder.resolve("data.csv"), "dose,dead,total\na,1,20\nb,5,20\nc,9,20\n,15,20\n");
        Path site = Answered.of(file, "--outcome dead --trials total --exposure dose", folder)
                .site();

        assertThat(Files.readString(site.resolve("data/index.md")))
                .contains("1 of the 4 records (25.0%) is left out", "leaves out 1 record with");
    }

    private static int yes(int line) {
        return 10 + line * 37 % 1801;
    }

    private static String byAreaAndSex(String heads, int lines, IntFunction<String> counts) {
        return IntStream.range(0, lines)
                .mapToObj(i -> "A" + i / 2 + (i % 2 == 0 ? ",m," : ",f,") + counts.apply(i))
                .collect(Collectors.joining("\n", "area,sex," + heads + "\n", "\n"));
    }

    private Optional<QuickStudy.Draft> draft(String text, String flags) throws IOException {
        Path file = Files.writeString(folder.resolve("data.csv"), text);
        return QuickStudy.draft(file, "data.csv", Answered.options(flags), problems);
    }
}
