package org.oddsmith;

import java.util.ArrayList;
import java.util.List;

/**
 * One study that ran without error.
 *
 * @param name the spec's file name without its ending, and the study's folder in the site
 * @param file the spec, as it was named or found
 */
public record StudyResult(String name, String title, String file, List<CheckedFigure> figures) {
    public StudyResult {
        figures = List.copyOf(figures);
    }

    /** Returns the published figures that have one verdict. */
    public List<CheckedFigure> figures(CheckedFigure.Verdict verdict) {
        return figures.stream().filter(figure -> figure.verdict() == verdict).toList();
    }

    /** Returns the name and a count of the published figures, as in "mobility: 12 reproduced, 1 differs". */
    @Override
    public String toString() {
        List<String> counts = new ArrayList<>();
        for (CheckedFigure.Verdict verdict : CheckedFigure.Verdict.values()) {
            int count = figures(verdict).size();
            String words =
                    switch (verdict) {
                        case KNOWN_DIFFERENCE -> count == 1 ? verdict.words() : "known differences";
                        case DIFFERS -> count == 1 ? verdict.words() : "differ";
                        case REPRODUCED, AWAITING_DATA -> verdict.words();
                    };
            if (count > 0) {
                counts.add(count + " " + words);
            }
        }
        return name + ": " + (counts.isEmpty() ? "no published figures to check" : String.join(", ", counts));
    }
}
