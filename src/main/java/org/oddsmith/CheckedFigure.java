package org.oddsmith;

import java.util.OptionalDouble;
import org.oddsmith.result.FigureCheck;
import org.oddsmith.result.Numbers;
import org.oddsmith.result.Value;

/**
 * One figure of a study's {@code published} block, beside the result.
 *
 * @param line the line of the study on which it stands
 * @param source where it was printed, as in "Table 5"
 * @param printed its digits, as the study gives them
 * @param computed empty where data is awaited
 * @param note the study's note, or empty
 */
public record CheckedFigure(
        long line,
        String source,
        String address,
        String printed,
        OptionalDouble computed,
        Verdict verdict,
        String note) {

    /** How a printed figure compares with the result. */
    public enum Verdict {
        REPRODUCED,
        KNOWN_DIFFERENCE,
        DIFFERS,
        AWAITING_DATA;

        /** Returns the words that the page uses, as in "known difference". */
        public String words() {
            return FigureCheck.Status.valueOf(name()).words();
        }
    }

    static CheckedFigure of(FigureCheck check) {
        Value value = check.computed();
        return new CheckedFigure(
                check.line(),
                check.source(),
                check.address(),
                check.printed(),
                value == null ? OptionalDouble.empty() : OptionalDouble.of(value.number()),
                Verdict.valueOf(check.status().name()),
                check.note());
    }

    /** Returns one line with the verdict, the source, the address and both values. */
    @Override
    public String toString() {
        return verdict.words() + ": " + (source.isEmpty() ? "" : source + ", ") + address + ": printed " + printed
                + (computed.isPresent() ? ", computed " + Numbers.stored(computed.getAsDouble()) : "");
    }
}
