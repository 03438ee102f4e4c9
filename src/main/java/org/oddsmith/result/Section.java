package org.oddsmith.result;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.oddsmith.result.claim.Phrase;

/**
 * Everything that one analysis found.
 *
 * @param tables the names of the tables that it ran on
 * @param awaited those of them whose external data is absent; if there are any, nothing was computed
 * @param ranked claims that may open the page
 * @param caveats what the reader should be careful of, also for the top of the page
 * @param asides cautions that concern only what the appendix shows
 * @param procedures what the Methods section says of it
 * @param leftOut how many of the cases that were read it could not use
 * @param choices every option that applied, defaults included
 */
public record Section(
        String id,
        String title,
        Explanation explanation,
        List<String> tables,
        List<String> awaited,
        List<Finding> ranked,
        List<Phrase> caveats,
        List<Phrase> asides,
        List<Procedure> procedures,
        double leftOut,
        List<Block> blocks,
        List<Choice> choices) {
    private static final int MOST_FINDINGS = 5;

    /**
     * An option with the value that was used, spelt as a study would spell it.
     *
     * @param given whether the study set it
     */
    public record Choice(String option, String value, boolean given) {}

    /** A sentence of the Methods section, on an estimate, an interval or a test that the analysis really used. */
    public record Procedure(Phrase sentence, List<Citation> citations) {}

    /** Returns the sentences that open the section itself. Of those about one table, none repeats another, and the least give way. */
    public List<Text> findings() {
        List<Finding> own =
                ranked.stream().filter(finding -> !finding.borrowed()).toList();
        if (tables.size() != 1) {
            return own.stream().map(Finding::text).toList();
        }
        List<Finding> best = own.stream()
                .filter(finding -> own.stream().noneMatch(other -> finding.givesWayTo(other)))
                .sorted(Comparator.comparing(Finding::topic))
                .limit(MOST_FINDINGS)
                .toList();
        return own.stream()
                .filter(best::contains)
                .map(finding -> finding.beside(best).text())
                .toList();
    }

    public List<Text> cautions() {
        return Stream.concat(caveats.stream(), asides.stream())
                .map(Wording::sentence)
                .toList();
    }

    public boolean awaitsData() {
        return !awaited.isEmpty();
    }

    /** Visits every defined number, in the order of results.csv. */
    public void forEachValue(Consumer<Value> visitor) {
        List<Sheet> sheets = blocks.stream()
                .flatMap(block -> block instanceof Block.Table table ? table.sheets().stream() : Stream.empty())
                .toList();
        Map<Address, Value> onlyComposed = new LinkedHashMap<>();
        sheets.stream()
                .flatMap(sheet -> sheet instanceof Composed composed ? composed.parts() : Stream.empty())
                .map(part -> new Value(
                        part.address(id), part.value(), part.quantity().format()))
                .forEach(value -> onlyComposed.putIfAbsent(value.address(), value));
        Consumer<Value> each =
                onlyComposed.isEmpty() ? visitor : visitor.andThen(value -> onlyComposed.remove(value.address()));
        sheets.forEach(sheet -> visit(sheet, each));
        onlyComposed.values().forEach(visitor);
    }

    private void visit(Sheet sheet, Consumer<Value> visitor) {
        for (int row = 0; row < sheet.rowCount(); row++) {
            for (int column = 0; column < sheet.columnCount(); column++) {
                double number = sheet.value(row, column);
                if (Double.isFinite(number) && !sheet.restates(column)) {
                    visitor.accept(new Value(sheet.address(id, row, column), number, sheet.format(column)));
                }
            }
        }
    }
}
