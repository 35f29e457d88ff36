package dev.pergola.charts.internal.treemap;

import dev.pergola.layout.LayoutContext;
import dev.pergola.mark.internal.Polar;
import dev.pergola.mark.internal.Sector;
import dev.pergola.plot.internal.PlainFrame;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Color;
import dev.pergola.scene.Font;
import dev.pergola.scene.Pen;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.TextNode;
import dev.pergola.style.Theme;
import dev.pergola.style.internal.FontSizes;
import java.util.ArrayList;
import java.util.List;

/** Draws a tree as a sunburst: a ring for each level, in which a part's angle is its share of the whole. */
public final class Rings {
    private static final double HOLE = 0.24;
    private static final double LEAST_ARC = 0.75;
    private static final double PALENESS_A_RING = 0.24;
    private static final double CLEARANCE = 2;
    private static final double THINNEST = 4;

    /** This also bounds the recursion. */
    private static final int MOST_RINGS = 100;

    private final Hierarchy tree;
    private final PlainFrame frame;
    private final LayoutContext context;
    private final Theme theme;
    private final Polar polar;
    private final int rings;
    private final double ring;
    /** The edges that the user asked for, which come last so that no gap covers them. */
    private final List<ShapeNode> edges = new ArrayList<>();

    private int specks;

    private Rings(Hierarchy tree, PlainFrame frame) {
        this.tree = tree;
        this.frame = frame;
        this.context = frame.context();
        this.theme = context.theme();
        this.polar = Polar.within(frame.area(), 0, 360);
        this.rings = (int) Math.min(
                tree.height(tree.whole()), Math.max(2, Math.min(MOST_RINGS, (1 - HOLE) * polar.radius() / THINNEST)));
        this.ring = (1 - HOLE) / rings;
    }

    public static void draw(Hierarchy tree, PlainFrame frame) {
        Rings rings = new Rings(tree, frame);
        rings.divide(tree.whole(), 0);
        rings.edges.forEach(frame::add);
        rings.writeTotal();
        tree.report(frame, rings.specks);
    }

    private void divide(int part, double start) {
        double total = tree.value(tree.whole());
        double inside = HOLE + tree.depth(part) * ring;
        // The last ring also stands for any levels beyond it, in grey.
        boolean crowded = tree.depth(part) == rings - 1 && tree.height(part) > 1;
        Hierarchy.Split split = tree.split(
                part,
                crowded
                        ? Double.POSITIVE_INFINITY
                        : total * (LEAST_ARC / Math.max(1, polar.length(0, 1, inside + ring))));
        double from = start;
        for (int child : split.shown()) {
            double to = from + tree.value(child) / total;
            Sector sector = new Sector(polar, from, to, inside, inside + ring);
            ShapeNode shape = tree.shape(sector.outline(), child, Math.min(0.7, PALENESS_A_RING * tree.depth(part)));
            frame.add(shape.pen(Pen.of(theme.background(), Math.min(1.5, polar.length(from, to, inside) / 5))));
            if (shape.pen().isVisible()) {
                edges.add(ShapeNode.of(shape.outline()).pen(shape.pen()));
            }
            label(child, sector, shape.fill());
            if (tree.height(child) > 0) {
                divide(child, from);
            }
            from = to;
        }
        if (split.specks() > 0) {
            specks += split.specks();
            frame.add(tree.specks(polar.sector(
                    from, from + split.rest() / total, inside, Math.min(1, inside + tree.height(part) * ring))));
        }
    }

    private void label(int part, Sector sector, Color fill) {
        String name = tree.name(part);
        if (tree.style().areAsked() && write(name, tree.label(part), sector, fill)) {
            return;
        }
        if (write(name, "", sector, fill)) {
            tree.dropLabel(part, frame);
        } else {
            frame.drop(name);
        }
    }

    /** Tries a label level, then along its spoke, then across it, in ever smaller type. Returns whether it fits. */
    private boolean write(String name, String value, Sector sector, Color fill) {
        double angle = polar.angle((sector.from() + sector.to()) / 2);
        Font font = tree.style().font(theme.font());
        for (int size = font.size(); size >= Math.min(font.size(), Theme.SMALLEST_FONT_SIZE); size--) {
            for (double turn : new double[] {0, angle % 180 - 90, (angle + 90) % 180 - 90}) {
                List<TextNode> lines = sector.label(name, value, FontSizes.step(font, size), turn, fill, context);
                if (!lines.isEmpty()) {
                    lines.forEach(
                            line -> frame.labels().add(line.color(tree.style().color(line.color()))));
                    return true;
                }
            }
        }
        return false;
    }

    private void writeTotal() {
        TextNode total = context.text(tree.total(), theme.subtitleFont().bold()).at(polar.center(), Anchor.CENTER);
        if (total.corners().get(0).distanceTo(polar.center()) < HOLE * polar.radius() - CLEARANCE) {
            frame.labels().add(total);
        }
    }
}
