package dev.pergola.plot.internal.tally;

import dev.pergola.axis.Domain;
import dev.pergola.layout.LayoutContext;
import dev.pergola.style.ValueFormat;

/** How the series of a bar or area chart share a place. */
public enum StackMode {
    NONE,
    STACKED,
    PERCENT;

    /** Returns the domain of values that are stacked this way, before their extent is known. */
    public Domain domain(Domain values, LayoutContext context) {
        return (this == PERCENT
                        ? Domain.numbers().title(context.word("share")).format(ValueFormat.percentPoints())
                        : values)
                .fromZero();
    }
}
