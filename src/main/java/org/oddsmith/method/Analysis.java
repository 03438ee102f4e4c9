package org.oddsmith.method;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.oddsmith.result.Block;
import org.oddsmith.result.Block.Prominence;
import org.oddsmith.result.Sheet;
import org.oddsmith.result.Text;
import org.oddsmith.spec.BadInput;
import org.oddsmith.spec.Place;
import org.oddsmith.table.Table;

/** One run of a method: its tables and options, and the results so far. For one thread at a time. */
final class Analysis {
    private final Place place;
    private final List<Table> tables;
    private final Options options;
    private final List<Text> findings = new ArrayList<>();
    private final Set<Text> cautions = new LinkedHashSet<>();
    private final List<Block> blocks = new ArrayList<>();
    private final Set<Text> notes = new LinkedHashSet<>();

    Analysis(Place place, List<Table> tables, Options options) {
        this.place = place;
        this.tables = tables;
        this.options = options;
    }

    /** Returns the tables as they were read. Methods take theirs from {@link Groups}. */
    List<Table> tablesAsRead() {
        return tables;
    }

    Options options() {
        return options;
    }

    <T> T get(Option<T> option) {
        return options.get(option);
    }

    /** Returns whether counts, and anything that simply restates them, must stay out of the results. */
    boolean withholdsCounts() {
        return tables.stream().anyMatch(Table::external);
    }

    /** Adds a sentence that must make sense at the top of the page. The first is the headline; three are plenty. */
    void finding(Text sentence) {
        findings.add(sentence);
    }

    /** Adds a warning that a reader of the findings must see. */
    void caution(Text sentence) {
        cautions.add(sentence);
    }

    /** Adds a sentence beside the results, unless it is there already. */
    void note(Text sentence) {
        if (notes.add(sentence)) {
            blocks.add(new Block.Note(sentence));
        }
    }

    void table(String name, Text caption, List<? extends Sheet> sheets) {
        table(name, caption, sheets, true);
    }

    /** Adds a table, less its empty sheets. One that is not prominent is folded away. */
    void table(String name, Text caption, List<? extends Sheet> sheets, boolean prominent) {
        List<Sheet> filled = sheets.stream()
                .filter(sheet -> sheet.rowCount() > 0 && sheet.columnCount() > 0)
                .map(Sheet.class::cast)
                .toList();
        if (!filled.isEmpty()) {
            blocks.add(new Block.Table(name, caption, prominence(prominent), filled));
        }
    }

    void detailTable(String name, Text caption, List<? extends Sheet> sheets) {
        table(name, caption, sheets, false);
    }

    void figure(String name, Text caption, List<Block.Panel> panels) {
        figure(name, caption, panels, true);
    }

    /** Adds a figure, if it has a panel. One that is not prominent is folded away. */
    void figure(String name, Text caption, List<Block.Panel> panels, boolean prominent) {
        if (!panels.isEmpty()) {
            blocks.add(new Block.Figure(name, caption, prominence(prominent), List.copyOf(panels)));
        }
    }

    void detailFigure(String name, Text caption, List<Block.Panel> panels) {
        figure(name, caption, panels, false);
    }

    /** Returns the exception that stops this analysis with a message at its place. */
    BadInput refusal(String cause, String mend) {
        return new BadInput(place, cause, mend);
    }

    BadInput refusal(Option<?> option, String cause, String mend) {
        return new BadInput(options.place(option), cause, mend);
    }

    List<Text> findings() {
        return List.copyOf(findings);
    }

    List<Text> cautions() {
        return List.copyOf(cautions);
    }

    List<Block> blocks() {
        return List.copyOf(blocks);
    }

    private static Prominence prominence(boolean prominent) {
        return prominent ? Prominence.MAIN : Prominence.DETAIL;
    }
}
