package org.oddsmith.method.regression;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.oddsmith.method.common.AnalysisRun;
import org.oddsmith.method.common.Quantities;
import org.oddsmith.method.regression.plan.Keys;
import org.oddsmith.method.regression.plan.Outcome;
import org.oddsmith.method.regression.plan.Plan;
import org.oddsmith.method.regression.plan.Scale;
import org.oddsmith.method.regression.plan.Term;
import org.oddsmith.method.regression.plan.Variable;
import org.oddsmith.result.Block;
import org.oddsmith.result.Composed;
import org.oddsmith.result.Entry;
import org.oddsmith.result.Format;
import org.oddsmith.result.Listing;
import org.oddsmith.result.Plot;
import org.oddsmith.result.Quantity;
import org.oddsmith.result.Text;
import org.oddsmith.result.Wording;
import org.oddsmith.result.claim.Phrase;
import org.oddsmith.stats.regression.Tally;
import org.oddsmith.table.cases.Categories;
import org.oddsmith.table.cases.Measurement;

/** The table that a paper prints, with crude beside adjusted effects, and its forest plot. */
final class LeadingTable {
    private final Fitted fitted;
    private final Plan plan;
    private final Outcome outcome;
    private final Scale scale;
    private final List<Trends.Trend> trends;

    LeadingTable(Fitted fitted, List<Trends.Trend> trends) {
        this.fitted = fitted;
        this.trends = trends;
        plan = fitted.plan();
        outcome = plan.outcome();
        scale = plan.scale();
    }

    /** Returns "Odds ratios of low = yes". */
    static Text title(Plan plan) {
        Outcome outcome = plan.outcome();
        String label = outcome.label();
        String measure = plan.scale().label();
        return switch (outcome.form()) {
            case ORDINAL ->
                Text.of(
                        "{}s of a level of {} nearer to *{}*",
                        measure,
                        label,
                        outcome.levels().get(outcome.counted(0)));
            case MULTINOMIAL ->
                Text.of(
                        "{}s of each level of {} against *{}*",
                        measure,
                        label,
                        outcome.levels().get(0));
            default ->
                outcome.levels().isEmpty()
                        ? Text.of("{}s of {}", measure, label)
                        : Text.of(
                                "{}s of {} = *{}*",
                                measure,
                                label,
                                outcome.levels().get(0));
        };
    }

    static Text countHead(Outcome outcome) {
        return outcome.isCount()
                ? Text.of("Events / {}", outcome.unit())
                : outcome.form() == Outcome.Form.ORDINAL
                        ? Text.of("*{}* / cases", outcome.levels().get(outcome.counted(0)))
                        : Text.of("Events / cases");
    }

    static Entry counts(Outcome outcome, Listing.Key key, String prefix, Tally tally, int group, int side) {
        return Entry.outOf(
                key,
                Quantity.of(prefix + "events", "Events", Format.COUNT),
                tally.events()[group][outcome.counted(side)],
                Quantity.of(prefix + (outcome.form() == Outcome.Form.RATE ? "time" : "cases"), "Cases", Format.COUNT),
                tally.sizes()[group]);
    }

    void publish() {
        AnalysisRun analysis = plan.analysis();
        analysis.leadingTable(
                "effects",
                Text.of("{}.", title(plan)),
                IntStream.range(0, outcome.sides()).mapToObj(this::sheet).toList());
        boolean ofExposure = plan.exposure()
                .filter(exposure -> fitted.isAdjusted() && plan.around(exposure).isEmpty())
                .isPresent();
        analysis.leadingFigure(
                "forest",
                Text.of(
                        "{}, {}with {} intervals.",
                        title(plan),
                        ofExposure ? "crude and adjusted, " : fitted.isAdjusted() ? "adjusted, " : "",
                        plan.levelText()),
                panels(ofExposure));
        if (ofExposure) {
            analysis.detailFigure(
                    "forest-all",
                    Text.of("{}, adjusted, for all predictors, with {} intervals.", title(plan), plan.levelText()),
                    panels(false));
        }
    }

