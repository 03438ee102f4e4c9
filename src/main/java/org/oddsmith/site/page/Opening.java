package org.oddsmith.site.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.oddsmith.result.DataRecord;
import org.oddsmith.result.Finding;
import org.oddsmith.result.Section;
import org.oddsmith.result.Sheet;
import org.oddsmith.result.Wording;
import org.oddsmith.result.claim.Claim;
import org.oddsmith.result.claim.Phrase;
import org.oddsmith.result.claim.Topic;
import org.oddsmith.site.report.StudyReport;
import org.oddsmith.site.view.Link;
import org.oddsmith.site.view.Summary;
import org.oddsmith.site.view.Summary.Statement;

/** Chooses the findings and cautions that open a page: each table's verdict first, then one answer to each question. */
final class Opening {
    private static final int MOST_FINDINGS = 5;
    private static final int MOST_IN_AN_ANSWER = 3;

    /** These are put in a model's or a map's own terms, which belong in the body of an answer. */
    private static final Set<Topic> IN_OWN_TERMS = EnumSet.of(Topic.DIMENSION, Topic.TECHNICAL);
    /** A method's own terms open a page only to bring it up to this many findings. */
    private static final int FEWEST_FINDINGS = 2;

    private static final int MOST_CAUTIONS = 4;
    /** Folding away fewer than this would save no room. */
    private static final int FEWEST_FOLDED = 3;

    private record Candidate(Finding finding, Link link) {
        Topic topic() {
            return finding.topic();
        }
    }

    private Opening() {}

    static Summary of(StudyReport report, PageNumbering numbering) {
        Map<Phrase, Statement> cautions = new LinkedHashMap<>();
        for (DataRecord table : report.data()) {
            Link link = numbering.dataLink(table.name());
            if (table.awaited()) {
                add(cautions, Phrase.of("cautions.awaited"), link);
            }
            table.warnings().forEach(warning -> add(cautions, Phrase.verbatim(warning), link));
        }
        Map<Phrase, List<Candidate>> bySubject = new LinkedHashMap<>();
        for (Section section : report.sections()) {
            Link link = numbering.heading(section.id()).link();
            section.caveats().forEach(caution -> add(cautions, caution, link));
            section.ranked()
                    .forEach(finding -> bySubject
                            .computeIfAbsent(finding.subject(), unused -> new ArrayList<>())
                            .add(new Candidate(finding, link)));
        }
        Map<Phrase, Statement> findings = new LinkedHashMap<>();
        boolean answer = report.study().presentation().answer();
        if (answer && bySubject.values().stream().flatMap(List::stream).anyMatch(Opening::isPlain)) {
            bySubject.values().forEach(all -> all.removeIf(each -> !isPlain(each)));
        }
        List<List<Candidate>> offered = new ArrayList<>();
        List<Finding> said = new ArrayList<>();
        for (List<Candidate> all : bySubject.values()) {
            List<Candidate> ranked = rank(all);
            List<Candidate> fresh = withoutRepeats(ranked).stream()
                    .filter(each -> said.stream().noneMatch(earlier -> isSaid(report, each.finding(), earlier)))
                    .toList();
            offered.add(bySubject.size() > 2 ? withoutBareVerdict(fresh) : fresh);
            ranked.forEach(each -> said.add(each.finding()));
        }
        List<Candidate> opening = choose(offered, answer ? MOST_IN_AN_ANSWER : MOST_FINDINGS);
        for (Candidate chosen : opening) {
            Finding finding = chosen.finding()
                    .beside(opening.stream().map(Candidate::finding).toList());
            add(
                    findings,
                    report.data().size() > 1
                            ? Phrase.of("names.of-subject")
                                    .with("subject", finding.subject())
                                    .with("finding", finding.sentence())
                            : finding.sentence(),
                    chosen.link());
        }
        List<Statement> warned = List.copyOf(cautions.values());
        int shown = warned.size() < MOST_CAUTIONS + FEWEST_FOLDED ? warned.size() : MOST_CAUTIONS;
        return new Summary(
                List.copyOf(findings.values()),
                List.of(),
                warned.subList(0, shown),
                warned.subList(shown, warned.size()));
    }

    /** A study may declare the same counts twice, as it does to give them other scores. They need one verdict. */
    private static boolean isSaid(StudyReport report, Finding finding, Finding earlier) {
        boolean alike = finding.repeats(earlier)
                || (finding.topic().isClearVerdict()
                        && earlier.topic().isClearVerdict()
                        && finding.summedOver().equals(earlier.summedOver()));
        return alike
                && contents(report, finding)
                        .filter(same -> contents(report, earlier).equals(Optional.of(same)))
                        .isPresent();
    }

    private record Contents(List<String> labels, List<Double> counts) {}

    /** Returns what a finding's table holds, if it is of one table whose counts are shown. */
    private static Optional<Contents> contents(StudyReport report, Finding finding) {
        return report.data().stream()
                .filter(table ->
                        table.name().equals(finding.tables()) && !table.counts().isEmpty())
                .findFirst()
                .map(table -> new Contents(
                        table.axes().stream().map(DataRecord.AxisRecord::label).toList(),
                        table.counts().stream().flatMap(Opening::cells).toList()));
    }

