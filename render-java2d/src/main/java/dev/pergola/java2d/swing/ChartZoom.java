package dev.pergola.java2d.swing;

import dev.pergola.java2d.swing.ChartEvent.Kind;
import dev.pergola.java2d.swing.ChartPanel.ZoomAxes;
import dev.pergola.java2d.swing.internal.UnzoomedAxis;
import dev.pergola.java2d.swing.internal.ViewState;
import dev.pergola.java2d.swing.internal.Zoom;
import dev.pergola.scene.AxisRange;
import dev.pergola.scene.PlotAxis;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * A panel's zoom. It is kept as a range for each scale, so that charts which share one move together and new data
 * leaves it be. Gestures, and the windows that callers set, are measured against the figure laid out whole.
 */
final class ChartZoom {
    ZoomAxes allowed = ZoomAxes.BOTH;

    private final ChartPanel panel;
    private final ChartView view;
    private boolean following;
    /** The scales that the user has moved away from the newest data. */
    private final Set<String> leftBehind = new HashSet<>();
    /** The windows last set, which are given back without the rounding of a trip through data units. */
    private Map<String, Rect> given = Map.of();

    /** Which of the screen's directions a gesture moves. */
    record Directions(boolean across, boolean down) {
        boolean any() {
            return across || down;
        }

        Directions and(Directions other) {
            return new Directions(across && other.across, down && other.down);
        }
    }

    /**
     * What the user does to the window of one plot area.
     *
     * @param band the pixels that were dragged out, if any
     */
    record Gesture(String plotArea, Directions directions, UnaryOperator<Rect> change, Optional<Rect> band) {
        Gesture(String plotArea, Directions directions, UnaryOperator<Rect> change) {
            this(plotArea, directions, change, Optional.empty());
        }

        /** A band is read off the axis as it shows, which has other proportions than the whole if it has a break. */
        UnaryOperator<Rect> along(UnzoomedAxis whole, PlotAxis shown) {
            if (band.isEmpty()) {
                return change;
            }
            double a =
                    shown.value(whole.isVertical() ? band.get().y() : band.get().x());
            double b = shown.value(
                    whole.isVertical() ? band.get().bottom() : band.get().right());
            return window -> a == b ? window : whole.window(new AxisRange(Math.min(a, b), Math.max(a, b)));
        }
    }

    ChartZoom(ChartPanel panel, ChartView view) {
        this.panel = panel;
        this.view = view;
    }

    boolean isFollowing() {
        return following;
    }

    void setFollowing(boolean follows) {
        following = follows;
        leftBehind.clear();
        follow();
    }

    /** Moves each zoomed x axis on to the newest data, if it is to follow that. */
    void follow() {
        apply(followed(view.viewing, leftBehind));
    }

    Map<String, Rect> windows() {
        ViewState now = view.viewing;
        Map<String, Rect> windows = new HashMap<>(now.windows());
        if (!now.ranges().isEmpty()) {
            Scene whole = view.whole().scene();
            for (String id : whole.plotAreas().keySet()) {
                Rect window = Zoom.WHOLE;
                for (UnzoomedAxis axis :
                        UnzoomedAxis.of(whole, id).stream().limit(2).toList()) {
                    AxisRange range = now.ranges().get(axis.scale());
                    window = range == null ? window : Zoom.merged(window, axis.window(range), axis.isVertical());
                }
                Rect set = given.get(id);
                Rect shown = set != null && Zoom.isClose(set, window) ? set : Zoom.kept(window);
                if (!shown.equals(Zoom.WHOLE)) {
                    windows.put(id, shown);
                }
            }
        }
        return Map.copyOf(windows);
    }

    void setWindows(Map<String, Rect> wanted) {
        Map<String, Rect> windows = new HashMap<>(wanted);
        for (Rect window : windows.values()) {
            if (!Zoom.WHOLE.contains(window) || window.width() == 0 || window.height() == 0) {
                throw new IllegalArgumentException("A window must have a size and lie from 0 to 1, unlike " + window);
            }
        }
        windows.values().removeIf(Zoom.WHOLE::equals);
        Map<String, AxisRange> ranges = new HashMap<>();
        Map<String, Rect> plain = new HashMap<>();
        windows.forEach((id, window) -> {
            List<UnzoomedAxis> axes = UnzoomedAxis.of(view.whole().scene(), id);
            if (axes.isEmpty()) {
                plain.put(id, window);
            }
            axes.forEach(axis -> axis.range(window).ifPresent(range -> ranges.put(axis.scale(), range)));
        });
        Map<String, Rect> before = windows();
        given = Map.copyOf(windows);
        leftBehind.clear();
        apply(view.viewing.zoomed(ranges, plain), before);
    }

