package dev.pergola.plot;

import dev.pergola.layout.Drawing;
import dev.pergola.layout.Figure;
import dev.pergola.layout.LayoutContext;
import dev.pergola.plot.internal.frame.FrameLayout;
import dev.pergola.scene.Insets;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Side;
import dev.pergola.scene.Size;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Gives the panels of a faceted chart plot areas of one size, in line. The panels that label a shared axis for their row
 * or column have a wider margin there than the rest.
 */
final class FacetPlaces {
    private static final int MOST_ROUNDS = 7;
    private static final int FREE_ROUNDS = 3;

    private final List<FacetBodies.Panel> panels;
    private final FacetShape shape;
    private final Set<Side> labelledOnce;
    private final Rect room;
    private final Size gaps;
    private final double heading;
    /** The margins of every panel. */
    private Insets common = Insets.NONE;
    /** What the panels with labels have beyond those. */
    private Insets extra = Insets.NONE;
    /** Whether labels must make do with the margins that there are, as some would take more in every round. */
    private boolean confined;

    /**
     * Settles the margins.
     *
     * @param heading the height above each panel that its name takes
     */
    FacetPlaces(
            List<FacetBodies.Panel> panels,
            FacetShape shape,
            Set<Side> labelledOnce,
            Rect room,
            Size gaps,
            double heading,
            LayoutContext context) {
        this.panels = panels;
        this.shape = shape;
        this.labelledOnce = labelledOnce;
        this.room = room;
        this.gaps = gaps;
        this.heading = heading;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            confined = round >= FREE_ROUNDS;
            if (!widenMargins(context, round == 0)) {
                break;
            }
        }
    }

    /** Returns the rectangle of the plot area of a cell, counted in reading order. */
    Rect plot(int place) {
        Size cell = cell();
        int row = place / shape.columns();
        int column = place % shape.columns();
        return new Rect(
                        Math.ceil(room.x()) + extra.left() + column * (cell.width() + gaps.width()),
                        Math.ceil(room.y()) + extra.top() + heading + row * (cell.height() + heading + gaps.height()),
                        cell.width(),
                        cell.height())
                .inset(common);
    }

    /** Returns the rectangle of a panel with its labels, but not its name. */
    Rect bounds(int place) {
        Insets margins = margins(place);
        Rect plot = plot(place);
        return plot.inset(new Insets(-margins.top(), -margins.right(), -margins.bottom(), -margins.left()));
    }

    void draw(Drawing drawing, int place) {
        figure(place).draw(drawing.using(drawing.context().child(place).minimumMargins(margins(place))), bounds(place));
    }

    private Size cell() {
        return new Size(
                Math.max(
                        0,
                        Math.floor((room.width() - extra.left() - extra.right() + gaps.width()) / shape.columns()
                                - gaps.width())),
                Math.max(
                        0,
                        Math.floor((room.height() - extra.top() - extra.bottom() + gaps.height()) / shape.rows()
                                - gaps.height()
                                - heading)));
    }

    private Set<Side> unlabelled(int place) {
        return labelledOnce.stream()
                .filter(side -> !shape.isOutermost(place, side))
                .collect(Collectors.toSet());
    }

    private Insets margins(int place) {
        Insets margins = common;
        for (Side side : labelledOnce) {
            margins = shape.isOutermost(place, side) ? margins.plus(Insets.on(side, extra.get(side))) : margins;
        }
        return margins;
    }

    private Figure figure(int place) {
        Size plot = plot(place).size();
        // A frame keeps a share of the whole for its plot, and gives its axes no more than the rest.
        Size whole = confined
                ? new Size(plot.width() / FrameLayout.LEAST_SHARE, plot.height() / FrameLayout.LEAST_SHARE)
                : cell();
        return panels.get(place).content(unlabelled(place), plot).within(whole, List.of());
    }

    /** Returns whether any panel needed more than it had. The first round offers the labelled panels ample room. */
    private boolean widenMargins(LayoutContext context, boolean first) {
        Insets all = common;
        Insets labelled = common.plus(extra);
        Set<List<Object>> measured = new HashSet<>();
        for (int place = 0; place < panels.size(); place++) {
            Set<Side> unlabelled = unlabelled(place);
            if (measured.add(List.of(unlabelled, panels.get(place).marginKey()))) {
                Size size = first ? ample(unlabelled) : bounds(place).size();
                Insets needed = figure(place)
                        .margins(context.child(place).minimumMargins(margins(place)), size)
                        .orElse(Insets.NONE);
                for (Side side : Side.values()) {
                    Insets one = Insets.on(side, Math.ceil(needed.get(side) - 1e-6));
                    boolean labelsHere = labelledOnce.contains(side) && !unlabelled.contains(side);
                    all = labelsHere ? all : all.max(one);
                    labelled = labelled.max(one);
                }
            }
        }
        Insets beyond = labelled.plus(new Insets(-all.top(), -all.right(), -all.bottom(), -all.left()));
        boolean changed = !all.equals(common) || !beyond.equals(extra);
        common = all;
        extra = beyond;
        return changed;
    }

    private Size ample(Set<Side> unlabelled) {
        Size cell = cell();
        boolean beside = labelledOnce.stream().anyMatch(side -> side.isVertical() && !unlabelled.contains(side));
        boolean beneath = labelledOnce.stream().anyMatch(side -> !side.isVertical() && !unlabelled.contains(side));
        return new Size(
                cell.width() + (beside ? 0.18 * room.width() : 0),
                cell.height() + (beneath ? 0.12 * room.height() : 0));
    }
}
