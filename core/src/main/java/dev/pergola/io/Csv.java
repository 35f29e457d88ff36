package dev.pergola.io;

import dev.pergola.data.Dataset;
import dev.pergola.internal.AtomicFile;
import dev.pergola.io.internal.ImportLog;
import dev.pergola.io.internal.csv.CsvSource;
import dev.pergola.io.internal.csv.CsvWriter;
import dev.pergola.io.internal.csv.DecodingReader;
import dev.pergola.io.internal.table.Imported;
import dev.pergola.io.internal.table.TableReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Reads and writes text that commas, semicolons, tabs or any other character separate. Gzip or zip, the encoding, separator, quoting,
 * header, column types, number style and date order are detected, and whatever is doubtful is among the dataset's warnings.
 *
 * <pre>{@code
 * Dataset data = Csv.read(Path.of("sales.csv"));
 * Csv.write(data.sortBy("Region"), Path.of("sorted.csv"));
 * }</pre>
 *
 * <p>A fault in the content is an {@link ImportException}, and an interrupt an {@link java.io.InterruptedIOException}.
 * Streams, readers and writers are left open.
 */
public final class Csv {
    private Csv() {}

    /** Reads a file, detecting everything. */
    public static Dataset read(Path file) throws IOException {
        return read(file, ImportInfo.create());
    }

    /** Reads a file. */
    public static Dataset read(Path file, ImportInfo info) throws IOException {
        return load(file, info).imported.logged();
    }

    /** Reads a stream, detecting everything. */
    public static Dataset read(InputStream in) throws IOException {
        return read(in, ImportInfo.create());
    }

    /** Reads a stream. */
    public static Dataset read(InputStream in, ImportInfo info) throws IOException {
        return load(in, 0, "", info).imported.logged();
    }

    /** Reads text, detecting everything. */
    public static Dataset read(Reader text) throws IOException {
        return read(text, ImportInfo.create());
    }

    /** Reads text. */
    public static Dataset read(Reader text, ImportInfo info) throws IOException {
        ImportLog log = info.log("", "line");
        return new TableReader(new CsvSource(text, info.settings(), log), info.settings(), log)
                .read()
                .logged();
    }

    /** Reads a whole file and returns what was detected in it. Its warnings are not logged. */
    public static Preview preview(Path file) throws IOException {
        return preview(file, ImportInfo.create());
    }

    /** Previews a file, detecting only what the settings leave open. */
    public static Preview preview(Path file, ImportInfo info) throws IOException {
        return load(file, info).preview(info);
    }

    /** Previews a stream, which is read to its end. */
    public static Preview preview(InputStream in) throws IOException {
        return preview(in, ImportInfo.create());
    }

    /** Previews a stream, detecting only what the settings leave open. */
    public static Preview preview(InputStream in, ImportInfo info) throws IOException {
        return load(in, 0, "", info).preview(info);
    }

    /**
     * Writes a file as {@link #write(Dataset, OutputStream)} does. A file that is there already is replaced only once
     * the new one is complete.
     */
    public static void write(Dataset data, Path file) throws IOException {
        write(data, file, ',');
    }

    /** Writes a file with another separator, as {@link #write(Dataset, Writer, char)} does. */
    public static void write(Dataset data, Path file, char separator) throws IOException {
        CsvWriter writer = new CsvWriter(separator);
        AtomicFile.write(file, out -> writer.write(data, out));
    }

    /** Writes UTF-8. A byte-order mark comes first if any text is not ASCII, since Excel misreads it otherwise. */
    public static void write(Dataset data, OutputStream out) throws IOException {
        write(data, out, ',');
    }

    /** Writes UTF-8 with another separator, as {@link #write(Dataset, Writer, char)} does. */
    public static void write(Dataset data, OutputStream out, char separator) throws IOException {
        new CsvWriter(separator).write(data, out);
    }

    /**
     * Writes comma-separated text that {@link ImportInfo#like} reads back equal. Text that a spreadsheet would run as a
     * formula gets an apostrophe in front, which reading removes.
     */
    public static void write(Dataset data, Writer out) throws IOException {
        write(data, out, ',');
    }

    /**
     * Writes text with another separator, such as a semicolon or a tab. Numbers keep their decimal point, and
     * {@code ImportInfo.like(data).separator(separator)} reads it back equal.
     *
     * @throws IllegalArgumentException if the separator is a letter, a digit, a quote, the start of a formula, or an unseen
     *     character other than a tab
     */
    public static void write(Dataset data, Writer out, char separator) throws IOException {
        new CsvWriter(separator).write(data, out);
    }

    private static Loaded load(Path file, ImportInfo info) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return load(in, Files.size(file), String.valueOf(file.getFileName()), info);
        }
    }

    private static Loaded load(InputStream in, long size, String name, ImportInfo info) throws IOException {
        ImportLog log = info.log(name, "line");
        try (DecodingReader text = new DecodingReader(in, size, info.settings(), log)) {
            CsvSource source = new CsvSource(text, info.settings(), log);
            return new Loaded(new TableReader(source, info.settings(), log).read(), text, source);
        }
    }

    private record Loaded(Imported imported, DecodingReader text, CsvSource source) {
        Preview preview(ImportInfo info) {
            return new Preview(info, text.charset(), text.packing(), source.dialect(), imported);
        }
    }
}
