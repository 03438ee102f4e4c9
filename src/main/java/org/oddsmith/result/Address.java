package org.oddsmith.result;

import java.util.List;

/** The name of one number, as the first five fields of results.csv give it. A part that does not apply is empty. */
public record Address(String analysis, String group, String quantity, String row, String column) {
    public List<String> parts() {
        return List.of(analysis, group, quantity, row, column);
    }
}
