package dev.pergola.truth;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.axis.Axis;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.Side;
import dev.pergola.truth.Ledger.Entry;
import dev.pergola.truth.Panel.Mark;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

/** Checks and sums that the cases of several types share. */
final class Truths {
    private Truths() {}

    static UnaryOperator<Axis> scale(boolean log) {
        return axis -> log ? axis.log() : axis;
    }

    static void endsAt(double value, Mark mark, Ruler ruler, Side axis) {
        ruler.shows(value, mark.endNear(ruler.pixel(value), axis), mark.toString());
    }

    /** Series pile up in the order of their names, each sign from zero. */
    static double pile(Ledger ledger, Entry top) {
        return ledger.sum(row -> row.period() == top.period()
                && row.panel().equals(top.panel())
                && row.series().compareTo(top.series()) <= 0
                && (row.value() > 0) == (top.value() > 0));
    }

    static double median(double[] sorted) {
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    static void noneCoversAnother(List<Mark> marks) {
        for (int under = 0; under < marks.size(); under++) {
            Rect hidden = marks.get(under).box();
            for (Mark over : marks.subList(under + 1, marks.size())) {
                assertTrue(!over.box().contains(hidden), over + " hides " + hidden);
            }
        }
    }

    static void standsFor(String label, double value) {
        assertTrue(
                Printed.read(label).filter(printed -> printed.standsFor(value)).isPresent(), label + " for " + value);
    }

    static boolean isShare(String label, double percent) {
        Printed printed = Printed.read(label.replaceFirst("[<>]", "")).orElseThrow();
        return switch (label.charAt(0)) {
            case '<' -> percent < printed.value();
            case '>' -> percent > printed.value();
            default -> printed.standsFor(percent) && printed.value() != 100;
        };
    }

    /** Fails unless a text has a number, and each word of it that is one stands for the value. */
    static void prints(double value, String text) {
        List<String> numbers = words(text).stream()
                .filter(word -> Printed.read(word).isPresent())
                .toList();
        assertFalse(numbers.isEmpty(), "No number in " + text);
        numbers.forEach(number -> standsFor(number, value));
    }

    static List<String> words(String text) {
        return List.of(text.split("[\\s\\u00a0]+", -1));
    }

    /** What is not drawn must be owned up to. */
    static void allOrWarned(long expected, long drawn, Scene scene) {
        assertTrue(
                drawn == expected
                        || (drawn < expected
                                && scene.warnings().stream()
                                        .anyMatch(warning -> !warning.isAdvice()
                                                && !warning.code().equals("rows-skipped"))),
                drawn + " of " + expected + " with " + scene.warnings());
    }

    static Point center(Rect box) {
        return new Point(box.centerX(), box.centerY());
    }

    static <T> T least(List<T> items, ToDoubleFunction<T> measure) {
        return items.stream()
                .min(Comparator.comparingDouble(measure))
                .orElseThrow(() -> new AssertionError("Nothing to choose from"));
    }
}
