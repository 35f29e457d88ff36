package dev.pergola.plot.internal;

import dev.pergola.layout.LayoutContext;
import dev.pergola.style.ValueFormat;
import java.util.function.BiConsumer;

/** A measure as a chart sums it up for each mark: by its sum, its mean, or the number of rows. */
public record Summary(Measure measure, boolean mean) {
    public String name(LayoutContext context) {
        return mean ? context.word("mean-of", measure.column()) : measure.name(context);
    }

    public ValueFormat format() {
        return measure.format();
    }

    public boolean isPercent() {
        return !measure.column().isEmpty()
                && measure.data().continuous(measure.column()).isPercent();
    }

    /** Returns a tooltip's line for a mark's value. */
    public String tip(double value, LayoutContext context) {
        return name(context) + ": "
                + (Double.isFinite(value)
                        ? format().format(CellText.shortened(value, 0), context.locale())
                        : context.word("missing"));
    }

    /** Gives advice if some mark has several rows, and so adds percentages up. */
    public void advise(boolean merged, BiConsumer<String, String> warn) {
        if (merged && !mean && isPercent()) {
            warn.accept(
                    Percentages.ADVICE,
                    "Percentages of \"" + measure.column() + "\" are added up; mean() shows their mean");
        }
    }
}
