package org.oddsmith.site.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.oddsmith.Oddsmith;

/** A page says each thing once, and what its numbers mean. */
class PageWordingTest {
    @TempDir
    Path folder;

    @Test
    void pairsGetTheirChangeAndNoVerdict() throws IOException {
        assertThat(findings("""
                        kind: pairs
                        tables:
                          panel: {rows: {levels: [a, b]}, columns: {levels: [a, b]}, counts: [[794, 150], [86, 570]]}
                        analyses: [{method: agreement}]
                        """)).contains("McNemar", "matched odds ratio").doesNotContain("are associated", "kappa");
    }

    @ParameterizedTest
    @CsvSource({"40, 1", "41, 2"})
    void theSameCountsGetOneVerdict(int count, int verdicts) throws IOException {
        String findings = findings("""
                tables:
                  one: {rows: {levels: [a, b]}, columns: {levels: [c, d]}, counts: [[40, 10], [10, 55]]}
                  two: {rows: {levels: [a, b]}, columns: {levels: [c, d]}, counts: [[COUNT, 10], [10, 55]]}
                analyses:
                  - {id: first, method: measures, table: one}
                  - {id: second, method: measures, table: two}
                """.replace("COUNT", Integer.toString(count)));

        assertThat(findings.split("are associated", -1)).as(findings).hasSize(verdicts + 1);
    }

    @Test
    void anAdjustedIntervalIsGivenOnce() throws IOException {
        // The kidney stones of Charig and others (1986).
        assertThat(findings("""
                        reference: keyhole
                        tables:
                          stones:
                            rows: {levels: [open, keyhole]}
                            columns: {levels: [success, failure]}
                            layers: {levels: [small, large]}
                            counts: [[[81, 6], [234, 36]], [[192, 71], [55, 25]]]
                        analyses: [{method: overview}]
                        """)).contains("does not rule one out.").containsOnlyOnce("0.92 to 2.29");
    }

    @Test
    void aStepOfOneIsAUnit() throws IOException {
        assertThat(page("""
                        cases:
                          births: {file: 'FILE'}
                        analyses: [{method: regression, outcome: Low birth weight, predictors: [Age, Race]}]
                        """.replace(
                                        "FILE",
                                        Path.of("analyses/data/births.csv")
                                                .toAbsolutePath()
                                                .toString()))
                        .text())
                .contains("Age, per unit")
                .doesNotContain("per 1");
    }

    @Test
    void theMethodsSayThatATablesReplicatesAreLinearized() throws IOException {
        Files.writeString(
                folder.resolve("made-up.csv"),
                IntStream.range(0, 60)
                        .mapToObj(i -> (i % 7 < 3 ? "yes" : "no") + (i % 2 == 0 ? ",a" : ",b") + ",2"
                                + ",3".repeat(i % 3) + ",0" + ",3".repeat(2 - i % 3))
                        .collect(Collectors.joining("\n", "ill,group,w,rw1,rw2,rw3\n", "\n")));

        assertThat(page("""
                        tables:
                          sample: {file: made-up.csv, rows: group, columns: ill, weight: w, design: {replicates: "rw*", type: JK1}}
                        analyses: [{method: overview}]
                        """).text()).contains("by a linear approximation");
    }

    private String findings(String study) throws IOException {
        return page(study).expectFirst("#findings").text();
    }

    private Document page(String study) throws IOException {
        Path file = Files.writeString(folder.resolve("study.yaml"), "title: A study\n" + study);
        assertThat(Oddsmith.builder()
                        .create()
                        .build(List.of(file), folder.resolve("site"))
                        .problems())
                .isEmpty();
        return Jsoup.parse(folder.resolve("site/study/index.html"));
    }
}
