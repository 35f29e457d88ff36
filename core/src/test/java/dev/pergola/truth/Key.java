package dev.pergola.truth;

import static dev.pergola.truth.Truths.center;
import static dev.pergola.truth.Truths.least;
import static dev.pergola.truth.Truths.words;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.scene.Color;
import dev.pergola.scene.GroupNode;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.TextNode;
import dev.pergola.testing.Scenes;
import dev.pergola.truth.Panel.Tick;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** What a viewer makes of a legend: the colour beside each name, and the values along a bar of colours. */
record Key(List<ShapeNode> shapes, List<TextNode> texts) {
    /** The bar is painted in strips a few pixels wide. */
    private static final double STRIP = 5;

    static Key of(Scene scene) {
        GroupNode legend = Scenes.group(scene.root(), "legend");
        return new Key(legend.find(ShapeNode.class), legend.find(TextNode.class));
    }

    TextNode entry(String name) {
        return texts.stream()
                .filter(text -> words(text.text()).contains(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No " + name + " in " + Scenes.texts(texts)));
    }

    /** Returns whether a colour is that of the icon before a name, at any opacity. */
    boolean names(String name, Color color) {
        Rect text = entry(name).bounds();
        Point before = new Point(text.x() - 10, text.centerY());
        ShapeNode icon = least(shapes, shape -> center(shape.outline().bounds()).distanceTo(before));
        return (icon.fill().isVisible() ? icon.fill() : icon.pen().color())
                .opacity(1)
                .equals(color.opacity(1));
    }

    void shows(double value, Color color) {
        shows(value, value, color);
    }

    /** Fails unless the bar has a colour somewhere between two values. */
    void shows(double low, double high, Color color) {
        List<ShapeNode> strips = shapes.stream()
                .filter(shape -> isStrip(shape.outline().bounds()))
                .toList();
        Rect bar = strips.stream()
                .map(strip -> strip.outline().bounds())
                .reduce(Rect::union)
                .orElseThrow(() -> new AssertionError("No bar of colours"));
        ToDoubleFunction<Rect> along = bar.width() > bar.height() ? Rect::centerX : box -> -box.centerY();
        Ruler ruler = Ruler.of(
                texts.stream()
                        .filter(text -> Printed.read(text.text()).isPresent())
                        .map(text -> new Tick(text.text(), along.applyAsDouble(text.bounds())))
                        .sorted(Comparator.comparingDouble(Tick::pixel))
                        .toList(),
                false);
        ShapeNode likest = least(strips, strip -> difference(strip.fill(), color));
        assertTrue(difference(likest.fill(), color) < 16, color + " is not in the key");
        double pixel = along.applyAsDouble(likest.outline().bounds());
        assertTrue(
                pixel > ruler.pixel(low) - STRIP && pixel < ruler.pixel(high) + STRIP,
                color + " reads " + ruler.valueAt(pixel) + " for " + low + " to " + high);
    }

    private static boolean isStrip(Rect box) {
        return Math.min(box.width(), box.height()) <= STRIP && Math.max(box.width(), box.height()) > STRIP;
    }

    private static int difference(Color a, Color b) {
        return IntStream.of(0, 8, 16)
                .map(shift -> Math.abs(((a.argb() >> shift) & 0xff) - ((b.argb() >> shift) & 0xff)))
                .sum();
    }
}
