package org.oddsmith.method.regression;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.oddsmith.method.common.Option;
import org.oddsmith.method.common.Quantities;
import org.oddsmith.method.regression.plan.Keys;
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
import org.oddsmith.result.claim.Phrase;
import org.oddsmith.spec.yaml.Node;
import org.oddsmith.stats.Significance;
import org.oddsmith.stats.linear.Matrices;
import org.oddsmith.stats.regression.CaseFit;
import org.oddsmith.stats.regression.Predictor;
import org.oddsmith.stats.resample.Interval;
import org.oddsmith.table.cases.Categories;

/** The exposure's effect in each level of some variables, from the model with its interaction with one at a time. */
final class Subgroups {
    private static final Quantity P = Quantity.of("interaction-p", "*p*", Format.PROBABILITY);

    /** The exposure's line, in one level of the dividing variable. */
    record Part(int level, Term.Line line, Interval coefficient) {}

    record Division(Variable by, List<Part> parts, Significance test, boolean penalized) {}

    private final Plan plan;
    private final Term exposure;
    private final List<Division> divisions = new ArrayList<>();
    private final Listing.Builder joint;
    private final Listing.Builder excess =
            Listing.builder(List.of("Variable"), Quantities.withInterval("reri", "RERI"));

    Subgroups(Plan plan) {
        this.plan = plan;
        exposure = plan.terms().get(0);
        joint = Listing.builder(
                List.of("Variable", "Level", exposure.first().label()),
                Quantities.columns(
                        plan.scale().coefficient("joint-", "Coefficient"),
                        Quantities.withLimits(
                                "joint-" + Option.word(plan.scale()),
                                plan.scale().label())));
        plan.analysis().options().find(Keys.SUBGROUPS).orElse(List.of()).forEach(this::divide);
    }

    List<Division> divisions() {
        return divisions;
    }

    private void divide(Node.Scalar name) {
        Categories column = Variable.categories(plan.outcome().responses().cases(), name);
        Optional<Term> known = plan.terms().stream()
                .filter(term ->
                        term.variables().stream().anyMatch(each -> each.name().equals(name.value())))
                .findFirst();
        Variable by =
                known.map(Term::first).orElseGet(() -> Variable.factor(plan.outcome(), column, column.reference()));
        if (known.filter(term -> !term.isMain() || !by.isFactor()).isPresent()
                || by.present().size() < 2) {
            throw plan.analysis()
                    .refusal(
                            Keys.SUBGROUPS,
                            "The variable '" + name.value() + "' does not divide the cases of this model into groups.",
                            "It needs two levels with cases, and may not stand in score(…) or dref(…).");
        }
        Term both = Term.of(exposure.first(), by);
        List<Term> terms = new ArrayList<>(plan.terms());
        if (known.isEmpty()) {
            terms.add(Term.of(by));
        }
        terms.add(both);
        plan.limit(terms);
        CaseFit fit = plan.regressor()
                .where(row -> !column.isMissing(row))
                .model(Term.effects(terms))
                .fit();
        List<Part> parts = new ArrayList<>();
        for (int level : by.present()) {
            for (Term.Line line : exposure.lines()) {
                if (!line.reference()) {
                    double[] weights =
                            sum(fit, by, level, line.level(exposure.first().predictor()), List.of(exposure, both));
                    parts.add(new Part(level, line, plan.interval(fit, weights)));
                }
            }
        }
        divisions.add(new Division(by, parts, fit.test(both.effect()), fit.isPenalized()));
        if (plan.scale().isRatio()
                && !plan.outcome().hasLevels()
                && by.present().size() == 2
                && exposure.first().present().size() == 2
                && plan.around(Term.of(by)).isEmpty()) {
            addExcess(fit, by, List.of(exposure, Term.of(by), both));
        }
    }

    /** Returns the weights of some terms' sum, at one level of the dividing variable and one of the exposure. */
    private static double[] sum(CaseFit fit, Variable by, int level, int exposed, List<Term> terms) {
        ToIntFunction<Predictor> levels = predictor -> predictor.equals(by.predictor()) ? level : exposed;
        return Matrices.columnSums(terms.stream()
                .map(term -> fit.equations().coefficient(term.effect(), levels, 0))
                .toArray(double[][]::new));
    }

