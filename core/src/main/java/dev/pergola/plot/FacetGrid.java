package dev.pergola.plot;

import dev.pergola.internal.Counts;
import dev.pergola.label.Label;
import dev.pergola.label.LabelBox;
import dev.pergola.label.Orientation;
import dev.pergola.label.TextFit;
import dev.pergola.layout.Drawing;
import dev.pergola.layout.Figure;
import dev.pergola.layout.LayoutContext;
import dev.pergola.layout.internal.Roles;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Font;
import dev.pergola.scene.GroupNode;
import dev.pergola.scene.Insets;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Role;
import dev.pergola.scene.Side;
import dev.pergola.scene.Size;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Draws the panels of a faceted chart with their names, and the titles of their axes round them all. */
record FacetGrid(Panels panels, FacetBodies bodies, int fixedColumns, boolean compact) implements Figure {
    /** Panels lower than this many font sizes have no room to repeat the labels along their foot. */
    private static final double LOW_PANEL = 12;

    private static final double LEAST_PLOT = 2;
    private static final int MOST_RETRIES = 4;
    private static final double ROW_NAME_GAP = 6;
    private static final double THIN_GAP = 5;

    @Override
    public void draw(Drawing drawing, Rect bounds) {
        LayoutContext context = drawing.context();
        Rect room = drawAxisTitles(drawing, bounds, bodies.titles(context));
        Arrangement arranged = thinIfNeeded(arrange(room, context), room, context);
        FacetShape shape = arranged.shape;
        double nameHeight = shape.thin() ? 0 : nameHeight(context);
        FacetPlaces places = arranged.places;
        Rect grid = arranged.grid;
        double rowNameWidth = room.right() - grid.right();
        List<Label> rowNames = rowNames(shape, room, drawing);

        // In a room of a few pixels the margins alone may not fit.
        int last = shape.numbers().size() - 1;
        Rect all = places.bounds(0).union(places.bounds(last)).inset(Insets.on(Side.TOP, -nameHeight));
        int shown = bounds.without(Side.RIGHT, rowNameWidth).grow(1).contains(all) ? last + 1 : 0;
        double nameWidth = shape.thin()
                ? Math.max(0, rowNameWidth - ROW_NAME_GAP)
                : places.bounds(last).right() - places.plot(last).x();
        List<String> names = shortened(
                panels.names().first(panels.isGrid() ? shape.columns() : last + 1, nameWidth, context),
                nameWidth,
                1,
                drawing);
        for (int place = 0; place < shown; place++) {
            Rect plot = places.plot(place);
            Rect panel = places.bounds(place);
            if (shape.thin()) {
                drawName(
                        drawing,
                        name(names.get(place), context).anchor(Anchor.LEFT),
                        new Rect(
                                panel.right() + ROW_NAME_GAP,
                                plot.centerY() - nameHeight(context) / 2,
                                nameWidth,
                                nameHeight(context)));
            } else if (!panels.isGrid() || shape.isOutermost(place, Side.TOP)) {
                drawName(
                        drawing,
                        name(names.get(place), context)
                                .orElse(panels.whole() instanceof XyChart ? Anchor.TOP_LEFT : Anchor.TOP),
                        new Rect(plot.x(), panel.y() - nameHeight, panel.right() - plot.x(), nameHeight));
            }
            int own = place;
            GroupNode drawn = drawing.collect("", group -> places.draw(group, own));
            drawing.add(drawn.description(panels.name(shape.numbers().get(place))));
            if (panels.isGrid() && shape.isOutermost(place, Side.RIGHT)) {
                drawName(
                        drawing,
                        rowNames.get(place / shape.columns()),
                        new Rect(grid.right(), plot.y(), rowNameWidth, plot.height()).without(Side.LEFT, ROW_NAME_GAP));
            }
        }
        long dropped = panels.count() - shown;
        if (dropped > 0) {
            if (shown > 0 && shown < shape.rows() * shape.columns()) {
                // The labels of the panels above and before may hang into this cell.
                Rect cell = places.bounds(shown);
                double taken = shown < shape.columns()
                        ? 0
                        : places.bounds(shown - shape.columns()).bottom() - cell.y();
                double beside =
                        shown % shape.columns() == 0 ? 0 : places.bounds(last).right() - cell.x();
                Rect spare = cell.without(Side.TOP, Math.max(0, taken)).without(Side.LEFT, Math.max(0, beside));
                Label.of(context.word("more", dropped)).anchor(Anchor.CENTER).draw(drawing, spare);
            }
            drawing.warn(
                    "facets-dropped",
                    Counts.of(dropped, "facet is", "facets are") + " left out for lack of room",
                    "facets");
        }
    }

