package dev.pergola.charts.internal.contour;

import dev.pergola.Chainable;
import dev.pergola.internal.Numbers;
import dev.pergola.legend.internal.LegendAccess;
import dev.pergola.plot.internal.tally.Encoding;
import dev.pergola.style.ValueFormat;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What the setters of a contour plot fill. Fields are assigned only inside {@link #edit}. */
public final class ContourOptions extends Chainable<ContourOptions> {
    public static final int MOST_LEVELS = 100;
    public static final ContourOptions USUAL = new ContourOptions();

    public Encoding encoding = Encoding.NONE;

    /** The user's own levels, rising. */
    public List<Double> levels = List.of();

    public int levelCount;

    /** Null to fill unless the plot is an overlay. */
    public @Nullable Boolean filled;

    public boolean lines = true;
    public boolean labels = true;
    public double xBandwidth;
    public double yBandwidth;

    private ContourOptions() {}

    public ContourOptions edit(Consumer<ContourOptions> change) {
        return with(change);
    }

    /** Returns the user's levels, or else rising ones that suit the colour scale and some values. */
    double[] levels(double[] values, int usualBands, ValueFormat format) {
        return levels.isEmpty()
                ? LegendAccess.steps(
                        encoding.colorScale(), values, levelCount > 0 ? levelCount + 1 : usualBands, format)
                : Numbers.toArray(levels);
    }
}
