package dev.pergola.java2d.swing;

import dev.pergola.internal.WarningLog;
import dev.pergola.java2d.ChartRenderer;
import dev.pergola.java2d.swing.internal.Highlights;
import dev.pergola.java2d.swing.internal.PlacedMarks;
import dev.pergola.java2d.swing.internal.SceneImage;
import dev.pergola.java2d.swing.internal.SwingWords;
import dev.pergola.java2d.swing.internal.Zoom;
import dev.pergola.layout.Figure;
import dev.pergola.layout.LayoutContext;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.Size;
import java.awt.GraphicsConfiguration;
import java.awt.Insets;
import java.awt.Rectangle;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a panel shows: its figure, zoomed and laid out at its size. Layout waits until someone needs it. */
final class ChartView {
    Figure figure;
    ChartRenderer renderer;
    Map<String, Rect> zoom = Map.of();

    private final ChartPanel panel;
    private final Set<String> loggedCodes = new HashSet<>();
    private @Nullable Layout layout;

    ChartView(ChartPanel panel, Figure figure, ChartRenderer renderer) {
        this.panel = panel;
        this.figure = figure;
        this.renderer = renderer;
    }

    /** To be called when the figure or the renderer has changed. */
    void discard() {
        layout = null;
        loggedCodes.clear();
    }

    Layout layout() {
        Size size = size();
        double scale = scale();
        if (layout == null || !layout.fits(size, scale) || !layout.zoom.equals(zoom)) {
            LayoutContext context = renderer.context().scale(scale);
            Scene scene = zoomed(context, zoom).layOut(figure, size);
            layout = new Layout(scene, new PlacedMarks(scene), new SceneImage(renderer, scene), context, zoom);
            // Dragging the window's edge would repeat a warning for every size on the way.
            WarningLog.log(scene.warnings().stream()
                    .filter(warning -> !loggedCodes.contains(warning.code()))
                    .toList());
            scene.warnings().forEach(warning -> loggedCodes.add(warning.code()));
        }
        return layout;
    }

    /** Returns the layout that the user sees, so that quick turns of the wheel need not each wait for a new one. */
    Layout lastLayout() {
        return layout != null && layout.fits(size(), scale()) ? layout : layout();
    }

    String word(String key, Object... arguments) {
        return SwingWords.get(renderer.context().locale(), key, arguments);
    }

    Rect window(String plotArea) {
        return zoom.getOrDefault(plotArea, Zoom.WHOLE);
    }

    /** Returns the figure as it is zoomed now, for any renderer to draw. */
    Figure zoomedFigure() {
        Figure whole = figure;
        Map<String, Rect> windows = zoom;
        return (drawing, bounds) -> whole.draw(drawing.using(zoomed(drawing.context(), windows)), bounds);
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

    Size rendererSize() {
        return renderer.scene((drawing, bounds) -> {}).size();
    }

    Point toScene(int x, int y) {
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

    private double scale() {
        GraphicsConfiguration screen = panel.getGraphicsConfiguration();
        double ofScreen = screen == null ? 1 : screen.getDefaultTransform().getScaleX();
        return Math.max(ofScreen, renderer.context().scale());
    }

    private static LayoutContext zoomed(LayoutContext context, Map<String, Rect> windows) {
        LayoutContext result = context;
        for (Map.Entry<String, Rect> window : windows.entrySet()) {
            result = result.zoom(window.getKey(), window.getValue());
        }
        return result;
    }

    /** One layout, and what is made from it. */
    record Layout(Scene scene, PlacedMarks marks, SceneImage image, LayoutContext context, Map<String, Rect> zoom) {
        boolean fits(Size size, double scale) {
            return scene.size().equals(size) && context.scale() == scale;
        }
    }
}
