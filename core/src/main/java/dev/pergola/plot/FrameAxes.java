package dev.pergola.plot;

import dev.pergola.axis.Axis;
import dev.pergola.axis.AxisValue;
import dev.pergola.axis.internal.AxisAccess;
import dev.pergola.axis.internal.bracket.ColumnBrackets;
import dev.pergola.axis.internal.model.AxisModel;
import dev.pergola.axis.internal.scale.Extent;
import dev.pergola.axis.internal.spec.AxisSpec;
import dev.pergola.data.Values;
import dev.pergola.layout.LayoutContext;
import dev.pergola.plot.Layers.Layer;
import dev.pergola.scene.Side;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Builds the x and y axes of a chart from its type's defaults, the user's settings, its overlays, what it shares and
 * how it is zoomed. x comes first, since y fits what x shows.
 */
final class FrameAxes {
    private final Layers layers;
    private final List<Sharing> sharings;
    private final LayoutContext context;
    private final XyPlot base;
    private final AxisPair x;
    private final VisibleRange visible;
    private final AxisPair y;

    FrameAxes(Layers layers, List<Sharing> sharings, LayoutContext context) {
        this.layers = layers;
        this.sharings = sharings;
        this.context = context;
        this.base = layers.base().plot();

        Extent across = AxisAccess.extent(layers.x());
        boolean fromZero = layers.on(false).stream().anyMatch(layer -> AxisAccess.extent(layer.y()).fromZero);
        // Bars stand on the rule at zero, so a second line under their names would only distract.
        boolean lined = !(across.kind == Extent.Kind.CATEGORY && (fromZero || base.horizontal));
        AxisSpec xSpec = AxisAccess.spec(AxisSpec.UNSET, lined ? Axis.create().line() : Axis.create(), base.xAxis);
        AxisPair xs = pair(model(base.xSide(), xSpec, across), Optional.empty());
        this.x = xs.map(axis -> widened(axis, places(layers.all()).flatMap(place -> place.x().stream())));

        this.visible = VisibleRange.of(layers, x.first(), context.zoomScale(scale(base.xSide())));
        AxisSpec ySpec = AxisAccess.spec(AxisSpec.UNSET, Axis.create().gridlines(), base.yAxis);
        Optional<Extent> second = shared(base.ySide()).stream()
                .flatMap(scale -> scale.second().stream())
                .findFirst()
                .or(() -> visible.y(true));
        AxisPair ys = pair(model(base.ySide(), ySpec, visible.y(false).orElseThrow()), second);
        this.y = ys.map(axis -> widened(
                axis,
                places(layers.on(ys.independent() && axis.side() != base.ySide()))
                        .filter(place -> place.x()
                                .map(at -> visible.holds(locate(at, x.first())))
                                .orElse(true))
                        .flatMap(place -> place.y().stream())));
    }

    /** Returns the x axes, then the y axes, before any zoom. */
    List<AxisPair> pairs() {
        return List.of(x, y);
    }

    AxisPair pair(boolean vertical) {
        return base.horizontal == vertical ? x : y;
    }

    /** Returns the id of the scale of the axis on a side. */
    String scale(Side side) {
        String first = shared(side).stream()
                .map(Sharing.Shared::id)
                .findFirst()
                .orElse(context.id() + (side.isVertical() == base.horizontal ? ":x" : ":y"));
        return side == base.xSide() || side == base.ySide() ? first : first + ":second";
    }

    private List<Sharing.Shared> shared(Side side) {
        return sharings.stream()
                .filter(sharing -> sharing.vertical() == side.isVertical())
                .flatMap(sharing -> sharing.scale().apply(context).stream())
                .toList();
    }

    private AxisModel model(Side side, AxisSpec defaults, Extent own) {
        AxisSpec spec = AxisAccess.spec(defaults, layers.base().chart().axis(side));
        for (Sharing sharing : sharings) {
            spec = sharing.vertical() == side.isVertical() ? sharing.settings().apply(spec) : spec;
        }
        Extent extent = own;
        for (Sharing.Shared scale : shared(side)) {
            if (scale.extent().isPresent()) {
                Extent all = scale.extent().get();
                extent = covers(all, extent) ? all : all.union(extent);
                spec = spec.edit(s -> s.shared = true);
            }
        }
        // Brackets pair the rows of the axis's column with those of this chart's other columns.
        return new AxisModel(
                side, spec, spec.bracketColumns.isEmpty() ? extent : extent.edit(e -> e.source = own.source), context);
    }

    private static boolean covers(Extent all, Extent own) {
        return all.kind == own.kind
                && (own.isEmpty()
                        || (own.kind == Extent.Kind.CATEGORY
                                ? new HashSet<>(all.categories).containsAll(own.categories)
                                : all.min <= own.min && all.max >= own.max));
    }

    private AxisPair pair(AxisModel first, Optional<Extent> overlaid) {
        return AxisPair.of(first, layers.base().chart().axis(first.side().opposite()), overlaid, context);
    }

    /** Makes room for annotations and references, and adds the brackets that come from columns. */
    private AxisModel widened(AxisModel axis, Stream<AxisValue> values) {
        double[] places = layers.isEmpty()
                ? new double[0]
                : values.mapToDouble(value -> locate(value, axis)).toArray();
        AxisModel wider = places.length == 0
                ? axis
                : new AxisModel(axis.side(), axis.spec(), axis.extent().reaching(Values.of(places)), context);
        return ColumnBrackets.addedTo(wider, layers.base().chart().data());
    }

    private double locate(AxisValue value, AxisModel axis) {
        try {
            return AxisAccess.locate(value, axis);
        } catch (IllegalArgumentException e) {
            throw base.horizontal
                    ? new IllegalArgumentException(
                            e.getMessage() + ". In a horizontal chart, x runs down the side and y across", e)
                    : e;
        }
    }

    private static Stream<Place> places(List<Layer> some) {
        return some.stream()
                .flatMap(layer -> Stream.concat(
                                layer.chart().annotations().stream().flatMap(Annotation::places),
                                layer.chart().references().stream().flatMap(Reference::places))
                        .map(place -> layer.turned() ? new Place(place.y(), place.x()) : place));
    }
}