    private Composed sheet(int side) {
        String group = outcome.group(side);
        Composed.Builder table = Composed.builder(Text.EMPTY)
                .column(countHead(outcome))
                .column(Text.of("Crude ({} interval)", plan.levelText()))
                .column(Text.of("{} ({} interval)", fitted.isAdjusted() ? "Adjusted" : scale.label(), plan.levelText()))
                .column(Text.of("*p*"))
                .column(Text.of("*p* for trend"));
        for (int t = 0; t < plan.terms().size(); t++) {
            Term term = plan.terms().get(t);
            Listing.Key ofTerm = Listing.Key.of("", term.name());
            List<Entry> tests = new ArrayList<>();
            tests.add(
                    plan.around(term).isEmpty()
                            ? Entry.of(
                                    ofTerm,
                                    Quantities.P,
                                    fitted.adjusted().get(t).test().p())
                            : Entry.EMPTY);
            trends.stream()
                    .filter(trend -> trend.term().equals(term))
                    .forEach(trend ->
                            tests.add(Entry.of(ofTerm, Trends.P, trend.test().p())));
            if (term.hasLevels()) {
                List<Entry> entries = new ArrayList<>(List.of(Entry.EMPTY, Entry.EMPTY, Entry.EMPTY));
                entries.addAll(tests);
                table.heading(Text.plain(term.label()), entries);
            }
            List<Term.Line> lines = term.lines();
            for (int l = 0; l < lines.size(); l++) {
                Term.Line line = lines.get(l);
                Listing.Key key = term.key(group, line);
                List<Entry> entries = new ArrayList<>();
                entries.add(
                        term.isMain() && term.hasLevels()
                                ? counts(
                                        outcome,
                                        key,
                                        "",
                                        term.first().tally(),
                                        line.level(term.first().predictor()),
                                        side)
                                : Entry.EMPTY);
                entries.add(
                        !fitted.isAdjusted() || term.isInteraction()
                                ? Entry.EMPTY
                                : line.reference()
                                        ? scale.reference()
                                        : scale.entry(
                                                key,
                                                "crude-",
                                                fitted.crude().get(t).at(side, l)));
                entries.add(
                        line.reference()
                                ? scale.reference()
                                : scale.entry(key, "", fitted.adjusted().get(t).at(side, l)));
                if (term.hasLevels()) {
                    table.level(Text.plain(line.label()), entries);
                } else {
                    entries.addAll(tests);
                    table.heading(Text.plain(term.label()), entries);
                }
            }
        }
        table.total(Text.of("All"), counts(outcome, Listing.Key.of(group, ""), "total-", plan.whole(), 0, side));
        if (side == outcome.sides() - 1) {
            footnotes().forEach(table::footnote);
        }
        return table.build(outcome.panel(side));
    }

    private List<Phrase> footnotes() {
        List<Phrase> notes = new ArrayList<>();
        notes.add(Phrase.of("regression.footnote")
                .with("adjusted", fitted.isAdjusted())
                .with("errors", plan.regressor().errors())
                .with("penalized", fitted.fit().isPenalized())
                .with("several", outcome.sides() > 1)
                .with("weighted", plan.isWeighted()));
        double df = plan.regressor().sampling().df();
        if (fitted.adjusted().stream().anyMatch(effects -> effects.test().denominatorDf() < df)) {
            notes.add(Phrase.of("regression.footnote-df").with("df", Math.round(df)));
        }
        if (fitted.fit().isPenalized() && !fitted.fit().hasLikelihood()) {
            notes.add(Phrase.of("regression.footnote-separated").with("survey", plan.isSurvey()));
        }
        if (outcome.levels().size() == 1 && pooledLevels() > 1) {
            notes.add(Phrase.of("regression.footnote-pooled")
                    .with("count", pooledLevels())
                    .with("outcome", outcome.name()));
        }
        if (plan.terms().stream().anyMatch(Term::isInteraction)) {
            notes.add(Phrase.of("regression.footnote-interaction").with("ratio", scale.isRatio()));
        }
        List<Variable> guessed = plan.terms().stream()
                .filter(term ->
                        term.isMain() && term.first().column() instanceof Measurement number && number.guessed())
                .map(Term::first)
                .toList();
        if (!guessed.isEmpty()) {
            notes.add(Phrase.of("regression.footnote-measured")
                    .with("variables", guessed.stream().map(Variable::words).toList())
                    .with("count", guessed.size()));
        }
        return notes;
    }

    /** Returns how many levels of the outcome occur beside the event. */
    private int pooledLevels() {
        String name = plan.analysis().options().find(Keys.OUTCOME).orElseThrow().value();
        return Variable.seen(
                                (Categories) outcome.responses().cases().column(name),
                                outcome.responses().used())
                        .size()
                - 1;
    }

    private List<Block.Panel> panels(boolean ofExposure) {
        List<Block.Panel> panels = new ArrayList<>();
        for (int side = 0; side < outcome.sides(); side++) {
            List<Plot.Estimate> drawn = new ArrayList<>();
            for (int t = 0; t < (ofExposure ? 1 : plan.terms().size()); t++) {
                draw(drawn, t, side, ofExposure);
            }
            if (!drawn.isEmpty()) {
                panels.add(new Block.Panel(
                        outcome.panel(side),
                        "Forest plot of " + scale.label().toLowerCase(Locale.ROOT) + "s for "
                                + Wording.of(
                                        outcome.form() == Outcome.Form.ORDINAL ? outcome.name() : outcome.event(side))
                                + ".",
                        scale.forest(drawn)));
            }
        }
        return panels;
    }

    private void draw(List<Plot.Estimate> drawn, int t, int side, boolean withCrude) {
        Term term = plan.terms().get(t);
        List<Term.Line> lines = term.lines();
        String reference = term.isInteraction() || !term.hasLevels()
                ? ""
                : " against " + term.first().levels().get(term.first().reference());
        for (int l = 0; l < lines.size(); l++) {
            String name = term.hasLevels()
                    ? lines.get(l).label() + reference
                    : term.first().per();
            Text heading = Text.plain(term.isMain() ? term.first().label() : term.label());
            if (withCrude) {
                heading = Text.of("{}: {}", heading, name);
                scale.draw(drawn, heading, "Crude", fitted.crude().get(t).at(side, l));
            }
            scale.draw(
                    drawn,
                    heading,
                    withCrude ? "Adjusted" : name,
                    fitted.adjusted().get(t).at(side, l));
        }
    }
}
