package org.oddsmith.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.oddsmith.table.Axis;

/** Cross-tables as programs print them, with other statistics beside the counts. The numbers are invented. */
class PrintedTablesTest extends AsReport {
    private static final String SAS = """
                        The FREQ Procedure

                     Table of diet by sleep

            diet      sleep

            Frequency|
            Percent  |
            Row Pct  |
            Col Pct  |Well    |Very unw|  Total
                     |        |ell     |
            ---------+--------+--------+
            Mixed    |     45 |     15 |     60
                     |  45.00 |  15.00 |  60.00
                     |  75.00 |  25.00 |
                     |  69.23 |  42.86 |
            ---------+--------+--------+
            Plants   |     20 |     20 |     40
            only     |  20.00 |  20.00 |  40.00
                     |  50.00 |  50.00 |
                     |  30.77 |  57.14 |
            ---------+--------+--------+
            Total          65       35      100
                        65.00    35.00   100.00

            Statistic                     DF       Value      Prob
            ------------------------------------------------------
            Chi-Square                     1      6.5934    0.0102
            """;

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            expected-as-counts.txt; Town Country | Yes No | 52 18, 31 39
            margin-of-error.csv;    Alder Birch Cedar | Owner Renter | 610 330, 390 210, 410 222
            percent-lines.txt;      Mixed Vegan | Well Badly | 45 15, 20 20
            """)
    void onlyTheCountsAreRead(String name, String shown) throws IOException {
        for (Reading reading : List.of(export(name), Reading.fixture("exports/" + name, ""))) {
            assertThat(reading.shown()).isEqualTo(shown);
            assertThat(reading.steps()).contains("Other statistics than counts were skipped");
        }
    }

    @Test
    void stataNamesBothVariables() throws IOException {
        Reading reading = export("percent-lines.txt");
        assertThat(reading.table().variables()).extracting(Axis::label).containsExactly("diet", "sleep");
        assertThat(reading.problems()).isEmpty();
    }

    @Test
    void sasWrapsItsLabelsAndMayDrawWithItsOwnFont() throws IOException {
        for (String text : List.of(
                SAS,
                SAS.replace('|', '‚').replace("--", "ƒƒ").replace("ƒ-", "ƒƒ").replace('+', 'ˆ'))) {
            Reading reading = text(text);
            assertThat(reading.shown()).isEqualTo("Mixed Plants only | Well Very unwell | 45 15, 20 20");
            assertThat(reading.table().variables()).extracting(Axis::label).containsExactly("diet", "sleep");
        }
        assertThat(text(SAS + "\n" + SAS).errors()).contains("Another table starts here");
    }

    @Test
    void jamoviPrintsInRAndPastesItsTestsUnderTheTable() throws IOException {
        String printed = """
                 CONTINGENCY TABLES

                 Contingency Tables
                 ─────────────────────────────────────────────────────────────
                   Home                       1          2          Total
                 ─────────────────────────────────────────────────────────────
                   Old town   Observed             52         18         70
                              % within row     74.3 %     25.7 %    100.0 %

                   Country    Observed             31         39         70
                              % within row     44.3 %     55.7 %    100.0 %

                   Total      Observed             83         57        140
                              % within row     59.3 %     40.7 %    100.0 %
                 ─────────────────────────────────────────────────────────────


