package dev.pergola.plot.internal;

import dev.pergola.axis.Domain;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Dataset;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.ColorKey;
import dev.pergola.legend.ColorScale;
import dev.pergola.plot.XyPlot;
import dev.pergola.style.ValueFormat;

/** A column of numbers that colours thin marks, such as points, lines or words. */
public final class ColorColumn {
    private ColorColumn() {}

    /** Returns the column's name as the dataset spells it; for text it fails with the call that was meant. */
    public static String checked(Dataset data, String column) {
        String name = data.column(column).name();
        try {
            return data.continuous(name).name();
        } catch (IllegalArgumentException notNumbers) {
            throw new IllegalArgumentException(
                    notNumbers.getMessage() + ". To give each of its values a colour, call group(\"" + name + "\")",
                    notNumbers);
        }
    }

    public static ColorKey key(ContinuousColumn column, ColorScale scale, LayoutContext context) {
        ValueFormat format = Domain.numbers().describing(column).format();
        return scale.fit(column.name(), column.values().toArray(), format, context)
                .forThinMarks();
    }

    /** Returns the colours of the column, and adds their key and warnings to a plot. */
    public static ColorKey key(ContinuousColumn column, ColorScale scale, XyPlot plot, LayoutContext context) {
        ColorKey key = key(column, scale, context);
        plot.legend(key.legend()).add(frame -> key.report(frame::warn));
        return key;
    }
}
