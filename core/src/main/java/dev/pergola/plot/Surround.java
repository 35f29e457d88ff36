package dev.pergola.plot;

import dev.pergola.label.internal.Titles;
import dev.pergola.layout.Drawing;
import dev.pergola.layout.Figure;
import dev.pergola.layout.LayoutContext;
import dev.pergola.layout.internal.Roles;
import dev.pergola.plot.internal.frame.LegendPlace;
import dev.pergola.scene.GroupNode;
import dev.pergola.scene.Insets;
import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.Node;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Role;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Size;
import java.util.List;
import java.util.Optional;

/** A chart's body with the titles and the legend round it. */
record Surround(Titles titles, boolean watermarked, Body body) implements Figure {
    @Override
    public void draw(Drawing drawing, Rect bounds) {
        GroupNode drawn = drawing.collect("", figure -> drawParts(figure, bounds));
        Roles.addUnlessEmpty(drawing, drawn.role(Role.FIGURE).description(body.description()));
        // Marks that are absent, or that the viewer has put out of sight, say nothing of the styles.
        LayoutContext context = drawing.context();
        if (!body.styleUses().isEmpty()
                && context.hiddenSeries().isEmpty()
                && context.zoom().isEmpty()
                && showsData(drawn)) {
            body.styleUses().forEach(use -> use.report(drawing));
        }
    }

    private static boolean showsData(Node node) {
        return node instanceof GroupNode group
                ? group.children().stream().anyMatch(Surround::showsData)
                : node instanceof MarkersNode
                        || (node instanceof ShapeNode shape && shape.datum().isPresent());
    }

    private void drawParts(Drawing drawing, Rect bounds) {
        Rect room = titles.draw(drawing, bounds);
        if (!body.description().isEmpty()) {
            drawing.describe(body.description());
        }
        LayoutContext context = drawing.context();
        LegendPlace legend = LegendPlace.of(body.legend(), context, bounds.size(), room);
        LayoutContext inner = inside(context, Insets.between(bounds, legend.rest()));
        List<Rect> covered = List.of();
        if (legend.isInside()) {
            legend = legend.within(plot(body.content().within(bounds.size(), covered), inner, room), context);
            covered = List.of(legend.room());
        }
        body.content().within(bounds.size(), covered).draw(drawing.using(inner), legend.rest());
        legend.draw(drawing);
        if (watermarked) {
            titles.drawOver(drawing, plot(body.content().within(bounds.size(), covered), inner, legend.rest()));
        }
    }

    private static Rect plot(Figure content, LayoutContext context, Rect room) {
        return content instanceof XyFrame.Sized frame
                ? frame.plot(context, Rect.of(room.size())).plus(room.x(), room.y())
                : room.inset(content.margins(context, room.size()).orElse(Insets.NONE));
    }

    @Override
    public Optional<Insets> margins(LayoutContext context, Size size) {
        Rect bounds = Rect.of(size);
        Rect rest = LegendPlace.of(body.legend(), context, size, bounds.inset(titles.insets(context, size)))
                .rest();
        Insets outer = Insets.between(bounds, rest);
        return body.content()
                .within(size, List.of())
                .margins(inside(context, outer), rest.size())
                .map(outer::plus);
    }

    @Override
    public double preferredHeight(LayoutContext context, double width) {
        double height = Figure.super.preferredHeight(context, width);
        // Titles and legends take more of a taller chart, up to what they need.
        for (int round = 0; round < 3; round++) {
            Size size = new Size(width, height);
            Rect rest = LegendPlace.of(
                            body.legend(), context, size, Rect.of(size).inset(titles.insets(context, size)))
                    .rest();
            height += Math.max(0, Math.ceil(body.height(context, rest.width()) - rest.height()));
        }
        return height;
    }

    private static LayoutContext inside(LayoutContext context, Insets used) {
        Insets negated = new Insets(-used.top(), -used.right(), -used.bottom(), -used.left());
        return context.minimumMargins(context.minimumMargins().plus(negated).max(Insets.NONE));
    }
}
