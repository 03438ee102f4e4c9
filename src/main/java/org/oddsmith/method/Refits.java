package org.oddsmith.method;

import java.util.ArrayList;
import java.util.List;
import org.oddsmith.result.Text;
import org.oddsmith.stats.fit.Design;
import org.oddsmith.stats.fit.Fit;
import org.oddsmith.stats.fit.Inference;
import org.oddsmith.stats.fit.Search;
import org.oddsmith.stats.resample.Interval;
import org.oddsmith.stats.resample.Scheme;

/** The limits and wording of likelihood fits and their refits, for every method that has them. */
final class Refits {
    /** Numbers that take about 70 MB. */
    static final double MOST_MEMORY = 9e6;

    private static final double MOST_WORK = Intervals.MOST_WORK / 4;
    private static final double STEPS_A_REFIT = 8;

    private Refits() {}

    /** Returns whether a fit that takes this many operations is within the limits. */
    static boolean fits(Design design, double work) {
        return design.stepMemory() <= MOST_MEMORY && work <= MOST_WORK;
    }

    /** Returns the operations in a fit and in the standard errors of so many results. */
    static double work(Design design, int starts, double results) {
        return Search.work(design, starts) + (results == 0 ? 0 : design.size() * (4.0 * design.size() + 30 * results));
    }

    /** Returns the operations in one replicate. */
    static double work(Design design) {
        return STEPS_A_REFIT * design.stepWork();
    }

    /** Returns the words that end a caption. */
    static Text captionEnd(Scheme scheme) {
        return scheme.kind() == Scheme.Kind.DELTA
                ? Text.of(", with {} intervals from the information matrix", Phrases.level(scheme.level()))
                : Intervals.captionEnd(scheme);
    }

    /** Returns an interval in another unit. A constant, such as a ratio to itself, gets no limits. */
    static Interval scaled(Interval interval, double unit) {
        return interval.se() == 0
                ? Interval.bare(unit * interval.value())
                : new Interval(
                        unit * interval.value(),
                        unit * interval.se(),
                        unit * interval.lower(),
                        unit * interval.upper());
    }

    /** Returns a few words for a fit's line in a table, or nothing if all is well. */
    static Text remark(Fit fit) {
        return !fit.converged()
                ? Text.of("did not converge")
                : fit.vanishedCells() > 0 ? Text.of("infinite estimates") : Text.EMPTY;
    }

    /** Returns what went wrong in a fit or its refits. The subject is as in "the RC(2) model in Japan". */
    static List<Text> warnings(Text subject, Fit fit, Inference inference) {
        List<Text> warnings = new ArrayList<>();
        if (!fit.converged()) {
            warnings.add(Text.of(
                    "The fit of {} did not converge, most likely because some estimates are infinite. Its *G*^{2} is"
                            + " the lowest reached, and its parameters have no intervals and should not be read.",
                    subject));
        } else if (fit.vanishedCells() > 0) {
            warnings.add(Text.of(
                    "Zeros make some estimates of {} infinite: it fits {} as zero. What depends on them is left out{}.",
                    subject,
                    Phrases.count(fit.vanishedCells(), "cell"),
                    fit.df() == fit.nominalDf()
                            ? Text.EMPTY
                            : Text.of(
                                    ", and its degrees of freedom are {} in place of {}", fit.df(), fit.nominalDf())));
        } else if (!inference.isComplete()) {
            warnings.add(Text.of("The table does not determine every parameter of {}. Those are left out.", subject));
        }
        if (fit.converged() && fit.starts() > 1 && fit.reached() == 1) {
            warnings.add(Text.of(
                    "Only one of {} starts reached the best fit of {}, so a better one may exist: raise `starts`.",
                    fit.starts(),
                    subject));
        }
        if (inference.unconvergedRefits() > 0) {
            warnings.add(Text.of(
                    "{} of {} did not converge, so its intervals are unreliable.",
                    Phrases.count(inference.unconvergedRefits(), "refit"),
                    subject));
        }
        return warnings;
    }

    static void notePatches(Analysis analysis, Text subject, Inference inference) {
        if (inference.patchedRefits() > 0) {
            analysis.note(Text.of(
                    "In {} of {}, a cell that fell to zero counted as 0.5, to keep the estimates finite.",
                    Phrases.count(inference.patchedRefits(), "refit"),
                    subject));
        }
    }
}
