package org.oddsmith.stats.linear;

import java.util.Optional;

/**
 * Eigenpairs of K = S² + δ (g qᵀ + q gᵀ) + δ² α q qᵀ, for a diagonal S sorted from the largest, in time linear in its
 * size. Each is found by Newton's method from an eigenpair of S², and returned only after its residual and, by
 * Sylvester's law of inertia, its rank among the eigenvalues have been checked.
 */
record SecularEquation(double[] s, double[] g, double[] q, double alpha, double delta) {
    private static final int MOST_STEPS = 30;
    private static final double SETTLED = 4e-16;
    private static final double RESIDUAL = 1e-14;

    /** Eigenvalues closer than this share of the largest have vectors too sensitive to vouch for. */
    private static final double GAP = 1e-5;

    /** An eigenvalue with its unit vector. */
    record Eigenpair(double value, double[] vector) {}

    /** The quadratic forms of g and q in (S² − λ)⁻¹. */
    private record Forms(double gg, double gq, double qq) {}

    /** Returns the eigenpair of the given rank, from 0. */
    Optional<Eigenpair> solve(int rank) {
        // The change may have carried a neighbouring eigenvalue past this one.
        for (int offset : new int[] {0, 1, -1, 2}) {
            int start = rank + offset;
            if (start >= 0 && start < s.length) {
                Eigenpair pair = newton(start);
                if (isRight(pair, rank)) {
                    return Optional.of(pair);
                }
            }
        }
        return Optional.empty();
    }

    /** Fixes one component at 1 and eliminates the others, which leaves one smooth equation in the eigenvalue. */
    private Eigenpair newton(int fixed) {
        double[] vector = new double[s.length];
        double square = delta * delta * alpha;
        double ownG = delta * q[fixed];
        double ownQ = delta * g[fixed] + square * q[fixed];
        double shift = g[fixed] * ownG + q[fixed] * ownQ;
        double length = 1;
        for (int step = 0; step < MOST_STEPS; step++) {
            Forms forms = forms(s[fixed], shift, fixed, vector);
            double diagonal = 1 + delta * forms.gq();
            double upper = delta * forms.qq();
            double lower = delta * forms.gg() + square * forms.gq();
            double last = diagonal + square * forms.qq();
            double determinant = diagonal * last - upper * lower;
            double alongG = (last * ownG - upper * ownQ) / determinant;
            double alongQ = (diagonal * ownQ - lower * ownG) / determinant;
            for (int r = 0; r < s.length; r++) {
                vector[r] *= -(g[r] * alongG + q[r] * alongQ);
            }
            vector[fixed] = 1;
            length = Matrices.dot(vector, vector);
            double move = (g[fixed] * alongG + q[fixed] * alongQ - shift) / length;
            shift += move;
            if (!(Math.abs(move) > SETTLED * s[0] * s[0])) {
                break;
            }
        }
        double[] unit = new double[s.length];
        Matrices.addScaled(unit, 1 / Math.sqrt(length), vector);
        return new Eigenpair(s[fixed] * s[fixed] + shift, unit);
    }

    /** Takes λ as origin² + shift, leaves one index out, and stores each 1/(s² − λ) in {@code inverses}. */
    private Forms forms(double origin, double shift, int skipped, double[] inverses) {
        double gg = 0;
        double gq = 0;
        double qq = 0;
        for (int r = 0; r < s.length; r++) {
            double inverse = r == skipped ? 0 : 1 / ((s[r] - origin) * (s[r] + origin) - shift);
            inverses[r] = inverse;
            gg += g[r] * g[r] * inverse;
            gq += g[r] * q[r] * inverse;
            qq += q[r] * q[r] * inverse;
        }
        return new Forms(gg, gq, qq);
    }

    private boolean isRight(Eigenpair pair, int rank) {
        double[] vector = pair.vector();
        double scale = Math.max(s[0] * s[0], pair.value());
        double alongG = delta * Matrices.dot(q, vector);
        double alongQ = delta * (Matrices.dot(g, vector) + alpha * alongG);
        double residual = 0;
        for (int r = 0; r < s.length; r++) {
            residual = Math.max(
                    residual, Math.abs((s[r] * s[r] - pair.value()) * vector[r] + g[r] * alongG + q[r] * alongQ));
        }
        double gap = GAP * scale;
        return residual <= RESIDUAL * scale
                && pair.value() > gap
                && countAbove(pair.value() + gap) == rank
                && countAbove(pair.value() - gap) == rank + 1;
    }

    /** Returns the number of eigenvalues above a limit, or −1 where the limit falls on a pole. */
    private int countAbove(double limit) {
        Forms forms = forms(0, limit, -1, new double[s.length]);
        double linear = 1 + delta * forms.gq();
        double ratio = linear * linear + delta * delta * forms.qq() * (alpha - forms.gg());
        if (!Double.isFinite(ratio)) {
            return -1;
        }
        int count = 0;
        while (count < s.length && s[count] * s[count] > limit) {
            count++;
        }
        return ratio > 0 ? count : forms.qq() < 0 ? count + 1 : count - 1;
    }
}
