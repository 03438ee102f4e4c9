package org.oddsmith.method.everyday;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.oddsmith.method.common.AnalysisRun;
import org.oddsmith.method.common.Question;
import org.oddsmith.method.common.StudyKind;
import org.oddsmith.method.common.evidence.Judgement;
import org.oddsmith.method.common.evidence.ShareWords;
import org.oddsmith.method.common.intervals.IntervalWords;
import org.oddsmith.method.common.words.Extremes;
import org.oddsmith.method.common.words.Phrases;
import org.oddsmith.method.common.words.Variables;
import org.oddsmith.method.common.words.Verdicts;
import org.oddsmith.result.claim.Claim;
import org.oddsmith.result.claim.Estimate;
import org.oddsmith.result.claim.Name;
import org.oddsmith.result.claim.Phrase;
import org.oddsmith.result.claim.Support;
import org.oddsmith.result.claim.Topic;
import org.oddsmith.result.claim.Words;
import org.oddsmith.stats.Significance;
import org.oddsmith.stats.agreement.Kappa;
import org.oddsmith.stats.agreement.SymmetryTest;
import org.oddsmith.stats.linear.Matrices;
import org.oddsmith.stats.resample.Interval;
import org.oddsmith.stats.resample.Sampling;
import org.oddsmith.stats.resample.Scheme;
import org.oddsmith.stats.size.BoundedLimits;
import org.oddsmith.stats.size.Calibrated;
import org.oddsmith.table.Table;

/** Says how far two ratings agree, and whether one has shifted from the other. */
final class AgreementFindings {
    private AgreementFindings() {}

    static void add(AnalysisRun analysis, List<Ratings> all, Scheme scheme) {
        Judgement judgement = Judgement.of(analysis);
        Question question = Question.of(analysis);
        boolean pairs = question.kind() == StudyKind.PAIRS;
        boolean declared = pairs || question.kind() == StudyKind.RATERS;
        // That the two of a pair are alike is no news.
        Topic likeness = pairs ? Topic.LOCAL : declared ? Topic.PAIRS : all.size() == 1 ? Topic.AGREEMENT : Topic.SIZE;
        if (!declared && all.stream().noneMatch(ratings -> judgement.isClear(ratings.group()))) {
            judgement.decline(analysis, Phrase.of("agreement.declined"));
        } else if (all.size() == 1) {
            analysis.claim(agreement(likeness, all.get(0), scheme, analysis.withholdsCounts()));
        } else {
            List<Ratings> ends = Extremes.of(all, AgreementFindings::kappa);
            Ratings high = ends.get(ends.size() - 1);
            analysis.claim(Claim.of(likeness, "agreement.range")
                    .about(Variables.pair(high.table()))
                    .with("low", Estimate.bare(Estimate.Measure.KAPPA, kappa(ends.get(0))))
                    .with("low-place", ends.get(0).group().scope())
                    .with("high", Estimate.bare(Estimate.Measure.KAPPA, kappa(high)))
                    .with("high-place", high.group().scope()));
        }
        Optional<Ratings> clearest = all.stream()
                .filter(ratings -> ratings.ofMargins().isKnown())
                .min(Comparator.comparingDouble(ratings -> ratings.ofMargins().p()));
        if (clearest.isEmpty()) {
            if (declared) {
                analysis.claim(Claim.of(pairs ? Topic.PAIRS : Topic.CHANGE, "agreement.untestable"));
            }
            return;
        }
        Ratings ratings = clearest.get();
        boolean shifted = Verdicts.rejects(all.size() * ratings.ofMargins().p());
        if (all.size() == 1 || shifted) {
            boolean telling =
                    declared || (all.size() == 1 && (shifted || (ratings.isFourfold() && judgement.anyClear())));
            analysis.claim(shift(
                    pairs ? Topic.PAIRS : telling ? Topic.CHANGE : Topic.LOCAL,
                    ratings,
                    question,
                    shifted,
                    analysis.withholdsCounts()));
            if (ratings.isFourfold() && question.kind() != StudyKind.RATERS) {
                analysis.claim(matched(
                        pairs ? Topic.CHANGE : Topic.LOCAL,
                        ratings,
                        question,
                        scheme.among(all.size()),
                        scheme.level()));
            }
        } else if (declared) {
            analysis.claim(Claim.of(pairs ? Topic.PAIRS : Topic.CHANGE, "agreement.no-shift")
                    .about(Variables.pair(ratings.table())));
        }
    }

