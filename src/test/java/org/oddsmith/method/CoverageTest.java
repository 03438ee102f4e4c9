package org.oddsmith.method;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Path2D;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.oddsmith.Computed;
import org.oddsmith.PaperTables;
import org.oddsmith.result.Biplot;
import org.oddsmith.stats.RandomStreams;
import org.oddsmith.stats.linear.Rotations;
import org.oddsmith.stats.resample.Multinomial;

/** Samples from a known table, and counts how often a drawn region holds the true point, turned onto the sample's. */
class CoverageTest {
    @Test
    void ellipsesCoverAboutAsOftenAsTheyClaim() {
        for (double[][] truth : List.of(PaperTables.DANISH, PaperTables.VISION)) {
            assertThat(coverage(truth, "odds-ratio-svd", 400)).isBetween(0.90, 0.97);
        }
    }

    @Test
    void thePapersCloudsAlmostNeverCover() {
        assertThat(coverage(PaperTables.DANISH, "odds-ratio-svd, as-printed: true", 100))
                .isLessThan(0.02);
    }

    private static double coverage(double[][] truth, String method, int samples) {
        double[][] truePoints = coordinates(points(truth, method));
        int covered = 0;
        for (int sample = 0; sample < samples; sample++) {
            List<Biplot.Point> points = points(Multinomial.resample(truth, RandomStreams.of(1, 0, sample)), method);
            double[][] turned = Rotations.turnOnto(truePoints, coordinates(points));
            for (int p = 0; p < turned.length; p++) {
                covered += holds(points.get(p), turned[p][0], turned[p][1]) ? 1 : 0;
            }
        }
        double coverage = covered / (double) (samples * truePoints.length);
        System.out.println("Coverage of " + method + ": " + coverage);
        return coverage;
    }

    private static List<Biplot.Point> points(double[][] counts, String method) {
        Biplot plot = (Biplot)
                Computed.of(method, counts).figure("biplot").panels().get(0).plot();
        return Stream.concat(plot.rows().points().stream(), plot.columns().points().stream())
                .toList();
    }

    private static double[][] coordinates(List<Biplot.Point> points) {
        return points.stream().map(point -> new double[] {point.x(), point.y()}).toArray(double[][]::new);
    }

    private static boolean holds(Biplot.Point point, double x, double y) {
        if (point.region() instanceof Biplot.Ellipse e) {
            double dx = x - point.x();
            double dy = y - point.y();
            return e.yy() * dx * dx - 2 * e.xy() * dx * dy + e.xx() * dy * dy <= e.xx() * e.yy() - e.xy() * e.xy();
        }
        Biplot.Hull hull = (Biplot.Hull) point.region();
        Path2D path = new Path2D.Double();
        path.moveTo(hull.x()[0], hull.y()[0]);
        for (int corner = 1; corner < hull.x().length; corner++) {
            path.lineTo(hull.x()[corner], hull.y()[corner]);
        }
        assertThat(path.contains(point.x(), point.y()))
                .as("a cloud surrounds its own point")
                .isTrue();
        return path.contains(x, y);
    }
}
