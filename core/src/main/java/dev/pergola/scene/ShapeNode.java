package dev.pergola.scene;

import dev.pergola.Chainable;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An outline that is filled, then stroked. Until a fill or a pen is set it paints nothing. */
public final class ShapeNode extends Chainable<ShapeNode> implements Node {
    private final Outline outline;
    private Color fill = Color.TRANSPARENT;
    private @Nullable Fill paint;
    private Pen pen = Pen.NONE;
    private @Nullable Datum datum;

    private ShapeNode(Outline outline) {
        this.outline = Objects.requireNonNull(outline, "outline");
    }

    /** Returns a node for an outline. */
    public static ShapeNode of(Outline outline) {
        return new ShapeNode(outline);
    }

    /** Returns a node for a rectangle. */
    public static ShapeNode of(Rect rect) {
        return new ShapeNode(Outline.rect(rect));
    }

    /** Returns a node that stretches a grid of colours over a rectangle. */
    public static ShapeNode of(Bitmap bitmap, Rect area) {
        return of(area).paint(Fill.image(bitmap, area));
    }

    /** Returns a straight line. One that is upright or level is moved onto whole pixels. */
    public static ShapeNode rule(Point from, Point to, Pen pen) {
        Outline line;
        if (from.x() == to.x()) {
            double x = pen.snap(from.x());
            line = Outline.line(new Point(x, Math.rint(from.y())), new Point(x, Math.rint(to.y())));
        } else if (from.y() == to.y()) {
            double y = pen.snap(from.y());
            line = Outline.line(new Point(Math.rint(from.x()), y), new Point(Math.rint(to.x()), y));
        } else {
            line = Outline.line(from, to);
        }
        return of(line).pen(pen);
    }

    /** Returns the geometry. */
    public Outline outline() {
        return outline;
    }

    /** Returns the colour of the inside, or the one that stands for its {@link #paint()}. */
    public Color fill() {
        return fill;
    }

    /** Sets the colour of the inside, in place of any paint. */
    public ShapeNode fill(Color fill) {
        return with(copy -> {
            copy.fill = Objects.requireNonNull(fill, "fill");
            copy.paint = null;
        });
    }

    /** Returns the gradient, hatch or image of the inside, if it has more than one colour. */
    public Optional<Fill> paint() {
        return Optional.ofNullable(paint);
    }

    /** Paints the inside with a gradient, hatch or image. */
    public ShapeNode paint(Fill paint) {
        return with(copy -> {
            copy.fill = paint.color();
            copy.paint = paint;
        });
    }

    /** Returns the pen of the edge. */
    public Pen pen() {
        return pen;
    }

    /** Sets the pen of the edge. */
    public ShapeNode pen(Pen pen) {
        return with(copy -> copy.pen = Objects.requireNonNull(pen, "pen"));
    }

    /** Returns the data behind the shape, if it shows any. */
    public Optional<Datum> datum() {
        return Optional.ofNullable(datum);
    }

    /** Sets the data behind the shape. An invisible shape with a datum is a target for tooltips. */
    public ShapeNode datum(Datum datum) {
        return with(copy -> copy.datum = Objects.requireNonNull(datum, "datum"));
    }
}
