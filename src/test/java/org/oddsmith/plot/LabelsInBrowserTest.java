package org.oddsmith.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.oddsmith.Browser;
import org.oddsmith.result.Biplot.Mark;
import org.oddsmith.result.Block;
import org.oddsmith.result.Labels;
import org.oddsmith.result.Plot;

/** Checks the layout, which rests on a table of widths, against the boxes that Chromium measures with real fonts. */
class LabelsInBrowserTest {
    @TempDir
    Path folder;

    private final Map<String, String> figures = new LinkedHashMap<>();

    @Test
    void noLabelCollidesInAnyKindOfPlot() throws IOException {
        Samples.all().forEach(this::add);
        Browser browser = Browser.shared();
        assertThat(collisions(browser)).isEmpty();
        assertThat(browser.consoleErrors()).isEmpty();
        assertThat(browser.requests()).isNotEmpty().allMatch(address -> address.startsWith("file:"));
        assertThat(collisions(browser.phone())).isEmpty();
        assertThat(browser.<Long>script("return document.documentElement.scrollWidth"))
                .isEqualTo(375);
    }

    @Test
    void noLabelCollidesOnTwelveByTwelveTablesWithLongLabels() throws IOException {
        Random random = new Random(1);
        for (int i = 0; i < 8; i++) {
            add("pairs " + i, Samples.biplot(random, Samples.pairs(Samples.OCCUPATIONS), Mark.VECTOR, 1, 0.2));
            add("levels " + i, Samples.biplot(random, Samples.OCCUPATIONS, Mark.POINT, 1, 0));
        }
        assertThat(collisions(Browser.shared())).isEmpty();
    }

    @Test
    void noLabelCollidesOnGridsOfAnyShape() throws IOException {
        Random random = new Random(1);
        int[] sizes = {1, 2, 3, 7, 15, 28, 60};
        for (int rows : sizes) {
            for (int columns : sizes) {
                Plot.HeatMap map = Samples.heatMap(random, names(random, rows), names(random, columns));
                Labels down = new Labels(
                        Samples.OCCUPATIONS.get(random.nextInt(12)).repeat(1 + random.nextInt(3)),
                        map.rows().names());
                Labels across = new Labels(down.title(), map.columns().names());
                add(
                        "heat map " + rows + "×" + columns,
                        new Plot.HeatMap(down, across, map.logValues(), 1 + random.nextInt(20)));
                Plot.Mosaic mosaic = Samples.mosaic(random, down.names(), across.names());
                add(
                        "mosaic " + rows + "×" + columns,
                        new Plot.Mosaic(down, across, mosaic.counts(), mosaic.residuals()));
            }
        }
        assertThat(collisions(Browser.shared())).isEmpty();
    }

    @Test
    void noLabelCollidesInTheShippedStudies() throws IOException {
        assumeTrue(Files.isDirectory(Path.of("site")), "site/ has not been built");
        try (Stream<Path> files = Files.walk(Path.of("site"))) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".svg")).toList()) {
                String svg = Files.readString(file);
                figures.put(file.toString(), svg.substring(svg.indexOf("<svg")));
            }
        }
        assertThat(figures).isNotEmpty();
        assertThat(collisions(Browser.shared())).isEmpty();
    }

    @Test
    void theMeasurementFindsCollisions() throws IOException {
        figures.put(
                "bad",
                "<svg width=90 height=50><text x=5 y=20>one</text><text x=9 y=24>two</text><text x=80 y=45>three</text></svg>");
        assertThat(collisions(Browser.shared())).containsExactly("bad: two covers one", "bad: three escapes");
    }

    @Test
    void figuresAreDarkOnADarkScreenButNotOnPaper() throws IOException {
        add("scree", Samples.scree(3));
        Browser browser = Browser.shared().dark().open(FigurePage.write(folder, figures));
        String colours = "return ['rect', 'text'].map(tag => getComputedStyle(document.querySelector(tag)).fill)";
        assertThat(browser.<List<String>>script(colours)).containsExactly("rgb(22, 24, 29)", "rgb(232, 234, 237)");
        assertThat(browser.print().<List<String>>script(colours))
                .containsExactly("rgb(255, 255, 255)", "rgb(26, 26, 26)");
    }

    private static List<String> names(Random random, int count) {
        List<String> pool = List.of(
                        Samples.numbered(9), Samples.CLASSES, Samples.pairs(Samples.OCCUPATIONS), Samples.JAPANESE)
                .get(random.nextInt(4));
        List<String> names = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            names.add(pool.get(i % pool.size()));
        }
        return names;
    }

    private void add(String name, Plot plot) {
        figures.put(
                name,
                Figures.draw(new Block.Panel(name, "A sample.", plot), name).inline());
    }

    private List<String> collisions(Browser browser) throws IOException {
        String script = Files.readString(Path.of("src/test/resources/org/oddsmith/plot/collisions.js"));
        return browser.open(FigurePage.write(folder, figures)).script(script);
    }
}
