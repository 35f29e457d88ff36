package dev.pergola.io.internal.table;

import dev.pergola.data.Column;
import dev.pergola.data.Dataset;
import dev.pergola.io.internal.ImportLog;
import dev.pergola.io.internal.Row;
import dev.pergola.io.internal.RowSource;
import dev.pergola.io.internal.Settings;
import dev.pergola.io.internal.column.ColumnTyper;
import dev.pergola.io.internal.table.HeaderFinder.Header;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes the rows of any source through to a dataset: header, body and footer first, then the columns' types. */
public final class TableReader {
    private static final int SAMPLE_ROWS = 200;
    private static final int FEWEST_SAMPLE_ROWS = 12;
    private static final int SAMPLE_CELLS = 20_000;
    private static final int ROWS_PER_REPORT = 4096;

    private final RowSource source;
    private final Settings settings;
    private final ImportLog log;
    private final boolean findsFooter;
    // The latest rows wait here, since they may turn out to be the footer.
    private final Deque<Row> waiting = new ArrayDeque<>();
    private final HeldRows held;
    private long rowsRead;

    public TableReader(RowSource source, Settings settings, ImportLog log) {
        this.source = source;
        this.settings = settings;
        this.log = log;
        this.held = new HeldRows(log.budget, waiting);
        this.findsFooter = settings.footerRows == Settings.DETECT;
    }

    public Imported read() throws IOException {
        if (settings.pointer != null) {
            log.warnOfIgnored("pointer", "applies to JSON alone");
        }
        RawTable table = readText();
        held.release();
        List<ColumnTyper.Typed> typed = ColumnTyper.typeAll(table.finish(), source, settings, log);
        Column[] columns = typed.stream().map(ColumnTyper.Typed::column).toArray(Column[]::new);
        Dataset data = Dataset.builder().columns(columns).build();

        if (findsFooter || settings.skipsTotals) {
            data = new TotalRowFinder(data, table.lines(), log).removed(settings.skipsTotals);
        }
        settings.progress.progress(rowsRead, 1);
        Column[] kept = data.columns().toArray(Column[]::new);
        Dataset warned =
                Dataset.builder().columns(kept).warnings(log.warnings()).build();
        return new Imported(
                warned, typed.stream().map(ColumnTyper.Typed::report).toList(), table.headerLine());
    }

    private RawTable readText() throws IOException {
        List<Row> sample = sample();
        List<Row> firstTable = findsFooter ? SecondTableDetector.before(sample, settings.missingWords) : sample;
        Header header = new HeaderFinder(source.comments(), firstTable, settings, log).find();
        ColumnNames names = new ColumnNames(header.nameRows(), header.kinds().width(), source::unescape, log.budget);
        RawTable table = new RawTable(names, header.kinds(), source, settings, log);
        SecondTableDetector second = new SecondTableDetector(header.kinds());
        Iterator<Row> sampled = sample.listIterator(header.bodyStart());
        Row nextHeader = null;
        while (nextHeader == null) {
            Row row = sampled.hasNext() ? sampled.next() : next();
            if (row == null) {
                break;
            } else if (repeatsHeader(row, header)) {
                log.warn(
                        "header-repeated",
                        row.line,
                        "Skipped a repeat of the header; use ImportInfo.headerRows(1) if it is data");
            } else {
                nextHeader = findsFooter ? second.headerAbove(row) : null;
                waiting.addLast(row);
                if (waiting.size() > (findsFooter ? FooterFinder.DEPTH : settings.footerRows)) {
                    table.add(waiting.removeFirst());
                }
            }
        }
        source.finish();
        if (nextHeader != null) {
            second.cut(waiting, nextHeader, log);
        }
        List<Row> last = List.copyOf(waiting);
        int footer = findsFooter ? new FooterFinder(header.kinds()).find(sample, last, log) : 0;
        for (Row row : last.subList(0, footer)) {
            table.add(row);
        }
        return table;
    }

    private List<Row> sample() throws IOException {
        List<Row> rows = held.sample;
        long cells = 0;
        while (rows.size() < FEWEST_SAMPLE_ROWS || (rows.size() < SAMPLE_ROWS && cells < SAMPLE_CELLS)) {
            Row row = next();
            if (row == null) {
                break;
            }
            rows.add(row);
            cells += row.size();
        }
        if (rows.stream().allMatch(row -> row.filled == 0)) {
            String placed = "ImportInfo.headerLine points here, but the input is empty from here on";
            throw log.error(Math.max(1, settings.headerLine), settings.headerLine > 1 ? placed : "The input is empty");
        }
        return rows;
    }

    /** Returns the next row that is neither empty nor skipped; null after the last. */
    private @Nullable Row next() throws IOException {
        int blanks = 0;
        for (Row row = source.next(); row != null; row = source.next()) {
            check(row);
            if (row.line < settings.headerLine
                    || (!settings.skippedLines.isEmpty() && settings.skippedLines.contains(row.line))) {
                continue;
            }
            if (row.filled > 0 || row.kept) {
                row.blanksAbove = blanks;
                return row;
            }
            if (++blanks > settings.limits.rows()) {
                throw log.error(row.line, settings.limits.tooManyRows());
            }
        }
        return null;
    }

    /** Minds limits, progress and interrupts. */
    private void check(Row row) throws IOException {
        if (row.size() > settings.limits.columns()) {
            throw log.error(row.line, settings.limits.tooManyColumns());
        }
        if (row.longest > settings.limits.cellLength()) {
            throw log.error(row.line, settings.limits.cellTooLong());
        }
        held.note(row);
        if (++rowsRead % ROWS_PER_REPORT == 0) {
            settings.progress.progress(rowsRead, source.fraction());
        }
        log.checkInterrupt();
    }

    private boolean repeatsHeader(Row row, Header header) {
        return settings.headerRows == Settings.DETECT
                && row.filled > 1
                && !header.nameRows().isEmpty()
                && row.hasSameCells(header.nameRows().get(0));
    }
}
