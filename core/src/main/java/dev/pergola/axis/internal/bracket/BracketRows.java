package dev.pergola.axis.internal.bracket;

import dev.pergola.axis.BracketStyle;
import dev.pergola.axis.LabelMode;
import dev.pergola.axis.internal.model.AxisModel;
import dev.pergola.axis.internal.model.AxisRoom;
import dev.pergola.axis.internal.model.Edge;
import dev.pergola.axis.internal.scale.Nesting;
import dev.pergola.axis.internal.scale.Ruler;
import dev.pergola.axis.internal.spec.BracketSpec;
import dev.pergola.axis.internal.tick.Ticks;
import dev.pergola.label.Label;
import dev.pergola.label.LabelBox;
import dev.pergola.label.Orientation;
import dev.pergola.label.TextAlign;
import dev.pergola.layout.Drawing;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Color;
import dev.pergola.scene.Font;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Side;
import dev.pergola.scene.Size;
import dev.pergola.style.Theme;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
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
        boolean meets(Placed other, double gap) {
            return (start < other.end && other.start < end)
                    || (labelStart - gap < other.labelEnd && other.labelStart - gap < labelEnd);
        }
    }

    public BracketRows(AxisModel axis, Ticks ticks, AxisRoom room) {
        this.axis = axis;
        this.room = room;
        this.ruler = axis.ruler(ticks.scale(), 0, room.length());
        if (ticks.count() == 0 && axis.extent().isEmpty()) {
            return;
        }
        Nesting nesting = axis.extent().nesting;
        if (nesting != null && axis.spec().labelMode != LabelMode.NONE) {
            NestedBrackets.of(axis.extent().categories, nesting, ticks.scale()).forEach(this::addNames);
        }
        if (axis.spec().quarterBrackets) {
            List<List<BracketSpec>> periods = QuarterBrackets.of(axis, ticks.scale(), room.length());
            dropped += periods.isEmpty() ? 1 : 0;
            periods.forEach(this::addTier);
        }
        addAll(axis.brackets(), 0);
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

    /**
     * Adds the brackets of outer categories, without which the ticks' names are ambiguous. They share one row if their
     * names fit wrapped, smaller or turned; else they take several rows, or failing that are shortened.
     */
    private void addNames(List<BracketSpec> brackets) {
        for (Orientation turn : List.of(Orientation.HORIZONTAL, Orientation.UPWARD)) {
            for (int less = 0; less <= 2; less++) {
                Font font = axis.font(less);
                if (addRow(
                        brackets,
                        (spec, span) ->
                                narrowest(name(spec, font, turn), span, labelRoom(spec, turn == Orientation.UPWARD)),
                        false)) {
                    return;
                }
            }
        }
        int rowsBefore = rows.size();
        int droppedBefore = dropped;
        addTier(brackets);
        if (dropped > droppedBefore) {
            List<List<Placed>> several = List.copyOf(rows.subList(rowsBefore, rows.size()));
            rows.subList(rowsBefore, rows.size()).clear();
            if (addRow(
                    brackets,
                    (spec, span) -> name(spec, axis.font(2), Orientation.HORIZONTAL)
                            .fit(axis.context(), Edge.size(axis.side(), span, labelRoom(spec, false))),
                    true)) {
                dropped = droppedBefore;
            } else {
                rows.addAll(several);
            }
        }
    }

    private Label name(BracketSpec spec, Font font, Orientation turn) {
        TextAlign align = !axis.side().isVertical() || turn != Orientation.HORIZONTAL
                ? TextAlign.CENTER
                : axis.side() == Side.LEFT ? TextAlign.END : TextAlign.START;
        return spec.label()
                .align(align)
                .orElse(font, axis.context().theme().textColor())
                .orElse(turn);
    }

    /** Wraps a label to its bracket, or as little beyond it as keeps the label whole. */
    private LabelBox narrowest(Label label, double span, double depth) {
        for (double along = Math.max(span, 1); ; along *= 1.25) {
            LabelBox box = label.fit(axis.context(), Edge.size(axis.side(), Math.min(along, room.length()), depth));
            if (!box.isCut() || along >= room.length()) {
                return box;
            }
        }
    }

    /** Adds brackets in one new row, and returns whether they all fit there. */
    private boolean addRow(
            List<BracketSpec> brackets, BiFunction<BracketSpec, Double, LabelBox> fitting, boolean mayCut) {
        List<Placed> row = new ArrayList<>();
        for (BracketSpec spec : brackets) {
            Placed bracket = place(spec, fitting);
            if (bracket == null
                    || (bracket.label.isCut()
                            && !(mayCut
                                    && bracket.label.size().width()
                                            >= 2 * axis.font(2).size()))
                    || (!row.isEmpty()
                            && bracket.meets(
                                    row.get(row.size() - 1), axis.side().isVertical() ? 0 : LABEL_GAP))) {
                return false;
            }
            row.add(bracket);
        }
        if (!row.isEmpty()) {
            rows.add(row);
        }
        return true;
    }

    /** Adds brackets that lie beyond all those so far. */
    private void addTier(List<BracketSpec> brackets) {
        addAll(brackets, rows.size());
    }

    private void addAll(List<BracketSpec> brackets, int firstRow) {
        int tried = Math.min(MOST, brackets.size());
        for (BracketSpec bracket : brackets.subList(0, tried)) {
            add(bracket, firstRow);
        }
        dropped += brackets.size() - tried;
    }

    private void add(BracketSpec spec, int firstRow) {
        Placed bracket = place(spec, this::fit);
        if (bracket == null) {
            dropped++;
            return;
        }
        int index = firstRow;
        while (index < rows.size() && rows.get(index).stream().anyMatch(other -> bracket.meets(other, LABEL_GAP))) {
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

    private @Nullable Placed place(BracketSpec spec, BiFunction<BracketSpec, Double, LabelBox> fitting) {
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
        LabelBox label = fitting.apply(spec, end - start);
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

    /** Returns how far a label in a new row may reach out. */
    private double labelRoom(BracketSpec spec, boolean turned) {
        Font font = axis.font();
        double most = axis.side().isVertical() ? 9 * font.size() : turned ? 7 * font.size() : 2.2 * font.lineHeight();
        return Math.max(0, Math.min(most, room.depth() - depth() - ROW_GAP - shapeDepth(spec)));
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
