package dev.pergola.io.internal.column;

import dev.pergola.data.Values;
import dev.pergola.io.ImportException;
import dev.pergola.io.internal.ImportLog;
import dev.pergola.io.internal.cell.NumberScanner;
import dev.pergola.io.internal.column.ColumnPass.Example;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reasons to think that a column which reads as numbers holds something else. */
final class NumberDoubts {
    private static final Pattern DATE_NAME =
            Pattern.compile("(?i)(^|[^a-z])(date|datum|fecha|datetime|(time)?stamp)([^a-z]|$)|(?-i:[a-z]Date)$"
                    + "|^(time|day|week|month|start|end|due|created|updated)([ _]at)?$");
    // The serial numbers of 1954 and 2064, and the Unix seconds of 2001 and 2065.
    private static final int EARLY_SERIAL = 20_000;
    private static final int LATE_SERIAL = 60_000;
    private static final double EARLY_SECOND = 1e9;
    private static final double LATE_SECOND = 3e9;
    private static final Set<Double> SENTINELS =
            Set.of(-99.9, -99.99, -999.0, -999.9, -999.99, -9999.0, -9999.9, -99999.0, -999999.0);

    private final ColumnLog log;
    private final @Nullable Example sentinel;

    NumberDoubts(SourceColumn column, ColumnPass<NumberScanner> pass) {
        this.log = column.log();
        this.sentinel = SENTINELS.contains(pass.lowest) && pass.parser.units().isEmpty()
                ? sentinel(column.cells(), pass.values, pass.lowest)
                : null;
    }

    /** Returns whether a column is named like dates, and has numbers the size of {@code 20240131}. */
    static boolean seemPackedDates(String name, Values values) {
        return DATE_NAME.matcher(name).find() && allWithin(values, 1900_01_01, 2100_12_31) && values.isWhole();
    }

    private static boolean allWithin(Values values, double low, double high) {
        return values.min() >= low && values.max() <= high;
    }

    /** Returns a cell that holds the lowest value, if that lies far from the rest and is repeated or the only negative. */
    private static @Nullable Example sentinel(RawColumn cells, Values values, double lowest) {
        int[] rows = IntStream.range(0, values.size())
                .filter(row -> values.get(row) == lowest)
                .toArray();
        double next = IntStream.range(0, values.size())
                .mapToDouble(values::get)
                .filter(value -> value > lowest)
                .min()
                .orElse(0);
        if (next < 0 && (rows.length == 1 || next < lowest / 10)) {
            return null;
        }
        CellCursor cell = cells.cursor();
        for (int row = 0; row <= rows[0]; row++) {
            cell.next();
        }
        return new Example(rows[0], cell.text().toString());
    }

    void warn(ColumnPass<NumberScanner> pass) throws ImportException {
        String orNumbers = ", or " + log.call("continuous") + " if not";
        if (pass.good == 0 && !pass.missingWordsSeen.isEmpty()) {
            log.warn(
                    "column-empty",
                    "The column holds only " + pass.missingWordsSeen + ", taken as missing numbers; use ImportInfo."
                            + log.call("categorical") + " if that is text" + orNumbers);
        }
        if (DATE_NAME.matcher(log.name()).find() && haveSizeOfDates(pass.values)) {
            log.warn(
                    "serial-dates",
                    "The numbers look like a spreadsheet's dates or Unix times; use ImportInfo." + log.call("dates")
                            + " if they are" + orNumbers);
        }
        if (sentinel != null) {
            String text = ImportLog.quote(sentinel.text());
            log.warn(
                    "sentinel-kept",
                    sentinel.row(),
                    text + " was read as a number, but may stand for a missing one; use ImportInfo.missingWords(" + text
                            + ") if it does" + orNumbers);
        }
    }

    private static boolean haveSizeOfDates(Values values) {
        return allWithin(values, EARLY_SERIAL, LATE_SERIAL)
                || allWithin(values, EARLY_SECOND, LATE_SECOND)
                || allWithin(values, EARLY_SECOND * 1000, LATE_SECOND * 1000);
    }
}
