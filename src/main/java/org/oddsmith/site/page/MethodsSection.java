package org.oddsmith.site.page;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.oddsmith.result.Citation;
import org.oddsmith.result.DataRecord;
import org.oddsmith.result.Section;
import org.oddsmith.result.Section.Procedure;
import org.oddsmith.result.Text;
import org.oddsmith.result.Wording;
import org.oddsmith.result.claim.Phrase;
import org.oddsmith.result.claim.Words;
import org.oddsmith.site.cite.ReferenceList;
import org.oddsmith.site.markup.Markup;
import org.oddsmith.site.report.StudyReport;

/** Writes the Methods of a page: its cases and their design, what the analyses used, and the version. */
final class MethodsSection {
    /** With these options a line of the data is a group, and no case. */
    private static final Set<String> OF_GROUPS = Set.of("trials", "time");

    /** The cases of such groups are in some estimates and not in others. */
    private static final String SMALL_GROUPS = "cautions.small-groups";

    private final StudyReport report;
    private final PageNumbering outline;
    private final ReferenceList references;
    private final List<DataRecord> data;

    /** Takes a report of only the analyses that the page speaks of. */
    MethodsSection(StudyReport report, PageNumbering outline, ReferenceList references) {
        this.report = report;
        this.outline = outline;
        this.references = references;
        this.data = report.data().stream()
                .filter(table -> !table.awaited() && analysesOf(table).findAny().isPresent())
                .toList();
    }

    /** Returns "189 cases of a cohort; none was left out.", or nothing for a page of several tables. */
    Text lead() {
        if (data.size() != 1) {
            return Text.EMPTY;
        }
        DataRecord table = data.get(0);
        List<Double> leftOut =
                analysesOf(table).map(Section::leftOut).distinct().sorted().toList();
        double most = leftOut.get(leftOut.size() - 1);
        return Wording.sentence(Phrase.of("page.lead")
                .with("cases", cases(table))
                .with("incomplete", Words.when(most > 0, new Words.Count(most)))
                .with("varying", leftOut.stream().filter(count -> count > 0).count() > 1)
                .with("whole", isWhole(table))
                .with("excluded", table.sample().excluded()));
    }

    List<Markup> paragraphs(String version) {
        List<Markup> paragraphs = new ArrayList<>();
        data.forEach(table -> paragraphs.add(titled(data.size() > 1 ? table.title() : "", account(table))));
        Map<List<Procedure>, List<Text>> titles = new LinkedHashMap<>();
        report.sections().stream()
                .filter(section -> !section.procedures().isEmpty())
                .forEach(section -> titles.computeIfAbsent(section.procedures(), unused -> new ArrayList<>())
                        .add(Text.plain(outline.heading(section.id()).title())));
        Markup made = Markup.of(Wording.sentence(Phrase.of("page.version").with("version", version)));
        if (report.study().presentation().answer() || titles.size() < 2) {
            Stream<Markup> used = sentences(
                    titles.keySet().stream().flatMap(List::stream).distinct().toList());
            // The account of one table opens the paragraph.
            Stream<Markup> opening = data.size() == 1 ? Stream.of(paragraphs.remove(0)) : Stream.empty();
            paragraphs.add(spaced(Stream.concat(opening, Stream.concat(used, Stream.of(made)))));
        } else {
            titles.forEach((used, names) -> paragraphs.add(
                    titled(names.stream().map(Text::toString).collect(Collectors.joining("; ")), sentences(used))));
            paragraphs.add(made);
        }
        return paragraphs;
    }

    /** Returns the sentences of one analysis. */
    Markup of(Section section) {
        return spaced(sentences(section.procedures()));
    }

    private Stream<Markup> account(DataRecord table) {
        DataRecord.Sample sample = table.sample();
        List<Markup> sentences = new ArrayList<>();
        sentences.add(Markup.of(Wording.sentence(
                Phrase.of("page.data").with("cases", cases(table)).with("whole", isWhole(table)))));
        sample.reported().forEach(step -> sentences.add(Markup.plain(step)));
        if (!sample.design().isEmpty()) {
            sentences.add(Markup.plain(sample.design()));
        }
        if (!table.source().isBlank()) {
            String source = table.source().strip();
            sentences.add(Markup.withLinks("Source: " + source + (source.matches("(?s).*([.?!]|://\\S+)") ? "" : ".")));
        }
        return sentences.stream();
    }

    private boolean isWhole(DataRecord table) {
        return table.sample().whole()
                && analysesOf(table).allMatch(section -> section.leftOut() == 0)
                && analysesOf(table)
                        .flatMap(section -> section.procedures().stream())
                        .noneMatch(procedure -> procedure.sentence().key().equals(SMALL_GROUPS));
    }

    private Phrase cases(DataRecord table) {
        double count = table.sample().cases();
        boolean grouped =
                table.axes().isEmpty() && choices(table).anyMatch(choice -> OF_GROUPS.contains(choice.option()));
        Optional<String> kind = choices(table)
                .filter(choice -> choice.option().equals("kind"))
                .map(Section.Choice::value)
                .findFirst();
        return Phrase.of("page.cases")
                .with("count", new Words.Count(count))
                .with("whole", count == Math.rint(count))
                .with("grouped", grouped)
                .with("kind", kind.orElse(""))
                .with("survey", !table.sample().design().isEmpty());
    }

    private Stream<Section.Choice> choices(DataRecord table) {
        return analysesOf(table).flatMap(section -> section.choices().stream());
    }

    private Stream<Section> analysesOf(DataRecord table) {
        return report.sections().stream().filter(section -> section.tables().contains(table.name()));
    }

    /** A paragraph cites each work once. */
    private Stream<Markup> sentences(List<Procedure> procedures) {
        Set<Citation> cited = new HashSet<>();
        List<Markup> sentences = new ArrayList<>();
        for (Procedure procedure : procedures) {
            List<Citation> fresh = procedure.citations().stream()
                    .filter(work -> !cited.contains(work))
                    .toList();
            cited.addAll(fresh);
            sentences.add(sentence(Wording.sentence(procedure.sentence()), fresh));
        }
        return sentences.stream();
    }

    /** Puts the citations before the full stop. */
    private Markup sentence(Text text, List<Citation> citations) {
        if (citations.isEmpty()) {
            return Markup.of(text);
        }
        List<Text.Span> spans = new ArrayList<>(text.spans());
        Text.Span last = spans.remove(spans.size() - 1);
        spans.add(new Text.Span(last.style(), last.text().replaceFirst("\\.$", "")));
        return Markup.join(List.of(Markup.of(new Text(spans)), references.after(citations), Markup.plain(".")));
    }

    private static Markup titled(String title, Stream<Markup> sentences) {
        Markup lead = new Markup.Stressed(Markup.plain(title.matches("(?s).*[.?!]") ? title : title + "."), false);
        return spaced(title.isEmpty() ? sentences : Stream.concat(Stream.of(lead), sentences));
    }

    private static Markup spaced(Stream<Markup> sentences) {
        return Markup.join(sentences
                .flatMap(sentence -> Stream.of(Markup.plain(" "), sentence))
                .skip(1)
                .toList());
    }
}