    private static void drawName(Drawing drawing, Label name, Rect room) {
        Roles.group(
                drawing,
                "label",
                Role.HEADING,
                group -> name.fit(group.context(), room.size()).draw(group, room));
    }

    /** Where the panels go: {@code grid} is the room less the headers of a grid. */
    private record Arrangement(FacetShape shape, Rect grid, FacetPlaces places) {}

    /** Compact panels in fixed columns become thin rows, if more of them then have room. */
    private Arrangement thinIfNeeded(Arrangement usual, Rect room, LayoutContext context) {
        if (!compact
                || fixedColumns == 0
                || panels.isGrid()
                || usual.shape.numbers().size() == panels.count()) {
            return usual;
        }
        Font font = context.theme().font();
        FacetShape shape = FacetShape.thin(panels.names().size(), fixedColumns, room.height(), font.size());
        double most = Math.floor(0.25 * room.width() / shape.columns());
        double widest = panels.names().first(shape.numbers().size(), most, context).stream()
                .mapToDouble(name -> context.width(name, font))
                .max()
                .orElse(0);
        double beside = ROW_NAME_GAP + Math.min(most, Math.ceil(widest) + 2);
        Rect grid = room.without(Side.RIGHT, beside);
        Set<Side> labelledOnce = bodies.sharedSides().stream()
                .filter(side -> side == Side.BOTTOM || side.isVertical())
                .collect(Collectors.toSet());
        DoubleFunction<FacetPlaces> apart = gap -> new FacetPlaces(
                bodies.panels(shape.numbers(), context),
                shape,
                labelledOnce,
                grid,
                new Size(beside + font.size(), gap),
                0,
                context);
        FacetPlaces places = apart.apply(0);
        double margins = places.plot(shape.columns()).y() - places.plot(0).bottom();
        // Rows without labels need not keep the margins into which those of the first hang.
        if (margins < THIN_GAP || labelledOnce.contains(Side.LEFT)) {
            places = apart.apply(THIN_GAP - margins);
        }
        return shape.numbers().size() > usual.shape.numbers().size()
                        && places.plot(0).height() >= font.size() / 2.0
                ? new Arrangement(shape, grid, places)
                : usual;
    }

    /** Shows fewer panels while their labels leave them next to no plot. */
    private Arrangement arrange(Rect room, LayoutContext context) {
        int em = context.theme().font().size();
        Size assumed = room.size();
        Arrangement arranged = arrange(shape(assumed, context), room, context);
        for (int round = 0; round < MOST_RETRIES; round++) {
            Rect plot = arranged.places.plot(0);
            boolean narrow = plot.width() < LEAST_PLOT * em && arranged.shape.columns() > 1;
            boolean low = plot.height() < LEAST_PLOT * em && arranged.shape.rows() > 1;
            if (!narrow && !low) {
                break;
            }
            assumed = new Size((narrow ? 0.75 : 1) * assumed.width(), (low ? 0.75 : 1) * assumed.height());
            arranged = arrange(FacetShape.fitting(panels, fixedColumns, assumed, em), room, context);
        }
        return arranged;
    }

    /** Panels with many names down the side stand side by side, if only then there is room for all the names. */
    private FacetShape shape(Size room, LayoutContext context) {
        int em = context.theme().font().size();
        FacetShape best = FacetShape.fitting(panels, fixedColumns, room, em);
        FacetShape wide = FacetShape.forWidth(panels, fixedColumns, room.width(), em);
        if (wide.rows() >= best.rows()) {
            return best;
        }
        double needed = bodies.height(wide.numbers(), context, room.width() / wide.columns());
        return needed > room.height() / best.rows() && needed <= room.height() / wide.rows() ? wide : best;
    }