    void setRanges(Map<String, AxisRange> ranges) {
        Map<String, PlotAxis> known = new LinkedHashMap<>();
        if (!ranges.isEmpty()) {
            Scene whole = view.whole().scene();
            whole.plotAreas().keySet().forEach(id -> whole.plotAxes(id).forEach(axis -> known.put(axis.scale(), axis)));
        }
        ranges.forEach((scale, range) -> {
            PlotAxis axis = known.get(scale);
            if (axis == null) {
                throw new IllegalArgumentException(
                        "There is no scale \"" + scale + "\"; the figure has " + known.keySet());
            }
            if (Double.isNaN(axis.pixel(range.min()))) {
                throw new IllegalArgumentException(range.min() + " has no place on the scale \"" + scale + "\"");
            }
        });
        leftBehind.clear();
        apply(view.viewing.zoomed(ranges, Map.of()));
    }

    /** Zooms the x axes, at index 0, or the y axes, at 1, of all charts. */
    void setRange(int index, AxisRange range) {
        Scene whole = view.whole().scene();
        Map<String, AxisRange> ranges = new HashMap<>();
        for (String id : whole.plotAreas().keySet()) {
            List<PlotAxis> axes = whole.plotAxes(id);
            for (int i = 0; i < axes.size(); i++) {
                String scale = axes.get(i).scale();
                Optional.ofNullable(i == index ? range : view.viewing.ranges().get(scale))
                        .ifPresent(wanted -> ranges.put(scale, wanted));
            }
        }
        if (ranges.isEmpty()) {
            throw new IllegalStateException("The figure has no axes to zoom");
        }
        setRanges(ranges);
    }

    /** Returns the directions in which the user may zoom and pan a plot area. */
    Directions directions(String plotArea) {
        List<PlotAxis> axes = view.lastLayout().scene().plotAxes(plotArea);
        boolean zooms = allowed != ZoomAxes.NONE && (!axes.isEmpty() || view.mayZoom(plotArea));
        return directions(axes, zooms && allowed != ZoomAxes.Y, zooms && allowed != ZoomAxes.X);
    }

    /** Returns those of the wheel and the keys, which leave y to fit where bars stand on zero or data is followed. */
    Directions magnifying(String plotArea) {
        List<PlotAxis> axes = view.lastLayout().scene().plotAxes(plotArea);
        boolean yFits = allowed == ZoomAxes.BOTH
                && !axes.isEmpty()
                && (following || axes.stream().skip(1).anyMatch(PlotAxis::isFromZero));
        // A y that the user has zoomed by hand must still come back with the wheel.
        boolean xAlone = yFits && !view.viewing.ranges().containsKey(axes.get(1).scale());
        return directions(plotArea).and(directions(axes, true, !xAlone));
    }

    static Directions directions(List<PlotAxis> axes, boolean x, boolean y) {
        return !axes.isEmpty() && axes.get(0).side().isVertical() ? new Directions(y, x) : new Directions(x, y);
    }

    /** Zooms in or out for the user, staying with the newest data if that is followed. Returns whether it did. */
    boolean magnify(long when, List<Gesture> gestures) {
        return request(Kind.ZOOM, when, followed(changed(view.viewing, gestures), leftBehind));
    }

    /** Changes a zoom for the user, which may leave the newest data behind. */
    void move(Kind kind, long when, ViewState from, List<Gesture> gestures) {
        ViewState changed = changed(from, gestures);
        request(kind, when, view.viewing.zoomed(changed.ranges(), changed.windows()));
    }

    void requestReset(long when) {
        if (allowed != ZoomAxes.NONE) {
            request(Kind.RESET_ZOOM, when, view.viewing.whole());
        }
    }

