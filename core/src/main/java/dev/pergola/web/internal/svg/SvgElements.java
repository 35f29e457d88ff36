package dev.pergola.web.internal.svg;

import dev.pergola.scene.Color;
import dev.pergola.scene.Marker;
import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/** The markup of one document so far, with the calls that add a shape or a definition to it. */
final class SvgElements {
    /** A placeholder for the ids' prefix, which is a hash of the finished content. Text never holds this character. */
    static final String ID = "\0";

    final StringBuilder out = new StringBuilder(8192);
    final SvgOptions options;

    /** Whether what is being written belongs to a series. */
    boolean inSeries;

    private final Map<Object, String> defined = new HashMap<>();
    private int ids;

    SvgElements(SvgOptions options) {
        this.options = options;
    }

    /** Adds a shape. The tags are further attributes. */
    void shape(Outline outline, Color fill, Pen pen, String tags) {
        if (options.library != null && tags.isEmpty()) {
            options.library.shape(outline, fill, pen, out);
        } else {
            path(outline);
            end(fill, pen, tags);
        }
    }

    void circle(Point center, double radius, Color fill, Pen pen, String tags) {
        if (options.library != null && tags.isEmpty()) {
            options.library.circle(center, radius, fill, pen, out);
        } else {
            Markup.attribute(out.append("<circle"), "cx", center.x());
            Markup.attribute(out, "cy", center.y());
            Markup.attribute(out, "r", radius);
            end(fill, pen, tags);
        }
    }

    void marker(MarkersNode node, Point center, String tags) {
        if (node.marker() == Marker.CIRCLE) {
            circle(center, node.radius(), node.fill(), node.pen(), tags);
        } else {
            shape(node.marker().outline(center, node.radius()), node.fill(), node.pen(), tags);
        }
    }

    private void path(Outline outline) {
        PathData.append(out.append("<path"), outline, options.isForPage());
    }

    private void end(Color fill, Pen pen, String tags) {
        if (fill.isVisible()) {
            paint("fill", "fill-opacity", fill, false);
        }
        if (pen.isVisible()) {
            paint("stroke", "stroke-opacity", pen.color(), false);
            if (pen.width() != 1) {
                Markup.attribute(out, "stroke-width", pen.width());
            }
            if (pen.hasRoundEnds()) {
                out.append(" stroke-linecap=\"round\"");
            }
            for (int i = 0; i < pen.dashes().size(); i++) {
                out.append(i == 0 ? " stroke-dasharray=\"" : " ")
                        .append(Markup.number(pen.dashes().get(i), 3));
                out.append(i == pen.dashes().size() - 1 ? "\"" : "");
            }
        }
        out.append(tags).append("/>\n");
    }

    /** Adds the attribute of a colour, and that of its opacity unless it is opaque. */
    void paint(String name, String opacityName, Color color, boolean ofText) {
        Colors.Use use = ofText
                ? (inSeries ? Colors.Use.SERIES_TEXT : Colors.Use.TEXT)
                : inSeries ? Colors.Use.SERIES_SHAPE : Colors.Use.SHAPE;
        out.append(' ')
                .append(name)
                .append("=\"")
                .append(options.colors.css(color, use))
                .append('"');
        if (color.opacity() < 1) {
            out.append(' ')
                    .append(opacityName)
                    .append("=\"")
                    .append(Markup.number(color.opacity(), 3))
                    .append('"');
        }
    }

    /** Defines a clip, and returns the attribute that uses it. */
    String clip(Outline outline) {
        String id = nextId();
        out.append("<clipPath id=\"").append(id).append("\">");
        path(outline);
        out.append("/></clipPath>\n");
        return " clip-path=\"url(#" + id + ")\"";
    }

    /** Returns the id of something that is written the first time it is used. */
    String define(Object key, Consumer<String> write) {
        return defined.computeIfAbsent(key, unused -> {
            String id = nextId();
            write.accept(id);
            return id;
        });
    }

    String nextId() {
        return ID + "-" + ++ids;
    }

    /** Returns the attribute that refers to an address. Only old viewers need the namespace. */
    String href(String address) {
        return (options.isForPage() ? " href=\"" : " xlink:href=\"") + address + "\"";
    }
}
