package org.oddsmith.stats.regression.family;

/** How one case's outcome depends on its linear predictors, of which there is one for each equation. */
public interface Family {
    default int equations() {
        return 1;
    }

    /** Returns whether a predictor has one slope for all equations. */
    default boolean sharesSlopes() {
        return true;
    }

    /** Returns the intercepts of the model without predictors, from the mean outcome or the share of each level. */
    double[] intercepts(double[] means);

    /** Returns a case's log-likelihood, and fills in its slopes by the predictors and its information, row by row. */
    double evaluate(double outcome, double[] eta, double[] score, double[] information);

    /** Fills in the slope, by each predictor, of the sum of a case's information times a symmetric matrix. */
    void bend(double outcome, double[] eta, double[] matrix, double[] slopes);

    /** Returns the expected outcome, or with several equations the chance of one level, and fills in its slopes. */
    double mean(int level, double[] eta, double[] slopes);
}
