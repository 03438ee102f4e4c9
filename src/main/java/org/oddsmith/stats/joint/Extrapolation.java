package org.oddsmith.stats.joint;

import java.util.ArrayList;
import java.util.List;
import org.oddsmith.stats.linear.Matrices;

/**
 * Anderson acceleration of a fixed-point iteration: it moves to the mix of recent images whose steps cancel best.
 * Alternating least squares alone needs hundreds of sweeps where singular values lie close together.
 */
final class Extrapolation {
    private static final int MEMORY = 20;

    /** A change of step with less than this share of its length new is dependent on the earlier ones. */
    private static final double INDEPENDENT = 1e-7;

    /** A unit change of step, orthogonal to the others, with the change of image that goes with it. */
    private record Direction(double[] step, double[] image) {}

    private final List<Direction> directions = new ArrayList<>();
    private double[] lastImage = {};
    private double[] lastStep = {};

    /** Takes f(x) and f(x) − x, and returns the next x. */
    double[] next(double[] image, double[] step) {
        if (directions.size() == MEMORY) {
            directions.clear();
        }
        if (lastStep.length > 0) {
            remember(difference(step, lastStep), difference(image, lastImage));
        }
        lastImage = image;
        lastStep = step;
        double[] next = image.clone();
        for (Direction direction : directions) {
            Matrices.addScaled(next, -Matrices.dot(direction.step(), step), direction.image());
        }
        return next;
    }

    void forget() {
        directions.clear();
    }

    private void remember(double[] step, double[] image) {
        double before = Math.sqrt(Matrices.dot(step, step));
        for (Direction direction : directions) {
            double overlap = Matrices.dot(direction.step(), step);
            Matrices.addScaled(step, -overlap, direction.step());
            Matrices.addScaled(image, -overlap, direction.image());
        }
        double length = Math.sqrt(Matrices.dot(step, step));
        if (length > INDEPENDENT * before) {
            Direction direction = new Direction(new double[step.length], new double[step.length]);
            Matrices.addScaled(direction.step(), 1 / length, step);
            Matrices.addScaled(direction.image(), 1 / length, image);
            directions.add(direction);
        } else {
            directions.clear();
        }
    }

    private static double[] difference(double[] a, double[] b) {
        double[] difference = a.clone();
        Matrices.addScaled(difference, -1, b);
        return difference;
    }
}
