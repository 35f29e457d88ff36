package dev.pergola.plot;

import dev.pergola.Chainable;
import dev.pergola.axis.AxisValue;
import dev.pergola.label.Label;
import dev.pergola.layout.Drawing;
import dev.pergola.legend.Icon;
import dev.pergola.legend.Legend;
import dev.pergola.scene.Color;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import dev.pergola.style.Theme;
import java.time.LocalDate;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A line across the plot at one value, or a shaded area between two. The axis widens to show it.
 *
 * <pre>{@code
 * line.reference(Reference.y(75).label("Pass mark"))
 *     .reference(Reference.x(3).to(4).label("Holidays").inLegend());
 * }</pre>
 */
public final class Reference extends Chainable<Reference> {

    private static final double AREA_OPACITY = 0.13;

    private final boolean onX;
    private final AxisValue from;
    private @Nullable AxisValue to;
    private Label label = Label.of("");
    private boolean inLegend;
    private @Nullable Color color;
    private @Nullable Pen pen;

    private Reference(boolean onX, AxisValue from) {
        this.onX = onX;
        this.from = Objects.requireNonNull(from, "value");
    }

    /** Returns a line at a number on the x axis. */
    public static Reference x(double value) {
        return x(AxisValue.of(value));
    }

    /** Returns a line at the start of a day on the x axis. */
    public static Reference x(LocalDate date) {
        return x(AxisValue.of(date));
    }

    /** Returns a line at a place on the x axis. */
    public static Reference x(AxisValue value) {
        return new Reference(true, value);
    }

    /** Returns a line at a number on the y axis, which measures the bars of a bar chart in either direction. */
    public static Reference y(double value) {
        return y(AxisValue.of(value));
    }

    /** Returns a line at the start of a day on the y axis, which is the time line of a Gantt chart. */
    public static Reference y(LocalDate date) {
        return y(AxisValue.of(date));
    }

    /** Returns a line at a place on the y axis. */
    public static Reference y(AxisValue value) {
        return new Reference(false, value);
    }

    /** Shades the area up to another number instead of drawing a line. */
    public Reference to(double value) {
        return to(AxisValue.of(value));
    }

    /** Shades the area up to the start of another day instead of drawing a line. */
    public Reference to(LocalDate date) {
        return to(AxisValue.of(date));
    }

    /** Shades the area up to another place instead of drawing a line. */
    public Reference to(AxisValue value) {
        return with(copy -> copy.to = Objects.requireNonNull(value, "value"));
    }

    /** Names the reference, on the plot. */
    public Reference label(String label) {
        return label(Label.of(label));
    }

    /** Names the reference with a styled label. */
    public Reference label(Label label) {
        return with(copy -> copy.label = Objects.requireNonNull(label, "label"));
    }

    /** Puts the name in the legend instead of on the plot. */
    public Reference inLegend() {
        return with(copy -> copy.inLegend = true);
    }

    /** Sets the colour. An area takes a pale tint of an opaque one. */
    public Reference color(Color color) {
        return with(copy -> copy.color = Objects.requireNonNull(color, "color"));
    }

    /** Sets the pen of a line, in place of a thin dashed one. */
    public Reference pen(Pen pen) {
        return with(copy -> copy.pen = Objects.requireNonNull(pen, "pen"));
    }

    Stream<Place> places() {
        return Stream.concat(Stream.of(from), Stream.ofNullable(to))
                .map(value -> onX
                        ? new Place(Optional.of(value), Optional.empty())
                        : new Place(Optional.empty(), Optional.of(value)));
    }

    Legend legend(Theme theme) {
        Icon icon = to == null ? Icon.line(linePen(theme)) : Icon.swatch(fill(theme));
        return inLegend && !label.isEmpty() ? Legend.create().entry(icon, label) : Legend.create();
    }

    /** Draws an area under the marks, and hands on the line or the name that goes over them. */
    void addTo(ReferenceLayout over, Drawing under, LayerFrame frame) {
        Theme theme = under.context().theme();
        Rect area = frame.area();
        boolean upright = onX != frame.isHorizontal();
        double line = onX ? frame.x(from) : frame.y(from);
        double[] span = to == null ? new double[] {line, line} : frame.span(onX, from, to);
        double start = Math.max(Math.min(span[0], span[1]), upright ? area.x() : area.y());
        double end = Math.min(Math.max(span[0], span[1]), upright ? area.right() : area.bottom());
        if (!(start <= end + 1e-6)) {
            if (!frame.isZoomed()) {
                under.warn(
                        "reference-dropped",
                        "A reference is left out, as it is beyond the axis",
                        "\"" + label.text() + "\"");
            }
            return;
        }
        Rect extent = upright
                ? new Rect(start, area.y(), end - start, area.height())
                : new Rect(area.x(), start, area.width(), end - start);
        if (to != null) {
            under.add(ShapeNode.of(extent.rounded()).fill(fill(theme)));
        }
        over.add(extent, upright, to == null ? linePen(theme) : null, inLegend ? Label.of("") : label);
    }

    private Pen linePen(Theme theme) {
        return pen != null
                ? pen
                : Pen.of(Objects.requireNonNullElse(color, theme.textColor()), 1)
                        .dashed();
    }

    private Color fill(Theme theme) {
        Color base = Objects.requireNonNullElse(color, theme.mutedColor());
        return base.opacity() < 1 ? base : base.opacity(AREA_OPACITY);
    }
}
