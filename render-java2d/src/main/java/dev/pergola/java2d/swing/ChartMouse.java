package dev.pergola.java2d.swing;

import dev.pergola.java2d.swing.ChartEvent.Kind;
import dev.pergola.java2d.swing.ChartZoom.Directions;
import dev.pergola.java2d.swing.ChartZoom.Gesture;
import dev.pergola.java2d.swing.internal.PlacedMark;
import dev.pergola.java2d.swing.internal.ViewState;
import dev.pergola.java2d.swing.internal.Zoom;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import java.awt.Container;
import java.awt.Cursor;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** What the mouse does in a panel. */
final class ChartMouse extends MouseAdapter {
    private static final double ZOOM_PER_NOTCH = 1.2;

    /** A hand that moves less than this while it clicks is not dragging. */
    private static final double SHORTEST_DRAG = 5;

    /** A hand that means to drag along one axis strays by up to this many pixels, and by this share of the way. */
    private static final double MOST_STRAY = 24;

    private static final double STRAY_SHARE = 0.2;

    private final ChartPanel panel;
    private final ChartView view;
    private final ChartZoom zoom;
    private final ChartMarks marks;
    private final ChartRange range;
    private @Nullable Point pressed;
    private @Nullable Drag drag;
    private @Nullable Band band;
    private @Nullable ViewState beforePan;
    private @Nullable String wheeled;
    private boolean showsHand;

    ChartMouse(ChartPanel panel, ChartView view, ChartZoom zoom, ChartMarks marks, ChartRange range) {
        this.panel = panel;
        this.view = view;
        this.zoom = zoom;
        this.marks = marks;
        this.range = range;
    }

    /** Returns the rectangle that is being dragged out. */
    Optional<Rect> band() {
        return Optional.ofNullable(band).map(Band::rect);
    }

    boolean isDragging() {
        return band != null || beforePan != null;
    }

    void cancelDrag() {
        if (isDragging() && panel.isCrosshairVisible()) {
            panel.repaint();
        }
        drag = null;
        beforePan = null;
        showBand(null);
    }

    @Override
    public void mouseMoved(MouseEvent event) {
        wheeled = null;
        if (panel.isEnabled()) {
            boolean linked = pointAt(event).filter(ChartMouse::hasLink).isPresent();
            showHand(linked || view.legendEntryAt(pointOf(event)).isPresent());
        }
    }

    private static boolean hasLink(PlacedMark mark) {
        try {
            return mark.datum().link().isPresent();
        } catch (IllegalArgumentException refused) {
            // The listener that asks for the link gets this, and not every move of the mouse.
            return false;
        }
    }

    @Override
    public void mouseExited(MouseEvent event) {
        showHand(false);
        view.point(null);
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
        drag = plotAt(start)
                .flatMap(id -> area(id).map(area -> new Drag(id, area, start, pans)))
                .orElse(null);
    }

    @Override
    public void mouseDragged(MouseEvent event) {
        Point point = pointOf(event);
        if (pressed != null && pressed.distanceTo(point) < SHORTEST_DRAG) {
            return;
        }
        pressed = null;
        Drag going = drag;
        if (going == null) {
            return;
        }
        view.point(point);
        Directions directions = range.byDrag && !going.pans ? range.directions(going.id) : zoom.directions(going.id);
        if (going.pans) {
            ViewState from = beforePan == null ? view.viewing : beforePan;
            beforePan = from;
            double right = (going.start.x() - point.x()) / going.area.width();
            double down = (going.start.y() - point.y()) / going.area.height();
            Gesture pan = new Gesture(going.id, directions, window -> Zoom.moved(window, right, down));
            zoom.move(Kind.PAN, event.getWhen(), from, List.of(pan));
        } else {
            showBand(band(going.start, point, area(going.id).orElse(going.area), directions));
        }
    }

    @Override
    public void mouseReleased(MouseEvent event) {
        Drag finished = drag;
        Band part = band;
        boolean clicked = pressed != null && SwingUtilities.isLeftMouseButton(event);
        pressed = null;
        cancelDrag();
        if (finished != null && part != null && range.byDrag) {
            range.chooseBand(finished.id, part.rect, part.directions, event.getWhen());
        } else if (finished != null && part != null) {
            // The data may have moved on during the drag; what is in the rectangle now is what the user chose.
            Rect area = area(finished.id).orElse(finished.area);
            Gesture narrow = new Gesture(
                    finished.id,
                    part.directions,
                    window -> Zoom.narrowed(window, area, part.rect),
                    Optional.of(part.rect));
            zoom.move(Kind.ZOOM, event.getWhen(), view.viewing, List.of(narrow));
        } else if (clicked) {
            click(event);
        }
    }

