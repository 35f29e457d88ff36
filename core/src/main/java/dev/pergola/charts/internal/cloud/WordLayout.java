package dev.pergola.charts.internal.cloud;

import dev.pergola.internal.Counts;
import dev.pergola.layout.LayoutContext;
import dev.pergola.plot.SeriesLook;
import dev.pergola.plot.internal.PlainFrame;
import dev.pergola.plot.internal.tally.Channels;
import dev.pergola.plot.internal.tally.Tally;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Color;
import dev.pergola.scene.Font;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Size;
import dev.pergola.scene.TextNode;
import dev.pergola.style.Theme;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Draws the marks of a tally by word, in type whose sizes go with the square roots of their values. */
public final class WordLayout {
    /** More than a reader would look at. */
    private static final int MOST_WORDS = 200;

    private static final double COVERED = 0.66;
    private static final int SMALLEST = Theme.SMALLEST_FONT_SIZE + 1;
    private static final int MEASURED_AT = 100;
    private static final int TRIES = 5;
    private static final double SHRINK = 0.92;

    private final Channels channels;
    private final List<Word> words = new ArrayList<>();

    /** A word with its value as a share of the largest. */
    private record Word(int mark, String text, double weight, Color color) {}

    public WordLayout(Channels channels) {
        this.channels = channels;
        Tally tally = channels.tally();
        int[] marks = largestFirst(tally);
        for (int mark : Arrays.copyOf(marks, Math.min(marks.length, MOST_WORDS))) {
            words.add(new Word(
                    mark,
                    tally.label(0, mark),
                    tally.value(mark) / tally.value(marks[0]),
                    channels.looks().of(mark).color()));
        }
    }

    /** Ties go by name, so that the order of the rows does not move the words. */
    public static int[] largestFirst(Tally tally) {
        return tally.marks()
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(mark -> -tally.value(mark))
                        .thenComparing(mark -> tally.name(0, mark)))
                .mapToInt(mark -> mark)
                .toArray();
    }

    public void draw(PlainFrame frame) {
        LayoutContext context = frame.context();
        Rect bounds = frame.area();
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
        for (int i = 0; i < places.size(); i++) {
            int mark = words.get(i).mark;
            SeriesLook look = channels.looks().of(mark);
            TextNode text = texts.get(i).at(Anchor.CENTER.on(places.get(i)), Anchor.CENTER);
            frame.add(look, text);
            frame.add(look, ShapeNode.of(text.bounds()).datum(channels.datum(mark)));
        }
        int count = channels.tally().size();
        if (places.size() < count) {
            frame.warn(
                    "words-dropped",
                    "There is no room for the " + (count - places.size()) + " smallest of " + Counts.of(count, "word"));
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
