package org.oddsmith.inputs;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.oddsmith.inputs.InputsRecord.StoredTable;
import org.oddsmith.inputs.InputsRecord.StoredText;
import org.oddsmith.read.LoadedCases;
import org.oddsmith.read.LoadedTable;
import org.oddsmith.read.raw.Step;
import org.oddsmith.read.survey.Survey;
import org.oddsmith.site.folder.InputNames;
import org.oddsmith.site.folder.OutputFile;
import org.oddsmith.site.folder.Sha256;
import org.oddsmith.site.folder.SiteDraft;
import org.oddsmith.site.report.StoredImage;
import org.oddsmith.spec.Study;
import org.oddsmith.spec.problem.BadInput;
import org.oddsmith.spec.problem.Place;
import org.oddsmith.spec.problem.Problems;
import org.oddsmith.spec.table.CasesSpec;
import org.oddsmith.spec.table.TableSpec;
import org.oddsmith.spec.yaml.Node;
import org.oddsmith.table.Table;
import org.oddsmith.table.cases.Cases;
import org.oddsmith.table.cases.Column;

/** A study's inputs/ folder, from which it rebuilds with no original file or database. */
public record StoredInputs(Path folder, InputsRecord record) {
    /** Keys of a table's entry that have no bearing on its counts or axes. */
    private static final List<String> CAPTION_KEYS = List.of("title", "source");

    /** Returns the folder's files. The texts and the images come by their names as typed. */
    public static List<OutputFile> files(
            Study study,
            String yaml,
            Map<String, String> texts,
            Map<String, StoredImage> images,
            List<LoadedTable> tables,
            List<LoadedCases> cases)
            throws IOException {
        String folder = study.name() + "/" + SiteDraft.INPUTS + "/";
        List<OutputFile> files = new ArrayList<>(List.of(OutputFile.of(folder + study.name() + ".yaml", yaml)));
        List<StoredText> storedTexts = new ArrayList<>();
        List<String> typed = List.copyOf(texts.keySet());
        for (int i = 0; i < typed.size(); i++) {
            String name = InputNames.text(typed.subList(0, i + 1));
            storedTexts.add(new StoredText(typed.get(i), name));
            files.add(OutputFile.of(folder + name, texts.getOrDefault(typed.get(i), "")));
        }
        images.forEach((path, image) -> {
            storedTexts.add(new StoredText(path, image.file()));
            files.add(OutputFile.of(folder + image.file(), image.picture().bytes()));
        });
        List<StoredTable> storedTables = new ArrayList<>();
        for (LoadedTable loaded : tables) {
            Table table = loaded.table();
            if (table != null && !table.external()) {
                String name = InputNames.counts(study, table.name());
                byte[] csv = CountsCsv.write(table);
                files.add(OutputFile.of(folder + name, csv));
                Survey survey = loaded.survey();
                InputsRecord.StoredDesign design = null;
                if (survey != null) {
                    byte[] cells = DesignCsv.write(survey);
                    design = new InputsRecord.StoredDesign(
                            DesignCsv.name(name), Sha256.of(cells), survey.description(), survey.df());
                    files.add(OutputFile.of(folder + design.file(), cells));
                }
                storedTables.add(new StoredTable(
                        table.name(),
                        name,
                        Sha256.of(csv),
                        fingerprint(loaded.spec()),
                        table.axes(),
                        loaded.history(),
                        loaded.warnings(),
                        loaded.file(),
                        design));
            }
        }
        List<StoredCases> storedCases = new ArrayList<>();
        for (LoadedCases loaded : cases) {
            Cases published = loaded.spec().publish() ? loaded.cases() : null;
            StoredCases.Published record = null;
            if (published != null) {
                String name = InputNames.cases(study, published.name());
                OutputFile csv = new OutputFile(folder + name, out -> CasesCsv.write(published, out));
                files.add(csv);
                record = new StoredCases.Published(
                        name,
                        Sha256.of(csv.content()),
                        fingerprint(loaded.spec().records()),
                        loaded.history(),
                        loaded.warnings(),
                        bytes -> published);
            }
            storedCases.add(new StoredCases(loaded.spec().name(), loaded.file(), record));
        }
        files.add(new OutputFile(
                folder + InputsRecord.fileName(study.name()),
                new InputsRecord(storedTexts, storedTables, storedCases)::writeTo));
        return files;
    }

    /** Returns the inputs that a folder stores for a study, if it stores any. */
    static Optional<StoredInputs> open(Path folder, String study) throws IOException {
        Path file = folder.resolve(InputsRecord.fileName(study));
        return Files.isRegularFile(file)
                ? Optional.of(new StoredInputs(folder, InputsRecord.read(file)))
                : Optional.empty();
    }

