package dev.pergola.charts.internal.pie;

import dev.pergola.label.internal.Search;
import dev.pergola.layout.Drawing;
import dev.pergola.layout.LayoutContext;
import dev.pergola.mark.internal.LabelPlacer;
import dev.pergola.mark.internal.SideLabels;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Font;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Side;
import dev.pergola.style.Theme;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** One way to put labels round a pie, with the radius and the turn of the pie that go with it. */
final class PieLabels {
    private static final double ELBOW = 8;
    private static final double TAIL = 8;
    private static final double GAP = 4;
    private static final int CROWDED_FONT = 10;
    private static final double REACH = ELBOW + TAIL + GAP;
    /** The costs of a layout's faults, against 1 for each pixel that the worst label is moved. */
    private static final double DROPPED = 1000;

    private static final double CUT = 300;
    private static final double TURNED = 90;
    private static final double BUNCHED = 40;

    private final List<Pie.Wedge> wedges;
    private final int wedgeCount;
    private final int cutCount;
    private final SideLabels texts;
    private final Rect bounds;
    private final double radius;
    private final double turn;
    private final List<Placed> placed = new ArrayList<>();

    /** A label, by its index, with the angle of its wedge and the point at which its text starts. */
    private record Placed(int index, Side side, double angle, Point start, double moved, boolean inColumn) {}

    private PieLabels(List<Pie.Wedge> wedges, int wedgeCount, SideLabels texts, Rect bounds, double turn) {
        this.wedges = wedges;
        this.wedgeCount = wedgeCount;
        this.texts = texts;
        this.cutCount = texts.cutCount();
        this.bounds = bounds;
        this.turn = turn;
        this.radius = Math.max(0, Math.min(tallest(bounds), bounds.width() / 2 - REACH - texts.width()));
        place(Side.LEFT);
        place(Side.RIGHT);
    }

    /** Tries labels of fewer and fewer lines. The pie starts at twelve o'clock unless turning it is much better. */
    static PieLabels best(List<Pie.Wedge> all, Rect bounds, LayoutContext context) {
        Theme theme = context.theme();
        Font usual = theme.font();
        Font font = bounds.width() < 36 * usual.size()
                ? usual.size(Math.min(
                        usual.size(),
                        all.size() > 8 ? CROWDED_FONT : theme.smallFont().size()))
                : bounds.height() > 50 * usual.size() ? theme.subtitleFont() : usual;
        List<Pie.Wedge> wedges = all.stream()
                .sorted(Comparator.comparingDouble(Pie.Wedge::share).reversed())
                .limit(2L * (int) (bounds.height() / font.lineHeight()))
                .toList();
        List<String> names = wedges.stream().map(Pie.Wedge::name).toList();
        List<String> values = wedges.stream().map(Pie.Wedge::value).toList();
        double half = bounds.width() / 2 - REACH;
        List<PieLabels> trials = new ArrayList<>();
        // Names wrap before the pie gives up much room, and the pie shrinks before they are cut.
        for (double share : new double[] {0.27, 0.2, 0.15}) {
            double width = Math.max(0, half - Math.min(tallest(bounds), share * bounds.width()));
            for (int lines : new int[] {4, 2, 1}) {
                SideLabels texts = new SideLabels(names, values, font, width, i -> lines * font.lineHeight(), context);
                for (int turn = 0; turn < 360; turn += 30) {
                    trials.add(new PieLabels(wedges, all.size(), texts, bounds, turn));
                }
            }
        }
        return Collections.min(trials, Comparator.comparingDouble(PieLabels::cost));
    }

    Point center() {
        return Anchor.CENTER.on(bounds);
    }

    double radius() {
        return radius;
    }

    /** Returns the degrees clockwise from twelve o'clock at which the first slice starts. */
    double turn() {
        return turn;
    }

    void draw(Drawing drawing) {
        Theme theme = drawing.context().theme();
        for (Placed label : placed) {
            drawing.add(ShapeNode.of(Outline.line(leader(label))).pen(Pen.of(theme.axisColor(), 0.9)));
            (label.inColumn ? texts : texts.ragged())
                    .draw(drawing, label.index, label.start, label.side, theme.textColor());
        }
        if (placed.size() < wedgeCount) {
            drawing.warn(
                    "labels-dropped",
                    (wedgeCount - placed.size())
                            + " slices have no label for lack of room; otherBelow(...) joins small ones",
                    "pie");
        }
        if (cutCount > 0) {
            drawing.warn("text-shortened", "Names of slices are shortened or left out for lack of room", "pie");
        }
    }

