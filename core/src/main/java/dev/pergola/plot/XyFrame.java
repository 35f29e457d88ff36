package dev.pergola.plot;

import dev.pergola.axis.internal.AxisAccess;
import dev.pergola.axis.internal.AxisHeight;
import dev.pergola.axis.internal.model.AxisModel;
import dev.pergola.axis.internal.scale.Extent;
import dev.pergola.axis.internal.scale.Scale;
import dev.pergola.data.DateColumn;
import dev.pergola.data.internal.Meaning;
import dev.pergola.internal.Lists;
import dev.pergola.label.Label;
import dev.pergola.layout.Drawing;
import dev.pergola.layout.Figure;
import dev.pergola.layout.LayoutContext;
import dev.pergola.plot.Layers.Layer;
import dev.pergola.scene.Color;
import dev.pergola.scene.GroupNode;
import dev.pergola.scene.Insets;
import dev.pergola.scene.Pen;
import dev.pergola.scene.PlotAxis;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Side;
import dev.pergola.scene.Size;
import dev.pergola.style.Theme;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Draws a chart with two axes: gridlines, reference areas, marks, axes, and then everything with text. */
final class XyFrame {
    private final Layers layers;
    private final List<Sharing> sharings;
    private final Map<String, FrameAxes> axesByPlace = new HashMap<>();

    /** Makes the frame for one layout. */
    XyFrame(Layers layers, List<Sharing> sharings) {
        this.layers = layers;
        this.sharings = sharings;
    }

    Layers layers() {
        return layers;
    }

    XyFrame sharing(Sharing sharing) {
        return new XyFrame(layers, Lists.plus(sharings, sharing));
    }

    FrameAxes axes(LayoutContext context) {
        return axesByPlace.computeIfAbsent(context.id(), id -> new FrameAxes(layers, sharings, context));
    }

    Body.Content content() {
        return Sized::new;
    }

    Body body(LayoutContext themed) {
        LayerLegend legend = new LayerLegend(layers, themed);
        return new Body(content())
                .legend(legend.legend())
                .listing(legend::onlyColumn, legend.repeatsAnAxis())
                .needing(this::height)
                .series(layers.all().stream()
                        .flatMap(layer -> layer.plot().series.stream())
                        .toList())
                .description(layers.description());
    }

    /** Returns the height at which every name down the side has room; 0 if there are none. */
    double height(LayoutContext context, double width) {
        double plot = AxisHeight.of(axes(context).pair(true).first());
        if (plot == 0) {
            return 0;
        }
        Size ample = new Size(width, plot + width);
        Insets margins = new Sized(ample, List.of()).margins(context, ample).orElseThrow();
        return plot + margins.top() + margins.bottom() + 2;
    }

    private final class Sized implements Figure {
        private final Size whole;
        private final List<Rect> covered;

        Sized(Size whole, List<Rect> covered) {
            this.whole = whole;
            this.covered = covered;
        }

        @Override
        public Optional<Insets> margins(LayoutContext context, Size size) {
            return Optional.of(layOut(context, Rect.of(size)).margins());
        }

        @Override
        public void draw(Drawing drawing, Rect bounds) {
            FrameLayout layout = layOut(drawing.context(), bounds);
            drawing.plotArea(layout.plot());
            drawing.plotAxes(drawnAxes(layout, axes(drawing.context())));
            drawGround(drawing, layout.plot());
            if (layers.isEmpty()) {
                layout.drawAxes(drawing);
                Body.empty()
                        .content()
                        .within(whole, covered)
                        .draw(drawing, layout.plot().grow(-1));
            } else {
                drawData(drawing, layout);
            }
            reportMixedClocks(drawing, layout);
            for (Side side : sidesWithData()) {
                RangeWarnings.report(layout.axis(side), drawing);
            }
        }

        private FrameLayout layOut(LayoutContext context, Rect bounds) {
            boolean low = LegendPlace.isLow(whole, context.theme().font().size());
            return new Zooming(
                            axes(context),
                            context,
                            pairs -> new FrameLayout(
                                    low
                                            ? pairs.stream()
                                                    .map(pair -> pair.map(XyFrame::withoutTimeTitle))
                                                    .toList()
                                            : pairs,
                                    bounds,
                                    whole,
                                    layers.reserved(),
                                    context))
                    .layout();
        }

