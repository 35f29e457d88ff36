package dev.pergola.legend;

import dev.pergola.Chainable;
import dev.pergola.internal.Counts;
import dev.pergola.layout.LayoutContext;
import dev.pergola.scene.Color;
import dev.pergola.style.Gradient;
import dev.pergola.style.Theme;
import dev.pergola.style.ValueFormat;
import dev.pergola.style.internal.FormatAccess;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;

/**
 * A {@link ColorScale} fitted to a chart's values: the colour of each, and the key to them. Only chart types need it.
 *
 * <pre>{@code
 * ColorKey key = scale.fit("Depth", depths, ValueFormat.number(), context);
 * plot.add(points.fills(i -> key.color(depths[i]))).legend(key.legend()).add(frame -> key.report(frame::warn));
 * }</pre>
 */
public final class ColorKey extends Chainable<ColorKey> {
    /** The least contrast with the ground at which a point or a thin line can be seen. */
    private static final double THIN_CONTRAST = 1.55;

    /** Half of the diverging colours make a scale only if they start this near to the ground, which greys do not. */
    private static final double QUIET_CONTRAST = 2.5;

    private final String name;
    private final ValueFormat format;
    private final LayoutContext context;
    private final ValueSummary spread;
    private final ColorLevels levels;
    private final DoubleFunction<Color> ramp;
    private final boolean chosenColors;
    private final boolean diverging;
    private final Color none;
    private Color[] colors;

    ColorKey(String name, ColorScale scale, double[] values, ValueFormat format, LayoutContext context) {
        this.name = FormatAccess.title(name, format);
        this.format = format.typeset();
        this.context = context;
        double[] thresholds = scale.quantiles > 0
                ? ThresholdLevels.quantiles(values, scale.quantiles, format)
                : scale.thresholds.stream().mapToDouble(x -> x).toArray();
        boolean stepped = thresholds.length > 0;
        spread = ValueSummary.of(values, scale.log && !stepped);
        boolean fixed = !stepped && !Double.isNaN(scale.low);
        double low = fixed ? scale.low : stepped ? Math.min(spread.min(), thresholds[0]) : spread.min();
        double high =
                fixed ? scale.high : stepped ? Math.max(spread.max(), thresholds[thresholds.length - 1]) : spread.max();
        boolean automatic = !scale.sequential && Double.isNaN(scale.center);
        double center = automatic && spread.bothSignsMatter(low, high) ? 0 : scale.center;
        diverging = !Double.isNaN(center);
        levels = stepped ? new ThresholdLevels(thresholds, center) : ContinuousLevels.of(scale, spread, center, format);
        chosenColors = scale.gradient != null;
        Theme theme = context.theme();
        if (scale.gradient != null) {
            ramp = scale.gradient::at;
        } else if (diverging) {
            ramp = coolToWarm(theme)::at;
        } else if (automatic
                && low < 0
                && high > 0
                && theme.diverging().at(0.5).contrast(theme.background()) < QUIET_CONTRAST) {
            // With one sign far ahead, that sign's half of the diverging colours keeps their meaning.
            Gradient both = coolToWarm(theme);
            ramp = fraction -> both.at((high > -low ? 0.5 : 0) + fraction / 2);
        } else {
            ramp = theme.sequential()::at;
        }
        none = theme.axisColor().opacity(0.5);
        colors = sample(ramp);
    }

    /** The built-in themes run from a warm "no" to a cool "yes", which suits answers, but not amounts. */
    private static Gradient coolToWarm(Theme theme) {
        Gradient own = theme.diverging();
        return own.equals(Theme.LIGHT.diverging())
                        || own.equals(Theme.DARK.diverging())
                        || own.equals(Theme.GREYSCALE.diverging())
                ? own.reversed()
                : own;
    }

    private Color[] sample(DoubleFunction<Color> source) {
        Color[] sampled = new Color[levels.count()];
        for (int level = 0; level < sampled.length; level++) {
            sampled[level] = source.apply(levels.fraction(level));
        }
        return sampled;
    }

    /** Returns this key without those of the theme's colours that would vanish as points or lines. */
    public ColorKey forThinMarks() {
        if (chosenColors) {
            return this;
        }
        double from = diverging || isVisible(ramp.apply(0)) ? 0 : 0.25;
        double to = diverging || isVisible(ramp.apply(1)) ? 1 : 0.75;
        return with(copy -> copy.colors = sample(fraction -> visible(ramp.apply(from + fraction * (to - from)))));
    }

    ColorKey tinted(UnaryOperator<Color> tint) {
        return with(copy -> copy.colors = Arrays.stream(colors).map(tint).toArray(Color[]::new));
    }

    private boolean isVisible(Color color) {
        return color.contrast(context.theme().background()) >= THIN_CONTRAST;
    }

    private Color visible(Color color) {
        Color shade = color;
        for (int percent = 1; percent <= 50 && !isVisible(shade); percent++) {
            shade = color.mix(context.theme().textColor(), percent / 100.0);
        }
        return shade;
    }

    /** Returns the colour of a value, which is a translucent grey if it has no {@linkplain #level level}. */
    public Color color(double value) {
        return colorAt(level(value));
    }

    /** Returns how many colours there are, at most 241. Marks of one level can be drawn as one batch. */
    public int levels() {
        return colors.length;
    }

    /** Returns which colour a value has, from 0 up; -1 if it is not finite, or is beyond a logarithm's reach. */
    public int level(double value) {
        return Double.isFinite(value) ? levels.of(value) : -1;
    }

    /** Returns the colour of a level, or the grey of -1. */
    public Color colorAt(int level) {
        return level < 0 ? none : colors[level];
    }

    /** Returns the key, under the name that it was given. It is empty if no value has a colour. */
    public Legend legend() {
        Legend legend = Legend.create().header(name);
        if (spread.count() == 0) {
            return legend;
        }
        if (levels instanceof ContinuousLevels range && range.isOneValue()) {
            double only = spread.min();
            return legend.entry(
                    Icon.swatch(color(only)),
                    format.forLabels(new double[] {only}, context.locale()).apply(only));
        }
        return legend.bar(levels.bar(List.of(colors), spread, format, context.locale()));
    }

    /** Gives the code and message of a warning about any values that do not have their own colour. */
    public void report(BiConsumer<String, String> warn) {
        if (spread.count() > 0 && levels.clips(spread)) {
            warn.accept("values-clipped", "Values beyond the colour range have the colours of its ends");
        }
        if (spread.refused() > 0) {
            warn.accept(
                    "log-not-positive",
                    Counts.of(spread.refused(), "value")
                            + " of zero or less cannot be shown on a logarithmic colour scale; thresholds(...) can show them");
        }
    }
}
