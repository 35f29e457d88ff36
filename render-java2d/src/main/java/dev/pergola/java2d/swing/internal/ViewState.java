package dev.pergola.java2d.swing.internal;

import dev.pergola.layout.LayoutContext;
import dev.pergola.scene.AxisRange;
import dev.pergola.scene.Rect;
import java.util.Map;
import java.util.Set;

/**
 * The zoom and the hidden series that the user has chosen for a figure.
 *
 * @param ranges the zoomed scales, by their ids
 * @param windows the zoom of figures that have a plot area but no axes, by the area's id
 * @param hidden the names of hidden series
 */
public record ViewState(Map<String, AxisRange> ranges, Map<String, Rect> windows, Set<String> hidden) {
    public static final ViewState ALL = new ViewState(Map.of(), Map.of(), Set.of());

    public ViewState {
        ranges = Map.copyOf(ranges);
        windows = Map.copyOf(windows);
        hidden = Set.copyOf(hidden);
    }

    public boolean isZoomed() {
        return !ranges.isEmpty() || !windows.isEmpty();
    }

    public ViewState zoomed(Map<String, AxisRange> toRanges, Map<String, Rect> toWindows) {
        return new ViewState(toRanges, toWindows, hidden);
    }

    public ViewState whole() {
        return zoomed(Map.of(), Map.of());
    }

    public ViewState hiding(Set<String> series) {
        return new ViewState(ranges, windows, series);
    }

    public LayoutContext applyTo(LayoutContext context) {
        LayoutContext result = context.hiddenSeries(hidden);
        for (Map.Entry<String, AxisRange> range : ranges.entrySet()) {
            result = result.zoomScale(range.getKey(), range.getValue());
        }
        for (Map.Entry<String, Rect> window : windows.entrySet()) {
            result = result.zoom(window.getKey(), window.getValue());
        }
        return result;
    }
}
