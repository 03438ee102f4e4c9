package org.oddsmith.method.common.evidence;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.oddsmith.method.common.AnalysisRun;
import org.oddsmith.method.common.Group;
import org.oddsmith.method.common.Groups;
import org.oddsmith.method.common.Question;
import org.oddsmith.method.common.words.Verdicts;
import org.oddsmith.result.claim.Claim;
import org.oddsmith.result.claim.Phrase;
import org.oddsmith.result.claim.Topic;
import org.oddsmith.stats.Parallel;
import org.oddsmith.stats.Significance;
import org.oddsmith.stats.resample.Sampling;
import org.oddsmith.table.Axis;
import org.oddsmith.table.Table;

/** The verdicts on an analysis's tables and on their layers. Every analysis of a table gets the same ones. */
public final class Judgement {
    /** More layers than this are not judged one by one. */
    private static final int MOST_LAYERS = 200;

    /** One table's verdict, and each layer's own; a layer with fewer than two rows or columns has none. */
    private record Verdict(Evidence whole, List<Optional<Evidence>> layers) {}

    private final List<Table> tables;
    private final List<Verdict> verdicts = new ArrayList<>();
    private final Map<String, Evidence> byGroup = new HashMap<>();
    private final Set<String> clearGroups = new HashSet<>();

    private Judgement(AnalysisRun analysis) {
        tables = Groups.collapsed(analysis);
        Iterator<Group> slices = Groups.slices(analysis).iterator();
        for (Table table : tables) {
            String key = table.name()
                    + table.variables().stream().map(Axis::label).toList()
                    + Sampling.of(table).df();
            Verdict verdict = analysis.shared().get(Verdict.class, key, () -> judge(table));
            verdicts.add(verdict);
            long judged = verdict.layers().stream().flatMap(Optional::stream).count();
            for (Optional<Evidence> layer : verdict.layers()) {
                String name = slices.next().name();
                layer.ifPresent(evidence -> byGroup.put(name, evidence));
                if (layer.isPresent()
                        && verdict.whole().isClear()
                        && Verdicts.rejects(judged * layer.get().p())) {
                    clearGroups.add(name);
                }
            }
        }
    }

    public static Judgement of(AnalysisRun analysis) {
        return new Judgement(analysis);
    }

    private static Verdict judge(Table table) {
        Table filled = Groups.withoutEmptyLevels(table);
        Evidence whole = Groups.isTwoByTwo(filled)
                ? Evidence.of(filled, 1)
                : new Evidence(Significance.NONE, Significance.NONE, Evidence.Focus.NONE, true, 1);
        if (table.layers() == null) {
            return new Verdict(whole, List.of(Optional.of(whole)));
        }
        return new Verdict(
                whole,
                Parallel.map(
                        table.layerCount(),
                        k -> Optional.of(k)
                                .filter(unused -> table.layerCount() <= MOST_LAYERS)
                                .map(layer -> Groups.withoutEmptyLevels(table.layer(layer, "")))
                                .filter(Groups::isTwoByTwo)
                                .map(layer -> Evidence.of(layer, 1.0 / table.layerCount()))));
    }

    /** Returns the evidence for a whole table of the analysis, by its position. With layers, they are held fixed. */
    public Evidence ofTable(int position) {
        return verdicts.get(position).whole();
    }

    /** Returns a two-way group's own evidence, with no allowance for the number of groups. */
    public Optional<Evidence> of(Group group) {
        return Optional.ofNullable(byGroup.get(group.name()));
    }

    /** Returns whether some table of the analysis shows an association. */
    public boolean anyClear() {
        return verdicts.stream().anyMatch(verdict -> verdict.whole().isClear());
    }

    /** Returns whether a two-way group's own association may be interpreted, allowing for the number of layers. */
    public boolean isClear(Group group) {
        return clearGroups.contains(group.name());
    }

    /** Returns whether a group's limits may exclude zero: its own test rejects, and so does its table's. */
    public boolean isAssociated(Group group) {
        return anyClear() && of(group).map(Evidence::isClear).orElse(true);
    }

    /** Adds each table's verdict to the findings. */
    public void announce(AnalysisRun analysis, boolean borrowed) {
        for (int t = 0; t < tables.size(); t++) {
            Table table = Groups.withoutEmptyLevels(tables.get(t));
            Evidence evidence = ofTable(t);
            if (Groups.isTwoByTwo(table)) {
                Question question = Question.of(analysis);
                Optional<Claim> directed = borrowed
                        ? VerdictClaims.directed(table, question, evidence, analysis.withholdsCounts())
                        : Optional.empty();
                analysis.verdict(
                        directed.orElseGet(() -> VerdictClaims.of(table, question, evidence)),
                        table.name(),
                        borrowed || tables.size() > 1);
                if (!borrowed && tables.size() == 1) {
                    VerdictClaims.allowedStrength(table, evidence).ifPresent(analysis::claim);
                }
            }
        }
    }

    /** Says in a method's own section why it reads nothing into its results. */
    public void decline(AnalysisRun analysis, Phrase what) {
        analysis.claim(Claim.of(Topic.LOCAL, "verdict.declined")
                .with("associated", anyClear())
                .with("what", what));
    }
}
