package dev.pergola.java2d.swing.internal;

import dev.pergola.layout.LayoutContext;
import dev.pergola.scene.AxisRange;
import dev.pergola.scene.Rect;
import java.util.Map;
import java.util.Set;

/**
 * What the viewer has done to a figure.
 *
 * @param ranges the zoomed scales, by their ids
 * @param windows the zoom of figures that have a plot area but no axes, by the area's id
 * @param hidden the names of hidden series
 */
public record Viewing(Map<String, AxisRange> ranges, Map<String, Rect> windows, Set<String> hidden) {
    public static final Viewing ALL = new Viewing(Map.of(), Map.of(), Set.of());

    public Viewing {
        ranges = Map.copyOf(ranges);
        windows = Map.copyOf(windows);
        hidden = Set.copyOf(hidden);
    }

    public boolean isZoomed() {
        return !ranges.isEmpty() || !windows.isEmpty();
    }

    public Viewing zoomed(Map<String, AxisRange> toRanges, Map<String, Rect> toWindows) {
        return new Viewing(toRanges, toWindows, hidden);
    }

    public Viewing whole() {
        return zoomed(Map.of(), Map.of());
    }

    public Viewing hiding(Set<String> series) {
        return new Viewing(ranges, windows, series);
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
