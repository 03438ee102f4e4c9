package org.oddsmith.method.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.oddsmith.Computed;

/** Regressions and rates are estimated again in each replicate. R's commands and versions are in replicates.R. */
class ReplicateWeightsTest {
    private static final String CASES = """
            cases:
              plain: {file: replicates.csv, weight: w, design: {replicates: "r.*", type: JK1}}
              mse: {file: replicates.csv, weight: w, design: {replicates: "r.*", type: JK1, mse: true}}
            analyses:
            """;
    private static final String ANALYSES = """
              - {id: logit%1$s, cases: %2$s, method: regression, outcome: y, event: y, predictors: [e, k, x]}
              - {id: poisson%1$s, cases: %2$s, method: regression, outcome: c, time: t, predictors: [e, k, x]}
              - {id: rates%1$s, cases: %2$s, method: rates, events: c, time: t, by: e}
            """;

    @Test
    void agreeWithR() throws IOException {
        Computed all = run(ANALYSES.formatted("", "plain") + ANALYSES.formatted("-mse", "mse"));
        List<String> lines = Files.readAllLines(MadeUp.FOLDER.resolve("replicates-expected.csv"));

        assertThat(lines.subList(1, lines.size()))
                .hasSize(22)
                .allSatisfy(line -> assertThat(all.value(line.split(",", -1)[0]))
                        .isCloseTo(Double.parseDouble(line.split(",", -1)[1]), withinPercentage(1e-4)));
    }

    /** Level b of lone lies in one cluster, so one replicate has none of it. */
    @Test
    void aReplicateThatLosesALevelLeavesTheOtherErrorsInPlace() {
        Computed lone = run("""
                  - {id: logit, cases: plain, method: regression, outcome: y, event: y, predictors: [e, lone]}
                  - {id: rates, cases: mse, method: rates, events: c, time: t, by: lone}
                """);

        assertThat(lone.value("logit//log-odds-ratio-se/e/b")).isBetween(0.05, 1.0);
        assertThat(lone.value("logit//log-odds-ratio-se/lone/b")).isBetween(0.01, 1.0);
        assertThat(lone.value("rates/a/rate-upper")).isGreaterThan(lone.value("rates/a/rate"));
        assertThat(lone.value("rates/b/rate-ratio-upper")).isGreaterThan(lone.value("rates/b/rate-ratio"));
    }

    private static Computed run(String analyses) {
        return Computed.from(CASES + analyses, MadeUp.FOLDER, List.of());
    }
}
