package dev.pergola.charts.internal.heat;

import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.ColorKey;
import dev.pergola.legend.ColorScale;
import dev.pergola.legend.Icon;
import dev.pergola.legend.Legend;
import dev.pergola.style.ValueFormat;
import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;

/**
 * What is the same in every facet of a heat map: the colours, their legend, and how values are written in cells.
 *
 * @param known how many cells have a value, which all do if they are counts
 */
public record HeatColors(ColorKey key, Legend legend, Supplier<DoubleFunction<String>> writer, long known) {
    public static HeatColors of(
            ColorScale scale, String name, double[] values, boolean counts, ValueFormat format, LayoutContext context) {
        // Counts are coloured from zero, unless the scale has no colour for it.
        boolean fromZero =
                counts && scale.fit("", new double[] {1}, format, context).level(0) >= 0;
        ColorKey key = scale.fit(name, fromZero ? Arrays.copyOf(values, values.length + 1) : values, format, context);
        long known = 0;
        for (double value : values) {
            known += Double.isFinite(value) ? 1 : 0;
        }
        return new HeatColors(
                key,
                key.legend(),
                () -> format.typeset().forLabels(values, context.locale()),
                counts ? Long.MAX_VALUE : known);
    }

    /** Adds an entry for cells with no value, if there are more places than values. */
    public HeatColors withGaps(long places, Icon icon, LayoutContext context) {
        return known < places && !legend.isEmpty()
                ? new HeatColors(
                        key, legend.append(Legend.create().entry(icon, context.word("no-data"))), writer, known)
                : this;
    }

    public HeatCells cells(boolean valueLabels) {
        return new HeatCells(key, writer, valueLabels);
    }
}
