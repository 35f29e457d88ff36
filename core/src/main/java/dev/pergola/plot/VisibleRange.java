package dev.pergola.plot;

import dev.pergola.axis.internal.AxisAccess;
import dev.pergola.axis.internal.model.AxisModel;
import dev.pergola.axis.internal.scale.Break;
import dev.pergola.axis.internal.scale.Extent;
import dev.pergola.axis.internal.scale.Scale;
import dev.pergola.axis.internal.spec.AxisSpec;
import dev.pergola.scene.AxisRange;
import java.util.List;
import java.util.Optional;

/** The stretch of x that a fixed range, a zoom or a break leaves, and what the layers ask of y within it. */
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

    /** Returns what the layers on one y axis, of which there must be some, ask of it. */
    Extent y(int number, AxisSpec axis) {
        List<Layer> some = layers.on(number);
        Extent whole = AxisAccess.extent(some.get(0).y());
        Extent shown = fitted(some.get(0), axis);
        for (Layer layer : some.subList(1, some.size())) {
            whole = whole.union(AxisAccess.extent(layer.y()));
            shown = shown.union(fitted(layer, axis));
        }
        // Where nothing shows, an axis for all the data says more than a blank one.
        Extent extent = shown.isEmpty() ? whole : shown;
        if (layers.hasOuterAxes() || (number == 1 && layers.crowdSecondAxis())) {
            extent = extent.edit(e -> e.title = ValueAxes.title(some));
        }
        // Of several y axes, one that measures a single series takes its colour.
        List<SeriesLegend.Entry> series = some.get(0).plot().series;
        return !layers.otherAxes().isEmpty() && some.size() == 1 && series.size() == 1
                ? extent.edit(e -> e.tint = series.get(0).color())
                : extent;
    }

    private Extent fitted(Layer layer, AxisSpec axis) {
        Extent whole = AxisAccess.extent(layer.y());
        boolean cut = x.isCategorical()
                ? min > -0.4 || max < x.extent().categories.size() - 0.6
                : min > x.extent().min || max < x.extent().max;
        List<Break> breaks =
                x.breaks(Double.isFinite(min) ? min : x.extent().min, Double.isFinite(max) ? max : x.extent().max);
        if ((!cut && breaks.isEmpty())
                || layer.turned()
                || layer.plot().reaches.isEmpty()
                || whole.kind == Extent.Kind.CATEGORY) {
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
            fitted = fitted.reaching(reach.within(shown, breaks, onAxis, axis.transform()));
        }
        return fitted;
    }
}
