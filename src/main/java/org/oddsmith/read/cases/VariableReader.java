package org.oddsmith.read.cases;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.oddsmith.read.clean.VariableFinisher;
import org.oddsmith.read.labelled.LabelledSource;
import org.oddsmith.read.labelled.Levels;
import org.oddsmith.read.labelled.Variable;
import org.oddsmith.read.raw.CountText;
import org.oddsmith.read.raw.LevelOrder;
import org.oddsmith.read.raw.RawTable;
import org.oddsmith.read.raw.Step;
import org.oddsmith.read.raw.Vocabulary;
import org.oddsmith.read.scan.Selection;
import org.oddsmith.read.scan.Value;
import org.oddsmith.spec.problem.Place;
import org.oddsmith.spec.problem.Quotes;
import org.oddsmith.spec.problem.Suggestions;
import org.oddsmith.spec.table.Bands;
import org.oddsmith.spec.table.VariableSpec;
import org.oddsmith.spec.yaml.LabelText;
import org.oddsmith.spec.yaml.Node;
import org.oddsmith.table.Axis;
import org.oddsmith.table.cases.Cases;
import org.oddsmith.table.cases.Categories;
import org.oddsmith.table.cases.Column;
import org.oddsmith.table.cases.Identifiers;
import org.oddsmith.table.cases.Measurement;
import org.oddsmith.table.cases.Quantiles;

/** Makes a column of what was collected for one variable, by the same rules as the axis of a table. */
record VariableReader(VariableSpec spec, int axis, CaseCollector collected, Cases cases) {
    /** A field with more different numbers than this is a measurement, unless they have labels or the study says otherwise. */
    static final int MOST_CODES = 10;

    private static final Pattern CODE = Pattern.compile("0\\d+");
    private static final Pattern USUAL_CODE = Pattern.compile("-(9*[789]|7+|8+)");

    Column read() {
        CodedColumn coded = collected.coded(axis);
        Optional<double[]> numbers = coded == null ? Optional.of(collected.measured(axis)) : measurements(coded);
        numbers.ifPresent(this::warnOfCodes);
        Bands bands = spec.axis().bands();
        if (numbers.isPresent() && bands != null) {
            return banded(numbers.get(), bands);
        }
        if (numbers.isPresent()) {
            return new Measurement(spec.name(), label(), numbers.get(), spec.per(), spec.numeric() == null);
        }
        CodedColumn codes = Objects.requireNonNull(coded);
        if (codes.isWide()) {
            return new Identifiers(
                    spec.name(),
                    label(),
                    IntStream.range(0, cases.rows()).map(codes::code).toArray());
        }
        return categories(codes);
    }

    private Selection selection() {
        return collected.selection();
    }

    private Optional<Variable> labelled() {
        return selection().source() instanceof LabelledSource source
                ? Optional.of(source.variables().get(selection().plan().axisField(axis)))
                : Optional.empty();
    }

    private String label() {
        boolean renamed = !spec.name().equals(spec.axis().field());
        String own = labelled()
                .map(Variable::label)
                .filter(label -> !label.isEmpty())
                .orElse(selection().plan().axisName(axis));
        return Objects.requireNonNullElse(spec.axis().label(), renamed ? spec.name() : own);
    }

    /** Codes such as 007 are names. */
    static boolean isQuantity(String value) {
        return CountText.isNumber(value)
                && !value.endsWith("%")
                && !(value.startsWith("0") && CODE.matcher(value).matches());
    }

    /** A file may label 99 as "Refused" without declaring it missing, and it would pass for an age. */
    private void warnOfCodes(double[] values) {
        Map<String, String> labels = labelled().map(Variable::labels).orElse(Map.of());
        List<String> named = LevelOrder.sorted(labels.keySet().stream()
                .filter(code -> code.startsWith("-") || Vocabulary.isPerhapsMissing(labels.getOrDefault(code, "")))
                .filter(code -> CountText.parse(code)
                        .map(BigDecimal::doubleValue)
                        .filter(number -> Arrays.stream(values).anyMatch(value -> value == number))
                        .isPresent())
                .toList());
        List<String> codes = named.isEmpty() ? negativeCodes(values) : named;
        if (!codes.isEmpty()) {
            selection()
                    .log()
                    .warning(
                            spec.axis().place(),
                            "The numbers of " + Quotes.quote(label())
                                    + (named.isEmpty() ? " are never negative, but for " : " include codes for ")
                                    + Quotes.list(codes.stream()
                                            .map(code -> labels.getOrDefault(code, code))
                                            .toList()) + ", which were taken at face value.",
                            "If they mean missing, give its variable "
                                    + selection().log().wording().list("missing", codes) + ".");
        }
    }

