package org.oddsmith.read;

import java.util.List;
import java.util.Optional;
import org.oddsmith.spec.AxisSpec;
import org.oddsmith.spec.Node;
import org.oddsmith.spec.Problems;
import org.oddsmith.spec.TableSpec;
import org.oddsmith.table.Axis;
import org.oddsmith.table.Scores;
import org.oddsmith.table.Table;

/** Reads the table that a spec declares. */
public final class TableReader {
    private TableReader() {}

    /** Returns the table, or nothing after reporting why it cannot be read. */
    public static Optional<LoadedTable> read(TableSpec spec, ReadContext context, Problems problems) {
        return problems.attempt(() -> inline(spec, ((TableSpec.Inline) spec.origin()).counts()));
    }

    private static LoadedTable inline(TableSpec spec, Node counts) {
        AxisSpec layers = spec.layers();
        double[][][] cells = (layers == null ? List.of(counts) : counts.items())
                .stream()
                        .map(layer -> layer.items().stream()
                                .map(row -> row.items().stream()
                                        .mapToDouble(Node::number)
                                        .toArray())
                                .toArray(double[][]::new))
                        .toArray(double[][][]::new);
        Table table = new Table(
                spec.name(),
                axis(spec.rows(), "Rows"),
                axis(spec.columns(), "Columns"),
                layers == null ? null : axis(layers, "Layers"),
                cells,
                false);
        return new LoadedTable(spec, table, List.of(), List.of(), null);
    }

    private static Axis axis(AxisSpec spec, String fallback) {
        Scores scores = new Scores(Scores.Kind.valueOf(spec.scoring().name()), spec.scores());
        return new Axis(spec.label() == null ? fallback : spec.label(), spec.levels(), spec.ordered(), scores);
    }
}
