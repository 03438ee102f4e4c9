package org.oddsmith.read.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.oddsmith.read.labelled.LabelledSource;
import org.oddsmith.read.raw.OtherMeasures;
import org.oddsmith.read.raw.Row;
import org.oddsmith.read.raw.RowSource;
import org.oddsmith.read.raw.Sentences;
import org.oddsmith.read.raw.Vocabulary;
import org.oddsmith.read.raw.Wording;
import org.oddsmith.read.survey.WeightNames;
import org.oddsmith.spec.problem.BadInput;
import org.oddsmith.spec.problem.Place;
import org.oddsmith.spec.problem.Quotes;
import org.oddsmith.spec.table.SurveySpec;
import org.oddsmith.spec.table.TableSpec;

/** Judges from the top of a file whether it is a grid, a frequency table or case records, and which field is which. */
public final class LayoutDetector {
    private static final int MOST_LISTED = 30;
    /** A frequency table may leave out its empty cells, but records with many fields are sparser than this. */
    private static final double LEAST_DENSITY = 0.1;

    /** The fields that play each part. A grid has none. */
    public record Roles(
            @Nullable String rows,
            @Nullable String columns,
            List<String> layers,
            @Nullable String count) {
        public static final Roles NONE = new Roles(null, null, List.of(), null);

        public Roles withLayers(List<String> further) {
            return new Roles(
                    rows,
                    columns,
                    Stream.concat(layers.stream(), further.stream()).toList(),
                    count);
        }

        private Roles inFull(UnaryOperator<String> whole, RowSource.Sample sample) {
            return new Roles(
                    rows == null ? null : whole.apply(rows),
                    columns == null ? null : whole.apply(columns),
                    split(layers, sample).stream().map(whole).toList(),
                    count == null ? null : whole.apply(count));
        }
    }

    /** The roles, and the fields that would be layers too if they turned out to vary further down. */
    public record Judged(Roles roles, List<String> constant) {}

    private final RowSource.Sample sample;
    private final Roles given;
    private final List<FieldProfile> fields = new ArrayList<>();
    private final Place place;
    /** The fields that were named as a survey's weight, strata and clusters. */
    private final List<String> design;

    private LayoutDetector(RowSource.Sample sample, Place place, Roles given, List<String> design) {
        this.design = design;
        this.sample = sample;
        this.given = given;
        this.place = place;
        Header.find(sample.rows(), named()).ifPresent(header -> {
            int notes = header.names().indexOf("Notes");
            List<Row> records = Notes.before(header.records()).stream()
                    .filter(row -> !row.cell(notes).equals("Total"))
                    .filter(row -> row.filled() > 1
                            && !row.isProse(header.records().get(0).spaced()))
                    .toList();
            for (int i = 0; i < header.names().size(); i++) {
                int field = i;
                fields.add(FieldProfile.of(
                        header.names().get(i),
                        records.stream().map(row -> row.cell(field)).toList()));
            }
        });
        // Of a name and its code, only one is a variable: the name, unless the user asks for the code.
        List<FieldProfile> all = List.copyOf(fields);
        fields.removeIf(field -> !isGiven(field)
                && all.stream().anyMatch(other -> field.isCodeOf(other) || (isGiven(other) && other.isCodeOf(field))));
    }

    /** Parts each value at its commas, except those that belong to the name of a field. */
    static List<String> split(List<String> values, RowSource.Sample sample) {
        List<String> names = new ArrayList<>();
        for (String value : values) {
            List<String> pieces = List.of(value.split(",", -1));
            int start = 0;
            while (start < pieces.size()) {
                int end = pieces.size();
                while (end > start + 1
                        && !Header.mayName(sample.rows(), String.join(",", pieces.subList(start, end)))) {
                    end--;
                }
                names.add(String.join(",", pieces.subList(start, end)).strip());
                start = end;
            }
        }
        return names;
    }

