package dev.pergola.io.internal.csv;

import dev.pergola.data.CategoricalColumn;
import dev.pergola.data.Column;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Dataset;
import dev.pergola.data.DateColumn;
import dev.pergola.data.internal.ColumnMetadata;
import dev.pergola.data.internal.Unit;
import dev.pergola.data.internal.Zones;
import dev.pergola.io.internal.cell.CellStrings;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes RFC 4180 text. It also quotes cells that hold any other usual separator, so that none is mistaken for it. */
public final class CsvWriter {
    private static final String NEEDS_QUOTES = Dialect.USUAL_SEPARATORS + "\"\r\n";

    // A symbol that has no operator to make a formula of the number beside it.
    private static final Pattern HARMLESS = Pattern.compile("%|[\\p{L}\\p{Sc}°][\\p{L}\\p{N}\\p{Sc}°/. ]*+");

    // Between semicolons, readers take 1.125 for a thousand and more.
    private static final Pattern LIKE_THOUSANDS = Pattern.compile("(?<![\\d:])[1-9]\\d{0,2}\\.\\d{3}(?![\\dE])");

    private final char separator;

    public CsvWriter(char separator) {
        boolean unseen = separator != '\t'
                && (CellStrings.isBlank(separator)
                        || Character.isISOControl(separator)
                        || Character.isSurrogate(separator));
        // A row whose first cell is empty starts with the separator.
        String alone = String.valueOf(separator);
        boolean formula = separator != '\t' && !CellStrings.guard(alone).equals(alone);
        if (unseen || formula || separator == '"' || separator == '\'' || Character.isLetterOrDigit(separator)) {
            throw new IllegalArgumentException(String.format(
                    Locale.ROOT,
                    "U+%04X cannot be the separator; use a tab or a mark such as ; or |, but no quote, nor one of = + - @",
                    (int) separator));
        }
        this.separator = separator;
    }

    public void write(Dataset data, OutputStream out) throws IOException {
        Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
        if (separator > 0x7F
                || data.columns().stream().flatMap(CsvWriter::texts).anyMatch(CsvWriter::isBeyondAscii)) {
            text.write('\uFEFF');
        }
        write(data, text);
    }

    public void write(Dataset data, Writer out) throws IOException {
        Writer buffered = new BufferedWriter(out);
        List<Column> columns = data.columns();
        writeRow(
                columns.stream().map(column -> CellStrings.guard(column.name())).toList(), buffered);
        for (int row = 0; row < data.rowCount(); row++) {
            int at = row;
            writeRow(columns.stream().map(column -> cell(column, at)).toList(), buffered);
        }
        buffered.flush();
    }

    private String cell(Column column, int row) {
        String text = column.text(row);
        if (!(column instanceof ContinuousColumn numbers)) {
            return CellStrings.guard(column instanceof DateColumn dates ? withOffset(dates, row, text) : text);
        }
        if (separator == ';') {
            text = LIKE_THOUSANDS.matcher(text).replaceFirst(number -> number.group() + "0");
        }
        Unit unit = Unit.of(numbers);
        if (unit.symbol().isEmpty() || !Double.isFinite(numbers.get(row))) {
            return text;
        }
        // A spreadsheet would take -CHF45 for a formula.
        if (unit.kind() == Unit.Kind.MONEY
                && text.startsWith("-")
                && Character.isLetter(unit.symbol().charAt(0))) {
            return "(" + text.substring(1) + ")";
        }
        return Character.isDigit(text.charAt(0))
                        || HARMLESS.matcher(unit.symbol()).matches()
                ? text
                : CellStrings.guard(text);
    }

    /** Writes an instant at its own offset, unless that gives seconds of offset or a year that cannot be read back. */
    public static String withOffset(DateColumn dates, int row, String inUtc) {
        if (ColumnMetadata.of(dates).offsets() == null || dates.isMissing(row)) {
            return inUtc;
        }
        OffsetDateTime time = Zones.at(dates, row).toOffsetDateTime();
        boolean readable = time.getOffset().getTotalSeconds() % 60 == 0 && time.getYear() > 0 && time.getYear() <= 9999;
        return readable ? time.toString() : inUtc;
    }

    private void writeRow(List<String> cells, Writer out) throws IOException {
        if (cells.stream().allMatch(String::isBlank)) {
            // Tells a row of missing values from an empty line, which readers skip.
            out.write("\"\"" + String.valueOf(separator).repeat(Math.max(0, cells.size() - 1)) + "\r\n");
            return;
        }
        String before = "";
        for (String cell : cells) {
            boolean quoted = cell.chars().anyMatch(c -> c == separator || NEEDS_QUOTES.indexOf(c) >= 0)
                    || (cell.startsWith("'") && cell.endsWith("'"));
            out.write(before);
            out.write(quoted ? '"' + cell.replace("\"", "\"\"") + '"' : cell);
            before = String.valueOf(separator);
        }
        out.write("\r\n");
    }

    /** Returns all of a column's text that could be other than ASCII. */
    private static Stream<String> texts(Column column) {
        if (column instanceof ContinuousColumn numbers) {
            return Stream.of(column.name(), Unit.of(numbers).symbol());
        }
        Stream<String> values = column instanceof CategoricalColumn categories
                ? categories.categories().stream()
                : IntStream.range(0, column instanceof DateColumn ? 0 : column.size())
                        .mapToObj(column::text);
        return Stream.concat(Stream.of(column.name()), values);
    }

    private static boolean isBeyondAscii(String text) {
        return text.chars().anyMatch(c -> c > 0x7F);
    }
}
