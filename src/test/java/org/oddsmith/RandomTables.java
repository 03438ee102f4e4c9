package org.oddsmith;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** Tables for property tests. */
public final class RandomTables {
    private RandomTables() {}

    /** Returns tables of whole counts within the given limits, with from {@code fewest} to {@code most} levels a side. */
    public static Arbitrary<double[][]> of(int fewest, int most, int least, int greatest) {
        Arbitrary<Integer> sizes = Arbitraries.integers().between(fewest, most);
        return Combinators.combine(sizes, sizes, Arbitraries.longs())
                .as((rows, columns, seed) -> seeded(rows, columns, least, greatest, seed));
    }

    public static double[][] seeded(int rows, int columns, int least, int greatest, long seed) {
        Random random = new Random(seed);
        double[][] counts = new double[rows][columns];
        for (double[] row : counts) {
            Arrays.setAll(row, j -> least + random.nextInt(greatest - least + 1));
        }
        return counts;
    }
}
