package dev.pergola.plot;

import dev.pergola.axis.internal.scale.Extent;
import dev.pergola.data.Values;
import dev.pergola.label.Label;
import dev.pergola.layout.LayoutContext;
import dev.pergola.plot.internal.frame.AxisPair;
import dev.pergola.scene.Side;
import dev.pergola.scene.Size;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The panels of a faceted chart with two axes. It works out each scale that they share once, and takes over the titles. */
final class FacetAxes implements FacetBodies {
    private final Panels panels;
    private final XyFrame whole;
    private final XyPlot plot;
    private final boolean freeX;
    private final boolean freeY;
    private final LayoutContext themed;
    private final Map<Integer, XyFrame> frames = new HashMap<>();

    FacetAxes(Panels panels, XyFrame whole, boolean freeX, boolean freeY, LayoutContext themed) {
        this.panels = panels;
        this.whole = whole;
        this.plot = whole.layers().base().plot();
        // With equal scales each axis follows the other, so panels cannot share just one.
        boolean bothFree = whole.layers().hasEqualScales() && (freeX || plot.freeX || freeY);
        this.freeX = freeX || plot.freeX || bothFree;
        this.freeY = freeY || bothFree;
        this.themed = themed;
    }

    @Override
    public Map<Side, Label> titles(LayoutContext context) {
        Map<Side, Label> titles = new EnumMap<>(Side.class);
        for (AxisPair pair : whole.axes(context).pairs()) {
            if (keepsTitles(pair.first().side())) {
                continue;
            }
            if (!pair.first().spec().hidden) {
                titles.put(pair.first().side(), pair.first().title());
            }
            if (pair.independent() && !pair.second().spec().hidden) {
                titles.put(pair.second().side(), pair.second().title());
            }
        }
        return titles;
    }

    /** Among three or four axes, a title says nothing unless it is beside its own. */
    private boolean keepsTitles(Side side) {
        return side == plot.ySide() && whole.layers().hasOuterAxes();
    }

    @Override
    public Set<Side> sharedSides() {
        return (keepsTitles(plot.ySide())
                        ? Stream.of(plot.xSide(), plot.ySide(), plot.ySide().opposite())
                        : Stream.of(plot.xSide(), plot.ySide()))
                .filter(side -> !isFree(side))
                .collect(Collectors.toSet());
    }

    @Override
    public List<Panel> panels(List<Integer> numbers, LayoutContext context) {
        boolean alike = !freeX
                && !freeY
                && whole.axes(context).pairs().stream()
                        .allMatch(pair -> pair.first().spec().bracketColumns.isEmpty()
                                && pair.second().spec().bracketColumns.isEmpty());
        return tied(numbers, context).stream()
                .<Panel>map(frame -> new Tied(frame, alike ? frame.layers().reserved() : frame))
                .toList();
    }

    @Override
    public double height(List<Integer> numbers, LayoutContext context, double width) {
        List<XyFrame> tied = tied(numbers, context);
        return IntStream.range(0, isFree(plot.horizontal ? plot.xSide() : plot.ySide()) ? tied.size() : 1)
                .mapToDouble(i -> tied.get(i).height(context.child(i), width))
                .max()
                .orElse(0);
    }

    /** x is shared first, since y fits what x shows. */
    private List<XyFrame> tied(List<Integer> numbers, LayoutContext context) {
        List<XyFrame> tied = numbers.stream()
                .map(number -> frames.computeIfAbsent(number, this::frame))
                .toList();
        for (Side side : List.of(plot.xSide(), plot.ySide())) {
            if (!isFree(side)) {
                Sharing sharing = Sharing.ofScale(side.isVertical(), scale(side, tied, context));
                tied = tied.stream().map(frame -> frame.sharing(sharing)).toList();
            }
        }
        return tied;
    }

    private XyFrame frame(int number) {
        XyChart<?> chart = (XyChart<?>) panels.chart().apply(number);
        for (Side side : List.of(plot.xSide(), plot.ySide())) {
            chart = chart.sharing(new Sharing(
                    side.isVertical(),
                    context -> Optional.empty(),
                    isFree(side),
                    spec -> keepsTitles(side) ? spec : spec.edit(s -> s.title = Label.of(""))));
        }
        Label none = Label.of("");
        return chart.editAxis(
                        plot.ySide().opposite(),
                        axis -> !whole.layers().hasSecondScale() || keepsTitles(plot.ySide()) ? axis : axis.title(none))
                .frame(themed);
    }

    private Sharing.Shared scale(Side side, List<XyFrame> parts, LayoutContext context) {
        List<AxisPair> pairs = IntStream.range(0, parts.size())
                .mapToObj(i -> parts.get(i).axes(context.child(i)).pair(side.isVertical()))
                .toList();
        Extent entire = whole.axes(context).pair(side.isVertical()).first().extent();
        // Categories keep the order of the whole, and dates its grain; sums and counts must come from the panels.
        Extent extent = entire;
        if (entire.kind != Extent.Kind.CATEGORY) {
            Extent union = pairs.stream()
                    .map(pair -> pair.first().extent())
                    .reduce(Extent::union)
                    .orElse(entire);
            extent = entire.kind == Extent.Kind.DATE
                    ? entire.reaching(Values.of(union.min, union.max))
                    : union.edit(e -> e.source = entire.source);
        }
        Map<Integer, Extent> others = new HashMap<>();
        for (int number : side == plot.ySide() ? whole.layers().otherAxes() : List.<Integer>of()) {
            pairs.forEach(pair -> others.merge(number, pair.get(number).extent(), Extent::union));
        }
        return new Sharing.Shared(whole.axes(context).scale(side, 0), Optional.of(extent), others);
    }

    private boolean isFree(Side side) {
        return side == plot.xSide() ? freeX : freeY;
    }

    private final class Tied implements Panel {
        private final XyFrame frame;
        private final Object marginKey;

        Tied(XyFrame frame, Object marginKey) {
            this.frame = frame;
            this.marginKey = marginKey;
        }

        @Override
        public Body.Content content(Set<Side> unlabelled, Size size) {
            XyFrame placed = frame;
            for (Side side : sharedSides()) {
                if (side == plot.ySide().opposite()) {
                    placed = placed.sharing(Sharing.ofOthers(
                            side.isVertical(),
                            axis -> unlabelled.contains(axis.side()) ? axis.edit(s -> s.hidden = true) : axis));
                    continue;
                }
                double length = side.isVertical() ? size.height() : size.width();
                placed = placed.sharing(Sharing.ofSettings(
                        side.isVertical(),
                        spec -> (unlabelled.contains(side) ? spec.bare() : spec).edit(s -> {
                            s.linePen = spec.linePen;
                            s.choiceLength = length;
                        })));
            }
            return placed.content();
        }

        @Override
        public Object marginKey() {
            return marginKey;
        }
    }
}
