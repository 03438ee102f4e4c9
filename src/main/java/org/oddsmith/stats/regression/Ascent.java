package org.oddsmith.stats.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.oddsmith.stats.climb.Climber;
import org.oddsmith.stats.climb.Likelihood;
import org.oddsmith.stats.climb.Stride;
import org.oddsmith.stats.linear.Matrices;
import org.oddsmith.stats.linear.PivotedCholesky;

/** One climb of a surface, in which only some coefficients move. */
final class Ascent implements Likelihood {
    static final double SINGULAR = 1e-13;
    private static final int MOST_STEPS = 100;
    private static final int MOST_SECANTS = 4;

    private final Surface surface;
    private final int[] free;
    private final double tolerance;
    private int @Nullable [] penalized;
    private double @Nullable [][] borrowed;
    private double @Nullable [] held;
    private boolean inexact;
    private final List<Spot> path = new ArrayList<>();
    private @Nullable Spot last;

    Ascent(Surface surface, int[] free, double tolerance) {
        this.surface = surface;
        this.free = free;
        this.tolerance = tolerance;
    }

    /** Adds Firth's penalty, from the information on these coefficients. */
    Ascent penalizing(int[] positions) {
        penalized = positions;
        return correcting();
    }

    /** Steps by the information of a nearby fit, which saves most of the work of each pass. */
    Ascent borrowing(double[][] information) {
        borrowed = information;
        return correcting();
    }

    /** Corrects the information by the last few steps, after BFGS, for when it is not the true curvature. */
    Ascent correcting() {
        inexact = true;
        return this;
    }

    /** Keeps one weighted sum of the coefficients where it starts. */
    Ascent holding(double[] weights) {
        held = Arrays.stream(free).mapToDouble(at -> weights[at]).toArray();
        return this;
    }

    /** Takes sums that are known already. */
    Ascent knowing(double[] theta, Surface.Sums sums) {
        last = new Spot(theta, sums);
        return this;
    }

    Spot climb(double[] start) {
        Climber.Peak peak = Climber.climb(this, start, Stride.halving(), MOST_STEPS);
        return at(peak.parameters());
    }

    /** Does not move where the next step would gain less than the tolerance, which spares a pass over many rows. */
    Spot settle(double[] start) {
        Spot here = at(start);
        return Matrices.dot(here.gradient(), here.step()) < tolerance ? here : climb(start);
    }

    @Override
    public Spot at(double[] parameters) {
        if (last == null || !Arrays.equals(last.parameters, parameters)) {
            last = new Spot(parameters, surface.at(parameters, borrowed == null));
        }
        return last;
    }

    @Override
    public double tolerance() {
        return tolerance;
    }

    static double[][] part(double[][] matrix, int[] positions) {
        double[][] part = new double[positions.length][positions.length];
        for (int i = 0; i < positions.length; i++) {
            for (int j = 0; j < positions.length; j++) {
                part[i][j] = matrix[positions[i]][positions[j]];
            }
        }
        return part;
    }

    /** Inverts a part of a matrix, and returns it in its place among zeros. */
    static double[][] inverse(double[][] matrix, int[] positions) {
        PivotedCholesky factor = PivotedCholesky.of(part(matrix, positions), SINGULAR);
        double[][] inverse = new double[matrix.length][matrix.length];
        for (int i = 0; i < positions.length; i++) {
            double[] unit = new double[positions.length];
            unit[i] = 1;
            double[] column = factor.solve(unit);
            for (int j = 0; j < positions.length; j++) {
                inverse[positions[i]][positions[j]] = column[j];
            }
        }
        return inverse;
    }

    final class Spot implements Point {
        private final double[] parameters;
        private final Surface.Sums sums;
        private final double deviance;
        private double @Nullable [] gradient;

        private Spot(double[] parameters, Surface.Sums sums) {
            this.parameters = parameters;
            this.sums = sums;
            if (penalized == null || Double.isInfinite(sums.deviance())) {
                deviance = sums.deviance();
            } else {
                PivotedCholesky factor = PivotedCholesky.of(part(sums.information(), penalized), SINGULAR);
                deviance = factor.rank() < penalized.length
                        ? Double.POSITIVE_INFINITY
                        : sums.deviance() - factor.logDeterminant();
            }
        }

        Surface.Sums sums() {
            return sums;
        }

        @Override
        public double[] parameters() {
            return parameters;
        }

        @Override
        public double deviance() {
            return deviance;
        }

        @Override
        public double[] gradient() {
            if (gradient == null) {
                gradient = sums.gradient().clone();
                if (penalized != null) {
                    Matrices.addScaled(
                            gradient, 1, surface.penaltySlopes(parameters, inverse(sums.information(), penalized)));
                }
            }
            return gradient;
        }

        /** Returns where the next full step leads. */
        double[] stepped() {
            double[] next = parameters.clone();
            Matrices.addScaled(next, 1, step());
            return next;
        }

        /** Returns the next full step. */
        double[] step() {
            return solve(gradient(), 0).orElseThrow();
        }

        @Override
        public Optional<double[]> solve(double[] slopes, double damping) {
            double[][] curvature = part(borrowed == null ? sums.information() : borrowed, free);
            // Matched sets have no intercept, so nothing may be left to move.
            if (inexact && free.length > 0) {
                path.add(this);
                if (path.size() > MOST_SECANTS + 1) {
                    path.remove(0);
                }
                for (int s = 1; s < path.size(); s++) {
                    correct(curvature, path.get(s - 1), path.get(s));
                }
            }
            PivotedCholesky factor = PivotedCholesky.of(curvature, SINGULAR);
            double[] step = factor.solve(
                    Arrays.stream(free).mapToDouble(at -> slopes[at]).toArray());
            if (held != null) {
                double[] along = factor.solve(held);
                double size = Matrices.dot(held, along);
                Matrices.addScaled(step, size > 0 ? -Matrices.dot(held, step) / size : 0, along);
            }
            double[] change = new double[parameters.length];
            for (int i = 0; i < free.length; i++) {
                change[free[i]] = step[i];
            }
            return Optional.of(change);
        }

        private void correct(double[][] curvature, Spot from, Spot to) {
            double[] moved = Arrays.stream(free)
                    .mapToDouble(at -> to.parameters[at] - from.parameters[at])
                    .toArray();
            double[] seen = Arrays.stream(free)
                    .mapToDouble(at -> from.gradient()[at] - to.gradient()[at])
                    .toArray();
            double[] expected = Matrices.combine(moved, curvature);
            double seenBend = Matrices.dot(moved, seen);
            double expectedBend = Matrices.dot(moved, expected);
            for (int i = 0; expectedBend > 0 && seenBend > 0.01 * expectedBend && i < free.length; i++) {
                Matrices.addScaled(curvature[i], seen[i] / seenBend, seen);
                Matrices.addScaled(curvature[i], -expected[i] / expectedBend, expected);
            }
        }
    }
}
