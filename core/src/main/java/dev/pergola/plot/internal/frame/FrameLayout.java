package dev.pergola.plot.internal.frame;

import dev.pergola.axis.internal.AxisLayout;
import dev.pergola.axis.internal.model.AxisRoom;
import dev.pergola.axis.internal.scale.Ruler;
import dev.pergola.axis.internal.spec.LabelDirection;
import dev.pergola.axis.internal.tick.PairedTicks;
import dev.pergola.layout.Drawing;
import dev.pergola.layout.LayoutContext;
import dev.pergola.layout.internal.Roles;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Insets;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Role;
import dev.pergola.scene.Side;
import dev.pergola.scene.Size;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Settles the plot area and the four axes round it. Labels depend on the length of their axis, and that on the other
 * axes' labels, so margins grow for a few rounds until everything fits.
 */
public final class FrameLayout {
    /** With the page's margin, this leaves the plot over 40% of the image. */
    public static final double LEAST_SHARE = 0.46;

    private static final int MOST_ROUNDS = 4;
    private static final double ROUNDING = 3;
    private static final double MOST_FOR_SECOND_AXIS = 0.45;
    private static final double MOST_RESERVED = 0.6;

    private static final double THIN = 12;

    private final List<AxisPair> pairs;
    private final @Nullable EqualScales equal;
    private final boolean aligned;
    private final Rect bounds;
    private final Size budget;
    private final Insets reserved;
    private final AxisEnds ends;
    private final double halfLine;
    private final Map<Side, AxisLayout> axes = new EnumMap<>(Side.class);
    private final List<AxisLayout> outerLayouts = new ArrayList<>();

    private AxisPair vertical;
    private AxisPair horizontal;

    /** What the margins leave. Equal scales may keep the plot from filling it. */
    private Rect inner;

    private Rect plot;

    /**
     * Lays out two pairs of axes.
     *
     * @param whole the size of the chart with its titles and legend, of which the plot keeps its share
     * @param wanted the strips that the chart type asks for beyond the axes
     * @param equal null unless a unit is to be as long on both axes
     */
    public FrameLayout(
            List<AxisPair> pairs,
            Rect room,
            Size whole,
            Insets wanted,
            @Nullable EqualScales equal,
            LayoutContext context) {
        boolean verticalFirst = pairs.get(0).first().side().isVertical();
        vertical = pairs.get(verticalFirst ? 0 : 1);
        horizontal = pairs.get(verticalFirst ? 1 : 0);
        this.pairs = List.of(horizontal, vertical);
        this.equal = equal;
        aligned = !context.minimumMargins().equals(Insets.NONE);
        bounds = room;
        inner = room;
        plot = room;
        budget = new Size(
                Math.max(0, room.width() - LEAST_SHARE * whole.width()),
                Math.max(0, room.height() - LEAST_SHARE * whole.height()));
        reserved = scaledInto(wanted, new Size(MOST_RESERVED * budget.width(), MOST_RESERVED * budget.height()));
        ends = new AxisEnds(
                List.of(vertical.first(), vertical.second(), horizontal.first(), horizontal.second()),
                room.size(),
                budget,
                context);
        halfLine = Math.ceil(context.theme().font().height() / 2);
        settle(context.minimumMargins());
    }

    public Rect plot() {
        return plot;
    }

    public Insets margins() {
        return Insets.between(bounds, inner);
    }

    public AxisLayout axis(Side side) {
        return Objects.requireNonNull(axes.get(side));
    }

    /** Returns an axis by its number in a pair, given the side of the first. */
    public AxisLayout axis(Side first, int number) {
        return number == 0 ? axis(first) : number == 1 ? axis(first.opposite()) : outerLayouts.get(number - 2);
    }

    /** Returns the four axes at the plot's edges, and any beyond them. */
    public List<AxisLayout> axes() {
        List<AxisLayout> all = new ArrayList<>(axes.values());
        all.addAll(outerLayouts);
        return all;
    }

    public Ruler ruler(Side side) {
        return ruler(axis(side));
    }

    public Ruler ruler(AxisLayout axis) {
        return axis.axis().ruler(axis.ticks().scale(), plot);
    }

    /** Returns the strip reserved for the chart type on a side. */
    public Rect reserved(Side side) {
        double thickness = reserved.get(side);
        return plot.inset(Insets.on(side, -depth(side) - thickness)).strip(side, thickness);
    }

    /** Returns the distance from the plot to the strip of headers and footers on a side. */
    double innerDepth(Side side) {
        double labels = axis(side).labelDepth();
        if (ends.thickness(side) == 0) {
            return labels;
        }
        Side neighbour = side.isVertical() ? Side.TOP : Side.LEFT;
        return Math.max(
                labels,
                axis(neighbour)
                        .overhang()
                        .max(axis(neighbour.opposite()).overhang())
                        .max(outerOverhang())
                        .get(side));
    }

