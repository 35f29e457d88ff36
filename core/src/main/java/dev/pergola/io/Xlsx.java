package dev.pergola.io;

import dev.pergola.MissingDependencyException;
import dev.pergola.data.Dataset;
import dev.pergola.io.internal.xlsx.XlsxBook;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;

/**
 * Reads a sheet of an Excel workbook as {@link Csv} reads a file, with real dates and the values that formulas had when
 * it was saved. It needs the optional library {@code org.dhatim:fastexcel-reader}, and throws
 * {@link MissingDependencyException} without it.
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

    private static XlsxBook book(String name, ImportInfo info) {
        requireLibrary();
        return new XlsxBook(info.settings(), info.log(name, "row"));
    }

    private static void requireLibrary() {
        try {
            Class<?> library =
                    Class.forName("org.dhatim.fastexcel.reader.ReadableWorkbook", false, Xlsx.class.getClassLoader());
            // A named module does not otherwise read a library that is on the class path.
            Xlsx.class.getModule().addReads(library.getModule());
        } catch (ClassNotFoundException | LinkageError absent) {
            MissingDependencyException missing =
                    new MissingDependencyException("Reading xlsx", "org.dhatim:fastexcel-reader:0.20.2");
            missing.initCause(absent);
            throw missing;
        }
    }
}
