package dev.pergola.legend;

import dev.pergola.internal.Checks;
import dev.pergola.label.Picture;
import dev.pergola.label.internal.Placement;
import dev.pergola.layout.Drawing;
import dev.pergola.legend.internal.LegendAccess;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Color;
import dev.pergola.scene.Marker;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Size;
import dev.pergola.style.Theme;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The picture beside a name in a legend, such as {@code Icon.line(Pen.of(Color.BLACK, 2).dashed())}. */
public final class Icon {
    static {
        LegendAccess.installIcon(new LegendAccess.IconSecrets() {
            @Override
            public Icon forSeries(Icon icon, String name) {
                return icon.series(name);
            }

            @Override
            public Icon joined(Icon icon, Icon other) {
                return icon.joined(other);
            }

            @Override
            public Icon inColor(Icon icon, Color color) {
                return icon.inColor(color);
            }

            @Override
            public Icon ofLength(Icon line, double pixels) {
                return new Icon(Shape.LINE, line.look.color, line.look.pen, null, pixels / 2);
            }
        });
    }

    private static final Icon NONE = swatch(Color.TRANSPARENT);
    /** A swatch with less contrast to the ground than this gets an edge. */
    private static final double FAINT = 1.15;

    private static final double PALE = 0.25;

    private final Look look;
    private final String series;

    private Icon(Look look, String series) {
        this.look = look;
        this.series = series;
    }

    private Icon(Shape shape, Color color, Pen pen, @Nullable Marker marker, double radius) {
        this(new Look(shape, Objects.requireNonNull(color, "color"), pen, marker, radius, false, null, null), "");
    }

    /** Returns a filled square, as for bars and areas. */
    public static Icon swatch(Color color) {
        return new Icon(Shape.SWATCH, color, Pen.NONE, null, 0);
    }

    /** Returns a short line. */
    public static Icon line(Pen pen) {
        return new Icon(Shape.LINE, pen.color(), pen, null, 0);
    }

    /** Returns a short line through a marker of the same colour. */
    public static Icon line(Pen pen, Marker marker) {
        return new Icon(Shape.LINE, pen.color(), pen, Objects.requireNonNull(marker, "marker"), 0);
    }

    /** Returns a marker. */
    public static Icon marker(Marker marker, Color color) {
        return new Icon(Shape.MARKER, color, Pen.NONE, Objects.requireNonNull(marker, "marker"), 0);
    }

    /** Returns a disc with a radius in pixels, as for the sizes of a bubble chart. */
    public static Icon bubble(double radius, Color color) {
        return new Icon(Shape.BUBBLE, color, Pen.NONE, null, Checks.notNegative("radius", radius));
    }

    /** Returns no picture, for an entry that is only text. */
    public static Icon none() {
        return NONE;
    }

    /** Draws only the edge of the marker. */
    public Icon hollow() {
        return new Icon(
                new Look(look.shape, look.color, look.pen, look.marker, look.radius, true, look.paint, null), series);
    }

    /** Paints a swatch or a marker by a function of its shape, as with a hatch, a gradient or an edge. */
    public Icon paint(UnaryOperator<ShapeNode> paint) {
        return new Icon(
                new Look(look.shape, look.color, look.pen, look.marker, look.radius, look.hollow, paint, null), series);
    }

    /** Draws a picture in place of the marker. */
    public Icon picture(Picture picture) {
        return new Icon(
                new Look(look.shape, look.color, look.pen, look.marker, look.radius, false, null, picture), series);
    }

    /** Says which series the icon stands for, so that a click on its entry can hide it. It plays no part in equality. */
    Icon series(String name) {
        return new Icon(look, Objects.requireNonNull(name, "name"));
    }

    /** Returns a line through a marker if this and another icon are one of each, and else the one that shows its colour. */
    private Icon joined(Icon other) {
        if (look.color.opacity() < PALE && look.paint == null && other.look.color.opacity() >= PALE) {
            return other;
        }
        Look line = look.shape == Shape.LINE ? look : other.look;
        Look dot = look.shape == Shape.LINE ? other.look : look;
        return line.shape == Shape.LINE && dot.shape == Shape.MARKER
                ? new Icon(
                        new Look(Shape.LINE, dot.color, line.pen, dot.marker, 0, dot.hollow, dot.paint, dot.picture),
                        series)
                : this;
    }

