package dev.pergola.plot;

import dev.pergola.axis.internal.AxisHeight;
import dev.pergola.axis.internal.AxisLayout;
import dev.pergola.axis.internal.model.AxisModel;
import dev.pergola.axis.internal.scale.Extent;
import dev.pergola.data.internal.Meaning;
import dev.pergola.internal.Lists;
import dev.pergola.label.Label;
import dev.pergola.label.Picture;
import dev.pergola.label.internal.LabelAccess;
import dev.pergola.layout.Drawing;
import dev.pergola.layout.Figure;
import dev.pergola.layout.LayoutContext;
import dev.pergola.layout.internal.Roles;
import dev.pergola.plot.internal.frame.AxisPair;
import dev.pergola.plot.internal.frame.FrameLayout;
import dev.pergola.plot.internal.frame.LegendPlace;
import dev.pergola.plot.internal.frame.ZeroLine;
import dev.pergola.plot.internal.layer.MarkCollector;
import dev.pergola.scene.Color;
import dev.pergola.scene.GroupNode;
import dev.pergola.scene.Insets;
import dev.pergola.scene.PlotAxis;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Role;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Side;
import dev.pergola.scene.Size;
import java.util.ArrayList;
import java.util.Collections;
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
                .series(layers.series())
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

    final class Sized implements Figure {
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

        /** Returns the plot area, which equal scales may keep smaller than what the margins leave. */
        Rect plot(LayoutContext context, Rect bounds) {
            return layOut(context, bounds).plot();
        }

        @Override
        public void draw(Drawing drawing, Rect bounds) {
            Roles.group(drawing, Role.PLOT, plot -> drawPlot(plot, bounds));
        }

        private void drawPlot(Drawing drawing, Rect bounds) {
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
                if (!layers.insets().isEmpty()) {
                    Inset.reportDropped(drawing);
                }
            } else {
                drawData(drawing, layout);
            }
            new AxisWarnings(layers, layout, drawing).report();
        }

        private FrameLayout layOut(LayoutContext context, Rect bounds) {
            return new Zooming(
                            axes(context),
                            context,
                            pairs -> new FrameLayout(
                                    lightened(pairs, context),
                                    bounds,
                                    whole,
                                    layers.reserved(),
                                    axes(context).equalScales(),
                                    context))
                    .layout();
        }

        private List<AxisPair> lightened(List<AxisPair> pairs, LayoutContext context) {
            return LegendPlace.isLow(whole, context.theme().font().size())
                    ? pairs.stream()
                            .map(pair -> pair.map(XyFrame::withoutTimeTitle))
                            .toList()
                    : pairs;
        }

        private void drawData(Drawing drawing, FrameLayout layout) {
            MarkCollector collector = new MarkCollector(drawing, layout, XyFrame.this::drawMarks);
            for (Rect legend : covered) {
                collector.placer().avoid(legend);
            }
            layout.drawGrid(drawing);
            // What the user placed by hand claims its room before the marks' own labels do.
            List<GroupNode> insets = layers.hasNotes() ? List.of(insets(drawing, collector)) : List.of();
            List<GroupNode> notes = layers.hasNotes() ? List.of(notes(drawing, collector)) : List.of();
            List<GroupNode> references = layers.hasNotes() ? List.of(references(drawing, collector)) : List.of();
            Side ySide = layers.base().plot().ySide();
            boolean standsOnZero = layout.axis(ySide).axis().extent().fromZero;
            if (!standsOnZero) {
                ZeroLine.draw(drawing, layout, ySide, layers.otherAxes());
            }
            drawMarks(collector);
            collector.drawMarks();
            if (standsOnZero) {
                ZeroLine.draw(drawing, layout, ySide, layers.otherAxes());
            }
            layout.drawAxes(drawing);
            addUnlessEmpty(drawing, references);
            collector.drawLabels();
            addUnlessEmpty(drawing, insets);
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
            Roles.decorate(drawing, ShapeNode.of(plot).fill(ground));
        }
        Optional<Picture> backdrop = layers.base().chart().backdropPicture();
        if (backdrop.isPresent()) {
            Picture faint = LabelAccess.inRole(backdrop.get(), plot.size(), 0.3).cover();
            Roles.group(drawing, Role.DECORATION, group -> faint.draw(group, plot));
        }
    }

    private GroupNode insets(Drawing drawing, MarkCollector collector) {
        List<Inset> insets = layers.insets();
        return drawing.collect("", top -> {
            for (int i = 0; i < insets.size(); i++) {
                insets.get(i).draw(top, collector, i);
            }
        });
    }

    private GroupNode notes(Drawing drawing, MarkCollector collector) {
        return drawing.collect("annotations", top -> {
            for (InnerAxis axis : layers.base().chart().innerAxes()) {
                axis.draw(top, collector.layout(), layers.base().plot(), collector.placer());
            }
            List<Annotation> notes = new ArrayList<>();
            List<LayerFrame> frames = new ArrayList<>();
            for (Layer layer : layers.all()) {
                notes.addAll(layer.chart().annotations());
                frames.addAll(Collections.nCopies(
                        layer.chart().annotations().size(), new LayerFrame(collector, layers, layer)));
            }
            Annotation.draw(top, notes, frames);
        });
    }

    /** Draws the areas, and returns the lines and names that go over the marks. */
    private GroupNode references(Drawing drawing, MarkCollector collector) {
        ReferenceLayout references = new ReferenceLayout(collector);
        for (Layer layer : layers.all()) {
            LayerFrame frame = new LayerFrame(collector, layers, layer);
            layer.chart().references().forEach(each -> each.addTo(references, drawing, frame));
        }
        return drawing.collect("references", references::draw);
    }

    private void drawMarks(MarkCollector collector) {
        for (int index = 0; index < layers.all().size(); index++) {
            Layer layer = layers.all().get(index);
            LayerFrame frame = new LayerFrame(collector, layers, layer);
            for (XyPlot.SeriesMark each : layer.plot().marksInOrder()) {
                collector.startMark(index, each.series());
                each.mark().draw(frame);
            }
        }
    }

    private List<PlotAxis> drawnAxes(FrameLayout layout, FrameAxes axes) {
        Side x = layers.base().plot().xSide();
        Side y = layers.base().plot().ySide();
        List<PlotAxis> drawn = new ArrayList<>();
        drawn.add(new DrawnAxis(axes.scale(x, 0), layout.axis(x).axis(), layout.ruler(x), layers));
        for (int number : layers.valueAxes()) {
            AxisLayout axis = layout.axis(y, number);
            drawn.add(new DrawnAxis(axes.scale(y, number), axis.axis(), layout.ruler(axis), layers));
        }
        return drawn;
    }

    private static void addUnlessEmpty(Drawing drawing, List<GroupNode> groups) {
        for (GroupNode group : groups) {
            Roles.addUnlessEmpty(drawing, group);
        }
    }
}
