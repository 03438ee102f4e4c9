package org.oddsmith.stats.odds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.oddsmith.RandomTables;
import org.oddsmith.stats.linear.Matrices;
import org.oddsmith.stats.linear.Svd;
import org.oddsmith.stats.odds.Departures.Structure;
import org.oddsmith.stats.resample.Cell;

/** Bracketed numbers are equations of de Rooij and Anderson (2007). */
class IdentitiesTest {
    private static final double EXACT = 1e-10;

    @Provide
    Arbitrary<double[][]> tables() {
        return RandomTables.of(2, 7, 1, 200);
    }

    private static double logOddsRatio(double[][] n, int i, int k, int j, int l) {
        return StrictMath.log(n[i][j] * n[k][l] / (n[i][l] * n[k][j]));
    }

    private static Contrasts set(OddsRatioSet set, double[][] n) {
        return set.of(n.length, n[0].length);
    }

    @Property(seed = "1")
    void anyOddsRatioFollowsFromEitherBasicSet(@ForAll("tables") double[][] n) {
        double[][] local = set(OddsRatioSet.LOCAL, n).logs(n);
        double[][] spanning = set(OddsRatioSet.SPANNING, n).logs(n);
        for (Contrast rows : Contrast.allPairs(n.length)) {
            for (Contrast columns : Contrast.allPairs(n[0].length)) {
                int i = rows.first().from();
                int k = rows.second().from();
                int j = columns.first().from();
                int l = columns.second().from();
                double sum = 0;
                for (int r = i; r < k; r++) {
                    for (int c = j; c < l; c++) {
                        sum += local[r][c];
                    }
                }
                double difference = at(spanning, i, j) + at(spanning, k, l) - at(spanning, i, l) - at(spanning, k, j);
                assertThat(sum).as("(7)").isCloseTo(logOddsRatio(n, i, k, j, l), within(EXACT));
                assertThat(difference).as("(8)").isCloseTo(logOddsRatio(n, i, k, j, l), within(EXACT));
            }
        }
    }

    private static double at(double[][] spanning, int row, int column) {
        return row == 0 || column == 0 ? 0 : spanning[row - 1][column - 1];
    }

    @Property(seed = "1")
    void theorems1And2GiveTheCompleteSet(@ForAll("tables") double[][] n, @ForAll @DoubleRange(max = 1) double tau) {
        Contrasts complete = set(OddsRatioSet.COMPLETE, n);
        for (Contrasts basic : List.of(
                set(OddsRatioSet.LOCAL, n), OddsRatioSet.SPANNING.of(n.length, n[0].length, 1, n[0].length - 1))) {
            Svd svd = Svd.of(basic.logs(n));
            int all = svd.values().length;
            double[][] rows = DerivedVectors.between(
                    DerivedVectors.positions(basic.rows(), svd.rowCoordinates(all, tau)), complete.rows());
            double[][] columns = DerivedVectors.between(
                    DerivedVectors.positions(basic.columns(), svd.columnCoordinates(all, 1 - tau)), complete.columns());
            assertThat(Matrices.flatten(Matrices.timesTransposed(rows, columns)))
                    .containsExactly(Matrices.flatten(complete.logs(n)), within(EXACT));
        }
    }

    @Property(seed = "1")
    void theorem3OneDimensionOfSpanningRatiosMakesAllOthersOne(@ForAll("tables") double[][] n) {
        Svd svd = Svd.of(set(OddsRatioSet.SPANNING, n).ratios(n));
        double[][] fitted = Matrices.timesTransposed(svd.rowCoordinates(1, 1), svd.columnCoordinates(1, 0));
        for (int i = 0; i < fitted.length; i++) {
            for (int j = 0; j < fitted[0].length; j++) {
                assertThat(logOddsRatio(fitted, 0, i, 0, j)).isCloseTo(0, within(EXACT));
            }
        }
    }

    @Property(seed = "1")
    void thetaIIOfTwoIsAlthamsMeasure(@ForAll("tables") double[][] n, @ForAll boolean local) {
        double[][] logs =
                set(local ? OddsRatioSet.LOCAL : OddsRatioSet.SPANNING, n).logs(n);
        assertThat(SummaryMeasures.thetaII(Svd.values(logs), logs.length * logs[0].length, 2))
                .isCloseTo(SummaryMeasures.altham(logs, 2), within(EXACT));
    }

