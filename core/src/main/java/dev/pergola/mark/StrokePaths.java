package dev.pergola.mark;

import dev.pergola.mark.internal.TaggingFrame;
import dev.pergola.scene.Color;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Pen;
import dev.pergola.scene.ShapeNode;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Collects a line's segments as a path for each colour. The colour changes half way from one point to the next. */
final class StrokePaths implements Polyline.Path {
    private final @Nullable IntFunction<Color> colors;
    private final @Nullable CoverageMask inked;
    private final Map<Integer, Outline.Builder> paths = new LinkedHashMap<>();
    private Outline.@Nullable Builder path;
    private int color;
    private double lastX;
    private double lastY;
    private double drawnX;
    private double drawnY;

    /** With a mask, segments that cover no new cell of it are left out. */
    StrokePaths(Color color, @Nullable IntFunction<Color> colors, @Nullable CoverageMask inked) {
        this.color = color.argb();
        this.colors = colors;
        this.inked = inked;
    }

    @Override
    public void to(double x, double y, int index, boolean draws) {
        int next = colors == null ? color : colors.apply(index).argb();
        if (draws && next != color) {
            segmentTo((lastX + x) / 2, (lastY + y) / 2);
        }
        if (!draws || next != color) {
            color = next;
            path = null;
        }
        if (draws) {
            segmentTo(x, y);
        }
        lastX = x;
        lastY = y;
    }

    void addTo(Frame frame, Pen pen) {
        for (Map.Entry<Integer, Outline.Builder> each : paths.entrySet()) {
            ShapeNode stroke = ShapeNode.of(each.getValue().build()).pen(pen.color(new Color(each.getKey())));
            TaggingFrame.add(frame, stroke, TaggingFrame.Kind.LINE);
        }
    }

    private void segmentTo(double x, double y) {
        if (inked == null || inked.add(lastX, lastY, x, y)) {
            // Bridge a short gap of skipped segments, so that the line stays in one piece.
            if (path == null
                    || (inked != null && Math.abs(lastX - drawnX) + Math.abs(lastY - drawnY) > 3 * inked.cellSize())) {
                Outline.Builder known = paths.get(color);
                path = (known == null ? Outline.builder() : known).moveTo(lastX, lastY);
                paths.put(color, path);
            }
            path.lineTo(x, y);
            drawnX = x;
            drawnY = y;
        }
        lastX = x;
        lastY = y;
    }
}