        private void drawData(Drawing drawing, FrameLayout layout) {
            Sheet sheet = new Sheet(drawing, layout, XyFrame.this::drawMarks);
            covered.forEach(sheet.placer()::avoid);
            List<LayerFrame> frames = layers.all().stream()
                    .map(layer -> new LayerFrame(sheet, layers, layer))
                    .toList();
            layout.drawGrid(drawing);
            // What the user placed by hand claims its room before the marks' own labels do.
            GroupNode notes = drawing.collect("annotations", top -> {
                layers.base()
                        .chart()
                        .innerAxes()
                        .forEach(axis -> axis.draw(top, layout, layers.base().plot(), sheet.placer()));
                frames.forEach(frame -> frame.layer().chart().annotations().forEach(note -> note.draw(top, frame)));
            });
            GroupNode references = drawing.collect(
                    "references",
                    lines -> frames.forEach(frame ->
                            frame.layer().chart().references().forEach(line -> line.draw(drawing, lines, frame))));
            Side ySide = layers.base().plot().ySide();
            boolean standsOnZero = layout.axis(ySide).axis().extent().fromZero;
            if (!standsOnZero) {
                drawZero(drawing, layout, ySide);
            }
            drawMarks(sheet);
            sheet.drawMarks();
            if (standsOnZero) {
                drawZero(drawing, layout, ySide);
            }
            layout.drawAxes(drawing);
            addUnlessEmpty(drawing, references);
            sheet.drawLabels();
            addUnlessEmpty(drawing, notes);
        }
    }

    /** Dates and years along the foot say what they are. */
    private static AxisModel withoutTimeTitle(AxisModel axis) {
        Extent extent = axis.extent();
        boolean time = extent.kind == Extent.Kind.DATE || (extent.source != null && Meaning.isYears(extent.source));
        return time && !axis.side().isVertical() && axis.spec().title == null
                ? axis.edit(s -> s.title = Label.of(""))
                : axis;
    }

    private void drawGround(Drawing drawing, Rect plot) {
        Color ground = drawing.context().theme().plotBackground();
        if (ground.isVisible()) {
            drawing.add(ShapeNode.of(plot).fill(ground));
        }
        layers.base()
                .chart()
                .backdropPicture()
                .ifPresent(picture -> picture.orElse(plot.size(), 0.3).cover().draw(drawing, plot));
    }

    private void drawMarks(Sheet sheet) {
        for (Layer layer : layers.all()) {
            LayerFrame frame = new LayerFrame(sheet, layers, layer);
            layer.plot().marks.forEach(mark -> mark.draw(frame));
            layer.plot().highlighted.forEach(mark -> mark.draw(frame));
        }
    }

    private List<PlotAxis> drawnAxes(FrameLayout layout, FrameAxes axes) {
        return sidesWithData().stream()
                .<PlotAxis>map(side ->
                        new DrawnAxis(axes.scale(side), layout.axis(side).axis(), layout.ruler(side)))
                .toList();
    }

    private void reportMixedClocks(Drawing drawing, FrameLayout layout) {
        AxisModel axis = layout.axis(layers.base().plot().xSide()).axis();
        boolean anyWallClock = layers.all().stream()
                .anyMatch(layer -> AxisAccess.extent(layer.plot().x).source instanceof DateColumn dates
                        && dates.hasTimes()
                        && !dates.hasInstants());
        if (anyWallClock && axis.extent().instants) {
            drawing.warn(
                    "times-mixed",
                    "Times without a zone lie among instants, and are taken as UTC; Dataset.inZone(...) gives them their zone",
                    axis.name());
        }
    }

    private static void addUnlessEmpty(Drawing drawing, GroupNode group) {
        if (!group.children().isEmpty()) {
            drawing.add(group);
        }
    }

    private List<Side> sidesWithData() {
        XyPlot plot = layers.base().plot();
        return layers.all().stream().anyMatch(Layer::ownScale)
                ? List.of(plot.xSide(), plot.ySide(), plot.ySide().opposite())
                : List.of(plot.xSide(), plot.ySide());
    }

    /** Zero gets a stronger line than the other gridlines, where bars stand on it or values cross it. */
    private void drawZero(Drawing drawing, FrameLayout layout, Side side) {
        AxisModel axis = layout.axis(side).axis();
        Scale scale = layout.axis(side).ticks().scale();
        Theme theme = drawing.context().theme();
        boolean crossed = scale.min() < 0
                && scale.max() > 0
                && axis.spec().gridPen.apply(theme).isVisible();
        if (axis.extent().kind == Extent.Kind.NUMBER && scale.holds(0) && (axis.extent().fromZero || crossed)) {
            Rect plot = layout.plot();
            double at = layout.ruler(side).pixel(0);
            if (isFalseForSecondAxis(layout, side, at)) {
                return;
            }
            drawing.add(ShapeNode.rule(
                    side.isVertical() ? new Point(plot.x(), at) : new Point(at, plot.y()),
                    side.isVertical() ? new Point(plot.right(), at) : new Point(at, plot.bottom()),
                    Pen.of(theme.axisColor(), 1)));
        }
    }

    /** Along the plot's edge the line is only a border. */
    private boolean isFalseForSecondAxis(FrameLayout layout, Side side, double pixel) {
        double fraction = layout.ruler(side).scale().fraction(0);
        return !layers.on(true).isEmpty()
                && fraction > 1e-6
                && fraction < 1 - 1e-6
                && !(Math.abs(layout.ruler(side.opposite()).pixel(0) - pixel) <= 0.5);
    }
}
