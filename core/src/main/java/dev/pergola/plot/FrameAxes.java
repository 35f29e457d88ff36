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
import dev.pergola.plot.internal.frame.AxisPair;
import dev.pergola.plot.internal.frame.EqualScales;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Side;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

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
        boolean fromZero = layers.on(0).stream().anyMatch(layer -> AxisAccess.extent(layer.y()).fromZero);
        // Bars stand on the rule at zero, so a second line under their names would only distract.
        boolean lined = context.theme().axisLineWidth().isEmpty()
                && !(across.kind == Extent.Kind.CATEGORY && (fromZero || base.horizontal));
        AxisSpec xSpec = AxisAccess.spec(AxisSpec.UNSET, lined ? Axis.create().line() : Axis.create(), base.xAxis);
        AxisPair xs = pair(model(base.xSide(), settings(base.xSide(), xSpec), across));
        this.x = bracketed(
                layers.hasNotes()
                        ? xs.map(axis -> widened(axis, places(layers.all()).flatMap(place -> place.x().stream())))
                        : xs);

        this.visible = VisibleRange.of(layers, x.first(), context.zoomScale(scale(base.xSide(), 0)));
        AxisSpec ySpec = AxisAccess.spec(AxisSpec.UNSET, Axis.create().gridlines(), base.yAxis);
        AxisSpec yAxis = settings(base.ySide(), binsRise(across) ? ySpec.edit(s -> s.reversed = true) : ySpec);
        AxisModel first = widenedY(model(base.ySide(), yAxis, visible.y(0, yAxis)), 0);
        AxisPair ys = layers.hasSecondScale() ? new AxisPair(first, other(1), true, List.of()) : pair(first);
        for (int number : layers.otherAxes()) {
            ys = number < ValueAxes.FIRST_OUTER ? ys : ys.with(number, other(number));
        }
        this.y = bracketed(ys);
    }

    /** Names read downwards, as in a table. But bins rise as their numbers would, under points or against other bins. */
    private boolean binsRise(Extent across) {
        Extent up = AxisAccess.extent(base.y);
        return !base.horizontal && up.categories.areBins() && (up.roomAbove > 0 || across.categories.areBins());
    }

    /** Returns the x axes, then the y axes, before any zoom. */
    List<AxisPair> pairs() {
        return List.of(x, y);
    }

    AxisPair pair(boolean vertical) {
        return base.horizontal == vertical ? x : y;
    }

    /** Returns null unless a unit is to be as long on x as on y. */
    @Nullable
    EqualScales equalScales() {
        if (!layers.hasEqualScales() || layers.isEmpty()) {
            return null;
        }
        if (layers.base().chart().hasCommonAxis()) {
            throw new IllegalArgumentException(
                    "equalScales() would move a chart off the scale of its common axis; give the charts one range(...) instead");
        }
        return new EqualScales(pair(false), pair(true));
    }

    /** Returns the id of the scale of an axis, by its number among those that run along a side. */
    String scale(Side side, int number) {
        List<Sharing.Shared> shared = shared(side);
        String first = shared.isEmpty()
                ? context.id() + (side.isVertical() == base.horizontal ? ":x" : ":y")
                : shared.get(0).id();
        return number == 0 ? first : first + ":" + ValueAxes.word(number);
    }

    private List<Sharing.Shared> shared(Side side) {
        List<Sharing.Shared> scales = new ArrayList<>();
        for (Sharing sharing : sharings) {
            if (sharing.vertical() == side.isVertical()) {
                sharing.scale().apply(context).ifPresent(scales::add);
            }
        }
        return scales;
    }

    /** Builds a value axis after the first. */
    private AxisModel other(int number) {
        Side side = ValueAxes.side(number, base.ySide());
        AxisSpec spec = ValueAxes.spec(
                number, layers.on(number).get(0).settings(), layers.base().chart(), side);
        Extent extent = shared(base.ySide()).stream()
                .flatMap(scale -> Stream.ofNullable(scale.others().get(number)))
                .findFirst()
                .orElseGet(() -> visible.y(number, spec));
        AxisModel axis = widenedY(new AxisModel(side, spec, extent, context), number);
        if (number >= ValueAxes.FIRST_OUTER && !(spec.header.isEmpty() && spec.footer.isEmpty())) {
            throw axis.refusal("An axis that stands beyond another has no room for a header or footer; use title()");
        }
        if (number >= ValueAxes.FIRST_OUTER && spec.linePen.equals(AxisSpec.UNSET.linePen)) {
            // Away from the plot, labels need a line to belong to.
            Pen pen = Pen.of(axis.labelColor(), 1);
            axis = axis.edit(s -> s.linePen = theme -> pen);
        }
        for (Sharing sharing : sharings) {
            axis = sharing.others().apply(axis);
        }
        return axis;
    }

    private AxisSpec settings(Side side, AxisSpec defaults) {
        AxisSpec spec = AxisAccess.spec(defaults, layers.base().chart().axis(side));
        for (Sharing sharing : sharings) {
            spec = sharing.vertical() == side.isVertical() ? sharing.settings().apply(spec) : spec;
        }
        return spec;
    }

    private AxisModel model(Side side, AxisSpec settings, Extent own) {
        AxisSpec spec = settings;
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

    private AxisPair pair(AxisModel first) {
        return AxisPair.of(first, layers.base().chart().axis(first.side().opposite()), context);
    }

    /** Adds the brackets that come from columns. */
    private AxisPair bracketed(AxisPair pair) {
        AxisPair bracketed = pair;
        for (int number = 0; number < pair.size(); number++) {
            bracketed = bracketed.with(
                    number,
                    ColumnBrackets.addedTo(
                            pair.get(number), layers.base().chart().data()));
        }
        return bracketed;
    }

    private AxisModel widenedY(AxisModel axis, int number) {
        return !layers.hasNotes()
                ? axis
                : widened(
                        axis,
                        places(layers.on(number))
                                .filter(place -> place.x()
                                        .map(at -> visible.holds(locate(at, x.first())))
                                        .orElse(true))
                                .flatMap(place -> place.y().stream()));
    }

    /** Makes room for annotations and references. */
    private AxisModel widened(AxisModel axis, Stream<AxisValue> values) {
        double[] places = layers.isEmpty()
                ? new double[0]
                : values.mapToDouble(value -> locate(value, axis)).toArray();
        return places.length == 0
                ? axis
                : new AxisModel(axis.side(), axis.spec(), axis.extent().reaching(Values.of(places)), context);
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
