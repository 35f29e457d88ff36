package dev.pergola.testing;

import dev.pergola.scene.Color;
import dev.pergola.scene.GroupNode;
import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.Node;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.TextNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** A rough SVG of a scene, to see why a seed fails. It leaves out clips, dashes, hatches and the shapes of markers. */
public final class Sketch {
    private static final String FOLDER = System.getProperty("promise.svg", "");

    private final StringBuilder svg = new StringBuilder();

    private Sketch() {}

    /** Writes a scene to the folder that {@code -Dpromise.svg} names, if any. */
    public static void keep(Scene scene, String name) {
        if (FOLDER.isEmpty()) {
            return;
        }
        Sketch sketch = new Sketch();
        sketch.print(
                "<svg xmlns='http://www.w3.org/2000/svg' width='%s' height='%s'>",
                scene.size().width(), scene.size().height());
        sketch.print("<rect width='100%%' height='100%%' %s/>", paint(scene.background(), Pen.NONE));
        sketch.add(scene.root());
        try {
            Files.writeString(Files.createDirectories(Path.of(FOLDER)).resolve(name + ".svg"), sketch.svg + "</svg>");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void add(Node node) {
        if (node instanceof GroupNode group) {
            group.children().forEach(this::add);
        } else if (node instanceof ShapeNode shape) {
            print("<path %s d='", paint(shape.fill(), shape.pen()));
            trace(shape.outline());
            print("'/>");
        } else if (node instanceof MarkersNode dots) {
            for (int i = 0; i < dots.count(); i++) {
                print(
                        "<circle cx='%s' cy='%s' r='%s' %s/>",
                        dots.x(i), dots.y(i), dots.radius(), paint(dots.fill(), dots.pen()));
            }
        } else if (node instanceof TextNode text) {
            print(
                    "<text transform='translate(%s %s) rotate(%s)' font-family='Liberation Sans, Arial' font-size='%s' font-weight='%s' %s>%s</text>",
                    text.origin().x(),
                    text.origin().y(),
                    text.angle(),
                    text.font().size(),
                    text.font().isBold() ? "bold" : "normal",
                    paint(text.color(), Pen.NONE),
                    text.text().replace("&", "&amp;").replace("<", "&lt;"));
        }
    }

    private void trace(Outline outline) {
        outline.trace(new Outline.Tracer() {
            @Override
            public void moveTo(double x, double y) {
                print("M%s %s", x, y);
            }

            @Override
            public void lineTo(double x, double y) {
                print("L%s %s", x, y);
            }

            @Override
            public void curveTo(Point a, Point b, Point end) {
                print("C%s %s %s %s %s %s", a.x(), a.y(), b.x(), b.y(), end.x(), end.y());
            }

            @Override
            public void close() {
                print("Z");
            }
        });
    }

    private void print(String pattern, Object... values) {
        svg.append(String.format(Locale.ROOT, pattern, values)).append('\n');
    }

    private static String paint(Color fill, Pen pen) {
        return String.format(
                Locale.ROOT,
                "fill='#%06x' fill-opacity='%s' stroke='#%06x' stroke-opacity='%s' stroke-width='%s'",
                fill.argb() & 0xffffff,
                fill.opacity(),
                pen.color().argb() & 0xffffff,
                pen.color().opacity(),
                pen.width());
    }
}
