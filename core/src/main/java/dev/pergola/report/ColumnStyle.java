package dev.pergola.report;

import dev.pergola.Chainable;
import dev.pergola.axis.internal.text.DateNames;
import dev.pergola.data.DataRow;
import dev.pergola.internal.Checks;
import dev.pergola.label.Label;
import dev.pergola.label.TextAlign;
import dev.pergola.report.internal.ColumnSpec;
import dev.pergola.style.ValueFormat;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * How one column of a {@link DataTable} is written. Whatever is not set follows from its values.
 *
 * <pre>{@code
 * table.column("Margin", c -> c.format(ValueFormat.percent()).total(t -> t.number("Profit") / t.number("Sales")));
 * }</pre>
 */
public final class ColumnStyle extends Chainable<ColumnStyle> {
    static final ColumnStyle PLAIN = new ColumnStyle();

    private @Nullable Label label;
    private @Nullable ValueFormat format;
    private @Nullable DateTimeFormatter dates;
    private @Nullable TextAlign align;
    private double width;
    private @Nullable ToDoubleFunction<DataRow> total;

    private ColumnStyle() {}

    /** Sets the text above the column, in place of its name. */
    public ColumnStyle label(String text) {
        return label(Label.of(text));
    }

    /** Sets styled text above the column. */
    public ColumnStyle label(Label label) {
        return with(copy -> copy.label = Objects.requireNonNull(label, "label"));
    }

    /** Sets how a column of numbers is written. */
    public ColumnStyle format(ValueFormat format) {
        return with(copy -> copy.format = Objects.requireNonNull(format, "format"));
    }

    /** Sets how a column of dates is written, by a {@link DateTimeFormatter} pattern. Instants are shown in the pattern's zone, or else their own. */
    public ColumnStyle datePattern(String pattern) {
        return with(copy -> copy.dates = DateNames.pattern(pattern, Locale.ROOT));
    }

    /** Aligns the cells and the label. By default numbers end together, and all else starts together. */
    public ColumnStyle align(TextAlign align) {
        return with(copy -> copy.align = Objects.requireNonNull(align, "align"));
    }

    /** Sets the width in pixels. Text wraps to it; a column grows rather than cut a number or a word. */
    public ColumnStyle width(double pixels) {
        return with(copy -> copy.width = Checks.positive("width", pixels));
    }

    /**
     * Works the column's total and subtotals out from the sums of the dataset's columns of numbers, as a ratio needs.
     * NaN leaves the cell empty.
     */
    public ColumnStyle total(ToDoubleFunction<DataRow> ofSums) {
        return with(copy -> copy.total = Objects.requireNonNull(ofSums, "ofSums"));
    }

    ColumnSpec spec() {
        return new ColumnSpec(label, format, dates, align, width, total);
    }
}
