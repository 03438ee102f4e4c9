package org.oddsmith.stats.regression.family;

import org.apache.commons.math3.util.FastMath;

/** The families with one equation: the binomial, Poisson's and least squares, each with its canonical link. */
public enum Link implements Family {
    LOGIT,
    LOG,
    IDENTITY;

    public static double logistic(double eta) {
        return 1 / (1 + FastMath.exp(-eta));
    }

    /** Returns the log of the logistic function, without overflow. */
    static double logLogistic(double eta) {
        return Math.min(eta, 0) - FastMath.log1p(FastMath.exp(-Math.abs(eta)));
    }

    @Override
    public double[] intercepts(double[] means) {
        double mean = means[0];
        return new double[] {this == IDENTITY ? mean : FastMath.log(this == LOG ? mean : mean / (1 - mean))};
    }

    @Override
    public double evaluate(double outcome, double[] eta, double[] score, double[] information) {
        double x = eta[0];
        if (this == LOGIT) {
            return Bernoulli.evaluate(outcome, x, score, information);
        }
        double mean = mean(0, eta, information);
        score[0] = outcome - mean;
        return this == LOG ? outcome * x - mean : -score[0] * score[0] / 2;
    }

    @Override
    public void bend(double outcome, double[] eta, double[] matrix, double[] slopes) {
        double mean = mean(0, eta, slopes);
        slopes[0] *= matrix[0] * (this == LOGIT ? 1 - 2 * mean : this == LOG ? 1 : 0);
    }

    @Override
    public double mean(int level, double[] eta, double[] slopes) {
        double mean = this == LOGIT ? logistic(eta[0]) : this == LOG ? FastMath.exp(eta[0]) : eta[0];
        slopes[0] = this == LOGIT ? mean * (1 - mean) : this == LOG ? mean : 1;
        return mean;
    }
}
