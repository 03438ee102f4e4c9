package org.oddsmith.inputs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.oddsmith.inputs.InputsRecord.StoredTable;
import org.oddsmith.read.LoadedCases;
import org.oddsmith.read.LoadedTable;
import org.oddsmith.read.TableReader;
import org.oddsmith.read.raw.ReadContext;
import org.oddsmith.read.raw.Wording;
import org.oddsmith.site.folder.Manifest;
import org.oddsmith.site.folder.Sha256;
import org.oddsmith.site.folder.SiteDraft;
import org.oddsmith.site.folder.SitePaths;
import org.oddsmith.site.report.StoredImage;
import org.oddsmith.spec.Prose;
import org.oddsmith.spec.Study;
import org.oddsmith.spec.problem.BadInput;
import org.oddsmith.spec.problem.Place;
import org.oddsmith.spec.problem.Problems;
import org.oddsmith.spec.problem.Quotes;
import org.oddsmith.spec.table.CasesSpec;
import org.oddsmith.spec.table.TableSpec;
import org.oddsmith.spec.yaml.Node;

/** Finds one study's prose and counts: in the copies beside a site's stored spec, and otherwise in the originals. */
public final class StudyInputs {
    private final SpecFile spec;
    private final InputSources sources;
    private final @Nullable Path earlierSite;
    private final Problems problems;
    private final Map<String, String> texts = new LinkedHashMap<>();
    private final TableReader reader = new TableReader(Wording.KEYS);
    private final List<String> notes = new ArrayList<>();
    private final List<Path> filesRead = new ArrayList<>();
    private Optional<StoredInputs> beside = Optional.empty();

    public StudyInputs(SpecFile spec, InputSources sources, @Nullable Path site, Problems problems) {
        this.spec = spec;
        this.sources = sources;
        this.earlierSite = sources.storedCounts() == null ? site : sources.storedCounts();
        this.problems = problems;
    }

    /** Returns the prose that was read, by the value of its {@code text-file}, and likewise the BibTeX. */
    public Map<String, String> texts() {
        return texts;
    }

    public List<String> notes() {
        return notes;
    }

    /** Returns the files that were read or looked for. */
    public List<Path> filesRead() {
        return filesRead;
    }

    /** Returns the spec's text. */
    public String open() throws IOException {
        filesRead.add(spec.path());
        beside = StoredInputs.open(spec.folder(), spec.name());
        return UserFiles.text(spec.path());
    }

    public Prose prose(String typed, Place place) {
        String name = "The text file " + Quotes.quote(typed);
        try {
            Path file = textFile(typed)
                    .orElseThrow(() -> new BadInput(
                            place, name + " was not found.", "Give its path relative to the study's own file."));
            String markdown = UserFiles.text(file);
            texts.put(typed, markdown);
            return new Prose(markdown, new Place(file.toString(), 1, 0), typed);
        } catch (IOException | InvalidPathException e) {
            throw new BadInput(place, name + " cannot be read.", "Check its name and its permissions.");
        }
    }

    /** Returns the images of the prose, by their paths from the study's folder. */
    public Map<String, StoredImage> images(Study study) {
        return ProseImages.read(study, this::textFile, problems);
    }

    private Optional<Path> textFile(String typed) {
        Optional<Path> file = beside.flatMap(stored -> stored.text(typed));
        if (file.isEmpty() && sources.stranger() == null) {
            file = Optional.of(spec.folder().resolve(typed.replace('\\', '/')));
        }
        file.ifPresent(filesRead::add);
        return file.filter(Files::exists);
    }

