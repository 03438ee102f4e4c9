package org.oddsmith.open;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.oddsmith.ReportOption;
import org.oddsmith.base.Resources;
import org.oddsmith.open.Message.Answer;
import org.oddsmith.open.Message.Words;
import org.oddsmith.read.raw.Wording;

class MessagesTest {
    private final Path project = Path.of("private").toAbsolutePath();
    private final Messages messages = new Messages(
            new Uploads.Data(1, "a.csv", project, project.resolve("data/a.csv")), List.of("n", "n of cases", "wt."));

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Add --decimal point to read it as 1, or --decimal comma. | Add <DECIMAL point> to read it as 1, or <DECIMAL comma>.
            Pass --rows FIELD and --layers FIELD,... for more.       | Press <ROWS> and <LAYERS> for more.
            If it does, add --count n of cases.                      | If it does, add <COUNT n of cases>.
            If so, pass --weight wt., with --strata and --clusters.  | If so, press <WEIGHT wt.>, with <STRATA> and <CLUSTERS>.
            Confirm it with --encoding windows-1252, or save it.     | Confirm it with <ENCODING windows-1252>, or save it.
            Name the cells with --range (as in B3:F9).               | Name the cells with <RANGE> (as in B3:F9).
            Pass --kind case-control.                                | Press <KIND case-control>.
            Add 'totals: keep', or list it in 'missing:'.            | Add <TOTALS keep>, or list it in <MISSING>.
            List them with the variable's 'levels:'.                 | List them with <levels>.
            The level 'it's --grid' stands twice.                    | The level 'it's --grid' stands twice.
            Check it. Or use --threads 1. Then pass --grid.          | Check it. Then press <GRID>.
            This is a study. Use 'oddsmith build'.                   | This is a study.
            """)
    void eachSettingBecomesAnAnswerAndTalkOfTheTerminalGoes(String message, String expected) {
        assertThat(messages.parts(message).stream()
                        .map(part -> part instanceof Answer answer
                                ? ("<" + answer.option() + " " + String.join("+", answer.values())).strip() + ">"
                                : part instanceof Words words ? words.text() : "<levels>")
                        .collect(Collectors.joining())
                        .strip())
                .isEqualTo(expected);
    }

    @Test
    void aListOfLabelsComesBackWholeInEveryWording() {
        for (List<String> labels : List.of(List.of("a, b"), List.of("Don't know", "--grid", "5\" [x]. Or"))) {
            for (Wording wording : Wording.values()) {
                assertThat(messages.parts(wording.list("missing", labels)))
                        .containsExactly(new Answer(ReportOption.MISSING, labels));
            }
        }
    }

    @Test
    void theLineOfAssumptionsNamesEachChoiceOnce() {
        assertThat(
                        messages.inWords(
                                "Assumed: a is the outcome (for another, pass --outcome n); the levels of b have no order"
                                        + " (pass --ordered-rows with --row-levels A,B,...). To say more, pass --kind trial or --kind cohort."))
                .isEqualTo(
                        "Assumed: a is the outcome (for another, give 'n' as the outcome); the levels of b have no order"
                                + " (give their order). To say more, give the kind of study.");
    }

    @Test
    void theTemporaryFolderIsNotNamed() {
        assertThat(messages.inWords("See " + project.resolve("data/a.csv") + "."))
                .isEqualTo("See a.csv.");
    }

    @Test
    void everyOptionOfAReportHasAControl() {
        String controls = Resources.text("open/page/controls.js");
        assertThat(Arrays.stream(ReportOption.values()).filter(option -> option != ReportOption.BRIEF))
                .allSatisfy(option -> assertThat(controls).containsPattern("\n  '?" + Choices.key(option) + "'?: \\{"));
    }
}
