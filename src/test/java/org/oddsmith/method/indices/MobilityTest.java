package org.oddsmith.method.indices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.oddsmith.method.indices.Practice.assertClose;
import static org.oddsmith.method.indices.Practice.limits;
import static org.oddsmith.method.indices.Practice.percent;
import static org.oddsmith.method.indices.Practice.value;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.oddsmith.Computed;
import org.oddsmith.PeerOutput;

class MobilityTest {
    private static final double[][] SMALL = {{30, 10, 0}, {20, 25, 5}, {40, 30, 40}};

    @Test
    void reproducesThePracticeFolder() {
        String classes = ", levels: [UpNM, LoNM, UpM, LoM, Farm], ordered: true}";
        Computed result = Practice.of(
                "absolute-mobility",
                "rows: {field: origin" + classes + ", columns: {field: destination" + classes + ", layers: country",
                "mobility");
        List<String> ours = List.of(
                "n",
                "total-mobility",
                "total-mobility-se",
                "upward",
                "downward",
                "structural",
                "exchange",
                "shorrocks",
                "altham");
        List<String> theirs =
                List.of("n", "total", "total.se", "up", "down", "structural", "exchange", "shorrocks", "altham");
        for (int q = 0; q < ours.size(); q++) {
            String quantity = ours.get(q);
            assertClose(
                    Stream.of("Japan", "UK", "US")
                            .mapToDouble(country -> value(result, country, quantity))
                            .toArray(),
                    PeerOutput.of("absolute-mobility").beside(theirs.get(q) + " "));
        }
    }

    /**
     * R 4.2: loglin(uk, list(1, 2), start = us, fit = TRUE), with the delta method by central differences over both tables;
     * and prop.test(correct = FALSE).
     */
    @Test
    void givesEachTableTheMarginsOfAnother() {
        Computed result = Practice.from(
                Path.of("analyses/data"),
                "file: mobility.csv, rows: father, columns: son, layers: country, count: count",
                "mobility}\n  - {id: b, method: distances, interval: none");
        assertClose(limits(result, "US", "standardized-mobility", "UK"), 62.40554796, 61.56835857, 63.24273735);
        assertClose(value(result, "US", "total-mobility-lower"), 68.57007695);
        assertClose(value(result, "US", "altham", "UK"), value(result, "US vs UK", "distance"));
        assertThat(result.words())
                .contains("runs from 59.8% (4,971 of 8,312) in country UK to 69.2% (12,628 of 18,237)")
                .contains(
                        "62.4% would change class, against 59.8%",
                        "there is still more mobility", "not declared ordered");
    }

    @Test
    void tiedRanksMakeMovesHorizontal() {
        for (String ranks : List.of("[1, 2, 2]", "{r3: 2, r1: 1, r2: 2}")) {
            Computed result = Computed.of("mobility, ranks: " + ranks, SMALL);
            assertClose(
                    Stream.of("total-mobility", "upward", "downward", "horizontal", "structural", "exchange")
                            .mapToDouble(quantity -> value(result, "t", quantity))
                            .toArray(),
                    percent(105 / 200.0, 60 / 200.0, 10 / 200.0, 35 / 200.0, 65 / 200.0, 40 / 200.0));
        }
        assertThat(Computed.of("mobility, ranks: [3, 2, 1]", SMALL).words())
                .contains("With r3 at the top and r1 at the bottom, 7.5% (15 of 200) move up");
        assertThat(Computed.of("mobility, ranks: [1, 2, 2]", SMALL).words())
                .contains("With r1 at the top and r2 and r3 at the bottom,");
        assertThat(Computed.of("mobility, ranks: [1, 2, 1]", SMALL).words())
                .contains("With r1 and r3 at the top and r2 at the bottom,");
    }

    @Test
    void equalMarginsAllowNoStructuralMobility() {
        Computed result = Computed.of("mobility", new double[][] {{30, 12, 4}, {9, 25, 8}, {3, 6, 40}});
        assertThat(value(result, "t", "structural")).isPositive();
        assertThat(value(result, "t", "structural-lower")).isZero();
        assertThat(result.words()).doesNotContain("forces");
    }

    @Test
    void refusesRanksThatDoNotFit() {
        assertThat(Computed.of("mobility, ranks: [1, 2]", SMALL).errors())
                .singleElement()
                .asString()
                .contains("3 classes");
        assertThat(Computed.of("mobility, ranks: {r1: 1, r2: 2}", SMALL).errors())
                .singleElement()
                .asString()
                .contains("has no rank");
    }

    @Test
    void anOrderAloneDoesNotSayWhichWayIsUp() {
        String study =
                "tables: {t: {rows: AXIS, columns: AXIS, counts: [[50, 30], [5, 50]]}}\nanalyses: [{method: mobility}]";
        assertThat(Computed.from(study.replace("AXIS", "{levels: [low, high]}")).words())
                .contains("not declared ordered")
                .doesNotContain("at the top");
        assertThat(Computed.from(study.replace("AXIS", "{levels: [high, low], ordered: true}"))
                        .words())
                .contains("3.7% (5 of 135) move towards high and 22.2% (30 of 135) towards low");
        Computed rising = Computed.from(study.replace("AXIS", "{levels: [low, high], ordered: true}"));
        assertThat(rising.words())
                .contains("3.7% (5 of 135) move towards low and 22.2% (30 of 135) towards high")
                .doesNotContain("at the top", "move up", "Upward");
        assertClose(value(rising, "t", "upward"), 100 * 5 / 135.0);
    }
}
