package org.oddsmith.stats.distance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.oddsmith.stats.linear.Matrices;
import org.oddsmith.stats.odds.Contrasts;
import org.oddsmith.stats.odds.OddsRatioSet;
import org.oddsmith.stats.resample.Cell;

class AlthamDistancesTest {
    @Property(seed = "1", tries = 50)
    void shortcutsAgreeWithTheCompleteSet(
            @ForAll long seed,
            @ForAll @IntRange(min = 2, max = 7) int rows,
            @ForAll @IntRange(min = 2, max = 7) int columns) {
        Random random = new Random(seed);
        double[][][] counts = new double[2][][];
        Arrays.setAll(counts, k -> Matrices.map(new double[rows][columns], zero -> 2 + 90 * random.nextDouble()));
        Contrasts complete = OddsRatioSet.COMPLETE.of(rows, columns);
        double[] gaps = Matrices.flatten(complete.logs(counts[0]));
        Matrices.addScaled(gaps, -1, Matrices.flatten(complete.logs(counts[1])));

        AlthamDistances distances = new AlthamDistances(counts);
        assertThat(distances.of(counts)[2]).isCloseTo(Math.sqrt(4 * Matrices.dot(gaps, gaps)), within(1e-10));

        Cell cell = new Cell(random.nextInt(2), random.nextInt(rows), random.nextInt(columns));
        assertThat(distances.withCell(counts, cell, 1.5))
                .containsExactly(distances.of(cell.setIn(counts, 1.5)), within(1e-10));

        double[] largest =
                Arrays.stream(gaps).map(gap -> -Math.abs(gap)).sorted().limit(6).toArray();
        assertThat(LargestContrasts.of(distances.differences(distances.pairs().get(2)), 6).stream()
                        .mapToDouble(found -> -Math.abs(found.logOddsRatio(counts[0]) - found.logOddsRatio(counts[1])))
                        .toArray())
                .containsExactly(largest, within(1e-10));
    }
}