    /**
     * Completes the roles that the user gave, or throws {@link BadInput} where the file does not decide them.
     *
     * @param spokenFor the labels that the user has listed or left out
     * @param asks whether part of a question was given, so that an undecided file lacks only its outcome
     */
    public static Judged complete(
            RowSource source,
            RowSource.Sample sample,
            Roles typed,
            List<String> design,
            List<String> spokenFor,
            boolean asks) {
        Roles given = typed.equals(Roles.NONE) ? typed : typed.inFull(FieldNames.of(source, sample), sample);
        if (source instanceof LabelledSource labelled) {
            return new Judged(LabelledLayout.complete(labelled, sample, given, design, asks), List.of());
        }
        List<String> own = source.ownFields();
        if (given.equals(Roles.NONE) && !own.isEmpty()) {
            return new Judged(
                    new Roles(own.get(0), own.get(1), own.subList(2, own.size() - 1), own.get(own.size() - 1)),
                    List.of());
        }
        LayoutDetector detector = new LayoutDetector(sample, Place.of(source.name()), given, design);
        Roles roles = detector.roles(asks);
        if (roles.equals(Roles.NONE)) {
            detector.checkColumns(spokenFor);
        } else if (given.count() == null && design.isEmpty()) {
            detector.checkCount(roles);
        }
        boolean guessed =
                roles.count() != null && given.layers().isEmpty() && (given.rows() == null || given.columns() == null);
        List<String> constant = detector.freeFields().stream()
                .filter(field -> guessed
                        && !sample.whole()
                        && field.levels().size() == 1
                        && !field.values().contains(""))
                .map(FieldProfile::name)
                .filter(name -> !name.equals(roles.count()))
                .toList();
        return new Judged(roles, constant);
    }

    private void checkColumns(List<String> spokenFor) {
        List<DoubtfulColumn> doubtful = GridLayout.find(sample.rows())
                .map(layout ->
                        DoubtfulColumn.in(CountsOnly.of(layout, spokenFor).layout(), spokenFor))
                .orElse(List.of());
        if (!doubtful.isEmpty()) {
            throw new BadInput(
                    place,
                    "Not every column here looks like counts: "
                            + Sentences.and(doubtful.stream()
                                    .limit(MOST_LISTED)
                                    .map(DoubtfulColumn::describe)
                                    .toList()) + ".",
                    "A grid counts each case in one column only. For events out of a total, pass --outcome FIELD with --trials FIELD,"
                            + " or with --time FIELD for a population or person-years. To leave these columns out, pass "
                            + Wording.FLAGS.list(
                                    "missing",
                                    doubtful.stream()
                                            .limit(MOST_LISTED)
                                            .map(DoubtfulColumn::heading)
                                            .distinct()
                                            .toList())
                            + ". If they are counts, pass --grid.");
        }
    }

    /** Stops where the count that was guessed is none, and where none was guessed though each cell has just one line. */
    private void checkCount(Roles roles) {
        for (FieldProfile field : fields) {
            Optional<String> kind = field.name().equals(roles.count())
                    ? OtherMeasures.kind(field.name(), field.levels())
                    : Optional.empty();
            if (kind.isPresent()) {
                throw new BadInput(
                        place,
                        "The field " + Quotes.quote(field.name()) + " seems to hold " + kind.get()
                                + ", and not counts. " + listFields(),
                        "Name the field that holds numbers of cases with --count FIELD.");
            }
        }
        List<FieldProfile> axes = fields.stream()
                .filter(field -> Stream.concat(Stream.of(roles.rows(), roles.columns()), roles.layers().stream())
                        .anyMatch(name -> name != null && isNamed(field, name)))
                .toList();
        if (roles.count() == null
                && axes.size() > 1
                && sample.whole()
                && freeFields().stream().anyMatch(field -> field.isNumeric() && !axes.contains(field))
                && FieldProfile.combinations(axes) == axes.get(0).values().size()
                && FieldProfile.cells(axes) == axes.get(0).values().size()) {
            throw new BadInput(
                    place,
                    "The file has one line for each cell, but it is not clear which field holds the counts. "
                            + listFields(),
                    "Name the field that holds numbers of cases with --count FIELD.");
        }
    }

    /** Returns whether some lines would be taken for a grid, if nothing were said of them. */
    public static boolean looksLikeGrid(RowSource.Sample sample, Place place) {
        LayoutDetector detector = new LayoutDetector(sample, place, Roles.NONE, List.of());
        return new CountField(detector.fields, sample).take(detector.freeFields()) == null && GridSigns.isGrid(sample);
    }

    /** Returns what the top of a text file shows of its fields. */
    static List<FieldProfile> profiles(RowSource source, RowSource.Sample sample, List<String> named) {
        return new LayoutDetector(sample, Place.of(source.name()), Roles.NONE, named).fields;
    }

