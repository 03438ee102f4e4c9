package org.oddsmith.stats;

import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;

/** Tail areas and quantiles. Upper tails are computed directly, so small p-values keep their digits. */
public final class Distributions {
    private Distributions() {}

    /** Loads the tables behind every logarithm and exponential, which a caller may do while it reads its data. */
    public static void warmUp() {
        chiSquareTail(1, 3);
    }

    /** Returns P(χ² ≥ statistic), or NaN where there are no degrees of freedom. */
    public static double chiSquareTail(double statistic, double df) {
        if (df <= 0 || !Double.isFinite(statistic)) {
            return Double.NaN;
        }
        return statistic <= 0 ? 1 : Gamma.regularizedGammaQ(df / 2, statistic / 2);
    }

    /** Returns P(|Z| ≥ |z|) for a standard normal Z. */
    public static double normalTwoTails(double z) {
        return Double.isNaN(z) ? Double.NaN : Erf.erfc(Math.abs(z) / Math.sqrt(2));
    }

    /** Returns the z for which P(|Z| ≤ z) is the given level: 1.96 for 0.95. */
    public static double normalCritical(double level) {
        return Math.sqrt(2) * Erf.erfInv(level);
    }
}
