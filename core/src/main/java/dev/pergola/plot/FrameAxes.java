package dev.pergola.plot;

import dev.pergola.axis.Axis;
import dev.pergola.axis.AxisValue;
import dev.pergola.axis.Domain;
import dev.pergola.axis.internal.AxisAccess;
import dev.pergola.axis.internal.bracket.ColumnBrackets;
import dev.pergola.axis.internal.model.AxisModel;
import dev.pergola.axis.internal.scale.Extent;
import dev.pergola.axis.internal.spec.AxisSpec;
import dev.pergola.data.Column;
import dev.pergola.data.Values;
import dev.pergola.layout.LayoutContext;
import dev.pergola.plot.Layers.Layer;
import dev.pergola.scene.Side;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Builds the x and y axes of a chart from its type's defaults, the user's settings, its overlays and what it shares. */
record FrameAxes(Layers layers, List<Sharing> sharings, LayoutContext context) {
    /** Returns the x axes, then the y axes. */
    List<AxisPair> pairs() {
        XyPlot plot = layers.base().plot();
        Domain y = layers.y(false).orElseThrow();
        Extent x = AxisAccess.extent(layers.x());
        // Bars stand on the rule at zero, so a second line under their names would only distract.
        boolean lined = !(x.kind == Extent.Kind.CATEGORY && (AxisAccess.extent(y).fromZero || plot.horizontal));
        AxisSpec xSpec = AxisAccess.spec(AxisSpec.UNSET, lined ? Axis.create().line() : Axis.create(), plot.xAxis);
        AxisSpec ySpec = AxisAccess.spec(AxisSpec.UNSET, Axis.create().gridlines(), plot.yAxis);
        Optional<Extent> overlaid = Stream.concat(
                        sharings.stream().flatMap(sharing -> sharing.overlaid().stream()), layers.y(true).stream())
                .reduce(Domain::include)
                .map(AxisAccess::extent);
        AxisPair ys = pair(model(plot.ySide(), ySpec, y), overlaid);
        return List.of(
                widened(pair(model(plot.xSide(), xSpec, layers.x()), Optional.empty()), Place::x),
                widened(ys, Place::y));
    }

    /** Returns what this chart alone, with its annotations and references, asks of its vertical or horizontal axis. */
    Domain domain(boolean vertical) {
        boolean isX = layers.base().plot().horizontal == vertical;
        Extent widened = new FrameAxes(layers, List.of(), context)
                .pairs()
                .get(isX ? 0 : 1)
                .first()
                .extent();
        return (isX ? layers.x() : layers.y(false).orElseThrow()).reaching(widened.min, widened.max);
    }

    private AxisModel model(Side side, AxisSpec defaults, Domain own) {
        AxisSpec spec = AxisAccess.spec(defaults, layers.base().chart().axis(side));
        Extent extent = AxisAccess.extent(own);
        for (Sharing sharing : sharings) {
            if (sharing.vertical() == side.isVertical()) {
                spec = sharing.settings().apply(spec);
                Optional<Domain> shared = sharing.domain().apply(context);
                if (shared.isPresent()) {
                    Column source = extent.source;
                    extent = AxisAccess.extent(shared.get()).union(extent).edit(e -> e.source = source);
                    spec = spec.edit(s -> s.shared = true);
                }
            }
        }
        return new AxisModel(side, spec, extent, context);
    }

    private AxisPair pair(AxisModel first, Optional<Extent> overlaid) {
        return AxisPair.of(first, layers.base().chart().axis(first.side().opposite()), overlaid, context);
    }

    /** Makes room for annotations and references, and adds the brackets that come from columns. */
    private AxisPair widened(AxisPair pair, Function<Place, Optional<AxisValue>> coordinate) {
        boolean isY = pair.first().side() == layers.base().plot().ySide();
        return pair.map(axis -> {
            boolean ownScale =
                    isY && pair.independent() && axis.side() != pair.first().side();
            double[] places = layers.all().stream()
                    .filter(layer -> !layers.isEmpty() && (!isY || layer.ownScale() == ownScale))
                    .flatMap(FrameAxes::places)
                    .flatMap(place -> coordinate.apply(place).stream())
                    .mapToDouble(value -> locate(value, axis))
                    .toArray();
            Extent extent = axis.extent().reaching(Values.of(places));
            AxisModel wider = places.length == 0 ? axis : new AxisModel(axis.side(), axis.spec(), extent, context);
            return ColumnBrackets.addedTo(wider, layers.base().chart().data());
        });
    }

    private double locate(AxisValue value, AxisModel axis) {
        try {
            return AxisAccess.locate(value, axis);
        } catch (IllegalArgumentException e) {
            throw layers.base().plot().horizontal
                    ? new IllegalArgumentException(
                            e.getMessage() + ". In a horizontal chart, x runs down the side and y across", e)
                    : e;
        }
    }

    private static Stream<Place> places(Layer layer) {
        return Stream.concat(
                layer.chart().annotations().stream().flatMap(Annotation::places),
                layer.chart().references().stream().flatMap(Reference::places));
    }
}
