package org.oddsmith.stats.scaling;

import java.util.Arrays;
import org.oddsmith.stats.linear.Matrices;
import org.oddsmith.stats.linear.Signs;
import org.oddsmith.stats.linear.Svd;

/**
 * The weighted decomposition Z = F diag(values) Gᵀ of a double-centred matrix, in which the standard coordinates F and
 * G have mean 0 and variance 1 under the weights. It has min(I, J) − 1 dimensions.
 *
 * @param standard F, the singular values and G
 */
public record Scaling(double[][] centred, double[] rowWeights, double[] columnWeights, Svd standard) {
    public static Scaling of(Centred centred) {
        Svd svd = Svd.of(centred.weighted());
        Svd standard = centred.standardise(svd, svd.values().length - 1);
        Signs.orient(standard.u(), standard.v());
        return new Scaling(centred.entries(), centred.rowWeights(), centred.columnWeights(), standard);
    }

    public double totalInertia() {
        return Matrices.dot(standard.values(), standard.values());
    }

    /** Returns each point's percentage of each dimension's inertia. */
    public static double[][] contributions(double[][] standardCoordinates, double[] weights) {
        double[][] contributions = new double[weights.length][];
        Arrays.setAll(
                contributions,
                i -> Arrays.stream(standardCoordinates[i])
                        .map(x -> 100 * weights[i] * x * x)
                        .toArray());
        return contributions;
    }

    static double[] shares(double[] weights) {
        double total = Matrices.sum(weights);
        return Arrays.stream(weights).map(weight -> weight / total).toArray();
    }
}
