package org.oddsmith.read;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.oddsmith.spec.BadInput;
import org.oddsmith.spec.Node;
import org.oddsmith.spec.Place;
import org.oddsmith.spec.Problems;
import org.oddsmith.spec.Suggestions;
import org.oddsmith.spec.TableSpec;
import org.oddsmith.table.Table;

/** Reads the table that a spec declares. */
public final class TableReader {
    private TableReader() {}

    /**
     * Returns the table, or nothing after reporting why it cannot be read. Warnings go both to {@code problems} and,
     * without their places and mends, to the result. A large file is shared among the caller's fork-join pool.
     */
    public static Optional<LoadedTable> read(TableSpec spec, ReadContext context, Problems problems) {
        return read(spec, context, Wording.KEYS, problems);
    }

    /** Reads a table, with messages that name its settings in the given way. */
    public static Optional<LoadedTable> read(TableSpec spec, ReadContext context, Wording wording, Problems problems) {
        try {
            return problems.attempt(() -> load(context, new Account(spec, wording, problems)));
        } catch (Account.Stopped reported) {
            return Optional.empty();
        }
    }

    /** Returns every path at which a file is looked for, in order; none if its name cannot be a path. */
    public static List<Path> places(TableSpec.File file, ReadContext context) {
        return DataFile.places(file, context);
    }

    private static LoadedTable load(ReadContext context, Account account) {
        TableSpec spec = account.spec();
        if (spec.origin() instanceof TableSpec.Inline inline) {
            return finish(
                    InlineReader.read(inline.counts(), account), inline.counts().place(), account, null);
        }
        if (spec.origin() instanceof TableSpec.Database database) {
            return spec.external() != null && context.drivers().isEmpty()
                    ? awaited(spec)
                    : finish(DatabaseReader.read(database, context, account), database.place(), account, null);
        }
        TableSpec.File declared = (TableSpec.File) spec.origin();
        Optional<DataFile> file = DataFile.find(declared, context);
        if (file.isEmpty() && spec.external() == null) {
            throw DataFile.notFound(declared, context);
        }
        return file.map(found -> fromFile(found, declared, account)).orElseGet(() -> awaited(spec));
    }

    private static LoadedTable awaited(TableSpec spec) {
        return new LoadedTable(spec, null, List.of(), List.of(), null);
    }

    private static LoadedTable fromFile(DataFile file, TableSpec.File declared, Account account) {
        checkChecksum(file, account.spec());
        String name = DataFile.bareName(declared.path());
        RowSource source = open(file, declared, account.wording());
        String sheet = "";
        if (source instanceof WorkbookSource book) {
            sheet = ", sheet " + Suggestions.quote(book.sheetName());
            warnOfOtherSheets(book, account);
        }
        account.step("The data were read from " + name + sheet
                + (declared.range() == null ? "" : ", cells " + declared.range()) + ".");
        RawTable raw = account.spec().rows().field() == null
                ? GridReader.read(source, account)
                : RecordReader.read(source, account);
        if (source instanceof CsvSource csv && csv.isLegacy()) {
            noteLegacyEncoding(raw, account);
        }
        return finish(raw, Place.of(file.name()), account, new LoadedTable.SourceFile(name, file.sha256()));
    }

    static RowSource open(DataFile file, TableSpec.File declared, Wording wording) {
        byte[] magic = file.magic();
        if (TextDecoding.startsWith(magic, 0xD0, 0xCF, 0x11, 0xE0)) {
            throw new BadInput(
                    Place.of(file.name()),
                    "This is an old .xls workbook, or one with a password.",
                    "Save it as .xlsx without a password, or as CSV.");
        }
        if (TextDecoding.startsWith(magic, 'P', 'K', 3, 4)) {
            return new WorkbookSource(file, declared);
        }
        Node.Scalar sheet = declared.sheet();
        if (sheet != null) {
            throw new BadInput(
                    sheet.place(), "The file is text, so it has no sheets.", "Remove " + wording.name("sheet") + ".");
        }
        return new CsvSource(file, declared, wording);
    }

    private static void warnOfOtherSheets(WorkbookSource book, Account account) {
        if (!book.otherSheets().isEmpty()) {
            account.warning(
                    Place.of(book.name()),
                    "Of the workbook's sheets, only " + Suggestions.quote(book.sheetName()) + " was read.",
                    "Choose it, or one of " + Suggestions.list(book.otherSheets()) + ", with "
                            + account.wording().name("sheet") + ".");
        }
    }

    private static void checkChecksum(DataFile file, TableSpec spec) {
        TableSpec.External external = spec.external();
        if (external != null && external.sha256() != null && !external.sha256().equals(file.sha256())) {
            throw new BadInput(
                    spec.place(),
                    "The checksum of " + file.name() + " is " + file.sha256() + ", and the study expects "
                            + external.sha256() + ".",
                    "Get the file that the study was written for, or correct 'sha256'.");
        }
    }

    /** The encoding is a guess, so show a label that depends on it. */
    private static void noteLegacyEncoding(RawTable raw, Account account) {
        raw.axes().stream()
                .flatMap(axis -> axis.levels().stream())
                .filter(level -> level.label().chars().anyMatch(c -> c > '~'))
                .findFirst()
                .ifPresent(level -> account.warning(
                        level.place(),
                        "The file is not UTF-8, and was read as Windows-1252, which gives labels such as "
                                + Suggestions.quote(level.label()) + ".",
                        "Confirm it with " + account.wording().set("encoding", "windows-1252")
                                + ", or name another encoding."));
    }

    private static LoadedTable finish(
            RawTable raw, Place place, Account account, LoadedTable.@Nullable SourceFile file) {
        Table table = TableFinisher.finish(raw, place, account);
        return new LoadedTable(account.spec(), table, account.steps(), account.warnings(), file);
    }
}
