package org.oddsmith.stats.describe;

import java.util.List;
import java.util.stream.IntStream;
import org.oddsmith.stats.Significance;

/** A question to which each case may give several answers. */
public final class Ticks {
    public static final int MOST_ANSWERS = Long.SIZE - 1;
    public static final long MISSING = -1;

    /** The position of those who gave an answer, among the two levels of its shares. */
    public static final int GIVEN = 1;

    private final Grouping groups;
    private final long[] ticked;
    private final List<Shares> answers;

    /** Takes for each row a bit for each answer that it gave, or {@link #MISSING}. */
    public Ticks(Grouping groups, int answers, long[] ticked) {
        this.groups = groups;
        this.ticked = ticked;
        this.answers = IntStream.range(0, answers)
                .mapToObj(bit -> new Shares(groups, 2, () -> gave(ticked, bit)))
                .toList();
    }

    private static short[] gave(long[] ticked, int answer) {
        short[] levels = new short[ticked.length];
        for (int row = 0; row < levels.length; row++) {
            levels[row] = (short) (ticked[row] < 0 ? -1 : (ticked[row] >> answer) & 1);
        }
        return levels;
    }

    public List<Shares> answers() {
        return answers;
    }

    /** Returns an answer's share of all the answers that a group gave. */
    public double shareOfAnswers(int group, int answer) {
        return answers.get(answer).weight(group, GIVEN)
                / answers.stream()
                        .mapToDouble(each -> each.weight(group, GIVEN))
                        .sum();
    }

    /**
     * Tests that the groups give every answer equally often, by the sum of the answers' X² with a second-order correction for
     * their correlations. Under a design it is the least of their p-values, with Bonferroni's correction.
     */
    public Significance test() {
        List<Significance> tests = answers.stream().map(Shares::pearson).toList();
        int[] varying = IntStream.range(0, tests.size())
                .filter(answer -> tests.get(answer).isKnown())
                .toArray();
        if (varying.length == 0) {
            return Significance.NONE;
        }
        List<Significance> known = tests.stream().filter(Significance::isKnown).toList();
        return groups.sampling()
                .simply(() -> {
                    double overlap = squaredCorrelations(varying) / varying.length;
                    return Significance.chiSquared(
                            known.stream().mapToDouble(Significance::statistic).sum() / overlap,
                            known.stream().mapToDouble(Significance::df).sum() / overlap);
                })
                .orElseGet(() -> Significance.exact(known.size()
                        * known.stream().mapToDouble(Significance::p).min().orElseThrow()));
    }

    private double squaredCorrelations(int[] varying) {
        int all = groups.size();
        double[][] both = new double[answers.size()][answers.size()];
        for (int row = 0; row < ticked.length; row++) {
            for (long left = groups.of(row) < 0 ? 0 : ticked[row]; left > 0; left &= left - 1) {
                double[] line = both[Long.numberOfTrailingZeros(left)];
                for (long later = left; later > 0; later &= later - 1) {
                    line[Long.numberOfTrailingZeros(later)] += groups.cases().count(row);
                }
            }
        }
        double sum = 0;
        for (int a : varying) {
            for (int b : varying) {
                double p = answers.get(a).share(all, GIVEN);
                double q = answers.get(b).share(all, GIVEN);
                double covariance =
                        both[Math.min(a, b)][Math.max(a, b)] / answers.get(a).known(all) - p * q;
                sum += covariance * covariance / (p * (1 - p) * q * (1 - q));
            }
        }
        return sum;
    }
}
