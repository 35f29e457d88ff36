package dev.pergola.io.internal.json;

import com.fasterxml.jackson.core.JsonToken;
import dev.pergola.io.ImportException;
import dev.pergola.io.internal.ImportLog;
import dev.pergola.io.internal.Settings;
import dev.pergola.io.internal.cell.CellKinds;
import java.util.List;
import java.util.Set;

/** The names of the columns where rows are lists: from the first row, or from a list beside the rows. */
final class Header {
    private static final Set<String> KEYS = Set.of("columns", "column_names", "fields", "header", "headers");

    private final Settings settings;
    private final ImportLog log;
    private List<String> names = List.of();
    private boolean inFirstRow;
    private boolean doubtful;
    private long raggedLine;
    private int width = -1;

    Header(Settings settings, ImportLog log) {
        this.settings = settings;
        this.log = log;
    }

    /** Returns whether a member beside the rows may hold their names. */
    boolean mayBeAt(String key) {
        return names.isEmpty() && settings.headerRows == Settings.DETECT && KEYS.contains(key);
    }

    /** Takes the names from a list of them, or of objects that have one. */
    void takeBeside(Sample list) {
        names = list.children().stream()
                .map(item -> item.isObject() ? item.at("name").text : item.text)
                .toList();
    }

    /** Forgets names from beside the rows, which need not hold for those of another document. */
    void nextDocument() {
        names = inFirstRow ? names : List.of();
    }

    /** Decides whether the first of some rows is the header. */
    void lookAt(Sample rows) {
        Sample first = rows.at("0");
        if (!rows.isList() || !first.isList() || !first.isFlat() || first.cut) {
            return;
        }
        List<Sample> cells = first.children();
        inFirstRow = settings.headerRows == 1;
        if (settings.headerRows == Settings.DETECT
                && names.size() != cells.size()
                && cells.stream().allMatch(cell -> cell.token == JsonToken.VALUE_STRING)) {
            CellKinds kinds = new CellKinds(settings.missingWords);
            List<Sample> below = rows.children().stream()
                    .skip(1)
                    .limit(20)
                    .flatMap(row -> row.children().stream())
                    .toList();
            boolean words = cells.stream().allMatch(cell -> kinds.of(cell.text) == CellKinds.Kind.TEXT);
            boolean overNumbers = below.stream().anyMatch(cell -> cell.token.isNumeric());
            inFirstRow = words
                    || (overNumbers && cells.stream().noneMatch(cell -> kinds.of(cell.text) == CellKinds.Kind.DATE));
            doubtful = inFirstRow
                    && !(words
                            && below.stream()
                                    .anyMatch(cell -> kinds.of(cell.text).isValue()));
        }
        names = inFirstRow ? cells.stream().map(cell -> cell.text).toList() : names;
    }

    boolean isInFirstRow() {
        return inFirstRow;
    }

    /** Returns whether a row's length is the first to differ from that of those before it. */
    boolean isFirstUneven(int length) {
        width = width >= 0 ? width : inFirstRow ? names.size() : length;
        return length != width && raggedLine == 0;
    }

    void noteUneven(long line) {
        raggedLine = line;
    }

    /** Returns whether the names came from beside the rows, and fit them. */
    boolean isBeside() {
        return !inFirstRow && names.size() == width;
    }

    /** Gives the warnings, and returns a name for each of the first columns that have one. */
    List<String> finish(int columns) throws ImportException {
        if (settings.headerRows > 0
                && !inFirstRow
                && (columns > 0 || settings.headerRows > 1 || settings.rules.isEmpty())) {
            log.warnOfIgnored("headerRows", "applies in JSON only to one list above other lists");
        }
        if (raggedLine > 0) {
            log.warn(
                    "row-short",
                    raggedLine,
                    "The rows differ in length, so the last cells of the shorter ones are missing");
        }
        if (doubtful) {
            log.warn(
                    "advice-header-guessed",
                    0,
                    "The first row, " + ImportLog.quote(String.join(", ", names))
                            + ", was taken for the names of the columns; use ImportInfo.headerRows(1) to confirm it, or headerRows(0) if it is data");
        }
        if (inFirstRow || isBeside() || columns == 0) {
            return names;
        }
        if (columns > 0 && settings.headerRows == Settings.DETECT) {
            log.warn(
                    "header-missing",
                    0,
                    "The rows are lists with no names, so the columns are called Column 1 onwards; use ImportInfo.headerRows(0) to confirm it, or headerRows(1) if the first row is the header");
        }
        return List.of();
    }
}
