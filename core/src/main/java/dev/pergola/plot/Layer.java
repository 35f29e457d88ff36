package dev.pergola.plot;

import dev.pergola.axis.Axis;
import dev.pergola.axis.Domain;

/**
 * One chart's plot.
 *
 * @param axis the {@link ValueAxes number} of the y axis that measures it
 * @param settings those that came with that axis
 * @param turned whether its x lies along the frame's y, and its y along the frame's x
 */
record Layer(XyChart<?> chart, XyPlot plot, int axis, Axis settings, boolean turned) {
    /** Returns what the layer asks of the frame's x axis. */
    Domain x() {
        return turned ? plot.y : plot.x;
    }

    /** Returns what the layer asks of the frame's y axis. */
    Domain y() {
        return turned ? plot.x : plot.y;
    }
}
