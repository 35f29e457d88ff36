package dev.pergola.io.internal.column;

import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Values;
import dev.pergola.data.internal.Meaning;
import dev.pergola.io.ImportException;
import dev.pergola.io.internal.ImportLog;
import dev.pergola.io.internal.cell.NumberScanner;
import dev.pergola.io.internal.column.ColumnPass.Example;
import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Warns when a column that parses as numbers may hold something else, such as dates or sentinel values. */
final class NumberTypeChecks {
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

    // Runs of nines and their kin, the ends of 16 and 32 bits, and the fill values of NetCDF.
    private static final Pattern ODD_SENTINEL = Pattern.compile(
            "-(\\d?9{2,}(\\.9++)?|9{2,}\\d|7{3,}|8{3,}|3276[78]|2147483648)|9{3,}(\\.9++)?|99\\.9++|32767|65535|2147483647"
                    + "|-?(1E\\+(20|3\\d)|3\\.4\\d*+E\\+38)|9\\.969\\d*+E\\+36");
    private static final Pattern MONTH_NAME = Pattern.compile(
            "(?iu)(^|\\P{L})(month|monat|mois|mes|mese|maand|miesiąc|měsíc|месяц|period|periode|période|zeitraum)(\\P{L}|$)");
    private static final int FAR = 5;

    private final ColumnLog log;
    private final Map<Example, String> sentinels = new LinkedHashMap<>();

    NumberTypeChecks(SourceColumn column, ColumnPass<NumberScanner> pass) {
        this.log = column.log();
        for (double extreme : new double[] {pass.lowest, pass.highest}) {
            boolean usual = extreme == pass.lowest && SENTINELS.contains(extreme) && standsApart(extreme, pass.values);
            if (pass.parser.units().isEmpty() && (usual || isOddAndFar(extreme, pass.values))) {
                int row = (int) numbers(pass.values)
                        .takeWhile(value -> value != extreme)
                        .count();
                String cell = column.cells().texts().skip(row).findFirst().orElseThrow();
                sentinels.put(new Example(row, cell), usual ? "sentinel-kept" : "advice-sentinel-kept");
            }
        }
    }

    /** Returns whether a column is named like dates or months. */
    static boolean namesMonths(String name) {
        return DATE_NAME.matcher(name).find() || MONTH_NAME.matcher(name).find();
    }

    private static boolean isOdd(double value) {
        if (!Double.isFinite(value)) {
            return false;
        }
        BigDecimal digits = BigDecimal.valueOf(value).stripTrailingZeros();
        return ODD_SENTINEL
                .matcher(Math.abs(value) < 1e15 ? digits.toPlainString() : digits.toString())
                .matches();
    }

    private static boolean isOddAndFar(double extreme, Values values) {
        if (!isOdd(extreme)) {
            return false;
        }
        // A sentinel may stand at each end.
        double opposite = extreme == values.min() ? values.max() : values.min();
        double other = isOdd(opposite) ? opposite : extreme;
        DoubleSummaryStatistics rest = numbers(values)
                .filter(value -> value != extreme && value != other && !Double.isNaN(value))
                .map(Math::abs)
                .summaryStatistics();
        return rest.getCount() >= 2 && rest.getMax() * FAR <= Math.abs(extreme);
    }

    static DoubleStream numbers(Values values) {
        return IntStream.range(0, values.size()).mapToDouble(values::get);
    }

    /** Returns whether a column is named like dates, and has numbers the size of {@code 20240131}. */
    static boolean seemPackedDates(String name, Values values) {
        return DATE_NAME.matcher(name).find() && allWithin(values, 1900_01_01, 2100_12_31) && values.isWhole();
    }

    private static boolean allWithin(Values values, double low, double high) {
        return values.min() >= low && values.max() <= high;
    }

    /** Returns whether the lowest value is the only negative, or is repeated and far from the rest. */
    private static boolean standsApart(double lowest, Values values) {
        double next = numbers(values).filter(value -> value > lowest).min().orElse(0);
        return next >= 0
                || (next >= lowest / 10
                        && numbers(values).filter(value -> value == lowest).count() > 1);
    }

    void warn(ColumnPass<NumberScanner> pass, ContinuousColumn column) throws ImportException {
        String orNumbers = ", or " + log.call("continuous") + " if not";
        if (pass.good == 0 && !pass.missingWordsSeen.isEmpty()) {
            log.warn(
                    "column-empty",
                    "The column holds only " + pass.missingWordsSeen + ", taken as missing numbers; use ImportInfo."
                            + log.call("categorical") + " if that is text" + orNumbers);
        }
        if (DATE_NAME.matcher(log.name()).find()
                && haveSizeOfDates(pass.values)
                && Meaning.coercion(column).isEmpty()) {
            log.warn(
                    "serial-dates",
                    "The numbers look like a spreadsheet's dates or Unix times; use ImportInfo." + log.call("dates")
                            + " if they are" + orNumbers);
        }
        for (Map.Entry<Example, String> found : sentinels.entrySet()) {
            String text = ImportLog.quote(found.getKey().text());
            log.warn(
                    found.getValue(),
                    found.getKey().row(),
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
