package org.oddsmith.method;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.oddsmith.Computed;
import org.oddsmith.Outcome;
import org.oddsmith.ReportOption;
import org.oddsmith.Status;
import org.oddsmith.TrialProject;
import org.oddsmith.result.Block;
import org.oddsmith.result.Section;

/** Reads the findings of whole reports, as a referee would. */
class RefereeTest {
    private static final Path INPUTS = Path.of("test-fixtures/findings");

    @TempDir
    Path site;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "noise.csv | | no clear evidence of an association~does not rule one out | typical~main pattern~clearest~Columns~Cramér",
                "noise56.csv | | no clear evidence of an association | odds~clearest",
                "ucb.csv | REFERENCE Female | 1.84~0.90~Simpson~In Dept A, the odds of Admitted are 0.35 times as high for Male as for Female | spanning",
                "kidney.csv | | 0.75~1.45~Simpson | are associated",
                "death.csv | REFERENCE Black | 1.45~0.41~Simpson | varies with",
                "kidney3.csv | | 0.74 times as high for Open as for PCNL (the crude odds ratio); adjusted for it, they are 1.45 | farthest",
                "crude-odds-ratio-13-layers.csv | REFERENCE new | 0.29~(the crude odds ratio); adjusted for it, they are 1.89 | farthest",
                "trend.csv | ORDERED_ROWS | test of trend, p = 0.018~rises along Dose | no clear~No component",
                "rare3.csv | KIND cohort | 25.0 times as high | weak",
                "matched.csv | KIND pairs | McNemar’s X2 = 17.36~1.74 times as high for First as for Second | kappa~risk",
                "matched-pairs.csv | ROWS status,COLUMNS exposed,LAYERS pair | they are 3.00 times as high | varies~risk",
                "hump.csv | ORDERED_ROWS | rises from 5.0% (10 of 200) at 18-29 to 35.0% (70 of 200) at 45-64, and then falls to 17.5% | are associated~leans",
                "u-shape.csv | ORDERED_ROWS | falls from 20.0%~and then rises to 20.0% (40 of 200) at 30+ | independence model is preferred",
                "arthritis.csv | | Improved is Marked for 51.2% (21 of 41) where Treatment is Treated and 16.3% (7 of 43) | risk",
                "case-control.csv | | The odds of Lung cancer cases are 2.67 times as high for Exposed | risk",
                "matched-exposure.csv | KIND pairs,EVENT Exposed | 9.67 times as high for Case as for Control | risk",
                "both-ways.csv | | It runs both ways~3.50 times~0.29 times | clearest",
                "huge.csv | | 50.1%~49.9%~1.005 times | strong",
                "hair-eye.csv | | With Sex held fixed, Eye differs by Hair~Adjusted for Sex | Where Sex is Female",
                "titanic.csv | | the odds that Survived is Yes are 11.2 times as high where Sex is Female | risk of Male~selected model",
                "dayton.csv | OUTCOME marijuana | the odds that marijuana is Yes~where cigarette is Yes | kappa~association between",
                "yes-no.csv | KIND cohort | 4.50 times as high | kappa~McNemar",
                "raters.csv | ORDERED,KIND raters | kappa of 0.493~0.649 | 12.7",
                "tiny.csv | | exact p = 0.047 | strong~0.001~fits",
                "zero22.csv | | exact p = 0.033~1.20 to infinity | 0.97",
                "intervals.yaml | | 36.0 | −87.7~fits the data~1.68",
                "bootstrap-outside-interval.yaml | | no clear evidence | typical",
                "sparse-distance.yaml | | chance alone would give about 61.6, so it shows no difference | exceeds chance"
            })
    void theFindingsSayWhatIsSo(String file, String flags, String said, String unsaid) throws IOException {
        Map<ReportOption, List<String>> options = new HashMap<>();
        for (String flag : flags == null ? new String[0] : flags.split(",", -1)) {
            List<String> words = List.of(flag.split(" ", -1));
            options.put(ReportOption.valueOf(words.get(0)), words.subList(1, words.size()));
        }
        Path input = INPUTS.resolve(file);
        Outcome outcome = file.endsWith(".csv")
                ? TrialProject.ODDSMITH.report(input, site, options)
                : TrialProject.ODDSMITH.build(List.of(input), site);
        assertThat(outcome.status()).isEqualTo(Status.DONE);
        String page =
                Files.readString(site.resolve(outcome.studies().get(0).name()).resolve("index.md"));
        List<String> findings = page.substring(page.indexOf("## Findings"))
                .split("\n#", 2)[0]
                .lines()
                .filter(line -> line.startsWith("- "))
                .map(line -> line.replaceAll(" \\(\\[.*|<[^>]+>|[*\\\\]", ""))
                .toList();
        assertThat(findings).hasSizeBetween(1, 5);
        assertThat(findings)
                .allSatisfy(finding -> assertThat(findings)
                        .filteredOn(other -> other.contains(finding.substring(2).split(" \\(\\d", 2)[0]))
                        .hasSize(1));
        assertThat(String.join("\n", findings)).contains(said.split("~", -1)).doesNotContain(unsaid.split("~", -1));
    }

    @Test
    void smoothingIsNamedAsTheCauseOfASmallerGeneralizedOddsRatio() {
        double[][] raters = {{22, 2, 2, 0}, {5, 7, 14, 0}, {0, 2, 36, 0}, {0, 1, 17, 10}};
        assertThat(Computed.of("measures", raters).words())
                .contains(
                        "Two cases are 28.9 times as likely",
                        "Adding 0.5 to every cell, as the other measures need, makes it 12.7");
    }

    @Test
    void aCollapsedFigureSaysThatItIs() {
        Section section = Computed.of(
                        "odds-ratios, collapse: layers",
                        new double[][] {{30, 10}, {10, 30}},
                        new double[][] {{20, 10}, {10, 30}})
                .report()
                .sections()
                .get(0);
        assertThat(section.ranked())
                .isNotEmpty()
                .allMatch(finding -> finding.text().toString().startsWith("Summed over"));
        assertThat(section.blocks())
                .filteredOn(Block.Table.class::isInstance)
                .allMatch(table -> ((Block.Table) table).caption().toString().contains("summed over"));
    }
}
