package dev.pergola.plot.internal.trace;

import dev.pergola.label.TextFit;
import dev.pergola.label.internal.Shades;
import dev.pergola.layout.LayoutContext;
import dev.pergola.mark.Frame;
import dev.pergola.mark.Mark;
import dev.pergola.mark.internal.LabelPlacer;
import dev.pergola.plot.XyPlot;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Color;
import dev.pergola.scene.Font;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Side;
import dev.pergola.scene.TextNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Writes each line's name in the left or right margin, level with its outermost point or as near as the others allow.
 *
 * @param colors the colour of a line at one of its points
 * @param values writes that point's value, which then stands between it and the name; null for names alone
 */
public record EndNames(
        List<Trace> lines,
        Side side,
        BiFunction<Trace, Integer, Color> colors,
        @Nullable DoubleFunction<String> values) implements Mark {
    private static final double GAP = 8;
    private static final double VALUE_GAP = 6;

    private record End(Trace line, int index, Point point) {}

    /** Returns the names alone, on the right, in the series' colours. */
    public static EndNames of(List<Trace> lines) {
        return new EndNames(lines, Side.RIGHT, (line, point) -> line.look().color(), null);
    }

    /** Adds the names to a plot, with a margin for them. */
    public void addTo(XyPlot plot, LayoutContext context) {
        double names = lines.stream()
                .mapToDouble(line -> context.width(line.label(), font(line, context)))
                .max()
                .orElse(0);
        double numbers = lines.stream()
                .mapToDouble(line -> Math.max(
                        valueWidth(line.y().min(), context), valueWidth(line.y().max(), context)))
                .max()
                .orElse(0);
        plot.margin(side, GAP + 1 + names + numbers).add(this);
    }

    @Override
    public void draw(Frame frame) {
        LayoutContext context = frame.context();
        Font font = context.theme().font().bold();
        Rect room = frame.margin(side);
        List<End> ends = new ArrayList<>();
        lines.stream().filter(line -> !line.label().isEmpty()).forEach(line -> findEnd(frame, line, ends));
        List<End> named = ends.stream()
                .sorted(Comparator.comparing(end -> !end.line.look().isHighlighted()))
                .limit((int) (room.height() / font.lineHeight()))
                .toList();
        double start = start(frame, ends);
        double width = Math.max(0, side == Side.RIGHT ? room.right() - start : start - room.x()) - GAP;
        double numbers = named.stream()
                .mapToDouble(end -> valueWidth(end.line.y().get(end.index), context))
                .max()
                .orElse(0);
        boolean whole = named.size() == ends.size() && numbers <= width;
        if (numbers <= width) {
            whole &= write(frame, named, start, numbers, width - numbers);
        }
        if (!whole && !ends.isEmpty()) {
            frame.warn("labels-dropped", "Names at the line ends are shortened or left out for lack of room");
        }
    }

    /** Returns whether every name is written whole. */
    private boolean write(Frame frame, List<End> named, double start, double numbers, double width) {
        LayoutContext context = frame.context();
        Font font = context.theme().font();
        Rect room = frame.margin(side);
        boolean anyBold = named.stream().anyMatch(end -> !end.line.look().isFaded());
        List<List<String>> names = TextFit.fitAll(
                named.stream().map(end -> end.line.label()).toList(), anyBold ? font.bold() : font, width, 1, context);
        double[] levels = LabelPlacer.spread(
                named.stream().mapToDouble(end -> end.point.y()).toArray(),
                named.stream().mapToDouble(end -> font.lineHeight()).toArray(),
                room.y() - font.height() / 3,
                room.bottom());
        boolean whole = true;
        for (int i = 0; i < named.size(); i++) {
            End end = named.get(i);
            Color color = Shades.readable(colors.apply(end.line, end.index).opacity(1), context.theme());
            boolean fits = context.width(end.line.label(), font(end.line, context)) <= width;
            whole &= fits;
            if (values != null) {
                TextNode value = context.text(values.apply(end.line.y().get(end.index)), font);
                put(frame, value.color(color), start, GAP, levels[i]);
            }
            for (String name : fits ? List.of(end.line.label()) : names.get(i)) {
                put(frame, context.text(name, font(end.line, context)).color(color), start, GAP + numbers, levels[i]);
            }
        }
        return whole;
    }

    private void put(Frame frame, TextNode text, double start, double distance, double level) {
        TextNode placed = side == Side.RIGHT
                ? text.at(new Point(start + distance, level), Anchor.LEFT)
                : text.at(new Point(start - distance, level), Anchor.RIGHT);
        frame.avoid(placed.bounds());
        frame.addOnTop(placed);
    }

    /** Values stand close to their points, which categories keep from the edge, unless an axis is in the way. */
    private double start(Frame frame, List<End> ends) {
        boolean right = side == Side.RIGHT;
        double inner = right ? frame.margin(side).x() : frame.margin(side).right();
        double edge = right ? frame.area().right() : frame.area().x();
        if (values == null || Math.abs(inner - edge) > GAP) {
            return inner;
        }
        return ends.stream()
                .mapToDouble(end -> end.point.x())
                .reduce(right ? Math::max : Math::min)
                .orElse(inner);
    }

    private double valueWidth(double value, LayoutContext context) {
        return values == null || Double.isNaN(value)
                ? 0
                : VALUE_GAP + context.width(values.apply(value), context.theme().font());
    }

    private static Font font(Trace line, LayoutContext context) {
        return line.look().isFaded()
                ? context.theme().font()
                : context.theme().font().bold();
    }

    /** Finds the outermost point within the x axis, which a range or a zoom may cut short. */
    private void findEnd(Frame frame, Trace line, List<End> ends) {
        double outwards = side == Side.RIGHT ? 1 : -1;
        double edge = outwards
                        * (side == Side.RIGHT
                                ? frame.area().right()
                                : frame.area().x())
                + 0.01;
        double outermost = Double.NEGATIVE_INFINITY;
        int found = -1;
        for (int i = 0; i < line.x().size(); i++) {
            double x = outwards * frame.x(line.x().get(i));
            if (x >= outermost && x <= edge && Double.isFinite(frame.y(line.y().get(i)))) {
                outermost = x;
                found = i;
            }
        }
        if (found >= 0) {
            ends.add(new End(
                    line, found, frame.point(line.x().get(found), line.y().get(found))));
        }
    }
}