    private static double kappa(Ratings ratings) {
        return ratings.kappa().of(ratings.table().counts())[0];
    }

    private static Claim agreement(Topic topic, Ratings ratings, Scheme scheme, boolean withheld) {
        List<Calibrated> kappas = BoundedLimits.of(ratings.sample(), scheme, ratings.kappa());
        Estimate weighted = Estimate.bare(
                Estimate.Measure.KAPPA,
                kappas.get(Kappa.Weights.LINEAR.ordinal()).value());
        return Claim.of(topic, "agreement.kappa")
                .about(Variables.pair(ratings.table()))
                .estimating(IntervalWords.estimate(
                        Estimate.Measure.KAPPA, kappas.get(0).interval(), scheme.level()))
                .with("share", share(ratings, Matrices::trace, withheld))
                .with("chance", Phrases.share(ratings.chanceAgreement()))
                .with("weighted", Words.when(ratings.ordered() && !ratings.isFourfold(), weighted));
    }

    /** Gives the share of the cases that some cells hold. */
    private static Words share(Ratings ratings, ToDoubleFunction<double[][]> cells, boolean withheld) {
        Sampling sampling = Sampling.of(ratings.table());
        double share = cells.applyAsDouble(ratings.counts()) / ratings.table().total();
        double[][] cases = sampling.cases()[0];
        return withheld
                ? new Words.Verbatim(Phrases.share(share))
                : ShareWords.part(share, cells.applyAsDouble(cases), Matrices.sum(cases), sampling.basis());
    }

    private static Claim shift(Topic topic, Ratings ratings, Question question, boolean shifted, boolean withheld) {
        Table table = ratings.table();
        double[] shifts = SymmetryTest.shifts(ratings.counts());
        int level = ratings.isFourfold()
                ? ratings.event(question)
                : Extremes.indexOfLargest(shifts.length, i -> Math.abs(shifts[i]));
        Phrase shares = Phrase.of("agreement.shares")
                .with("level", table.rows().levels().get(level))
                .with("first-share", share(ratings, cells -> Matrices.rowSums(cells)[level], withheld))
                .with("first", Variables.name(table.rows()))
                .with("second-share", share(ratings, cells -> Matrices.columnSums(cells)[level], withheld))
                .with("second", Variables.name(table.columns()));
        Significance test = ratings.ofMargins();
        Support support = new Support(shifted, test.p(), Verdicts.test("X", test));
        Words place = ratings.group().scope();
        return ratings.isFourfold()
                ? Claim.of(topic, "agreement.gap")
                        .about(Variables.pair(table))
                        .within(place)
                        .given(support)
                        .with("shares", shares)
                : Claim.of(topic, "agreement.shift")
                        .about(Variables.pair(table))
                        .within(place)
                        .given(support)
                        .with("shares", shares);
    }

    /** Sets the side with more of the event against the other, so that the ratio names what it compares. */
    private static Claim matched(Topic topic, Ratings ratings, Question question, Scheme scheme, double levelShown) {
        int event = ratings.event(question);
        boolean rowsHaveMore = ratings.counts()[event][1 - event] >= ratings.counts()[1 - event][event];
        Interval ratio = ratings.matchedRatio(scheme);
        Interval told = rowsHaveMore == (event == 0)
                ? ratio
                : new Interval(1 / ratio.value(), Double.NaN, 1 / ratio.upper(), 1 / ratio.lower());
        List<Name> sides =
                Variables.pair(rowsHaveMore ? ratings.table() : ratings.table().transposed());
        return Claim.of(topic, "agreement.matched")
                .within(ratings.group().scope())
                .estimating(IntervalWords.estimate(Estimate.Measure.MATCHED_ODDS_RATIO, told, levelShown))
                .with("declared", question.kind() == StudyKind.PAIRS)
                .with("unbounded", Double.isInfinite(told.value()))
                .with("level", ratings.table().rows().levels().get(event))
                .with("first", sides.get(0))
                .with("second", sides.get(1));
    }
}
