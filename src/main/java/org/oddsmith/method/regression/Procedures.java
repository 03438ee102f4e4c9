package org.oddsmith.method.regression;

import java.util.ArrayList;
import java.util.List;
import org.oddsmith.method.common.AnalysisRun;
import org.oddsmith.method.common.words.Citations;
import org.oddsmith.method.regression.plan.Keys;
import org.oddsmith.method.regression.plan.Plan;
import org.oddsmith.method.regression.plan.Scale;
import org.oddsmith.method.regression.plan.Term;
import org.oddsmith.result.Citation;
import org.oddsmith.result.claim.Phrase;
import org.oddsmith.result.claim.Topic;
import org.oddsmith.result.claim.Words;
import org.oddsmith.stats.regression.CaseFit;

/** Says what was really used, for the page's Methods. */
final class Procedures {
    static final Citation FIRTH = Citation.of(
            "Firth (1993)",
            "Firth, D. (1993). Bias reduction of maximum likelihood estimates. *Biometrika*, 80, 27–38.");
    static final Citation HEINZE = Citation.of(
            "Heinze and Schemper (2002)",
            "Heinze, G. and Schemper, M. (2002). A solution to the problem of separation in logistic regression."
                    + " *Statistics in Medicine*, 21, 2409–2419.");
    static final Citation ZOU = Citation.of(
            "Zou (2004)",
            "Zou, G. (2004). A modified Poisson regression approach to prospective studies with binary data."
                    + " *American Journal of Epidemiology*, 159, 702–706.");
    static final Citation SOBEL = Citation.of(
            "Sobel (1981)",
            "Sobel, M. E. (1981). Diagonal mobility models: A substantively motivated class of designs for the analysis"
                    + " of mobility effects. *American Sociological Review*, 46, 893–906.");

    private Procedures() {}

    static void add(Fitted fitted, Margins margins, boolean trends, boolean subgroups) {
        Plan plan = fitted.plan();
        AnalysisRun analysis = plan.analysis();
        CaseFit fit = fitted.fit();
        List<Citation> sources =
                new ArrayList<>(List.of(plan.scale() == Scale.RISK_RATIO ? ZOU : Citations.AGRESTI_2013));
        boolean diagonal = plan.terms().stream().anyMatch(Term::diagonal);
        if (diagonal) {
            sources.add(SOBEL);
        }
        analysis.used(
                Phrase.of("regression.used-model")
                        .with("scale", plan.scale())
                        .with("form", plan.outcome().form())
                        .with("sets", Words.when(plan.isMatched(), plan.sets()))
                        .with("diagonal", diagonal)
                        .with("profile", fit.profilesAll() || analysis.get(Keys.INTERVAL) == Keys.Limits.PROFILE)
                        .with("errors", plan.regressor().errors()),
                sources.toArray(Citation[]::new));
        if (fit.isPenalized()) {
            analysis.used(Phrase.of("regression.used-firth"), FIRTH, HEINZE);
        }
        if (trends) {
            analysis.used(Phrase.of("regression.used-trend"));
        }
        if (!margins.all().isEmpty() && (analysis.get(Keys.MARGINS) || statesRisks(analysis))) {
            analysis.used(Phrase.of("regression.used-margins"));
        }
        if (subgroups) {
            analysis.used(Phrase.of("regression.used-subgroups"));
        }
        double unused = plan.unused();
        analysis.leftOut(plan.incomplete() + unused);
        analysis.used(Phrase.of("regression.used-missing")
                .with("grouped", plan.outcome().isCount())
                .with("count", plan.incomplete() > 0 ? new Words.Count(plan.incomplete()) : Words.NONE));
        if (unused > 0) {
            analysis.used(Phrase.of("regression.used-empty")
                    .with("count", new Words.Count(unused))
                    .with("matched", plan.isMatched())
                    .with("unit", plan.outcome().unit()));
        }
    }

    private static boolean statesRisks(AnalysisRun analysis) {
        return analysis.findings().stream().anyMatch(finding -> finding.topic() == Topic.RISK);
    }
}
