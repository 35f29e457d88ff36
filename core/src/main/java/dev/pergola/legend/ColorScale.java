package dev.pergola.legend;

import dev.pergola.Chainable;
import dev.pergola.internal.Checks;
import dev.pergola.internal.Numbers;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.internal.LegendAccess;
import dev.pergola.scene.Color;
import dev.pergola.style.Gradient;
import dev.pergola.style.ValueFormat;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * How values become colours. Every type that colours by value edits one with {@code colorScale}:
 *
 * <pre>{@code
 * heatMap.colorScale(s -> s.log().colors(Gradient.VIRIDIS));
 * heatMap.colorScale(s -> s.thresholds(0, 10, 20, 30));
 * }</pre>
 *
 * <p>By default colours run from low to high between round numbers. They diverge from zero, cool below and warm above,
 * if both signs matter: if the values reach a fifth as far on one side as on the other.
 */
public final class ColorScale extends Chainable<ColorScale> {
    static {
        LegendAccess.installScale(new LegendAccess.ScaleSecrets() {
            @Override
            public double[] steps(ColorScale scale, double[] values, int count, ValueFormat format) {
                return ThresholdLevels.steps(scale, values, count, format);
            }

            @Override
            public ColorScale inSteps(ColorScale scale, double[] thresholds) {
                return scale.inSteps(Arrays.stream(thresholds).boxed().toList());
            }

            @Override
            public ColorKey tinted(ColorKey key, UnaryOperator<Color> tint) {
                return key.tinted(tint);
            }
        });
    }

    private static final int MOST_STEPS = 32;

    // Fitting, in this package, reads the options directly; only the chained calls below assign them.
    boolean sequential;
    boolean log;
    double center = Double.NaN;
    double low = Double.NaN;
    double high = Double.NaN;
    List<Double> thresholds = List.of();
    int quantiles;

    @Nullable
    Gradient gradient;

    private @Nullable ValueFormat format;

    private ColorScale() {}

    /** Returns the default scale. */
    public static ColorScale create() {
        return new ColorScale();
    }

    /** Sets the colours from low to high, in place of the theme's. */
    public ColorScale colors(Gradient gradient) {
        return with(copy -> copy.gradient = Objects.requireNonNull(gradient, "gradient"));
    }

    /** Colours from low to high, whatever the signs of the values. */
    public ColorScale sequential() {
        return with(copy -> {
            copy.sequential = true;
            copy.center = Double.NaN;
        });
    }

    /** Colours by the distance above or below a value, which has the middle colour. */
    public ColorScale diverging(double center) {
        return checked(with(copy -> {
            copy.sequential = false;
            copy.center = Checks.finite("center", center);
        }));
    }

    /** Gives equal ratios equal steps of colour. Values of zero or less get no colour, with a warning. */
    public ColorScale log() {
        return checked(with(copy -> copy.log = true));
    }

    /**
     * Fixes the values at the ends of the colours. Diverging colours reach as far to both sides of their centre. Values
     * beyond the ends have their colours, with a warning. Steps have no ends, and pass this over.
     */
    public ColorScale range(double low, double high) {
        Checks.positive("length of the colour range", Checks.finite("high", high) / 2 - Checks.finite("low", low) / 2);
        return checked(with(copy -> {
            copy.low = low;
            copy.high = high;
        }));
    }

    /** Colours in steps that change at these values, of which each belongs to the step above it. */
    public ColorScale thresholds(double... values) {
        Checks.within("number of thresholds", values.length, 1, MOST_STEPS - 1);
        List<Double> sorted = Arrays.stream(values)
                .map(value -> Checks.finite("threshold", value) + 0.0)
                .sorted()
                .distinct()
                .boxed()
                .toList();
        return inSteps(sorted);
    }

    private ColorScale inSteps(List<Double> rising) {
        return with(copy -> {
            copy.thresholds = rising;
            copy.quantiles = 0;
        });
    }

    /** Does as {@link #thresholds(double...)}, for a collection. */
    public ColorScale thresholds(Collection<? extends Number> values) {
        return thresholds(Numbers.toArray(values));
    }

    /**
     * Colours in steps that hold about as many values each, and change at round numbers. Equal values share a step, so
     * there may be fewer. A value that fills a step alone, as zero often does, leaves the other steps to the rest.
     */
    public ColorScale quantiles(int steps) {
        return with(copy -> {
            copy.quantiles = Checks.within("steps", steps, 2, MOST_STEPS);
            copy.thresholds = List.of();
        });
    }

    /** Sets how the key writes its numbers, in place of the chart's format. */
    public ColorScale format(ValueFormat format) {
        return with(copy -> copy.format = Objects.requireNonNull(format, "format"));
    }

    /**
     * Returns this scale's colours and key for some values. Only chart types need it.
     *
     * @param name the heading of the key
     * @param values what the marks of all facets show; those that are not finite are passed over
     * @param format how the chart writes the values
     */
    public ColorKey fit(String name, double[] values, ValueFormat format, LayoutContext context) {
        return new ColorKey(name, this, values, Objects.requireNonNullElse(this.format, format), context);
    }

    /** Does as {@link #fit(String, double[], ValueFormat, LayoutContext)}, for a collection. */
    public ColorKey fit(
            String name, Collection<? extends @Nullable Number> values, ValueFormat format, LayoutContext context) {
        return fit(name, Numbers.toArray(values), format, context);
    }

    private static ColorScale checked(ColorScale scale) {
        if (scale.log && (scale.low <= 0 || scale.center <= 0)) {
            throw new IllegalArgumentException(
                    "The range and centre of a logarithmic colour scale must be above 0, not "
                            + (scale.low <= 0 ? scale.low : scale.center));
        }
        return scale;
    }
}
