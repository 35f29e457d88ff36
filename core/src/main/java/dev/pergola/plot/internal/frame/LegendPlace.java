package dev.pergola.plot.internal.frame;

import dev.pergola.label.internal.Placement;
import dev.pergola.layout.Drawing;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.Legend;
import dev.pergola.legend.LegendBox;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Side;
import dev.pergola.scene.Size;
import dev.pergola.style.Theme;
import dev.pergola.style.internal.FontSizes;
import org.jspecify.annotations.Nullable;

/**
 * Where a chart's legend goes, and what is left for the plot. Unless the user chose, it goes above the plot if two
 * rows hold it and the chart is not low, and else on the side where more of it shows.
 */
public record LegendPlace(Legend legend, @Nullable LegendBox box, Rect room, Rect rest) {
    private static final double MOST_OF_WIDTH = 0.27;
    private static final double MOST_OF_HEIGHT = 0.3;
    /** In font sizes. */
    private static final double LOW = 24;

    private static final int MOST_SHRINKING = 3;
    private static final double INSIDE_MARGIN = 8;
    private static final double INSIDE_PADDING = 5;

    public static LegendPlace of(Legend legend, LayoutContext context, Size whole, Rect available) {
        if (legend.isEmpty() || legend.isHidden() || legend.inside().isPresent()) {
            return new LegendPlace(legend, null, available, available);
        }
        LegendPlace best = usual(legend, context, whole, available);
        // Smaller names are better than missing ones, but only if that is what it takes to show them all.
        int size = context.theme().font().size();
        for (int less = 1;
                best.hiddenCount() > 0 && less <= MOST_SHRINKING && size - less >= Theme.SMALLEST_FONT_SIZE;
                less++) {
            int by = less;
            LegendPlace smaller = usual(
                    legend.font(font -> FontSizes.step(
                            font, Math.max(Math.min(font.size(), Theme.SMALLEST_FONT_SIZE), font.size() - by))),
                    context,
                    whole,
                    available);
            best = smaller.hiddenCount() == 0 ? smaller : best;
        }
        return best;
    }

    private static LegendPlace usual(Legend legend, LayoutContext context, Size whole, Rect available) {
        if (legend.side().isPresent()) {
            return on(legend.side().get(), legend, context, whole, available);
        }
        int fontSize = context.theme().font().size();
        boolean wide = whole.width() >= 40 * fontSize;
        boolean low = isLow(whole, fontSize);
        LegendPlace above = on(Side.TOP, legend, context, whole, available);
        boolean suits = above.hiddenCount() == 0 && above.room.height() <= 3.4 * fontSize;
        if (suits && !low) {
            return above;
        }
        LegendPlace beside = on(Side.RIGHT, legend, context, whole, available);
        if (suits && beside.box != null && beside.box.isCut()) {
            return above;
        }
        return beside.hiddenCount() < above.hiddenCount() || (beside.hiddenCount() == above.hiddenCount() && wide)
                ? beside
                : above;
    }

    /** Returns whether a chart is a strip, in which every row that is not the plot's is dear. */
    public static boolean isLow(Size whole, int fontSize) {
        return whole.width() >= 40 * fontSize
                && whole.height() < LOW * fontSize
                && whole.width() > 2.5 * whole.height();
    }

    private static LegendPlace on(Side wanted, Legend legend, LayoutContext context, Size whole, Rect available) {
        Side side = wanted.isVertical() && context.isRightToLeft() ? wanted.opposite() : wanted;
        int fontSize = context.theme().font().size();
        double gap =
                side.isVertical() ? 1.25 * fontSize : Math.rint(Math.min(fontSize, Math.max(4, whole.height() / 45)));
        // Besides its share of the height, the plot needs a row of tick labels.
        double spare = available.height() - FrameLayout.LEAST_SHARE * whole.height() - 2.6 * fontSize - gap;
        Size most = side.isVertical()
                ? new Size(Math.max(0, MOST_OF_WIDTH * whole.width() - gap), available.height())
                : new Size(available.width(), Math.max(0, Math.min(MOST_OF_HEIGHT * whole.height(), spare)));
        LegendBox box = legend.fit(context, most, side);
        double thickness = side.isVertical() ? box.size().width() : box.size().height();
        return new LegendPlace(
                legend,
                box,
                available.strip(side, thickness),
                available.without(side, thickness == 0 ? 0 : thickness + gap));
    }

    public boolean isInside() {
        return !legend.isEmpty() && !legend.isHidden() && legend.inside().isPresent();
    }

    public LegendPlace within(Rect plot, LayoutContext context) {
        Rect area = plot.grow(-INSIDE_MARGIN - INSIDE_PADDING);
        Anchor anchor = legend.inside().orElseThrow();
        LegendBox fitted = legend.fit(context, new Size(area.width() * 0.6, area.height()), Side.RIGHT);
        Anchor mirrored = Placement.mirrored(anchor, context);
        return new LegendPlace(
                legend, fitted, mirrored.place(fitted.size(), area).grow(INSIDE_PADDING), rest);
    }

    public void draw(Drawing drawing) {
        if (box == null) {
            return;
        }
        if (isInside() && box.size().width() > 0) {
            Theme theme = drawing.context().theme();
            drawing.add(ShapeNode.of(room.rounded().grow(-0.5))
                    .fill(theme.backgroundSeen().opacity(0.9))
                    .pen(Pen.of(theme.gridColor(), 1)));
        }
        box.draw(drawing, isInside() ? room.grow(-INSIDE_PADDING) : room);
    }

    private int hiddenCount() {
        return box == null ? 0 : box.hiddenCount();
    }
}