    public void drawGrid(Drawing drawing) {
        Roles.group(drawing, "gridlines", Role.DECORATION, grid -> axes().forEach(axis -> axis.drawGrid(grid, plot)));
    }

    public void drawAxes(Drawing drawing) {
        for (Side side : axes.keySet()) {
            axis(side).draw(drawing, plot, innerDepth(side) + ends.thickness(side));
        }
        if (!outerLayouts.isEmpty()) {
            new OuterAxes(outerLayouts)
                    .draw(
                            drawing,
                            plot,
                            new Insets(
                                    edgeDepth(Side.TOP),
                                    edgeDepth(Side.RIGHT),
                                    edgeDepth(Side.BOTTOM),
                                    edgeDepth(Side.LEFT)));
        }
        ends.draw(drawing, plot(), this::innerDepth, side -> axis(side).labelDepth(), bounds);
        for (AxisPair pair : List.of(vertical, horizontal)) {
            axis(pair.first().side()).drawBreaks(drawing, plot);
            if (pair.independent()) {
                axis(pair.second().side()).drawBreaks(drawing, plot);
            }
        }
        if (equal != null && Math.min(plot.width(), plot.height()) < THIN) {
            drawing.warn("advice-plot-thin", "With equalScales(), these ranges leave a plot too thin to read", "plot");
        }
        AxisLayout names = axis(horizontal.first().side());
        if (vertical.first().extent().fromZero
                && names.isCramped()
                && !names.axis().extent().categories.isOrdered()) {
            drawing.warn(
                    "advice-turn-chart",
                    "Long names are tilted or cut to fit; horizontal() turns bars so that their names are level",
                    names.axis().name());
        }
    }

    private void settle(Insets minimum) {
        Insets margins = minimum;
        boolean settled = false;
        for (int round = 0; round < MOST_ROUNDS && !settled; round++) {
            place(margins);
            layOutWithinBudget();
            Insets needed = needed().max(margins);
            settled = needed.equals(margins);
            margins = needed;
        }
        Insets affordable = scaledInto(margins, new Size(budget.width() + ROUNDING, budget.height() + ROUNDING))
                .max(minimum);
        if (!affordable.equals(margins) || !settled) {
            place(affordable);
            layOutWithin(affordable);
        }
    }

    private void place(Insets margins) {
        Rect exact = bounds.inset(margins);
        double left = Math.ceil(exact.x() - 1e-6);
        double top = Math.ceil(exact.y() - 1e-6);
        inner = new Rect(left, top, Math.floor(exact.right() + 1e-6) - left, Math.floor(exact.bottom() + 1e-6) - top);
        plot = inner;
        if (equal != null && inner.width() > 0 && inner.height() > 0) {
            Size size = equal.size(inner.size(), pairs.get(0), pairs.get(1));
            // Among other plots, it keeps the edges at which they and their names line up.
            Point corner = Anchor.TOP_LEFT.on((aligned ? Anchor.TOP_LEFT : Anchor.CENTER).place(size, inner));
            plot = new Rect(Math.floor(corner.x()), Math.floor(corner.y()), size.width(), size.height());
            horizontal = EqualScales.matched(pairs.get(0), plot.width(), pairs.get(1), plot.height());
            vertical = EqualScales.matched(pairs.get(1), plot.height(), pairs.get(0), plot.width());
        }
    }

    private void layOutWithinBudget() {
        double upright = isBlank(vertical) ? 0 : Math.min(endRoom(), budget.height() / 2);
        double sideways = isBlank(horizontal) ? 0 : Math.min(0.1 * bounds.width(), budget.width() / 5);
        share(vertical, budget.width(), sideways, new AxisRoom(plot.height(), 0, upright, upright));
        double right = Math.max(sideways, depth(Side.RIGHT) + reserved.right());
        double left = Math.max(depth(Side.LEFT), Math.min(0.2 * bounds.width(), budget.width() - right));
        share(horizontal, budget.height(), upright, new AxisRoom(plot.width(), 0, left, right));
    }

    /** Returns how far the labels of the vertical axes may reach beyond their ends. */
    private double endRoom() {
        boolean tilted = vertical.first().direction() == LabelDirection.TILTED
                || vertical.second().direction() == LabelDirection.TILTED;
        return tilted ? Math.max(halfLine, budget.height() / 5) : halfLine;
    }

    /** An axis with no labels needs no room beyond its ends. */
    private static boolean isBlank(AxisPair pair) {
        return pair.first().extent().isEmpty()
                && !pair.first().spec().setsScale()
                && !pair.hasOwnScale(pair.size() - 1);
    }

