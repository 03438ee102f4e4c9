package org.oddsmith.stats.odds;

import java.util.List;
import org.oddsmith.stats.linear.Matrices;

/**
 * De Rooij and Anderson's Theorems 1 and 2: the vector of any pair of levels is a sum of local vectors, or a difference
 * of spanning ones. Both say that each level has a position, and a pair's vector runs from one position to the other.
 */
public final class DerivedVectors {
    private DerivedVectors() {}

    /** Returns each level's position, from the vectors of a local or spanning set. */
    public static double[][] positions(List<Contrast> basic, double[][] vectors) {
        double[][] positions = new double[basic.size() + 1][vectors[0].length];
        for (int c = 0; c < basic.size(); c++) {
            double[] next = positions[basic.get(c).second().from()];
            Matrices.addScaled(next, 1, positions[basic.get(c).first().from()]);
            Matrices.addScaled(next, 1, vectors[c]);
        }
        return positions;
    }

    /** Returns the vector of each pair of single levels: the second position less the first. */
    public static double[][] between(double[][] positions, List<Contrast> pairs) {
        double[][] vectors = new double[pairs.size()][];
        for (int c = 0; c < vectors.length; c++) {
            vectors[c] = positions[pairs.get(c).second().from()].clone();
            Matrices.addScaled(vectors[c], -1, positions[pairs.get(c).first().from()]);
        }
        return vectors;
    }
}
