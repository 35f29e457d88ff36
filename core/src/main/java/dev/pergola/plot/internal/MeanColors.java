package dev.pergola.plot.internal;

import dev.pergola.axis.Domain;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Dataset;
import dev.pergola.internal.Checks;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.ColorKey;
import dev.pergola.legend.ColorScale;
import dev.pergola.legend.Legend;
import dev.pergola.plot.Group;
import dev.pergola.plot.SeriesLook;
import dev.pergola.plot.XyPlot;
import dev.pergola.stats.internal.Totals;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Colours marks that stand for several rows each by the mean of a column.
 *
 * @param column empty if colour shows no value
 */
public record MeanColors(String column, ColorScale scale) {
    public static final MeanColors NONE = new MeanColors("", ColorScale.create());

    /** Nobody could match more shades than this to their names. */
    private static final int MOST_NAMED = 8;

    public MeanColors of(String name) {
        return new MeanColors(name, scale);
    }

    public MeanColors edited(UnaryOperator<ColorScale> edit) {
        return new MeanColors(column, Checks.edited(scale, edit));
    }

    /** Returns the key to the mean of each value of a column in each facet; null if colour shows no value. */
    public @Nullable ColorKey key(Dataset all, String facet, String split, LayoutContext context) {
        return key(
                all,
                () -> AllFacets.once(
                        context,
                        all,
                        List.of(column, facet, split),
                        double[].class,
                        () -> Totals.of(all, List.of(facet, split), column).values(true)),
                context);
    }

    /** Returns the key to some figures of the column; null if colour shows no value. */
    public @Nullable ColorKey key(Dataset all, Supplier<double[]> shown, LayoutContext context) {
        return column.isEmpty()
                ? null
                : scale.fit(
                                column,
                                shown.get(),
                                Domain.of(all.continuous(column)).format(),
                                context)
                        .forThinMarks();
    }

    /** Returns a group's look in the colour of its mean, or as it is if there is no key. */
    public SeriesLook look(SeriesLook look, @Nullable ColorKey key, Dataset data, Group group) {
        return key == null ? look : look.usualColor(key.color(mean(data, group)));
    }

    /** Does as {@link #look} for a series of each group. If they are many, the key takes their place in the legend. */
    public List<SeriesLook> looks(List<SeriesLook> looks, @Nullable ColorKey key, Dataset data, List<Group> groups) {
        return looks.stream()
                .map(look -> look(look, key, data, groups.get(look.index())))
                .map(look -> key != null && looks.size() > MOST_NAMED ? look.usualLabel("") : look)
                .toList();
    }

    /** Returns a legend with the key, if there is one, after it. */
    public static Legend keyed(Legend legend, @Nullable ColorKey key) {
        return key == null
                ? legend
                : legend.isEmpty() || legend.isHidden() ? key.legend() : legend.append(key.legend());
    }

    /** Adds the key, if there is one, and its warnings to a plot. */
    public static XyPlot keyed(XyPlot plot, @Nullable ColorKey key) {
        return key == null ? plot : plot.legend(key.legend()).add(frame -> key.report(frame::warn));
    }

    private double mean(Dataset data, Group group) {
        ContinuousColumn numbers = data.continuous(column);
        return IntStream.range(0, group.size())
                .mapToDouble(member -> numbers.get(group.row(member)))
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }
}
