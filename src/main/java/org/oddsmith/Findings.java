package org.oddsmith;

import java.util.ArrayList;
import java.util.List;

/** What a verification has found so far. */
record Findings(List<Difference> differences, List<String> unchecked) {
    Findings() {
        this(new ArrayList<>(), new ArrayList<>());
    }

    void add(Difference.Kind kind, String file, String detail) {
        differences.add(new Difference(kind, file, "", detail));
    }
}
