package org.oddsmith.read.survey;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.oddsmith.read.raw.LongIndex;
import org.oddsmith.read.raw.ReadingLog;
import org.oddsmith.read.raw.Sentences;
import org.oddsmith.spec.problem.BadInput;
import org.oddsmith.spec.problem.Place;
import org.oddsmith.spec.problem.Problem;
import org.oddsmith.spec.problem.Quotes;
import org.oddsmith.spec.table.SurveySpec;
import org.oddsmith.spec.yaml.Node;
import org.oddsmith.table.Axis;
import org.oddsmith.table.Table;

/**
 * Follows the records of a survey while they are counted. Those that the table leaves out still belong to the design.
 * Sums are taken in the order of the records, so only one thread may add them.
 */
public final class SurveyTally {
    /** Where a record stands. */
    public enum Standing {
        COUNTED,
        /** It meets the conditions, but a value is missing. */
        MISSING,
        /** It fails a condition. */
        FILTERED;

        public static Standing of(boolean filtered, boolean missing) {
            return filtered ? FILTERED : missing ? MISSING : COUNTED;
        }
    }

    private static final double HEAVIEST = 1e15;

    private final SurveySpec spec;
    private final List<String> replicateNames;
    private final Names strata;
    private final Names clusters;
    private final Spread spread;
    private final LongIndex cells = new LongIndex();
    private long[] cases = new long[16];
    private long zeroWeights;
    private long noWeights;
    private boolean completeWithNoWeight;
    private long noDesign;

    public SurveyTally(SurveySpec spec, List<String> replicateNames, boolean naIsName) {
        this.spec = spec;
        this.replicateNames = replicateNames;
        this.strata = new Names(naIsName);
        this.clusters = new Names(naIsName);
        SurveySpec.Replicates replicates = spec.replicates();
        this.spread = replicates == null
                ? new ClusterSpread(spec, strata)
                : new ReplicateSpread(spec, replicates, replicateNames);
    }

    public Sampled blank() {
        return new Sampled(replicateNames.size(), spec.givenPopulation());
    }

    public Names strata() {
        return strata;
    }

    public Names clusters() {
        return clusters;
    }

    /** Returns what makes a record unusable, or null. The place is for the caller to give. */
    public @Nullable Problem fault(Sampled sampled, Standing standing) {
        if (standing != Standing.FILTERED && (sampled.weight < 0 || sampled.weight > HEAVIEST)) {
            return problem(
                    "A weight is " + (sampled.weight < 0 ? "negative." : "too large."),
                    "Correct it. If it is a code for no weight, leave such records out with 'where:' in the study, as in '{min: 0}'.");
        }
        String lacking = standing == Standing.COUNTED && sampled.weight > 0 ? lacking(sampled, standing) : null;
        return lacking == null
                ? null
                : problem(
                        "A record has a weight, but no value in " + Quotes.quote(lacking) + ".",
                        "Fill it in. If the record is no part of the sample, leave it out with 'where:' in the study.");
    }

    private Problem problem(String cause, String mend) {
        return new Problem(Problem.Severity.ERROR, spec.place(), cause, mend);
    }

    private @Nullable String lacking(Sampled sampled, Standing standing) {
        Node.Scalar field = sampled.stratum == Sampled.LACKING
                ? spec.strata()
                : sampled.cluster == Sampled.LACKING
                        ? spec.clusters()
                        : Double.isNaN(sampled.population) ? spec.population() : null;
        for (int r = 0; standing != Standing.FILTERED && r < sampled.replicates.length; r++) {
            if (Double.isNaN(sampled.replicates[r])) {
                return replicateNames.get(r);
            }
        }
        return field == null ? null : field.value();
    }

    /**
     * Takes a record that goes into no cell.
     *
     * @return whether its weight is the reason, so that it is accounted for here
     */
    public boolean leaveOut(Sampled sampled, Standing standing) {
        boolean weighed = sampled.weight >= 0;
        if (weighed && lacking(sampled, standing) == null) {
            spread.add(sampled, standing == Standing.FILTERED ? Spread.OUTSIDE : Spread.UNCOUNTED);
        } else if (sampled.weight > 0) {
            noDesign += sampled.records;
        }
        if (standing == Standing.FILTERED || sampled.weight > 0) {
            return false;
        }
        zeroWeights += weighed ? sampled.records : 0;
        noWeights += weighed ? 0 : sampled.records;
        completeWithNoWeight |= !weighed && standing == Standing.COUNTED;
        return true;
    }

