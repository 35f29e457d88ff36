package dev.pergola.charts.internal.contour;

import dev.pergola.data.Values;
import dev.pergola.internal.TextDirection;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.ColorKey;
import dev.pergola.legend.ColorScale;
import dev.pergola.legend.Icon;
import dev.pergola.legend.Legend;
import dev.pergola.legend.internal.LegendAccess;
import dev.pergola.plot.SeriesLook;
import dev.pergola.plot.internal.tally.Tally;
import dev.pergola.scene.Color;
import dev.pergola.scene.Pen;
import dev.pergola.scene.internal.Fields;
import dev.pergola.style.ValueFormat;
import dev.pergola.style.internal.FormatAccess;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.DoubleFunction;

/** What a contour plot's levels and bands are called, their colours, and the legend to them. Band 0 lies below level 0. */
final class ContourKey {
    /** Bands over another chart let it show. */
    private static final double OVERLAID = 0.6;

    final String title;
    final SeriesLook look;
    final boolean filled;

    /** Whether colours tell the levels apart. */
    final boolean colored;

    private final double[] levels;
    private final double lowest;
    private final boolean density;
    private final LayoutContext context;
    private final ColorKey colors;
    private final DoubleFunction<String> writer;

    ContourKey(Surface surface, ContourOptions options, SeriesLook series, ContourLayer layer) {
        Tally tally = surface.tally();
        levels = surface.levels();
        lowest = tally.values().min();
        context = tally.context();
        density = surface instanceof DensitySurface;
        title = density ? context.word("contour.share") : tally.measure().title();
        boolean overlay = layer.overlay();
        filled = Objects.requireNonNullElse(options.filled, !overlay);
        colored = filled || options.encoding.hasColorScale() || layer.alone();
        look = (layer.hasPeers() ? series : series.usualColor(context.theme().textColor()))
                .usualLabel(colored ? "" : title);
        ValueFormat format = density ? options.encoding.format().orElse(ValueFormat.percent()) : tally.format();
        writer = FormatAccess.forUnevenTicks(
                format.typeset(), Arrays.stream(levels).sorted().toArray(), context.locale());
        ColorScale scale = options.encoding.colorScale();
        double[] steps =
                density ? Values.generate(levels.length, level -> level + 1).toArray() : levels;
        ColorKey key = (filled || density ? LegendAccess.inSteps(scale, steps) : scale)
                .fit(
                        title,
                        density || (!filled && steps.length > 0)
                                ? steps
                                : tally.allFacets().values().toArray(),
                        format,
                        context);
        double opacity = look.color(filled && overlay ? OVERLAID : 1).opacity();
        colors = LegendAccess.tinted(
                filled ? key : key.forThinMarks(), color -> color.opacity(color.opacity() * opacity));
    }

    /** Returns the first band that is drawn. Outside the last line of a density there is nothing. */
    int firstBand() {
        return density ? 1 : 0;
    }

    Color ofBand(int band) {
        return density ? colors.color(band) : levels.length == 0 ? colors.color(lowest) : colors.colorAt(band);
    }

    Color ofLevel(int level) {
        return density ? ofBand(level + 1) : colors.color(levels[level]);
    }

    Color ofValue(double value) {
        return colors.color(value);
    }

    String label(int level) {
        return writer.apply(levels[level]);
    }

    Fields levelFields(int level) {
        return Fields.listed().add(title, label(level), levels[level]);
    }

    /** A band of a density is named for the line round it, as in the legend. */
    Fields bandFields(int band) {
        if (density) {
            return levelFields(band - 1);
        }
        String text = band == 0
                ? TextDirection.join("< ", "", label(0))
                : band == levels.length
                        ? TextDirection.join("≥ ", "", label(band - 1))
                        : TextDirection.join(label(band - 1), " – ", label(band));
        return Fields.listed().add(title, text, band == 0 ? Double.NaN : levels[band - 1]);
    }

    Legend legend() {
        if (!colored || !density) {
            return colored ? colors.legend() : Legend.create();
        }
        Legend legend = Legend.create().header(title);
        for (int level = levels.length - 1; level >= 0; level--) {
            legend = legend.entry(
                    filled ? Icon.swatch(ofLevel(level)) : Icon.line(Pen.of(ofLevel(level), 2)), label(level));
        }
        return legend;
    }

    void report(BiConsumer<String, String> warn) {
        colors.report(warn);
    }
}
