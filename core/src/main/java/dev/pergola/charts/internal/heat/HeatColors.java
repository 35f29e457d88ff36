package dev.pergola.charts.internal.heat;

import dev.pergola.data.Values;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.ColorKey;
import dev.pergola.legend.ColorScale;
import dev.pergola.legend.Icon;
import dev.pergola.legend.Legend;
import dev.pergola.plot.internal.tally.Channels;
import dev.pergola.plot.internal.tally.Measure;
import dev.pergola.plot.internal.tally.Tally;
import dev.pergola.scene.Marker;
import dev.pergola.style.Theme;
import dev.pergola.style.ValueFormat;
import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;

/**
 * What is the same in every facet of a heat map or calendar: the colours, their legend, and how values are written.
 *
 * @param known how many cells have a value, which all do if they are counts
 * @param crossed whether the other cells have a cross, or are empty
 */
public record HeatColors(
        ColorKey key, Legend legend, Supplier<DoubleFunction<String>> writer, long known, boolean crossed) {
    /** Returns the colours of the values of all facets. */
    public static HeatColors of(Tally tally) {
        return tally.shared(HeatColors.class, () -> {
            Measure measure = tally.measure();
            LayoutContext context = tally.context();
            ColorScale scale = tally.encoding().colorScale();
            Values values = tally.allFacets().values();
            // Counts are coloured from zero, unless the scale has no colour for it.
            boolean fromZero = measure.counts()
                    && scale.fit("", new double[] {1}, measure.format(), context)
                                    .level(0)
                            >= 0;
            ValueFormat format = tally.format();
            ColorKey key = scale.fit(
                    measure.title(),
                    fromZero ? Arrays.copyOf(values.toArray(), values.size() + 1) : values.toArray(),
                    format,
                    context);
            return new HeatColors(
                    key,
                    key.legend(),
                    () -> format.typeset().forLabels(values.toArray(), context.locale()),
                    measure.counts() ? Long.MAX_VALUE : values.finiteCount(),
                    false);
        });
    }

    /** Sets the look of cells with no value, and lists it if there are more places than values. */
    public HeatColors withGaps(long places, boolean crosses, LayoutContext context) {
        Theme theme = context.theme();
        Icon icon = crosses
                ? Icon.marker(Marker.CROSS, theme.axisColor())
                : Icon.marker(Marker.SQUARE, theme.axisColor().mix(theme.gridColor(), 0.5))
                        .hollow();
        Legend listed = known < places && !legend.isEmpty()
                ? legend.append(Legend.create().entry(icon, context.word("no-data")))
                : legend;
        return new HeatColors(key, listed, writer, known, crosses);
    }

    public HeatCells cells(Channels channels, boolean valueLabels) {
        return new HeatCells(key, channels, writer, valueLabels, crossed);
    }
}
