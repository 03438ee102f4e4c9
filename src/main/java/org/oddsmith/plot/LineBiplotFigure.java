package org.oddsmith.plot;

import java.util.ArrayList;
import java.util.List;
import org.oddsmith.plot.BiplotPoints.Item;
import org.oddsmith.result.Biplot;
import org.oddsmith.result.Block;
import org.oddsmith.result.Text;

/** A biplot with one dimension. Each point has its own line over the common axis, so that intervals stay apart. */
final class LineBiplotFigure {
    private static final int MOST_POINTS = 60;

    private LineBiplotFigure() {}

    static Drawing draw(Block.Panel panel, String id, Biplot biplot) {
        BiplotPoints points = new BiplotPoints(biplot);
        List<Item> ranked = points.ranked();
        List<Item> leading = ranked.subList(0, Math.min(ranked.size(), MOST_POINTS));
        List<Item> shown = BiplotPoints.side(leading, false);
        shown.addAll(BiplotPoints.side(leading, true));

        Ladder ladder = new Ladder();
        Extent values = new Extent().add(0);
        List<Outline> regions = new ArrayList<>();
        for (Item item : shown) {
            String side = (item.isColumn() ? biplot.columns() : biplot.rows()).title();
            String series = item.point().series();
            ladder.add(Text.plain(series.isEmpty() ? side : side + ": " + series), item.shortLabel(), Face.BODY);
            values.add(item.point().x());
            regions.add(Outline.of(item.point()));
        }
        Canvas canvas = new Canvas(panel, id, ladder.canvasWidth(Axes.RIGHT_MARGIN));
        if (shown.size() < ranked.size()) {
            canvas.remark("Only the " + shown.size() + " points that contribute most, of " + Canvas.count(ranked.size())
                    + ", are shown.");
        }
        Box frame = ladder.draw(canvas, canvas.top(), Axes.RIGHT_MARGIN);
        Scale scale = BiplotView.withRegions(values, regions, 0, 2 * BiplotView.reach(values.span(), regions))
                .scale(frame.left(), frame.right(), 10);
        ladder.drawReference(canvas, frame, scale.at(0));

        ReadoutData data = new ReadoutData(biplot, ranked.size(), null);
        for (int i = 0; i < shown.size(); i++) {
            Item item = shown.get(i);
            double x = scale.at(item.point().x());
            double y = ladder.labelBox(i).centreY();
            if (!regions.get(i).corners().isEmpty()) {
                Extent interval = regions.get(i).extent(0);
                canvas.stroke(
                        Ladder.interval(canvas, scale, interval.low(), interval.high(), y),
                        item.symbol().colour(),
                        1.2);
            }
            item.symbol().draw(canvas.shapes(), x, y);
            data.add(item, x, y, ladder.labelBox(i));
        }
        return canvas.finish(Axes.bottom(canvas, frame, Ticks.linear(scale, false), biplot.xTitle()), data);
    }
}
