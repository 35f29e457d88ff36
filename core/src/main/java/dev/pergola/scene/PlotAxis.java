package dev.pergola.scene;

import java.util.OptionalDouble;

/**
 * One axis of a plot area after layout, in the data units of {@link AxisRange}. Pergola implements this interface; other
 * code only calls it.
 *
 * <pre>{@code
 * PlotAxis x = scene.plotAxes("").get(0);
 * String underMouse = x.text(x.value(mouse.x()));
 * }</pre>
 */
public interface PlotAxis {
    /**
     * Returns the id of the scale, by which it is zoomed. It is the same for all the axes that share the scale, and at
     * any size and with any data.
     */
    String scale();

    /** Returns the side of the plot area that the axis is on. */
    Side side();

    /** Returns what the axis measures, such as the name of a column; it may be empty. */
    String title();

    /** Returns the values at the ends. */
    AxisRange range();

    /** Returns the greatest value in the data, which may lie beyond the ends; empty if there is none. */
    OptionalDouble greatest();

    /** Returns whether the axis has categories. */
    boolean isCategorical();

    /** Returns whether marks show values by their length from zero, as bars do, so that the axis should hold zero. */
    boolean isFromZero();

    /** Returns the pixel coordinate of a value along the axis; NaN if it has none, as zero on a log axis. */
    double pixel(double value);

    /** Returns the value at a pixel coordinate, which may lie beyond the ends. */
    double value(double pixel);

    /** Writes a value in the axis's format, zone and locale, about as precisely as a pixel shows it. */
    String text(double value);
}
