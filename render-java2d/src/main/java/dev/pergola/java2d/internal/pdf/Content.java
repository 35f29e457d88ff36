package dev.pergola.java2d.internal.pdf;

import dev.pergola.java2d.internal.paint.Shapes;
import dev.pergola.scene.Color;
import dev.pergola.scene.Pen;
import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** The operators that paint a page, a form or a tile, and the resources that they name. */
final class Content {
    /** Further out, a number is no integer to a viewer. */
    private static final double FARTHEST = 1e9;

    private final StringBuilder out = new StringBuilder();
    private final Map<String, Map<String, String>> resources = new TreeMap<>();

    /** The operands that each operator of the graphics state was last given, so that none is set twice. */
    private Map<String, String> state = new HashMap<>(Map.of("ca", "/ca255 gs", "CA", "/CA255 gs"));

    private final Deque<Map<String, String>> saved = new ArrayDeque<>();
    private int deepest;

    /** Returns numbers for a matrix, a box or a colour, each followed by a space. */
    static String numbers(double... values) {
        StringBuilder text = new StringBuilder();
        for (double value : values) {
            append(text, value, 100_000);
        }
        return text.toString();
    }

    static String box(Rectangle2D box) {
        return "[" + numbers(box.getX(), box.getY(), box.getMaxX(), box.getMaxY()) + "]";
    }

    static String rgb(Color color) {
        int argb = color.argb();
        return numbers((argb >> 16 & 0xff) / 255.0, (argb >> 8 & 0xff) / 255.0, (argb & 0xff) / 255.0);
    }

    private static void append(StringBuilder text, double value, int parts) {
        long rounded = Math.round(Math.min(FARTHEST, Math.abs(value)) * parts);
        text.append(value < 0 && rounded > 0 ? "-" : "").append(rounded / parts);
        long rest = rounded % parts;
        text.append(rest > 0 ? "." : "");
        for (int unit = parts / 10; rest > 0; unit /= 10) {
            text.append(rest / unit);
            rest %= unit;
        }
        text.append(' ');
    }

    /** Adds coordinates, to a hundredth of a pixel. */
    Content at(double x, double y) {
        append(out, x, 100);
        append(out, y, 100);
        return this;
    }

    Content add(String operators) {
        out.append(operators).append('\n');
        return this;
    }

    /** Returns the name by which this stream knows an object of a kind, such as {@code "Font"}. */
    String name(String kind, int object) {
        return name(kind, "/R" + object, PdfFile.ref(object));
    }

    private String name(String kind, String name, String value) {
        resources.computeIfAbsent(kind, any -> new TreeMap<>()).put(name, value);
        return name;
    }

    Content save() {
        saved.push(new HashMap<>(state));
        deepest = Math.max(deepest, saved.size());
        return add("q");
    }

    Content restore() {
        state = saved.pop();
        return add("Q");
    }

    /** Returns the most states that were saved at once. */
    int deepest() {
        return deepest;
    }

    Content clip(Shape shape) {
        return path(shape).add("W n");
    }

    void fill(Shape shape, Color color) {
        if (color.isVisible() && hasArea(shape)) {
            color(color).path(shape).add("f");
        }
    }

    /** A viewer would fill a shape that has no area with a hairline. */
    static boolean hasArea(Shape shape) {
        return !shape.getBounds2D().isEmpty();
    }

    void stroke(Shape shape, Pen pen) {
        if (pen.isVisible()) {
            stroke(shape, pen.color(), Shapes.stroke(pen));
        }
    }

    void stroke(Shape shape, Color color, BasicStroke stroke) {
        if (shape.getPathIterator(null).isDone()) {
            return;
        }
        StringBuilder dashes = new StringBuilder();
        for (float length : Objects.requireNonNullElse(stroke.getDashArray(), new float[0])) {
            dashes.append(numbers(length));
        }
        // Java2D numbers its caps and joins as PDF does.
        set(
                "pen",
                numbers(stroke.getLineWidth()) + "w " + stroke.getEndCap() + " J " + stroke.getLineJoin() + " j ["
                        + dashes + "] 0 d");
        set("RG", rgb(color) + "RG");
        opacity("CA", color.opacity());
        path(shape).add("S");
    }

    /** Sets the colour of fills and text. */
    Content color(Color color) {
        set("rg", rgb(color) + "rg");
        return opacity("ca", color.opacity());
    }

    Content pattern(int pattern) {
        set("rg", "/Pattern cs " + name("Pattern", pattern) + " scn");
        return opacity(1);
    }

    /** Sets the opacity of all that follows. Images, shadings, forms and patterns take it on. */
    Content opacity(double opacity) {
        return opacity("ca", opacity).opacity("CA", opacity);
    }

    private Content opacity(String key, double opacity) {
        long level = Math.round(255 * opacity);
        String name = "/" + key + level;
        if (set(key, name + " gs")) {
            name("ExtGState", name, "<</" + key + " " + numbers(level / 255.0) + ">>");
        }
        return this;
    }

    private boolean set(String key, String operators) {
        boolean changes = !operators.equals(state.put(key, operators));
        if (changes) {
            add(operators);
        }
        return changes;
    }

    Content path(Shape shape) {
        double[] point = new double[6];
        double x = 0;
        double y = 0;
        for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
            int end = 0;
            switch (path.currentSegment(point)) {
                case PathIterator.SEG_MOVETO -> at(point[0], point[1]).add("m");
                case PathIterator.SEG_LINETO -> at(point[0], point[1]).add("l");
                case PathIterator.SEG_QUADTO -> {
                    at((x + 2 * point[0]) / 3, (y + 2 * point[1]) / 3);
                    at((2 * point[0] + point[2]) / 3, (2 * point[1] + point[3]) / 3);
                    at(point[2], point[3]).add("c");
                    end = 2;
                }
                case PathIterator.SEG_CUBICTO -> {
                    at(point[0], point[1])
                            .at(point[2], point[3])
                            .at(point[4], point[5])
                            .add("c");
                    end = 4;
                }
                default -> add("h");
            }
            x = point[end];
            y = point[end + 1];
        }
        return this;
    }

    /** Returns the entry for the dictionary of the page, form or tile. */
    String resources() {
        StringBuilder entry = new StringBuilder("/Resources<<");
        resources.forEach((kind, names) -> {
            entry.append("/" + kind + "<<");
            names.forEach((name, value) -> entry.append(name + " " + value));
            entry.append(">>");
        });
        return entry + ">>";
    }

    CharSequence operators() {
        return out;
    }
}
