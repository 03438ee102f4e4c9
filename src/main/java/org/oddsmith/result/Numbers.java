package org.oddsmith.result;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Writes numbers from their exact binary value: {@code Double.toString} differs between JDKs, and formats by locale. */
public final class Numbers {
    private static final MathContext STORED = new MathContext(12, RoundingMode.HALF_EVEN);
    private static final MathContext BRIEF = new MathContext(3, RoundingMode.HALF_UP);
    private static final double WHOLE_DIGITS_LIMIT = 1e12;

    private Numbers() {}

    /** Returns 12 significant digits with no trailing zeros, for results.csv and results.json. */
    public static String stored(double value) {
        if (value == Math.rint(value) && Math.abs(value) < WHOLE_DIGITS_LIMIT) {
            return Long.toString((long) value);
        }
        return compact(new BigDecimal(value).round(STORED));
    }

    /** Returns the fewest digits that read back as the same number. */
    public static String exact(double value) {
        if (value == Math.rint(value) && Math.abs(value) < 1e15) {
            return Long.toString((long) value);
        }
        BigDecimal whole = new BigDecimal(value);
        int digits = 15;
        while (whole.round(new MathContext(digits)).doubleValue() != value) {
            digits++;
        }
        return compact(whole.round(new MathContext(digits)));
    }

    /** Returns a fixed number of decimals, with an ASCII minus and never a negative zero. */
    public static String fixed(double value, int decimals) {
        return new BigDecimal(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
    }

    /** Returns a number as a sentence should have it: few digits, thousands set apart, a true minus sign. */
    public static String brief(double value, Format format) {
        if (Double.isInfinite(value)) {
            return value > 0 ? "∞" : "−∞";
        }
        double size = Math.abs(value);
        String digits =
                switch (format) {
                    case COUNT -> fixed(value, value == Math.rint(value) ? 0 : 2);
                    case STATISTIC -> fixed(value, size >= 1000 ? 1 : 2);
                    case PERCENT -> fixed(value, 1) + "%";
                    case PROBABILITY -> value < 0.001 ? "< 0.001" : fixed(value, 3);
                    case ESTIMATE -> estimate(value);
                };
        return typeset(digits);
    }

    /** Sets thousands apart with commas, and replaces the hyphen with a minus sign. */
    public static String typeset(String digits) {
        StringBuilder text = new StringBuilder(digits.replace('-', '−'));
        int start = digits.startsWith("-") ? 1 : 0;
        int end = start;
        while (end < digits.length() && Character.isDigit(digits.charAt(end))) {
            end++;
        }
        for (int at = end - 3; at > start; at -= 3) {
            text.insert(at, ',');
        }
        return text.toString();
    }

    private static String estimate(double value) {
        double size = Math.abs(value);
        if (size < 1e-12) {
            return "0";
        }
        if (size >= 1e9 || size < 0.01) {
            return compact(new BigDecimal(value).round(BRIEF));
        }
        return fixed(value, size >= 1000 ? 0 : size >= 100 ? 1 : size >= 10 ? 2 : 3);
    }

    private static String compact(BigDecimal rounded) {
        BigDecimal bare = rounded.stripTrailingZeros();
        int exponent = bare.precision() - bare.scale() - 1;
        if (exponent >= -6 && exponent < 12) {
            return bare.toPlainString();
        }
        return bare.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }
}
