package dev.pergola.mark.internal;

import dev.pergola.Chainable;
import dev.pergola.internal.Printable;
import dev.pergola.label.TextFit;
import dev.pergola.layout.Drawing;
import dev.pergola.layout.LayoutContext;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Color;
import dev.pergola.scene.Font;
import dev.pergola.scene.Point;
import dev.pergola.scene.Side;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Names with their values in bold, fitted for a place to the left or right of a drawing. Each value stands under its
 * name if that costs no letters, and else beside it, on the side of the drawing.
 */
public final class SideLabels extends Chainable<SideLabels> {
    private static final int MOST_LINES = 3;

    private final List<String> names;
    private final List<String> values;
    private final Font font;
    private final LayoutContext context;
    private final double valueWidth;
    private final boolean valuesFit;
    private final List<List<String>> beside;
    private final List<List<String>> above;
    private boolean stacked;
    private boolean nameFirst;

    /** Fits each label to a width and to its own height. Where not even the values fit, they are left out. */
    public SideLabels(
            List<String> names,
            List<String> values,
            Font font,
            double width,
            IntToDoubleFunction heights,
            LayoutContext context) {
        this.names = names;
        this.font = font;
        this.context = context;
        double widest = widest(values, font.bold(), context);
        this.valuesFit = widest <= width;
        this.values = valuesFit ? values : Collections.nCopies(values.size(), "");
        this.valueWidth = valuesFit ? widest : 0;
        int[] rows = IntStream.range(0, names.size())
                .map(i -> (int) Math.max(1, heights.applyAsDouble(i) / font.lineHeight() + 1e-6))
                .toArray();
        this.beside = fit(width - indent(), i -> rows[i]);
        boolean roomy = Arrays.stream(rows).allMatch(count -> count > 1);
        this.above = roomy ? fit(width, i -> rows[i] - 1) : beside;
        this.stacked = roomy && letters(above) >= letters(beside);
    }

    public boolean isStacked() {
        return stacked;
    }

    /** Returns these labels with each value right after its name, on whichever side they stand. */
    public SideLabels nameFirst() {
        return with(copy -> copy.nameFirst = true);
    }

    /** Returns these labels with each value beside its name. */
    public SideLabels unstacked() {
        return with(copy -> copy.stacked = false);
    }

    /** Returns the width at which no label has to wrap, even with its value beside it. */
    public static double naturalWidth(List<String> names, List<String> values, Font font, LayoutContext context) {
        return Math.ceil(widest(names, font, context) + widest(values, font.bold(), context) + font.size());
    }

    /** Returns how many names or values are shortened or left out. */
    public int cutCount() {
        return (int) IntStream.range(0, names.size())
                .filter(i -> !valuesFit
                        || !Printable.unwrapped(String.join("", lines(i))).equals(Printable.unwrapped(names.get(i))))
                .count();
    }

    public double width() {
        return IntStream.range(0, names.size()).mapToDouble(this::width).max().orElse(0);
    }

    public double width(int label) {
        double name = widest(lines(label), font, context);
        return stacked || name == 0 ? Math.max(name, valueWidth) : indent() + name;
    }

    public double height(int label) {
        return font.lineHeight() * lineCount(label);
    }

    public int lineCount(int label) {
        return stacked ? lines(label).size() + 1 : Math.max(1, lines(label).size());
    }

    /** Draws a label on the left or right of a point, which is level with its middle. */
    public void draw(Drawing drawing, int label, Point point, Side side, Color valueColor) {
        Anchor anchor = side == Side.RIGHT ? Anchor.LEFT : Anchor.RIGHT;
        int outwards = side == Side.RIGHT ? 1 : -1;
        List<String> own = lines(label);
        double first = (font.lineHeight() - height(label)) / 2;
        double indent = stacked ? 0 : indent();
        Point value = point.plus(0, stacked ? -first : 0);
        double lastIndent = indent;
        if (nameFirst && !stacked && !own.isEmpty()) {
            boolean nameIsNearer = (side == Side.RIGHT) != context.isRightToLeft();
            double gap = 0.4 * font.size();
            indent = 0;
            lastIndent = nameIsNearer ? 0 : context.width(values.get(label), font.bold()) + gap;
            value = point.plus(
                    nameIsNearer ? outwards * (context.width(own.get(own.size() - 1), font) + gap) : 0, -first);
        }
        for (int i = 0; i < own.size(); i++) {
            double across = outwards * (i == own.size() - 1 ? lastIndent : indent);
            drawing.add(context.text(own.get(i), font).at(point.plus(across, first + i * font.lineHeight()), anchor));
        }
        drawing.add(
                context.text(values.get(label), font.bold()).color(valueColor).at(value, anchor));
    }

    private double indent() {
        return valueWidth + 0.5 * font.size();
    }

    private List<String> lines(int label) {
        return (stacked ? above : beside).get(label);
    }

    private List<List<String>> fit(double width, IntUnaryOperator rows) {
        Map<Integer, List<List<String>>> byRows = new HashMap<>();
        return IntStream.range(0, names.size())
                .mapToObj(i -> byRows.computeIfAbsent(
                                Math.min(MOST_LINES, rows.applyAsInt(i)),
                                most -> TextFit.fitAll(names, font, Math.max(0, width), most, context))
                        .get(i))
                .map(label -> label.stream().filter(line -> !line.isBlank()).toList())
                .toList();
    }

    private static long letters(List<List<String>> labels) {
        return labels.stream()
                .flatMap(List::stream)
                .mapToLong(line -> Printable.unwrapped(line).replace("…", "").length())
                .sum();
    }

    /** Wrapping changes only the white space of a name. */
    private static double widest(List<String> texts, Font font, LayoutContext context) {
        return texts.stream()
                .mapToDouble(text -> context.width(text, font))
                .max()
                .orElse(0);
    }
}