    /** Asks for a table. Ask for all before taking any, so that those of one file are read together. */
    public Supplier<Optional<LoadedTable>> table(TableSpec table) throws IOException {
        LoadedTable known =
                sources.alreadyRead() == null ? null : sources.alreadyRead().table();
        if (known != null) {
            filesRead.addAll(candidates(table, sources.dataPath()));
            return () -> Optional.of(new LoadedTable(
                    table, known.table(), known.history(), known.warnings(), known.file(), known.survey()));
        }
        Manifest stranger = sources.stranger();
        if (table.origin() instanceof TableSpec.Inline) {
            return read(table, List.of());
        }
        if (table.external() != null) {
            return stranger == null ? read(table, sources.dataPath()) : confinedExternal(table, stranger);
        }
        if (table.origin() instanceof TableSpec.Database && !sources.drivers().isEmpty()) {
            return read(table, List.of());
        }
        Optional<StoredInputs> store = beside.isPresent() ? beside : earlierCounts(table);
        Optional<StoredTable> entry = store.flatMap(stored -> stored.entry(table));
        if (entry.isPresent()
                && (StoredInputs.isCurrent(entry.get(), table)
                        || original(table).isEmpty())) {
            LoadedTable stored = reuse(store.orElseThrow(), entry.get(), table);
            return () -> Optional.of(stored);
        }
        if (stranger != null) {
            throw new BadInput(
                    table.place(),
                    "The site stores no counts for this table, and nothing outside it is read.",
                    "Ask for the site as it was built.");
        }
        return read(table, sources.dataPath());
    }

    /** Asks for some cases. A site that is rebuilt without its unpublished ones goes on without their analyses. */
    public Supplier<Optional<LoadedCases>> cases(CasesSpec cases, List<Node.Scalar> named, boolean all)
            throws IOException {
        TableSpec records = cases.records();
        LoadedCases known =
                sources.alreadyRead() == null ? null : sources.alreadyRead().cases();
        if (known != null) {
            filesRead.addAll(candidates(records, sources.dataPath()));
            return () ->
                    Optional.of(new LoadedCases(cases, known.cases(), known.history(), known.warnings(), known.file()));
        }
        boolean database = records.origin() instanceof TableSpec.Database;
        Optional<StoredInputs> store = database && !sources.drivers().isEmpty()
                ? Optional.empty()
                : beside.isPresent() ? beside : earlierCounts(records);
        Optional<StoredCases> entry = store.flatMap(stored -> stored.entry(cases));
        Optional<LoadedCases> published =
                entry.isEmpty() ? Optional.empty() : store.orElseThrow().load(entry.get(), cases, named, problems);
        if (published.isPresent()) {
            notes.add(spec.name() + ": the cases " + Quotes.quote(cases.name()) + " come from the records stored in "
                    + store.orElseThrow().folder() + ".");
            return () -> published;
        }
        Manifest stranger = sources.stranger();
        TableSpec sought = stranger == null ? records : confined(records);
        List<Path> dataPath = stranger == null || wasRead(records, stranger) ? sources.dataPath() : List.of();
        List<Path> places = candidates(sought, dataPath);
        filesRead.addAll(places);
        LoadedTable.SourceFile source = entry.map(StoredCases::source).orElse(null);
        if (beside.isPresent()
                && (database ? sources.drivers().isEmpty() : places.stream().noneMatch(Files::isRegularFile))) {
            problems.warning(
                    records.place(),
                    "The site holds no records of the cases " + Quotes.quote(cases.name())
                            + ", so their analyses were not computed.",
                    database
                            ? "Give --driver JAR."
                            : "Give --data-path a folder with "
                                    + (source == null ? "their file" : Quotes.quote(source.name())) + ".");
            return () -> Optional.of(LoadedCases.awaited(cases, source));
        }
        Supplier<Optional<LoadedCases>> reading = reader.ask(
                new CasesSpec(sought, cases.variables(), cases.publish()), named, all, context(dataPath), problems);
        return () -> {
            Optional<LoadedCases> read = reading.get().map(loaded -> loaded.withoutIds(named));
            if (source != null
                    && read.map(LoadedCases::file)
                            .filter(file -> !file.sha256().equals(source.sha256()))
                            .isPresent()) {
                problems.warning(
                        records.place(),
                        "This is not the " + Quotes.quote(source.name())
                                + " that the site was built from: its checksum differs.",
                        "Check --data-path.");
            }
            return read;
        };
    }

