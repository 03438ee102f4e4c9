package org.oddsmith.method.regression;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.oddsmith.method.common.AnalysisRun;
import org.oddsmith.method.common.CaseMethod;
import org.oddsmith.method.common.Declaration;
import org.oddsmith.method.common.Definition;
import org.oddsmith.method.common.Options;
import org.oddsmith.method.common.words.Citations;
import org.oddsmith.method.regression.plan.Keys;
import org.oddsmith.method.regression.plan.Outcome;
import org.oddsmith.method.regression.plan.Plan;
import org.oddsmith.method.regression.plan.Variable;
import org.oddsmith.method.regression.plan.Written;
import org.oddsmith.result.Explanation;
import org.oddsmith.result.Explanation.Formula;
import org.oddsmith.result.Text;
import org.oddsmith.result.claim.Claim;
import org.oddsmith.spec.yaml.Node;
import org.oddsmith.table.cases.Cases;

/** {@code regression}: how an outcome depends on each predictor, by itself and with the others held fixed. */
public final class Regression implements CaseMethod {
    private static final Explanation EXPLANATION = new Explanation(
            "regression",
            "Regression",
            Text.of(
                    "A crude ratio compares the cases at one level with those at the reference level, and ignores all else."
                            + " An adjusted ratio compares cases that are alike in the other predictors. A ratio of 1 is no"
                            + " difference. Odds are not risks: an odds ratio lies further from 1 than the risk ratio, unless the"
                            + " event is rare. Adjusting allows only for what is in the model, so it does not prove a cause."),
            List.of(
                    Formula.of("Logistic regression", "\\log \\frac{p}{1 - p} = \\alpha + \\sum_j \\beta_j x_j"),
                    Formula.of(
                            "Proportional odds, at each cut *k*",
                            "\\log \\frac{P(Y \\le k)}{P(Y > k)} = \\theta_k - \\sum_j \\beta_j x_j"),
                    Formula.of(
                            "The diagonal reference term, for origin *i* and destination *j*",
                            "w \\, \\mu_i + (1 - w) \\, \\mu_j")),
            List.of(Citations.AGRESTI_2013, Procedures.FIRTH, Procedures.HEINZE, Procedures.ZOU, Procedures.SOBEL));

    private static final List<Definition> QUANTITIES = List.of(
            Definition.of(
                    "odds-ratio risk-ratio risk-difference rate-ratio",
                    "The adjusted effect. The row is the term and the column its level, which a measurement lacks. In the"
                            + " multinomial model the group is the level of the outcome"),
            Definition.of(
                    "log-odds-ratio log-risk-ratio log-rate-ratio", "Its log, which is the coefficient, with `-se`"),
            Definition.of("wald-p", "Wald's test of that one coefficient"),
            Definition.of(
                    "statistic df denominator-df p",
                    "The test of a whole term: the likelihood ratio, or Wald's where the errors are robust or a survey's"),
            Definition.of(
                    "events cases time", "The events at a level, out of so many cases or trials, or in so much time"),
            Definition.of("total-events total-cases total-time", "The same for all levels together"),
            Definition.of("crude-*", "An effect or a test of one predictor by itself, on the same cases"),
            Definition.of("trend-*", "The effect of one step along an ordered predictor, and Wald's test of it"),
            Definition.of(
                    "bend-*",
                    "A measurement's median, its coefficient on each side of that, and Wald's test that they are equal"),
            Definition.of("crude-trend-statistic crude-trend-p", "Cochran and Armitage's test of trend"),
            Definition.of(
                    "intercept cut", "The constant, or for an ordered outcome each θ, with a row such as `Low\\|High`"),
            Definition.of(
                    "predicted-risk predicted-rate",
                    "The average prediction with every case set to one level: a share from 0 to 1, or a rate per 1,000."
                            + " A measurement has the columns `observed` and `raised`"),
            Definition.of(
                    "predicted-difference predicted-ratio log-predicted-ratio-se",
                    "That less the reference level's, and over it"),
            Definition.of(
                    "rate exact-rate-ratio", "The observed rate per 1,000 and the crude ratio, with exact limits"),
            Definition.of(
                    "step-*",
                    "An effect, the fit, or the test of what is added, in the nested model whose number is the group"),
            Definition.of(
                    "subgroup-*",
                    "The exposure's effect in a subgroup. The group is the variable, the row its level, and the column"
                            + " the exposure's level"),
            Definition.of("interaction-*", "The test that a variable's subgroups share one effect"),
            Definition.of(
                    "joint-* reri",
                    "Where both have two levels: each combination against the one of least risk, and the relative excess"
                            + " risk due to interaction"),
            Definition.of("parallel-* all-parallel-*", "The test of proportional odds for one predictor, and for all"),
            Definition.of("weight diagonal", "Of `dref`: the weight of each variable, and each μ with the intercept"),
            Definition.of(
                    "n incomplete sets patterns parameters",
                    "The cases used and those that lacked a value; the matched sets used; the combinations of the"
                            + " predictors; the coefficients"),
            Definition.of(
                    "log-likelihood null-log-likelihood aic mcfadden", "The model's fit, and that without predictors"),
            Definition.of(
                    "g2 x2 residual-df dispersion",
                    "The deviance over the patterns, or over the records where those are counts; for counts also"
                            + " Pearson's X², and X² over its df"));

