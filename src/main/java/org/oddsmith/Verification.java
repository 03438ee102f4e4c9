package org.oddsmith;

import java.util.List;

/**
 * What became of checking a site or an archive.
 *
 * @param builtBy the version that built it, or empty if its manifest could not be read
 * @param checksums how many were checked
 * @param unchecked sentences that say what could not be checked, and why
 * @param problems what kept it from being opened or rebuilt
 */
public record Verification(
        String builtBy,
        int checksums,
        List<Difference> differences,
        List<String> unchecked,
        List<Diagnostic> problems) {
    public Verification {
        differences = List.copyOf(differences);
        unchecked = List.copyOf(unchecked);
        problems = List.copyOf(problems);
    }

    /** A changed look, and results that await external data, do not fail a verification. */
    public Status status() {
        if (differences.stream().anyMatch(difference -> difference.kind() != Difference.Kind.LOOK)) {
            return Status.DIFFERS;
        }
        return problems.isEmpty() ? Status.DONE : Status.BAD_INPUT;
    }
}
