package org.oddsmith.stats.fit;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A model for the logs of the counts, as a sum of terms and of products of two terms. It is never spelt out as a
 * matrix, and needs no constraints: redundant parameters are found and set aside when it is fitted. Add every term
 * before the first fit.
 */
public final class Design {
    private final Cells cells;
    private final List<Slot> slots = new ArrayList<>();
    private int[] freeCells = {};
    private int size;
    private @Nullable Blocking blocking;

    public Design(Cells cells) {
        this.cells = cells;
    }

    /** Adds a parameter for each level, which makes the fit reproduce the levels' totals. */
    public Term margin(Partition partition) {
        return add(new Slot(newTerm(partition), Slot.NO_COVARIATE, null, 1));
    }

    /** Adds, for each level, a coefficient of the covariate. */
    public Term slope(Partition partition, Cells.Covariate covariate) {
        return add(new Slot(newTerm(partition), cells.values(covariate), null, 1));
    }

    /** Adds the product of two new terms, and returns them. */
    public List<Term> product(Partition first, Partition second) {
        return multiply(newTerm(first), newTerm(second), 1);
    }

    /** Adds sign × u(first) × u(second), with one set of parameters u. */
    public Term square(Partition first, Partition second, int sign) {
        Term term = newTerm(first);
        return multiply(term, new Term(second, term.offset()), sign).get(0);
    }

    /** Gives each of these cells a parameter of its own, which is the same as leaving it out of the fit. */
    public void free(int[] chosen) {
        freeCells = chosen;
    }

    public Cells cells() {
        return cells;
    }

    /** Returns the number of parameters, redundant ones included. */
    public int size() {
        return size;
    }

    /** Returns about how many operations one Newton step takes. */
    public double stepWork() {
        return blocking().work();
    }

    /** Returns about how many numbers one Newton step holds in memory. */
    public double stepMemory() {
        return blocking().memory();
    }

    boolean isLinear() {
        return slots.stream().allMatch(slot -> slot.partner() == null);
    }

    List<Slot> slots() {
        return slots;
    }

    int[] freeCells() {
        return freeCells;
    }

    synchronized Blocking blocking() {
        if (blocking == null) {
            blocking = Blocking.cheapest(this);
        }
        return blocking;
    }

    /** Returns the log of a cell's fitted count, leaving aside any parameter that the cell has to itself. */
    double logFitted(int cell, double[] parameters) {
        double sum = 0;
        for (Slot slot : slots) {
            double value = parameters[slot.term().parameterOf(cell)] * slot.slope(cell, parameters);
            sum += slot.partner() == null ? value : value / 2;
        }
        return sum;
    }

    private List<Term> multiply(Term first, Term second, int sign) {
        return List.of(
                add(new Slot(first, Slot.NO_COVARIATE, second, sign)),
                add(new Slot(second, Slot.NO_COVARIATE, first, sign)));
    }

    private Term newTerm(Partition partition) {
        size += partition.size();
        return new Term(partition, size - partition.size());
    }

    private Term add(Slot slot) {
        slots.add(slot);
        return slot.term();
    }
}
