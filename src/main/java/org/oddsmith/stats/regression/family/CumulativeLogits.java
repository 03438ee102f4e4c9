package org.oddsmith.stats.regression.family;

import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;

/**
 * Proportional odds: equation k is the logit of a level above k. With a and b the equations on either side of a level,
 * its chance F(a) − F(b) is the product of F(a), F(−b) and 1 − exp(b − a), which gives every derivative here.
 */
public record CumulativeLogits(int equations) implements Family {
    @Override
    public double[] intercepts(double[] means) {
        double[] logits = new double[equations];
        double below = 0;
        for (int k = 0; k < equations; k++) {
            below += means[k];
            logits[k] = FastMath.log((1 - below) / below);
        }
        return logits;
    }

    @Override
    public double evaluate(double outcome, double[] eta, double[] score, double[] information) {
        Arrays.fill(score, 0);
        Arrays.fill(information, 0);
        int b = (int) outcome;
        int a = b - 1;
        double log = 0;
        for (int k = Math.max(a, 0); k <= Math.min(b, equations - 1); k++) {
            double above = Link.logistic(eta[k]);
            log += Link.logLogistic(k == a ? eta[k] : -eta[k]);
            score[k] = k == a ? 1 - above : -above;
            information[k * equations + k] = above * (1 - above);
        }
        if (a < 0 || b == equations) {
            return log;
        }
        if (!(eta[a] > eta[b])) {
            return Double.NEGATIVE_INFINITY;
        }
        double slope = 1 / FastMath.expm1(eta[a] - eta[b]);
        double curve = slope * (1 + slope);
        score[a] += slope;
        score[b] -= slope;
        information[a * equations + a] += curve;
        information[b * equations + b] += curve;
        information[a * equations + b] = -curve;
        information[b * equations + a] = -curve;
        return log - FastMath.log1p(slope);
    }

    @Override
    public void bend(double outcome, double[] eta, double[] matrix, double[] slopes) {
        Arrays.fill(slopes, 0);
        int b = (int) outcome;
        int a = b - 1;
        for (int k = Math.max(a, 0); k <= Math.min(b, equations - 1); k++) {
            double above = Link.logistic(eta[k]);
            slopes[k] = above * (1 - above) * (1 - 2 * above) * matrix[k * equations + k];
        }
        if (a >= 0 && b < equations) {
            double slope = 1 / FastMath.expm1(eta[a] - eta[b]);
            double gap = matrix[a * equations + a] + matrix[b * equations + b] - 2 * matrix[a * equations + b];
            double change = slope * (1 + slope) * (1 + 2 * slope) * gap;
            slopes[a] -= change;
            slopes[b] += change;
        }
    }

    @Override
    public double mean(int level, double[] eta, double[] slopes) {
        Arrays.fill(slopes, 0);
        double from = level == 0 ? 1 : Link.logistic(eta[level - 1]);
        double above = level == equations ? 0 : Link.logistic(eta[level]);
        if (level > 0) {
            slopes[level - 1] = from * (1 - from);
        }
        if (level < equations) {
            slopes[level] = -above * (1 - above);
        }
        return from - above;
    }
}