    /** Returns the negative values if all are such as -9 or -99. What can really be negative has others too. */
    private static List<String> negativeCodes(double[] values) {
        SortedSet<Double> found = new TreeSet<>();
        for (int row = 0; row < values.length && found.size() < MOST_CODES; row++) {
            if (values[row] < 0 && Double.isFinite(values[row])) {
                found.add(values[row]);
            }
        }
        List<String> negative = found.stream()
                .map(value -> BigDecimal.valueOf(value).stripTrailingZeros().toPlainString())
                .toList();
        return negative.stream().allMatch(USUAL_CODE.asMatchPredicate()) ? negative : List.of();
    }

    /** The top of a file may show too few of a measurement's values. */
    private Optional<double[]> measurements(CodedColumn coded) {
        List<String> labels = coded.labels();
        if (spec.numeric() != null
                || labels.size() <= MOST_CODES
                || labelled().filter(Variable::isText).isPresent()
                || !labels.stream().allMatch(VariableReader::isQuantity)) {
            return Optional.empty();
        }
        Function<String, Optional<Double>> reader = CountText.readerOf(
                labels.stream(), selection().log().spec().cleaning().decimal());
        double[] values = labels.stream()
                .mapToDouble(label -> reader.apply(label)
                        .orElseGet(() -> CountText.parse(label).orElseThrow().doubleValue()))
                .toArray();
        return Optional.of(IntStream.range(0, cases.rows())
                .mapToDouble(row -> coded.code(row) < 0 ? Double.NaN : values[coded.code(row)])
                .toArray());
    }

    private Categories banded(double[] values, Bands asked) {
        Bands bands = asked.parts() == 0
                ? asked
                : asked.at(Quantiles.of(cases, values, row -> !Double.isNaN(values[row]), asked.shares()));
        selection().log().step(Step.Kind.REGROUPING, bands.describe(Quotes.quote(label())));
        List<String> labels = bands.labels();
        short[] codes = new short[values.length];
        double[] totals = new double[labels.size()];
        for (int row = 0; row < codes.length; row++) {
            codes[row] = Double.isNaN(values[row]) ? Categories.MISSING : (short) bands.of(values[row]);
            if (codes[row] != Categories.MISSING) {
                totals[codes[row]] += cases.count(row);
            }
        }
        List<Integer> filled = IntStream.range(0, totals.length)
                .filter(code -> totals[code] > 0)
                .boxed()
                .toList();
        VariableFinisher.Finished finished = finish(filled, labels, code -> bands.place(), totals, code -> code);
        int[] targets = finished.targets(labels);
        for (int row = 0; row < codes.length; row++) {
            codes[row] = codes[row] == Categories.MISSING ? Categories.MISSING : (short) targets[codes[row]];
        }
        return new Categories(spec.name(), finished.axis(), codes, reference(finished.axis()), "");
    }

    private Categories categories(CodedColumn coded) {
        List<Value> values = coded.values();
        List<String> labels = coded.labels();
        boolean byCode = labelled()
                .filter(variable -> !variable.isText() || !variable.labels().isEmpty())
                .isPresent();
        List<String> codeOrder =
                byCode ? LevelOrder.sorted(values.stream().map(Value::code).toList()) : List.of();
        List<Integer> order = IntStream.range(0, labels.size())
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(
                                code -> values.get(code).number())
                        .thenComparingInt(
                                code -> codeOrder.indexOf(values.get(code).code())))
                .toList();
        VariableFinisher.Finished finished = finish(
                order,
                labels,
                coded::place,
                coded.totals(cases),
                byCode ? code -> values.get(code).number() : null);
        return new Categories(
                spec.name(),
                finished.axis(),
                coded.recoded(finished.targets(labels)),
                reference(finished.axis()),
                spec.split());
    }

    /** {@code numbers} gives the number of each code where the levels must stay in the order given, and is otherwise null. */
    private VariableFinisher.Finished finish(
            List<Integer> order,
            List<String> labels,
            IntFunction<Place> places,
            double[] totals,
            @Nullable IntToDoubleFunction numbers) {
        Map<String, Double> codes = new HashMap<>();
        if (numbers != null) {
            order.forEach(code -> codes.put(labels.get(code), numbers.applyAsDouble(code)));
        }
        return VariableFinisher.finish(
                new RawTable.RawAxis(
                        label(),
                        order.stream()
                                .map(code -> new RawTable.Level(labels.get(code), places.apply(code)))
                                .toList(),
                        codes),
                order.stream().mapToDouble(code -> totals[code]).toArray(),
                axis,
                !spec.split().isEmpty(),
                selection().log());
    }

    private int reference(Axis finished) {
        Node.Scalar typed = spec.reference();
        if (typed == null) {
            return -1;
        }
        String label = LabelText.tidy(typed.value());
        int position = finished.levels()
                .indexOf(
                        finished.levels().contains(label)
                                ? label
                                : labelled()
                                        .map(variable -> new Levels(variable)
                                                .meant(label)
                                                .get(0))
                                        .orElse(label));
        if (position < 0) {
            selection()
                    .log()
                    .error(
                            typed.place(),
                            Quotes.quote(label) + " is not a level of " + Quotes.quote(spec.name()) + ".",
                            Suggestions.mend(label, finished.levels()));
        }
        return position;
    }
}
