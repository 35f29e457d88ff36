package dev.pergola.charts.internal.treemap;

import dev.pergola.internal.Lists;
import dev.pergola.layout.Figure;
import dev.pergola.layout.LayoutContext;
import dev.pergola.mark.internal.Polar;
import dev.pergola.mark.internal.Sector;
import dev.pergola.plot.internal.Part;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Color;
import dev.pergola.scene.GroupNode;
import dev.pergola.scene.Node;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.TextNode;
import dev.pergola.style.Theme;
import java.util.ArrayList;
import java.util.List;

/** Draws a tree as a sunburst: a ring for each level, in which a part's angle is its share of the whole. */
public final class Rings {
    private static final double HOLE = 0.24;
    private static final double LEAST_ARC = 0.75;
    private static final double PALENESS_A_RING = 0.24;
    private static final double CLEARANCE = 2;

    private final Branches branches;
    private final LayoutContext context;
    private final Theme theme;
    private final Polar polar;
    private final double ring;
    private final List<Node> marks = new ArrayList<>();
    private final List<Node> labels = new ArrayList<>();
    private int unnamed;
    private int specks;

    private Rings(Branches branches, int levels, LayoutContext context, Rect bounds) {
        this.branches = branches;
        this.context = context;
        this.theme = context.theme();
        this.polar = Polar.within(bounds, 0, 360);
        this.ring = (1 - HOLE) / levels;
    }

    public static Figure of(Branches branches, int levels) {
        return (drawing, bounds) -> {
            Rings rings = new Rings(branches, levels, drawing.context(), bounds);
            drawing.plotArea(bounds);
            rings.divide(branches.whole(), List.of(), 0);
            rings.writeTotal();
            drawing.add(GroupNode.of("marks", rings.marks));
            drawing.add(GroupNode.of("labels", rings.labels));
            branches.report(drawing, rings.unnamed, rings.specks);
        };
    }

    private void divide(Part part, List<Part> above, double start) {
        double total = branches.whole().value();
        double inside = HOLE + above.size() * ring;
        Branches.Split split =
                Branches.split(part, total * (LEAST_ARC / Math.max(1, polar.length(0, 1, inside + ring))));
        double from = start;
        for (Part child : split.shown()) {
            List<Part> path = Lists.plus(above, child);
            double to = from + child.value() / total;
            Sector sector = new Sector(polar, from, to, inside, inside + ring);
            ShapeNode shape =
                    branches.shape(sector.outline(), path, Math.min(0.7, PALENESS_A_RING * above.size()), theme);
            marks.add(shape.pen(Pen.of(theme.background(), Math.min(1.5, polar.length(from, to, inside) / 5))));
            name(branches.name(path), sector, shape.fill());
            divide(child, path, from);
            from = to;
        }
        if (split.specks() > 0) {
            specks += split.specks();
            marks.add(Branches.specks(polar.sector(from, from + split.rest() / total, inside, 1), theme));
        }
    }

    /** Tries a name level, then along its spoke, then across it, in ever smaller type. */
    private void name(String name, Sector sector, Color fill) {
        double angle = polar.angle((sector.from() + sector.to()) / 2);
        for (int size = theme.font().size(); size >= Theme.SMALLEST_FONT_SIZE; size--) {
            for (double turn : new double[] {0, angle % 180 - 90, (angle + 90) % 180 - 90}) {
                List<TextNode> lines = sector.label(name, "", theme.font().size(size), turn, fill, context);
                if (!lines.isEmpty()) {
                    labels.addAll(lines);
                    return;
                }
            }
        }
        unnamed++;
    }

    private void writeTotal() {
        TextNode total = context.text(
                        branches.value(branches.whole()), theme.subtitleFont().bold())
                .at(polar.center(), Anchor.CENTER);
        if (total.corners().get(0).distanceTo(polar.center()) < HOLE * polar.radius() - CLEARANCE) {
            labels.add(total);
        }
    }
}