    private Supplier<Optional<LoadedTable>> read(TableSpec table, List<Path> dataPath) {
        filesRead.addAll(candidates(table, dataPath));
        return reader.ask(table, context(dataPath), problems);
    }

    private Optional<Path> original(TableSpec table) {
        return sources.stranger() != null
                ? Optional.empty()
                : candidates(table, sources.dataPath()).stream()
                        .filter(Files::isRegularFile)
                        .findFirst();
    }

    private List<Path> candidates(TableSpec table, List<Path> dataPath) {
        return table.origin() instanceof TableSpec.File file ? TableReader.places(file, context(dataPath)) : List.of();
    }

    private ReadContext context(List<Path> dataPath) {
        return new ReadContext(spec.folder(), dataPath, sources.drivers(), sources.environment());
    }

    /** Only a database's counts come from the site being replaced: a missing file must be an error. */
    private Optional<StoredInputs> earlierCounts(TableSpec table) throws IOException {
        return earlierSite != null && table.origin() instanceof TableSpec.Database
                ? StoredInputs.open(earlierSite.resolve(spec.name()).resolve(SiteDraft.INPUTS), spec.name())
                : Optional.empty();
    }

    private LoadedTable reuse(StoredInputs store, StoredTable entry, TableSpec table) throws IOException {
        Path counts = store.folder().resolve(entry.file());
        boolean database = table.origin() instanceof TableSpec.Database;
        if (!StoredInputs.isCurrent(entry, table)) {
            throw new BadInput(
                    table.place(),
                    "This table's declaration has changed since its counts were stored in " + counts + ".",
                    database
                            ? "Give --driver JAR to count afresh, or undo the change."
                            : entry.design() != null
                                    ? "Undo the change, or give --data-path a folder with the original data."
                                    : "Undo the change, give --data-path a folder with the original data, or declare the table "
                                            + "anew with 'file: " + entry.file() + "'.");
        }
        notes.add(spec.name() + ": the table " + Quotes.quote(table.name()) + " comes from the counts stored in "
                + counts + (database ? "; give --driver JAR to count afresh." : "."));
        Optional<Path> original = original(table);
        LoadedTable.SourceFile source = entry.source();
        if (original.isPresent() && source != null && !source.sha256().equals(Sha256.of(original.get()))) {
            problems.warning(
                    table.place(),
                    "The stored counts were used, and " + original.get() + " is not the file that they came from.",
                    "To read it instead, delete " + InputsRecord.fileName(spec.name()) + " from beside the study.");
        }
        if (beside.isPresent()) {
            filesRead.add(counts);
            Optional.ofNullable(entry.design())
                    .ifPresent(design -> filesRead.add(store.folder().resolve(design.file())));
        }
        return store.load(entry, table, problems);
    }

    /** Looks only in the verifier's own data path, and only for data that the site was built with. */
    private Supplier<Optional<LoadedTable>> confinedExternal(TableSpec table, Manifest manifest) {
        if (!(table.origin() instanceof TableSpec.File)) {
            return () -> Optional.of(new LoadedTable(table, null, List.of(), List.of(), null));
        }
        return read(confined(table), wasRead(table, manifest) ? sources.dataPath() : List.of());
    }

    private boolean wasRead(TableSpec table, Manifest manifest) {
        return manifest.sources(spec.name()).stream()
                .anyMatch(source -> source.table().equals(table.name()));
    }

    /** Returns the declaration with a path that cannot lead out of a folder. */
    private static TableSpec confined(TableSpec table) {
        if (!(table.origin() instanceof TableSpec.File file)) {
            return table;
        }
        String name = file.path().substring(file.path().lastIndexOf('/') + 1);
        String path = SitePaths.isSafe(file.path()) ? file.path() : SitePaths.isPortableName(name) ? name : "data";
        return table.withOrigin(new TableSpec.File(
                file.place(), path, file.sheet(), file.range(), file.delimiter(), file.encoding(), file.stack()));
    }
}