    private Arrangement arrange(FacetShape shape, Rect room, LayoutContext context) {
        int em = context.theme().font().size();
        double nameHeight = nameHeight(context);
        Rect grid = panels.isGrid()
                ? room.without(Side.TOP, nameHeight)
                        .without(Side.RIGHT, ROW_NAME_GAP + RowNames.of(panels, shape, room, context).width)
                : room;
        boolean tight = compact || panels.isGrid() || grid.height() / shape.rows() < LOW_PANEL * em;
        // The right axes of a short last row stand where the labels of the panel above would hang.
        boolean mayHang =
                !bodies.sharedSides().contains(Side.RIGHT) || shape.numbers().size() % shape.columns() == 0;
        Set<Side> labelledOnce = bodies.sharedSides().stream()
                .filter(side -> side.isVertical()
                        ? shape.columns() > 1
                        : tight && mayHang && shape.rows() > 1 && (side == Side.BOTTOM || panels.isGrid()))
                .collect(Collectors.toSet());
        double gap = Math.floor(Math.min(1.25 * em, room.width() / 40));
        Size gaps = new Size(gap, tight && !panels.isGrid() ? Math.ceil(0.5 * gap) : gap);
        return new Arrangement(
                shape,
                grid,
                new FacetPlaces(
                        bodies.panels(shape.numbers(), context),
                        shape,
                        labelledOnce,
                        grid,
                        gaps,
                        panels.isGrid() ? 0 : nameHeight,
                        context));
    }

    @Override
    public double preferredHeight(LayoutContext context, double width) {
        int em = context.theme().font().size();
        FacetShape shape = FacetShape.forWidth(panels, fixedColumns, width, em);
        double panelWidth = width / shape.columns();
        double usual = Math.max(
                7.0 * em, Math.min(panelWidth / FacetShape.BEST_SHAPE, 0.625 * width / shape.rows() + 10.0 * em));
        double each =
                Math.max(usual, bodies.height(shape.numbers(), context, panelWidth) + nameHeight(context) + 1.25 * em);
        return shape.rows() * each + 2.5 * em;
    }

    /** The names of a grid's rows: level if they are short, and else turned. */
    private record RowNames(List<String> names, boolean turned, double width) {
        static RowNames of(Panels panels, FacetShape shape, Rect room, LayoutContext context) {
            double most = Math.floor(0.14 * room.width());
            List<String> names = panels.rowNames().first(shape.rows(), most, context);
            Font font = context.theme().font();
            double widest = Math.ceil(names.stream()
                            .mapToDouble(name -> context.width(name, font))
                            .max()
                            .orElse(0))
                    + 1;
            boolean turned = widest > most && widest < 0.8 * room.height() / shape.rows();
            return new RowNames(names, turned, turned ? nameHeight(context) : Math.min(widest, most));
        }
    }

    private List<Label> rowNames(FacetShape shape, Rect room, Drawing drawing) {
        LayoutContext context = drawing.context();
        RowNames rows = RowNames.of(panels, shape, room, context);
        int lines = (int) Math.max(1, Math.min(3, 0.5 * room.height() / shape.rows() / nameHeight(context)));
        return (rows.turned ? rows.names : shortened(rows.names, rows.width, lines, drawing))
                .stream()
                        .map(name -> name(name, context)
                                .orElse(rows.turned ? Orientation.DOWNWARD : Orientation.HORIZONTAL)
                                .anchor(Anchor.LEFT))
                        .toList();
    }

    /** Cuts names that are too long in a way that keeps them distinct. */
    private static List<String> shortened(List<String> names, double width, int lines, Drawing drawing) {
        LayoutContext context = drawing.context();
        Font font = context.theme().font();
        if (names.stream().allMatch(name -> context.width(name, font) <= width)) {
            return names;
        }
        List<List<String>> fitted = TextFit.fitAll(names, font, Math.floor(width), lines, context);
        if (fitted.stream().flatMap(List::stream).anyMatch(line -> line.contains("\u2026"))) {
            drawing.warn("text-shortened", "Names are cut to fit; choose fewer columns or a larger size", "facets");
        }
        // A name with no room at all is left for its label to report.
        return IntStream.range(0, names.size())
                .mapToObj(i -> fitted.get(i).isEmpty() ? names.get(i) : String.join("\n", fitted.get(i)))
                .toList();
    }

    private static double nameHeight(LayoutContext context) {
        return Math.ceil(context.theme().font().lineHeight() + 2);
    }

    private static Label name(String name, LayoutContext context) {
        return Label.of(name).orElse(context.theme().font(), context.theme().textColor());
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
            Rect strip = room.strip(side, thickness);
            Roles.group(drawing, Role.AXIS, group -> box.draw(group, strip));
            room = room.without(side, thickness == 0 ? 0 : thickness + 8);
        }
        return room;
    }
}
