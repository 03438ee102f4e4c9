package org.oddsmith.stats.resample;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.oddsmith.stats.linear.Matrices;

/** The convex hull of the innermost leave-one-out points. It shows stability, and is no confidence region. */
final class Cloud {
    private Cloud() {}

    /** Returns the hull, as x and y, of the points nearest the centre that carry the given share of the weight. */
    static double[][] hull(
            double[][] points, double[] weights, double[] centre, Estimates.Covariance shape, double share) {
        // The ridge lets a cloud that lies on a line be ranked along it.
        double ridge = 1e-9 * (shape.xx() + shape.yy());
        double[] distances = Arrays.stream(points)
                .mapToDouble(point -> {
                    double x = point[0] - centre[0];
                    double y = point[1] - centre[1];
                    return (shape.yy() + ridge) * x * x - 2 * shape.xy() * x * y + (shape.xx() + ridge) * y * y;
                })
                .toArray();
        List<Integer> nearestFirst = IntStream.range(0, points.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> distances[i]))
                .toList();
        List<double[]> inner = new ArrayList<>();
        double wanted = share * Matrices.sum(weights);
        for (int i : nearestFirst) {
            if (wanted > 0) {
                inner.add(points[i]);
                wanted -= weights[i];
            }
        }
        inner.sort(Comparator.<double[]>comparingDouble(point -> point[0]).thenComparingDouble(point -> point[1]));
        List<double[]> corners = chain(inner);
        Collections.reverse(inner);
        corners.addAll(chain(inner));
        return Matrices.transpose(corners.toArray(double[][]::new));
    }

    /** Half of Andrew's monotone chain. That of Commons Math has an absolute tolerance, too coarse for these clouds. */
    private static List<double[]> chain(List<double[]> sorted) {
        List<double[]> chain = new ArrayList<>();
        for (double[] next : sorted) {
            while (chain.size() >= 2 && !turnsLeft(chain.get(chain.size() - 2), chain.get(chain.size() - 1), next)) {
                chain.remove(chain.size() - 1);
            }
            chain.add(next);
        }
        if (chain.size() > 1) {
            chain.remove(chain.size() - 1);
        }
        return chain;
    }

    private static boolean turnsLeft(double[] a, double[] b, double[] c) {
        return (b[0] - a[0]) * (c[1] - a[1]) > (b[1] - a[1]) * (c[0] - a[0]);
    }
}
