package dev.pergola.layout;

import dev.pergola.scene.Insets;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Size;
import java.util.Optional;

/**
 * Anything that can be laid out in a rectangle: a chart, a label, a legend, a common axis, or a canvas of them.
 * Figures are immutable, and their layout depends only on the figure, the rectangle and the context.
 */
public interface Figure {
    /** Adds the figure's shapes and text to a drawing, inside {@code bounds}, which may be as small as nothing. */
    void draw(Drawing drawing, Rect bounds);

    /** Returns the room that the figure wants, at most {@code available}. A chart takes all of it. */
    default Size preferredSize(LayoutContext context, Size available) {
        return available;
    }

    /**
     * Returns the distances from the edges to the plot area at a size, if the figure has one that should line up with
     * its neighbours'. Such a figure keeps to {@link LayoutContext#minimumMargins()} when it is drawn.
     */
    default Optional<Insets> margins(LayoutContext context, Size size) {
        return Optional.empty();
    }

    /**
     * Returns the height at which the figure, at a width, need leave nothing out. A chart takes five eighths of the width,
     * or more if it has many named rows.
     */
    default double preferredHeight(LayoutContext context, double width) {
        double height =
                preferredSize(context, new Size(width, LayoutContext.TALLEST)).height();
        return height < LayoutContext.TALLEST ? height : Math.rint(0.625 * width);
    }
}
