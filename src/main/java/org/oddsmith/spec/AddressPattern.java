package org.oddsmith.spec;

import java.util.ArrayList;
import java.util.List;
import org.oddsmith.spec.problem.BadInput;
import org.oddsmith.spec.problem.Place;
import org.oddsmith.spec.problem.Quotes;

/**
 * An address as users write it: {@code analysis/group/quantity/row/column}. A part that is {@code *}, and a row or
 * column left off the end, matches everything. A backslash makes the next character literal.
 */
public record AddressPattern(String typed, List<Part> parts) {
    /** The names of an address's parts, in order. */
    public static final List<String> PART_NAMES = List.of("analysis", "group", "quantity", "row", "column");

    public record Part(String text, boolean wildcard) {
        public boolean matches(String value) {
            return wildcard || text.equals(value);
        }
    }

    /** Parses an address, or throws {@link BadInput}. */
    public static AddressPattern parse(String typed, Place place) {
        List<Part> parts = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        boolean escaped = false;
        int at = 0;
        while (at <= typed.length()) {
            char c = at < typed.length() ? typed.charAt(at) : '/';
            if (c == '\\' && at + 1 < typed.length()) {
                text.append(typed.charAt(++at));
                escaped = true;
            } else if (c == '/') {
                String part = text.toString().strip();
                parts.add(new Part(part, !escaped && part.equals("*")));
                text.setLength(0);
                escaped = false;
            } else {
                text.append(c);
            }
            at++;
        }
        if (parts.size() < 3 || parts.size() > PART_NAMES.size() || parts.get(0).wildcard()) {
            throw new BadInput(
                    place,
                    Quotes.quote(typed) + " is not an address.",
                    "Write analysis/group/quantity/row/column, as in results.csv; a '/' inside a label is '\\/'.");
        }
        while (parts.size() < PART_NAMES.size()) {
            parts.add(new Part("*", true));
        }
        return new AddressPattern(typed, List.copyOf(parts));
    }

    /** Spells the address whose five parts are given, leaving off an empty row and column. */
    public static String spell(List<String> parts) {
        int length = parts.size();
        while (length > 3 && parts.get(length - 1).isEmpty()) {
            length--;
        }
        StringBuilder spelt = new StringBuilder();
        for (int i = 0; i < length; i++) {
            String part = parts.get(i);
            spelt.append(i == 0 ? "" : "/")
                    .append(
                            part.equals("*")
                                    ? "\\*"
                                    : part.replace("\\", "\\\\").replace("/", "\\/"));
        }
        return spelt.toString();
    }

    public String analysis() {
        return parts.get(0).text();
    }
}