    /** The RERI is made for two harmful exposures, so the combination with the least risk is the reference. */
    private void addExcess(CaseFit fit, Variable by, List<Term> terms) {
        List<Integer> levels = by.present();
        List<Integer> exposed = exposure.first().present();
        double[][] cells = IntStream.range(0, 4)
                .mapToObj(cell -> sum(fit, by, levels.get(cell / 2), exposed.get(cell % 2), terms))
                .toArray(double[][]::new);
        if (!IntStream.range(0, 4).allMatch(cell -> fit.model().identification().decides(cells[cell]))) {
            return;
        }
        double[] logs = fit.estimate(cells).values();
        int least = IntStream.range(0, 4)
                .boxed()
                .min(Comparator.comparingDouble(cell -> logs[cell]))
                .orElseThrow();
        double[][] against = new double[3][];
        for (int other = 1; other < 4; other++) {
            int cell = least ^ other;
            against[other - 1] = cells[cell].clone();
            Matrices.addScaled(against[other - 1], -1, cells[least]);
            Interval own = plan.interval(fit, against[other - 1]);
            String level = by.levels().get(levels.get(cell / 2));
            String exposedLevel = exposure.first().levels().get(exposed.get(cell % 2));
            joint.add(
                    new Listing.Key(by.name(), level, exposedLevel),
                    List.of(Text.plain(by.label()), Text.plain(level), Text.plain(exposedLevel)),
                    Quantities.line(
                            new double[] {own.value(), own.se()},
                            Quantities.limits(plan.scale().shown(own))));
        }
        Interval reri = fit.estimate(against)
                .map(log -> new double[] {StrictMath.exp(log[2]) - StrictMath.exp(log[1]) - StrictMath.exp(log[0]) + 1})
                .intervals(plan.level())
                .get(0);
        excess.add(Listing.Key.of(by.name(), ""), List.of(Text.plain(by.label())), Quantities.values(reri));
    }

    void publish() {
        if (divisions.isEmpty()) {
            return;
        }
        Scale scale = plan.scale();
        boolean several = exposure.lines().size() > 2;
        Composed.Builder table = Composed.builder(Text.EMPTY)
                .column(LeadingTable.countHead(plan.outcome()))
                .column(Text.of("{} ({} interval)", scale.label(), plan.levelText()))
                .column(Text.of("*p* for interaction"));
        Listing.Builder tests = Listing.builder(List.of("Variable"), Quantities.test("interaction-"));
        Listing.Builder coefficients =
                Listing.builder(List.of("Variable", "Level"), scale.coefficient("subgroup-", "Coefficient"));
        List<Plot.Estimate> drawn = new ArrayList<>();
        for (Division division : divisions) {
            Variable by = division.by;
            Text heading = Text.plain(by.label());
            Listing.Key ofVariable = Listing.Key.of(by.name(), "");
            table.heading(heading, Entry.EMPTY, Entry.EMPTY, Entry.of(ofVariable, P, division.test.p()));
            tests.add(ofVariable, List.of(heading), Quantities.values(division.test));
            for (Part part : division.parts) {
                String level = by.levels().get(part.level);
                String label = several ? level + ": " + part.line.label() : level;
                Listing.Key key = new Listing.Key(by.name(), level, part.line.label());
                table.level(
                        Text.plain(label),
                        LeadingTable.counts(
                                plan.outcome(),
                                Listing.Key.of(by.name(), level),
                                "subgroup-",
                                by.tally(),
                                part.level,
                                0),
                        scale.entry(key, "subgroup-", part.coefficient));
                coefficients.add(
                        key, List.of(heading, Text.plain(label)), part.coefficient.value(), part.coefficient.se());
                scale.draw(drawn, heading, label, part.coefficient);
            }
        }
        table.footnote(Phrase.of("regression.footnote-subgroups")
                .with("adjusted", plan.terms().size() > 1)
                .with("likelihood", plan.regressor().hasLikelihood())
                .with(
                        "penalized",
                        divisions.stream()
                                .filter(Division::penalized)
                                .map(each -> each.by.words())
                                .toList()));
        Text caption = caption(several);
        plan.analysis().leadingTable("subgroups", Text.of("{}.", caption), List.of(table.build()));
        plan.analysis()
                .leadingFigure(
                        "subgroups",
                        Text.of("{}, with {} intervals.", caption, plan.levelText()),
                        drawn.isEmpty()
                                ? List.of()
                                : List.of(new Block.Panel("", "Forest plot of the subgroups.", scale.forest(drawn))));
        plan.analysis()
                .detailTable(
                        "subgroup-coefficients",
                        Text.of("The coefficients in the subgroups."),
                        List.of(coefficients.build()));
        plan.analysis()
                .detailTable(
                        "interactions", Text.of("Tests that all subgroups share one effect."), List.of(tests.build()));
        publishExcess();
    }

    private Text caption(boolean several) {
        Variable exposed = exposure.first();
        return Text.of(
                "{} for {}, in subgroups",
                LeadingTable.title(plan),
                !exposed.isFactor()
                        ? Text.plain(exposure.label())
                        : Text.of(
                                "{}{} against *{}*",
                                exposed.label(),
                                several
                                        ? Text.EMPTY
                                        : Text.of(
                                                " = *{}*",
                                                divisions
                                                        .get(0)
                                                        .parts
                                                        .get(0)
                                                        .line
                                                        .label()),
                                exposed.levels().get(exposed.reference())));
    }

    private void publishExcess() {
        plan.analysis()
                .detailTable(
                        "joint-effects",
                        Text.of(
                                "Each combination against the one where the event is least likely, which is not listed."),
                        List.of(joint.build()));
        plan.analysis()
                .detailTable(
                        "reri",
                        Text.of(
                                "The relative excess risk due to interaction, from those ratios. It is 0 where the two effects add up.{}",
                                plan.scale() == Scale.ODDS_RATIO
                                        ? " From odds ratios it holds for risks only where the event is rare."
                                        : ""),
                        List.of(excess.build()));
    }
}
