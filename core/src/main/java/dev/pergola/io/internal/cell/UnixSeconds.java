package dev.pergola.io.internal.cell;

import dev.pergola.io.NumberStyle;

/** Reads instants that are known to be seconds from 1970, however few. */
public final class UnixSeconds extends DateParser {
    private final CellParser numbers = new NumberScanner(NumberStyle.DECIMAL_POINT);

    @Override
    public double parse(CharSequence cell) {
        return millis(numbers.parse(cell));
    }

    @Override
    public double parsePlain(long decimal) {
        return millis(numbers.parsePlain(decimal));
    }

    private double millis(double seconds) {
        if (!(Math.abs(seconds) < 1e11)) {
            return Double.NaN;
        }
        instants++;
        return Math.rint(seconds * 1000);
    }
}
