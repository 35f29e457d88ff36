package dev.pergola.web.internal.html;

import dev.pergola.scene.Color;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The marks that the arrow keys go along: one line, or the shapes or the markers of one series in one plot.
 *
 * @param total how many there are, of which {@code marks} may be a choice
 * @param hasOutermost whether that choice has the marks with the least and the greatest y
 */
record Trail(Kind kind, List<Mark> marks, int total, boolean hasOutermost) {

    enum Kind {
        SHAPES,
        MARKERS,
        LINE
    }

    /** One mark. A shape has its node; a marker or a point has bounds of no size, and a radius. */
    record Mark(
            Datum datum,
            Rect bounds,
            double radius,
            Color color,
            @Nullable ShapeNode shape) {}

    Datum first() {
        return marks.get(0).datum;
    }

    boolean isWhole() {
        return marks.size() == total;
    }
}
