package org.oddsmith.stats.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import org.oddsmith.RandomTables;

class SvdTest {
    /** Small whole entries give zero, rank-deficient and tied matrices often. */
    @Provide
    Arbitrary<double[][]> matrices() {
        return RandomTables.of(1, 6, -1, 1);
    }

    @Provide
    Arbitrary<double[][]> generic() {
        return RandomTables.of(3, 6, -1000, 1000);
    }

    @Property(seed = "1", tries = 500)
    void isSortedOrthonormalAndRebuildsTheMatrix(@ForAll("matrices") double[][] a) {
        Svd svd = Svd.of(a);
        int size = svd.values().length;
        double[][] rebuilt = Matrices.timesTransposed(svd.rowCoordinates(size, 1), svd.v());
        assertThat(Matrices.flatten(rebuilt)).containsExactly(Matrices.flatten(a), within(1e-12));
        assertThat(Svd.values(a)).containsExactly(svd.values(), within(1e-12));
        for (int m = 1; m < size; m++) {
            assertThat(svd.values()[m]).isBetween(0.0, svd.values()[m - 1]);
        }
        assertOrthonormal(Matrices.transpose(svd.u()));
        assertOrthonormal(Matrices.transpose(svd.v()));
        assertOrthonormal(Rotations.orthonormalRows(a.length <= a[0].length ? a : Matrices.transpose(a)));
    }

    @Property(seed = "1")
    void signsSurviveTransposing(@ForAll("generic") double[][] a) {
        assertThat(Matrices.flatten(Svd.of(Matrices.transpose(a)).v()))
                .containsExactly(Matrices.flatten(Svd.of(a).u()), within(1e-9));
    }

    @Property(seed = "1")
    void procrustesUndoesATurnAndAMirror(@ForAll("generic") double[][] a, @ForAll @DoubleRange(max = 6) double angle) {
        double[][] points = Matrices.scaleColumns(a, new double[] {1e-3, 1e-3});
        double[][] mirror = {
            {StrictMath.cos(angle), StrictMath.sin(angle)}, {StrictMath.sin(angle), -StrictMath.cos(angle)}
        };
        assertThat(Matrices.flatten(Rotations.turnOnto(Matrices.times(points, mirror), points)))
                .containsExactly(Matrices.flatten(points), within(1e-10));
    }

    private static void assertOrthonormal(double[][] vectors) {
        double[][] gram = Matrices.timesTransposed(vectors, vectors);
        for (int i = 0; i < gram.length; i++) {
            gram[i][i] -= 1;
        }
        assertThat(Matrices.sumOfSquares(gram)).isLessThan(1e-24);
    }
}
