package org.oddsmith.result;

import java.util.List;
import java.util.stream.IntStream;

/** The distinct names along one side of a grid or a figure, under a title. */
public record Labels(String title, List<String> names) {
    public Labels {
        names = List.copyOf(names);
    }

    /** Returns the names 1, 2, and so on, as dimensions have them. */
    public static Labels numbered(String title, int count) {
        return new Labels(
                title,
                IntStream.rangeClosed(1, count).mapToObj(Integer::toString).toList());
    }
}
