package org.oddsmith.cli;

import static org.oddsmith.cli.Flag.DATA_PATH;
import static org.oddsmith.cli.Flag.DRIVER;
import static org.oddsmith.cli.Flag.EXPORT;
import static org.oddsmith.cli.Flag.JUNIT;
import static org.oddsmith.cli.Flag.QUIET;
import static org.oddsmith.cli.Flag.TEMPLATES;
import static org.oddsmith.cli.Flag.THREADS;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.oddsmith.ReportOption;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The commands and what each accepts. They are declared in code, since reading annotations slows every start. */
enum Command {
    OPEN("Open a page in your browser, on which to choose variables and see the report."),
    BUILD("Build studies into a site."),
    REPORT("Answer a question from one data file, with no study."),
    INIT("Start a small study project, with a workflow that publishes it."),
    CHECK("List every problem in studies and their data, and write no site."),
    SERVE("Preview studies on 127.0.0.1, rebuilding at each change."),
    VERIFY("Check a site or an archive, and rebuild it from its inputs."),
    ARCHIVE("Pack a site and its inputs as an RO-Crate."),
    SCHEMA("Print the JSON Schema of the study format, for editors."),
    COMPLETION("Print a script that completes commands in bash and zsh.");

    /** The flags that the help of {@code report} lists first. */
    private static final List<ReportOption> QUESTION = List.of(
            ReportOption.OUTCOME,
            ReportOption.EVENT,
            ReportOption.EXPOSURE,
            ReportOption.REFERENCE,
            ReportOption.ADJUST,
            ReportOption.KIND);

    private final String summary;

    Command(String summary) {
        this.summary = summary;
    }

    static Optional<Command> named(String word) {
        return Arrays.stream(values())
                .filter(command -> command.word().equals(word))
                .findFirst();
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    CommandSpec spec() {
        CommandSpec spec = CommandSpec.create().name(word());
        spec.usageMessage().description(summary).sortOptions(false).abbreviateSynopsis(true);
        switch (this) {
            case OPEN -> {
                spec.addPositional(path("FILE", "0..1", "A data file to start with."));
                add(spec, Flag.NO_BROWSER, Flag.PORT, THREADS);
            }
            case BUILD -> {
                takeStudies(spec, output("DIR", "The site's folder (default: site)."));
                add(spec, EXPORT, JUNIT, THREADS, QUIET);
            }
            case REPORT -> {
                spec.addPositional(
                        path("FILE", "1", "A table or records: text, a workbook, or a file of SPSS, Stata or SAS."));
                spec.addOption(output("DIR", "The report's folder (default: the file's name, then -report).")
                        .build());
                Stream.concat(QUESTION.stream(), Arrays.stream(ReportOption.values()))
                        .distinct()
                        .forEach(option -> spec.addOption(Flag.option(option)));
                add(spec, DATA_PATH, TEMPLATES, EXPORT, THREADS, QUIET);
            }
            case INIT ->
                add(spec.addPositional(path("DIR", "0..1", "The project's folder (default: this one).")), QUIET);
            case CHECK -> {
                takeStudies(spec);
                add(spec, JUNIT, THREADS, QUIET);
            }
            case SERVE -> {
                takeStudies(spec, output("DIR", "Also write each build to this folder."));
                add(spec, EXPORT, Flag.PORT, THREADS, QUIET);
            }
            case VERIFY -> {
                spec.addPositional(path("SITE_OR_ZIP", "1", "A site's folder, or an archive."));
                add(spec, DATA_PATH, THREADS, QUIET);
            }
            case ARCHIVE -> {
                takeStudies(spec, output("ZIP", "The archive to write.").required(true));
                add(spec, EXPORT, Flag.AUTHOR, Flag.LICENSE, Flag.DATE, THREADS, QUIET);
            }
            case COMPLETION -> spec.addPositional(path("SHELL", "0..1", "bash or zsh: one script serves both."));
            case SCHEMA -> {}
        }
        add(spec, Flag.STACK_TRACE);
        return spec.addOption(help());
    }

    static OptionSpec help() {
        return OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build();
    }

    private static void add(CommandSpec spec, Flag... flags) {
        for (Flag flag : flags) {
            spec.addOption(flag.option());
        }
    }

    private static void takeStudies(CommandSpec spec, OptionSpec.Builder... output) {
        spec.addPositional(studies());
        for (OptionSpec.Builder option : output) {
            spec.addOption(option.build());
        }
        add(spec, DATA_PATH, TEMPLATES, DRIVER, Flag.STORED_COUNTS);
    }

    private static PositionalParamSpec path(String label, String arity, String help) {
        return PositionalParamSpec.builder()
                .index("0")
                .arity(arity)
                .required(arity.equals("1"))
                .paramLabel(label)
                .type(Path.class)
                .description(help)
                .build();
    }

    private static PositionalParamSpec studies() {
        return PositionalParamSpec.builder()
                .index("0..*")
                .arity("0..*")
                .paramLabel("PATH")
                .type(List.class)
                .auxiliaryTypes(Path.class)
                .description("Studies, or folders of them (default: analyses).")
                .build();
    }

    private static OptionSpec.Builder output(String label, String help) {
        return OptionSpec.builder("-o", Arguments.OUTPUT)
                .paramLabel(label)
                .type(Path.class)
                .description(help);
    }
}
