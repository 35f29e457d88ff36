package dev.pergola.io.internal.xlsx;

import dev.pergola.io.ImportException;
import dev.pergola.io.NumberStyle;
import dev.pergola.io.internal.ColumnRule;
import dev.pergola.io.internal.ImportLog;
import dev.pergola.io.internal.Row;
import dev.pergola.io.internal.RowSource;
import dev.pergola.io.internal.Settings;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** The rows of a sheet, with numbers and dates written as text that reads back exactly. */
final class XlsxSource implements RowSource, AutoCloseable {
    // How a workbook stores characters that XML cannot hold.
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final Stream<org.dhatim.fastexcel.reader.Row> stream;
    private final Iterator<org.dhatim.fastexcel.reader.Row> rows;
    private final XlsxNumbers numbers;
    private final ImportLog log;
    private final XlsxParts parts;
    private final MergedCells merged;
    private final @Nullable SavedFormats savedFormats;
    private final Map<Integer, XlsxSections> formats = new HashMap<>();
    private final BitSet columnsWithFractions = new BitSet();
    private final BitSet columnsWithDates = new BitSet();
    private org.dhatim.fastexcel.reader.@Nullable Row ahead;
    private final BitSet formulaTexts;
    private int cellCount;
    private long line;
    private boolean warnedOfFormula;

    XlsxSource(Sheet sheet, boolean from1904, XlsxParts parts, Settings settings, ImportLog log)
            throws ImportException {
        this.parts = parts;
        this.savedFormats = parts.notes.isKnownVersion() ? new SavedFormats() : null;
        XlsxParts.SheetPart part = parts.sheet(String.valueOf(sheet.getId()));
        this.formulaTexts = part.formulaTexts();
        this.merged = settings.fillsMergedCells ? part.merged() : new MergedCells();
        this.stream = XlsxArchive.guarded(log, sheet::openStream);
        this.rows = stream.iterator();
        NumberStyle style = Objects.requireNonNullElse(settings.numberStyle, NumberStyle.DECIMAL_POINT);
        this.numbers = new XlsxNumbers(from1904 ? XlsxNumbers.DAYS_TO_1904 : 0, style);
        this.log = log;
    }

    @Override
    public @Nullable Row next() throws IOException {
        org.dhatim.fastexcel.reader.Row row = ahead;
        if (row == null) {
            if (!XlsxArchive.guarded(log, rows::hasNext)) {
                return null;
            }
            row = rows.next();
        }
        line++;
        // A sheet leaves its empty rows out, but they tell titles and notes from the table.
        ahead = row.getRowNum() > line ? row : null;
        String[] cells = new String[ahead == null ? row.getCellCount() : 0];
        log.budget.at(line);
        long length = 0;
        for (int column = 0; column < cells.length; column++) {
            Cell cell = row.getCell(column);
            cells[column] = cell == null ? "" : text(cell);
            // Every cell may share one long text, which is copied into the row, and once more if it has escapes.
            length += cells[column].length();
            log.budget.require(2L * Character.BYTES * length);
        }
        return Row.of(line, cells);
    }

    private String text(Cell cell) throws ImportException {
        Object value = cell.getValue();
        // The library gives null both for empty text and for a number that was never saved.
        boolean saved = formulaTexts.get(cellCount++) && cell.getRawValue() != null;
        if (value instanceof BigDecimal number) {
            double exact = number.doubleValue();
            if (exact != Math.rint(exact)) {
                columnsWithFractions.set(cell.getColumnIndex());
            }
            int id = XlsxArchive.guarded(log, () -> Objects.requireNonNullElse(cell.getDataFormatId(), 0));
            XlsxFormat format = formats.computeIfAbsent(id, key -> new XlsxSections(id, formatCode(id, cell, parts)))
                    .formatOf(exact);
            if (numbers.isDate(exact, format)) {
                columnsWithDates.set(cell.getColumnIndex());
            }
            String text = numbers.text(exact, format);
            return savedFormats == null ? text : savedFormats.note(cell.getColumnIndex(), format(cell, parts), text);
        }
        if (value instanceof Boolean truth) {
            return truth ? "TRUE" : "FALSE";
        }
        if (value == null && cell.getType() == CellType.FORMULA && !saved && !warnedOfFormula) {
            warnedOfFormula = true;
            log.warn(
                    "formula-uncomputed",
                    line,
                    "The formula in " + cell.getAddress() + " has no saved value, so it and any others like it are "
                            + "missing; open the workbook in a spreadsheet and save it again");
        }
        return value == null ? "" : decode(value.toString());
    }

    static String format(Cell cell, XlsxParts parts) {
        int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        return Objects.requireNonNullElse(formatCode(id, cell, parts), SavedCell.GENERAL);
    }

    private static @Nullable String formatCode(int id, Cell cell, XlsxParts parts) {
        String code = parts.formatCode(id);
        return code == null ? cell.getDataFormatString() : code.isEmpty() ? null : code;
    }

    @Override
    public Row withMergedCells(Row row) throws ImportException {
        return merged.fill(row, log.budget);
    }

    static String decode(String text) {
        if (!text.contains("_x")) {
            return text;
        }
        return ESCAPE.matcher(text)
                .replaceAll(
                        escape -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))));
    }

    @Override
    public @Nullable ColumnRule rule(int column, @Nullable ColumnRule given) {
        return given != null || savedFormats == null ? given : savedFormats.rule(column);
    }

    @Override
    public boolean omitsEmptyCells() {
        return true;
    }

    @Override
    public @Nullable NumberStyle numberStyle(int column) {
        return columnsWithFractions.get(column) ? numbers.style() : null;
    }

    @Override
    public boolean hasRealDates(int column) {
        return columnsWithDates.get(column);
    }

    @Override
    public void close() {
        stream.close();
    }
}
