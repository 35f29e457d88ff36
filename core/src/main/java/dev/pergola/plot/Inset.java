package dev.pergola.plot;

import dev.pergola.internal.Checks;
import dev.pergola.layout.Drawing;
import dev.pergola.layout.Figure;
import dev.pergola.layout.internal.Roles;
import dev.pergola.plot.internal.layer.Coverage;
import dev.pergola.plot.internal.layer.MarkCollector;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Color;
import dev.pergola.scene.GroupNode;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Size;
import dev.pergola.style.Theme;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/**
 * A figure inside a plot.
 *
 * @param places where it may go, the best first
 * @param width its share of the plot's width
 * @param height its share of the plot's height
 */
record Inset(Figure figure, List<Anchor> places, double width, double height) {
    static final List<Anchor> CORNERS =
            List.of(Anchor.TOP_RIGHT, Anchor.TOP_LEFT, Anchor.BOTTOM_RIGHT, Anchor.BOTTOM_LEFT);
    static final double USUAL_SHARE = 0.4;

    private static final double MARGIN = 6;
    private static final double PADDING = 5;
    private static final double SMALLEST = 24;

    Inset {
        Objects.requireNonNull(figure, "figure");
        Checks.positive("an inset's share of the width", Checks.fraction("an inset's share of the width", width));
        Checks.positive("an inset's share of the height", Checks.fraction("an inset's share of the height", height));
    }

    /** Draws the figure on a ground of its own, as the child of some number of the chart. */
    void draw(Drawing drawing, MarkCollector collector, int number) {
        Rect room = collector.layout().plot().grow(-MARGIN);
        Size size = new Size(width * room.width(), height * room.height());
        Coverage coverage = collector.coverage();
        List<Rect> boxes = places.stream()
                .map(place -> place.place(size, room).rounded())
                .sorted(Comparator.comparingDouble(coverage::share))
                .toList();
        for (Rect box : boxes) {
            if (Math.min(box.width(), box.height()) >= SMALLEST
                    && collector.placer().claim(box)) {
                if (coverage.share(box) > 0) {
                    drawing.warn(
                            "advice-inset-hides-marks",
                            "An inset lies over marks; move or shrink it, or widen an axis's range to make room",
                            "plot");
                }
                drawIn(drawing, box, number);
                return;
            }
        }
        reportDropped(drawing);
    }

    static void reportDropped(Drawing drawing) {
        drawing.warn(
                "inset-dropped",
                "An inset is left out, as the plot is empty or too small, or a legend or another inset has its place",
                "plot");
    }

    private void drawIn(Drawing drawing, Rect box, int number) {
        Theme theme = drawing.context().theme();
        GroupNode inset = drawing.using(drawing.context().child(number)).collect("inset", inside -> {
            Color page = theme.background().isVisible()
                    ? theme.background().opacity(1)
                    : theme.textColor().contrasting();
            Roles.decorate(inside, ShapeNode.of(box.grow(-0.5)).fill(page).pen(Pen.of(theme.axisColor(), 1)));
            figure.draw(inside, box.grow(-PADDING));
        });
        drawing.add(inset.clip(box));
    }
}
