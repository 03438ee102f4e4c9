package org.oddsmith.stats.regression.family;

import org.apache.commons.math3.util.FastMath;

/**
 * The logistic likelihood of one case. An exponential and a logarithm from a library were half the time of a large fit,
 * so it starts from a table and adds short series, which are as exact and have no branch on the sign.
 */
final class Bernoulli {
    private static final int STEPS = 64;
    private static final int REACH = 10;

    /** For each point: the chance of the event, that of none, and the log of the second. */
    private static final double[] TABLE = new double[3 * (2 * REACH * STEPS + 1)];

    static {
        for (int i = 0; i < TABLE.length / 3; i++) {
            double odds = StrictMath.exp((double) i / STEPS - REACH);
            TABLE[3 * i] = odds / (1 + odds);
            TABLE[3 * i + 1] = 1 / (1 + odds);
            TABLE[3 * i + 2] = -StrictMath.log1p(odds);
        }
    }

    private Bernoulli() {}

    /** Returns the log-likelihood of a share of events at some log odds, and fills in its slope and its information. */
    static double evaluate(double outcome, double x, double[] score, double[] information) {
        if (!(Math.abs(x) < REACH)) {
            double small = FastMath.exp(-Math.abs(x));
            double larger = 1 / (1 + small);
            score[0] = x > 0 ? outcome - 1 + small * larger : outcome - small * larger;
            information[0] = small * larger * larger;
            return outcome * x - Math.max(x, 0) - FastMath.log1p(small);
        }
        int point = (int) ((x + REACH) * STEPS + 0.5);
        double d = x - ((double) point / STEPS - REACH);
        double dd = d * d;
        // The chance at the point, times exp(d) − 1.
        double u = TABLE[3 * point]
                * (d + dd * ((0.5 + d * (1.0 / 6)) + dd * ((1.0 / 24 + d * (1.0 / 120)) + dd * (1.0 / 720))));
        double uu = u * u;
        double log1p = u + uu * ((u * (1.0 / 3) - 0.5) + uu * ((u * 0.2 - 0.25) + uu * (u * (1.0 / 7) - 1.0 / 6)));
        double share = 1 / (1 + u);
        double event = (TABLE[3 * point] + u) * share;
        double none = TABLE[3 * point + 1] * share;
        score[0] = outcome * none - (1 - outcome) * event;
        information[0] = event * none;
        return outcome * x + TABLE[3 * point + 2] - log1p;
    }
}
