package dev.pergola.java2d.internal.svg;

import dev.pergola.java2d.internal.paint.Shapes;
import dev.pergola.scene.Color;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.Size;
import dev.pergola.web.internal.svg.Markup;
import dev.pergola.web.internal.svg.SvgShapes;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import org.jfree.svg.SVGGraphics2D;

/** Writes shapes through JFreeSVG. It belongs to one document. */
public final class JFreeShapes implements SvgShapes {
    private static final String STYLE = "style='";

    private final StringBuilder written = new StringBuilder();
    private final SVGGraphics2D svg;

    private JFreeShapes(Size size) {
        svg = new SVGGraphics2D(size.width(), size.height(), null, written);
        svg.setGeomDoubleConverter(Markup::number);
    }

    /** Returns the interface, so that a caller does not load this class until it calls. */
    public static SvgShapes of(Size size) {
        return new JFreeShapes(size);
    }

    @Override
    public void shape(Outline outline, Color fill, Pen pen, StringBuilder out) {
        paint(Shapes.path(outline), fill, pen, out);
    }

    @Override
    public void circle(Point center, double radius, Color fill, Pen pen, StringBuilder out) {
        paint(new Ellipse2D.Double(center.x() - radius, center.y() - radius, 2 * radius, 2 * radius), fill, pen, out);
    }

    private void paint(Shape shape, Color fill, Pen pen, StringBuilder out) {
        if (fill.isVisible()) {
            svg.setColor(Shapes.color(fill));
            svg.fill(shape);
        }
        if (pen.isVisible()) {
            svg.setColor(Shapes.color(pen.color()));
            svg.setStroke(Shapes.stroke(pen));
            svg.draw(shape);
        }
        appendWithoutStyles(out);
        written.setLength(0);
    }

    /** Makes each declaration of a style an attribute, since a page's security policy may forbid styles. */
    private void appendWithoutStyles(StringBuilder out) {
        int done = 0;
        for (int at = written.indexOf(STYLE); at >= 0; at = written.indexOf(STYLE, done)) {
            int end = written.indexOf("'", at + STYLE.length());
            out.append(written, done, at);
            String space = "";
            for (String declaration :
                    written.substring(at + STYLE.length(), end).split(";", -1)) {
                int colon = declaration.indexOf(':');
                if (colon > 0) {
                    out.append(space).append(declaration.substring(0, colon).strip());
                    out.append("='")
                            .append(declaration.substring(colon + 1).strip())
                            .append('\'');
                    space = " ";
                }
            }
            done = end + 1;
        }
        out.append(written, done, written.length()).append('\n');
    }
}
