package org.oddsmith.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.oddsmith.Folders;
import org.oddsmith.Oddsmith;
import org.oddsmith.TrialProject;
import org.oddsmith.spec.problem.Problems;
import org.oddsmith.spec.yaml.Yaml;
import picocli.CommandLine.Model.OptionSpec;

class CommandLineTest {
    private record Ran(int status, String out, String err) {}

    @TempDir
    Path root;

    private static Ran run(Object... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(
                Arrays.stream(args).map(String::valueOf).toArray(String[]::new),
                new PrintStream(out, true, UTF_8),
                new PrintStream(err, true, UTF_8));
        return new Ran(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    private static String succeed(Object... args) {
        Ran ran = run(args);
        assertThat(ran.err()).isEmpty();
        assertThat(ran.status()).isZero();
        return ran.out();
    }

    @Test
    void aNewProjectChecksBuildsArchivesAndVerifies() throws IOException {
        succeed("init", root);
        Path analyses = root.resolve("analyses");
        Path site = root.resolve("site");
        Path zip = root.resolve("study.zip");
        assertThat(succeed("--threads", 2, "check", analyses)).contains("4 reproduced");
        assertThat(succeed("build", analyses, "-o", site, "--threads", 1, "--export", "latex"))
                .contains(site.resolve("index.html").toString());
        assertThat(Folders.contents(site).keySet()).anyMatch(path -> path.endsWith(".tex"));
        assertThat(succeed("archive", analyses, "-o", zip, "--quiet")).isEmpty();
        assertThat(succeed("verify", site)).startsWith("Verified").contains("same bytes");
        assertThat(succeed("verify", zip)).startsWith("Verified");

        assertThat(root.resolve("study.schema.json")).hasContent(succeed("schema"));
        assertThat(succeed("schema")).contains("\"$schema\"", "odds-ratios");
        String workflow = Files.readString(root.resolve(".github/workflows/pages.yml"));
        assertThat(Yaml.parse(workflow, "pages.yml", new Problems()).mapping().entries())
                .extracting(entry -> entry.key().value())
                .contains("on", "jobs");
    }

    @Test
    void initReplacesNothing() throws IOException {
        Folders.write(root.resolve("README.md"), "mine");
        assertThat(succeed("init", root)).contains("Kept " + root.resolve("README.md"));
        assertThat(root.resolve("README.md")).hasContent("mine");

        Folders.edit(root.resolve("analyses/ideology.yaml"), "Wisconsin", "my state");
        Files.delete(root.resolve(".gitignore"));
        Map<String, String> before = Folders.contents(root);
        assertThat(run("init", root).status()).isEqualTo(2);
        assertThat(Folders.contents(root)).isEqualTo(before);
    }

    @Test
    void aDifferenceExitsOneAndIsPrintedEvenWhenQuiet() throws IOException {
        TrialProject project = TrialProject.in(root);
        Folders.edit(project.spec(), "3.50", "3.51");
        Folders.edit(project.spec(), "Table 1", "\"表 \\e[2J\"");
        Ran built = run("build", project.spec(), "-o", project.site(), "-q");
        assertThat(built.status()).isEqualTo(1);
        assertThat(built.out())
                .startsWith(project.spec() + ":9: differs: 表  [2J, odds/trial/odds-ratio/")
                .contains("printed 3.51, computed 3.5");

        project.doctor("trial/results.csv", ",3.5\n", ",3.51\n");
        Ran verified = run("verify", project.site(), "-q");
        assertThat(verified.status()).isEqualTo(1);
        assertThat(verified.out()).contains("trial/results.csv: number differs", "stored 3.51, rebuilt 3.5");
    }

    @Test
    void reportPassesItsFlagsOn() throws IOException {
        Path data = Folders.write(root.resolve("cells.csv"), "a;b;n\nx;p;21\nx;q;9\ny;p;12\ny;q;18\n");
        Path site = root.resolve("out");
        assertThat(succeed(
                        "report",
                        data,
                        "-o",
                        site,
                        "--rows",
                        "b",
                        "--columns=a",
                        "--count",
                        "n",
                        "--ordered",
                        "--row-levels",
                        "q,p"))
                .contains(
                        "The rows are 'b': 'q', 'p', in this order.",
                        site.resolve("cells/index.html").toString());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "biuld | oddsmith build",
                "frobnicate build | Unknown command",
                "completion fish | bash and zsh",
                "build --thread 2 | --threads",
                "build --threads 0 | from 1 to",
                "build --threads many | many",
                "build --export pdf | png, latex, docx, xlsx and standalone",
                "build -o | --output",
                "build -o= | cannot be empty",
                "archive | --output",
                "archive -o x.zip --date yesterday | YYYY-MM-DD",
                "verify | SITE_OR_ZIP",
                "verify a b | 'b'",
                "report | FILE",
                "serve --port 70000 | 65535",
                "open no-such-file.csv --no-browser | not found",
                "serve no-such-folder | no such file",
                "check --data-path no-such-folder | no such folder"
            })
    void badUsageExitsTwoAndSaysWhy(String line, String words) {
        Ran ran = run((Object[]) line.split(" "));
        assertThat(ran.status()).isEqualTo(2);
        assertThat(ran.err()).contains(words).doesNotContain("Exception", "\tat ");
        assertThat(ran.out()).isEmpty();
    }

    @Test
    void aPortInUseExitsTwo() throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            Ran ran = run("serve", root, "--port", taken.getLocalPort());
            assertThat(ran.status()).isEqualTo(2);
            assertThat(ran.err()).contains("--port");
        }
    }

    @Test
    void aFaultExitsThreeWithATraceOnlyOnRequest() {
        PrintStream broken = new PrintStream(new ByteArrayOutputStream(), true, UTF_8) {
            @Override
            public void print(String text) {
                throw new IllegalStateException("a fault");
            }
        };
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        PrintStream errors = new PrintStream(err, true, UTF_8);
        assertThat(Main.run(new String[] {"schema"}, broken, errors)).isEqualTo(3);
        assertThat(err.toString(UTF_8)).contains("a fault", "--stack-trace").doesNotContain("\tat ");
        assertThat(Main.run(new String[] {"schema", "--stack-trace"}, broken, errors))
                .isEqualTo(3);
        assertThat(err.toString(UTF_8)).contains("\tat ");
    }

    @Test
    void theProgramNamesItsVersionAndCommands() {
        assertThat(succeed("--version")).isEqualToIgnoringNewLines("Oddsmith " + Oddsmith.version());
        assertThat(run()).isEqualTo(new Ran(2, "", succeed("--help")));
    }

    @Test
    void theHelpOfReportNamesLabelledFilesAndStartsWithTheQuestion() {
        assertThat(succeed("report", "--help"))
                .containsSubsequence("Stata", "--outcome=", "--exposure=", "--adjust=", "--kind=", "--rows=");
    }

    @ParameterizedTest
    @EnumSource(Command.class)
    void eachFlagIsInTheHelpTheCompletionAndTheManual(Command command) throws IOException {
        String[] flags =
                command.spec().options().stream().map(OptionSpec::longestName).toArray(String[]::new);
        assertThat(succeed(command.word(), "--help")).contains(flags).isEqualTo(succeed("help", command.word()));
        assertThat(succeed("completion")).contains(command.word()).contains(flags);
        assertThat(Files.readString(Path.of("docs/commands.md")))
                .contains("oddsmith " + command.word())
                .contains(flags);
    }

    @ParameterizedTest
    @CsvSource({"--mse, true", "--mse=false, false", "--mse false, false"})
    void aFlagWhoseValueMayBeLeftOutDoesNotTakeTheFileForIt(String flag, String value) throws IOException {
        Path data = Folders.write(
                root.resolve("s.csv"),
                "a,b,w,r1,r2,r3\n" + "x,p,2,0,3,3\nx,q,2,3,0,3\ny,p,2,3,3,0\ny,q,2,0,3,3\n".repeat(3));
        Path site = root.resolve("out");
        succeed(Stream.of(
                        Stream.of(
                                ("report --rows a --columns b --weight w --replicates r* --replicate-type JK1 " + flag)
                                        .split(" ", -1)),
                        Stream.of(data, "-o", site))
                .flatMap(words -> words)
                .toArray());
        assertThat(site.resolve("s.yaml")).content().containsPattern("mse: .?" + value);
    }
}