                 χ² Tests
                 ──────────────────────────────
                         Value    df    p
                 ──────────────────────────────
                   χ²     13.0     1    0.0003
                 ──────────────────────────────
                """;
        assertThat(text(printed).shown()).isEqualTo("Old town Country | 1 2 | 52 18, 31 39");
        String pasted =
                "Contingency Tables\n\tCycles\t\t\nHome\tYes\tNo\tTotal\nTown\t52\t18\t70\nCountry\t31\t39\t70\nTotal\t83\t57\t140\n"
                        + "\nχ² Tests\n\tValue\tdf\tp\nχ²\t13.0\t1\t< .001\nN\t140\t\t\n";
        assertThat(text(pasted).shown()).isEqualTo("Town Country | Yes No | 52 18, 31 39");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "g;;oui;non/a;Observé;52;18/;Attendu;41,5;28,5/b;Observé;31;39/;Attendu;41,5;28,5",
                "g,,oui,non/a,%,74.3%,25.7%/,n,52,18/b,%,44.3%,55.7%/,n,31,39",
                "g,oui,non/a,52,18/,74.29,25.71/b,31,39/,44.29,55.71",
                "g,oui 度数,oui 割合,non 度数,non 割合/a,52,0.743,18,0.257/b,31,0.443,39,0.557",
                "g,oui,oui MOE,non,non MOE/a,52,9,18,4/b,31,7,39,8",
                "g,n (oui),% (oui),n (non),% (non)/a,52,74,18,26/b,31,44,39,56",
                ",oui,,non,/g,Count,Residual,Count,Residual/a,52,3.6,18,-3.6/b,31,-3.6,39,3.6"
            })
    void otherStatisticsAreKnownInAnyLayoutAndLanguage(String text) throws IOException {
        assertThat(text(text.replace('/', '\n')).shown()).matches("a b \\| \\(?oui\\)? \\(?non\\)? \\| 52 18, 31 39");
    }

    @Test
    void layersThatOnlyLookDerivedAreKept() throws IOException {
        assertThat(text("g,s,x,y\na,cases,30,20\na,controls,25,25\nb,cases,20,30\nb,controls,25,25\n")
                        .table()
                        .total())
                .isEqualTo(200);
        assertThat(text("g,x men,x women,y men,y women\na,30,25,20,25\nb,20,25,30,25\n")
                        .table()
                        .total())
                .isEqualTo(200);
    }

    @Test
    void aStudyThatDropsSuchColumnsItselfKeepsItsLabels() {
        assertThat(Reading.fixture(
                                "exports/margin-of-error.csv",
                                "columns: {drop: [Owner Margin of Error, Renter Margin of Error]}")
                        .table()
                        .columns()
                        .levels())
                .containsExactly("Owner Estimate", "Renter Estimate");
    }

    @Test
    void whereTheLayoutDoesNotSettleItTheReportAsks() throws IOException {
        assertThat(text("g,x,y,x MOE,y MOE\na,52,18,9,4\nb,31,39,7,8\n").errors())
                .contains("'x MOE' seems to hold errors");
        String lines =
                "g,h,kind,n\na,x,o,52\na,y,o,18\nb,x,o,31\nb,y,o,39\na,x,e,41.5\na,y,e,28.5\nb,x,e,41.5\nb,y,e,28.5\n";
        assertThat(text(lines).errors()).contains("'e' seems to hold another statistic", "--missing");
        assertThat(text(lines, "MISSING=e").table().total()).isEqualTo(140);
        assertThat(text(lines.replace(",e,", ",moe,"), "ROWS=g", "COLUMNS=h", "COUNT=n")
                        .errors())
                .contains("summed over 'kind'");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Region    Yes    No\n-------------------\nNorth      12    30\nSouth      22    13\n-------------------\nEast        5     9\nWest        7     3\n",
                "Region | Yes  No\n-------+--------\nNorth  |  12  30\nSouth  |  22  13\n\nEast   |   5   9\nWest   |   7   3\n"
            })
    void aRuleOrAnEmptyLineDoesNotEndTheCounts(String text) throws IOException {
        assertThat(text(text).shown()).isEqualTo("North South East West | Yes No | 12 30, 22 13, 5 9, 7 3");
    }

    @Test
    void countsUnderALineOfProseAreNotLeftOutInSilence() throws IOException {
        assertThat(
                        text("Region | Yes  No\n-------+--------\nNorth  |  12  30\nSouth  |  22  13\n\nEast   |   5   9\nWest   |   7   3\n"
                                        .replace("\n\n", "\nAbroad\n"))
                                .errors())
                .contains("Another table starts here");
    }

    @Test
    void aTitleIsNoPartOfTheLabels() throws IOException {
        assertThat(
                        text("Votes in the north in 1990\nRegion    Yes    No\n-------------------\nNorth      12    30\nSouth      22    13\n")
                                .shown())
                .isEqualTo("North South | Yes No | 12 30, 22 13");
    }

    @ParameterizedTest
    @CsvSource({
        "row, 25.00 75.00 | 100.00, 60.00 40.00 | 100.00, 46.00 54.00 | 100.00",
        "column, 21.74 55.56 | 40.00, 78.26 44.44 | 60.00, 100.00 100.00 | 100.00"
    })
    void stataWithoutFrequenciesIsToldThatItHoldsPercentages(String line, String male, String female, String total)
            throws IOException {
        String text = """
                       |       ill
                   sex |    no     yes |  Total
                -------+---------------+-------
                  Male | %s
                Female | %s
                -------+---------------+-------
                 Total | %s
                """.formatted(Stream.of(male, female, total)
                .map(cells -> String.format("%6s %6s %s %6s", (Object[]) cells.split(" ")))
                .toArray());
        assertThat(text(text).errors())
                .contains("holds percentages, and not counts: every " + line, "'nofreq'")
                .doesNotContain("does not add up");
    }

    @Test
    void groupsOfAHundredWithASlipAreNoPercentages() throws IOException {
        assertThat(text("sex,no,yes,Total\nMale,25,75,100\nFemale,60,40,100\nTotal,85,116,200\n")
                        .errors())
                .contains("does not add up");
    }

    @Test
    void labelsThatStataCutAlikeAreToldApart() throws IOException {
        assertThat(text("""
           |             opinion
       sex | Strongly   Agree a b  Strongly  |     Total
-----------+---------------------------------+----------
      Male |        12         18         27 |        57
    Female |        10         20          3 |        33
-----------+---------------------------------+----------
     Total |        22         38         30 |        90
""").table().columns().levels())
                .containsExactly("Strongly (column 1)", "Agree a b", "Strongly (column 3)");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "The FREQ Procedure\n\nFrequency\nPercent\nRow Pct\nCol Pct\n\t\nTable of Treat by Outcome\nTreat\tOutcome\nBetter\tWorse\tTotal\nActive\t\n45\n45.00\n75.00\n69.23\n\t\n15\n15.00\n25.00\n42.86\n\t\n60\n60.00\n \n \nPlacebo\t\n20\n20.00\n50.00\n30.77\n\t\n20\n20.00\n50.00\n57.14\n\t\n40\n40.00\n \n \nTotal\t\n65\n65.00\n\t\n35\n35.00\n\t\n100\n100.00\n",
                "Table of Treat by Outcome\t\t\t\nTreat\tOutcome\t\t\nFrequency\tBetter\tWorse\tTotal\nPercent\t\t\t\nRow Pct\t\t\t\nCol Pct\t\t\t\nActive\t45\t15\t60\n\t45.00\t15.00\t60.00\n\t75.00\t25.00\t\n\t69.23\t42.86\t\nPlacebo\t20\t20\t40\n\t20.00\t20.00\t40.00\n\t50.00\t50.00\t\n\t30.77\t57.14\t\nTotal\t65\t35\t100\n\t65.00\t35.00\t100.00\n",
                "Table of Treat by Outcome\t\t\t\nTreat\tOutcome\t\t\n\tBetter\tWorse\tTotal\nActive\t45\t15\t60\n\t45\t15\t60\n\t75\t25\t\n\t69.23\t42.86\t\nPlacebo\t20\t20\t40\n\t20\t20\t40\n\t50\t50\t\n\t30.77\t57.14\t\nTotal\t65\t35\t100\n\t65\t35\t100\nFrequency Missing = 5\t\t\t\n",
                "\"Table of Treat by Outcome\"\nTreat,Outcome,,\n\"Frequency\nPercent\nRow Pct\nCol Pct\",Better,Worse,Total\nActive,\"45\n45.00\n75.00\n69.23\",\"15\n15.00\n25.00\n42.86\",\"60\n60.00\"\nPlacebo,\"20\n20.00\n50.00\n30.77\",\"20\n20.00\n50.00\n57.14\",\"40\n40.00\"\nTotal,\"65\n65.00\",\"35\n35.00\",\"100\n100.00\"\n"
            })
    void sasMayBePastedFromItsWebPage(String text) throws IOException {
        assertThat(text(text).shown()).isEqualTo("Active Placebo | Better Worse | 45 15, 20 20");
        assertThat(text(text).table().columns().label()).isEqualTo("Outcome");
        assertThat(text(text + text).errors()).contains("Another table starts here");
    }

    @ParameterizedTest
    @CsvSource({"Average, 22.5", "Full code, 22", "Above the upper limit, 22", "Fifty percent or more, 22"})
    void aCategoryThatSoundsLikeAStatisticIsKept(String label, String count) throws IOException {
        String lines = "sex,kind,Ill,Well\nM,Good,#,30\nM,@,#,13\nF,Good,15,31\nF,@,2,17\n";
        assertThat(text(lines.replace("@", label).replace("#", count))
                        .table()
                        .rows()
                        .levels())
                .containsExactly("Good", label);
    }

    /** The expected counts are those of 5.24 1.84 / 3.06 3.94, before these were rounded. */
    @ParameterizedTest
    @CsvSource({"Observed, Expected", "N, Mean"})
    void statisticsAreSkippedBesideWeightedCountsToo(String counts, String other) throws IOException {
        String lines = "g,s,Ill,Well\na,#,5.2,1.8\na,@,4.17,2.91\nb,#,3.1,3.9\nb,@,4.13,2.87\n";
        assertThat(text(lines.replace("#", counts).replace("@", other)).table().counts())
                .isEqualTo(new double[][][] {{{5.2, 1.8}, {3.1, 3.9}}});
    }

    @Test
    void aCategoryOfDashesIsNoStatistic() throws IOException {
        assertThat(
                        text("sex,tenure,Yes,No\nM,Owner,12,30\nM,Vacant,-,-\nF,Owner,15,31\nF,Vacant,-,-\nM,Rent,3,4\nF,Rent,5,6\n")
                                .errors())
                .contains("The count '-' is not a number");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Yes,No", "Case,Control"})
    void aColumnOfCountsIsNotTakenForTheLinesNumbers(String names) throws IOException {
        assertThat(text("site,arm," + names + "\nA,Old,12,30\nA,New,22,13\nB,Old,15,31\nB,New,2,17\n")
                        .table()
                        .total())
                .isEqualTo(142);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sex,how,Yes,No\nM,Count,12,30\nM,Guess,22,13\nF,Count,15,31\nF,Guess,2,17\n",
                "sex,how,Yes,No\nM,Estimate,12,30\nM,Guess,22,13\nF,Estimate,15,31\nF,Guess,2,17\n",
                ",Yes Count,Yes Guess,No Count,No Guess\nM,12,22,30,13\nF,15,2,31,17\n"
            })
    void categoriesBesideACountAreNotSkippedUnasked(String text) throws IOException {
        assertThat(text(text).errors()).contains("Guess", "may hold other statistics");
        assertThat(Reading.file(text, "").table().total()).isEqualTo(142);
    }

    @Test
    void aCountThatIsConfirmedIsACategory() throws IOException {
        String text = "sex,how,Yes,No\nM,Count,12,30\nM,Guess,22,13\nF,Count,15,31\nF,Guess,2,17\n";
        assertThat(text(text, "ROW_LEVELS=Count,Guess").table().total()).isEqualTo(142);
        assertThat(text(text.replace("Guess", "Mean")).table().total()).isEqualTo(88);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Moe,Larry,Curly", "Lower limit,Middle,Upper limit", "Low,High,Lower limit"})
    void aCategoryThatSoundsLikeAnErrorIsRead(String names) throws IOException {
        Object[] levels = names.split(",", -1);
        for (String text : List.of(
                ",%s,%s,%s\nM,12,30,9\nF,22,13,7\n",
                ",Yes,No\n%s,12,22\n%s,30,13\n%s,9,7\n",
                "who,sex,n\n%1$s,M,12\n%1$s,F,22\n%2$s,M,30\n%2$s,F,13\n%3$s,M,9\n%3$s,F,7\n")) {
            assertThat(text(text.formatted(levels)).table().total()).as(text).isEqualTo(93);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ",Smokers,Lower limit,Upper limit\nM,120,100,141\nF,220,190,252\n",
                ",Estimate,Moe\nM,120,20\nF,220,30\n",
                ",Yes,No\nAdults,120,220\nLower limit,100,190\nUpper limit,141,252\n"
            })
    void limitsBesideTheirEstimateAreNoCounts(String text) throws IOException {
        assertThat(text(text).errors()).contains("another statistic");
    }

    private static final String OUTLINE = """
            . table sex status

