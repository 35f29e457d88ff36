package dev.pergola.report.internal;

import dev.pergola.data.DataRow;
import dev.pergola.label.Label;
import dev.pergola.label.TextAlign;
import dev.pergola.style.ValueFormat;
import java.time.format.DateTimeFormatter;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** What the user set for a column. A width of 0 is left to layout. */
public record ColumnSpec(
        @Nullable Label name,
        @Nullable ValueFormat format,
        @Nullable DateTimeFormatter dates,
        @Nullable TextAlign align,
        double width,
        @Nullable ToDoubleFunction<DataRow> total) {
    static final ColumnSpec PLAIN = new ColumnSpec(null, null, null, null, 0, null);
}
