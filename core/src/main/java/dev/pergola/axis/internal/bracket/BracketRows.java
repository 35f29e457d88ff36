package dev.pergola.axis.internal.bracket;

import dev.pergola.axis.BracketStyle;
import dev.pergola.axis.internal.model.AxisModel;
import dev.pergola.axis.internal.model.AxisRoom;
import dev.pergola.axis.internal.model.Edge;
import dev.pergola.axis.internal.scale.Ruler;
import dev.pergola.axis.internal.spec.BracketSpec;
import dev.pergola.axis.internal.tick.Ticks;
import dev.pergola.label.Label;
import dev.pergola.label.LabelBox;
import dev.pergola.layout.Drawing;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Color;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Size;
import dev.pergola.style.Theme;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An axis's brackets, each in the nearest row where neither it nor its label meets another. */
public final class BracketRows {
    private static final double ROW_GAP = 5;
    private static final double LABEL_GAP = 3;
    private static final double CATEGORY_INSET = 0.04;
    /** More than this could not be told apart, and each is compared with the others. */
    private static final int MOST = 500;

    private final AxisModel axis;
    private final AxisRoom room;
    private final Ruler ruler;
    private final List<List<Placed>> rows = new ArrayList<>();
    private int dropped;

    private record Placed(
            BracketSpec spec,
            double start,
            double end,
            double tip,
            LabelBox label,
            double labelStart,
            double labelEnd) {
        boolean meets(Placed other) {
            return (start < other.end && other.start < end)
                    || (labelStart - LABEL_GAP < other.labelEnd && other.labelStart - LABEL_GAP < labelEnd);
        }
    }

    public BracketRows(AxisModel axis, Ticks ticks, AxisRoom room) {
        this.axis = axis;
        this.room = room;
        this.ruler = axis.ruler(ticks.scale(), 0, room.length());
        if (ticks.count() == 0 && axis.extent().isEmpty()) {
            return;
        }
        if (axis.spec().quarterBrackets) {
            List<List<BracketSpec>> periods = QuarterBrackets.of(axis, ticks.scale(), room.length());
            dropped += periods.isEmpty() ? 1 : 0;
            for (List<BracketSpec> period : periods) {
                int firstRow = rows.size();
                period.forEach(bracket -> add(bracket, firstRow));
            }
        }
        int tried = Math.min(MOST, axis.brackets().size());
        for (BracketSpec bracket : axis.brackets().subList(0, tried)) {
            add(bracket, 0);
        }
        dropped += axis.brackets().size() - tried;
    }

    public double depth() {
        double sum = 0;
        for (List<Placed> row : rows) {
            sum += depth(row);
        }
        return sum;
    }

    public void draw(Drawing drawing, Edge edge, double offset) {
        double out = offset;
        for (List<Placed> row : rows) {
            for (Placed bracket : row) {
                Color color = Objects.requireNonNullElse(
                        bracket.spec.color(), drawing.context().theme().axisColor());
                new BracketShape(edge, out + ROW_GAP, bracket.start, bracket.end)
                        .draw(drawing, style(bracket.spec), bracket.tip, color);
                double labelOut = out + ROW_GAP + shapeDepth(bracket.spec);
                Rect box = edge.box(
                        bracket.labelStart,
                        labelOut,
                        bracket.labelEnd - bracket.labelStart,
                        Edge.out(axis.side(), bracket.label.size()));
                bracket.label.drawAt(drawing, Anchor.TOP_LEFT.on(box));
            }
            out += depth(row);
        }
        if (dropped > 0 && !axis.spec().zoomed) {
            drawing.warn(
                    "brackets-dropped",
                    "Brackets are left out, as they are beyond the axis or have no room",
                    axis.name());
        }
    }

    private void add(BracketSpec spec, int firstRow) {
        Placed bracket = place(spec);
        if (bracket == null) {
            dropped++;
            return;
        }
        int index = firstRow;
        while (index < rows.size() && rows.get(index).stream().anyMatch(bracket::meets)) {
            index++;
        }
        List<Placed> row = index < rows.size() ? rows.get(index) : new ArrayList<>();
        if (depth() + Math.max(0, depth(List.of(bracket)) - depth(row)) > room.depth() + 1e-6) {
            dropped++;
            return;
        }
        if (row.isEmpty()) {
            rows.add(row);
        }
        row.add(bracket);
    }

    private @Nullable Placed place(BracketSpec spec) {
        double from = spec.from().locate(axis);
        double to = spec.to().locate(axis);
        double[] ends = spec.exact() ? new double[] {from, to} : axis.stretch(from, to);
        double spare = axis.isCategorical() ? CATEGORY_INSET : 0;
        double a = ruler.pixel(ends[0] + spare);
        double b = ruler.pixel(ends[1] - spare);
        double start = Math.max(0, Math.min(a, b));
        double end = Math.min(room.length(), Math.max(a, b));
        if (!(start <= end)) {
            return null;
        }
        double wanted =
                spec.labelAt() == null ? Double.NaN : ruler.pixel(spec.labelAt().locate(axis));
        double tip = Double.isNaN(wanted) ? (start + end) / 2 : Math.max(start, Math.min(end, wanted));
        LabelBox label = fit(spec, end - start);
        if (label.isCut() && label.size().equals(Size.ZERO)) {
            return null;
        }
        double extent = Edge.along(axis.side(), label.size());
        double labelStart = Math.max(0, Math.min(tip - extent / 2, room.length() - extent));
        // Neighbours that share an end stay apart, and in one row.
        double inset = Math.min(1.5, (end - start) / 2);
        return new Placed(spec, start + inset, end - inset, tip, label, labelStart, labelStart + extent);
    }

    /** Keeps a label within its bracket if wrapping is enough for that. */
    private LabelBox fit(BracketSpec spec, double span) {
        Theme theme = axis.context().theme();
        Label label = spec.label().orElse(theme.font(), Objects.requireNonNullElse(spec.color(), theme.textColor()));
        double most = axis.side().isVertical()
                ? 9 * theme.font().size()
                : 2.2 * theme.font().lineHeight();
        double depth = Math.max(0, Math.min(most, room.depth() - ROW_GAP - shapeDepth(spec)));
        LabelBox within = label.fit(axis.context(), Edge.size(axis.side(), Math.max(0, span - 2 * LABEL_GAP), depth));
        return within.isCut() ? label.fit(axis.context(), Edge.size(axis.side(), room.length(), depth)) : within;
    }

    private BracketStyle style(BracketSpec spec) {
        return Objects.requireNonNullElse(spec.style(), axis.spec().bracketStyle);
    }

    private double shapeDepth(BracketSpec spec) {
        return style(spec) == BracketStyle.NONE
                ? 0
                : BracketShape.depth(style(spec)) + (axis.side().isVertical() ? 2 : 1) * LABEL_GAP;
    }

    private double depth(List<Placed> row) {
        return row.stream()
                .mapToDouble(
                        bracket -> ROW_GAP + shapeDepth(bracket.spec) + Edge.out(axis.side(), bracket.label.size()))
                .max()
                .orElse(0);
    }
}
