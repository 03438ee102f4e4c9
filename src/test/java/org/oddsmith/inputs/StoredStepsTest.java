package org.oddsmith.inputs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.oddsmith.TrialProject.ODDSMITH;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.oddsmith.Folders;
import org.oddsmith.Outcome;
import org.oddsmith.Status;
import org.oddsmith.TrialProject;

/** A rebuild knows which steps left out cases by their kind, and by their words only where a site has no kinds. */
class StoredStepsTest {
    private static final String DROP = "{field: arm, drop: [c]}";

    @TempDir
    Path root;

    private Outcome rebuild(String rows, UnaryOperator<String> edit) throws IOException {
        TrialProject project = TrialProject.in(root);
        Folders.write(project.data(), "arm,cured,left out\n" + "a,yes,k\na,no,l\nb,yes,l\nb,no,k\nc,no,k\n".repeat(4));
        Folders.write(
                project.spec(),
                "tables: {t: {file: data/trial.csv, columns: cured, rows: " + rows
                        + "}}\nanalyses: [{method: odds-ratios}]\n");
        assertThat(ODDSMITH.build(List.of(project.analyses()), project.site()).status())
                .isEqualTo(Status.DONE);
        Files.delete(project.data());
        Path inputs = project.site().resolve("trial/inputs");
        Path json = inputs.resolve("trial.inputs.json");
        String stored = Files.readString(json);
        assertThat(edit.apply(stored)).isNotEqualTo(stored);
        Files.writeString(json, edit.apply(stored));
        return ODDSMITH.build(List.of(inputs), root.resolve("again"));
    }

    private String page() throws IOException {
        return Files.readString(root.resolve("again/trial/index.md"));
    }

    @Test
    void anExclusionStaysOneInAnyWords() throws IOException {
        rebuild(DROP, json -> json.replace("was dropped", "was set aside"));
        assertThat(page()).contains("16 cases, after the exclusions", "was set aside");
    }

    @Test
    void aNoteStaysOneInAnyWords() throws IOException {
        rebuild("arm", json -> json.replace("were counted", "were kept and counted"));
        assertThat(page()).contains("20 cases; none was left out");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                DROP + "|after the exclusions",
                "left out|none was left out",
                "{field: arm, merge: {ab: [a, b]}}|were merged into"
            })
    void anEarlierReleaseStoredOnlySentences(String rows, String said) throws IOException {
        rebuild(rows, json -> json.replaceFirst("\"step-kinds\": \\[[^]]*],", ""));
        assertThat(page()).contains(said);
    }

    @Test
    void aStepWithoutItsKindGetsAMessage() throws IOException {
        assertThat(rebuild(DROP, json -> json.replaceFirst("\"note\",", ""))
                        .problems()
                        .toString())
                .contains("each step has one kind");
    }
}
