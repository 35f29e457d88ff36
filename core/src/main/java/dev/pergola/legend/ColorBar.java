package dev.pergola.legend;

import dev.pergola.label.LabelBox;
import dev.pergola.scene.Color;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Size;
import dev.pergola.style.Gradient;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/**
 * A strip of colours, with each label centred on the place that it names.
 *
 * @param colors the steps, or samples of a gradient, from low to high; bars that look the same are equal
 * @param choices sets of ascending ticks, of which the first that fits is drawn
 */
record ColorBar(List<Color> colors, Form form, List<List<Tick>> choices) {
    private static final int SAMPLES = 64;
    private static final double TICK_LENGTH = 3;

    /** A flush bar has no tick marks, and keeps the labels of its ends within its length. */
    enum Form {
        SMOOTH,
        STEPPED,
        FLUSH
    }

    /** A label, and its share of the way from the low end. */
    record Tick(double position, String text) {}

    static ColorBar of(Gradient gradient, DoubleFunction<String> labels, double low, double high) {
        Tick start = new Tick(0, labels.apply(low));
        Tick middle = new Tick(0.5, labels.apply(low / 2 + high / 2));
        Tick end = new Tick(1, labels.apply(high));
        return sampled(gradient::at, Form.FLUSH, List.of(List.of(start, middle, end), List.of(start, end)));
    }

    static ColorBar sampled(DoubleFunction<Color> gradient, Form form, List<List<Tick>> choices) {
        List<Color> colors = IntStream.range(0, SAMPLES)
                .mapToObj(i -> gradient.apply(i / (SAMPLES - 1.0)))
                .toList();
        return new ColorBar(colors, form, choices);
    }

    /** Lays the bar out in the legend's direction, or else in the other. */
    Block fit(LegendStyle style, Size room) {
        for (boolean upright : new boolean[] {style.upright(), !style.upright()}) {
            for (int i = 0; i < choices.size(); i++) {
                List<Tick> ticks = choices.get(i);
                boolean last = i == choices.size() - 1;
                if (last || ticks.stream().map(Tick::text).distinct().count() == ticks.size()) {
                    Block block = layOut(style, room, ticks, upright, last || form != Form.SMOOTH);
                    if (!block.isBlank() && block.fitsIn(room)) {
                        return block;
                    }
                }
            }
        }
        return Block.nothing(1);
    }

    /** A bar grows past its usual length only for labels that it cannot do without. */
    private Block layOut(LegendStyle style, Size room, List<Tick> ticks, boolean upright, boolean mayGrow) {
        List<LabelBox> labels =
                ticks.stream().map(tick -> style.note(tick.text)).toList();
        double[] halves = labels.stream()
                .mapToDouble(
                        label -> (upright ? label.size().height() : label.size().width()) / 2)
                .toArray();
        boolean flush = form == Form.FLUSH;
        int top = ticks.size() - 1;
        double gap = upright ? style.em(0.25) : style.em(0.7);
        double least = style.em(3);
        for (int i = 1; i <= top; i++) {
            double pushed = flush ? (i == 1 ? halves[0] : 0) + (i == top ? halves[top] : 0) : 0;
            double apart = ticks.get(i).position - ticks.get(i - 1).position;
            least = Math.max(least, Math.ceil((halves[i - 1] + gap + halves[i] + pushed) / apart));
        }
        double before = flush ? 0 : Math.ceil(Math.max(0, halves[0] - ticks.get(0).position * least));
        double after = flush ? 0 : Math.ceil(Math.max(0, halves[top] - (1 - ticks.get(top).position) * least));
        double usual = style.em(upright ? 12 : 16);
        double length = Math.min(
                Math.floor((upright ? room.height() : room.width()) - before - after),
                mayGrow ? Math.max(usual, least) : usual);
        if (!(length >= least)) {
            return Block.nothing(1);
        }

        double thickness = style.em(upright ? 1 : 0.85);
        BiFunction<Double, Double, Rect> between = upright
                ? (from, to) -> new Rect(0, after + length - to, thickness, to - from)
                : (from, to) -> new Rect(before + from, 0, to - from, thickness);
        List<Block.Part> parts = slices(length, between);
        double textStart = thickness + TICK_LENGTH + (upright ? 3 : flush ? 0 : 1);
        double textExtent = 0;
        for (int i = 0; i <= top; i++) {
            double along = ticks.get(i).position * length;
            if (flush) {
                along = Math.max(halves[i], Math.min(length - halves[i], along));
            } else {
                double pixel = Math.min(length - 1, Math.floor(along));
                Rect mark = between.apply(pixel, pixel + 1);
                parts.add(filled(
                        upright
                                ? new Rect(thickness, mark.y(), TICK_LENGTH, 1)
                                : new Rect(mark.x(), thickness, 1, TICK_LENGTH),
                        style.context().theme().axisColor()));
            }
            parts.add(
                    upright
                            ? Block.Part.of(labels.get(i), textStart, after + length - along - halves[i])
                            : Block.Part.of(labels.get(i), before + along - halves[i], textStart));
            Size text = labels.get(i).size();
            textExtent = Math.max(textExtent, upright ? text.width() : text.height());
        }
        double extent = before + length + after;
        return upright
                ? new Block(new Size(textStart + textExtent, extent), parts, style.lineHeight(), 0, false)
                : new Block(new Size(extent, textStart + textExtent), parts, thickness, 0, false);
    }

    private List<Block.Part> slices(double length, BiFunction<Double, Double, Rect> between) {
        List<Block.Part> parts = new ArrayList<>();
        for (int i = 0; i < colors.size(); i++) {
            Color color = colors.get(i);
            double from = Math.rint(i * length / colors.size());
            double to = Math.rint((i + 1) * length / colors.size());
            // An opaque slice reaches under the next, so that no seam shows at a fractional scale.
            double end = color.opacity() == 1 ? Math.min(length, to + 1) : to;
            if (to > from) {
                parts.add(filled(between.apply(from, end), color));
            }
        }
        return parts;
    }

    private static Block.Part filled(Rect rect, Color color) {
        return new Block.Part(
                rect, (drawing, box) -> drawing.add(ShapeNode.of(box).fill(color)));
    }
}
