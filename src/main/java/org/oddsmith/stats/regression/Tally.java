package org.oddsmith.stats.regression;

import org.oddsmith.stats.linear.Matrices;
import org.oddsmith.table.cases.Cases;

/**
 * What was seen in each of some groups.
 *
 * @param events by group and level of the outcome, of which there is one unless the model has several equations
 * @param sizes the cases, the trials or the time of each group
 */
public record Tally(double[][] events, double[] sizes, double[][] weightedEvents, double[] weightedSizes) {
    /** Takes a group of −1 for a row that is in none. */
    public static Tally of(Responses responses, int levels, int groups, short[] groupOfRow) {
        return Surface.inBlocks(
                        responses.rows().length, (from, to) -> of(responses, levels, groups, groupOfRow, from, to))
                .stream()
                .reduce(Tally::adding)
                .orElseThrow();
    }

    private Tally adding(Tally other) {
        for (int group = 0; group < sizes.length; group++) {
            Matrices.addScaled(events[group], 1, other.events[group]);
            Matrices.addScaled(weightedEvents[group], 1, other.weightedEvents[group]);
        }
        Matrices.addScaled(sizes, 1, other.sizes);
        Matrices.addScaled(weightedSizes, 1, other.weightedSizes);
        return this;
    }

    private static Tally of(Responses responses, int levels, int groups, short[] groupOfRow, int from, int to) {
        boolean several = levels > 1;
        Tally tally = new Tally(
                new double[groups][levels], new double[groups], new double[groups][levels], new double[groups]);
        Patterns singly = responses.singly();
        Cases cases = responses.cases();
        for (int i = from; i < to; i++) {
            int row = singly.rows()[i];
            int group = groupOfRow[row];
            if (group >= 0) {
                double size = responses.size().applyAsDouble(row);
                double value = singly.outcomes()[i];
                int level = several ? (int) value : 0;
                double events = several ? 1 : size == 1 ? value : whole(size * value);
                double count = cases.count(row);
                double weight = cases.weight(row);
                tally.events[group][level] += count * events;
                tally.sizes[group] += count * size;
                tally.weightedEvents[group][level] += weight * events;
                tally.weightedSizes[group] += weight * size;
            }
        }
        return tally;
    }

    /** Undoes the rounding of a count that was divided by its total. */
    private static double whole(double count) {
        return Math.abs(count - Math.rint(count)) < 1e-13 * count ? Math.rint(count) : count;
    }

    /** Returns whether all of a group's trials came out the same way. */
    public boolean isUniform(int group) {
        return events[group][0] == 0 || events[group][0] == sizes[group];
    }

    /** Returns a group's share or rate, which in a survey is weighted. */
    public double mean(int group, int level) {
        return weightedEvents[group][level] / weightedSizes[group];
    }
}
