package org.oddsmith.cli;

import java.nio.file.Path;
import org.oddsmith.Oddsmith;
import org.oddsmith.Outcome;

/** Carries out each command through the API, and says how it went. */
final class Actions {
    private static final Path SITE = Path.of("site");

    private final Arguments arguments;
    private final Console console;

    Actions(Arguments arguments, Console console) {
        this.arguments = arguments;
        this.console = console;
    }

    /** Returns the exit status. */
    int run(Command command) {
        return switch (command) {
            case BUILD -> build();
            case CHECK -> check();
        };
    }

    private Oddsmith oddsmith() {
        return arguments.settings().progress(console.progress()).create();
    }

    private int build() {
        Path site = arguments.output().orElse(SITE);
        Outcome outcome = oddsmith().build(arguments.studies(), site);
        return console.conclude(outcome, "Built " + studies(outcome) + ": " + site.resolve("index.html"));
    }

    private int check() {
        Outcome outcome = oddsmith().check(arguments.studies());
        return console.conclude(outcome, "Checked " + studies(outcome) + ", and found no error.");
    }

    private static String studies(Outcome outcome) {
        return Console.count(outcome.studies().size(), "study", "studies");
    }
}
