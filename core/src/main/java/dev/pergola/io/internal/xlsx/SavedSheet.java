package dev.pergola.io.internal.xlsx;

import dev.pergola.data.Column;
import dev.pergola.data.Dataset;
import dev.pergola.io.internal.Budget;
import dev.pergola.io.internal.ColumnRule;
import dev.pergola.io.internal.ImportLog;
import dev.pergola.io.internal.Settings;
import dev.pergola.io.internal.cell.MissingWords;
import dev.pergola.io.internal.table.Imported;
import dev.pergola.io.internal.table.TableReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.Checksum;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** Reads a sheet that is still as Xlsx.write saved it, guessing nothing. */
record SavedSheet(XlsxParts parts, Settings settings, ImportLog log) {
    // With the copies made while a column is built. A larger sheet is left to the reader that packs its cells.
    private static final int BYTES_PER_CELL = 20;
    private static final int BYTES_PER_NOTE_CHARACTER = 30;
    private static final int ROWS_PER_REPORT = 4096;

    /** Returns what was saved, with the settings applied; null if the sheet has changed, or is past a limit. */
    @Nullable
    Imported read(Sheet sheet) throws IOException {
        Dataset saved;
        try (Stream<Row> rows = XlsxArchive.guarded(log, sheet::openStream)) {
            saved = decode(rows.iterator());
        }
        if (saved == null) {
            return null;
        }
        if (!takesAsSaved(saved)) {
            log.budget.spend(
                    (long) Double.BYTES * saved.rowCount() * saved.columns().size());
            saved = reread(saved);
        }
        settings.progress.progress(saved.rowCount() + 1L, 1);
        return new Imported(
                Dataset.builder()
                        .columns(saved.columns().toArray(Column[]::new))
                        .warnings(log.warnings())
                        .build(),
                List.of(),
                1);
    }

    private @Nullable Dataset decode(Iterator<Row> rows) throws IOException {
        List<ColumnNote> notes = log.budget.holds(
                        BYTES_PER_NOTE_CHARACTER * (long) parts.notes.text().length())
                ? attempt(parts.notes::columns)
                : null;
        if (notes == null || notes.isEmpty() || notes.size() > settings.limits.columns()) {
            return null;
        }
        Checksum checksum = new CRC32();
        List<ColumnDecoder> columns = new ArrayList<>();
        long bytes = parts.weight.inlineBytes();
        for (int count = 0; XlsxArchive.guarded(log, rows::hasNext); count++) {
            Row row = rows.next();
            bytes += (long) BYTES_PER_CELL * notes.size() + escapedBytes(row);
            if (count > settings.limits.rows()
                    || !log.budget.holds(bytes)
                    || row.getRowNum() != count + 1
                    || !Boolean.TRUE.equals(attempt(() -> add(row, notes, columns, checksum)))) {
                return null;
            }
            if ((count + 1) % ROWS_PER_REPORT == 0) {
                settings.progress.progress(count + 1L, Double.NaN);
            }
            log.checkInterrupt();
        }
        return SavedNotes.of(notes, checksum).equals(parts.notes)
                ? attempt(() -> Dataset.builder()
                        .columns(columns.stream().map(ColumnDecoder::column).toArray(Column[]::new))
                        .build())
                : null;
    }

    /** Returns the bytes of the texts that are copied to take out their escapes, even where cells share them. */
    private static long escapedBytes(Row row) {
        long bytes = 0;
        for (Cell cell : row) {
            bytes += cell != null && cell.getValue() instanceof String text && text.contains("_x")
                    ? Budget.string(text.length(), true)
                    : 0;
        }
        return bytes;
    }

    private boolean add(Row row, List<ColumnNote> notes, List<ColumnDecoder> columns, Checksum checksum) {
        for (int column = 0; column < row.getCellCount(); column++) {
            Cell cell = row.getCell(column);
            if (cell == null || cell.getType() == CellType.FORMULA) {
                return false;
            }
            String format = XlsxSource.format(cell, parts);
            Object value = cell.getValue();
            SavedCell saved = value instanceof String text
                    ? SavedCell.ofText(XlsxSource.decode(text), format)
                    : new SavedCell(value, format);
            if (saved.value() instanceof String text && text.length() > settings.limits.cellLength()) {
                return false;
            }
            saved.addTo(checksum);
            if (row.getRowNum() == 1) {
                columns.add(new ColumnDecoder(Objects.toString(saved.value(), ""), notes.get(column)));
            } else {
                columns.get(column).add(saved);
            }
        }
        return row.getCellCount() == notes.size();
    }

    /** Returns null if cells or notes are not of the kind that was written, which shows in exceptions of many types. */
    private static <T> @Nullable T attempt(Supplier<T> decoding) {
        try {
            return decoding.get();
        } catch (RuntimeException changed) {
            return null;
        }
    }

    /** Returns whether the settings ask for nothing that the dataset is not already. */
    private boolean takesAsSaved(Dataset saved) {
        boolean sameColumns = settings.rules.isEmpty()
                || (settings.rules.size() == saved.columns().size()
                        && saved.columns().stream()
                                .allMatch(column -> ColumnRule.like(column).equals(settings.ruleFor(column.name()))));
        return sameColumns
                && settings.headerLine <= 1
                && (settings.headerRows == Settings.DETECT || settings.headerRows == 1)
                && settings.footerRows <= 0
                && settings.skippedLines.isEmpty()
                && !settings.skipsTotals
                && settings.merged.isEmpty()
                && !settings.mergesAll
                && settings.missingWords.equals(MissingWords.USUAL);
    }

    /** Applies the settings to the dataset's text. A column that they leave alone keeps what text cannot hold. */
    private Dataset reread(Dataset saved) throws IOException {
        Settings placed = settings.edit(copy -> {
            copy.headerLine = Math.max(settings.headerLine, 1);
            copy.headerRows = settings.headerRows == Settings.DETECT ? 1 : settings.headerRows;
            copy.footerRows = settings.skipsTotals ? settings.footerRows : Math.max(settings.footerRows, 0);
            copy.progress = (rows, fraction) -> {};
        });
        Dataset read =
                new TableReader(new DatasetSource(saved), placed, log).read().data();
        for (Column column : saved.columns()) {
            ColumnRule rule = settings.ruleFor(column.name());
            if ((rule == null || !rule.literal()) && read.columns().contains(column)) {
                read = read.withColumn(column);
            }
        }
        return read;
    }
}