    private static double tallest(Rect bounds) {
        return Math.max(0.4 * bounds.height(), bounds.height() / 2 - ELBOW - 8);
    }

    private double cost() {
        return DROPPED * (wedgeCount - placed.size())
                + CUT * cutCount
                + BUNCHED * placed.stream().filter(this::isBunched).count()
                + (turn == 0 ? 0 : TURNED)
                + 1.5 * (tallest(bounds) - radius)
                + placed.stream().mapToDouble(Placed::moved).max().orElse(0);
    }

    /** Near the top and the foot of the pie, the lines from thin slices run almost on top of each other. */
    private boolean isBunched(Placed label) {
        double level = leader(label)[1].y();
        return Math.abs(label.start.y() - center().y()) < radius + 2 * ELBOW
                && placed.stream()
                        .anyMatch(other -> other.index != label.index
                                && other.side == label.side
                                && Math.abs(leader(other)[1].y() - level) < 4);
    }

    /** Labels as many of a side's wedges as have room and a clear line to their label, largest first. */
    private void place(Side side) {
        int[] own = IntStream.range(0, wedges.size())
                .filter(i -> (wedges.get(i).middle(turn) < 180) == (side == Side.RIGHT))
                .toArray();
        int count = Search.largest(
                0, own.length, n -> arrange(Arrays.copyOf(own, n), side).isPresent());
        arrange(Arrays.copyOf(own, count), side).ifPresent(placed::addAll);
    }

    private Optional<List<Placed>> arrange(int[] labels, Side side) {
        double[] heights = Arrays.stream(labels)
                .mapToDouble(i -> texts.height(i) + (texts.lineCount(i) > 1 ? 4 : 0))
                .toArray();
        if (Arrays.stream(heights).sum() > bounds.height()) {
            return Optional.empty();
        }
        Point[] elbows = Arrays.stream(labels)
                .mapToObj(i -> Pie.polar(center(), radius + ELBOW, wedges.get(i).middle(turn)))
                .toArray(Point[]::new);
        double[] wishes = Arrays.stream(elbows).mapToDouble(Point::y).toArray();
        double[] levels = LabelPlacer.spread(wishes, heights, bounds.y(), bounds.bottom());
        // Labels that have had to move stand in a column, where no line can run through a neighbour's text.
        boolean inColumn = IntStream.range(0, labels.length).anyMatch(i -> Math.abs(levels[i] - wishes[i]) > 9);
        List<Placed> arranged = new ArrayList<>();
        for (int i = 0; i < labels.length; i++) {
            double nearest = Math.max(0, Math.abs(levels[i] - center().y()) - heights[i] / 2);
            double rim = Math.sqrt(Math.max(0, radius * radius - nearest * nearest));
            double across = inColumn
                    ? radius + REACH
                    : Math.max(rim + ELBOW, Math.abs(elbows[i].x() - center().x()) + TAIL + GAP);
            Point start = new Point(center().x() + (side == Side.RIGHT ? across : -across), levels[i]);
            arranged.add(new Placed(
                    labels[i],
                    side,
                    wedges.get(labels[i]).middle(turn),
                    start,
                    Math.abs(levels[i] - wishes[i]),
                    inColumn));
        }
        return arranged.stream().allMatch(this::clearsPie) ? Optional.of(arranged) : Optional.empty();
    }

    private Point[] leader(Placed label) {
        double inward = label.side == Side.RIGHT ? -1 : 1;
        return new Point[] {
            Pie.polar(center(), radius, label.angle),
            Pie.polar(center(), radius + ELBOW, label.angle),
            label.start.plus(inward * (GAP + TAIL / 2), 0),
            label.start.plus(inward * GAP, 0)
        };
    }

    private boolean clearsPie(Placed label) {
        Point[] line = leader(label);
        double dx = line[2].x() - line[1].x();
        double dy = line[2].y() - line[1].y();
        double along = ((center().x() - line[1].x()) * dx + (center().y() - line[1].y()) * dy)
                / Math.max(1e-9, dx * dx + dy * dy);
        double share = Math.max(0, Math.min(1, along));
        return line[1].plus(share * dx, share * dy).distanceTo(center()) >= radius + 1;
    }
}
