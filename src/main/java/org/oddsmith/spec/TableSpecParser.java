package org.oddsmith.spec;

/** Reads one entry of {@code tables}. */
final class TableSpecParser {
    private TableSpecParser() {}

    static TableSpec parse(Node.Scalar name, Node node, Problems problems) {
        Fields fields = new Fields(node, "a table", TableSpec.KEYS, problems);
        Node counts = fields.node("counts")
                .orElseThrow(() -> new BadInput(name.place(), "The table has no data.", "Give it 'counts:'."));
        return new TableSpec(
                name.place(),
                name.text(),
                fields.optional("title", Node::text).orElse(null),
                fields.optional("source", Node::text).orElse(null),
                fields.optional("rows", axis -> AxisSpec.read(axis, problems))
                        .orElse(AxisSpec.unspecified(name.place())),
                fields.optional("columns", axis -> AxisSpec.read(axis, problems))
                        .orElse(AxisSpec.unspecified(name.place())),
                fields.optional("layers", axis -> AxisSpec.read(axis, problems)).orElse(null),
                new TableSpec.Inline(counts),
                null,
                node);
    }
}
