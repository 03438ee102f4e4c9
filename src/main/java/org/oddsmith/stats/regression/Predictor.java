package org.oddsmith.stats.regression;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.oddsmith.table.cases.Cases;

/** A variable as a model sees it: a factor with a reference level, or a number that is centred and scaled. */
public final class Predictor {
    private static final short[] NO_CODES = {};

    final short[] codes;
    private final int levels;
    private final int reference;
    private final double @Nullable [] values;
    private final double centre;
    private final double spread;
    private final double scale;
    private final double per;

    private Predictor(
            short[] codes,
            int levels,
            int reference,
            double @Nullable [] values,
            double centre,
            double spread,
            double per) {
        this.codes = codes;
        this.levels = levels;
        this.reference = reference;
        this.values = values;
        this.centre = centre;
        this.spread = spread;
        this.scale = 1 / spread;
        this.per = per;
    }

    public static Predictor factor(short[] codes, int levels, int reference) {
        return new Predictor(codes, levels, reference, null, 0, 1, 1);
    }

    /** Takes the value of each row, and the difference for which an effect is wanted. */
    public static Predictor number(double[] values, double per, Responses responses) {
        int[] rows = responses.rows();
        Cases cases = responses.cases();
        // Measured from one of its own values, a constant comes out as exactly zero.
        double origin = values[rows[0]];
        double all = 0;
        double sum = 0;
        double squares = 0;
        for (int row : rows) {
            double step = values[row] - origin;
            all += cases.count(row);
            sum += cases.count(row) * step;
            squares += cases.count(row) * step * step;
        }
        double shift = sum / all;
        double spread = Math.sqrt(squares / all - shift * shift);
        return new Predictor(NO_CODES, 0, -1, values, origin + shift, spread > 0 ? spread : 1, per);
    }

    public boolean isFactor() {
        return values == null;
    }

    public int levels() {
        return levels;
    }

    public int reference() {
        return reference;
    }

    public int level(int row) {
        return codes[row];
    }

    /** Returns it with every case set to one level or, for a number, raised by so many of its steps. */
    Predictor setTo(int level) {
        if (!isFactor()) {
            return new Predictor(codes, levels, reference, values, centre - level * per, spread, per);
        }
        short[] all = new short[codes.length];
        Arrays.fill(all, (short) level);
        return factor(all, levels, reference);
    }

    /** Returns how many coefficients it needs. */
    int width() {
        return isFactor() ? levels - 1 : 1;
    }

    /** Returns which of them is a level's, or −1 for the reference. */
    int place(int level) {
        return level == reference ? -1 : level > reference ? level - 1 : level;
    }

    double value(int row) {
        return values == null ? 1 : (values[row] - centre) * scale;
    }

    /** Multiplies by its values in some of the rows that are listed. */
    void multiply(int[] rows, int from, int count, double[] products) {
        double[] own = Objects.requireNonNull(values);
        for (int i = 0; i < count; i++) {
            products[i] *= (own[rows[from + i]] - centre) * scale;
        }
    }

    /** Returns the scaled value of a true zero. */
    double zero() {
        return -centre / spread;
    }

    /** Returns the scaled size of the difference for which an effect is wanted. */
    double step() {
        return per / spread;
    }
}
