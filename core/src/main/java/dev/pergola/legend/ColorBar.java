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
import java.util.stream.Stream;

/**
 * A gradient with the labels of its ends and its middle.
 *
 * @param colors samples of the gradient from low to high, which make bars that look the same equal
 */
record ColorBar(List<Color> colors, String low, String middle, String high) {
    private static final int SAMPLES = 64;

    static ColorBar of(Gradient gradient, DoubleFunction<String> labels, double low, double high) {
        List<Color> colors = IntStream.range(0, SAMPLES)
                .mapToObj(i -> gradient.at(i / (SAMPLES - 1.0)))
                .toList();
        return new ColorBar(colors, labels.apply(low), labels.apply(low / 2 + high / 2), labels.apply(high));
    }

    /** Lays the bar out in the legend's direction, or else in the other. */
    Block fit(LegendStyle style, Size room) {
        return Stream.of(style.upright(), !style.upright())
                .map(upright -> upright ? upright(style, room) : level(style, room))
                .filter(block -> block.fitsIn(room))
                .findFirst()
                .orElse(Block.nothing(1));
    }

    private Block level(LegendStyle style, Size room) {
        LabelBox start = style.note(low);
        LabelBox center = style.note(middle);
        LabelBox end = style.note(high);
        double least = Math.max(style.em(3), width(start) + style.em(0.7) + width(end));
        double forAll = 2 * (Math.max(width(start), width(end)) + style.em(0.7)) + width(center);
        double length = Math.max(least, Math.min(Math.floor(room.width()), Math.max(style.em(15), forAll)));
        double thickness = style.em(0.85);
        double top = thickness + style.em(0.25);

        List<Block.Part> parts = slices(length, (from, to) -> new Rect(from, 0, to - from, thickness));
        parts.add(Block.Part.of(start, 0, top));
        if (hasMiddle() && forAll <= length) {
            parts.add(Block.Part.of(center, (length - width(center)) / 2, top));
        }
        parts.add(Block.Part.of(end, length - width(end), top));
        double textHeight = Math.max(height(center), Math.max(height(start), height(end)));
        return new Block(new Size(length, top + textHeight), parts, thickness, 0, false);
    }

    private Block upright(LegendStyle style, Size room) {
        LabelBox start = style.note(low);
        LabelBox center = style.note(middle);
        LabelBox end = style.note(high);
        double least = Math.max(style.em(3), height(start) + style.rowGap() + height(end));
        double forAll = 2 * (Math.max(height(start), height(end)) + style.rowGap()) + height(center);
        double length = Math.max(least, Math.min(Math.floor(room.height()), style.em(12)));
        double thickness = style.em(1);
        double left = thickness + style.iconGap();
        double textWidth = Math.max(width(start), width(end));

        List<Block.Part> parts = slices(length, (from, to) -> new Rect(0, length - to, thickness, to - from));
        parts.add(Block.Part.of(start, left, length - height(start)));
        if (hasMiddle() && forAll <= length && left + width(center) <= room.width()) {
            parts.add(Block.Part.of(center, left, Math.rint((length - height(center)) / 2)));
            textWidth = Math.max(textWidth, width(center));
        }
        parts.add(Block.Part.of(end, left, 0));
        return new Block(new Size(left + textWidth, length), parts, style.lineHeight(), 0, false);
    }

    private boolean hasMiddle() {
        return !middle.equals(low) && !middle.equals(high);
    }

    private List<Block.Part> slices(double length, BiFunction<Double, Double, Rect> between) {
        List<Block.Part> parts = new ArrayList<>();
        for (int i = 0; i < SAMPLES; i++) {
            Color color = colors.get(i);
            double from = Math.rint(i * length / SAMPLES);
            double to = Math.rint((i + 1) * length / SAMPLES);
            // An opaque slice reaches under the next, so that no seam shows at a fractional scale.
            double end = color.opacity() == 1 ? Math.min(length, to + 1) : to;
            if (to > from) {
                parts.add(new Block.Part(
                        between.apply(from, end),
                        (drawing, box) -> drawing.add(ShapeNode.of(box).fill(color))));
            }
        }
        return parts;
    }

    private static double width(LabelBox text) {
        return text.size().width();
    }

    private static double height(LabelBox text) {
        return text.size().height();
    }
}