    private static final Declaration DECLARATION = new Declaration(
            EXPLANATION,
            "Crude and adjusted effects of categories and measurements, fitted to `cases`: logistic, proportional-odds,"
                    + " multinomial, Poisson and conditional regression. [Regression](regression.md) is the guide. It takes up to "
                    + Written.MOST_VARIABLES + " predictors of " + Variable.MOST_LEVELS + " levels each, "
                    + Outcome.MOST_LEVELS + " levels of the outcome, and " + Plan.MOST_COEFFICIENTS + " coefficients.",
            Keys.ALL,
            QUANTITIES);

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public List<Node.Scalar> variables(Options options) {
        List<Node.Scalar> names = new ArrayList<>(Keys.ofOutcome(options));
        names.addAll(Keys.ofPredictors(options));
        names.addAll(options.find(Keys.SUBGROUPS).orElse(List.of()));
        return names;
    }

    @Override
    public void run(AnalysisRun analysis, Cases cases) {
        Fitted fitted = Fitted.of(Plan.of(analysis, cases));
        Plan plan = fitted.plan();
        Details details = Details.of(fitted);
        List<Trends.Trend> trends = Trends.of(plan);
        List<Trends.Bend> bends = Trends.bends(fitted);
        Margins margins = Margins.of(fitted);
        Subgroups subgroups = new Subgroups(plan);
        Optional<ParallelOdds> parallel =
                plan.outcome().form() == Outcome.Form.ORDINAL ? Optional.of(ParallelOdds.of(fitted)) : Optional.empty();
        boolean fitsShares = parallel.map(ParallelOdds::holds).orElse(true);
        boolean single = plan.terms().size() == 1 && plan.terms().get(0).isMain();
        List<Claim> claims = plan.exposure().isPresent() || single
                ? new ExposureClaims(fitted, bends, fitsShares).claims(margins, subgroups)
                : new ClearestClaims(fitted, bends).claims();
        // Regressions of different outcomes answer different questions, and each may open the page.
        String subject = plan.outcome().responses().cases().name() + ", "
                + plan.outcome().label();
        claims.forEach(claim -> analysis.verdict(claim, subject, false));
        Cautions.add(details);
        Procedures.add(
                fitted, margins, !trends.isEmpty(), !subgroups.divisions().isEmpty());
        new LeadingTable(fitted, trends).publish();
        new Steps(details).publish();
        subgroups.publish();
        Diagonals.publish(fitted);
        margins.publish();
        Trends.publish(plan, trends);
        Trends.publishBends(plan, bends);
        parallel.ifPresent(ParallelOdds::publish);
        details.publish();
    }
}
