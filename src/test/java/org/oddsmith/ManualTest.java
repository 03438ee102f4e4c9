package org.oddsmith;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Keeps the manual's examples working and its links whole. */
class ManualTest {
    private static final Pattern LINK = Pattern.compile("(?:]\\(|src=\")(?!https?:)([^)#\"]*)(?:#([^)]*))?[)\"]");

    private final Oddsmith oddsmith = Oddsmith.builder().create();

    @TempDir
    Path folder;

    @Test
    void theTutorialsStudyReproducesItsFigureAndItsArchiveVerifies() throws IOException {
        Files.writeString(
                Files.createDirectory(folder.resolve("data")).resolve("ranks.csv"), firstBlock("tutorial", "csv"));
        Path study = Files.writeString(folder.resolve("ranks.yaml"), firstBlock("tutorial", "yaml"));
        Path zip = folder.resolve("ranks.zip");
        Outcome outcome = oddsmith.archive(List.of(study), zip, ArchiveCredits.NONE);
        assertThat(outcome.problems()).isEmpty();
        assertThat(outcome.studies().get(0)).hasToString("ranks: 1 reproduced");
        assertThat(oddsmith.verify(zip).status()).isEqualTo(Status.DONE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"study", "writing", "report", "cases", "regression", "models"})
    void aPagesFirstStudyBuilds(String page) throws IOException {
        Path study = Files.writeString(folder.resolve("example.yaml"), withShippedData(firstBlock(page, "yaml")));
        Outcome outcome = oddsmith.check(List.of(study));
        assertThat(outcome.problems()).isEmpty();
        assertThat(outcome.status()).isEqualTo(Status.DONE);
    }

    static List<Arguments> recipes() throws IOException {
        return Stream.of(Files.readString(Path.of("docs/recipes.md")).split("\n## "))
                .skip(1)
                .map(text -> Arguments.of(text.lines().findFirst().orElseThrow(), text))
                .toList();
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("recipes")
    void aRecipeGivesTheFindingThatItQuotes(String question, String text) throws IOException {
        Path page = text.contains("```yaml") ? build(text) : report(block(text, "sh"));
        assertThat(findings(page)).as(question).contains(first(text, "\n> (.+)"));
    }

    @Test
    void theReadmesCommandGivesTheFindingOfItsPicture() throws IOException {
        String readme = Files.readString(Path.of("README.md"));
        assertThat(findings(report(block(readme, "sh")))).contains(first(readme, "It says: ([^\"]+)"));
    }

    private Path build(String recipe) throws IOException {
        if (recipe.contains("```csv")) {
            Files.writeString(folder.resolve(first(recipe, "`(\\w+\\.csv)`")), block(recipe, "csv"));
        }
        Path study = Files.writeString(folder.resolve("study.yaml"), withShippedData(block(recipe, "yaml")));
        assertThat(oddsmith.build(List.of(study), folder.resolve("site")).problems())
                .isEmpty();
        return folder.resolve("site/study/index.html");
    }

    /** Runs a command of {@code report} in which every flag has a value. */
    private Path report(String command) {
        Map<ReportOption, List<String>> options = Pattern.compile("--(\\w+) (\"[^\"]*\"|\\S+)")
                .matcher(command)
                .results()
                .collect(Collectors.toMap(
                        flag -> ReportOption.valueOf(flag.group(1).toUpperCase(Locale.ROOT)),
                        flag -> List.of(flag.group(2).replace("\"", ""))));
        Outcome outcome = oddsmith.report(Path.of(first(command, "report (\\S+)")), folder, options);
        assertThat(outcome.problems()).isEmpty();
        return folder.resolve(outcome.studies().get(0).name()).resolve("index.html");
    }

    private static String withShippedData(String yaml) {
        return yaml.replace("data/", Path.of("analyses/data").toAbsolutePath() + "/");
    }

    private static String findings(Path page) throws IOException {
        return Jsoup.parse(page).expectFirst("#findings").text();
    }

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("docs"))) {
            return Stream.concat(
                            Stream.of(Path.of("README.md")),
                            docs.filter(file -> file.toString().endsWith(".md")).sorted())
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksLeadSomewhereInACloneAndInTheZip(Path page) throws IOException {
        String zipped = Files.readString(Path.of("src/main/dist/program.xml"));
        String prose = Files.readString(page).replaceAll("(?s)```.*?```", "");
        for (MatchResult link : LINK.matcher(prose).results().toList()) {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            assertThat(target).exists();
            Path top = target.normalize().getName(0);
            assertThat(zipped).as(link.group()).containsAnyOf("<directory>" + top + "<", "<source>" + top + "<");
            if (link.group(2) != null) {
                assertThat(anchors(target)).as(link.group()).contains(link.group(2));
            }
        }
    }

    private static List<String> anchors(Path page) throws IOException {
        return Files.readAllLines(page).stream()
                .filter(line -> line.startsWith("#"))
                .map(line -> line.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .strip()
                        .replace(' ', '-'))
                .toList();
    }

    private static String firstBlock(String page, String language) throws IOException {
        return block(Files.readString(Path.of("docs", page + ".md")), language);
    }

    private static String block(String text, String language) {
        return first(text, "(?s)```" + language + "\n(.*?)```");
    }

    private static String first(String text, String pattern) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }
}
