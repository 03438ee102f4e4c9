package org.oddsmith.spec;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.oddsmith.spec.problem.BadInput;
import org.oddsmith.spec.problem.Place;
import org.oddsmith.spec.problem.Problems;
import org.oddsmith.spec.problem.Quotes;
import org.oddsmith.spec.problem.Suggestions;
import org.oddsmith.spec.table.CasesSpec;
import org.oddsmith.spec.table.TableSpec;
import org.oddsmith.spec.table.TableSpecParser;
import org.oddsmith.spec.yaml.Fields;
import org.oddsmith.spec.yaml.Node;
import org.oddsmith.spec.yaml.Yaml;

/** Turns a study's YAML into a {@link Study}, reporting every fault that it can see without the data. */
public final class StudyParser {
    private static final Pattern ID = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N}_.-]{0,63}");

    private final TextFiles textFiles;
    private final Problems problems;
    private final Set<String> tableNames = new LinkedHashSet<>();
    private final Set<String> caseNames = new LinkedHashSet<>();
    private final Set<String> analysisIds = new LinkedHashSet<>();
    private final Set<String> foldedIds = new HashSet<>();

    private StudyParser(TextFiles textFiles, Problems problems) {
        this.textFiles = textFiles;
        this.problems = problems;
    }

    /** Returns as much of the study as is sound, or nothing where its YAML cannot be read at all. */
    public static Optional<Study> parse(String yaml, String name, String file, TextFiles textFiles, Problems problems) {
        try {
            return Optional.of(
                    new StudyParser(textFiles, problems).study(Yaml.parse(yaml, file, problems), name, file));
        } catch (BadInput bad) {
            problems.add(bad.problem());
            return Optional.empty();
        }
    }

    private Study study(Node root, String name, String file) {
        refuseNewerFormat(root);
        Fields fields = new Fields(root, "the study", StudyKeys.STUDY.names(), problems);
        String title = fields.optional("title", Node::text).orElse(name);
        String description = fields.optional("description", Node::text).orElse(null);
        Credits credits = Credits.read(fields, problems);
        Prose text = prose(fields);
        List<Prose> bibliography = new ArrayList<>();
        for (Node item : fields.optional("bibliography", Node::items).orElse(List.of())) {
            problems.attempt(() -> textFiles.read(item.text(), item.place())).ifPresent(bibliography::add);
        }
        List<TableSpec> tables = fields.has("cases") && !fields.has("tables") ? List.of() : tables(fields);
        List<CasesSpec> cases = cases(fields);
        List<AnalysisSpec> analyses = new ArrayList<>();
        for (Node item : fields.required("analyses", StudyParser::someAnalyses).orElse(List.of())) {
            analysis(item).ifPresent(analyses::add);
        }
        List<PublishedSpec> published = new ArrayList<>();
        for (Node item : fields.node("published")
                .filter(node -> !node.isBlank())
                .map(Node::items)
                .orElse(List.of())) {
            problems.attempt(() -> published(item)).ifPresent(published::add);
        }
        QuestionSpec question = QuestionSpec.read(fields);
        boolean kindIsKnown = fields.has("kind")
                || analyses.stream()
                        .flatMap(analysis -> analysis.options().entries().stream())
                        .anyMatch(entry -> entry.key().value().equals("kind"));
        return new Study(
                name,
                file,
                title,
                description,
                credits,
                text,
                bibliography,
                Presentation.read(fields, textFiles),
                question,
                kindIsKnown ? tables.stream().map(TableSpec::ofKnownKind).toList() : tables,
                cases,
                analyses,
                published);
    }

    /** A later format may have keys that would all be reported as unknown, which would hide the real cause. */
    private static void refuseNewerFormat(Node root) {
        for (Node.Entry entry : root.mapping().entries()) {
            if (entry.key().value().equals("format") && entry.value().integer(1, 9999) > Study.FORMAT) {
                throw new BadInput(
                        entry.value().place(),
                        "This study is in format " + entry.value().text() + ", and this Oddsmith reads format "
                                + Study.FORMAT + ".",
                        "Use a newer Oddsmith.");
            }
        }
    }

    private static List<Node> someAnalyses(Node node) {
        if (node.isBlank() || node.items().isEmpty()) {
            throw new BadInput(node.place(), "The study has no analysis.", "Add one, such as '- method: overview'.");
        }
        return node.items();
    }

    private List<TableSpec> tables(Fields study) {
        List<TableSpec> tables = new ArrayList<>();
        study.required("tables", Node::mapping).ifPresent(mapping -> {
            if (mapping.entries().isEmpty()) {
                problems.error(mapping.place(), "The study has no table.", "Add one, with 'file:' or 'counts:'.");
            }
            for (Node.Entry entry : mapping.entries()) {
                tableNames.add(entry.key().value());
                problems.attempt(() -> TableSpecParser.parse(entry.key(), entry.value(), problems))
                        .ifPresent(tables::add);
            }
        });
        return tables;
    }

    private List<CasesSpec> cases(Fields study) {
        List<CasesSpec> cases = new ArrayList<>();
        study.optional("cases", Node::mapping).ifPresent(mapping -> {
            if (mapping.entries().isEmpty()) {
                problems.error(mapping.place(), "'cases' is empty.", "Add some, with 'file:', or remove the key.");
            }
            for (Node.Entry entry : mapping.entries()) {
                if (tableNames.contains(entry.key().value())) {
                    problems.error(
                            entry.key().place(),
                            "A table has the name " + Quotes.quote(entry.key().value()) + " too.",
                            "Give each its own name.");
                }
                caseNames.add(entry.key().value());
                problems.attempt(() -> CasesSpec.parse(entry.key(), entry.value(), problems))
                        .ifPresent(cases::add);
            }
        });
        return cases;
    }

    /** Returns the cases that an analysis names or, where it names no data, the study's only ones. */
    private Optional<String> casesOf(Fields analysis) {
        boolean tabled = analysis.has("table") || analysis.has("tables");
        if (analysis.has("cases") && tabled) {
            problems.error(analysis.place("cases"), "Both cases and a table are given.", "Keep one.");
        }
        return analysis.has("cases")
                ? analysis.optional("cases", node -> node.oneOf("set of cases", caseNames))
                : caseNames.stream().findFirst().filter(only -> caseNames.size() == 1 && !tabled);
    }

    private Optional<AnalysisSpec> analysis(Node item) {
        if (item instanceof Node.Scalar word && ID.matcher(word.value()).matches()) {
            problems.error(item.place(), "An analysis needs keys.", "Write 'method: " + word.value() + "'.");
            return Optional.empty();
        }
        Optional<Node.Mapping> mapping = problems.attempt(item::mapping);
        if (mapping.isEmpty()) {
            return Optional.empty();
        }
        Map<Boolean, List<Node.Entry>> isCommon = mapping.get().entries().stream()
                .collect(Collectors.partitioningBy(
                        entry -> AnalysisSpec.KEYS.contains(entry.key().value())));
        MatrixFiles matrixFiles = new MatrixFiles(textFiles, tableNames, problems);
        Node.Mapping options = new Node.Mapping(
                item.place(),
                isCommon.getOrDefault(false, List.of()).stream()
                        .map(matrixFiles::resolve)
                        .toList());
        Fields fields = new Fields(
                new Node.Mapping(item.place(), isCommon.getOrDefault(true, List.of())),
                "an analysis",
                AnalysisSpec.KEYS,
                problems);
        Optional<String> method = fields.required("method", Node::text);
        String id =
                ownId(fields.optional("id", StudyParser::id).or(() -> method).orElse(""), fields);
        String title = fields.optional("title", Node::text).orElse(null);
        Prose text = prose(fields);
        List<String> tables = problems.attempt(() -> tablesOf(fields)).orElse(List.of());
        Show show = fields.optional("show", Show::read).orElse(Show.LEADING);
        String cases = casesOf(fields).orElse(null);
        return method.flatMap(unused -> fields.node("method"))
                .map(node -> new AnalysisSpec(item.place(), id, node, title, text, show, tables, cases, options));
    }

    /** A study with a repeated id still runs, to find its other faults. So the later analysis gets one that none can have. */
    private String ownId(String id, Fields analysis) {
        analysisIds.add(id);
        // Ids name files, and some file systems ignore letter case.
        if (id.isEmpty() || foldedIds.add(id.toLowerCase(Locale.ROOT))) {
            return id;
        }
        Place place = analysis.place("id");
        problems.error(
                place,
                "Two analyses have the id " + Quotes.quote(id) + ".",
                "Give each its own 'id:'; it defaults to the method's name.");
        return id + " at " + place.line() + ":" + place.column();
    }

    private static String id(Node node) {
        if (!ID.matcher(node.text()).matches()) {
            throw new BadInput(
                    node.place(),
                    Quotes.quote(node.text()) + " cannot be an id.",
                    "Use up to 64 letters, digits, '-', '_' and '.'; put other text in 'title:'.");
        }
        return node.text();
    }

    private List<String> tablesOf(Fields analysis) {
        if (analysis.has("table") && analysis.has("tables")) {
            throw new BadInput(analysis.place("tables"), "Both 'table' and 'tables' are given.", "Keep one.");
        }
        List<Node> named = analysis.node("table")
                .or(() -> analysis.node("tables"))
                .map(Node::items)
                .orElse(List.of());
        // Among cases, only the method knows whether it needs a table.
        if (analysis.has("cases")
                || (caseNames.isEmpty() ? tableNames.isEmpty() : named.isEmpty() && tableNames.size() != 1)) {
            return List.of();
        }
        if (named.isEmpty() && tableNames.size() > 1) {
            throw new BadInput(
                    analysis.place(),
                    "The study has several tables, and this analysis names none.",
                    "Add 'table:' or 'tables:' with some of " + Quotes.list(tableNames) + ".");
        }
        Set<String> tables = new LinkedHashSet<>();
        for (Node node : named) {
            problems.attempt(() -> node.oneOf("table", tableNames))
                    .filter(table -> !tables.add(table))
                    .ifPresent(table -> problems.error(
                            node.place(), "The table " + Quotes.quote(table) + " is named twice.", "Name it once."));
        }
        return List.copyOf(named.isEmpty() ? tableNames : tables);
    }

    private PublishedSpec published(Node item) {
        PublishedSpec entry = PublishedSpec.read(item, problems);
        String analysis = entry.at().analysis();
        if (!analysisIds.contains(analysis)) {
            throw new BadInput(
                    entry.atPlace(),
                    "No analysis has the id " + Quotes.quote(analysis) + ".",
                    Suggestions.mend(analysis, analysisIds));
        }
        return entry;
    }

    private @Nullable Prose prose(Fields fields) {
        if (fields.has("text") && fields.has("text-file")) {
            problems.error(fields.place("text-file"), "Both 'text' and 'text-file' are given.", "Keep one.");
        }
        return fields.optional("text", StudyParser::inlineProse)
                .or(() -> fields.optional("text-file", node -> textFiles.read(node.text(), node.place())))
                .orElse(null);
    }

    private static Prose inlineProse(Node node) {
        int skipped = node instanceof Node.Scalar scalar && scalar.block() ? 1 : 0;
        return new Prose(
                node.text(), new Place(node.place().file(), node.place().line() + skipped, 0), null);
    }
}