            --------------------------------------------
                     |            Marital status
                     |  Never married   Wed   Total
            ---------+----------------------------------
            Sex      |
              Male   |          2,611   304   2,915
              Female |             75            75
              Total  |          2,686   304   2,990
            --------------------------------------------
            """;

    @Test
    void statasNewTableNamesItsRowsOnALineOfTheirOwn() throws IOException {
        Reading reading = text(OUTLINE);
        assertThat(reading.shown()).isEqualTo("Male Female | Never married Wed | 2611 304, 75 0");
        assertThat(reading.table().axes()).extracting("label").containsExactly("Sex", "Marital status");
        assertThat(text(OUTLINE + "\n" + OUTLINE).errors()).contains("Another table starts here");
    }

    @Test
    void statasNewTableMayHaveStatisticsUnderEachLevel() throws IOException {
        String text = """
                ──────────────┬───────────────────────
                              │          Ill
                              │      0       1    Total
                ──────────────┼───────────────────────
                Sex           │
                  Male        │
                    Frequency │     12      28       40
                    Percent   │  30.00   70.00   100.00
                  Female      │
                    Frequency │     45      15       60
                    Percent   │  75.00   25.00   100.00
                  Total       │
                    Frequency │     57      43      100
                    Percent   │  57.00   43.00   100.00
                ──────────────┴───────────────────────
                """;
        assertThat(text(text).shown()).isEqualTo("Male Female | 0 1 | 12 28, 45 15");
        assertThat(text(text.replace("Frequency", "Mean     ")).errors()).contains("not the frequency");
    }

    @ParameterizedTest
    @CsvSource({
        "No, 1 2 3 4 5 6, 141",
        "Case, 5 5 5 5 5 5, 150",
        "Ill, 1 2 3 4 5 6, 141",
        "id, 1 2 3 4 5 6, 120",
        "year, 5 5 5 5 5 5, 120"
    })
    void aColumnOfCountsMayLookLikeNumbersOfLines(String name, String counts, double total) throws IOException {
        String lines = "A,Old,%s,30\nA,New,%s,13\nB,Old,%s,31\nB,New,%s,17\nC,Old,%s,9\nC,New,%s,20\n"
                .formatted((Object[]) counts.split(" ", -1));
        assertThat(text("site,arm," + name + ",Yes\n" + lines).table().total()).isEqualTo(total);
    }
}
