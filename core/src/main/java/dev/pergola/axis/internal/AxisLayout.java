package dev.pergola.axis.internal;

import dev.pergola.axis.LabelMode;
import dev.pergola.axis.internal.bracket.BracketRows;
import dev.pergola.axis.internal.label.LabelArrangement;
import dev.pergola.axis.internal.model.AxisModel;
import dev.pergola.axis.internal.model.AxisRoom;
import dev.pergola.axis.internal.model.Edge;
import dev.pergola.axis.internal.tick.TickText;
import dev.pergola.axis.internal.tick.Ticks;
import dev.pergola.internal.Counts;
import dev.pergola.label.LabelBox;
import dev.pergola.layout.Drawing;
import dev.pergola.layout.internal.Roles;
import dev.pergola.scene.Insets;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Role;

/** One axis fitted to its room. From the plot outwards it has ticks, labels, brackets and a title. */
public final class AxisLayout {
    private static final double TITLE_GAP = 8;

    private final AxisModel axis;
    private final Ticks ticks;
    private final AxisRoom room;
    private final AxisLines rules;
    private final LabelArrangement arrangement;
    private final BracketRows brackets;
    private final LabelBox title;
    private final double labelOffset;

    public AxisLayout(AxisModel model, Ticks ticks, AxisRoom room) {
        this.axis = model.spec().hidden ? blank(model) : model;
        this.ticks = ticks;
        this.room = room;
        rules = new AxisLines(axis, ticks);
        // Half a line out, so that the end labels of the neighbouring axes have the corners to themselves.
        labelOffset = Math.max(
                rules.depth() + 3, Math.ceil(axis.context().theme().font().height() / 2) + 1);
        double leastLabels = labelOffset
                + (axis.side().isVertical() ? 3.5 : 1.15) * axis.font().size();
        double spare = room.depth() - (axis.spec().labelMode == LabelMode.NONE ? 0 : leastLabels);
        LabelBox wantedTitle = fitTitle(
                Math.min(spare, Math.max(spare / 2, TITLE_GAP + axis.font().lineHeight() + 1)));
        BracketRows wantedBrackets = new BracketRows(axis, ticks, room.depth(0.75 * (spare - depth(wantedTitle))));
        arrangement = arrange(room.depth() - labelOffset, depth(wantedTitle) + wantedBrackets.depth());
        double left = room.depth() - labelDepth();
        brackets = new BracketRows(
                axis, ticks, room.depth(Math.max(Math.min(left, wantedBrackets.depth()), left - depth(wantedTitle))));
        title = fitTitle(left - brackets.depth());
    }

    private static AxisModel blank(AxisModel model) {
        return new AxisModel(
                model.side(), model.spec().bare().edit(s -> s.tickLength = 0), model.extent(), model.context());
    }

    /** Labels leave room for the brackets and the title, unless that would leave no labels at all. */
    private LabelArrangement arrange(double depth, double wantedOutside) {
        double comfortable = Math.min(depth - wantedOutside, axis.isCategorical() ? 0.72 * room.depth() : depth);
        LabelArrangement modest = LabelArrangement.of(
                axis,
                ticks,
                room.depth(Math.max(
                        comfortable, Math.min(depth - wantedOutside, axis.font().height()))));
        return modest.dropped() > 0 && modest.labels().items().isEmpty()
                ? LabelArrangement.of(axis, ticks, room.depth(depth))
                : modest;
    }

    private LabelBox fitTitle(double depth) {
        return axis.title(TickText.unit(axis, ticks))
                .fit(axis.context(), Edge.size(axis.side(), room.length(), Math.max(0, depth - TITLE_GAP)));
    }

    private double depth(LabelBox box) {
        double depth = Edge.out(axis.side(), box.size());
        return depth == 0 ? 0 : TITLE_GAP + depth;
    }

    public AxisModel axis() {
        return axis;
    }

    public Ticks ticks() {
        return ticks;
    }

    /** Returns how far the ticks and their labels reach out from the plot. */
    public double labelDepth() {
        double labels = arrangement.labels().depth();
        return labels > 0 ? labelOffset + labels : Math.max(rules.depth(), axis.spec().arrow ? 4 : 0);
    }

    /** Returns the depth of what lies beyond the labels: the brackets and the title. */
    public double outerDepth() {
        return brackets.depth() + depth(title);
    }

    /** Returns how far the labels reach beyond the ends of the axis. */
    public Insets overhang() {
        double before = arrangement.labels().before();
        double after = arrangement.labels().after(room.length());
        return axis.side().isVertical() ? new Insets(before, 0, after, 0) : new Insets(0, after, 0, before);
    }

    /** Returns whether many long names had to be turned on their sides. */
    public boolean isCramped() {
        return axis.isCategorical() && !ticks.isSequence() && arrangement.isCramped(axis);
    }

    /** Cuts through the plot and all that is drawn in it where the scale skips values. */
    public void drawBreaks(Drawing drawing, Rect plot) {
        if (!ticks.breaks().isEmpty()) {
            Roles.group(
                    drawing,
                    "axis-breaks",
                    Role.DECORATION,
                    group -> new BreakMarks(axis, ticks, new Edge(axis.side(), plot)).draw(group));
        }
    }

    public void drawGrid(Drawing drawing, Rect plot) {
        rules.drawGrid(drawing, new Edge(axis.side(), plot));
    }

    /** Draws all but the gridlines, with the brackets and title starting {@code outerOffset} from the plot. */
    public void draw(Drawing drawing, Rect plot, double outerOffset) {
        Edge edge = new Edge(axis.side(), plot);
        Roles.group(drawing, axis.name().replace(' ', '-'), Role.AXIS, group -> {
            rules.drawLine(group, edge, arrangement);
            group.group("tick-labels", labels -> arrangement.labels().draw(labels, axis, edge, labelOffset));
            group.group("brackets", rows -> brackets.draw(rows, edge, outerOffset));
            double out = outerOffset + brackets.depth() + TITLE_GAP;
            group.group(
                    "axis-title",
                    name -> title.draw(name, edge.box(0, out, edge.length(), Edge.out(axis.side(), title.size()))));
        });
        if (arrangement.dropped() > 0) {
            drawing.warn(
                    arrangement.inferable() ? "advice-labels-thinned" : "labels-thinned",
                    Counts.of(arrangement.dropped(), "tick label is", "tick labels are") + " left out for lack of room",
                    axis.name());
        }
        if (arrangement.shortened()) {
            drawing.warn("text-shortened", "Tick labels are shortened for lack of room", axis.name());
        }
    }
}
