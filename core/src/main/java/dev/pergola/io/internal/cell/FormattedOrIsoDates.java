package dev.pergola.io.internal.cell;

/** Reads a column in which a source wrote its real dates as ISO 8601, and in which any text has a given format. */
public final class FormattedOrIsoDates extends DateParser {
    private final DateParser iso = DateScanner.iso();
    private final DateParser formatted;

    public FormattedOrIsoDates(DateParser formatted) {
        this.formatted = formatted;
        iso.offsets = offsets;
        formatted.offsets = offsets;
    }

    @Override
    public double parse(CharSequence cell) {
        double date = iso.parse(cell);
        date = Double.isNaN(date) ? formatted.parse(cell) : date;
        instants = iso.instants + formatted.instants;
        return date;
    }
}
