package dev.pergola.report.internal.chart;

import dev.pergola.axis.internal.scale.Extent;
import dev.pergola.axis.internal.spec.AxisSpec;
import dev.pergola.plot.internal.frame.ModelledAxis;
import dev.pergola.report.internal.chart.NativeAxis.Scale;
import dev.pergola.report.internal.chart.NativeAxis.Unit;
import dev.pergola.report.internal.chart.NumberCodes.Written;
import dev.pergola.scene.GroupNode;
import dev.pergola.scene.Node;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Side;
import dev.pergola.scene.TextNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Reads one axis of a scene. */
final class AxisReader {
    final ModelledAxis axis;
    final AxisSpec spec;
    final boolean vertical;
    final List<TextNode> labels = new ArrayList<>();

    private final ChartParts parts;
    private final List<TextNode> title = new ArrayList<>();
    private Pen line = Pen.NONE;
    private Pen ticks = Pen.NONE;

    AxisReader(ChartParts parts, int index) {
        this.parts = parts;
        axis = (ModelledAxis) parts.axes.get(index);
        spec = axis.axis().spec();
        vertical = axis.side().isVertical();
        NotNative.unless(axis.side() == Side.LEFT || axis.side() == Side.BOTTOM, "an axis at the top or on the right");
        NotNative.unless(spec.customLabels.isEmpty(), "tick labels of your own");
        NotNative.unless(axis.axis().extent().nesting == null, "categories in two tiers");
        GroupNode group = parts.axisGroups.remove(vertical ? "left-axis" : "bottom-axis");
        for (Node node : group == null ? List.<Node>of() : group.children()) {
            if (node instanceof ShapeNode rule && ChartParts.isStroke(rule)) {
                Rect box = rule.outline().bounds();
                if ((vertical ? box.height() : box.width()) > ChartParts.NEAR) {
                    line = rule.pen();
                } else {
                    ticks = rule.pen();
                }
            } else if (node instanceof GroupNode texts
                    && Set.of("tick-labels", "axis-title").contains(texts.name())) {
                (texts.name().equals("axis-title") ? title : labels)
                        .addAll(ChartParts.texts(texts, "the ground or border of an axis's text"));
            } else {
                NotNative.unless(
                        node instanceof GroupNode other && other.children().isEmpty(),
                        "the brackets or arrow of an axis");
            }
        }
    }

    double along(Point point) {
        return vertical ? point.y() : point.x();
    }

    double start(Rect box) {
        return vertical ? box.y() : box.x();
    }

    double length(Rect box) {
        return vertical ? box.height() : box.width();
    }

    /** Returns the pixel of a value, or of the end of the axis that it lies beyond. */
    double within(double value) {
        return axis.pixel(Math.max(axis.range().min(), Math.min(axis.range().max(), value)));
    }

    boolean hasDates() {
        return axis.axis().extent().kind == Extent.Kind.DATE;
    }

    boolean isFixed() {
        return spec.min != null || spec.max != null;
    }

    boolean isReversed() {
        return (axis.pixel(axis.range().max()) < axis.pixel(axis.range().min())) != vertical;
    }

    /** Refuses an axis that is not evenly spaced in its values, or in their logarithms. */
    void requireEven(boolean log) {
        double min = axis.range().min();
        double max = axis.range().max();
        for (int i = 1; i < 64; i++) {
            double value = log ? min * Math.pow(max / min, i / 64.0) : min + (max - min) * i / 64;
            double expected = axis.pixel(min) + (axis.pixel(max) - axis.pixel(min)) * i / 64;
            NotNative.unless(Math.abs(axis.pixel(value) - expected) < 0.5, "an axis with breaks or uneven steps");
        }
    }

    /**
     * Returns the scale of an axis of numbers. Office counts its ticks from the low end, so that is rounded to one. The
     * high end is left to Office unless it was fixed, so that it follows values that are edited.
     *
     * @param whole what Office takes for 1: 100 on an axis of shares
     */
    Scale numbers(double whole) {
        NotNative.unless(!axis.isCategorical() && !hasDates(), "categories or dates in place of values");
        boolean log = spec.spacing == AxisSpec.Spacing.LOG;
        requireEven(log);
        List<Written> written = labels.stream().map(label -> tick(label, whole)).toList();
        double[] values = written.stream().mapToDouble(Written::value).sorted().toArray();
        double step = log || values.length < 2
                ? Double.NaN
                : BigDecimal.valueOf(values[1])
                        .subtract(BigDecimal.valueOf(values[0]))
                        .doubleValue();
        double min = axis.range().min() / whole;
        if (spec.min == null) {
            // The range has a little room below the lowest mark, which is not worth a whole step.
            double lowest =
                    Math.max(min, Math.min(axis.axis().extent().min / whole, values.length == 0 ? min : values[0]));
            min = log
                    ? Math.pow(10, Math.floor(Math.log10(lowest) + 1e-9))
                    : axis.isFromZero()
                            ? (lowest < 0 ? Double.NaN : 0)
                            : Double.isNaN(step)
                                    ? Double.NaN
                                    : BigDecimal.valueOf(step)
                                            .multiply(BigDecimal.valueOf(Math.floor(lowest / step + 1e-9)))
                                            .doubleValue();
        }
        double max = spec.max != null || whole != 1 ? axis.range().max() / whole : Double.NaN;
        String format = NumberCodes.code(written);
        if (!written.isEmpty()
                && ((!log && Double.isNaN(step)) || !writes(written, min) || (log && format.contains(".")))) {
            // Office would have ticks that the format rounds.
            NotNative.unless(
                    written.stream().allMatch(tick -> (tick.prefix() + tick.suffix()).isEmpty()),
                    "the ticks of its range");
            format = "General";
        }
        return new Scale(log ? Unit.POWERS : Unit.NUMBERS, min, max, step, isReversed(), format);
    }

    private static boolean writes(List<Written> ticks, double value) {
        double digits = value
                / Math.pow(
                        10,
                        ticks.stream()
                                .filter(tick -> tick.shown() != 0)
                                .mapToInt(tick -> tick.exponent() - tick.decimals())
                                .min()
                                .orElse(0));
        return Double.isNaN(value) || Math.abs(digits - Math.rint(digits)) < 1e-6;
    }

    private Written tick(TextNode label, double whole) {
        Rect box = label.bounds().grow(ChartParts.NEAR);
        Predicate<Written> fits = tick -> {
            double pixel = axis.pixel(tick.value() * whole);
            return pixel >= start(box) && pixel <= start(box) + length(box);
        };
        return parts.numbers
                .read(label.text(), fits)
                .orElseThrow(() -> new NotNative("the tick label \"" + label.text() + "\""));
    }

    /** Returns the axis with its looks. The line at zero is that of the axis which crosses there. */
    NativeAxis drawn(Scale scale, Pen zeroLine) {
        List<Pen> pens = parts.gridlines.stream()
                .filter(rule -> length(rule.outline().bounds()) < 1)
                .map(ShapeNode::pen)
                .distinct()
                .toList();
        NotNative.unless(pens.size() <= 1, "minor gridlines");
        NotNative.unless(
                labels.stream().map(TextNode::color).distinct().count() <= 1, "tick labels in several colours");
        return new NativeAxis(
                scale,
                new NativeAxis.Look(
                        labels.isEmpty() ? null : labels.get(0),
                        title,
                        zeroLine.isVisible() ? zeroLine : line,
                        ticks,
                        pens.isEmpty() ? Pen.NONE : pens.get(0)));
    }
}
