package org.oddsmith;

import java.util.List;

/**
 * What a run did and found.
 *
 * @param problems every error and warning, in a fixed order
 * @param studies those that ran without error, by name
 * @param notes sentences on what a user might not expect, such as a study that was removed from the site
 */
public record Outcome(List<Diagnostic> problems, List<StudyResult> studies, List<String> notes) {
    public Outcome {
        problems = List.copyOf(problems);
        studies = List.copyOf(studies);
        notes = List.copyOf(notes);
    }

    public Status status() {
        if (problems.stream().anyMatch(Diagnostic::isError)) {
            return Status.BAD_INPUT;
        }
        boolean differs = studies.stream()
                .anyMatch(study -> !study.figures(CheckedFigure.Verdict.DIFFERS).isEmpty());
        return differs ? Status.DIFFERS : Status.DONE;
    }
}