    @Property(seed = "1")
    void scalingARowAndAColumnChangesNoLocalOddsRatio(
            @ForAll("tables") double[][] n, @ForAll @DoubleRange(min = 0.01, max = 1000) double factor) {
        double[][] scaled = Matrices.copy(n);
        Matrices.addScaled(scaled[1], factor, n[1]);
        for (double[] row : scaled) {
            row[0] /= factor;
        }
        Contrasts local = set(OddsRatioSet.LOCAL, n);
        assertThat(Matrices.flatten(local.logs(scaled)))
                .containsExactly(Matrices.flatten(local.logs(n)), within(EXACT));
    }

    @Property(seed = "1", tries = 40)
    void analyticGradientsOfPsiEqualNumericOnes(@ForAll("tables") double[][] n) {
        double[][][] counts = {n};
        for (OddsRatioSet set : List.of(OddsRatioSet.LOCAL, OddsRatioSet.LOCAL_GLOBAL, OddsRatioSet.GLOBAL)) {
            Departures psi = new Departures(set, List.of(Structure.values()), false);
            double[] values = psi.of(counts);
            double[][][][] gradients = psi.gradients(counts).orElseThrow();
            for (int index = 0; index < n.length * n[0].length; index++) {
                Cell cell = new Cell(0, index / n[0].length, index % n[0].length);
                double[] high = psi.withCell(counts, cell, cell.in(counts) + 1e-6);
                double[] low = psi.withCell(counts, cell, cell.in(counts) - 1e-6);
                for (int s = 0; s < values.length; s++) {
                    if (values[s] > 0) {
                        assertThat(cell.in(gradients[s])).isCloseTo((high[s] - low[s]) / 2e-6, within(1e-7));
                    }
                }
            }
        }
    }

    @Property(seed = "1", tries = 40)
    void indexOfTheCompleteSetIsItsDefinition(@ForAll("tables") double[][] n, @ForAll boolean weighted) {
        double[][][] counts = {n};
        double[] rows = Matrices.rowSums(n);
        double[] columns = Matrices.columnSums(n);
        Contrasts complete = set(OddsRatioSet.COMPLETE, n);
        for (double p : new double[] {1, 2, 2.5}) {
            double sum = 0;
            for (Contrast r : complete.rows()) {
                for (Contrast c : complete.columns()) {
                    int i = r.first().from();
                    int k = r.second().from();
                    int j = c.first().from();
                    int l = c.second().from();
                    double weight = weighted
                            ? rows[i] * rows[k] * columns[j] * columns[l] / StrictMath.pow(Matrices.sum(n), 4)
                            : 1.0 / (complete.rows().size() * complete.columns().size());
                    sum += weight * StrictMath.pow(Math.abs(logOddsRatio(n, i, k, j, l)), p);
                }
            }
            CompleteSetIndex index = new CompleteSetIndex(n, p, weighted);
            Cell cell = new Cell(0, 1, n[0].length - 1);
            assertThat(index.of(counts)[0]).isCloseTo(StrictMath.pow(sum, 1 / p), within(EXACT));
            assertThat(index.withCell(counts, cell, 0.5))
                    .containsExactly(index.of(cell.setIn(counts, 0.5)), within(EXACT));
        }
    }

    /** Section 4.1 and Table 1 print these for the 3×11 local log odds ratios of the apnoea table. */
    @Test
    void printedSingularValuesGiveThePrintedMeasuresAndLoss() {
        double[][] structure = new double[3][11];
        structure[0][4] = 3.45;
        structure[1][0] = -1.17;
        structure[2][9] = 6.36;
        Svd svd = Svd.of(structure);
        assertThat(StrictMath.exp(SummaryMeasures.thetaII(svd.values(), 33, 1))).isCloseTo(1.39, within(0.005));
        assertThat(StrictMath.exp(SummaryMeasures.thetaII(svd.values(), 33, 2))).isCloseTo(3.58, within(0.005));
        double kept = Matrices.sumOfSquares(svd.rowCoordinates(2, 1));
        assertThat(100 * (1 - kept / Matrices.sumOfSquares(structure))).isCloseTo(2.5, within(0.05));
    }
}
