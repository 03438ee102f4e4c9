package org.oddsmith.cli;

import static org.oddsmith.cli.Flag.DATA_PATH;
import static org.oddsmith.cli.Flag.DRIVER;
import static org.oddsmith.cli.Flag.EXPORT;
import static org.oddsmith.cli.Flag.JUNIT;
import static org.oddsmith.cli.Flag.QUIET;
import static org.oddsmith.cli.Flag.TEMPLATES;
import static org.oddsmith.cli.Flag.THREADS;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The commands and what each accepts. They are declared in code, since reading annotations slows every start. */
enum Command {
    BUILD("Build studies into a site."),
    CHECK("List every problem in studies and their data, and write no site.");

    private static final String SITE_HELP = "The site's folder (default: site).";

    private final String summary;

    Command(String summary) {
        this.summary = summary;
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    CommandSpec spec() {
        CommandSpec spec = CommandSpec.create().name(word());
        spec.usageMessage().description(summary).sortOptions(false).abbreviateSynopsis(true);
        switch (this) {
            case BUILD -> {
                spec.addPositional(studies()).addOption(output("DIR", SITE_HELP).build());
                add(spec, DATA_PATH, TEMPLATES, DRIVER, EXPORT, JUNIT, THREADS, QUIET);
            }
            case CHECK -> add(spec.addPositional(studies()), DATA_PATH, TEMPLATES, DRIVER, JUNIT, THREADS, QUIET);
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