    private void click(MouseEvent event) {
        Optional<PlacedMark> mark = pointAt(event);
        Optional<String> series = view.legendEntryAt(pointOf(event));
        if (series.isPresent()) {
            if (marks.choose(null, event.getWhen())) {
                Set<String> hidden = new HashSet<>(panel.getHiddenSeries());
                if (!hidden.remove(series.get())) {
                    hidden.add(series.get());
                }
                panel.setHiddenSeries(hidden);
            }
        } else if (event.isControlDown() || event.isMetaDown()) {
            mark.ifPresent(found -> marks.toggle(found, event.getWhen()));
        } else if (event.getClickCount() == 2) {
            zoom.requestReset(event.getWhen());
        } else if (marks.choose(mark.orElse(null), event.getWhen())) {
            range.clear();
        }
    }

    @Override
    public void mouseWheelMoved(MouseWheelEvent event) {
        if (!(panel.isEnabled() && magnify(event))) {
            // Listening for the wheel keeps it from a scroll pane around the panel.
            Container around = panel.getParent();
            while (around != null && around.getMouseWheelListeners().length == 0) {
                around = around.getParent();
            }
            if (around != null) {
                around.dispatchEvent(SwingUtilities.convertMouseEvent(panel, event, around));
            }
        }
    }

    private boolean magnify(MouseWheelEvent event) {
        Point point = pointOf(event);
        // Zooming widens the tick labels, which can push the plot area from under a mouse that has not moved.
        Optional<String> same = Optional.ofNullable(point.equals(view.pointer) ? wheeled : null);
        wheeled = plotAt(point).or(() -> same).orElse(null);
        view.point(point);
        double factor = Math.pow(ZOOM_PER_NOTCH, -event.getPreciseWheelRotation());
        return Optional.ofNullable(wheeled)
                .flatMap(id -> area(id).map(area ->
                        new Gesture(id, zoom.magnifying(id), window -> Zoom.magnified(window, area, point, factor))))
                .filter(gesture -> zoom.magnify(event.getWhen(), List.of(gesture)))
                .isPresent();
    }

    private Optional<PlacedMark> pointAt(MouseEvent event) {
        Optional<PlacedMark> mark = marks.current().at(pointOf(event));
        view.point(pointOf(event));
        marks.point(mark.orElse(null), event.getWhen());
        return mark;
    }

    private Point pointOf(MouseEvent event) {
        return view.toScene(event.getX(), event.getY());
    }

    private Optional<String> plotAt(Point point) {
        return Zoom.areaAt(view.lastLayout().scene(), point, 0);
    }

    private Optional<Rect> area(String id) {
        return Optional.ofNullable(view.lastLayout().scene().plotAreas().get(id));
    }

    /** A cursor that the application has set stays. */
    private void showHand(boolean hand) {
        if (hand != showsHand && (showsHand || !panel.isCursorSet())) {
            showsHand = hand;
            panel.setCursor(hand ? Cursor.getPredefinedCursor(Cursor.HAND_CURSOR) : null);
        }
    }

    private void showBand(@Nullable Band changed) {
        band().ifPresent(view::damage);
        band = changed;
        band().ifPresent(view::damage);
    }

    /** A level or upright drag zooms along one axis, and one that has come back to its start does not zoom. */
    private static @Nullable Band band(Point start, Point point, Rect area, Directions allowed) {
        Point end = new Point(
                Math.max(area.x(), Math.min(point.x(), area.right())),
                Math.max(area.y(), Math.min(point.y(), area.bottom())));
        Rect drawn = Rect.between(start, end);
        boolean across = allowed.across() && isMeant(drawn.width(), allowed.down() ? drawn.height() : 0);
        boolean down = allowed.down() && isMeant(drawn.height(), allowed.across() ? drawn.width() : 0);
        Rect wide = across ? Zoom.merged(area, drawn, false) : area;
        return across || down
                ? new Band(down ? Zoom.merged(wide, drawn, true) : wide, new Directions(across, down))
                : null;
    }

    private static boolean isMeant(double extent, double other) {
        return extent >= Math.max(SHORTEST_DRAG, Math.min(MOST_STRAY, STRAY_SHARE * other));
    }

    /** Keeps the plot area as it was when the drag began, since it shifts as its tick labels change. */
    private record Drag(String id, Rect area, Point start, boolean pans) {}

    private record Band(Rect rect, Directions directions) {}
}
