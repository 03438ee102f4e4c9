package org.oddsmith.read.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.oddsmith.language.WordList;
import org.oddsmith.read.labelled.LabelledSource;
import org.oddsmith.read.labelled.VariableSearch;
import org.oddsmith.read.raw.NumberRuns;
import org.oddsmith.read.raw.RowSource;
import org.oddsmith.read.raw.Vocabulary;
import org.oddsmith.read.survey.WeightNames;
import org.oddsmith.spec.problem.BadInput;
import org.oddsmith.spec.problem.Place;
import org.oddsmith.spec.problem.Quotes;
import org.oddsmith.spec.problem.Suggestions;
import org.oddsmith.spec.table.SurveySpec;

/** What the top of a file shows of its fields, for a question that names some of them. */
public final class FileFields {
    private static final WordList PERSON_TIME = WordList.named("person-time-names");

    /** A variable with more levels than this is no predictor, unless it is a measurement. */
    private static final int MOST_LEVELS = 20;

    /** A column of events, and the one that says out of how many trials or how much time. */
    public record Events(String events, String outOf, boolean isTime) {}

    private final RowSource source;
    private final RowSource.Sample sample;
    private final List<FieldProfile> fields;
    private final UnaryOperator<String> wholeName;

    /** Takes the names that the user typed, by which the header is found. */
    public FileFields(RowSource source, RowSource.Sample sample, List<String> named) {
        this.source = source;
        this.sample = sample;
        this.wholeName = FieldNames.of(source, sample);
        this.fields = source instanceof LabelledSource labelled
                ? IntStream.range(0, labelled.names().size())
                        .mapToObj(field -> FieldProfile.of(
                                labelled.names().get(field),
                                sample.rows().stream()
                                        .skip(1)
                                        .map(row -> row.cell(field))
                                        .toList()))
                        .toList()
                : LayoutDetector.profiles(source, sample, named);
    }

    /** Parts lists at their commas, except those that belong to the name of a field. */
    public List<String> split(List<String> typed) {
        return LayoutDetector.split(typed, sample);
    }

    private Optional<FieldProfile> find(String typed) {
        List<String> names = fields.stream().map(FieldProfile::name).toList();
        return Header.positions(names, wholeName.apply(typed)).stream()
                .findFirst()
                .map(fields::get);
    }

    /** Returns a field's name as the file spells it, or as it was typed if there is no such field. */
    public String spelling(String typed) {
        return find(typed).map(FieldProfile::name).orElse(typed);
    }

    /** Returns a field's name as the file spells it, or throws {@link BadInput}. */
    public String name(String typed) {
        return find(typed)
                .map(FieldProfile::name)
                .orElseThrow(() -> new BadInput(
                        Place.of(source.name()),
                        "The file has no field " + Quotes.quote(typed) + ".",
                        source instanceof LabelledSource labelled
                                ? VariableSearch.mend(typed, labelled.variables())
                                : Suggestions.mend(
                                        typed,
                                        fields.stream()
                                                .map(FieldProfile::name)
                                                .filter(name -> !name.isEmpty())
                                                .toList())));
    }

    /** Returns the different values of a field, or none where they are codes with labels. */
    public List<String> values(String field) {
        return find(field)
                .filter(found -> !hasLabels(found))
                .map(FieldProfile::levels)
                .orElse(List.of());
    }

    /** Returns the different values of a field, as the file stores them. */
    public List<String> codes(String field) {
        return find(field).map(FieldProfile::levels).orElse(List.of());
    }

    public boolean isLabelled(String field) {
        return find(field).filter(this::hasLabels).isPresent();
    }

    private boolean hasLabels(FieldProfile field) {
        return source instanceof LabelledSource labelled
                && !labelled.variables()
                        .get(labelled.names().indexOf(field.name()))
                        .labels()
                        .isEmpty();
    }

    /** Returns whether it is a grid, in which none of these names is a column of values that come again. */
    public boolean isGrid(List<String> named) {
        return !(source instanceof LabelledSource)
                && source.ownFields().isEmpty()
                && named.stream()
                        .flatMap(name -> find(name).stream())
                        .noneMatch(field -> field.isNumeric()
                                && 3 * field.levels().size() <= field.values().size())
                && LayoutDetector.looksLikeGrid(sample, Place.of(source.name()))
                && cells().filter(cells -> cells.areNamedAsLevels() && !cells.followTheirLabels())
                        .isEmpty();
    }

