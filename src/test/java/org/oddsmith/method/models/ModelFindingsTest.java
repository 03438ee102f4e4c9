package org.oddsmith.method.models;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.oddsmith.Computed;

/** What the models may and may not say. */
class ModelFindingsTest {
    @Test
    void aDivergedFitNeitherFitsNorHasEstimates() {
        double[][] sparse = {{12, 1, 1, 0, 1}, {5, 0, 1, 0, 0}, {1, 0, 3, 1, 1}, {0, 0, 0, 2, 7}, {1, 0, 1, 4, 8}};
        double[][] lone = {{1, 0, 0}, {0, 10, 9}, {0, 9, 10}};
        for (double[][] counts : List.of(sparse, lone)) {
            assertThat(Computed.of("models, models: rc1", counts).words())
                    .contains("no finite estimates")
                    .doesNotContain("fits the data", "contrast");
        }
    }

    @Test
    void aTestOfTrendOverrulesTheFitOfIndependence() {
        double[][] counts = {{30, 27, 24, 21}, {27, 26, 25, 24}, {24, 25, 26, 27}, {19, 24, 27, 32}};
        Computed result = Computed.of("models, models: independence", counts);
        assertThat(result.value("a/t/p")).isGreaterThan(0.5);
        assertThat(result.words()).contains("a sharper test").doesNotContain("fits the data");
    }

    @Test
    void aLargerModelOverrulesTheFitOfThePreferredOne() {
        double[][] counts = new double[3][9];
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j < 9; j++) {
                counts[i][j] = Math.rint(100 * StrictMath.exp((j - 4) * (0.1 * (i - 1) + (i == 1 ? 0.04 : 0))));
            }
        }
        Computed result = Computed.of("models, models: [uniform, row]", counts);
        assertThat(result.value("a/t/p/uniform")).isGreaterThan(0.5);
        assertThat(result.words())
                .contains("uniform association model is preferred", "the larger row effects model fits better")
                .doesNotContain("fits the data");
    }

    @Test
    void whatAModelMeansAllowsForTheTermsThatWereAddedToIt() {
        // The layers differ on the diagonal alone, so their odds ratios are the same only off it.
        double[][] fluid = {{90, 80, 30, 10}, {70, 90, 60, 30}, {30, 60, 90, 70}, {10, 30, 80, 90}};
        double[][] rigid = {{400, 80, 30, 10}, {70, 400, 60, 30}, {30, 60, 400, 70}, {10, 30, 80, 400}};
        String models = "models, models: [conditional-independence, common-association], ";
        assertThat(Computed.of(models + "diagonal: free", fluid, rigid).words())
                .contains("all groups have the same odds ratios off the diagonal.");
        assertThat(Computed.of(models + "base: 'diag(rows, columns):layers'", fluid, rigid)
                        .words())
                .contains("common association model is preferred")
                .doesNotContain("the same odds ratios");
    }

    @Test
    void noiseIsNotInterpreted() {
        Computed result = Computed.of(
                "models, models: rc1", new double[][] {{22, 18, 21, 19}, {17, 23, 20, 20}, {21, 20, 16, 23}});
        assertThat(result.words()).contains("should not be interpreted").doesNotContain("contrast");
        assertThat(result.value("a/t/rc1-phi-calibrated-lower")).isZero();
    }

    @Test
    void theLimitsOfPhiAndOfARatioCoverTheTruth() {
        Random random = new Random(3);
        double[] scores = {-1.5, -0.5, 0.5, 1.5};
        int phi = 0;
        int ratio = 0;
        for (int trial = 0; trial < 100; trial++) {
            double[][][] counts = new double[3][4][4];
            double[] strengths = {0.06, 0.3, 0.2};
            for (int cell = 0; cell < 48; cell++) {
                counts[cell / 16][cell / 4 % 4][cell % 4] = poisson(
                        random, 30 * StrictMath.exp(strengths[cell / 16] * scores[cell / 4 % 4] * scores[cell % 4]));
            }
            phi += covers(
                    Computed.of("models, models: rc1, weights: uniform", counts[0]),
                    "a/t/rc1-phi-calibrated-%s",
                    0.06 * 1.25);
            ratio += covers(
                    Computed.of("models, models: unidiff", counts[1], counts[2]),
                    "a//unidiff-ratio-calibrated-%s/k2",
                    2 / 3.0);
        }
        assertThat(List.of(phi, ratio)).allMatch(covered -> covered >= 91);
    }

    @Test
    void theSearchFindsTheAssociationsThatAreThereAndFewOthers(@TempDir Path folder) throws IOException {
        Random random = new Random(4);
        int exact = 0;
        for (int trial = 0; trial < 20; trial++) {
            StringBuilder data = new StringBuilder("a,b,c,d,n\n");
            for (int cell = 0; cell < 24; cell++) {
                int b = cell >> 1 & 1;
                int c = cell >> 2 & 1;
                data.append(
                        "a%d,b%d,c%d,d%d,%d\n".formatted(cell & 1, b, c, cell >> 3, poisson(random, b == c ? 60 : 30)));
            }
            Files.writeString(folder.resolve("t.csv"), data);
            String words = Computed.from(
                            "tables: {t: {file: t.csv, rows: a, columns: b, layers: [c, d], count: n}}\nanalyses: [{method: models}]",
                            folder,
                            List.of())
                    .words();
            assertThat(words).contains("b and c");
            exact += words.contains("there is a clear association between b and c.") ? 1 : 0;
        }
        assertThat(exact).isGreaterThan(16);
    }

    private static int covers(Computed result, String address, double truth) {
        return result.value(address.formatted("lower")) <= truth && truth <= result.value(address.formatted("upper"))
                ? 1
                : 0;
    }

    private static int poisson(Random random, double mean) {
        int count = -1;
        for (double time = 0; time < mean; time -= StrictMath.log(random.nextDouble())) {
            count++;
        }
        return count;
    }
}
