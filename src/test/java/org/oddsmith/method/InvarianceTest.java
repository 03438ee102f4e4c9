package org.oddsmith.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.oddsmith.Computed;
import org.oddsmith.RandomTables;
import org.oddsmith.result.Address;
import org.oddsmith.result.Value;
import org.oddsmith.stats.linear.Matrices;

/** Reordering unordered levels, or transposing, only moves labels with their values. */
class InvarianceTest {
    @Provide
    Arbitrary<double[][]> tables() {
        return RandomTables.of(3, 6, 0, 60);
    }

    @Property(seed = "1", tries = 20)
    void reorderingRows(@ForAll("tables") double[][] counts, @ForAll long seed) {
        List<Integer> order = IntStream.range(0, counts.length).boxed().collect(Collectors.toList());
        Collections.shuffle(order, new Random(seed));
        String shuffled = table(
                order.stream().map(i -> "r" + i).toList(),
                levels("c", counts[0].length),
                order.stream().map(i -> counts[i]).toArray(double[][]::new));
        for (String method : List.of(
                "odds-ratios, set: spanning, reference: {rows: r1}",
                "odds-ratio-svd, set: spanning, reference: {rows: r1}",
                "log-ratio",
                "correspondence")) {
            assertSame(
                    run(method, table(counts)),
                    run(method, shuffled),
                    address -> dependsOnOrder(address) ? null : address);
        }
        assertSame(
                run("measures", table(counts)),
                run("measures", shuffled),
                address -> address.row().matches("altham-(complete|weighted)") ? address : null);
    }

    @Property(seed = "1", tries = 20)
    void transposing(@ForAll("tables") double[][] counts) {
        String transposed =
                table(levels("c", counts[0].length), levels("r", counts.length), Matrices.transpose(counts));
        for (String method : List.of(
                "odds-ratios",
                "odds-ratios, set: global",
                "measures",
                "odds-ratio-svd",
                "log-ratio",
                "correspondence")) {
            assertSame(run(method, table(counts)), run(method, transposed), InvarianceTest::transpose);
        }
    }

    /** These name a pair by which level comes first, or average ratios that would then be inverted. */
    private static boolean dependsOnOrder(Address address) {
        return address.quantity().matches(".*(derived|pair)-coordinate|.*mean-odds-ratio|fitted-odds-ratio");
    }

    private static Address transpose(Address address) {
        String quantity = address.quantity();
        if (quantity.equals("row-length")) {
            return null;
        }
        String swapped =
                quantity.startsWith("row-") ? quantity.replace("row-", "column-") : quantity.replace("column-", "row-");
        boolean isCell = address.row().contains(" vs ") && address.column().contains(" vs ");
        return new Address(
                address.analysis(),
                address.group(),
                swapped,
                isCell ? address.column() : address.row(),
                isCell ? address.row() : address.column());
    }

    /** {@code move} gives the address that a number should have in the second result, or null to pass over it. */
    private static void assertSame(Computed first, Computed second, UnaryOperator<Address> move) {
        Map<Address, Double> moved = second.all().stream().collect(Collectors.toMap(Value::address, Value::number));
        List<Value> compared = first.all().stream()
                .filter(value -> move.apply(value.address()) != null)
                .toList();
        assertThat(compared).isNotEmpty();
        for (Value value : compared) {
            assertThat(moved.get(move.apply(value.address())))
                    .as("%s", value.address())
                    .isCloseTo(value.number(), within(1e-8 * Math.max(1, Math.abs(value.number()))));
        }
    }

    private static Computed run(String method, String table) {
        return Computed.from("tables: {t: " + table + "}\nanalyses: [{id: a, method: " + method + "}]");
    }

    private static List<String> levels(String prefix, int count) {
        String[] levels = new String[count];
        Arrays.setAll(levels, i -> prefix + i);
        return List.of(levels);
    }

    private static String table(double[][] counts) {
        return table(levels("r", counts.length), levels("c", counts[0].length), counts);
    }

    private static String table(List<String> rows, List<String> columns, double[][] counts) {
        return "{rows: {levels: " + rows + "}, columns: {levels: " + columns + "}, counts: " + Computed.yaml(counts)
                + "}";
    }
}