    private List<FieldProfile> freeFields() {
        return fields.stream()
                .filter(field -> !field.isId()
                        && !field.name().isEmpty()
                        && field.levels().size() > 0)
                .filter(field -> !isGiven(field))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private Roles roles(boolean asks) {
        List<FieldProfile> free = freeFields();
        String count =
                given.count() != null || !design.isEmpty() ? given.count() : new CountField(fields, sample).take(free);
        if (given.rows() != null && given.columns() != null) {
            return new Roles(given.rows(), given.columns(), given.layers(), count);
        }
        if (design.isEmpty() && given.equals(Roles.NONE) && count == null && GridSigns.isGrid(sample)) {
            return Roles.NONE;
        }
        free.removeIf(field -> field.levels().size() == 1
                || (count != null
                        && (Vocabulary.isShare(field.name()) || (field.isNumeric() && !field.isCategorical()))));
        int open = (given.rows() == null ? 1 : 0) + (given.columns() == null ? 1 : 0);
        if (count == null && free.size() > open) {
            free.removeIf(field -> field.isNumeric() && WeightNames.isWeight(field.name(), ""));
        }
        List<String> layers = given.layers();
        if (layers.isEmpty() && count != null && free.size() == open + 1) {
            layers = List.of(AxisChoice.take(free, "layers?|strat(um|a)|tables?", AxisChoice.likelyLayers(free)));
        } else if (layers.isEmpty() && count != null && free.size() > open + 1 && isFullTable(free)) {
            List<FieldProfile> face = AxisChoice.likelyFace(free, open);
            layers = free.stream()
                    .filter(field -> !face.contains(field))
                    .map(FieldProfile::name)
                    .toList();
            free.retainAll(face);
        }
        boolean plausible =
                count != null || free.stream().allMatch(field -> field.isCategorical() || !field.isNumeric());
        if (free.size() != open || !plausible) {
            throw undecided(asks);
        }
        String columns = given.columns() == null
                ? AxisChoice.take(free, "col(umn)?s?", AxisChoice.rowsAreLast(free) ? 0 : free.size() - 1)
                : given.columns();
        return new Roles(given.rows() == null ? free.get(0).name() : given.rows(), columns, layers, count);
    }

    /** Returns whether these fields and those that the user named cross one another, with one line for a cell. */
    private boolean isFullTable(List<FieldProfile> free) {
        List<FieldProfile> all = fields.stream()
                .filter(field -> free.contains(field)
                        || Stream.of(given.rows(), given.columns())
                                .anyMatch(name -> name != null && isNamed(field, name)))
                .toList();
        double cells = FieldProfile.cells(all);
        int lines = all.get(0).values().size();
        return all.size() <= TableSpec.MOST_VARIABLES
                && FieldProfile.combinations(all) == lines
                && lines >= LEAST_DENSITY * cells
                && all.stream()
                        .allMatch(
                                field -> all.stream().noneMatch(other -> !other.equals(field) && other.decides(field)));
    }

    private List<String> named() {
        List<String> named = new ArrayList<>(given.layers());
        named.addAll(design);
        for (String name : new String[] {given.rows(), given.columns(), given.count()}) {
            if (name != null) {
                named.add(name);
            }
        }
        return named;
    }

    private boolean isGiven(FieldProfile field) {
        return named().stream()
                .anyMatch(name -> isNamed(field, name)
                        || (design.contains(name) && SurveySpec.Replicates.matches(name, field.name())));
    }

    private static boolean isNamed(FieldProfile field, String name) {
        return !Header.positions(List.of(field.name()), name).isEmpty();
    }

    private BadInput undecided(boolean asks) {
        List<String> names = fields.stream().map(FieldProfile::name).toList();
        for (String name : named()) {
            if (Header.positions(names, name).isEmpty() && !SurveySpec.Replicates.isPattern(name)) {
                return new BadInput(
                        place,
                        "The file has no field " + Quotes.quote(name) + ". " + listFields(),
                        "Name one of them.");
            }
        }
        if (asks) {
            return noOutcome(place, listFields());
        }
        return new BadInput(
                place,
                "Cannot tell which fields make the table. " + listFields(),
                "Pass --outcome FIELD and --exposure FIELD, with --adjust FIELD,... for variables to hold fixed. Or pass --rows FIELD and --columns FIELD, with --layers FIELD,... for further variables and --count FIELD if a"
                        + " line stands for several cases, or --count A,B if each level of the outcome has a column of counts. For a survey, add --weight FIELD. If the file is a grid of counts, pass --grid.");
    }

    /** Asks for the outcome, with a sentence that lists what it could be, or an empty one. */
    public static BadInput noOutcome(Place place, String choices) {
        return new BadInput(
                place,
                ("The outcome is not named. " + choices).strip(),
                "Pass --outcome FIELD, or --count A,B if each level of the outcome has a column of counts.");
    }

    private String listFields() {
        List<String> described = fields.stream()
                .filter(field -> !field.name().isEmpty())
                .map(FieldProfile::describe)
                .toList();
        return "Its fields" + (sample.whole() ? "" : ", by its first lines,") + " are "
                + described.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
                + (described.size() > MOST_LISTED ? " and " + (described.size() - MOST_LISTED) + " more." : ".");
    }
}
