package org.oddsmith.result.claim;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a method found. Each typed part also fills slots of the claim's sentence, so the two cannot disagree. A claim
 * may stand in a slot of another, which then makes it too.
 *
 * @param variables those whose association it is about
 * @param place the group that it holds in, or {@link Words#NONE} for the whole table
 */
public record Claim(
        Topic topic,
        Phrase wording,
        List<Name> variables,
        Words place,
        List<Name> adjustedFor,
        @Nullable Comparison comparison,
        @Nullable Estimate estimate,
        @Nullable Support support)
        implements Words, Slots<Claim> {

    /** A verdict that fills any other slot has something of its own to say, such as that the association is slight. */
    private static final Set<String> OF_A_BARE_VERDICT = Set.of("variables", "held", "test", "clear");

    /** Starts a claim, with the key of its sentence. */
    public static Claim of(Topic topic, String key) {
        return new Claim(topic, Phrase.of(key), List.of(), NONE, List.of(), null, null, null);
    }

    /** Returns the same claim as the answer to another question. */
    public Claim answering(Topic other) {
        return new Claim(other, wording, variables, place, adjustedFor, comparison, estimate, support);
    }

    /** Fills <code>{variables}</code>. */
    public Claim about(List<Name> names) {
        return new Claim(
                topic, wording.with("variables", names), names, place, adjustedFor, comparison, estimate, support);
    }

    /** Fills <code>{place}</code>. */
    public Claim within(Words group) {
        return new Claim(
                topic, wording.with("place", group), variables, group, adjustedFor, comparison, estimate, support);
    }

    /** Fills <code>{held}</code>. */
    public Claim holdingFixed(List<Name> names) {
        return new Claim(topic, wording.with("held", names), variables, place, names, comparison, estimate, support);
    }

    /** Fills <code>{event}</code>, <code>{otherwise}</code>, <code>{group}</code> and <code>{reference}</code>. */
    public Claim comparing(Comparison sides) {
        Phrase filled = wording.with("event", sides.event())
                .with("otherwise", Optional.ofNullable(sides.otherwise()))
                .with("group", sides.group())
                .with("reference", Optional.ofNullable(sides.reference()));
        return new Claim(topic, filled, variables, place, adjustedFor, sides, estimate, support);
    }

    /** Fills <code>{estimate}</code>. */
    public Claim estimating(Estimate number) {
        return new Claim(
                topic, wording.with("estimate", number), variables, place, adjustedFor, comparison, number, support);
    }

    /** Fills <code>{test}</code> and the choice <code>clear</code>. */
    public Claim given(Support evidence) {
        Phrase filled = wording.with("test", evidence.test()).with("clear", evidence.clear());
        return new Claim(topic, filled, variables, place, adjustedFor, comparison, estimate, evidence);
    }

    @Override
    public Claim with(String slot, Words value) {
        return new Claim(
                topic, wording.with(slot, value), variables, place, adjustedFor, comparison, estimate, support);
    }

    /** Returns whether it reads meaning into an association for which a verdict found no evidence. */
    public boolean conflictsWith(Claim verdict) {
        return verdict.topic == Topic.NO_EVIDENCE && !topic.holdsWithoutAssociation();
    }

    /** Returns whether it describes an association with clear evidence for it, so that the bare verdict would add nothing. */
    public boolean carriesVerdict() {
        return support != null
                && support.clear()
                && List.of(Topic.SHARES, Topic.TREND, Topic.SIZE, Topic.CONFOUNDING)
                        .contains(topic);
    }

    /** Returns whether an earlier claim about the same table, or one within that, has said this already. */
    public boolean repeats(Claim earlier) {
        return restates(earlier)
                || earlier.wording.slots().values().stream()
                        .anyMatch(part -> part instanceof Claim inner && repeats(inner));
    }

    /** Returns whether it is a bare verdict, and another claim describes the same association with clear evidence for it. */
    public boolean isVerdictIn(Claim other) {
        return topic == Topic.ASSOCIATION
                && support != null
                && wording.slots().entrySet().stream()
                        .allMatch(slot -> OF_A_BARE_VERDICT.contains(slot.getKey())
                                || slot.getValue().equals(NONE))
                && other.carriesVerdict()
                && place.equals(other.place)
                && adjustedFor.equals(other.adjustedFor);
    }

    /** Returns a verdict of no evidence without the range that the data allow, if another claim gives that interval. */
    public Claim leavingTo(Claim other) {
        boolean given = wording.slots().get("allowed") instanceof Claim range
                && range.estimate != null
                && other.estimate != null
                && range.estimate.agreesWith(other.estimate)
                && Objects.equals(range.comparison, other.comparison)
                && range.adjustedFor.equals(other.adjustedFor)
                && place.equals(other.place);
        return given ? with("allowed", NONE) : this;
    }

    /** Two methods may single out one comparison. Its interval, and how it was chosen, only qualify it. */
    private boolean restates(Claim other) {
        if (comparison == null || estimate == null || other.estimate == null) {
            return alike(wording, other.wording);
        }
        return wording.key().equals(other.wording.key())
                && comparison.equals(other.comparison)
                && place.equals(other.place)
                && adjustedFor.equals(other.adjustedFor)
                && estimate.agreesWith(other.estimate);
    }

    private static boolean alike(Words first, @Nullable Words second) {
        if (first instanceof Estimate one && second instanceof Estimate other) {
            return one.agreesWith(other);
        }
        if (first instanceof Claim one && second instanceof Claim other) {
            return one.restates(other);
        }
        if (first instanceof Phrase one && second instanceof Phrase other) {
            return one.key().equals(other.key())
                    && one.slots().entrySet().stream()
                            .allMatch(
                                    slot -> alike(slot.getValue(), other.slots().get(slot.getKey())));
        }
        return first.equals(second);
    }
}
