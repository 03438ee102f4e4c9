package org.oddsmith.result;

import java.util.List;
import org.oddsmith.result.claim.Claim;
import org.oddsmith.result.claim.Name;
import org.oddsmith.result.claim.Phrase;
import org.oddsmith.result.claim.Topic;

/**
 * A claim, with the table that it was made of.
 *
 * @param collapsed whether it rests on counts that were summed over layers alone
 * @param borrowed whether it is the table's verdict, which only the overview repeats in its own section
 */
public record Finding(Claim claim, String tables, List<Name> summedOver, boolean collapsed, boolean borrowed) {
    public Topic topic() {
        return claim.topic();
    }

    /** Returns what it is about. A table that is summed over its rows or columns is another subject. */
    public Phrase subject() {
        return Phrase.of("names.subject").with("tables", tables).with("without", collapsed ? List.of() : summedOver);
    }

    public Phrase sentence() {
        return Phrase.of("names.finding").with("summed", summedOver).with("claim", claim);
    }

    /** Returns whether it says no more than an earlier finding on its subject. */
    public boolean repeats(Finding earlier) {
        return (summedOver.isEmpty() || summedOver.equals(earlier.summedOver)) && claim.repeats(earlier.claim);
    }

    /** Returns whether another finding of its section says all that it does, and more. */
    boolean givesWayTo(Finding other) {
        return (repeats(other) && !other.repeats(this))
                || (summedOver.equals(other.summedOver) && claim.isVerdictIn(other.claim));
    }

    /** Returns it without an interval that one of the findings beside it gives in full. */
    public Finding beside(List<Finding> others) {
        Claim shorter = claim;
        for (Finding other : others) {
            if (tables.equals(other.tables) && summedOver.equals(other.summedOver)) {
                shorter = shorter.leavingTo(other.claim);
            }
        }
        return new Finding(shorter, tables, summedOver, collapsed, borrowed);
    }

    public Text text() {
        return Wording.sentence(sentence());
    }
}
