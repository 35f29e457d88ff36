package dev.pergola.io.internal.xlsx;

import dev.pergola.data.Dataset;
import dev.pergola.io.internal.ImportLog;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.Checksum;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes a dataset as the one sheet of a workbook, under a row of names. */
public final class XlsxWriter {
    private static final int MOST_ROWS = 1_048_575;
    private static final int MOST_COLUMNS = 16_384;
    private static final int LONGEST_TEXT = 32_767;
    private static final int LONGEST_FORMAT = 255;
    private static final int ROWS_IN_MEMORY = 256;
    // What XML cannot hold or would change, and an underscore that would be taken for the start of an escape.
    private static final Pattern ESCAPED =
            Pattern.compile("[\\x00-\\x08\\x0B-\\x1F\\p{Cs}\\uFFFE\\uFFFF]|_(?=x\\p{XDigit}{4})");
    private static final LocalDateTime ZIP_EPOCH = LocalDateTime.of(1980, 1, 2, 0, 0);

    private final Dataset data;
    private final Worksheet sheet;
    private final Checksum checksum = new CRC32();

    private XlsxWriter(Dataset data, Worksheet sheet) {
        this.data = data;
        this.sheet = sheet;
    }

    public static void write(Dataset data, OutputStream out) throws IOException {
        if (data.columns().isEmpty()) {
            throw new IllegalArgumentException("The dataset has no columns to write");
        }
        requireAtMost(MOST_ROWS, data.rowCount(), "rows under the names", "The dataset");
        requireAtMost(MOST_COLUMNS, data.columns().size(), "columns", "The dataset");
        Path draft = Files.createTempFile("pergola-", ".xlsx");
        try {
            try (OutputStream file = new BufferedOutputStream(Files.newOutputStream(draft))) {
                Workbook book = new Workbook(file, "Pergola", null);
                book.setCompressionLevel(Deflater.BEST_SPEED);
                new XlsxWriter(data, book.newWorksheet(SavedNotes.SHEET))
                        .fill()
                        .write(book.properties()::setTextProperty);
                book.finish();
            }
            copyUndated(draft, out);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static void requireAtMost(int most, int count, String what, String place) {
        if (count > most) {
            throw new IllegalArgumentException(
                    place + " has " + count + " " + what + ", and Excel allows " + most + "; use Csv.write");
        }
    }

    private SavedNotes fill() throws IOException {
        List<ColumnEncoder> columns =
                data.columns().stream().map(ColumnEncoder::new).toList();
        for (int column = 0; column < columns.size(); column++) {
            sheet.width(column, columns.get(column).width());
            put(0, column, SavedCell.ofText(data.columns().get(column).name(), SavedCell.GENERAL));
            sheet.style(0, column)
                    .bold()
                    .horizontalAlignment(columns.get(column).alignment())
                    .set();
        }
        sheet.freezePane(0, 1);
        sheet.repeatRows(0);
        for (int row = 1; row <= data.rowCount(); row++) {
            for (int column = 0; column < columns.size(); column++) {
                put(row, column, columns.get(column).cell(row - 1));
            }
            if (row % ROWS_IN_MEMORY == 0) {
                sheet.flush();
            }
        }
        return SavedNotes.of(data.columns().stream().map(ColumnNote::of).toList(), checksum);
    }

    private void put(int row, int column, SavedCell cell) {
        cell.addTo(checksum);
        if (cell.value() instanceof String text) {
            if (text.length() > LONGEST_TEXT) {
                requireAtMost(
                        LONGEST_TEXT,
                        text.length(),
                        "characters",
                        (row == 0 ? "The name" : "Row " + (row - 1) + ", counted from 0,") + " of " + name(column));
            }
            sheet.value(
                    row,
                    column,
                    ESCAPED.matcher(text)
                            .replaceAll(found -> String.format(
                                    Locale.ROOT, "_x%04X_", (int) found.group().charAt(0))));
        } else if (cell.value() instanceof Boolean truth) {
            sheet.value(row, column, truth);
        } else if (cell.value() instanceof Number number) {
            sheet.value(row, column, number);
        }
        if (cell.format().length() > LONGEST_FORMAT) {
            requireAtMost(
                    LONGEST_FORMAT,
                    cell.format().length(),
                    "characters",
                    "With its unit, the format of " + name(column));
        }
        sheet.style(row, column).format(cell.format()).set();
    }

    private String name(int column) {
        return "column " + ImportLog.quote(data.columns().get(column).name());
    }

    /** The library stamps a workbook with the time, and has no way to leave that out. */
    private static void copyUndated(Path draft, OutputStream out) throws IOException {
        OutputStream leftOpen = new BufferedOutputStream(out) {
            @Override
            public void close() throws IOException {
                flush();
            }
        };
        try (ZipFile zip = new ZipFile(draft.toFile());
                ZipOutputStream copy = new ZipOutputStream(leftOpen)) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                ZipEntry undated = new ZipEntry(entry.getName());
                undated.setTimeLocal(ZIP_EPOCH);
                copy.putNextEntry(undated);
                try (InputStream in = zip.getInputStream(entry)) {
                    if (entry.getName().equals("docProps/core.xml")) {
                        String xml = new String(in.readAllBytes(), StandardCharsets.UTF_8);
                        copy.write(xml.replaceAll("<dcterms:\\w+[^<]*</dcterms:\\w+>", "")
                                .getBytes(StandardCharsets.UTF_8));
                    } else {
                        in.transferTo(copy);
                    }
                }
            }
        }
    }
}
