package dev.pergola.io.internal.cell;

import dev.pergola.io.DateOrder;
import dev.pergola.io.NumberStyle;
import dev.pergola.io.internal.Row;
import java.util.List;
import java.util.stream.Stream;

/** Tells what single cells look like, in any style, for decisions about the layout of a table. */
public final class CellKinds {
    /** What a cell looks like. */
    public enum Kind {
        MISSING,
        NUMBER,
        DATE,
        TEXT;

        public boolean isValue() {
            return this == NUMBER || this == DATE;
        }
    }

    private final MissingWords missingWords;
    private final CellParser points = new NumberScanner(NumberStyle.DECIMAL_POINT);
    private final CellParser commas = new NumberScanner(NumberStyle.DECIMAL_COMMA);
    private final List<CellParser> dates = Stream.of(DateOrder.values())
            .<CellParser>map(order -> new DateScanner(order, DateScanner.FIRST_SHORT_YEAR))
            .toList();

    public CellKinds(MissingWords missingWords) {
        this.missingWords = missingWords;
    }

    public Kind of(CharSequence cell) {
        if (cell.length() == 0 || missingWords.matches(cell)) {
            return Kind.MISSING;
        }

        if (!Double.isNaN(number(cell))) {
            return Kind.NUMBER;
        }
        return isDate(cell) ? Kind.DATE : Kind.TEXT;
    }

    /** Returns how many of a row's cells, from a column on, are numbers or dates. */
    public long valuesIn(Row row, int from) {
        return row.filledFrom(from).filter(cell -> of(cell).isValue()).count();
    }

    private boolean isDate(CharSequence cell) {
        for (CellParser parser : dates) {
            if (!Double.isNaN(parser.parse(cell))) {
                return true;
            }
            if (!parser.dependedOnStyle()) {
                return false;
            }
        }
        return false;
    }

    /** Returns the number in a cell that is not empty, with a decimal point if that fits; else NaN. */
    public double number(CharSequence cell) {
        double number = points.parse(cell);
        return Double.isNaN(number) ? commas.parse(cell) : number;
    }
}
