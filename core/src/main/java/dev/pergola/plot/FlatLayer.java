package dev.pergola.plot;

import dev.pergola.axis.internal.AxisAccess;
import dev.pergola.axis.internal.model.AxisModel;
import dev.pergola.axis.internal.scale.Extent;
import dev.pergola.axis.internal.spec.AxisSpec;
import dev.pergola.layout.Drawing;
import java.util.List;

/** Finds a chart whose values are all as good as zero beside those of another on the same axis. */
final class FlatLayer {
    /** This share of an axis is a pixel or two. */
    private static final double FLAT = 0.005;

    private FlatLayer() {}

    static void report(List<Layer> layers, AxisModel axis, Drawing drawing) {
        if (layers.size() < 2 || axis.spec().setsScale() || axis.spec().spacing != AxisSpec.Spacing.LINEAR) {
            return;
        }
        double largest = layers.stream().mapToDouble(FlatLayer::size).max().orElse(0);
        layers.stream()
                .filter(layer -> size(layer) > 0 && size(layer) < FLAT * largest)
                .findFirst()
                .ifPresent(layer -> drawing.warn(
                        "advice-series-flat",
                        "One chart's values are too small to rise from zero on the axis that it shares. overlayOnRight(...)"
                                + " gives an overlay its own axis, and density() puts a histogram in a density's unit",
                        layer.chart().getClass().getSimpleName()));
    }

    private static double size(Layer layer) {
        Extent y = AxisAccess.extent(layer.y());
        return y.kind == Extent.Kind.NUMBER && !y.isEmpty() ? Math.max(-y.min, y.max) : 0;
    }
}
