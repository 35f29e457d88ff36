package dev.pergola.plot;

import dev.pergola.axis.internal.spec.AxisSpec;
import dev.pergola.label.Label;
import dev.pergola.label.LabelBox;
import dev.pergola.layout.Drawing;
import dev.pergola.layout.LayoutContext;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Insets;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Side;
import dev.pergola.scene.Size;
import dev.pergola.style.Theme;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Lays the panels of a faceted chart out in rows, all with plot areas of one size. */
record FacetGrid(Chart<?> chart, String facetColumn, List<Group> groups, int fixedColumns, FacetAxes axes) {
    private static final Size SMALLEST_PANEL = new Size(8, 6.5);
    private static final double BEST_SHAPE = 1.35;
    private static final Sharing UNLABELLED =
            new Sharing(true, context -> Optional.empty(), Optional.empty(), false, AxisSpec::bare);

    private record Shape(int rows, int columns) {
        int cells() {
            return rows * columns;
        }
    }

    void draw(Drawing drawing, Rect bounds) {
        LayoutContext context = drawing.context();
        Rect room = chart instanceof XyChart<?> xy
                ? drawAxisTitles(drawing, bounds, FacetAxes.titles(xy, chart.themed(context)))
                : bounds;
        Shape shape = shape(room.size(), context.theme().font().size());
        int shown = shape.cells() >= groups.size() ? groups.size() : Math.max(1, shape.cells() - 1);
        List<Body> bodies = bodies(shown, shape, chart.themed(context));
        double gap = Math.floor(Math.min(1.25 * context.theme().font().size(), room.width() / 40));
        double nameHeight = context.theme().font().lineHeight() + 2;
        double height = Math.max(0, Math.floor((room.height() + gap) / shape.rows - gap));
        Size even = new Size(Math.max(0, (room.width() + gap) / shape.columns - gap), Math.max(0, height - nameHeight));

        // The first column is wider by the labels that the others go without, and is measured with room for them.
        Size first = new Size(
                shape.columns > 1 && sharesVertical(context)
                        ? Math.min(room.width() / 2, 1.5 * even.width())
                        : even.width(),
                even.height());
        Insets leading = margins(bodies, i -> i % shape.columns == 0, first, context);
        Insets others = margins(bodies, i -> i % shape.columns != 0, even, context);
        double extra = shape.columns > 1 ? Math.max(0, leading.left() - others.left()) : 0;
        double width = Math.max(0, Math.floor(even.width() - extra / shape.columns));
        Insets common = margins(bodies, i -> i % shape.columns != 0, new Size(width, even.height()), context)
                .max(leading.plus(Insets.on(Side.LEFT, -extra)));
        for (int i = 0; i < Math.min(shape.cells(), groups.size()); i++) {
            int column = i % shape.columns;
            int row = i / shape.columns;
            double own = column == 0 ? extra : 0;
            Rect cell = new Rect(
                    room.x() + column * (width + gap) + extra - own,
                    room.y() + row * (height + gap),
                    width + own,
                    height);
            if (i < shown) {
                Insets margins = common.plus(Insets.on(Side.LEFT, own));
                Drawing panel = drawing.using(context.child(i).minimumMargins(margins));
                drawName(
                        panel,
                        groups.get(i).name(),
                        cell.strip(Side.TOP, nameHeight).without(Side.LEFT, margins.left()));
                Rect area = cell.without(Side.TOP, nameHeight);
                bodies.get(i)
                        .content()
                        .within(column == 0 ? lessened(area.size(), own) : area.size(), List.of())
                        .draw(panel, area);
            } else {
                Label.of(context.word("more", groups.size() - shown))
                        .anchor(Anchor.CENTER)
                        .draw(drawing, cell);
            }
        }
        if (shown < groups.size()) {
            drawing.warn("facets-dropped", (groups.size() - shown) + " facets are left out for lack of room", "facets");
        }
    }

    private static Size lessened(Size size, double width) {
        return new Size(Math.max(0, size.width() - width), size.height());
    }

    private boolean sharesVertical(LayoutContext context) {
        return chart instanceof XyChart<?> xy && !axes.isFree(xy.frame(context).axes(), true);
    }

    private List<Body> bodies(int count, Shape shape, LayoutContext context) {
        if (!(chart instanceof XyChart<?> whole)) {
            return groups.stream()
                    .limit(count)
                    .map(group -> chart.restrictedTo(group).body(context))
                    .toList();
        }
        List<XyChart<?>> panels = groups.stream()
                .limit(count)
                .<XyChart<?>>map(group -> whole.panel(facetColumn, group, context))
                .toList();
        List<Sharing> sharings = axes.sharings(whole, panels, context);
        boolean labelsOnce = sharesVertical(context);
        List<Body> bodies = new ArrayList<>();
        for (XyChart<?> panel : panels) {
            XyChart<?> tied = panel.sharing(sharings.get(0)).sharing(sharings.get(1));
            bodies.add(
                    (labelsOnce && bodies.size() % shape.columns != 0 ? tied.sharing(UNLABELLED) : tied).body(context));
        }
        return bodies;
    }

    private static Insets margins(List<Body> bodies, IntPredicate which, Size size, LayoutContext context) {
        return IntStream.range(0, bodies.size())
                .filter(which)
                .mapToObj(i -> bodies.get(i)
                        .content()
                        .within(size, List.of())
                        .margins(context.child(i), size)
                        .orElse(Insets.NONE))
                .reduce(Insets.NONE, Insets::max);
    }

    /** Chooses the grid whose panels are largest at a pleasing shape, or the fullest one if not all panels fit. */
    private Shape shape(Size room, int fontSize) {
        int mostColumns = (int) Math.max(1, room.width() / (SMALLEST_PANEL.width() * fontSize));
        int mostRows = (int) Math.max(1, room.height() / (SMALLEST_PANEL.height() * fontSize));
        int count = groups.size();
        return (fixedColumns > 0
                        ? IntStream.of(Math.min(fixedColumns, count))
                        : IntStream.rangeClosed(1, Math.min(count, mostColumns)))
                .mapToObj(columns -> new Shape(Math.min(mostRows, (count + columns - 1) / columns), columns))
                .max(Comparator.<Shape>comparingInt(shape -> Math.min(count, shape.cells()))
                        .thenComparingDouble(
                                shape -> Math.min(room.width() / shape.columns / BEST_SHAPE, room.height() / shape.rows)
                                        * (shape.cells() == count ? 1.35 : 1)))
                .orElseThrow();
    }

    private static void drawName(Drawing drawing, String name, Rect room) {
        Theme theme = drawing.context().theme();
        Label.of(name).orElse(theme.font().bold(), theme.textColor()).draw(drawing, room);
    }

    private static Rect drawAxisTitles(Drawing drawing, Rect bounds, Map<Side, Label> titles) {
        Rect room = bounds;
        for (Map.Entry<Side, Label> title : titles.entrySet()) {
            Side side = title.getKey();
            LabelBox box = title.getValue()
                    .fit(
                            drawing.context(),
                            room.strip(side, (side.isVertical() ? room.width() : room.height()) / 7)
                                    .size());
            double thickness =
                    side.isVertical() ? box.size().width() : box.size().height();
            box.draw(drawing, room.strip(side, thickness));
            room = room.without(side, thickness == 0 ? 0 : thickness + 8);
        }
        return room;
    }
}