    /** Returns the same shape in another colour, standing for no series. */
    private Icon inColor(Color color) {
        Pen pen = look.shape == Shape.LINE ? look.pen.color(color) : look.pen;
        return new Icon(
                new Look(
                        look.shape,
                        color.opacity(look.color.opacity()),
                        pen,
                        look.marker,
                        look.radius,
                        look.hollow,
                        null,
                        look.picture),
                "");
    }

    Color color() {
        return look.color;
    }

    String series() {
        return series;
    }

    /** Returns the room that the icon takes beside text of a size. */
    Size size(int fontSize) {
        if (!look.color().isVisible()) {
            return Size.ZERO;
        }
        double diameter = Math.ceil(2 * look.radius());
        return switch (look.shape()) {
            case SWATCH, MARKER -> new Size(fontSize, fontSize);
            case LINE ->
                diameter > 0
                        ? new Size(
                                2 * look.radius(), Math.max(fontSize, look.pen().width()))
                        : new Size(Math.rint(1.8 * fontSize), fontSize);
            case BUBBLE -> new Size(diameter, diameter);
        };
    }

    void draw(Drawing drawing, Rect box) {
        if (!look.color().isVisible()) {
            return;
        }
        Point center = Anchor.CENTER.on(box);
        switch (look.shape()) {
            case SWATCH -> drawSwatch(drawing, box);
            case MARKER -> drawMarker(drawing, center, box.height() / 3);
            case BUBBLE ->
                drawing.add(ShapeNode.of(Outline.circle(center, look.radius())).fill(look.color()));
            case LINE -> {
                Pen pen = look.pen().width(Math.min(look.pen().width(), box.height()));
                double cap = pen.hasRoundEnds() ? pen.width() / 2 : 0;
                double y = pen.snap(center.y());
                drawing.add(ShapeNode.of(Outline.line(new Point(box.x() + cap, y), new Point(box.right() - cap, y)))
                        .pen(pen));
                drawMarker(drawing, new Point(center.x(), y), 0.29 * box.height());
            }
        }
    }

    private void drawSwatch(Drawing drawing, Rect box) {
        if (look.paint != null) {
            drawing.add(look.paint.apply(ShapeNode.of(box)));
            return;
        }
        Theme theme = drawing.context().theme();
        Color seen = Placement.seen(look.color(), theme);
        Pen edge = seen.contrast(theme.background()) < FAINT
                ? Pen.of(theme.axisColor().opacity(0.5), 1)
                : Pen.NONE;
        Placement.frame(drawing, box, look.color(), edge);
    }

    private void drawMarker(Drawing drawing, Point center, double radius) {
        if (look.picture != null) {
            Size box = new Size(3.4 * radius, 3.4 * radius);
            look.picture.height(box.height()).anchor(Anchor.CENTER).draw(drawing, Anchor.CENTER.place(box, center));
        } else if (look.marker() != null) {
            ShapeNode shape = ShapeNode.of(look.marker().outline(center, look.hollow ? radius - 0.25 : radius));
            drawing.add(
                    look.paint != null
                            ? look.paint.apply(shape)
                            : look.hollow
                                    ? shape.fill(drawing.context().theme().background())
                                            .pen(Pen.of(look.color, 1.5))
                                    : shape.fill(look.color));
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Icon icon && look.equals(icon.look);
    }

    @Override
    public int hashCode() {
        return look.hashCode();
    }

    private enum Shape {
        SWATCH,
        LINE,
        MARKER,
        BUBBLE
    }

    private record Look(
            Shape shape,
            Color color,
            Pen pen,
            @Nullable Marker marker,
            double radius,
            boolean hollow,
            @Nullable UnaryOperator<ShapeNode> paint,
            @Nullable Picture picture) {}
}
