package dev.pergola.io;

import dev.pergola.Chainable;
import dev.pergola.data.Dataset;
import dev.pergola.data.internal.Names;
import dev.pergola.internal.Checks;
import dev.pergola.io.internal.ColumnRule;
import dev.pergola.io.internal.ImportAccess;
import dev.pergola.io.internal.ImportLog;
import dev.pergola.io.internal.Settings;
import dev.pergola.io.internal.cell.DateParser;
import dev.pergola.io.internal.cell.DateScanner;
import dev.pergola.io.internal.cell.FormattedDates;
import dev.pergola.io.internal.cell.MissingWords;
import dev.pergola.io.internal.cell.Strptime;
import dev.pergola.io.internal.csv.Dialect;
import java.nio.charset.Charset;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How to import a table. Whatever is not set is detected. Once any column is named, only the named columns are read,
 * unless {@link #deduceRest()} is called; they keep the file's order.
 *
 * <pre>{@code
 * ImportInfo info = ImportInfo.create()
 *         .categorical("Postcode")
 *         .deduceRest()
 *         .dateOrder(DateOrder.DAY_FIRST);
 * Dataset data = Csv.read(path, info);
 * }</pre>
 */
public final class ImportInfo extends Chainable<ImportInfo> {
    static {
        ImportAccess.install(new ImportAccess.InfoSecrets() {
            @Override
            public Settings settings(ImportInfo info) {
                return info.settings();
            }

            @Override
            public ImportLog log(ImportInfo info, String source) {
                return info.log(source, "line");
            }
        });
    }

    private ImportLimits limits = new ImportLimits();
    private Settings settings = new Settings(limits.values());

    private ImportInfo() {}

    /** Returns settings that detect everything. */
    public static ImportInfo create() {
        return new ImportInfo();
    }

    /** Returns the settings a preview was made with, and each of its columns named with the type it was given. */
    public static ImportInfo fromPreview(Preview preview) {
        ImportInfo info = preview.info();
        return info.withRules(preview.columns().stream()
                .filter(column -> info.settings.ruleFor(column.name()) == null)
                .map(column -> ColumnRule.repeating(column.name(), column.type(), null))
                .toList());
    }

    /** Returns settings that read what {@link Csv} writes for a dataset with these columns, guessing nothing. */
    public static ImportInfo like(Dataset data) {
        return create().withRules(data.columns().stream().map(ColumnRule::like).toList())
                .separator(',')
                .quoting(Quoting.DOUBLE)
                .headerLine(1)
                .headerRows(1)
                .footerRows(0)
                .numberStyle(NumberStyle.DECIMAL_POINT);
    }

    /**
     * Reads columns as numbers, even if they could serve as dates. A unit that follows the numbers, as in {@code 3.5 kg},
     * is left off; {@code 1.2M} is multiplied out, and durations and times of day are seconds.
     */
    public ImportInfo continuous(String... columns) {
        return withType(ColumnType.CONTINUOUS, null, columns);
    }

    /** Reads columns as text categories, which charts show as they are written even if they hold numbers or dates. */
    public ImportInfo categorical(String... columns) {
        return withType(ColumnType.CATEGORICAL, null, columns);
    }

    /** Reads columns as integer codes. Empty cells get the code 0. */
    public ImportInfo categoricalCodes(String... columns) {
        return withType(ColumnType.CATEGORICAL_CODES, null, columns);
    }

    /** Reads a column as integer codes, of which one means missing and is given to empty cells. */
    public ImportInfo categoricalCodes(String column, int missingCode) {
        return withRules(
                List.of(ColumnRule.given(column, ColumnType.CATEGORICAL_CODES, OptionalInt.of(missingCode), null)));
    }

    /** Reads columns as text that names each row. */
    public ImportInfo ids(String... columns) {
        return withType(ColumnType.IDS, null, columns);
    }

    /**
     * Reads columns as dates in a detected format. Numbers are dates too: spreadsheet serial numbers, years,
     * {@code 20240131}, {@code 2024013109}, and Unix times. So are periods such as {@code 2024-Q1} and {@code Jan-24}.
     */
    public ImportInfo dates(String... columns) {
        return withType(ColumnType.DATES, null, columns);
    }

    /** Reads a column as dates in a formatter's format. */
    public ImportInfo dates(String column, DateTimeFormatter format) {
        Objects.requireNonNull(format, "format");
        return withType(ColumnType.DATES, () -> new FormattedDates(format), column);
    }

    /** Reads columns as ISO 8601 dates, with or without a time and an offset. */
    public ImportInfo isoDates(String... columns) {
        return withType(ColumnType.DATES, DateScanner::iso, columns);
    }

    /**
     * Reads a column as dates in a C strptime pattern, such as {@code %m/%d/%Y}, with English names.
     *
     * @throws IllegalArgumentException if the pattern has an unknown directive
     */
    public ImportInfo strptimeDates(String column, String pattern) {
        return dates(column, Strptime.formatter(pattern));
    }

    /** Also reads the columns that are not named, and deduces their types. */
    public ImportInfo deduceRest() {
        return edit(copy -> copy.deduceRest = true);
    }

    /** Sets the encoding of a text file. A byte-order mark in the file overrules it. */
    public ImportInfo charset(Charset charset) {
        return edit(copy -> copy.charset = Objects.requireNonNull(charset, "charset"));
    }

    /** Sets the character between cells: any but a quote or a line break. With a space, a run of them counts as one. */
    public ImportInfo separator(char separator) {
        if (!Dialect.canSeparate(separator)) {
            throw new IllegalArgumentException("separator must not be a quote or a line break");
        }
        return edit(copy -> copy.separator = separator);
    }

    /** Takes double quotes as ordinary text, for files that never quote their cells. */
    public ImportInfo noQuoting() {
        return quoting(Quoting.NONE);
    }

    /** Sets how cells are quoted. */
    public ImportInfo quoting(Quoting quoting) {
        return edit(copy -> copy.quoting = Objects.requireNonNull(quoting, "quoting"));
    }

    /** Chooses a workbook's sheet by name, in place of the first visible one that has data. */
    public ImportInfo sheet(String name) {
        return edit(copy -> copy.sheet = Objects.requireNonNull(name, "name"));
    }

    /**
     * Names the list or object that holds the records of a {@link Json} document, by a JSON Pointer such as
     * {@code /data/items}; the empty one is the whole document. A step of {@code *} stands for every element, and repeats
     * that element's other fields on each row from within it.
     *
     * @throws IllegalArgumentException if the pointer is not empty and does not start with a slash
     */
    public ImportInfo pointer(String pointer) {
        if (!pointer.isEmpty() && !pointer.startsWith("/")) {
            throw new IllegalArgumentException(
                    "pointer must be empty or start with a slash, as /data/items does, but is " + pointer);
        }
        return edit(copy -> copy.pointer = pointer);
    }

    /** Sets the line, counted from 1, where the header starts; without a header, where the data starts. */
    public ImportInfo headerLine(int line) {
        return edit(copy -> copy.headerLine = Checks.atLeast("headerLine", line, 1));
    }

    /**
     * Sets how many rows the header has. Several are joined into one name for each column; with 0, the columns are
     * named {@code Column 1} onwards.
     */
    public ImportInfo headerRows(int count) {
        return edit(copy -> copy.headerRows = Checks.within("headerRows", count, 0, 10));
    }

    /** Sets how many rows at the foot, not counting empty ones, to leave out. With 0, totals and notes are data. */
    public ImportInfo footerRows(int count) {
        return edit(copy -> copy.footerRows = Checks.within("footerRows", count, 0, 10_000));
    }

    /** Leaves out the rows that start on these lines, counted from 1, as well as any given before. */
    public ImportInfo skipLines(int... lines) {
        Set<Long> skipped = Stream.concat(
                        settings.skippedLines.stream(),
                        Arrays.stream(lines).mapToObj(line -> (long) Checks.atLeast("line", line, 1)))
                .collect(Collectors.toUnmodifiableSet());
        return edit(copy -> copy.skippedLines = skipped);
    }

    /** Leaves out the subtotals, averages and like rows among the data, which are otherwise kept and named in a warning. */
    public ImportInfo skipTotals() {
        return edit(copy -> copy.skipsTotals = true);
    }

    /** Gives the label in a workbook's merged cell to its first row alone, and not to every row that it spans. */
    public ImportInfo noMergedCells() {
        return edit(copy -> copy.fillsMergedCells = false);
    }

    /**
     * Makes one category of those that differ only in case or spacing, spelt as it most often is. This applies to the
     * given columns, or to all if none is given, and does not choose which columns are read.
     */
    public ImportInfo mergeCategories(String... columns) {

        List<String> all =
                Stream.concat(settings.merged.stream(), Arrays.stream(columns)).toList();
        return edit(copy -> {
            copy.merged = all;
            copy.mergesAll |= columns.length == 0;
        });
    }

    /** Sets the first of the hundred years that a year of two digits can mean: with 1930, 29 is 2029 and 30 is 1930. */
    public ImportInfo shortYearsFrom(int year) {
        return edit(copy -> copy.firstYear = Checks.within("shortYearsFrom", year, 1, 9900));
    }

    /** Sets the decimal mark of every column. */
    public ImportInfo numberStyle(NumberStyle style) {
        return edit(copy -> copy.numberStyle = Objects.requireNonNull(style, "style"));
    }

    /** Sets the order of day, month and year in every column whose date format is detected. */
    public ImportInfo dateOrder(DateOrder order) {
        return edit(copy -> copy.dateOrder = Objects.requireNonNull(order, "order"));
    }

    /**
     * Sets the words, such as {@code -999}, that mean missing in columns of every type, without regard to case. They
     * replace the usual ones ({@code NA}, {@code null} and the like), which count only among numbers and dates.
     */
    public ImportInfo missingWords(String... words) {
        return edit(copy -> copy.missingWords = MissingWords.chosen(List.of(words)));
    }

    /** Refuses, with an {@link ImportException}, whatever would have been a warning. */
    public ImportInfo strict() {
        return edit(copy -> copy.strict = true);
    }

    /** Changes the limits on the size of the input. */
    public ImportInfo limits(UnaryOperator<ImportLimits> change) {
        ImportLimits changed = Objects.requireNonNull(change.apply(limits), "limits");
        return with(copy -> copy.limits = changed).edit(copy -> copy.limits = changed.values());
    }

    /** Reports progress to a listener. To stop a read, interrupt its thread. */
    public ImportInfo onProgress(ProgressListener listener) {
        return edit(copy -> copy.progress = Objects.requireNonNull(listener, "listener"));
    }

    Settings settings() {
        return settings;
    }

    /** Starts a log for a source, such as a file's name, whose lines are called {@code lineWord}. */
    ImportLog log(String source, String lineWord) {
        return new ImportLog(source, lineWord, settings, ImportException::new);
    }

    private ImportInfo edit(Consumer<Settings> change) {
        return with(copy -> copy.settings = settings.edit(change));
    }

    private ImportInfo withType(ColumnType type, @Nullable Supplier<DateParser> parser, String... columns) {
        return withRules(Arrays.stream(columns)
                .map(name -> ColumnRule.given(name, type, OptionalInt.empty(), parser))
                .toList());
    }

    private ImportInfo withRules(List<ColumnRule> added) {
        Map<String, ColumnRule> all = new LinkedHashMap<>(settings.rules);
        added.forEach(rule -> all.put(Names.key(rule.name()), rule));
        return edit(copy -> copy.rules = Collections.unmodifiableMap(all));
    }
}
