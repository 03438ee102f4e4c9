package org.oddsmith.method.models;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.oddsmith.method.common.evidence.Judgement;
import org.oddsmith.method.common.words.Phrases;
import org.oddsmith.method.common.words.Variables;
import org.oddsmith.method.common.words.Verdicts;
import org.oddsmith.method.models.plan.ModelSpec;
import org.oddsmith.result.claim.Claim;
import org.oddsmith.result.claim.Phrase;
import org.oddsmith.result.claim.Support;
import org.oddsmith.result.claim.Topic;
import org.oddsmith.result.claim.Words;
import org.oddsmith.stats.formula.ModelTerm;
import org.oddsmith.table.Axis;
import org.oddsmith.table.Table;

/** The claims that say which model is best, and whether it fits. */
record ModelFindings(ModelComparison comparison, List<ModelTest> tests, Judgement judgement, ScoreView view) {
    /** The larger models that are tried as a sharper test of the preferred one, each at the price of two fits. */
    private static final int MOST_RIVALS = 3;

    /** Says what a named model means only if it has no {@code base}, whose terms could make that untrue. */
    Claim headline(Topic topic, boolean hasBase) {
        ModelResult best = comparison.preferred();
        Phrase model = Phrase.of("models.best")
                .with("name", best.name())
                .with("free", best.job().isFreed())
                .with("fits", best.fits().size());
        Words data = about(best);
        int count = comparison.all().size();
        if (best.diverged()) {
            return Claim.of(topic, "models.diverged")
                    .with("count", count)
                    .with("data", data)
                    .with("model", model);
        }
        if (count == 1) {
            return Claim.of(topic, "models.only")
                    .with("data", data)
                    .with("model", model)
                    .with("fit", verdict(topic, best));
        }
        Optional<ModelResult> passedOver = comparison.passedOver();
        if (passedOver.isPresent()) {
            return Claim.of(topic, "models.passed-over")
                    .with("other", passedOver.get().name())
                    .with("converged", passedOver.get().total().converged())
                    .with("data", data)
                    .with("model", model)
                    .with("fit", verdict(topic, best));
        }
        if (isPoor()) {
            return Claim.of(topic, "models.poor")
                    .with("count", count)
                    .with("data", data)
                    .with("model", model)
                    .with("fit", verdict(topic, best));
        }
        return Claim.of(topic, "models.preferred")
                .with("count", count)
                .with("data", data)
                .with("model", model)
                .with("fit", verdict(topic, best))
                .with("free", best.job().isFreed())
                .with("gist", hasBase || best.job().model().written() || !judgement.anyClear() ? "" : best.word());
    }

    /** Returns whether the preferred model is rejected, and also loses to the saturated one or denies a clear association. */
    boolean isPoor() {
        ModelResult best = comparison.preferred();
        return best.total().df() > 0
                && judgement.anyClear()
                && Verdicts.rejects(Criteria.fit(best.total()))
                && (Criteria.bic(best.total()) > 0 || best.deniesAssociation());
    }

    /** Returns the share of the association that the preferred model accounts for. */
    Optional<Claim> explained() {
        ModelResult best = comparison.preferred();
        Summary total = best.total();
        return Stream.of("independence", "conditional-independence")
                .flatMap(word -> comparison.find(word).stream())
                .findFirst()
                .filter(none ->
                        judgement.anyClear() && !best.diverged() && Verdicts.rejects(Criteria.fit(none.total())))
                .filter(none -> none.total().df() > total.df()
                        && total.df() > 0
                        && none.total().g2() > total.g2())
                // Independence is no special case of a model that lacks some of its margins.
                .filter(none -> best.job().model().terms().isEmpty()
                        || Stream.of(0, 1)
                                .allMatch(v -> best.job()
                                        .model()
                                        .hasMargin(ModelTerm.union(
                                                List.of(v),
                                                IntStream.range(
                                                                2,
                                                                best.fits()
                                                                        .get(0)
                                                                        .table()
                                                                        .variables()
                                                                        .size())
                                                        .boxed()
                                                        .toList()))))
                .map(none -> Claim.of(Topic.TECHNICAL, "models.explained")
                        .with("model", best.name())
                        .with(
                                "share",
                                Phrases.percent(
                                        100 * (1 - total.g2() / none.total().g2())))
                        .with("free", none.job().isFreed())
                        .with("baseline", none.name()));
    }

    private Claim verdict(Topic topic, ModelResult model) {
        Summary total = model.total();
        if (total.df() == 0) {
            return Claim.of(topic, "models.untestable");
        }
        Support misfit = Criteria.support(Criteria.fit(total));
        if (misfit.clear()) {
            double misplaced = total.discrepancy().dissimilarity();
            boolean overruled = model.deniesAssociation()
                    && model.job().spec().kind() != ModelSpec.Kind.HIERARCHICAL
                    && !model.job().model().written()
                    && !judgement.anyClear();
            return Claim.of(topic, "models.rejected")
                    .given(misfit)
                    .with("share", Words.when(!(misplaced < 0.05), Phrases.percent(misplaced)))
                    .with("overruled", overruled);
        }
        if (model.deniesAssociation() && judgement.anyClear()) {
            return Claim.of(topic, "models.misses-association").given(misfit);
        }
        Optional<ModelTest> rival = rival(model);
        if (rival.isPresent() && (judgement.anyClear() || tests.contains(rival.get()))) {
            return Claim.of(topic, "models.beaten")
                    .given(misfit)
                    .with("rival", rival.get().larger().name())
                    .with("gain", Verdicts.test("G", rival.get().test().orElseThrow()));
        }
        if (total.isTroubled() || total.isSparse()) {
            return Claim.of(topic, "models.weakly-tested").given(misfit).with("sparse", total.isSparse());
        }
        boolean doubted = rival.isPresent()
                || (model.deniesAssociation()
                        && model.fits().size() == 1
                        && judgement.ofTable(0).isBorderline());
        return Claim.of(topic, "models.fits").given(misfit).with("doubted", doubted);
    }

    /** Returns a larger model of the analysis that contains this one and fits better than chance explains. */
    private Optional<ModelTest> rival(ModelResult model) {
        Summary total = model.total();
        return tests.stream()
                .filter(test -> test.simpler().word().equals(model.word()) && test.rejectsSimpler())
                .findFirst()
                .or(() -> comparison.all().stream()
                        .filter(other -> !other.diverged()
                                && other.total().df() < total.df()
                                && other.total().nominalDf() < total.nominalDf())
                        .filter(other -> Verdicts.rejects(Criteria.gain(total, other.total())))
                        .sorted(Comparator.comparingDouble(
                                other -> Criteria.gain(total, other.total()).p()))
                        .limit(MOST_RIVALS)
                        .map(other -> ModelTest.of(model, other, view))
                        .filter(ModelTest::rejectsSimpler)
                        .findFirst());
    }

    private static Words about(ModelResult model) {
        List<List<String>> labels = model.fits().stream()
                .map(fit -> fit.table().variables().stream().map(Axis::label).toList())
                .distinct()
                .toList();
        Table table = model.fits().get(0).table();
        return labels.size() == 1 && table.variables().stream().allMatch(Variables::isNamed)
                ? Phrase.list(Variables.all(table))
                : Phrase.of("models.unnamed-data").with("fits", model.fits().size());
    }
}
