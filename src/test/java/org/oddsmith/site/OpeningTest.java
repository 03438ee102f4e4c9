package org.oddsmith.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.oddsmith.Computed;

/** A study says which way its association runs, whichever methods it has, and says that there is one only once. */
class OpeningTest {
    /** Pain rises with the dose. The counts are made up. */
    private static final String TABLE = """
            tables:
              t:
                rows: {label: Dose, levels: [low, mid, high], %s}
                columns: {label: Pain, levels: [none, some, much], %s}
                counts: [[40, 20, 5], [20, 25, 20], [5, 20, 40]]
            analyses: [{method: %s}]
            """;

    @TempDir
    Path folder;

    private String page(String study) throws IOException {
        return Rendered.of(Computed.from(study, folder, List.of()).report()).text("study/index.md");
    }

    private static String findings(String page) {
        return page.substring(page.indexOf("## Findings")).split("\n\n", -1)[1];
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ordered: true     | ordered: true     | log-ratio
            ordered: true     | ordered: true     | measures
            scores: [3, 2, 1] | ordered: true     | overview
            ordered: true     | scores: [9, 2, 0] | overview
            scores: [3, 2, 1] | scores: [3, 2, 1] | polynomials
            """)
    void aTrendLeadsAndFollowsTheLevelsWhateverTheirScores(String rows, String columns, String method)
            throws IOException {
        assertThat(findings(page(TABLE.formatted(rows, columns, method))))
                .startsWith("- The nearer Dose is to *high*, the nearer Pain tends to be to *much*")
                .contains("from 7.7% (5 of 65) at *low* to 61.5% (40 of 65) at *high*")
                .doesNotContain("are associated", "typical");
    }

    @ParameterizedTest
    @CsvSource({"correspondence", "overview"})
    void sharesLeadWithoutAnOrderAndNoBareVerdictRepeatsThem(String method) throws IOException {
        String page = page(TABLE.formatted("ordered: false", "ordered: false", method));

        assertThat(findings(page)).startsWith("- Pain differs by Dose").contains("61.5% (40 of 65)", "7.7% (5 of 65)");
        assertThat(page).doesNotContain("are associated");
    }

    @Test
    void aVerdictThatTheAssociationIsSlightStays() throws IOException {
        String study = TABLE.formatted("ordered: false", "ordered: false", "overview")
                .replaceFirst(
                        "counts: .*",
                        "counts: [[101000, 100000, 99000], [100000, 100000, 100000], [99000, 100000, 101000]]");

        assertThat(page(study)).contains("but only slightly");
    }

    @Test
    void sharesThatIgnoreTheLayersDoNotSpeakForThem() throws IOException {
        // Within each site a has the most successes, and over both the fewest.
        Files.writeString(folder.resolve("sites.csv"), """
                arm,cured,site,n
                a,yes,p,48
                a,no,p,2
                b,yes,p,400
                b,no,p,100
                c,yes,p,400
                c,no,p,100
                a,yes,q,200
                a,no,q,300
                b,yes,q,5
                b,no,q,45
                c,yes,q,5
                c,no,q,45
                """);
        String study =
                "tables: {t: {file: sites.csv, rows: arm, columns: cured, layers: site, count: n}}\nanalyses: [{method: measures}]";

        assertThat(findings(page(study)))
                .contains("With site held fixed, arm and cured are associated")
                .doesNotContain(" of 550");
    }
}
