package org.oddsmith.method.overview;

import java.util.List;
import org.oddsmith.method.common.AnalysisRun;
import org.oddsmith.method.common.Group;
import org.oddsmith.method.common.Groups;
import org.oddsmith.method.common.Question;
import org.oddsmith.method.common.evidence.Evidence;
import org.oddsmith.method.common.evidence.Fourfold;
import org.oddsmith.method.common.evidence.Framing;
import org.oddsmith.method.common.evidence.Judgement;
import org.oddsmith.method.common.evidence.OddsClaims;
import org.oddsmith.method.common.evidence.OutcomeClaims;
import org.oddsmith.method.common.intervals.Intervals;
import org.oddsmith.method.common.words.Extremes;
import org.oddsmith.method.common.words.Phrases;
import org.oddsmith.method.common.words.Variables;
import org.oddsmith.result.claim.Claim;
import org.oddsmith.result.claim.Topic;
import org.oddsmith.result.claim.Words;
import org.oddsmith.stats.independence.Independence;
import org.oddsmith.stats.resample.Scheme;
import org.oddsmith.table.Table;

/** Says what an association looks like, in the groups where the verdict allows it. */
final class OverviewFindings {
    private OverviewFindings() {}

    static void add(AnalysisRun analysis, List<Group> groups, Judgement judgement) {
        List<Group> clear = groups.stream().filter(judgement::isClear).toList();
        boolean layered = Groups.anyLayered(analysis);
        if (groups.size() > 1
                && !(layered && groups.stream().allMatch(Group::isFourfold))
                && (judgement.anyClear() || !layered)) {
            analysis.claim(whereClear(groups, clear, layered));
        }
        Scheme scheme = Intervals.closedForm(analysis);
        Question question = Question.of(analysis);
        boolean withheld = analysis.withholdsCounts();
        List<Table> tables = Groups.collapsed(analysis);
        boolean described = false;
        for (int t = 0; t < tables.size(); t++) {
            Table table = Groups.withoutEmptyLevels(tables.get(t));
            if (Groups.isTwoByTwo(table) && (tables.size() == 1 || table.layerCount() > 1)) {
                Words place = Words.when(tables.size() > 1, Variables.in(table.name()));
                described |= addWhole(
                        analysis,
                        new OutcomeClaims(
                                Framing.of(table, question), place, judgement.ofTable(t), scheme, 1, withheld));
            }
        }
        if (described || clear.isEmpty()) {
            return;
        }
        Group group = clear.get(Extremes.indexOfLargest(clear.size(), k -> excess(clear.get(k))));
        if (!group.isFourfold()) {
            new OutcomeClaims(
                            Framing.of(group.table(), question),
                            group.scope(),
                            judgement.of(group).orElseThrow(),
                            scheme,
                            groups.size(),
                            withheld)
                    .described()
                    .forEach(analysis::claim);
        } else if (!layered) {
            new OddsClaims(Topic.SIZE, group.scope())
                    .of(group.table(), question, scheme.among(groups.size()), scheme.level())
                    .ifPresent(analysis::claim);
        }
    }

    /** Speaks of a table with all its layers. Returns whether that describes an association which they share. */
    private static boolean addWhole(AnalysisRun analysis, OutcomeClaims claims) {
        Framing framing = claims.framing();
        Table table = framing.table();
        Evidence evidence = claims.evidence();
        boolean fourfold = table.rows().size() * table.columns().size() == 4;
        boolean shared = table.layerCount() == 1 ? evidence.isClear() : evidence.isFocusClear();
        if (shared && !fourfold) {
            claims.described().forEach(analysis::claim);
        } else if (fourfold || !evidence.isClear()) {
            claims.observed().ifPresent(analysis::claim);
        }
        if (shared && fourfold && table.layerCount() == 1) {
            Fourfold contrast = framing.contrast(1 - framing.reference(), framing.reference(), framing.event());
            contrast.leading(claims.scheme())
                    .ifPresent(ratio -> analysis.claim(new OddsClaims(Topic.SIZE, claims.place())
                            .of(contrast, ratio, claims.scheme().level())
                            .given(evidence.support())));
        }
        return shared;
    }

    /** Returns how far a group's X² is above chance, in standard deviations. */
    private static double excess(Group group) {
        Independence independence = Independence.of(group.counts());
        return (independence.discrepancy().x2() - independence.df()) / Math.sqrt(2 * independence.df());
    }

    private static Claim whereClear(List<Group> groups, List<Group> clear, boolean layered) {
        Topic topic = layered ? Topic.LOCAL : Topic.VARIATION;
        if (clear.isEmpty() || clear.size() == groups.size()) {
            return Claim.of(topic, "overview.all-or-none-clear")
                    .with("none", clear.isEmpty())
                    .with("count", groups.size())
                    .with("layered", layered);
        }
        return Claim.of(topic, "overview.some-clear")
                .with("clear-count", clear.size())
                .with("count", groups.size())
                .with("layered", layered)
                .with("names", Phrases.some(clear.stream().map(Group::name).toList()));
    }
}
