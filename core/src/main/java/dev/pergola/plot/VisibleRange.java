package dev.pergola.plot;

import dev.pergola.axis.internal.AxisAccess;
import dev.pergola.axis.internal.model.AxisModel;
import dev.pergola.axis.internal.scale.Extent;
import dev.pergola.axis.internal.scale.Scale;
import dev.pergola.axis.internal.spec.AxisSpec;
import dev.pergola.plot.Layers.Layer;
import dev.pergola.scene.AxisRange;
import dev.pergola.scene.Color;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The stretch of x that a fixed range or a zoom leaves, and what the layers ask of y within it. */
record VisibleRange(Layers layers, AxisModel x, double min, double max) {
    static VisibleRange of(Layers layers, AxisModel x, Optional<AxisRange> zoom) {
        if (zoom.isPresent()) {
            return new VisibleRange(layers, x, zoom.get().min(), zoom.get().max());
        }
        AxisSpec spec = x.spec();
        boolean empty = x.extent().isEmpty();
        double half = x.isCategorical() ? 0.499 : 0;
        return new VisibleRange(
                layers,
                x,
                spec.min == null || empty ? Double.NEGATIVE_INFINITY : spec.min.locate(x) - half,
                spec.max == null || empty ? Double.POSITIVE_INFINITY : spec.max.locate(x) + half);
    }

    boolean holds(double place) {
        return place >= min && place <= max;
    }

    /** Returns what the layers on the first or the second y axis ask of it; empty if it has none. */
    Optional<Extent> y(boolean ownScale) {
        List<Layer> some = layers.on(ownScale);
        // Where nothing shows, an axis for all the data says more than a blank one.
        return some.stream()
                .map(this::fitted)
                .reduce(Extent::union)
                .filter(extent -> !extent.isEmpty())
                .or(() ->
                        some.stream().map(layer -> AxisAccess.extent(layer.y())).reduce(Extent::union))
                .map(extent -> extent.edit(e -> e.tint = tint(some)));
    }

    /** Of two y axes, one that measures a single series takes its colour. */
    private @Nullable Color tint(List<Layer> some) {
        List<SeriesLegend.Entry> series =
                some.stream().flatMap(layer -> layer.plot().series.stream()).toList();
        return layers.on(true).isEmpty() || some.size() != 1 || series.size() != 1
                ? null
                : series.get(0).color();
    }

    private Extent fitted(Layer layer) {
        Extent whole = AxisAccess.extent(layer.y());
        boolean cut = x.isCategorical()
                ? min > -0.4 || max < x.extent().categories.size() - 0.6
                : min > x.extent().min || max < x.extent().max;
        if (!cut || layer.turned() || layer.plot().reaches.isEmpty() || whole.kind == Extent.Kind.CATEGORY) {
            return whole;
        }
        Scale shown = new Scale(x.transform(), min, max);
        Placing onAxis = Placing.alongX(layers, layer, x);
        Extent fitted = whole.edit(e -> {
            e.min = Double.NaN;
            e.max = Double.NaN;
            e.minPositive = Double.NaN;
        });
        for (Reach reach : layer.plot().reaches) {
            fitted = fitted.reaching(reach.within(shown, onAxis));
        }
        return fitted;
    }
}
