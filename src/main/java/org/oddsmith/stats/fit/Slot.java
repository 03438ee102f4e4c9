package org.oddsmith.stats.fit;

import org.jspecify.annotations.Nullable;

/**
 * One appearance of a term in the log of the fitted count. A product of two terms has a slot for each.
 *
 * @param covariate what multiplies it in each cell; empty for 1
 * @param partner the other term of a product
 * @param sign multiplies a product
 */
record Slot(Term term, double[] covariate, @Nullable Term partner, double sign) {
    /** Stands in for null: the parser behind Maven's plugin descriptor cannot read an annotated array type here. */
    static final double[] NO_COVARIATE = {};

    /** Returns the derivative of a cell's log fitted count by this slot's parameter there. */
    double slope(int cell, double[] parameters) {
        if (partner != null) {
            return sign * parameters[partner.parameterOf(cell)];
        }
        return covariate.length == 0 ? 1 : covariate[cell];
    }

    boolean isMargin() {
        return covariate.length == 0 && partner == null;
    }

    /** Returns whether the product is of one set of parameters with itself, so that its levels move each other. */
    boolean isSquare() {
        return partner != null && partner.offset() == term.offset();
    }
}
