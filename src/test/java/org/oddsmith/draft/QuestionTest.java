package org.oddsmith.draft;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.oddsmith.TrialProject;
import org.oddsmith.spec.problem.Problems;

/** Invented tables, one for each way in which a report can miss its question. Every ratio can be checked by hand. */
class QuestionTest {
    private static final Map<String, String> FILES = Map.ofEntries(
            Map.entry("japanese", "喫煙,発症,健康;あり群,30,70;対象外,10,90"),
            Map.entry("french", "Tabac,Cas,Témoins;fumeur,60,30;abstinent,40,70"),
            Map.entry("doses", "dose,dead,alive;0 mg,5,45;10 mg,15,35;20 mg,30,20"),
            Map.entry("codes", "site,dead,alive;1,10,40;2,13,37;3,17,33;4,20,30"),
            Map.entry(
                    "scale",
                    "Fréquence,Avis,n;souvent,pour,30;souvent,contre,10;jamais,pour,10;jamais,contre,30;parfois,pour,20;parfois,contre,20"),
            Map.entry("twice", "a,b,n;No,No,20;Yes,No,24;No,Yes,6;Yes,Yes,30"),
            Map.entry("raters", ",low,mid,high;low,20,15,5;mid,2,20,15;high,1,2,20"),
            Map.entry("moves", ",n,e,s,w;n,0,60,10,10;e,60,0,10,10;s,10,10,0,60;w,10,10,60,0"),
            Map.entry(
                    "wide",
                    "a,b,c,ill,well;p,x,u,10,40;p,x,v,20,80;p,y,u,20,40;p,y,v,40,80;q,x,u,30,40;q,x,v,60,80;q,y,u,60,40;q,y,v,120,80"),
            Map.entry("totals", "arm,Total,cured;a,50,10;b,50,25"),
            Map.entry(
                    "years",
                    "age,group,deaths,person_years;young,a,10,1000;old,a,40,1000;young,b,60,3000;old,b,80,1000"));

    @TempDir
    Path folder;

    private Answered answer(Path file, @Nullable String flags) throws IOException {
        return Answered.of(file, flags, folder);
    }

    private Path file(String name) throws IOException {
        return Files.writeString(
                folder.resolve(name + ".csv"), String.valueOf(FILES.get(name)).replace(';', '\n'));
    }

    @Test
    void anOutcomeAloneGetsTheEffectOfBothOtherVariables() throws IOException {
        String counts = "a,b,y,n;p,u,yes,20;p,u,no,80;p,v,yes,40;p,v,no,80;q,u,yes,60;q,u,no,80;q,v,yes,120;q,v,no,80";
        answer(Files.writeString(folder.resolve("both.csv"), counts.replace(';', '\n')), "--outcome y")
                .says("3.00 times as high where a is q~2.00 times as high where b is v", null);
    }

