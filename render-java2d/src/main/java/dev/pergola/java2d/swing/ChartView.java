package dev.pergola.java2d.swing;

import dev.pergola.Warning;
import dev.pergola.internal.WarningLog;
import dev.pergola.java2d.ChartRenderer;
import dev.pergola.java2d.swing.internal.Highlights;
import dev.pergola.java2d.swing.internal.PlacedMarks;
import dev.pergola.java2d.swing.internal.SceneImage;
import dev.pergola.java2d.swing.internal.SwingWords;
import dev.pergola.java2d.swing.internal.ViewState;
import dev.pergola.java2d.swing.internal.Zoom;
import dev.pergola.label.Label;
import dev.pergola.layout.Drawing;
import dev.pergola.layout.Figure;
import dev.pergola.layout.LayoutContext;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.PlotAxis;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.Size;
import java.awt.Dimension;
import java.awt.GraphicsConfiguration;
import java.awt.Insets;
import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a panel shows: its figure, zoomed and laid out at its size. Layout waits until someone needs it. */
final class ChartView {
    private static final String FAILED = "layout-failed";

    Figure figure;
    ChartRenderer renderer;
    ViewState viewing = ViewState.ALL;
    /** Where the mouse is, or the mark that the keyboard is on. */
    @Nullable
    Point pointer;

    private final ChartPanel panel;
    private final Set<String> loggedCodes = new HashSet<>();
    private final Map<String, Boolean> zoomable = new HashMap<>();
    private @Nullable Layout layout;
    private @Nullable Layout whole;
    private int generation;

    ChartView(ChartPanel panel, Figure figure, ChartRenderer renderer) {
        this.panel = panel;
        this.figure = figure;
        this.renderer = renderer;
    }

    /** To be called when the figure has newer data. */
    void refresh() {
        layout = null;
        whole = null;
        zoomable.clear();
    }

    /** To be called when there is another figure or renderer. */
    void discard() {
        refresh();
        loggedCodes.clear();
        generation++;
    }

    /** Returns a number that changes with each {@link #discard}, as when a listener drills down to another figure. */
    int generation() {
        return generation;
    }

    Layout layout() {
        if (layout == null || !isCurrent(layout, viewing)) {
            layout = viewing.isZoomed() ? layOut(viewing) : whole();
            // Each new frame, and each size on the way while the window's edge is dragged, would repeat a warning.
            List<Warning> warnings = layout.scene.warnings();
            WarningLog.log(warnings.stream()
                    .filter(warning -> !loggedCodes.contains(warning.code()))
                    .toList());
            // A figure that fails after one that did not is news again.
            loggedCodes.remove(FAILED);
            warnings.forEach(warning -> loggedCodes.add(warning.code()));
        }
        return layout;
    }

    /** Returns the figure laid out with no zoom. */
    Layout whole() {
        if (whole == null || !isCurrent(whole, viewing.whole())) {
            whole = layOut(viewing.whole());
        }
        return whole;
    }

    /** Returns the layout that the user sees, so that quick turns of the wheel need not each wait for a new one. */
    Layout lastLayout() {
        return layout != null && isCurrent(layout, layout.viewing) ? layout : layout();
    }

    /** Returns false for a plot area whose marks a zoom leaves as they are, as those of a pie. */
    boolean mayZoom(String plotArea) {
        return zoomable.computeIfAbsent(plotArea, id -> {
            List<Rect> marks = whole().marks.landmarks(id);
            ViewState trial = viewing.zoomed(Map.of(), Map.of(id, new Rect(0.1, 0.1, 0.7, 0.7)));
            return marks.isEmpty() || !marks.equals(layOut(trial).marks.landmarks(id));
        });
    }

    private boolean isCurrent(Layout made, ViewState wanted) {
        return made.scene.size().equals(size()) && made.context.scale() == scale() && made.viewing.equals(wanted);
    }

    private Layout layOut(ViewState wanted) {
        LayoutContext context = renderer.context().scale(scale());
        Scene scene;
        try {
            scene = wanted.applyTo(context).layOut(figure, size());
        } catch (RuntimeException e) {
            scene = failure(Objects.requireNonNullElse(e.getMessage(), e.toString()), e, context);
        }
        return new Layout(scene, new PlacedMarks(scene), new SceneImage(renderer, scene), context, wanted);
    }

    /** An exception in painting would leave the old chart on the screen, and come again at every repaint. */
    private Scene failure(String message, RuntimeException cause, LayoutContext context) {
        Label label =
                Label.of(message).header(word("failed")).anchor(Anchor.CENTER).shrinkToFit();
        return context.layOut(label, size())
                .description(word("failed") + ": " + message)
                .warnings(List.of(new Warning(FAILED, message, cause.getClass().getSimpleName())));
    }

    String word(String key, Object... arguments) {
        return SwingWords.get(renderer.context().locale(), key, arguments);
    }

    /** Returns the figure as it is zoomed now, for any renderer to draw. */
    Figure zoomedFigure() {
        Figure all = figure;
        ViewState now = viewing;
        return (drawing, bounds) -> all.draw(drawing.using(now.applyTo(drawing.context())), bounds);
    }

