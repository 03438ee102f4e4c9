package org.oddsmith.plot;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.oddsmith.result.Biplot;

/** The points of both sides of a biplot, each with its look. Columns have hollow marks and italic labels. */
final class BiplotPoints {
    private static final double ARROW_SWATCH = 24;

    /**
     * A row or a column.
     *
     * @param index its place in its own side
     */
    record Item(Biplot.Point point, boolean isColumn, int index, boolean isVector, Symbol symbol) {
        Face face(Face plain) {
            return isColumn ? plain.inItalic() : plain;
        }

        /** Tells whether it is an arrow with a head. The vectors of a named series end in its shape instead. */
        boolean hasHead() {
            return isVector && point.series().isEmpty();
        }

        void drawTip(Svg parent, Segment fromOrigin) {
            if (hasHead()) {
                symbol.drawHead(parent, fromOrigin);
            } else {
                symbol.draw(parent, fromOrigin.x2(), fromOrigin.y2());
            }
        }
    }

    private final Biplot biplot;
    private final List<Item> rows;
    private final List<Item> columns;

    BiplotPoints(Biplot biplot) {
        this.biplot = biplot;
        // A series looks alike on both sides. The first two looks belong to rows and columns that are in no series.
        List<Integer> reserved = new ArrayList<>();
        Set<String> names = new LinkedHashSet<>();
        List<Biplot.Side> sides = List.of(biplot.rows(), biplot.columns());
        for (int side = 0; side < sides.size(); side++) {
            for (Biplot.Point point : sides.get(side).points()) {
                if (!point.series().isEmpty()) {
                    names.add(point.series());
                } else if (!reserved.contains(side)) {
                    reserved.add(side);
                }
            }
        }
        Map<String, Integer> looks = new LinkedHashMap<>();
        int next = 0;
        for (String name : names) {
            while (reserved.contains(next)) {
                next++;
            }
            looks.put(name, next++);
        }
        rows = items(biplot.rows(), false, looks);
        columns = items(biplot.columns(), true, looks);
    }

    /** Returns all points, those that contribute most first, taking from the two sides in turn. */
    List<Item> ranked() {
        List<Item> rankedRows = ranked(rows);
        List<Item> rankedColumns = ranked(columns);
        List<Item> all = new ArrayList<>();
        for (int i = 0; i < Math.max(rows.size(), columns.size()); i++) {
            if (i < rows.size()) {
                all.add(rankedRows.get(i));
            }
            if (i < columns.size()) {
                all.add(rankedColumns.get(i));
            }
        }
        return all;
    }

    /** Returns those of the items that are on one side, in the table's order. */
    static List<Item> side(List<Item> items, boolean isColumn) {
        List<Item> side = new ArrayList<>();
        for (Item item : items) {
            if (item.isColumn == isColumn) {
                side.add(item);
            }
        }
        side.sort((a, b) -> Integer.compare(a.index, b.index));
        return side;
    }

    boolean hasSeries() {
        return seriesOf(rows).size() + seriesOf(columns).size() > 0;
    }

    Legend legend(Canvas canvas) {
        Legend legend = new Legend(canvas);
        addSide(legend, biplot.rows().title(), rows);
        addSide(legend, biplot.columns().title(), columns);
        return legend;
    }

    private void addSide(Legend legend, String title, List<Item> items) {
        if (items.isEmpty()) {
            return;
        }
        Item plain = null;
        for (Item item : items) {
            plain = item.point.series().isEmpty() ? item : plain;
        }
        if (hasSeries()) {
            legend.heading(plain == null ? title : "", items.get(0).face(Face.BODY));
        }
        if (plain != null) {
            addEntry(legend, plain, title);
        }
        for (Item item : seriesOf(items)) {
            addEntry(legend, item, item.point.series());
        }
    }

    private static void addEntry(Legend legend, Item item, String name) {
        if (!item.isVector) {
            legend.add(item.symbol, name, item.face(Face.BODY));
            return;
        }
        Legend.Swatch arrow = (parent, box) -> {
            Segment line = new Segment(box.left(), box.centreY(), box.right() - 3, box.centreY());
            item.symbol.drawShaft(parent, line);
            item.drawTip(parent, line);
        };
        legend.add(arrow, ARROW_SWATCH, name, item.face(Face.BODY));
    }

    /** Returns the first point of each named series. */
    private static List<Item> seriesOf(List<Item> items) {
        Map<String, Item> firsts = new LinkedHashMap<>();
        for (Item item : items) {
            firsts.putIfAbsent(item.point.series(), item);
        }
        firsts.remove("");
        return new ArrayList<>(firsts.values());
    }

    private static List<Item> items(Biplot.Side side, boolean isColumn, Map<String, Integer> looks) {
        List<Item> items = new ArrayList<>();
        for (Biplot.Point point : side.points()) {
            Symbol symbol = new Symbol(looks.getOrDefault(point.series(), isColumn ? 1 : 0), isColumn);
            items.add(new Item(point, isColumn, items.size(), side.mark() == Biplot.Mark.VECTOR, symbol));
        }
        return items;
    }

    private static List<Item> ranked(List<Item> items) {
        List<Item> ranked = new ArrayList<>(items);
        ranked.sort((a, b) -> Double.compare(b.point.contribution(), a.point.contribution()));
        return ranked;
    }
}
