package org.oddsmith.stats.regression;

import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.oddsmith.stats.Lazy;
import org.oddsmith.table.cases.Cases;

/** The rows that a model is fitted to, and the outcome of each. */
public final class Responses {
    private final Cases cases;
    private final BitSet used;
    private final IntToDoubleFunction outcome;
    private final IntToDoubleFunction size;
    private final Lazy<Patterns> singly = new Lazy<>(this::list);

    /**
     * Takes rows that may change no more.
     *
     * @param outcome a row's events for each trial or unit of time; or, with more than two levels, the number of its level
     * @param size its trials or its time, and otherwise 1
     */
    public Responses(Cases cases, BitSet used, IntToDoubleFunction outcome, IntToDoubleFunction size) {
        this.cases = cases;
        this.used = used;
        this.outcome = outcome;
        this.size = size;
    }

    public Cases cases() {
        return cases;
    }

    public BitSet used() {
        return used;
    }

    public IntToDoubleFunction outcome() {
        return outcome;
    }

    public IntToDoubleFunction size() {
        return size;
    }

    public Responses where(IntPredicate kept) {
        BitSet fewer = new BitSet();
        used.stream().filter(kept).forEach(fewer::set);
        return new Responses(cases, fewer, outcome, size);
    }

    /** Returns those of its rows that have a weight among the same cases weighted otherwise. */
    Responses reweighted(Cases others) {
        return new Responses(others, used, outcome, size).where(row -> others.weight(row) != 0);
    }

    /** Returns each row as a pattern of its own, with its part in the likelihood. All models of these rows share them. */
    Patterns singly() {
        return singly.get();
    }

    int[] rows() {
        return singly().rows();
    }

    private Patterns list() {
        int count = used.cardinality();
        Patterns all = new Patterns(new int[count], new double[count], new double[count], new int[0], 0);
        for (int i = 0, row = used.nextSetBit(0); row >= 0; i++, row = used.nextSetBit(row + 1)) {
            all.rows()[i] = row;
            all.outcomes()[i] = outcome.applyAsDouble(row);
            all.weights()[i] = cases.weight(row) * size.applyAsDouble(row);
        }
        return all;
    }

    /** Returns how many cases were seen, whatever their sampling weights. */
    public double count() {
        return cases.areSingle() ? used.cardinality() : sum(row -> 1);
    }

    /** Adds something up over those cases. */
    public double sum(IntToDoubleFunction ofRow) {
        double sum = 0;
        for (int row : rows()) {
            sum += cases.count(row) * ofRow.applyAsDouble(row);
        }
        return sum;
    }
}
