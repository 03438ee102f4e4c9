package org.oddsmith.read;

import java.util.List;

/** Accounts for the lines above and below a table, which are skipped. */
final class Surroundings {
    private Surroundings() {}

    static void describe(List<Row> above, List<Row> below, RowSource source, Account account) {
        describe(above, "above", "a title", source, account);
        describe(below, "below", "notes", source, account);
    }

    /** Skipped lines that hold numbers may be a damaged part of the table, so they get a warning. */
    private static void describe(List<Row> rows, String side, String role, RowSource source, Account account) {
        if (rows.isEmpty()) {
            return;
        }
        String sentence = Sentences.lines(rows) + ", " + side + " the table, " + (rows.size() == 1 ? "was" : "were")
                + " skipped as " + role;
        rows.stream()
                .filter(row -> GridLayout.hasCounts(row) && !row.isProse(false))
                .findFirst()
                .ifPresentOrElse(
                        row -> account.warning(
                                source.place(row),
                                sentence + ", though there are numbers in line " + row.line() + ".",
                                "If it belongs to the table, complete it. If not, "
                                        + account.wording().askForRange() + "."),
                        () -> account.step(sentence + "."));
    }
}
