package dev.pergola.charts.internal.wcurve;

import dev.pergola.internal.Numerals;
import dev.pergola.label.TextFit;
import dev.pergola.layout.LayoutContext;
import dev.pergola.mark.Frame;
import dev.pergola.mark.Mark;
import dev.pergola.mark.internal.LabelPlacer;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Font;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Side;
import dev.pergola.scene.Size;
import dev.pergola.style.Theme;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The band of period names above a W-curve plot, and the faint lines between the periods. Period n reaches from n - 0.5
 * to n + 0.5.
 *
 * @param given the user's names for the periods from 1; none for years
 */
public record PeriodBand(double first, double last, List<String> given) implements Mark {
    private static final int ORDINALS = 6;
    private static final double NARROWEST_CELL = 12;
    private static final double HIGHEST_PERIOD = 1e9;
    private static final double GAP = 8;
    private static final double PADDING = 3;

    public static double height(Theme theme) {
        return Math.ceil(theme.font().lineHeight()) + 3 * PADDING + GAP;
    }

    @Override
    public void draw(Frame frame) {
        if (last - first + 1 > frame.area().width() / NARROWEST_CELL || Math.max(-first, last) > HIGHEST_PERIOD) {
            frame.warn("labels-dropped", "There are too many periods to name; x counts them from 1");
            return;
        }
        Theme theme = frame.context().theme();
        Rect strip = frame.margin(Side.TOP).without(Side.BOTTOM, GAP);
        List<Integer> periods = new ArrayList<>();
        List<Rect> cells = new ArrayList<>();
        for (int period = (int) first; period <= last; period++) {
            double a = frame.x(period - 0.5);
            double b = frame.x(period + 0.5);
            double left = Math.rint(Math.max(strip.x(), Math.min(a, b)));
            // The last period also covers the names at the ends of the lines.
            double right = Math.rint(Math.min(frame.margin(Side.RIGHT).right(), Math.max(a, b)));
            if (right - left > PADDING) {
                periods.add(period);
                cells.add(new Rect(left, Math.rint(strip.y()), right - left - 2, Math.floor(strip.height())));
            }
            if (left > strip.x() + 1 && left < strip.right()) {
                frame.add(ShapeNode.rule(
                        new Point(left - 1, frame.area().y()),
                        new Point(left - 1, frame.area().bottom()),
                        Pen.of(theme.gridColor(), 1)));
            }
        }
        cells.forEach(cell ->
                frame.addOnTop(ShapeNode.of(cell).fill(theme.gridColor().mix(theme.background(), 0.25))));
        if (!cells.isEmpty()) {
            drawNames(frame, periods, cells);
        }
    }

    /** Names that do not fit get smaller, then shorter; at last only some of the numbers are left. */
    private void drawNames(Frame frame, List<Integer> periods, List<Rect> cells) {
        LayoutContext context = frame.context();
        Font font = context.theme().font().bold();
        List<String> numbers = periods.stream().map(String::valueOf).toList();
        List<String> names =
                periods.stream().map(period -> name(period, context)).toList();
        List<String> years = numbers.stream()
                .map(number -> context.word("w-curve.year", number))
                .toList();
        double width = cells.stream().mapToDouble(Rect::width).min().orElseThrow() - PADDING;
        double height = cells.get(0).height();
        for (List<String> texts : given.isEmpty() ? List.of(names, years, numbers) : List.of(names)) {
            for (Font each : List.of(
                    font, context.theme().smallFont().bold(), context.theme().smallFont())) {
                if (each.height() <= height && texts.stream().allMatch(text -> context.width(text, each) <= width)) {
                    IntStream.range(0, cells.size()).forEach(i -> write(frame, texts.get(i), each, cells.get(i)));
                    return;
                }
            }
        }
        frame.warn("text-shortened", "Names of periods are shortened or left out for lack of room");
        Font small = context.theme().smallFont();
        List<List<String>> cut = TextFit.fitAll(names, small, Math.max(0, width), 1, context);
        boolean readable = !given.isEmpty() && cut.stream().noneMatch(List::isEmpty);
        LabelPlacer placer =
                LabelPlacer.within(cells.stream().reduce(Rect::union).orElseThrow());
        for (int i = 0; i < cells.size(); i++) {
            String text = readable ? cut.get(i).get(0) : numbers.get(i);
            if (placer.claim(Anchor.CENTER.place(
                    new Size(context.width(text, small) + (readable ? 0 : PADDING), small.height()), cells.get(i)))) {
                write(frame, text, small, cells.get(i));
            }
        }
    }

    private static void write(Frame frame, String text, Font font, Rect cell) {
        frame.addOnTop(frame.context().text(text, font).at(Anchor.CENTER.on(cell), Anchor.CENTER));
    }

    private String name(int period, LayoutContext context) {
        if (!given.isEmpty()) {
            return period >= 1 && period <= given.size()
                    ? given.get(period - 1)
                    : Numerals.of(period, context.locale());
        }
        return first >= 1 && last <= ORDINALS
                ? context.word("w-curve.year-" + period)
                : context.word("w-curve.year", Numerals.of(period, context.locale()));
    }
}