    /** Returns the renderer, set to the size and sharpness of the panel. */
    ChartRenderer sizedRenderer() {
        Size size = size();
        return renderer.size((int) size.width(), (int) size.height()).scale(scale());
    }

    /** Returns the size inside the border; the renderer's while the panel has none. */
    Size size() {
        if (panel.getWidth() <= 0 && panel.getHeight() <= 0) {
            return rendererSize();
        }
        Insets border = panel.getInsets();
        return new Size(
                Math.max(1, panel.getWidth() - border.left - border.right),
                Math.max(1, panel.getHeight() - border.top - border.bottom));
    }

    /** Returns the renderer's size with the border round it. */
    Dimension preferredSize() {
        Size size = rendererSize();
        Insets border = panel.getInsets();
        return new Dimension(
                (int) size.width() + border.left + border.right, (int) size.height() + border.top + border.bottom);
    }

    /** Returns the renderer's size. One that was given only a width asks the figure for its height. */
    private Size rendererSize() {
        Figure blank = new Figure() {
            @Override
            public void draw(Drawing drawing, Rect bounds) {}

            @Override
            public double preferredHeight(LayoutContext context, double width) {
                try {
                    return figure.preferredHeight(context, width);
                } catch (RuntimeException shownAtLayout) {
                    return Figure.super.preferredHeight(context, width);
                }
            }
        };
        return renderer.scene(blank).size();
    }

    ChartEvent.Place pointedPlace() {
        Optional<Point> at = Optional.ofNullable(pointer);
        return new ChartEvent.Place(
                at.flatMap(point -> Zoom.areaAt(lastLayout().scene, point, 0.5)),
                at.flatMap(point -> toData(lastLayout().scene, point)),
                at.flatMap(this::legendEntryAt));
    }

    /** Returns the series whose legend entry is at a point. */
    Optional<String> legendEntryAt(Point point) {
        return lastLayout().scene.legendEntries().stream()
                .filter(entry -> entry.getValue().grow(1).contains(point))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** Returns the x and y in the data of the chart at a point of a scene. */
    static Optional<Point2D> toData(Scene scene, Point point) {
        return Zoom.areaAt(scene, point, 0.5)
                .map(scene::plotAxes)
                .filter(axes -> !axes.isEmpty())
                .map(axes -> new Point2D.Double(value(axes.get(0), point), value(axes.get(1), point)));
    }

    private static double value(PlotAxis axis, Point point) {
        return axis.value(axis.side().isVertical() ? point.y() : point.x());
    }

    /** Returns the id of the first plot area that has axes. */
    String firstWithAxes() {
        Scene scene = layout().scene;
        return scene.plotAreas().keySet().stream()
                .filter(id -> !scene.plotAxes(id).isEmpty())
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("The figure has no axes"));
    }

    Point2D toPixel(String plotArea, double x, double y) {
        List<PlotAxis> axes = layout().scene.plotAxes(plotArea);
        if (axes.isEmpty()) {
            throw new IllegalArgumentException("There is no plot area \"" + plotArea + "\" with axes; the figure has "
                    + layout().scene.plotAreas().keySet());
        }
        double along = axes.get(0).pixel(x);
        double up = axes.get(1).pixel(y);
        boolean horizontal = axes.get(0).side().isVertical();
        Insets border = panel.getInsets();
        return new Point2D.Double(border.left + (horizontal ? up : along), border.top + (horizontal ? along : up));
    }

    Point toScene(double x, double y) {
        Insets border = panel.getInsets();
        return new Point(x - border.left, y - border.top);
    }

    java.awt.Point toPanel(Point point) {
        Insets border = panel.getInsets();
        return new java.awt.Point((int) Math.floor(point.x()) + border.left, (int) Math.floor(point.y()) + border.top);
    }

    /** Repaints the highlight of a part of the scene, and no more. */
    void damage(Rect part) {
        Rect grown = part.grow(Highlights.REACH);
        Size size = size();
        Rectangle region = new Rectangle(toPanel(new Point(Math.max(0, grown.x()), Math.max(0, grown.y()))));
        region.add(toPanel(new Point(Math.min(size.width(), grown.right()), Math.min(size.height(), grown.bottom()))));
        panel.repaint(region);
    }

    /** Moves the pointer, and with it the crosshair. */
    void point(@Nullable Point point) {
        if (!Objects.equals(point, pointer) && panel.isCrosshairVisible()) {
            panel.repaint();
        }
        pointer = point;
    }

    private double scale() {
        GraphicsConfiguration screen = panel.getGraphicsConfiguration();
        double ofScreen = screen == null ? 1 : screen.getDefaultTransform().getScaleX();
        return Math.max(ofScreen, renderer.context().scale());
    }

    /** One layout, and what is made from it. */
    record Layout(Scene scene, PlacedMarks marks, SceneImage image, LayoutContext context, ViewState viewing) {}
}
