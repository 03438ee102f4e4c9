package org.oddsmith.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.oddsmith.TrialProject.ODDSMITH;
import static org.oddsmith.TrialProject.errors;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.oddsmith.CheckedFigure;
import org.oddsmith.Folders;
import org.oddsmith.Oddsmith;
import org.oddsmith.Outcome;
import org.oddsmith.Status;
import org.oddsmith.StudyResult;
import org.oddsmith.TrialProject;
import org.oddsmith.site.folder.Manifest;
import org.oddsmith.site.folder.Sha256;
import org.oddsmith.spec.problem.Problems;
import org.oddsmith.spec.yaml.Yaml;
import org.w3c.dom.Element;

class PipelineTest {
    @TempDir
    Path root;

    private TrialProject project;

    @BeforeEach
    void writeProject() throws IOException {
        project = TrialProject.in(root);
    }

    @Test
    void theManifestHasTheChecksumOfEveryFileAndNoFileHasOurPath() throws IOException {
        Path site = project.built();
        Manifest manifest = Manifest.read(site.resolve("manifest.json"));
        Map<String, String> files = Folders.contents(site);
        assertThat(files.values())
                .noneMatch(text -> text.contains(root.getFileName().toString()));
        files.keySet().removeIf(path -> path.endsWith("/") || path.equals("manifest.json"));
        assertThat(manifest.files().keySet()).isEqualTo(files.keySet());
        for (String path : files.keySet()) {
            assertThat(manifest.files()).containsEntry(path, Sha256.of(site.resolve(path)));
        }
        assertThat(manifest.version()).isEqualTo(Oddsmith.version()).matches("\\d+\\.\\d+.*");
        // printf 'arm,better,same\ntreated,21,9\ncontrol,12,18\n' | sha256sum (GNU coreutils 9.1)
        assertThat(manifest.sources("trial"))
                .containsExactly(new Manifest.Source(
                        "trial", "trial.csv", "728aa84ae4b07537338800ee63e12d9fe3da71828190036b13c84e1325c42c65"));
    }

    @Test
    void theWayASpecWasSavedChangesNothing() throws IOException {
        Map<String, String> plain = Folders.contents(project.built());
        String windows = Files.readString(project.spec()).replace("\n", "\r\n");
        Files.writeString(project.spec(), windows, StandardCharsets.UTF_16);
        assertThat(Folders.contents(project.built())).isEqualTo(plain);
    }

    @Test
    void checkListsTheProblemsOfEveryStudyInOrderAndWritesNothing() throws IOException {
        Folders.write(
                project.analyses().resolve("more/b.yml"), "tables: {t: {file: none.csv}}\nanalyses: [{method: x}]");
        Folders.write(project.analyses().resolve("a.yaml"), "tables: [");
        Folders.write(project.analyses().resolve(".#lock.yaml"), "an editor's");
        Map<String, String> before = Folders.contents(root);

        Outcome outcome = ODDSMITH.check(List.of(project.spec(), project.analyses()));

        assertThat(outcome.problems())
                .extracting(problem -> Path.of(problem.file()).getFileName().toString())
                .containsExactly("a.yaml", "b.yml", "b.yml");
        assertThat(outcome.studies()).extracting(StudyResult::name).containsExactly("trial");
        assertThat(Folders.contents(root)).isEqualTo(before);
    }

    @Test
    void faultsOfAnAnalysisAndOfTheProseAreListedTogether() throws IOException {
        Folders.edit(project.spec(), "analyses:\n", "analyses:\n  - {id: bad, method: odds-ratios, sett: local}\n");
        Folders.write(project.prose(), "{{bad/trial/odds-ratio}}\n{{odds/trial/odd-ratio}}\n");
        assertThat(errors(project.build()).lines())
                .satisfiesExactly(
                        first -> assertThat(first).contains("trial.yaml:7", "'sett'"),
                        second -> assertThat(second).contains("opening.md:2", "'odd-ratio'"));
    }

