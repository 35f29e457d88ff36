package dev.pergola.charts.internal.cloud;

import dev.pergola.layout.Drawing;
import dev.pergola.layout.Figure;
import dev.pergola.layout.LayoutContext;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Color;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Font;
import dev.pergola.scene.GroupNode;
import dev.pergola.scene.Node;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Size;
import dev.pergola.scene.TextNode;
import dev.pergola.style.Theme;
import java.util.ArrayList;
import java.util.List;

/**
 * Draws words whose type sizes go with the square roots of their values.
 *
 * @param words the largest ones, from the largest down
 * @param count how many there are in all
 */
public record WordLayout(List<Word> words, int count) implements Figure {
    /** More than a reader would look at. */
    public static final int MOST_WORDS = 200;

    private static final double COVERED = 0.66;
    private static final int SMALLEST = Theme.SMALLEST_FONT_SIZE + 1;
    private static final int MEASURED_AT = 100;
    private static final int TRIES = 5;
    private static final double SHRINK = 0.92;

    /** A word with its value as a share of the largest. */
    public record Word(String text, double weight, Color color, Datum datum) {}

    @Override
    public void draw(Drawing drawing, Rect bounds) {
        LayoutContext context = drawing.context();
        Spiral spiral = new Spiral(bounds);
        double largest = largestSize(bounds, context);
        List<TextNode> texts = List.of();
        List<Rect> places = List.of();
        // Once the last word is as small as words get, shrinking the others only hides their differences.
        for (int attempt = 0;
                attempt < TRIES
                        && places.size() < words.size()
                        && (attempt < 2 || texts.get(places.size()).font().size() > SMALLEST);
                attempt++) {
            texts = texts(largest * Math.pow(SHRINK, attempt), context);
            places = spiral.pack(texts.stream()
                    .map(text -> new Size(
                            text.size().width()
                                    + space(text.text()) * text.font().size(),
                            text.size().height() + 0.5))
                    .toList());
        }
        List<Node> marks = new ArrayList<>();
        for (int i = 0; i < places.size(); i++) {
            TextNode text = texts.get(i).at(Anchor.CENTER.on(places.get(i)), Anchor.CENTER);
            marks.add(text);
            marks.add(ShapeNode.of(text.bounds()).datum(words.get(i).datum));
        }
        drawing.plotArea(bounds);
        drawing.add(GroupNode.of("marks", marks));
        if (places.size() < count) {
            drawing.warn(
                    "words-dropped",
                    "There is no room for the " + (count - places.size()) + " smallest of " + count + " words",
                    "plot");
        }
    }

    private List<TextNode> texts(double largest, LayoutContext context) {
        return words.stream()
                .map(word -> context.text(
                                word.text,
                                font(Math.max(SMALLEST, (int) Math.round(largest * Math.sqrt(word.weight))), context))
                        .color(word.color))
                .toList();
    }

    /** Returns the size of the first word at which all would cover most of the area, and each fits its width. */
    private double largestSize(Rect bounds, LayoutContext context) {
        double area = 0;
        double size = bounds.height() / 4;
        for (Word word : words) {
            double ems = context.width(word.text, font(MEASURED_AT, context)) / MEASURED_AT + space(word.text);
            area += 1.2 * ems * word.weight;
            size = Math.min(size, 0.9 * bounds.width() / (ems * Math.sqrt(word.weight)));
        }
        return Math.min(size, Math.sqrt(COVERED * bounds.width() * bounds.height() / area));
    }

    /** Returns the ems kept free beside a word. Phrases need more, or they would read as one. */
    private static double space(String text) {
        return text.contains(" ") ? 1.1 : 0.4;
    }

    private static Font font(int size, LayoutContext context) {
        return context.theme().font().bold().size(size);
    }
}
