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

    /** Adds a table, less its empty sheets. The same goes for the three methods below. */
    void table(String name, Text caption, List<? extends Sheet> sheets) {
        addTable(name, caption, Prominence.MAIN, sheets);
    }

    void detailTable(String name, Text caption, List<? extends Sheet> sheets) {
        addTable(name, caption, Prominence.DETAIL, sheets);
    }

    void figure(String name, Text caption, List<Block.Panel> panels) {
        addFigure(name, caption, Prominence.MAIN, panels);
    }

    void detailFigure(String name, Text caption, List<Block.Panel> panels) {
        addFigure(name, caption, Prominence.DETAIL, panels);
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

    private void addTable(String name, Text caption, Prominence prominence, List<? extends Sheet> sheets) {
        List<Sheet> filled = sheets.stream()
                .filter(sheet -> sheet.rowCount() > 0 && sheet.columnCount() > 0)
                .map(Sheet.class::cast)
                .toList();
        if (!filled.isEmpty()) {
            blocks.add(new Block.Table(name, caption, prominence, filled));
        }
    }

    private void addFigure(String name, Text caption, Prominence prominence, List<Block.Panel> panels) {
        if (!panels.isEmpty()) {
            blocks.add(new Block.Figure(name, caption, prominence, List.copyOf(panels)));
        }
    }
}