    @Test
    void twoAnalysesWithOneIdAreRefusedThoughTheirFiguresDiffer() throws IOException {
        Folders.write(project.spec(), """
                tables:
                  layered: {layers: {levels: [x, y]}, counts: [[[9, 2, 4], [3, 8, 5], [1, 6, 7]], [[5, 2, 9], [3, 7, 1], [8, 6, 2]]]}
                  flat: {counts: [[9, 2, 4], [3, 8, 5], [1, 6, 7]]}
                analyses:
                  - {method: overview, table: layered}
                  - {method: overview, table: flat}
                  - {method: overview, table: flat, colour: red}
                """);
        assertThat(errors(project.build()).lines())
                .satisfiesExactlyInAnyOrder(
                        second -> assertThat(second).contains("trial.yaml:6", "Two analyses have the id 'overview'"),
                        third -> assertThat(third).contains("trial.yaml:7", "Two analyses have the id 'overview'"),
                        third -> assertThat(third).contains("trial.yaml:7", "'colour'"));
    }

    @ParameterizedTest
    @CsvSource({
        "trial.yml, would share a folder",
        "more/TRIAL.yaml, where letter case is ignored",
        "Assets.yaml, for files of its own",
        "index.html.yaml, for files of its own",
        "dot..yaml, on every system"
    })
    void aNameThatCannotBeAFolderIsRefused(String file, String words) throws IOException {
        Folders.write(project.analyses().resolve(file), TrialProject.STUDY);
        assertThat(errors(project.build())).contains(words);
        assertThat(project.site()).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource({"nowhere, no such file", "words, holds no study", "analyses/data/trial.csv, oddsmith report"})
    void aPathWithNoStudyIsExplained(String path, String words) {
        assertThat(errors(ODDSMITH.check(List.of(root.resolve(path))))).contains(words);
    }

    @Test
    void anOversizedSpecAndAMissingTextAreRefused() throws IOException {
        Files.delete(project.prose());
        Folders.write(project.analyses().resolve("big.yaml"), "#".repeat(Yaml.MOST_BYTES + 1));
        assertThat(errors(project.build())).contains("limit of 5 MB", "trial.yaml:2:12: error: The text file");
    }

    @Test
    void aDifferingFigureIsReportedAndThePageIsStillWritten() throws IOException {
        Folders.edit(project.spec(), "3.50", "3.51");
        Outcome outcome = project.build();
        assertThat(outcome.status()).isEqualTo(Status.DIFFERS);
        CheckedFigure figure = outcome.studies().get(0).figures().get(0);
        assertThat(figure.line()).isEqualTo(9);
        assertThat(figure.toString()).endsWith("printed 3.51, computed 3.5");
        assertThat(project.site().resolve("trial/index.html")).exists();
    }

    @Test
    void junitHasACaseForEachFigureAndEachError() throws Exception {
        project.addExternalTable();
        Folders.edit(project.spec(), "published:\n", """
                published:
                  - {source: "<T&2> \\x01", at: odds/trial/odds-ratio, printed: 9}
                  - {source: Table 3, at: other/theirs/odds-ratio, printed: 1}
                """);
        Folders.write(project.analyses().resolve("broken.yaml"), "");
        Path file = root.resolve("reports/figures.xml");
        Oddsmith oddsmith = Oddsmith.builder().junit(file).create();
        oddsmith.check(List.of(project.spec()));
        oddsmith.check(List.of(project.analyses()));

        Element suites = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(file.toFile())
                .getDocumentElement();
        assertThat(List.of("tests", "failures", "errors", "skipped"))
                .map(suites::getAttribute)
                .containsExactly("4", "1", "1", "1");
        assertThat(List.of("testcase", "failure", "error", "skipped"))
                .map(tag -> suites.getElementsByTagName(tag).getLength())
                .containsExactly(4, 1, 1, 1);
        assertThat(suites.getElementsByTagName("failure").item(0).getTextContent())
                .contains("<T&2>", "printed 9, computed 3.5");
    }

    @Test
    void junitReplacesNoOtherFile() {
        Outcome outcome = Oddsmith.builder().junit(project.data()).create().check(List.of(project.spec()));
        assertThat(errors(outcome)).contains("not a JUnit report");
        assertThat(project.data()).hasContent(TrialProject.COUNTS);
    }

    @Test
    void progressRisesToOne() {
        List<Double> shares = new ArrayList<>();
        Oddsmith.builder()
                .progress((share, words) -> shares.add(share))
                .create()
                .check(List.of(project.spec()));
        assertThat(shares).isSorted().startsWith(0.0).endsWith(1.0);
    }

    @Test
    void runningOutOfMemoryGetsAMend() {
        Problems problems = new Problems();
        Failures.guard("big.yaml", problems, () -> {
            throw new OutOfMemoryError();
        });
        assertThat(problems.all()).singleElement().asString().contains("big.yaml: error", "JAVA_OPTS=-Xmx");
    }
}
