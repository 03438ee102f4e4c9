package org.oddsmith.read.raw;

import java.util.List;

/** One thing that was done between a source and its counts or cases. */
public record Step(Kind kind, String sentence) {
    /** What a step did to the cases. A Methods section gives every step but the notes. */
    public enum Kind {
        /** It kept every case and every category, as dropping a total does. */
        NOTE,
        /** It cut a variable into bands, or merged its levels. */
        REGROUPING,
        /** It chose among the cases. */
        EXCLUSION,
        /** It ran the study's own query, which may have left out cases unseen. */
        QUERY
    }

    public static List<String> sentences(List<Step> steps) {
        return steps.stream().map(Step::sentence).toList();
    }
}
