package org.oddsmith.stats.scaling;

import java.util.Optional;
import java.util.function.Function;
import org.oddsmith.stats.Lazy;
import org.oddsmith.stats.linear.Configuration;
import org.oddsmith.stats.linear.Matrices;
import org.oddsmith.stats.linear.NearbySvd;
import org.oddsmith.stats.linear.Svd;
import org.oddsmith.stats.resample.Cell;
import org.oddsmith.stats.resample.Statistic;

/** A map of categories as a statistic: the total inertia and retained singular values; then row, column and further points. */
public final class MapStatistic implements Statistic {
    /** With fewer levels than this on an axis, a new SVD costs no more than refining the old one. */
    private static final int FEWEST_LEVELS_TO_REFINE = 12;

    /**
     * How a method gets from counts to points.
     *
     * @param rowPower the power of the singular values in the row points
     * @param further makes more points, whose regions are wanted too, from all row and column points
     */
    public record Recipe(
            Function<double[][], Centred> centre,
            double rowPower,
            double columnPower,
            Function<double[][], double[][]> further) {
        public double[][] points(Svd svd, int dimensions) {
            return Matrices.stack(
                    svd.rowCoordinates(dimensions, rowPower), svd.columnCoordinates(dimensions, columnPower));
        }
    }

    private final Recipe recipe;
    private final Configuration target;
    private final Lazy<NearbySvd> nearby;

    public MapStatistic(Recipe recipe, Centred fullSample, Configuration target) {
        this.recipe = recipe;
        this.target = target;
        this.nearby = new Lazy<>(() -> new NearbySvd(fullSample.weighted()));
    }

    @Override
    public int pointCount() {
        return target.points().length + recipe.further().apply(target.points()).length;
    }

    @Override
    public double[] of(double[][][] counts) {
        return afresh(recipe.centre().apply(counts[0]));
    }

    private double[] afresh(Centred centred) {
        Scaling scaling = Scaling.of(centred);
        return results(scaling.totalInertia(), scaling.standard());
    }

    @Override
    public double[] withCell(double[][][] counts, Cell cell, double value) {
        Centred centred = recipe.centre().apply(cell.setIn(counts, value)[0]);
        if (Math.min(counts[0].length, counts[0][0].length) < FEWEST_LEVELS_TO_REFINE) {
            return afresh(centred);
        }
        double[][] weighted = centred.weighted();
        Optional<Svd> leading = nearby.get().leading(weighted, target.dimensions());
        return leading.isPresent()
                ? results(Matrices.sumOfSquares(weighted), centred.standardise(leading.get(), target.dimensions()))
                : afresh(centred);
    }

    private double[] results(double inertia, Svd standard) {
        double[] scalars = new double[target.dimensions() + 1];
        scalars[0] = inertia;
        System.arraycopy(standard.values(), 0, scalars, 1, target.dimensions());
        double[][] turned = target.turn(recipe.points(standard, target.dimensions()));
        return target.append(scalars, Matrices.stack(turned, recipe.further().apply(turned)));
    }
}
