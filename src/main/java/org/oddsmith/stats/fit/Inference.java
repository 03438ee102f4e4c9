package org.oddsmith.stats.fit;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.oddsmith.stats.fit.Information.Direction;
import org.oddsmith.stats.fit.Newton.Peak;
import org.oddsmith.stats.linear.Matrices;
import org.oddsmith.stats.resample.Estimates;
import org.oddsmith.stats.resample.Interval;
import org.oddsmith.stats.resample.Linearised;
import org.oddsmith.stats.resample.Sample;
import org.oddsmith.stats.resample.Scheme;
import org.oddsmith.stats.resample.Statistic;

/**
 * A fit's readout and its free cells' parameters, with their uncertainty. The delta method uses Fisher's information;
 * the jackknife and the bootstrap refit from the full solution.
 */
public final class Inference {
    private static final double STEP = 1e-5;
    private static final double DRIFT = 1e-4;
    private static final double ZERO_STAND_IN = 0.5;

    private final Fit fit;
    private final Readout readout;
    private final int[] freeCells;
    private final double[] full;
    private final boolean[] undetermined;
    private final AtomicInteger patched = new AtomicInteger();
    private final AtomicInteger unconverged = new AtomicInteger();
    private final Estimates estimates;

    /** The stream sets this fit's bootstrap draws apart from those of other groups. */
    public Inference(Fit fit, Readout readout, Scheme scheme, int stream) {
        this.fit = fit;
        this.readout = readout;
        freeCells = fit.design().freeCells();
        full = results(fit.parameters(), fit.observed());
        undetermined = new boolean[full.length];
        Cells cells = fit.design().cells();
        double[][][] counts = new double[cells.layers()][][];
        Arrays.setAll(counts, k -> cells.layer(fit.observed(), k));
        Sample sample = Sample.asCounted(counts, stream);
        if (full.length == 0 || !fit.converged()) {
            estimates = scheme.with(Scheme.Kind.NONE).estimate(sample, new Refit());
            return;
        }
        Information information = fit.information();
        findUndetermined(information);
        estimates = scheme.kind() == Scheme.Kind.DELTA
                ? linearised(scheme, information)
                : scheme.estimate(sample, new Refit());
    }

    /** Returns one scalar of the readout, which is NaN where it is infinite or the data do not determine it. */
    public Interval scalar(int index) {
        return freeCell(freeCells.length + index);
    }

    /** Returns the log of the factor by which a free cell exceeds what the rest of the model gives it. */
    public Interval freeCell(int index) {
        return undetermined[index] || !Double.isFinite(full[index])
                ? Interval.bare(Double.NaN)
                : estimates.scalar(index);
    }

    /** Returns whether every result is determined by the data. */
    public boolean isComplete() {
        for (boolean flag : undetermined) {
            if (flag) {
                return false;
            }
        }
        return true;
    }

    /** Returns the estimates that hold the covariances of the readout's points. */
    public Estimates points() {
        return estimates;
    }

    /** Returns the number of refits in which cells that fell to zero counted as 0.5, to keep the estimates finite. */
    public int patchedRefits() {
        return patched.get();
    }

    public int unconvergedRefits() {
        return unconverged.get();
    }

    private double[] results(double[] parameters, double[] counts) {
        double[] own = readout.of(parameters);
        double[] results = new double[freeCells.length + own.length];
        double[] settled = freeCells.length == 0 ? parameters : readout.settled(parameters);
        for (int f = 0; f < freeCells.length; f++) {
            results[f] = StrictMath.log(counts[freeCells[f]]) - fit.design().logFitted(freeCells[f], settled);
        }
        System.arraycopy(own, 0, results, freeCells.length, own.length);
        return results;
    }

    /** A result is undetermined if it moves in a direction that leaves the fit as it is. */
    private void findUndetermined(Information information) {
        for (Direction direction : information.directions(false)) {
            double[] vector = information.vector(direction);
            double[] slopes = slopes(vector);
            double limit = DRIFT * largest(vector);
            for (int r = 0; r < full.length; r++) {
                undetermined[r] |= Math.abs(slopes[r]) > limit * Math.max(1, Math.abs(full[r]));
            }
        }
    }

    private Estimates linearised(Scheme scheme, Information information) {
        List<Direction> directions = information.directions(true);
        return Linearised.estimate(scheme, full, readout.pointCount(), freeCells.length + directions.size(), part -> {
            if (part >= freeCells.length) {
                return slopes(information.vector(directions.get(part - freeCells.length)));
            }
            double[] change = new double[full.length];
            change[part] = 1 / Math.sqrt(fit.observed()[freeCells[part]]);
            return change;
        });
    }

    /** Differentiates the results along a vector, by central differences. */
    private double[] slopes(double[] vector) {
        double step = STEP / largest(vector);
        double[] above = fit.parameters().clone();
        double[] below = fit.parameters().clone();
        Matrices.addScaled(above, step, vector);
        Matrices.addScaled(below, -step, vector);
        double[] slopes = results(above, fit.observed());
        double[] low = results(below, fit.observed());
        for (int r = 0; r < slopes.length; r++) {
            slopes[r] = (slopes[r] - low[r]) / (2 * step);
        }
        return slopes;
    }

    private static double largest(double[] vector) {
        double largest = 0;
        for (double entry : vector) {
            largest = Math.max(largest, Math.abs(entry));
        }
        return largest;
    }

    /** The results as a function of the counts. */
    private final class Refit implements Statistic {
        @Override
        public int pointCount() {
            return readout.pointCount();
        }

        @Override
        public double[] of(double[][][] replicate) {
            double[] counts = fit.design().cells().flatten(replicate);
            if (Arrays.equals(counts, fit.observed())) {
                return full;
            }
            Likelihood likelihood = Likelihood.of(fit.design(), counts);
            Peak peak = Search.finish(likelihood, fit.parameters());
            if (patch(counts, likelihood, likelihood.fitted(peak.parameters()))) {
                patched.incrementAndGet();
                peak = Search.finish(Likelihood.of(fit.design(), counts), fit.parameters());
            }
            if (!peak.converged()) {
                unconverged.incrementAndGet();
            }
            return results(peak.parameters(), counts);
        }

        /** Puts the stand-in in each cell whose fall to zero made an estimate infinite; returns whether any did. */
        private boolean patch(double[] counts, Likelihood likelihood, double[] fitted) {
            boolean any = false;
            for (int cell = 0; cell < counts.length; cell++) {
                if (counts[cell] == 0 && fit.observed()[cell] > 0 && Fit.isVanishing(likelihood, fitted, cell)) {
                    counts[cell] = ZERO_STAND_IN;
                    any = true;
                }
            }
            return any;
        }
    }
}