    /** Gives the second axis what it needs of a budget, up to a share, and the first axis the rest. */
    private void share(AxisPair pair, double total, double keptForOverhang, AxisRoom room) {
        Side first = pair.first().side();
        Side second = first.opposite();
        double free = total - fixedDepth(first) - fixedDepth(second);
        if (!pair.outer().isEmpty()) {
            keep(pair, OuterAxes.share(pair, pair.allTicks(room.length()), side -> true, room.depth(free)));
            return;
        }
        PairedTicks ticks = pair.ticks(room.length());
        double kept = Math.max(keptForOverhang, ends.overhang().get(second));
        AxisLayout layout = new AxisLayout(pair.second(), ticks.second(), room.depth(MOST_FOR_SECOND_AXIS * free));
        double used = Math.max(kept - fixedDepth(second), layout.labelDepth() + layout.outerDepth());
        axes.put(second, layout);
        axes.put(first, new AxisLayout(pair.first(), ticks.first(), room.depth(free - used)));
    }

    private void keep(AxisPair pair, Map<Integer, AxisLayout> byNumber) {
        outerLayouts.clear();
        for (int number = 0; number < pair.size(); number++) {
            AxisLayout layout = Objects.requireNonNull(byNumber.get(number));
            if (number < 2) {
                axes.put(layout.axis().side(), layout);
            } else {
                outerLayouts.add(layout);
            }
        }
    }

    /** The last resort takes the margins as they are, so that what does not fit in them is dropped. */
    private void layOutWithin(Insets margins) {
        for (AxisPair pair : List.of(vertical, horizontal)) {
            AxisRoom room = pair.first().side().isVertical()
                    ? new AxisRoom(
                            plot.height(), 0, Math.min(endRoom(), margins.top()), Math.min(endRoom(), margins.bottom()))
                    : new AxisRoom(
                            plot.width(), 0, overhangRoom(Side.LEFT, margins), overhangRoom(Side.RIGHT, margins));
            Side first = pair.first().side();
            Side second = first.opposite();
            if (!pair.outer().isEmpty()) {
                Map<Integer, AxisLayout> both = new HashMap<>();
                for (Side side : List.of(first, second)) {
                    both.putAll(OuterAxes.share(
                            pair,
                            pair.allTicks(room.length()),
                            side::equals,
                            room.depth(margins.get(side) - fixedDepth(side))));
                }
                keep(pair, both);
                continue;
            }
            PairedTicks ticks = pair.ticks(room.length());
            axes.put(
                    first,
                    new AxisLayout(pair.first(), ticks.first(), room.depth(margins.get(first) - fixedDepth(first))));
            axes.put(
                    second,
                    new AxisLayout(
                            pair.second(), ticks.second(), room.depth(margins.get(second) - fixedDepth(second))));
        }
    }

    /** A header or footer lies beyond the labels that reach into its margin, and pushes a title further out. */
    private double overhangRoom(Side side, Insets margins) {
        return Math.max(
                0,
                margins.get(side)
                        - (ends.thickness(side) == 0
                                ? 0
                                : fixedDepth(side) + axis(side).outerDepth()));
    }

    private Insets needed() {
        // Data that passes the top tick stays as far from what is above as that tick's label would keep it.
        double headroom = isBlank(vertical)
                        || vertical.first().isCategorical()
                        || vertical.first().spec().hidden
                ? 0
                : Math.min(halfLine, budget.height() / 4);
        Insets needed = ends.overhang().max(outerOverhang()).max(Insets.on(Side.TOP, headroom));
        for (Side side : Side.values()) {
            needed = needed.max(Insets.on(side, depth(side) + reserved.get(side)))
                    .max(axis(side).overhang());
        }
        return new Insets(
                Math.ceil(needed.top()),
                Math.ceil(needed.right()),
                Math.ceil(needed.bottom()),
                Math.ceil(needed.left()));
    }

    private Insets outerOverhang() {
        Insets most = Insets.NONE;
        for (AxisLayout axis : outerLayouts) {
            most = most.max(axis.overhang());
        }
        return most;
    }

    private double depth(Side side) {
        return edgeDepth(side) + (outerLayouts.isEmpty() ? 0 : new OuterAxes(outerLayouts).depth(side));
    }

    /** Returns the depth of the axis at the plot's edge. */
    private double edgeDepth(Side side) {
        double labels = axes.size() == Side.values().length
                ? innerDepth(side)
                : axis(side).labelDepth();
        return labels + ends.thickness(side) + axis(side).outerDepth();
    }

    private double fixedDepth(Side side) {
        return reserved.get(side) + ends.thickness(side);
    }

    private static Insets scaledInto(Insets wanted, Size most) {
        double across = Math.min(1, most.width() / Math.max(1, wanted.left() + wanted.right()));
        double down = Math.min(1, most.height() / Math.max(1, wanted.top() + wanted.bottom()));
        return new Insets(down * wanted.top(), across * wanted.right(), down * wanted.bottom(), across * wanted.left());
    }
}
