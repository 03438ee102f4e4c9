package org.oddsmith.stats.regression.family;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.oddsmith.stats.linear.Matrices;

class FamilyTest {
    @Test
    void theTabledLogisticIsAsExactAsTheLibrarys() {
        double[] score = new double[1];
        double[] information = new double[1];
        for (double x = -30; x < 30; x += 0.00731) {
            double chance = 1 / (1 + StrictMath.exp(-x));
            double none = 1 / (1 + StrictMath.exp(x));
            assertThat(Bernoulli.evaluate(1, x, score, information))
                    .isCloseTo(-StrictMath.log1p(StrictMath.exp(-x)), within(1e-14));
            assertThat(score[0] / none).isCloseTo(1, within(1e-14));
            assertThat(information[0] / (chance * none)).isCloseTo(1, within(1e-14));
        }
    }

    /** Firth's penalty has no peer for ordered outcomes, so its slope is checked against differences. */
    @Test
    void theSlopeOfTheInformationIsItsDerivative() {
        for (Family family : List.of(new CumulativeLogits(2), new BaselineLogits(2))) {
            double[] matrix = {1.3, -0.4, -0.4, 0.7};
            for (int level = 0; level < 3; level++) {
                double[] slopes = new double[2];
                family.bend(level, new double[] {0.9, -0.3}, matrix, slopes);
                for (int k = 0; k < 2; k++) {
                    double[][] information = new double[2][4];
                    for (int side = 0; side < 2; side++) {
                        double[] eta = {0.9, -0.3};
                        eta[k] += (2 * side - 1) * 1e-5;
                        family.evaluate(level, eta, new double[2], information[side]);
                    }
                    assertThat(slopes[k])
                            .isCloseTo(
                                    (Matrices.dot(matrix, information[1]) - Matrices.dot(matrix, information[0]))
                                            / 2e-5,
                                    within(1e-8));
                }
            }
        }
    }
}
