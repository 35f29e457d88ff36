package dev.pergola.charts.internal.treemap;

import dev.pergola.internal.Lists;
import dev.pergola.label.internal.Shades;
import dev.pergola.layout.Figure;
import dev.pergola.layout.LayoutContext;
import dev.pergola.mark.internal.Polar;
import dev.pergola.plot.internal.Part;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Color;
import dev.pergola.scene.Font;
import dev.pergola.scene.GroupNode;
import dev.pergola.scene.Node;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.TextNode;
import dev.pergola.style.Theme;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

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
            Outline sector = polar.sector(from, to, inside, inside + ring);
            ShapeNode shape = branches.shape(sector, path, Math.min(0.7, PALENESS_A_RING * above.size()), theme);
            marks.add(shape.pen(Pen.of(theme.background(), Math.min(1.5, polar.length(from, to, inside) / 5))));
            name(branches.name(path), sector, from, to, inside + ring / 2, Shades.textOn(shape.fill(), theme));
            divide(child, path, from);
            from = to;
        }
        if (split.specks() > 0) {
            specks += split.specks();
            marks.add(Branches.specks(polar.sector(from, from + split.rest() / total, inside, 1), theme));
        }
    }

    /** Tries a name level, then along its spoke, then across it; each on one line and on two. */
    private void name(String name, Outline sector, double from, double to, double reach, Color ink) {
        double middle = (from + to) / 2;
        double angle = polar.angle(middle);
        double[] turns = {0, angle % 180 - 90, (angle + 90) % 180 - 90};
        for (int size = theme.font().size();
                size >= Theme.SMALLEST_FONT_SIZE && polar.length(from, to, reach) > size;
                size--) {
            Font font = theme.font().size(size);
            for (double turn : turns) {
                for (List<String> lines : breaks(name)) {
                    List<TextNode> texts = block(lines, font, polar.point(middle, reach), turn);
                    if (texts.stream().allMatch(text -> isInside(text, sector))) {
                        texts.forEach(text -> labels.add(text.color(ink)));
                        return;
                    }
                }
            }
        }
        unnamed++;
    }

    private static List<List<String>> breaks(String name) {
        return IntStream.range(0, name.length())
                .filter(i -> name.charAt(i) == ' ')
                .boxed()
                .min(Comparator.comparingInt(i -> Math.abs(2 * i - name.length())))
                .map(i -> List.of(List.of(name), List.of(name.substring(0, i), name.substring(i + 1))))
                .orElse(List.of(List.of(name)));
    }

    private List<TextNode> block(List<String> lines, Font font, Point center, double turn) {
        double radians = Math.toRadians(turn);
        return IntStream.range(0, lines.size())
                .mapToObj(i -> {
                    double down = (i - (lines.size() - 1) / 2.0) * font.lineHeight();
                    Point at = center.plus(-down * StrictMath.sin(radians), down * StrictMath.cos(radians));
                    return context.text(lines.get(i), font).angle(turn).at(at, Anchor.CENTER);
                })
                .toList();
    }

    /** The edges are tried as well as the corners, since the inner rim bulges into a ring. */
    private static boolean isInside(TextNode text, Outline sector) {
        List<Point> corners = text.corners();
        double beyond = CLEARANCE / Math.max(1, text.size().width());
        for (int edge = 0; edge < 4; edge += 2) {
            Point a = corners.get(edge);
            Point b = corners.get(edge + 1);
            for (double along : new double[] {-beyond, 0.25, 0.5, 0.75, 1 + beyond}) {
                if (!sector.contains(a.plus(along * (b.x() - a.x()), along * (b.y() - a.y())))) {
                    return false;
                }
            }
        }
        return true;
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
