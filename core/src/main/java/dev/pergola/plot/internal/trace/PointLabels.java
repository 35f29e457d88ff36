package dev.pergola.plot.internal.trace;

import dev.pergola.label.internal.Shades;
import dev.pergola.layout.LayoutContext;
import dev.pergola.mark.Frame;
import dev.pergola.mark.Mark;
import dev.pergola.mark.internal.TaggingFrame;
import dev.pergola.mark.internal.Upright;
import dev.pergola.plot.internal.tally.Labels;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Color;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Size;
import dev.pergola.scene.TextNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Labels at the points of lines, on the outside of each bend and clear of the lines. */
public final class PointLabels {
    /** No image has room for more, and each label is compared with all the others. */
    private static final int MOST = 600;

    private static final double GAP = 6.5;
    private static final double STEP = 6;

    private final Frame frame;
    private final Labels labels;
    private final BiFunction<Trace, Integer, Color> colors;
    private boolean offFill;
    private int tried;

    public PointLabels(Frame frame, List<Trace> lines, Labels labels, BiFunction<Trace, Integer, Color> colors) {
        this.labels = labels;
        labels.reportPlace(frame::warn);
        this.frame = TaggingFrame.withGaps(frame, true);
        this.colors = colors;
        if (lines.stream().mapToLong(line -> line.x().size()).sum() <= MOST) {
            lines.forEach(this::keepClear);
        }
    }

    /**
     * Returns the values of the lines that are not faded, in the colours of their series.
     *
     * @param offFill whether to prefer the side of each point that is away from zero, for the edges of areas
     */
    public static Mark values(List<Trace> lines, Labels labels, boolean offFill) {
        return frame -> {
            PointLabels points = new PointLabels(
                    frame, lines, labels, (line, point) -> line.look().color());
            points.offFill = offFill;
            lines.stream().filter(line -> !line.look().isFaded()).forEach(points::writeValues);
        };
    }

    /** Returns the pixels that labels need beyond the outermost values. */
    public static double room(Labels labels, boolean horizontal, LayoutContext context) {
        return (horizontal ? 3 : 1) * (labels.font(context.theme().smallFont()).lineHeight() + 6);
    }

    /** Labels every point of a line that shows, the last, highest and lowest first. */
    public void writeValues(Trace line) {
        int[] shown = shown(line);
        List<Integer> first = new ArrayList<>();
        Comparator<Integer> byValue = Comparator.comparingDouble(line.y()::get);
        Stream.of(Comparator.<Integer>naturalOrder(), byValue, byValue.reversed())
                .flatMap(order -> IntStream.of(shown).boxed().max(order).stream())
                .distinct()
                .forEach(first::add);
        IntStream.concat(first.stream().mapToInt(i -> i), IntStream.of(shown).filter(i -> !first.contains(i)))
                .forEach(i -> frame.label(tried++ < MOST ? placings(line, i, labels.text(line.mark(i))) : List.of()));
    }

    /** Writes a line's name at its last point that shows. */
    public void writeName(Trace line) {
        int[] shown = shown(line);
        if (shown.length > 0 && !line.label().isEmpty()) {
            frame.label(placings(line, shown[shown.length - 1], line.label()));
        }
    }

    private int[] shown(Trace line) {
        Rect area = frame.area().grow(0.01);
        return IntStream.range(0, line.x().size())
                .filter(i -> area.contains(point(line, i)))
                .toArray();
    }

    private Point point(Trace line, int index) {
        return frame.point(line.x().get(index), line.y().get(index));
    }

    private void keepClear(Trace line) {
        Rect area = frame.area();
        for (int i = 1; i < line.x().size(); i++) {
            Point from = point(line, i - 1);
            Point to = point(line, i);
            int steps = (int) Math.min(MOST, from.distanceTo(to) / STEP);
            for (int step = 0; step <= steps; step++) {
                double share = (double) step / Math.max(1, steps);
                Point on = from.plus(share * (to.x() - from.x()), share * (to.y() - from.y()));
                if (area.contains(on)) {
                    frame.avoid(Anchor.CENTER.place(new Size(1, 1), on));
                }
            }
        }
    }

    private List<TextNode> placings(Trace line, int index, String words) {
        LayoutContext context = frame.context();
        TextNode text = labels.node(
                        words,
                        context.theme().smallFont(),
                        Shades.readable(colors.apply(line, index).opacity(1), context.theme()))
                .halo(context.theme().background());
        double x = frame.x(line.x().get(index));
        double y = frame.y(line.y().get(index));
        double bend = IntStream.of(index - 1, index + 1)
                .filter(i -> i >= 0 && i < line.x().size())
                .mapToDouble(i -> frame.y(line.y().get(i)) - y)
                .filter(Double::isFinite)
                .sum();
        double inside = offFill ? frame.y(0) - y : bend;
        double outside = inside < 0 ? 1 : -1;
        List<TextNode> placings = new ArrayList<>();
        for (double side : new double[] {outside, -outside, 0}) {
            for (double along : side == 0 ? new double[] {1, -1} : new double[] {0, -1, 1}) {
                placings.add(Upright.beside(frame, text, x, y, along, side, GAP / Math.hypot(along, side)));
            }
        }
        return placings;
    }
}
