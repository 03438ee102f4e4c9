package org.oddsmith.method.regression;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.oddsmith.method.common.Quantities;
import org.oddsmith.method.regression.plan.Keys;
import org.oddsmith.method.regression.plan.Outcome;
import org.oddsmith.method.regression.plan.Plan;
import org.oddsmith.method.regression.plan.Scale;
import org.oddsmith.method.regression.plan.Term;
import org.oddsmith.method.regression.plan.Variable;
import org.oddsmith.result.Composed;
import org.oddsmith.result.Entry;
import org.oddsmith.result.Format;
import org.oddsmith.result.Listing;
import org.oddsmith.result.Quantity;
import org.oddsmith.result.Text;
import org.oddsmith.stats.regression.AveragePrediction;
import org.oddsmith.stats.resample.Interval;
import org.oddsmith.table.cases.Measurement;

/** Average predictions for the exposure, or for every predictor, where the design gives them a meaning. */
record Margins(Plan plan, List<OfVariable> all) {
    /** The predictions by level of the outcome, and then of the variable. */
    record OfVariable(Variable variable, List<List<AveragePrediction>> predictions) {}

    static Margins of(Fitted fitted) {
        Plan plan = fitted.plan();
        Outcome outcome = plan.outcome();
        List<OfVariable> all = new ArrayList<>();
        for (Term term : plan.analysis().get(Keys.MARGINS)
                ? plan.terms()
                : plan.exposure().stream().toList()) {
            Variable variable = term.first();
            if (plan.hasShares()
                    && term.isMain()
                    && (variable.isFactor() || variable.column() instanceof Measurement)) {
                List<List<AveragePrediction>> predictions = new ArrayList<>();
                for (int level = 0;
                        level < (outcome.hasLevels() ? outcome.levels().size() : 1);
                        level++) {
                    predictions.add(AveragePrediction.of(
                            fitted.fit(),
                            variable.predictor(),
                            level,
                            plan.level(),
                            outcome.form() != Outcome.Form.RATE));
                }
                all.add(new OfVariable(variable, predictions));
            }
        }
        return new Margins(plan, all);
    }

    /** Returns a variable's predictions of the events of one side of the outcome. */
    Optional<List<AveragePrediction>> of(Variable variable, int side) {
        return all.stream()
                .filter(each -> each.variable.equals(variable))
                .findFirst()
                .map(each -> each.predictions.get(plan.outcome().counted(side)));
    }

    void publish() {
        Outcome outcome = plan.outcome();
        boolean rates = outcome.form() == Outcome.Form.RATE;
        String noun = rates ? "rate" : plan.hasRisks() ? "risk" : "share";
        List<Listing> means = new ArrayList<>();
        List<Listing> comparisons = new ArrayList<>();
        for (int level = 0; level < (outcome.hasLevels() ? outcome.levels().size() : 1); level++) {
            String group = outcome.hasLevels() ? outcome.levels().get(level) : "";
            Listing.Builder mean = Listing.builder(
                    List.of("Predictor", "Level"),
                    Quantities.withInterval(rates ? "predicted-rate" : "predicted-risk", "Predicted " + noun));
            Listing.Builder compared = Listing.builder(
                    List.of("Predictor", "Level"),
                    Quantities.columns(
                            Quantities.withInterval("predicted-difference", "Difference"),
                            Quantities.withLimits("predicted-ratio", "Ratio"),
                            List.of(Quantity.of("log-predicted-ratio-se", "SE of its log", Format.ESTIMATE))));
            for (OfVariable each : all) {
                add(mean, compared, each.variable, group, each.predictions.get(level), rates ? Outcome.PER : 1);
            }
            means.add(mean.build(group));
            comparisons.add(compared.build(group));
        }
        Text caption = Text.of(
                "Average predicted {}s{}, with every case set to one level, and their {} intervals.",
                noun,
                rates ? Text.of(" per 1,000 {}", outcome.unit()) : Text.EMPTY,
                plan.levelText());
        if (plan.analysis().get(Keys.MARGINS)) {
            plan.analysis()
                    .leadingTable(
                            "margins",
                            caption,
                            IntStream.range(0, means.size())
                                    .mapToObj(level -> composed(means.get(level), comparisons.get(level)))
                                    .toList());
        }
        plan.analysis().detailTable("predictions", caption, means);
        plan.analysis()
                .detailTable(
                        "margin-comparisons",
                        Text.of("Each average prediction against that of the reference."),
                        comparisons);
    }

    /** Sets each prediction beside its difference, as a journal would. */
    private static Composed composed(Listing means, Listing comparisons) {
        Composed.Builder table =
                Composed.builder(Text.EMPTY).column(means.columnHead(0)).column(Text.of("Difference"));
        String variable = null;
        for (Listing.Item mean : means.items()) {
            if (!mean.key().row().equals(variable)) {
                variable = mean.key().row();
                table.heading(mean.stubs().get(0));
            }
            table.level(
                    mean.stubs().get(1),
                    entry(means, mean),
                    comparisons.items().stream()
                            .filter(item -> item.key().equals(mean.key()))
                            .findFirst()
                            .map(item -> entry(comparisons, item))
                            .orElse(Entry.EMPTY));
        }
        return table.build(means.panel());
    }

    /** Takes a listing that starts with an estimate and, unless no line has them, its error and its limits. */
    private static Entry entry(Listing listing, Listing.Item item) {
        List<Quantity> columns = listing.quantities();
        double[] values = item.values();
        return columns.size() < 4
                ? Entry.of(item.key(), columns.get(0), values[0])
                : Entry.interval(
                        item.key(), columns.get(0), values[0], columns.get(2), values[2], columns.get(3), values[3]);
    }

    private static void add(
            Listing.Builder means,
            Listing.Builder comparisons,
            Variable variable,
            String group,
            List<AveragePrediction> predictions,
            double unit) {
        for (int at : variable.isFactor() ? variable.present() : List.of(0, 1)) {
            AveragePrediction own = predictions.get(at);
            String name = variable.isFactor() ? variable.levels().get(at) : at == 0 ? "observed" : "raised";
            Listing.Key key = new Listing.Key(group, variable.name(), name);
            List<Text> stubs = List.of(
                    Text.plain(variable.label()),
                    Text.plain(variable.isFactor() ? name : at == 0 ? "as observed" : "raised by " + variable.step()));
            means.add(key, stubs, Quantities.values(own.mean().times(unit)));
            Interval log = own.logRatio();
            if (!Double.isNaN(own.difference().value())) {
                comparisons.add(
                        key,
                        stubs,
                        Quantities.line(
                                Quantities.values(own.difference().times(unit)),
                                Quantities.limits(Scale.RISK_RATIO.shown(log)),
                                new double[] {log.se()}));
            }
        }
    }
}
