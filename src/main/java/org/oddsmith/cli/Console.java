package org.oddsmith.cli;

import java.io.PrintStream;
import java.util.List;
import org.oddsmith.CheckedFigure;
import org.oddsmith.Diagnostic;
import org.oddsmith.Difference;
import org.oddsmith.Oddsmith;
import org.oddsmith.Outcome;
import org.oddsmith.Progress;
import org.oddsmith.Status;
import org.oddsmith.StudyResult;
import org.oddsmith.Verification;

/** Says how a command went: results on standard output, and problems on standard error. */
final class Console implements AutoCloseable {
    private final PrintStream out;
    private final PrintStream err;
    private final boolean quiet;
    private final ProgressBar bar;

    Console(PrintStream out, PrintStream err, boolean quiet) {
        this.out = out;
        this.err = err;
        this.quiet = quiet;
        this.bar = new ProgressBar(err, () -> !quiet && ProgressBar.isWatched(System.getenv()));
    }

    Progress progress() {
        return bar;
    }

    /** Prints an outcome, with a last line if it has no error, and returns the exit status. */
    int conclude(Outcome outcome, String lastLine) {
        problems(outcome.problems());
        if (outcome.status() == Status.BAD_INPUT) {
            long errors =
                    outcome.problems().stream().filter(Diagnostic::isError).count();
            err.println("Found " + count(errors, "error", "errors") + ".");
        } else {
            outcome.notes().forEach(this::say);
            int differing = 0;
            for (StudyResult study : outcome.studies()) {
                if (!study.figures().isEmpty()) {
                    say(study.toString());
                }
                for (CheckedFigure figure : study.figures(CheckedFigure.Verdict.DIFFERS)) {
                    insist(study.file() + ":" + figure.line() + ": " + figure);
                    differing++;
                }
            }
            say(lastLine);
            if (differing > 0) {
                insist(count(differing, "published figure differs.", "published figures differ.")
                        + " To accept a difference, give its entry a 'note' and the 'computed' value.");
            }
        }
        return outcome.status().exitCode();
    }

    /** Prints a verification, and returns the exit status. */
    int conclude(Verification verification) {
        verification.differences().stream()
                .filter(difference -> difference.kind() == Difference.Kind.LOOK)
                .forEach(difference -> say(difference.toString()));
        List<Difference> failures = verification.differences().stream()
                .filter(difference -> difference.kind() != Difference.Kind.LOOK)
                .toList();
        failures.forEach(difference -> insist(difference.toString()));
        problems(verification.problems());
        verification.unchecked().forEach(sentence -> insist("Not checked: " + sentence));
        if (verification.status() == Status.DONE) {
            boolean same = verification.builtBy().equals(Oddsmith.version());
            say("Verified: " + count(verification.checksums(), "checksum matches", "checksums match")
                    + ", and the inputs give the same "
                    + (same ? "bytes" : "numbers")
                    + (verification.unchecked().isEmpty() ? "." : " in all that could be checked."));
        } else if (verification.status() == Status.DIFFERS) {
            long numbers = failures.stream()
                    .filter(difference -> difference.kind() == Difference.Kind.NUMBER)
                    .count();
            long files = failures.stream().map(Difference::file).distinct().count();
            insist("Not verified: " + count(files, "file differs", "files differ")
                    + (numbers == 0 ? "." : ", with " + count(numbers, "number.", "numbers.")));
        }
        return verification.status().exitCode();
    }

    /** Prints a whole document as it is. */
    int print(String text) {
        out.print(text.endsWith("\n") ? text : text + "\n");
        return Status.DONE.exitCode();
    }

    private void problems(List<Diagnostic> problems) {
        bar.close();
        problems.forEach(problem -> err.println(printable(problem.toString())));
    }

    /** Prints a line unless asked to be quiet. */
    void say(String line) {
        if (!quiet) {
            insist(line);
        }
    }

    void insist(String line) {
        bar.close();
        out.println(printable(line));
    }

    /** A label in a stranger's study must not be able to steer the terminal. */
    static String printable(String line) {
        StringBuilder text = new StringBuilder(line.length());
        for (int i = 0; i < line.length(); i++) {
            text.append(Character.isISOControl(line.charAt(i)) ? ' ' : line.charAt(i));
        }
        return text.toString();
    }

    static String count(long number, String one, String several) {
        return number + " " + (number == 1 ? one : several);
    }

    @Override
    public void close() {
        bar.close();
    }
}
