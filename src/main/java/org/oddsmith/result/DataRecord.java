package org.oddsmith.result;

import java.util.List;

/**
 * What a page says about one table of data.
 *
 * @param title the study's title for the table, or its name
 * @param source the credit for the data, or empty
 * @param obtain where an external table can be had; empty for any other table
 * @param awaited whether it is external and its file is absent, so that there are no axes
 * @param steps all that was done between the file and the counts, in order
 * @param counts a sheet for each layer, or none for an external table; a survey has its cases and design effects too
 * @param survey empty where the cases are a simple random sample
 */
public record DataRecord(
        String name,
        String title,
        String source,
        String obtain,
        boolean awaited,
        double total,
        List<AxisRecord> axes,
        List<String> steps,
        List<String> warnings,
        List<Sheet> counts,
        List<Fact> survey,
        Sample sample) {
    /**
     * What a Methods section says of the cases.
     *
     * @param cases how many were seen, with no sampling weights
     * @param design sentences on a survey's design, or empty
     * @param reported the steps that a paper reports: those that chose the cases, and those that made the categories
     * @param excluded whether the reading is known to have left out cases
     * @param whole whether it is known to have kept them all
     */
    public record Sample(double cases, String design, List<String> reported, boolean excluded, boolean whole) {}

    /** One thing that is said of a survey, under a short heading. */
    public record Fact(String heading, String text) {}

    /**
     * One axis, in the order used.
     *
     * @param role "rows", "columns" or "layers"
     * @param scores the scores that the study chose, in words; empty where it chose none
     */
    public record AxisRecord(String role, String label, List<String> levels, boolean ordered, String scores) {}
}
