package org.oddsmith.spec;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.oddsmith.Computed;

class StudyErrorsTest {
    private static final String TABLE =
            "tables: {t: {rows: {levels: [a, b]}, columns: {levels: [c, d]}, counts: [[1, 2], [3, 4]]}}\n";

    @Test
    void oneRunListsEveryFaultWithItsPlaceAndTheNearestName() {
        Computed result = Computed.from(TABLE + """
                titel: x
                analyses:
                  - method: odds-ratio
                  - method: departure
                    levle: 0.9
                    interval: jacknife
                  - {method: measures, table: u, p: 0}
                published:
                  - {at: departur/t/psi, printed: 1}
                """);
        assertThat(result.errors())
                .containsExactlyInAnyOrder(
                        "study.yaml:2:1: error: Unknown key 'titel' in the study. Did you mean 'title'?",
                        "study.yaml:4:13: error: Unknown method 'odds-ratio'. Did you mean 'odds-ratios'?",
                        "study.yaml:6:5: error: Unknown key 'levle' in an analysis by 'departure'. Did you mean 'level'?",
                        "study.yaml:7:15: error: Unknown value of 'interval': 'jacknife'. Did you mean 'jackknife'?",
                        "study.yaml:8:31: error: Unknown table 'u'. Did you mean 't'?",
                        "study.yaml:8:37: error: 0 is out of range for 'p'. Give a number from 1 to 20.",
                        "study.yaml:10:10: error: No analysis has the id 'departur'. Did you mean 'departure'?");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            analyses: [{method: measures}, {method: measures}]       | Two analyses have the id
            analyses: [overview]                                     | Write 'method: overview'
            analyses: [{method: polynomials, scores: midrank}]       | belongs to a table's axis
            analyses: [{method: measures, id: a/b}]                  | cannot be an id
            analyses: [{method: measures, method: departure}]        | stands twice
            analyses: [{method: measures, table: t, tables: [t]}]    | Keep one
            analyses: [{method: measures, tables: [t, t]}]           | named twice
            analyses: [{method: measures, collapse: layers}]         | has no layers
            analyses: [{method: odds-ratios, reference: {rows: a}}]  | spanning set alone
            analyses: [{method: measures, reference: {rows: z}}]     | not a level
            analyses: [{method: measures, smoothing: -1}]            | cannot be the smoothing
            analyses: []                                             | no analysis
            analyses: [[measures]]                                   | Keys with values belong here
            analyses: [{method: measures}                            | not valid YAML
            analyses: *nowhere                                       | no anchor
            format: 2                                                | newer Oddsmith
            """)
    void namesTheCause(String line, String cause) {
        assertThat(Computed.from(TABLE + line).errors())
                .singleElement()
                .asString()
                .startsWith("study.yaml:2:")
                .contains(cause);
    }

    @Test
    void labelsStayAsTyped() {
        Computed result = Computed.from("""
                tables: {t: {rows: {levels: [no, 01]}, columns: {levels: [1e3, null]}, counts: [[1, 2], [3, 4]]}}
                analyses: [{id: a, method: odds-ratios}]
                """);
        assertThat(result.value("a/t/odds-ratio/no vs 01/1e3 vs null")).isEqualTo(4 / 6.0);
    }

    @Test
    void refusesDeepNestingAndAliasesThatMultiply() {
        assertThat(Computed.from("title: " + "[".repeat(10_000)).errors().get(0))
                .contains("50 levels");
        StringBuilder laughs = new StringBuilder("a0: &a0 [x, x, x, x, x, x, x, x, x]\n");
        StringBuilder chain = new StringBuilder("a0: &a0 [x]\n");
        for (int i = 1; i < 60; i++) {
            laughs.append("a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ", ").repeat(9) + "]\n");
            chain.append("a" + i + ": &a" + i + " [*a" + (i - 1) + "]\n");
        }
        assertThat(Computed.from(laughs.toString()).errors().get(0)).contains("aliases written out");
        assertThat(Computed.from(chain.toString()).errors().get(0)).contains("50 levels");
    }
}