    @Test
    void aMeasuredExposureOfFewCasesIsNotCut() throws IOException {
        StringBuilder cases = new StringBuilder("heat,y\n");
        for (int i = 0; i < 40; i++) {
            cases.append(i).append(i * 7 % 40 < i ? ".5,yes\n" : ".5,no\n");
        }
        Path file = Files.writeString(folder.resolve("few.csv"), cases);
        answer(file, "--outcome y --exposure heat").says("for each increase of 10 in heat", null);
        assertThat(answer(file, "--rows heat --columns y").yaml()).contains("tertiles");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "japanese | | 30.0% (30 of 100)~10.0% (10 of 100)~3.86 times |",
                "japanese | --kind trial | The risk of 発症~3.00 times~one more in about every 5 | odds",
                "japanese | --kind cross-section | The share of 発症~3.00 times | risk~in about every",
                "japanese | --kind case-control | 75.0% (30 of 40)~3.86 times | 30.0%~risk",
                "japanese | --reference あり群 | 0.26 times | 3.86",
                "japanese | --outcome 喫煙 --event あり群 | 75.0% (30 of 40) | 30.0%",
                "french | | 60.0% (60 of 100)~3.50 times | 66.7%",
                "doses | | rises along dose~10.0% (5 of 50) at 0 mg~60.0% (30 of 50) at 20 mg~13.5 times | are associated",
                "codes | | no clear evidence~20.0% (10 of 50) | trend",
                "codes | --ordered-rows | rises along site | no clear",
                "scale | | 25.0% (10 of 40) at jamais~75.0% (30 of 40) at souvent |",
                "twice | | b is Yes for 55.6% (30 of 54) | matched",
                "twice | --kind pairs | 4.00 times as high for a as for b | 0.25~are associated~kappa",
                "raters | --kind raters | 60.0% (60 of 100)~kappa~40.0% (40 of 100) for Row rater |",
                "raters | --kind mobility | 40.0% (40 of 100) change class | kappa",
                "moves | | taken as impossible~on 5 df~75.0% (60 of 80) |",
                "wide | | 3.00 times as high where a is q~2.00 |",
                "wide | --exposure b --adjust a | Adjusted for a, they are 2.00 times |",
                "totals | | 4.00 times | Total is",
                "years | --exposure group | 1.40 |",
                "years | --time person_years --exposure group --adjust age | 1.40~2.00 |"
            })
    void theFindingsAnswerWhatWasAsked(String name, String flags, String said, String unsaid) throws IOException {
        answer(file(name), "--brief " + Objects.requireNonNullElse(flags, "")).says(said, unsaid);
    }

    @Test
    void theStudyHasTheQuestionAndSaysWhatWasAssumed() throws IOException {
        assertThat(answer(file("codes"), "--event alive").yaml())
                .contains(
                        "outcome: columns  # assumed\nevent: alive\n",
                        "pass --ordered-rows",
                        "pass --kind trial",
                        "method: risks");
        assertThat(answer(file("french"), "--kind case-control").yaml())
                .contains("\nkind: case-control\n")
                .doesNotContain("pass --kind", "method: risks");
        assertThat(answer(file("scale"), "--outcome Avis --exposure Fréquence").yaml())
                .contains("method: describe", "method: regression");
        assertThat(answer(file("moves"), null).yaml()).doesNotContain("agreement", "measures", "svd");
    }

    @Test
    void aDeclaredKindExplainsGroupsOfAHundred() throws IOException {
        assertThat(answer(file("japanese"), null).problems())
                .singleElement()
                .asString()
                .contains("percentages");
        assertThat(answer(file("japanese"), "--kind trial").problems()).isEmpty();
    }

    @Test
    void anOrderThatIsFoundMovesNoReference() throws IOException {
        Path file = Files.writeString(folder.resolve("d.csv"), "x,a,b\nhigh,30,10\nlow,10,30\nmedium,20,20\n");
        Answered answered = answer(file, null);
        assertThat(answered.yaml()).contains("levels: [low, medium, high]");
        assertThat(answered.value("odds-ratios/d/odds-ratio/high vs low/a vs b"))
                .isCloseTo(9, within(1e-9));
    }

    /** The first 2,000 lines are all that a report keeps in memory, so what it finds in a longer file is applied without a second reading. */
    @ParameterizedTest
    @CsvSource({"--outcome y --exposure size", "--outcome y --exposure x", "'--outcome y --exposure size --adjust x,z'"
    })
    void aLongFileGivesTheSameResultsAsItsStudy(String flags) throws IOException {
        Random random = new Random(1);
        String records = IntStream.range(0, 2400)
                .mapToObj(i -> {
                    int size = random.nextInt(3);
                    int x = random.nextInt(900);
                    return (random.nextInt(2000) < 300 * size + x ? "yes," : "no,")
                            + List.of("small", "medium", "large").get(size) + "," + x / 10.0 + ","
                            + random.nextBoolean();
                })
                .collect(Collectors.joining("\n", "y,size,x,z\n", "\n"));
        Path site = folder.resolve("site");
        Path again = folder.resolve("again");
        assertThat(TrialProject.ODDSMITH
                        .report(
                                Files.writeString(folder.resolve("d.csv"), records),
                                site,
                                Answered.options("--brief " + flags))
                        .problems())
                .isEmpty();
        assertThat(TrialProject.ODDSMITH
                        .build(List.of(site.resolve("d.yaml")), again)
                        .problems())
                .isEmpty();
        assertThat(site.resolve("d.yaml"))
                .content()
                .containsAnyOf("levels: [small, medium, large]", "bands: quintiles");
        for (String name : List.of("d/results.csv", "d/index.md")) {
            assertThat(site.resolve(name)).hasSameTextualContentAs(again.resolve(name));
        }
    }

    @Test
    void threeRatersAreFoundAmongTheFields() throws IOException {
        String lines = IntStream.range(0, 30)
                .mapToObj(i -> (i % 2 == 0 ? "f," : "m,") + (i < 12 ? "a,a,a" : i < 24 ? "b,b,b" : "a,a,b"))
                .collect(Collectors.joining("\n", "sex,r1,r2,r3\n", ""));
        Answered answered = answer(Files.writeString(folder.resolve("d.csv"), lines), "--kind raters");
        answered.says("3 raters~86.7%", null);
        assertThat(answered.yaml()).contains("raters: [r1, r2, r3]");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "french | --kind cohorte | Give --kind one of trial",
                "french | --exposure Tabak | Did you mean 'Tabac'",
                "doses | --kind raters | needs a square table",
                "twice | --outcome a --exposure a | used twice",
                "twice | --outcome c | has no field 'c'",
                "twice | --adjust a | Pass --outcome FIELD",
                "scale | --outcome Avis --event jamais | is a level of Fréquence, not of Avis"
            })
    void aQuestionThatDoesNotFitIsRefused(String name, String flags, String message) throws IOException {
        Problems problems = new Problems();
        assertThat(QuickStudy.draft(file(name), "d.csv", Answered.options(flags), problems))
                .isEmpty();
        assertThat(problems.all().toString()).contains(message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "75+;25-34;under 25;35-74 | under 25;25-34;35-74;75+",
                "120+;0-39g/day;40-119 | 0-39g/day;40-119;120+",
                "$10,000-19,999;<$10,000;$20,000+ | <$10,000;$10,000-19,999;$20,000+",
                "(5,10];(0,5];(10,100] | (0,5];(5,10];(10,100]",
                "30～39歳;20～29歳;40歳以上 | 20～29歳;30～39歳;40歳以上",
                "10;0.5;2 | 0.5;2;10",
                "3rd;1st;2nd | 1st;2nd;3rd",
                "Mar;Jan;Feb | Jan;Feb;Mar",
                "High;Medium;Low | High;Medium;Low",
                "Agree;Disagree;Strongly agree;Neither agree nor disagree | Disagree;Neither agree nor disagree;Agree;Strongly agree",
                "よくある;全くない;時々 | 全くない;時々;よくある",
                "1;2;3 |",
                "1;2;3;99 |",
                "Site 1;Site 2;Site 3 |",
                "1 Catholic;2 Muslim;3 None |",
                "1st;2nd;Crew |",
                "1-2 weeks;3-6 months;7-9 years |",
                "Low;High;Don't know |",
                "red;green;blue |"
            })
    void onlyPlainOrdersAreRecognised(String levels, String order) {
        assertThat(Orders.of(List.of(levels.split(";", -1))).map(found -> String.join(";", found)))
                .isEqualTo(Optional.ofNullable(order));
    }
}
