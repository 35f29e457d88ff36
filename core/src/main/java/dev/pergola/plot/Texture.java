package dev.pergola.plot;

import dev.pergola.scene.Color;
import dev.pergola.scene.Fill;
import dev.pergola.scene.Hatch;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * How the inside of a shape is painted: plain, hatched or graded.
 *
 * @param ends the colours of a gradient, low end first; empty to fade the series' own colour
 */
record Texture(@Nullable Hatch hatch, boolean graded, List<Color> ends) {
    static final Texture PLAIN = new Texture(null, false, List.of());
    static final Texture FADING = new Texture(null, true, List.of());

    private static final double FADED_END = 0.15;

    boolean isPlain() {
        return hatch == null && !graded;
    }

    /** A texture in a colour, with any edge. It is a record so that legend icons that look alike are equal. */
    record Paint(Texture texture, Color color, Pen edge, boolean horizontal) implements UnaryOperator<ShapeNode> {
        @Override
        public ShapeNode apply(ShapeNode shape) {
            return filled(edge.isVisible() ? shape.pen(edge) : shape);
        }

        private ShapeNode filled(ShapeNode shape) {
            if (texture.hatch != null) {
                return shape.paint(Fill.hatch(texture.hatch, ink(), color));
            }
            if (!texture.graded) {
                return shape.fill(color);
            }
            Rect box = shape.outline().bounds();
            if ((horizontal ? box.width() : box.height()) == 0) {
                return shape.fill(color);
            }
            Point low = new Point(box.x(), box.bottom());
            Point high = horizontal ? new Point(box.right(), box.bottom()) : new Point(box.x(), box.y());
            // A translucent fill starts stronger, so that on the whole it stays as heavy as it was.
            return shape.paint(
                    texture.ends.isEmpty()
                            ? Fill.gradient(low, high, color.opacity(FADED_END * color.opacity()), stronger())
                            : Fill.gradient(low, high, texture.ends.get(0), texture.ends.get(1)));
        }

        private Color ink() {
            return color.opacity() < 0.5 ? stronger() : color.mix(color.contrasting(), 0.6);
        }

        private Color stronger() {
            return color.opacity(Math.min(1, 2 * color.opacity()));
        }
    }
}