    /** Takes a record with a weight above zero into the cell that has this key. */
    public void add(Sampled sampled, long key) {
        int cell = cells.add(key);
        if (cell == cases.length) {
            cases = Arrays.copyOf(cases, 2 * cell);
        }
        cases[cell] += sampled.records;
        spread.add(sampled, cell);
    }

    /** Returns how many records were left out for their weights. */
    public long weightless() {
        return zeroWeights + noWeights;
    }

    public void describe(Place place, ReadingLog log) {
        describe(zeroWeights, "with a weight of zero", "left out of the counts, but not out of the design.", log);
        describe(noWeights, "with no weight", "left out, as no part of the sample.", log);
        describe(
                noDesign,
                "outside the table, with a gap in the fields of the design,",
                "taken to be no part of the sample.",
                log);
        if (completeWithNoWeight) {
            log.warning(
                    place,
                    "Some records that would be in the table have no weight, and were left out.",
                    "Check that it is the right weight. To confirm that they are no part of the sample, give them a weight of zero, or leave them out with 'where:' in the study.");
        }
    }

    private static void describe(long records, String which, String fate, ReadingLog log) {
        if (records > 0) {
            boolean one = records == 1 && !log.isConfidential();
            log.exclusion((log.isConfidential() ? "Records" : Sentences.some((double) records, "record")) + " " + which
                    + (one ? " was " : " were ") + fate);
        }
    }

    /** Carries the design over to the finished table. {@code labels} gives the levels of a cell's key, as they were read. */
    public Survey finish(Table table, LongFunction<List<String>> labels, ReadingLog log) {
        double[] unweighted = new double[Survey.cellsOf(table, log.spec().place())];
        List<Map<String, Integer>> positions = IntStream.range(
                        0, table.variables().size())
                .mapToObj(axis -> log.positions(table.variables().get(axis), axis))
                .toList();
        int[] targets = new int[cells.size()];
        for (int cell = 0; cell < targets.length; cell++) {
            targets[cell] = target(labels.apply(cells.key(cell)), positions, table);
            if (targets[cell] >= 0) {
                unweighted[targets[cell]] += (double) cases[cell];
            }
        }
        double[] totals = Arrays.stream(table.counts())
                .flatMap(Arrays::stream)
                .flatMapToDouble(Arrays::stream)
                .toArray();
        Spread.Outcome outcome = spread.finish(targets, totals, log);
        double df = df(outcome);
        if (IntStream.range(0, totals.length).allMatch(a -> outcome.covariance()[a][a] == 0)) {
            throw new BadInput(
                    spec.place(),
                    "By this design the table has no sampling error at all, so nothing can be tested.",
                    "Check the fields of the design. If the whole population was counted, remove 'population'.");
        }
        String linear = spec.replicates() == null
                ? ""
                : " The replicates give the errors of the shares, from which all others follow by a linear approximation.";
        return new Survey(description(outcome) + linear, outcome.covariance(), unweighted, df);
    }

    /** What a design is for cases that were all added to one cell. The two arrays are those of {@link CaseDesign}. */
    public record OfCases(String description, double df, double[] factors, long[] drawn) {}

    public OfCases finish(double totalWeight, ReadingLog log) {
        Spread.Outcome outcome = spread.finish(new int[] {0}, new double[] {totalWeight}, log);
        return new OfCases(description(outcome), df(outcome), outcome.factors(), outcome.drawn());
    }

    private double df(Spread.Outcome outcome) {
        long df = spec.df() > 0 ? spec.df() : outcome.df();
        if (df < 1) {
            throw new BadInput(
                    spec.place(),
                    "The table's records leave the design no degrees of freedom: they come from too few clusters.",
                    "Check the fields of the design, or keep more of the records.");
        }
        return (double) df;
    }

    private String description(Spread.Outcome outcome) {
        Node.Scalar weight = spec.weight();
        return (weight == null
                        ? "The cases have equal weights. "
                        : "The cases are weighted by " + Quotes.quote(weight.value()) + ". ")
                + outcome.words();
    }

    private static int target(List<String> labels, List<Map<String, Integer>> positions, Table table) {
        List<Axis> variables = table.variables();
        int cell = 0;
        for (int step = 0; step < labels.size(); step++) {
            int axis = (step + 2) % labels.size();
            int position = positions.get(axis).getOrDefault(labels.get(axis), -1);
            if (position < 0) {
                return -1;
            }
            cell = cell * variables.get(axis).size() + position;
        }
        return cell;
    }
}
