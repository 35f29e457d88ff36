package dev.pergola.java2d.internal.office;

import static dev.pergola.java2d.internal.office.Xml.emu;
import static dev.pergola.java2d.internal.office.Xml.tag;
import static dev.pergola.java2d.internal.office.Xml.when;

import dev.pergola.java2d.internal.paint.Shapes;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.internal.Polygons;
import dev.pergola.scene.internal.Segments;
import java.awt.Shape;
import java.awt.geom.Area;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.util.List;

/** Outlines in DrawingML, which has no clipping and fills by the even-odd rule. */
final class Geometry {
    private Geometry() {}

    /** Returns what an outline fills within a clip, as a shape that every rule fills alike. */
    static Shape filled(Outline outline, Rect clip) {
        Shape path = Shapes.path(outline);
        boolean inside = clip.contains(outline.bounds());
        if (inside && Polygons.of(outline).size() == 1) {
            return path;
        }
        Area area = new Area(path);
        if (!inside) {
            area.intersect(new Area(Shapes.rectangle(clip)));
        }
        return area;
    }

    /** Returns the stretches of an outline that lie within a clip. */
    static Shape stroked(Outline outline, Rect clip) {
        Path2D whole = Shapes.path(outline);
        if (clip.contains(outline.bounds())) {
            return whole;
        }
        Path2D kept = new Path2D.Double();
        double[] at = new double[6];
        Point start = new Point(0, 0);
        Point last = start;
        boolean drawing = false;
        for (PathIterator path = whole.getPathIterator(null, 0.05); !path.isDone(); path.next()) {
            int kind = path.currentSegment(at);
            Point next = kind == PathIterator.SEG_CLOSE ? start : new Point(at[0], at[1]);
            start = kind == PathIterator.SEG_MOVETO ? next : start;
            drawing = kind != PathIterator.SEG_MOVETO && segment(kept, last, next, clip, drawing);
            last = next;
        }
        return kept;
    }

    /** Adds the part of a segment that is in a clip, and returns whether that reaches its end. */
    private static boolean segment(Path2D path, Point from, Point to, Rect clip, boolean goesOn) {
        double[] shares = Segments.within(from, to, clip);
        if (shares.length == 0) {
            return false;
        }
        Point start = Segments.along(from, to, shares[0]);
        Point end = Segments.along(from, to, shares[1]);
        if (!goesOn) {
            path.moveTo(start.x(), start.y());
        }
        path.lineTo(end.x(), end.y());
        return shares[1] == 1;
    }

    /** Returns the geometry of a shape in its box. Rectangles and ellipses are Office's own, which are easier to edit. */
    static String of(Shape shape, Rect box, boolean filled) {
        if (shape instanceof Ellipse2D) {
            return "<a:prstGeom prst='ellipse'><a:avLst/></a:prstGeom>";
        }
        StringBuilder steps = new StringBuilder();
        int count = 0;
        double[] at = new double[6];
        for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next(), count++) {
            int kind = path.currentSegment(at);
            String name = List.of("a:moveTo", "a:lnTo", "a:quadBezTo", "a:cubicBezTo", "a:close")
                    .get(kind);
            StringBuilder points = new StringBuilder();
            for (int i = 0; kind != PathIterator.SEG_CLOSE && i < Math.max(1, kind); i++) {
                points.append("<a:pt x='" + emu(at[2 * i] - box.x()) + "' y='" + emu(at[2 * i + 1] - box.y()) + "'/>");
            }
            steps.append(tag(name, points.toString()));
        }
        if (filled && count <= 6 && new Area(shape).isRectangular() && box.width() * box.height() > 0) {
            return Paints.RECTANGLE;
        }
        return "<a:custGeom><a:avLst/><a:pathLst><a:path w='%s' h='%s'%s>%s</a:path></a:pathLst></a:custGeom>"
                .formatted(
                        Math.max(1, emu(box.width())),
                        Math.max(1, emu(box.height())),
                        when(!filled, " fill='none'"),
                        steps);
    }

    static Rect within(Rect box, Rect clip) {
        Rectangle2D both = Shapes.rectangle(box).createIntersection(Shapes.rectangle(clip));
        return new Rect(both.getX(), both.getY(), Math.max(0, both.getWidth()), Math.max(0, both.getHeight()));
    }
}