    private static Stream<Double> cells(Sheet sheet) {
        return IntStream.range(0, sheet.rowCount() * sheet.columnCount())
                .mapToObj(cell -> sheet.value(cell / sheet.columnCount(), cell % sheet.columnCount()));
    }

    /** Returns one table's findings that may open the page, the best first. */
    private static List<Candidate> rank(List<Candidate> all) {
        List<Candidate> sorted = all.stream()
                .filter(each -> each.topic() != Topic.LOCAL)
                .sorted(Comparator.<Candidate, Boolean>comparing(
                                each -> each.finding().collapsed())
                        .thenComparing(Candidate::topic)
                        .thenComparing(each -> each.finding().borrowed()))
                .toList();
        Optional<Claim> doubt = sorted.stream()
                .map(each -> each.finding().claim())
                .filter(claim -> claim.topic().compareTo(Topic.ASSOCIATION) >= 0)
                .findFirst()
                .filter(claim -> claim.topic() == Topic.NO_EVIDENCE);
        // An overview says it all in plain words.
        boolean introduced = sorted.stream()
                .anyMatch(each ->
                        each.topic() == Topic.ASSOCIATION && !each.finding().borrowed());
        Set<Topic> answered = EnumSet.noneOf(Topic.class);
        List<Candidate> ranked = new ArrayList<>();
        for (Candidate each : sorted) {
            Topic question = each.topic() == Topic.NO_EVIDENCE || each.topic().isClearVerdict()
                    ? Topic.ASSOCIATION
                    : each.topic();
            boolean aside =
                    each.finding().collapsed() && !sorted.get(0).finding().collapsed();
            boolean conflicts =
                    doubt.isPresent() && (aside || each.finding().claim().conflictsWith(doubt.get()));
            // Two answers of one case are bound to go together.
            boolean idle = each.topic().isClearVerdict() && answered.contains(Topic.PAIRS);
            boolean allowed = !conflicts
                    && !idle
                    && ranked.stream().noneMatch(earlier -> each.finding().repeats(earlier.finding()));
            if (allowed && (question == Topic.TECHNICAL ? !introduced : answered.add(question))) {
                ranked.add(each);
            }
            if (allowed && question == Topic.RISK) {
                answered.add(Topic.PATTERN);
            }
            if (allowed && question == Topic.NO_COMMON_RATIO) {
                answered.add(Topic.VARIATION);
            }
            if (question == Topic.PAIRS) {
                answered.addAll(List.of(Topic.RISK, Topic.SIZE));
            }
        }
        return ranked;
    }

    /** Returns whether a leading analysis says it itself, and in plain words. */
    private static boolean isPlain(Candidate each) {
        return !each.finding().borrowed() && each.topic() != Topic.LOCAL && !IN_OWN_TERMS.contains(each.topic());
    }

    /** Leaves out a bare verdict where a finding that describes the association carries it, and bare shares where a risk has them. */
    private static List<Candidate> withoutRepeats(List<Candidate> ranked) {
        boolean carried = ranked.stream()
                .anyMatch(each -> each.topic() != Topic.ASSOCIATION
                        && each.finding().claim().carriesVerdict());
        boolean risks = ranked.stream()
                .anyMatch(each ->
                        each.topic() == Topic.RISK && each.finding().claim().comparison() != null);
        return ranked.stream()
                .filter(each -> !(carried
                        && each.topic().isClearVerdict()
                        && each.finding().claim().support() != null))
                .filter(each -> !(risks
                        && each.topic() == Topic.SHARES
                        && each.finding().claim().support() == null))
                .toList();
    }

    /** Where many tables share the room, a finding that describes an association also tells that there is one. */
    private static List<Candidate> withoutBareVerdict(List<Candidate> ranked) {
        boolean described = ranked.size() > 1
                && ranked.get(0).topic().isClearVerdict()
                && ranked.get(1).topic() != Topic.TECHNICAL;
        return described ? ranked.subList(1, ranked.size()) : ranked;
    }

    /** Gives every table its first finding, and then each its next in turn while there is room. */
    private static List<Candidate> choose(List<List<Candidate>> bySubject, int most) {
        List<List<Candidate>> chosen = bySubject.stream()
                .<List<Candidate>>map(unused -> new ArrayList<>())
                .toList();
        int total = 0;
        for (boolean technical : new boolean[] {false, true}) {
            List<List<Candidate>> offered = bySubject.stream()
                    .map(ranked -> ranked.stream()
                            .filter(each -> (each.topic() == Topic.TECHNICAL) == technical)
                            .toList())
                    .toList();
            for (int round = 0; round < MOST_FINDINGS; round++) {
                for (int s = 0; s < offered.size(); s++) {
                    if (round < offered.get(s).size() && total < (technical ? FEWEST_FINDINGS : most)) {
                        chosen.get(s).add(offered.get(s).get(round));
                        total++;
                    }
                }
            }
        }
        return chosen.stream().flatMap(List::stream).toList();
    }

    private static void add(Map<Phrase, Statement> statements, Phrase sentence, Link link) {
        List<Link> evidence = statements
                .computeIfAbsent(sentence, unused -> new Statement(Wording.sentence(sentence), new ArrayList<>()))
                .evidence();
        if (evidence.stream().noneMatch(known -> known.url().equals(link.url()))) {
            evidence.add(link);
        }
    }
}
