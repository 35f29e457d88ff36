package dev.pergola.plot.internal;

import dev.pergola.axis.Domain;
import dev.pergola.data.Dataset;
import dev.pergola.layout.Figure;
import dev.pergola.layout.LayoutContext;
import dev.pergola.style.ValueFormat;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * What a chart of parts and wholes sums: a column that is nowhere negative, or else the rows.
 *
 * @param column empty to count rows
 * @param chosen the user's format, if there is one
 */
public record Measure(Dataset data, String column, @Nullable ValueFormat chosen) {
    /** Returns each row's amount. */
    public IntToDoubleFunction amounts() {
        return column.isEmpty() ? row -> 1 : data.continuous(column)::get;
    }

    public String name(LayoutContext context) {
        return column.isEmpty() ? context.word("count") : column;
    }

    public ValueFormat format() {
        if (chosen != null) {
            return chosen;
        }
        return column.isEmpty()
                ? ValueFormat.number()
                : Domain.of(data.continuous(column)).format();
    }

    /** Returns a tooltip's line for an amount. */
    public String tip(double amount, LayoutContext context) {
        return name(context) + ": " + format().format(CellText.shortened(amount, 0), context.locale());
    }

    /** Returns the body with advice if it makes percentages parts of a whole that is not 100%. */
    public Figure advising(Figure content, Part whole) {
        if (column.isEmpty()
                || !data.continuous(column).isPercent()
                || !Percentages.areFalseWhole(whole.value(), whole.paths().size())) {
            return content;
        }
        return (drawing, bounds) -> {
            drawing.warn(
                    Percentages.ADVICE,
                    "The percentages in \"" + column
                            + "\" do not sum to 100, so they are not parts of one whole; a BarChart shows them as they are",
                    "plot");
            content.draw(drawing, bounds);
        };
    }
}