    /** Returns the field that says how many cases a line stands for, unless it is one of those named. */
    public Optional<String> count(List<String> named) {
        List<String> own = source.ownFields();
        String count = !own.isEmpty()
                ? own.get(own.size() - 1)
                : source instanceof LabelledSource labelled
                        ? LabelledLayout.takeCount(labelled, sample, new ArrayList<>(labelled.variables()))
                        : new CountField(fields, sample).take(new ArrayList<>(unnamed(named)));
        return Optional.ofNullable(count).filter(name -> !named.contains(name));
    }

    private List<FieldProfile> unnamed(List<String> named) {
        return fields.stream()
                .filter(field -> !field.name().isEmpty()
                        && !field.isId()
                        && field.levels().size() > 1)
                .filter(field -> named.stream()
                        .noneMatch(name ->
                                !Header.positions(List.of(field.name()), name).isEmpty()
                                        || SurveySpec.Replicates.matches(name, field.name())))
                .toList();
    }

    /** Lists the further fields that could explain an outcome: no names, numbers of records, weights or percentages. */
    public List<String> variables(List<String> named) {
        return unnamed(named).stream()
                .filter(field -> field.isNumeric() || field.levels().size() <= MOST_LEVELS)
                .map(FieldProfile::name)
                .filter(name -> !Vocabulary.isId(name) && !Vocabulary.isShare(name) && !WeightNames.isWeight(name, ""))
                .toList();
    }

    /** Returns how the file parts into labels with one line for each cell and columns of whole numbers, if it does. */
    public Optional<Cells> cells() {
        return source instanceof LabelledSource ? Optional.empty() : Cells.of(fields);
    }

    private static boolean holdsCounts(FieldProfile field) {
        return !field.isDate() && field.values().stream().allMatch(value -> value.matches("\\d+(\\.0)?"));
    }

    /** Returns the only column of counts beside a total or a time. The first column holds labels, unless others make the cells. */
    public Optional<String> eventsBeside(String outOf) {
        List<FieldProfile> counts =
                unnamed(List.of(outOf)).stream().filter(FileFields::holdsCounts).toList();
        if (counts.size() != 1
                || cells().filter(cells -> !cells.followTheirLabels()).isEmpty()) {
            counts = counts.stream().filter(field -> fields.indexOf(field) > 0).toList();
        }
        return counts.size() == 1 ? Optional.of(counts.get(0).name()) : Optional.empty();
    }

    /** Finds events beside a column that is named as their total or their person-time, with one line for each group. */
    public Optional<Events> events() {
        for (FieldProfile outOf : fields) {
            boolean time = PERSON_TIME.matches(outOf.name());
            if ((time || Vocabulary.isTotal(outOf.name()) || outOf.name().equalsIgnoreCase("trials"))
                    && outOf.isNumeric()) {
                return eventsBeside(outOf.name())
                        .flatMap(this::find)
                        .filter(events -> time || isOnlyPartOf(events, outOf))
                        .filter(events -> {
                            List<FieldProfile> groups = unnamed(List.of(events.name(), outOf.name()));
                            return !groups.isEmpty()
                                    && FieldProfile.combinations(groups)
                                            == events.values().size()
                                    && (time || groups.size() == 1 || !events.isCategorical())
                                    && groups.get(0).levels().stream().noneMatch(Vocabulary::isTotal);
                        })
                        .map(events -> new Events(events.name(), outOf.name(), time));
            }
        }
        return Optional.empty();
    }

    /** A second part makes a grid, whose total must add up. It counts even if it is constant, or is named "No" as an id may be. */
    private boolean isOnlyPartOf(FieldProfile events, FieldProfile totals) {
        return isPartOf(events, totals)
                && fields.stream()
                        .skip(1)
                        .filter(other -> !other.equals(events) && holdsCounts(other))
                        .noneMatch(other -> isPartOf(other, totals) && !NumberRuns.areRowNumbers(other.values()));
    }

    private static boolean isPartOf(FieldProfile events, FieldProfile totals) {
        return !events.values().equals(totals.values())
                && IntStream.range(0, events.values().size())
                        .allMatch(line -> GridLayout.number(events.values().get(line))
                                <= GridLayout.number(totals.values().get(line)));
    }
}
