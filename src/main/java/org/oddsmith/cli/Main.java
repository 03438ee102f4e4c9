package org.oddsmith.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.oddsmith.Oddsmith;
import org.oddsmith.Status;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code oddsmith} program. */
public final class Main {
    private static final int INTERNAL_ERROR = 3;

    private Main() {}

    public static void main(String[] args) {
        // Otherwise picocli loads a converter for each of some forty types that no flag has.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("java.awt.headless", "true");
        // Nothing reads Freemarker's log, and Java's logging is slow to start.
        System.setProperty("org.freemarker.loggerLibrary", "none");
        Oddsmith.warmUp();
        System.exit(run(args, stream(FileDescriptor.out), stream(FileDescriptor.err)));
    }

    /** Labels may be in any script, so we write UTF-8 whatever the locale, unless to a Windows console. */
    private static PrintStream stream(FileDescriptor descriptor) {
        java.io.Console windows = System.getProperty("os.name", "").startsWith("Windows") ? System.console() : null;
        Charset charset = windows == null ? StandardCharsets.UTF_8 : windows.charset();
        return new PrintStream(new FileOutputStream(descriptor), true, charset);
    }

    /** Returns the exit status. */
    static int run(String[] args, PrintStream out, PrintStream err) {
        try {
            return dispatch(List.of(args), out, err);
        } catch (ParameterException misuse) {
            err.println("oddsmith: " + wording(misuse));
            UnmatchedArgumentException.printSuggestions(misuse, err);
            err.println("Try '" + misuse.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
            return Status.BAD_INPUT.exitCode();
        } catch (RuntimeException | Error fault) {
            err.println("oddsmith: internal error: " + fault);
            if (List.of(args).contains(Flag.STACK_TRACE.spelling())) {
                fault.printStackTrace(err);
            } else {
                err.println("The fault is Oddsmith's. To report it, run the command again with --stack-trace.");
            }
            return INTERNAL_ERROR;
        }
    }

    private static String wording(ParameterException misuse) {
        if (misuse instanceof UnmatchedArgumentException unmatched && !unmatched.isUnknownOption()) {
            boolean atTop = misuse.getCommandLine().getParent() == null;
            return (atTop ? "Unknown command: '" : "Unexpected argument: '")
                    + unmatched.getUnmatched().get(0) + "'";
        }
        return String.valueOf(misuse.getMessage());
    }

    private static int dispatch(List<String> args, PrintStream out, PrintStream err) {
        Optional<Command> named =
                args.stream().flatMap(word -> Command.named(word).stream()).findFirst();
        CommandLine program = program(named.map(List::of).orElseGet(() -> List.of(Command.values())));
        String first = args.isEmpty() ? "-" : args.get(0);
        if (first.equals("help")) {
            program.getSubcommands()
                    .getOrDefault(args.get(args.size() - 1), program)
                    .usage(out);
            return Status.DONE.exitCode();
        }
        if (!first.startsWith("-") && Command.named(first).isEmpty()) {
            throw new UnmatchedArgumentException(program(List.of(Command.values())), List.of(first));
        }
        // Flags may also stand before the command.
        List<String> ordered = new ArrayList<>(args);
        named.ifPresent(command -> Collections.rotate(ordered.subList(0, args.indexOf(command.word()) + 1), 1));
        ParseResult top = program.parseArgs(ordered.toArray(String[]::new));
        ParseResult parsed = top.hasSubcommand() ? top.subcommand() : top;
        if (top.isUsageHelpRequested() || parsed.isUsageHelpRequested()) {
            parsed.commandSpec().commandLine().usage(out);
        } else if (top.isVersionHelpRequested()) {
            out.println("Oddsmith " + Oddsmith.version());
        } else if (named.isEmpty()) {
            program.usage(err);
            return Status.BAD_INPUT.exitCode();
        } else {
            Arguments arguments = new Arguments(parsed);
            try (Console console = new Console(out, err, arguments.has(Flag.QUIET))) {
                return new Actions(arguments, console).run(named.get());
            }
        }
        return Status.DONE.exitCode();
    }

    /** Returns the parser for some commands. Building only the one that is invoked saves time. */
    static CommandLine program(List<Command> commands) {
        CommandSpec spec = CommandSpec.create()
                .name("oddsmith")
                .addOption(Command.help())
                .addOption(OptionSpec.builder("-V", "--version")
                        .versionHelp(true)
                        .description("Show the version.")
                        .build());
        spec.usageMessage()
                .synopsisSubcommandLabel("COMMAND")
                .description("Answers questions about categorical data with reports that check themselves.")
                .footer(
                        "",
                        "Start with 'oddsmith open' or 'oddsmith report FILE'. Each command has --help.",
                        "Exit status: 0 done; 1 a published figure or a verification differs;",
                        "2 bad input or usage; 3 an internal error.");
        commands.forEach(command -> spec.addSubcommand(command.word(), command.spec()));
        return new CommandLine(spec)
                .setExpandAtFiles(false)
                .setInterpolateVariables(false)
                .registerConverter(Path.class, Main::path);
    }

    /** An unset shell variable must not come to mean the current folder. */
    private static Path path(String typed) {
        if (typed.isEmpty()) {
            throw new CommandLine.TypeConversionException("a path cannot be empty");
        }
        return Path.of(typed);
    }
}
