package org.oddsmith.stats.regression.family;

import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;

/** The multinomial model: equation k is the log odds of level k + 1 against level 0. */
public record BaselineLogits(int equations) implements Family {
    @Override
    public boolean sharesSlopes() {
        return false;
    }

    @Override
    public double[] intercepts(double[] means) {
        return Arrays.stream(means)
                .skip(1)
                .map(share -> FastMath.log(share / means[0]))
                .toArray();
    }

    @Override
    public double evaluate(double outcome, double[] eta, double[] score, double[] information) {
        double logOfFirst = chances(eta, score);
        for (int k = 0; k < equations; k++) {
            for (int l = 0; l < equations; l++) {
                information[k * equations + l] = score[k] * ((k == l ? 1 : 0) - score[l]);
            }
        }
        int own = (int) outcome - 1;
        for (int k = 0; k < equations; k++) {
            score[k] = (k == own ? 1 : 0) - score[k];
        }
        return logOfFirst + (own < 0 ? 0 : eta[own]);
    }

    @Override
    public void bend(double outcome, double[] eta, double[] matrix, double[] slopes) {
        double[] chances = new double[equations];
        chances(eta, chances);
        double mean = 0;
        for (int k = 0; k < equations; k++) {
            slopes[k] = matrix[k * equations + k];
            for (int l = 0; l < equations; l++) {
                slopes[k] -= 2 * matrix[k * equations + l] * chances[l];
            }
            mean += chances[k] * slopes[k];
        }
        for (int k = 0; k < equations; k++) {
            slopes[k] = chances[k] * (slopes[k] - mean);
        }
    }

    @Override
    public double mean(int level, double[] eta, double[] slopes) {
        double logOfFirst = chances(eta, slopes);
        double chance = level == 0 ? FastMath.exp(logOfFirst) : slopes[level - 1];
        for (int k = 0; k < equations; k++) {
            slopes[k] = chance * ((k == level - 1 ? 1 : 0) - slopes[k]);
        }
        return chance;
    }

    /** Fills in the chance of each level but the first, and returns the log of that one's. */
    private double chances(double[] eta, double[] into) {
        double top = 0;
        for (double each : eta) {
            top = Math.max(top, each);
        }
        double sum = FastMath.exp(-top);
        for (int k = 0; k < equations; k++) {
            into[k] = FastMath.exp(eta[k] - top);
            sum += into[k];
        }
        for (int k = 0; k < equations; k++) {
            into[k] /= sum;
        }
        return -top - FastMath.log(sum);
    }
}