    Optional<Path> text(String typed) {
        return record.texts().stream()
                .filter(text -> text.typed().equals(typed))
                .findFirst()
                .map(text -> folder.resolve(text.file()));
    }

    /** Returns the entry of a table's name, whether or not it was made from the same declaration. */
    Optional<StoredTable> entry(TableSpec spec) {
        return record.tables().stream()
                .filter(table -> table.name().equals(spec.name()))
                .findFirst();
    }

    Optional<StoredCases> entry(CasesSpec spec) {
        return record.cases().stream()
                .filter(cases -> cases.name().equals(spec.name()))
                .findFirst();
    }

    /** Returns published cases, if they were stored from the same declaration and have the variables that are named. */
    Optional<LoadedCases> load(StoredCases stored, CasesSpec spec, List<Node.Scalar> named, Problems problems)
            throws IOException {
        StoredCases.Published published = stored.published();
        if (published == null || !published.declaration().equals(fingerprint(spec.records()))) {
            return Optional.empty();
        }
        Path file = folder.resolve(published.file());
        Cases empty = published.cases().apply(Files.size(file));
        Cases cases = CasesCsv.read(file, empty);
        if (!empty.columns().stream()
                .map(Column::name)
                .toList()
                .containsAll(named.stream().map(Node.Scalar::value).toList())) {
            return Optional.empty();
        }
        String sha256 = Sha256.of(out -> CasesCsv.write(cases, out));
        if (sha256.equals(published.sha256())) {
            return Optional.of(new LoadedCases(spec, cases, published.steps(), published.warnings(), stored.source()));
        }
        String edited = "The stored cases were edited after they were first read.";
        problems.warning(Place.of(file.toString()), edited, "They are used as they now stand, and the page says so.");
        return Optional.of(new LoadedCases(
                spec,
                cases,
                List.of(new Step(Step.Kind.NOTE, "The cases were read from " + published.file() + ".")),
                List.of(edited),
                new LoadedTable.SourceFile(published.file(), sha256)));
    }

    static boolean isCurrent(StoredTable stored, TableSpec spec) {
        return stored.declaration().equals(fingerprint(spec));
    }

    LoadedTable load(StoredTable stored, TableSpec spec, Problems problems) throws IOException {
        Path file = folder.resolve(stored.file());
        Table table = CountsCsv.read(file, spec.name(), stored.axes());
        // The table is hashed as we would write it, so that converted line ends do not count as an edit.
        String sha256 = Sha256.of(CountsCsv.write(table));
        InputsRecord.StoredDesign design = stored.design();
        if ((design == null) != (spec.survey() == null)) {
            throw new BadInput(
                    spec.place(),
                    "The stored counts and the study disagree on whether this table has a survey's design.",
                    "Build from the original data.");
        }
        Survey survey = design == null ? null : DesignCsv.read(folder.resolve(design.file()), design, table);
        boolean sameDesign = design == null
                || survey == null
                || Sha256.of(DesignCsv.write(survey)).equals(design.sha256());
        if (sha256.equals(stored.sha256()) && sameDesign) {
            return new LoadedTable(spec, table, stored.steps(), stored.warnings(), stored.source(), survey);
        }
        String edited = "The stored counts" + (sameDesign ? "" : " or their design")
                + " were edited after they were first read.";
        problems.warning(Place.of(file.toString()), edited, "They are used as they now stand, and the page says so.");
        return new LoadedTable(
                spec,
                table,
                List.of(new Step(Step.Kind.NOTE, "The counts were read from " + stored.file() + ".")),
                List.of(edited),
                new LoadedTable.SourceFile(stored.file(), sha256),
                survey);
    }

    /** Hashes what a declaration says, apart from its layout. This spelling is part of format 1. */
    private static String fingerprint(TableSpec spec) {
        Node.Mapping declaration = spec.declaration().mapping();
        List<Node.Entry> entries = declaration.entries().stream()
                .filter(entry -> !CAPTION_KEYS.contains(entry.key().value()))
                .sorted(Comparator.comparing(entry -> entry.key().value()))
                .toList();
        StringBuilder text = new StringBuilder();
        spell(new Node.Mapping(declaration.place(), entries), text);
        return Sha256.of(text.toString().getBytes(StandardCharsets.UTF_8));
    }

    private static void spell(Node node, StringBuilder text) {
        if (node instanceof Node.Scalar scalar) {
            text.append(node.isBlank() ? "~" : scalar.value().length() + ":" + scalar.value());
        } else if (node instanceof Node.Mapping mapping) {
            text.append('{');
            for (Node.Entry entry : mapping.entries()) {
                spell(entry.key(), text);
                spell(entry.value(), text);
            }
            text.append('}');
        } else {
            text.append('[');
            node.items().forEach(item -> spell(item, text));
            text.append(']');
        }
    }
}
