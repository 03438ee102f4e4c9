package org.oddsmith.read.raw;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.oddsmith.spec.table.TableSpec.DecimalMark;
import org.oddsmith.spec.yaml.LabelText;

/** The ways in which people write a number: with either decimal mark, and with thousands set apart or not. */
public final class CountText {
    private static final int LONGEST = 60;
    private static final Pattern WITH_POINT = form('.', ',');
    private static final Pattern WITH_COMMA = form(',', '.');
    private static final Set<String> NOTHING =
            Set.of("", "-", "--", "–", "—", "−", ".", "..", ":", "·", "na", "n/a", "nan");

    private static final Pattern BRACKETED = Pattern.compile("([^()]+)\\((?:[nN] ?= ?)?([^()]+)\\)");

    private CountText() {}

    private static Pattern form(char decimal, char thousands) {
        String grouped = "[1-9]\\d{0,2}([" + thousands + "'’\\p{Zs}])\\d{3}(?:\\1\\d{3})*";
        String lakhs = "[1-9]\\d?(?:[" + thousands + "]\\d\\d)+[" + thousands + "]\\d{3}";
        return Pattern.compile("[-+−]?(?:(?:\\d+|" + grouped + "|" + lakhs + ")(?:[" + decimal + "]\\d*)?|[" + decimal
                + "]\\d+)(?:[eE][-+]?\\d{1,3})?\\p{Zs}?%?");
    }

    public static Optional<BigDecimal> parse(String text, DecimalMark mark) {
        if (isDigits(text)) {
            return Optional.of(BigDecimal.valueOf(Long.parseLong(text)));
        }
        if (mark == DecimalMark.POINT && isDecimal(text)) {
            return Optional.of(new BigDecimal(text));
        }
        if (text.chars().anyMatch(c -> c >= '０' && c <= '９')) {
            return parse(Normalizer.normalize(text, Normalizer.Form.NFKC), mark);
        }
        if (text.length() > LONGEST
                || !(mark == DecimalMark.POINT ? WITH_POINT : WITH_COMMA)
                        .matcher(text)
                        .matches()) {
            return Optional.empty();
        }
        StringBuilder plain = new StringBuilder();
        for (char c : text.replace('−', '-').toCharArray()) {
            if (c == (mark == DecimalMark.POINT ? '.' : ',')) {
                plain.append('.');
            } else if ("0123456789eE+-".indexOf(c) >= 0) {
                plain.append(c);
            }
        }
        return Optional.of(new BigDecimal(plain.toString()));
    }

    /** Reads a label or a value as a number, with a decimal point if it can and otherwise with a comma. */
    public static Optional<BigDecimal> parse(String text) {
        return parse(text, DecimalMark.POINT).or(() -> parse(text, DecimalMark.COMMA));
    }

    /** Returns a reader for the values of one field, by the given mark or else by the first that one of them shows. */
    public static Function<String, Optional<Double>> readerOf(Stream<String> values, @Nullable DecimalMark given) {
        DecimalMark mark = given != null
                ? given
                : values.flatMap(value -> evidence(value).stream()).findFirst().orElse(DecimalMark.POINT);
        return text -> parse(text, mark)
                .or(() -> given == null ? parse(text) : Optional.empty())
                .map(BigDecimal::doubleValue);
    }

    public static boolean isNumber(String text) {
        return isDigits(text) || isDecimal(text) || parse(text).isPresent();
    }

    /** Returns whether the text is digits, a point and digits. */
    private static boolean isDecimal(String text) {
        int point = text.indexOf('.');
        return point > 0 && isDigits(text.substring(0, point)) && isDigits(text.substring(point + 1));
    }

    /** Returns whether the text is one of the usual signs for an empty cell. */
    public static boolean isNothing(String text) {
        return text.length() <= 3 && NOTHING.contains(LabelText.fold(text));
    }

    /** Returns whether the text can stand among counts: a number, or a sign for none. */
    public static boolean isCount(String text) {
        return !text.isEmpty() && (isNumber(text) || isNothing(text));
    }

    /**
     * Returns the count in "10 (33%)" or "33% (10)", and any other text as it is.
     *
     * @param announced whether the table says that its brackets hold percentages, so that "10 (33.3)" has one
     */
    public static String withoutShare(String text, boolean announced) {
        if (!text.endsWith(")") || text.length() > LONGEST) {
            return text;
        }
        Matcher parts = BRACKETED.matcher(text);
        if (!parts.matches()) {
            return text;
        }
        String outer = parts.group(1).strip();
        String inner = parts.group(2).strip();
        if (!isNumber(outer) || !isNumber(inner.replaceFirst("^< ?", ""))) {
            return text;
        }
        if (outer.endsWith("%")) {
            return inner.endsWith("%") ? text : inner;
        }
        return inner.endsWith("%") || (announced && !outer.matches(".*[.,]\\d\\d?")) ? outer : text;
    }

    /** Returns the one mark with which the text is a number. */
    static Optional<DecimalMark> evidence(String text) {
        boolean point = parse(text, DecimalMark.POINT).isPresent();
        return point == parse(text, DecimalMark.COMMA).isPresent()
                ? Optional.empty()
                : Optional.of(point ? DecimalMark.POINT : DecimalMark.COMMA);
    }

    /** Returns whether the text is one number with a decimal point and another with a decimal comma. */
    static boolean isAmbiguous(String text) {
        Optional<BigDecimal> point = parse(text, DecimalMark.POINT);
        Optional<BigDecimal> comma = parse(text, DecimalMark.COMMA);
        return point.isPresent() && comma.isPresent() && point.get().compareTo(comma.get()) != 0;
    }

    public static boolean isDigits(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return false;
            }
        }
        return !text.isEmpty() && text.length() <= 18;
    }
}
