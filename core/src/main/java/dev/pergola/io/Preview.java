package dev.pergola.io;

import dev.pergola.Warning;
import dev.pergola.data.Dataset;
import dev.pergola.internal.Counts;
import dev.pergola.io.internal.csv.Dialect;
import dev.pergola.io.internal.table.Imported;
import java.nio.charset.Charset;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Collectors;

/**
 * What was detected in a text file, from all of its rows. {@link #toString()} prints it.
 *
 * <pre>{@code
 * Preview preview = Csv.preview(path);
 * Dataset data = Csv.read(path, ImportInfo.fromPreview(preview).categorical("Year"));
 * }</pre>
 */
public final class Preview {
    private static final int SAMPLE_ROWS = 20;

    private final ImportInfo info;
    private final Charset charset;
    private final String packing;
    private final Dialect dialect;
    private final long headerLine;
    private final List<ColumnInfo> columns;
    private final int rowCount;
    private final Dataset sample;

    Preview(ImportInfo info, Charset charset, String packing, Dialect dialect, Imported imported) {
        this.info = info;
        this.charset = charset;
        this.packing = packing;
        this.dialect = dialect;
        this.headerLine = imported.headerLine();
        this.columns = imported.columns().stream()
                .map(report -> new ColumnInfo(report, imported.data().column(report.name())))
                .toList();
        this.rowCount = imported.data().rowCount();
        this.sample = imported.data().head(SAMPLE_ROWS);
    }

    /** Returns the encoding. */
    public Charset charset() {
        return charset;
    }

    /** Returns the character between cells. */
    public char separator() {
        return dialect.separator();
    }

    /** Returns how cells are quoted. */
    public Quoting quoting() {
        return dialect.quoting();
    }

    /** Returns the line that holds the column names, counted from 1; empty if the file has no header. */
    public OptionalLong headerLine() {
        return headerLine > 0 ? OptionalLong.of(headerLine) : OptionalLong.empty();
    }

    /** Returns each column's name, type and format. */
    public List<ColumnInfo> columns() {
        return columns;
    }

    /** Returns the number of data rows in the file. */
    public int rowCount() {
        return rowCount;
    }

    /** Returns the first 20 rows. */
    public Dataset sample() {
        return sample;
    }

    /** Returns the warnings that reading the file gives. */
    public List<Warning> warnings() {
        return sample.warnings();
    }

    ImportInfo info() {
        return info;
    }

    @Override
    public String toString() {
        return (packing.isEmpty() ? "" : packing + ", ") + charset + ", " + dialect + ", "
                + (headerLine > 0 ? "header on line " + headerLine : "no header") + ", " + Counts.of(rowCount, "row")
                + indented(columns) + indented(warnings());
    }

    private static String indented(List<?> items) {
        return items.stream().map(item -> "\n  " + item).collect(Collectors.joining());
    }
}
