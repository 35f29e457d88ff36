package dev.pergola.java2d.swing;

import dev.pergola.java2d.swing.ChartEvent.Kind;
import dev.pergola.java2d.swing.internal.PlacedMark;
import dev.pergola.java2d.swing.internal.Zoom;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import java.awt.Container;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** What the mouse does in a panel. */
final class ChartMouse extends MouseAdapter {
    private static final double ZOOM_PER_NOTCH = 1.2;

    /** A hand that moves less than this while it clicks is not dragging. */
    private static final double SHORTEST_DRAG = 5;

    private final ChartPanel panel;
    private final ChartView view;
    private final ChartMarks marks;
    private @Nullable Point pressed;
    private @Nullable Drag drag;
    private @Nullable Rect band;

    ChartMouse(ChartPanel panel, ChartView view, ChartMarks marks) {
        this.panel = panel;
        this.view = view;
        this.marks = marks;
    }

    /** Returns the rectangle that is being dragged out. */
    Optional<Rect> band() {
        return Optional.ofNullable(band);
    }

    void cancelDrag() {
        drag = null;
        showBand(null);
    }

    @Override
    public void mouseMoved(MouseEvent event) {
        if (panel.isEnabled()) {
            pointAt(event);
        }
    }

    @Override
    public void mouseExited(MouseEvent event) {
        marks.point(null, event.getWhen());
    }

    @Override
    public void mousePressed(MouseEvent event) {
        cancelDrag();
        pressed = null;
        if (!panel.isEnabled()
                || event.isConsumed()
                || event.isPopupTrigger()
                || SwingUtilities.isRightMouseButton(event)) {
            return;
        }
        panel.requestFocusInWindow();
        Point start = pointOf(event);
        pressed = start;
        boolean pans = event.isShiftDown() || SwingUtilities.isMiddleMouseButton(event);
        drag = plotAt(start).map(plot -> new Drag(plot, start, pans)).orElse(null);
    }

    @Override
    public void mouseDragged(MouseEvent event) {
        Point point = pointOf(event);
        if (pressed != null && pressed.distanceTo(point) < SHORTEST_DRAG) {
            return;
        }
        pressed = null;
        if (drag == null) {
            return;
        }
        Plot plot = drag.plot;
        if (drag.pans) {
            double right = (drag.start.x() - point.x()) / plot.area.width();
            double down = (drag.start.y() - point.y()) / plot.area.height();
            panel.requestZoom(Kind.PAN, event.getWhen(), Map.of(plot.id, Zoom.moved(plot.window, right, down)));
        } else {
            showBand(drag.bandTo(point));
        }
    }

    @Override
    public void mouseReleased(MouseEvent event) {
        Drag finished = drag;
        Rect part = band;
        boolean clicked = pressed != null && SwingUtilities.isLeftMouseButton(event);
        pressed = null;
        cancelDrag();
        if (finished != null && part != null) {
            Plot plot = finished.plot;
            panel.requestZoom(Kind.ZOOM, event.getWhen(), Map.of(plot.id, Zoom.narrowed(plot.window, plot.area, part)));
        } else if (clicked) {
            click(event);
        }
    }

    private void click(MouseEvent event) {
        Optional<PlacedMark> mark = pointAt(event);
        if (event.isControlDown() || event.isMetaDown()) {
            mark.ifPresent(found -> marks.toggle(found, event.getWhen()));
        } else if (event.getClickCount() == 2) {
            panel.requestReset(event.getWhen());
        } else {
            marks.choose(mark.orElse(null), event.getWhen());
        }
    }

    @Override
    public void mouseWheelMoved(MouseWheelEvent event) {
        Point point = pointOf(event);
        Optional<Plot> found = panel.isEnabled() ? plotAt(point) : Optional.empty();
        Container parent = panel.getParent();
        if (found.isPresent()) {
            Plot plot = found.get();
            double factor = Math.pow(ZOOM_PER_NOTCH, -event.getPreciseWheelRotation());
            Rect window = Zoom.magnified(plot.window, plot.area, point, factor);
            panel.requestZoom(Kind.ZOOM, event.getWhen(), Map.of(plot.id, window));
        } else if (parent != null) {
            // Listening for the wheel keeps it from a scroll pane around the panel.
            parent.dispatchEvent(SwingUtilities.convertMouseEvent(panel, event, parent));
        }
    }

    private Optional<PlacedMark> pointAt(MouseEvent event) {
        Optional<PlacedMark> mark = marks.current().at(pointOf(event));
        marks.point(mark.orElse(null), event.getWhen());
        return mark;
    }

    private Point pointOf(MouseEvent event) {
        return view.toScene(event.getX(), event.getY());
    }

    private Optional<Plot> plotAt(Point point) {
        Scene scene = view.lastLayout().scene();
        return Zoom.areaAt(scene, point, 0)
                .map(id -> new Plot(id, Objects.requireNonNull(scene.plotAreas().get(id)), view.window(id)));
    }

    private void showBand(@Nullable Rect changed) {
        band().ifPresent(view::damage);
        band = changed;
        band().ifPresent(view::damage);
    }

    /** A plot area as it was when a gesture began; it shifts as its tick labels change. */
    private record Plot(String id, Rect area, Rect window) {}

    private record Drag(Plot plot, Point start, boolean pans) {
        /** A level or upright drag zooms along one axis, and one that has come back to its start does not zoom. */
        @Nullable
        Rect bandTo(Point point) {
            Rect area = plot.area;
            Point end = new Point(
                    Math.max(area.x(), Math.min(point.x(), area.right())),
                    Math.max(area.y(), Math.min(point.y(), area.bottom())));
            Rect band = Rect.between(start, end);
            boolean narrow = band.width() < SHORTEST_DRAG;
            if (band.height() < SHORTEST_DRAG) {
                return narrow ? null : new Rect(band.x(), area.y(), band.width(), area.height());
            }
            return narrow ? new Rect(area.x(), band.y(), area.width(), band.height()) : band;
        }
    }
}
