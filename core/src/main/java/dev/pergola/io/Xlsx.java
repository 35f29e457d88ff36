package dev.pergola.io;

import dev.pergola.MissingDependencyException;
import dev.pergola.data.Dataset;
import dev.pergola.internal.AtomicFile;
import dev.pergola.io.internal.Libraries;
import dev.pergola.io.internal.xlsx.XlsxBook;
import dev.pergola.io.internal.xlsx.XlsxWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;

/**
 * Reads a sheet of an Excel workbook as {@link Csv} reads a file, with real dates and the values that formulas had when
 * it was saved, and writes one. Reading needs the optional library {@code org.dhatim:fastexcel-reader} and writing
 * {@code org.dhatim:fastexcel}; each throws {@link MissingDependencyException} without it.
 *
 * <pre>{@code
 * Dataset data = Xlsx.read(Path.of("budget.xlsx"), ImportInfo.create().sheet("2025"));
 * }</pre>
 */
public final class Xlsx {
    private Xlsx() {}

    /** Reads the first visible sheet that has data, detecting everything. */
    public static Dataset read(Path file) throws IOException {
        return read(file, ImportInfo.create());
    }

    /** Reads a sheet. */
    public static Dataset read(Path file, ImportInfo info) throws IOException {
        return book(String.valueOf(file.getFileName()), info).read(file).logged();
    }

    /** Reads the first visible sheet that has data from a stream, detecting everything. */
    public static Dataset read(InputStream in) throws IOException {
        return read(in, ImportInfo.create());
    }

    /** Reads a sheet from a stream, which is copied to a temporary file and left open. */
    public static Dataset read(InputStream in, ImportInfo info) throws IOException {
        return book("", info).read(in).logged();
    }

    /** Returns the names of a workbook's sheets, hidden ones included. */
    public static List<String> sheetNames(Path file) throws IOException {
        return book(String.valueOf(file.getFileName()), ImportInfo.create()).sheetNames(file);
    }

    /**
     * Writes a file as {@link #write(Dataset, OutputStream)} does. A file that is there already is replaced only once
     * the new one is complete.
     */
    public static void write(Dataset data, Path file) throws IOException {
        AtomicFile.write(file, out -> write(data, out));
    }

    /**
     * Writes a workbook of one sheet, with real numbers and dates in formats that show their units, which
     * {@link #read(InputStream)} reads back equal. Text is never a formula. The stream is left open.
     *
     * @throws IllegalArgumentException if there are no columns, or more rows, columns or characters in a cell than Excel
     *     allows; nothing is written then
     */
    public static void write(Dataset data, OutputStream out) throws IOException {
        Libraries.XLSX_WRITER.require();
        XlsxWriter.write(data, out);
    }

    private static XlsxBook book(String name, ImportInfo info) {
        Libraries.XLSX_READER.require();
        return new XlsxBook(info.settings(), info.log(name, "row"));
    }
}
