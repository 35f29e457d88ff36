package dev.pergola.io.internal.xlsx;

import dev.pergola.data.internal.Names;
import dev.pergola.io.ImportException;
import dev.pergola.io.internal.ImportLog;
import dev.pergola.io.internal.Settings;
import dev.pergola.io.internal.table.Imported;
import dev.pergola.io.internal.table.TableReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Opens a workbook and chooses its sheet. */
public record XlsxBook(Settings settings, ImportLog log) {
    private static final int LONGEST_CONTENTS = 50;

    /** Something done with a file or a workbook. */
    @FunctionalInterface
    private interface Use<S, T> {
        T apply(S source) throws IOException;
    }

    private record Opened(ReadableWorkbook book, XlsxParts parts) {}

    public Imported read(Path file) throws IOException {
        return withBook(file, opened -> {
            log.budget.spend(opened.parts.weight.rowBytes());
            ReadableWorkbook book = opened.book;
            Sheet sheet = chosen(book, opened.parts);
            Imported saved = ifAsSaved(sheet, book, opened.parts);
            if (saved != null) {
                return saved;
            }
            try (XlsxSource source = new XlsxSource(sheet, book.isDate1904(), opened.parts, settings, log)) {
                return new TableReader(source, settings, log).read();
            }
        });
    }

    /** Chooses the sheet, and counts the shared strings that are loaded by that and by reading it. */
    private Sheet chosen(ReadableWorkbook book, XlsxParts parts) throws ImportException {
        SharedStrings strings = parts.weight.strings;
        String name = settings.sheet;
        boolean allFit = log.budget.holds(4 * strings.allBytes());
        long loaded = name != null ? 0 : allFit ? strings.allBytes() : strings.openingBytes();
        log.budget.require(loaded);
        Sheet sheet = name != null
                ? named(book, name)
                : firstWithData(book, allFit ? Long.MAX_VALUE : SharedStrings.OPENING_ROWS);
        log.budget.spend(Math.max(loaded, parts.stringBytes(sheet.getId())));
        return sheet;
    }

    private @Nullable Imported ifAsSaved(Sheet sheet, ReadableWorkbook book, XlsxParts parts) throws IOException {
        boolean known = parts.notes.isKnownVersion();
        Imported saved = known && !book.isDate1904() ? new SavedSheet(parts, settings, log).read(sheet) : null;
        boolean noted = name(sheet).equals(SavedNotes.SHEET) || book.getSheets().count() == 1;
        if (saved == null && noted && !parts.notes.equals(SavedNotes.NONE)) {
            log.warn(
                    "advice-notes-ignored",
                    0,
                    (known
                                    ? "The sheet has changed since Xlsx.write saved it"
                                    : "A later release of Pergola saved the sheet")
                            + ", so it was read by its cells alone; IDs are categories, and categories lose their order");
        }
        return saved;
    }

    public Imported read(InputStream in) throws IOException {
        return withCopy(in, this::read);
    }

    public List<String> sheetNames(Path file) throws IOException {
        return withBook(
                file, opened -> opened.book.getSheets().map(XlsxBook::name).toList());
    }

    private <T> T withBook(Path file, Use<Opened, T> use) throws IOException {
        if (!file.getFileSystem().equals(FileSystems.getDefault())) {
            try (InputStream in = Files.newInputStream(file)) {
                return withCopy(in, copy -> withBook(copy, use));
            }
        }
        XlsxParts parts = XlsxArchive.check(file, settings.limits, log);
        log.budget.spend(parts.weight.bookBytes());
        ReadingOptions options = new ReadingOptions(parts.hasStyles, false);
        Use<Path, T> opening = readable -> {
            try (ReadableWorkbook book =
                    XlsxArchive.guarded(log, () -> new ReadableWorkbook(readable.toFile(), options))) {
                return use.apply(new Opened(book, parts));
            }
        };
        if (!parts.needsNormalizing) {
            return opening.apply(file);
        }
        return withTemporaryFile(copy -> {
            XlsxNormalizer.copy(file, copy, log);
            return opening.apply(copy);
        });
    }

    private <T> T withCopy(InputStream in, Use<Path, T> use) throws IOException {
        return withTemporaryFile(copy -> {
            XlsxArchive.copy(in, copy, settings.limits, log);
            return use.apply(copy);
        });
    }

    private static <T> T withTemporaryFile(Use<Path, T> use) throws IOException {
        Path file;
        try {
            file = Files.createTempFile("pergola-", ".xlsx");
        } catch (IOException e) {
            throw new IOException(
                    "Reading this workbook takes a temporary file, which cannot be made; start the JVM with -Djava.io.tmpdir set to a folder that it can write to ("
                            + e + ")",
                    e);
        }
        try {
            return use.apply(file);
        } finally {
            Files.deleteIfExists(file);
        }
    }

    private Sheet named(ReadableWorkbook book, String name) throws ImportException {
        List<Sheet> sheets = book.getSheets().toList();
        return sheets.stream()
                .filter(sheet -> Names.key(name(sheet)).equals(Names.key(name)))
                .findFirst()
                .orElseThrow(
                        () -> log.error(0, "There is no sheet \"" + name + "\"; the sheets are " + quoted(sheets)));
    }

    private Sheet firstWithData(ReadableWorkbook book, long mostRows) throws ImportException {
        List<Sheet> filled = having(
                book.getSheets()
                        .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                        .toList(),
                mostRows,
                (row, cells) -> !cells.isEmpty());
        if (filled.isEmpty()) {
            throw log.error(0, "The workbook's visible sheets are empty");
        }
        if (filled.size() == 1) {
            return filled.get(0);
        }
        // A cover has one cell to a row, and a page of contents is small and has no numbers but its own numbering.
        List<Sheet> tables = having(filled, mostRows, (row, cells) -> cells.size() > 1);
        List<Sheet> likely = having(
                tables,
                mostRows,
                (row, cells) -> row > LONGEST_CONTENTS
                        || cells.size() > 3
                        || cells.stream().skip(1).anyMatch(Number.class::isInstance));
        Sheet chosen = (!likely.isEmpty() ? likely : !tables.isEmpty() ? tables : filled).get(0);
        log.warn(
                "sheet-guessed",
                0,
                "Read " + quoted(List.of(chosen)) + " of the sheets " + quoted(filled)
                        + "; use ImportInfo.sheet(...) to choose one");
        return chosen;
    }

    /** Returns the sheets that have, among their first rows, one whose number and values pass a test. */
    private List<Sheet> having(List<Sheet> sheets, long mostRows, BiPredicate<Integer, List<Object>> test)
            throws ImportException {
        return XlsxArchive.guarded(log, () -> {
            List<Sheet> found = new ArrayList<>();
            for (Sheet sheet : sheets) {
                try (Stream<org.dhatim.fastexcel.reader.Row> rows = sheet.openStream()) {
                    if (rows.limit(mostRows).anyMatch(row -> test.test(row.getRowNum(), values(row.stream())))) {
                        found.add(sheet);
                    }
                }
            }
            return found;
        });
    }

    private static List<Object> values(Stream<Cell> cells) {
        return cells.flatMap(cell -> Stream.ofNullable(cell == null ? null : cell.getValue()))
                .toList();
    }

    private static String quoted(List<Sheet> sheets) {
        return sheets.stream().map(sheet -> ImportLog.quote(name(sheet))).collect(Collectors.joining(", "));
    }

    private static String name(Sheet sheet) {
        return String.valueOf(sheet.getName());
    }
}
