package org.oddsmith.stats.linear;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.svd.SvdImplicitQrDecompose_DDRM;

/**
 * The thin decomposition A = U diag(values) Vᵀ, with min(I, J) dimensions, largest first, signed by {@link Signs}. A
 * singular value that is only rounding error is exactly zero, taking the entries of A to be of order one or more.
 *
 * @param u a row for each row of A
 * @param v a row for each column of A
 */
public record Svd(double[][] u, double[] values, double[][] v) {
    private static final double NOISE = 1e-12;

    public static Svd of(double[][] a) {
        SvdImplicitQrDecompose_DDRM svd = decompose(a, true);
        double[] unsorted = svd.getSingularValues();
        int[] order = IntStream.range(0, svd.numberOfSingularValues())
                .boxed()
                .sorted(Comparator.comparingDouble(m -> -unsorted[m]))
                .mapToInt(Integer::intValue)
                .toArray();
        double[][] u = columns(svd.getU(null, false), order);
        double[][] v = columns(svd.getV(null, false), order);
        Signs.orient(u, v);
        return new Svd(u, sortedValues(svd), v);
    }

    /** Returns the singular values alone, at a fraction of the cost. */
    public static double[] values(double[][] a) {
        return sortedValues(decompose(a, false));
    }

    /** Returns the number of singular values above zero. */
    public int rank() {
        return (int) Arrays.stream(values).filter(value -> value > 0).count();
    }

    /** Returns U D^power, in the first {@code dimensions}. */
    public double[][] rowCoordinates(int dimensions, double power) {
        return Matrices.scaleColumns(u, powers(dimensions, power));
    }

    /** Returns V D^power, in the first {@code dimensions}. */
    public double[][] columnCoordinates(int dimensions, double power) {
        return Matrices.scaleColumns(v, powers(dimensions, power));
    }

    private double[] powers(int dimensions, double power) {
        double[] powers = new double[dimensions];
        Arrays.setAll(powers, m -> StrictMath.pow(values[m], power));
        return powers;
    }

    private static SvdImplicitQrDecompose_DDRM decompose(double[][] a, boolean vectors) {
        SvdImplicitQrDecompose_DDRM svd = new SvdImplicitQrDecompose_DDRM(true, vectors, vectors, false);
        if (!svd.decompose(new DMatrixRMaj(a))) {
            throw new ArithmeticException("The singular value decomposition did not converge");
        }
        return svd;
    }

    private static double[] sortedValues(SvdImplicitQrDecompose_DDRM svd) {
        double[] ascending = Arrays.copyOf(svd.getSingularValues(), svd.numberOfSingularValues());
        Arrays.sort(ascending);
        int last = ascending.length - 1;
        double floor = NOISE * Math.max(1, ascending[last]);
        double[] values = new double[ascending.length];
        Arrays.setAll(values, m -> ascending[last - m] > floor ? ascending[last - m] : 0);
        return values;
    }

    private static double[][] columns(DMatrixRMaj matrix, int[] order) {
        double[][] picked = new double[matrix.numRows][order.length];
        for (int i = 0; i < picked.length; i++) {
            for (int m = 0; m < order.length; m++) {
                picked[i][m] = matrix.unsafe_get(i, order[m]);
            }
        }
        return picked;
    }
}