    private boolean request(Kind kind, long when, ViewState wanted) {
        int figure = view.generation();
        if (wanted.equals(view.viewing) || !panel.listeners.allow(kind, when) || figure != view.generation()) {
            return false;
        }
        leftBehind.clear();
        if (following) {
            xAxes(wanted).forEach((axis, range) -> {
                if (!axis.reachesEnd(range)) {
                    leftBehind.add(axis.scale());
                }
            });
        }
        apply(view.viewing.zoomed(wanted.ranges(), wanted.windows()));
        return true;
    }

    private ViewState followed(ViewState viewing, Set<String> except) {
        if (!following) {
            return viewing;
        }
        Map<String, AxisRange> ranges = new HashMap<>(viewing.ranges());
        xAxes(viewing).forEach((axis, range) -> {
            if (!except.contains(axis.scale())) {
                ranges.put(axis.scale(), axis.atEnd(range));
            }
        });
        return viewing.zoomed(ranges, viewing.windows());
    }

    /** Returns the zoomed x axes with their ranges. */
    private Map<UnzoomedAxis, AxisRange> xAxes(ViewState viewing) {
        Map<UnzoomedAxis, AxisRange> zoomed = new LinkedHashMap<>();
        if (!viewing.ranges().isEmpty()) {
            Scene whole = view.whole().scene();
            for (String id : whole.plotAreas().keySet()) {
                UnzoomedAxis.of(whole, id).stream()
                        .findFirst()
                        .ifPresent(x -> Optional.ofNullable(viewing.ranges().get(x.scale()))
                                .ifPresent(range -> zoomed.put(x, range)));
            }
        }
        return zoomed;
    }

    private ViewState changed(ViewState from, List<Gesture> gestures) {
        Map<String, AxisRange> ranges = new HashMap<>(from.ranges());
        Map<String, Rect> windows = new HashMap<>(from.windows());
        for (Gesture gesture : gestures) {
            List<PlotAxis> shown = view.lastLayout().scene().plotAxes(gesture.plotArea);
            List<UnzoomedAxis> axes =
                    shown.isEmpty() ? List.of() : UnzoomedAxis.of(view.whole().scene(), gesture.plotArea);
            for (int i = 0; i < Math.min(axes.size(), shown.size()); i++) {
                UnzoomedAxis axis = axes.get(i);
                if (axis.isVertical() ? gesture.directions.down : gesture.directions.across) {
                    Optional<AxisRange> old = Optional.ofNullable(from.ranges().get(axis.scale()));
                    // With nothing zoomed, the last layout may still be that of a zoom just undone.
                    AxisRange fitted = i > 0 && from.isZoomed()
                            ? shown.get(i).range()
                            : axis.axis().range();
                    ranges.remove(axis.scale());
                    changed(axis, old, fitted, gesture.along(axis, shown.get(i)))
                            .ifPresent(range -> ranges.put(axis.scale(), range));
                }
            }
            if (shown.isEmpty()) {
                Rect old = from.windows().getOrDefault(gesture.plotArea, Zoom.WHOLE);
                Rect moved = gesture.change.apply(old);
                Rect window = gesture.directions.across ? Zoom.merged(old, moved, false) : old;
                windows.put(gesture.plotArea, gesture.directions.down ? Zoom.merged(window, moved, true) : window);
            }
        }
        windows.values().removeIf(Zoom.WHOLE::equals);
        return from.zoomed(ranges, windows);
    }

    private static Optional<AxisRange> changed(
            UnzoomedAxis axis, Optional<AxisRange> old, AxisRange fitted, UnaryOperator<Rect> change) {
        Rect before = axis.window(old.orElse(fitted));
        Rect after = Zoom.atLeast(change.apply(before), axis.leastExtent());
        boolean narrows = axis.extent(change.apply(before)) < Math.min(1, axis.extent(before)) * (1 - 1e-9);
        if (old.isEmpty() && !narrows) {
            return old;
        }
        boolean atLimit = narrows && axis.extent(after) > axis.extent(before) * (1 - 1e-9);
        return atLimit || Zoom.isClose(before, Zoom.merged(before, after, axis.isVertical())) ? old : axis.range(after);
    }

    private void apply(ViewState wanted) {
        if (!wanted.equals(view.viewing)) {
            apply(wanted, windows());
        }
    }

    private void apply(ViewState wanted, Map<String, Rect> windowsBefore) {
        ViewState old = view.viewing;
        view.viewing = wanted;
        if (!wanted.equals(old)) {
            panel.zoomChanged(old.ranges(), windowsBefore);
        }
    }
}
