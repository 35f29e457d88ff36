package dev.pergola.report;

import dev.pergola.Chainable;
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
public final class TableColumn extends Chainable<TableColumn> {
    static final TableColumn PLAIN = new TableColumn();

    private @Nullable Label name;
    private @Nullable ValueFormat format;
    private @Nullable DateTimeFormatter dates;
    private @Nullable TextAlign align;
    private double width;
    private @Nullable ToDoubleFunction<DataRow> total;

    private TableColumn() {}

    /** Sets the text above the column. */
    public TableColumn name(String name) {
        return name(Label.of(name));
    }

    /** Sets styled text above the column. */
    public TableColumn name(Label name) {
        return with(copy -> copy.name = Objects.requireNonNull(name, "name"));
    }

    /** Sets how a column of numbers is written. */
    public TableColumn format(ValueFormat format) {
        return with(copy -> copy.format = Objects.requireNonNull(format, "format"));
    }

    /** Sets how a column of dates is written, by a {@link DateTimeFormatter} pattern. Instants are shown in UTC. */
    public TableColumn datePattern(String pattern) {
        return with(copy -> copy.dates = DateTimeFormatter.ofPattern(pattern, Locale.ROOT));
    }

    /** Aligns the cells and the name. By default numbers end together, and all else starts together. */
    public TableColumn align(TextAlign align) {
        return with(copy -> copy.align = Objects.requireNonNull(align, "align"));
    }

    /** Sets the width in pixels. Text wraps to it; a column grows rather than cut a number or a word. */
    public TableColumn width(double pixels) {
        return with(copy -> copy.width = Checks.positive("width", pixels));
    }

    /**
     * Works the column's total and subtotals out from the sums of the dataset's columns of numbers, as a ratio needs.
     * NaN leaves the cell empty.
     */
    public TableColumn total(ToDoubleFunction<DataRow> ofSums) {
        return with(copy -> copy.total = Objects.requireNonNull(ofSums, "ofSums"));
    }

    ColumnSpec spec() {
        return new ColumnSpec(name, format, dates, align, width, total);
    }
}
