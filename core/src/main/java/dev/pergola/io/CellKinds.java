package dev.pergola.io;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Tells what single cells look like, in any style, for decisions about the layout of a table. */
final class CellKinds {
    /** What a cell looks like. */
    enum Kind {
        MISSING,
        NUMBER,
        DATE,
        TEXT;

        boolean isValue() {
            return this == NUMBER || this == DATE;
        }
    }

    private final MissingWords missingWords;
    private final List<CellParser> numbers =
            List.of(new NumberScanner(NumberStyle.DECIMAL_POINT), new NumberScanner(NumberStyle.DECIMAL_COMMA));
    private final List<CellParser> dates = List.of(
            new DateScanner(DateOrder.MONTH_FIRST),
            new DateScanner(DateOrder.DAY_FIRST),
            new DateScanner(DateOrder.YEAR_FIRST));

    CellKinds(MissingWords missingWords) {
        this.missingWords = missingWords;
    }

    Kind of(CharSequence cell) {
        if (cell.length() == 0 || missingWords.matches(cell)) {
            return Kind.MISSING;
        }
        if (anyParses(numbers, cell)) {
            return Kind.NUMBER;
        }
        return anyParses(dates, cell) ? Kind.DATE : Kind.TEXT;
    }

    /** Returns what most cells of each column look like in some rows. Values win a tie with text. */
    List<Kind> ofColumns(List<Row> rows, int width) {
        return IntStream.range(0, width)
                .mapToObj(column ->
                        commonest(rows.stream().map(row -> of(row.cell(column))).toList()))
                .toList();
    }

    private static Kind commonest(List<Kind> cells) {
        int numbers = Collections.frequency(cells, Kind.NUMBER);
        int dates = Collections.frequency(cells, Kind.DATE);
        if (Collections.frequency(cells, Kind.TEXT) > Math.max(numbers, dates)) {
            return Kind.TEXT;
        }
        if (numbers + dates == 0) {
            return Kind.MISSING;
        }
        return dates > numbers ? Kind.DATE : Kind.NUMBER;
    }

    private static boolean anyParses(List<CellParser> parsers, CharSequence cell) {
        for (CellParser parser : parsers) {
            if (!Double.isNaN(parser.parse(cell))) {
                return true;
            }
        }
        return false;
    }
}
