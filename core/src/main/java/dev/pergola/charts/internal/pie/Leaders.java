package dev.pergola.charts.internal.pie;

import dev.pergola.mark.internal.Polar;
import dev.pergola.mark.internal.SideLabels;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Side;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Places the labels on one side of a pie, each with a line to its slice. The lines lead away from the pie, stay apart,
 * and pass through no text.
 */
record Leaders(List<Wedge> wedges, SideLabels texts, Polar polar, Rect bounds, Side side) {
    /** From the rim to the bend of a line whose label has not had to move. */
    static final double LENGTH = 9;
    /** From the bend to the text. */
    static final double TAIL = 9;

    private static final double TEXT_GAP = 4;
    /** Cosines of the widest angle between a line and the radius that it continues. Flatter lines part sooner. */
    private static final double[] SLANTS = {0.34, 0.6, 0.8};

    private static final double POLE = 35;
    private static final double APART = 3;
    private static final int ROUNDS = 4;

    /** A label by its index, with the ends of the straight part of its line, and how far it is from its best place. */
    record Placed(int index, Side side, Point rim, Point bend, double moved) {
        Point[] line() {
            return new Point[] {rim, bend, bend.plus(outwards(side) * (TAIL - TEXT_GAP), 0)};
        }

        Point start() {
            return bend.plus(outwards(side) * TAIL, 0);
        }
    }

    private static int outwards(Side side) {
        return side == Side.RIGHT ? 1 : -1;
    }

    /** Returns the places of some labels, if they all have one. */
    Optional<List<Placed>> arrange(int[] chosen) {
        int[] labels = Arrays.stream(chosen)
                .boxed()
                .sorted(Comparator.comparingDouble(
                        i -> outwards(side) * polar.angle(wedges.get(i).middle())))
                .mapToInt(i -> i)
                .toArray();
        double[] heights = Arrays.stream(labels)
                .mapToDouble(i -> texts.height(i) + (texts.lineCount(i) > 1 ? 4 : 0))
                .toArray();
        if (Arrays.stream(heights).sum() > bounds.height()) {
            return Optional.empty();
        }
        double[] levels = levels(labels, heights);
        return Arrays.stream(SLANTS)
                .mapToObj(slant -> lead(labels, levels, heights, slant))
                .flatMap(Optional::stream)
                .findFirst();
    }

    private Optional<List<Placed>> lead(int[] labels, double[] levels, double[] heights, double slant) {
        Point[] rims = new Point[labels.length];
        double[] across = new double[labels.length];
        for (int i = 0; i < labels.length; i++) {
            rims[i] = rim(wedges.get(labels[i]), levels[i]);
            across[i] = leastAcross(rims[i], levels[i], heights[i], slant);
        }
        if (slant > SLANTS[0]) {
            alignRuns(levels, heights, across);
        }
        if (!clearTexts(rims, levels, heights, across)) {
            return Optional.empty();
        }
        double room = outwards(side) * (bounds.edge(side) - polar.center().x());
        List<Placed> placed = new ArrayList<>();
        for (int i = 0; i < labels.length; i++) {
            Point bend = new Point(polar.center().x() + outwards(side) * across[i], levels[i]);
            Placed label =
                    new Placed(labels[i], side, rims[i], bend, Math.max(0, rims[i].distanceTo(bend) - 1.5 * LENGTH));
            if (!(across[i] + TAIL + texts.width(labels[i]) <= room + 1e-6)
                    || (i > 0 && !areApart(placed.get(i - 1), label))) {
                return Optional.empty();
            }
            placed.add(label);
        }
        return Optional.of(placed);
    }

    /** Parts labels that would overlap, as little as possible and moving those of large slices least. */
    private double[] levels(int[] labels, double[] heights) {
        // With the heights above it taken off, each wish only has to rise: pool those that do not, at their mean.
        double[] above = new double[labels.length];
        double[] sums = new double[labels.length];
        double[] weights = new double[labels.length];
        int[] ends = new int[labels.length];
        double total = 0;
        int pools = 0;
        for (int i = 0; i < labels.length; i++) {
            Wedge wedge = wedges.get(labels[i]);
            above[i] = total + heights[i] / 2;
            total += heights[i];
            weights[pools] = 0.03 + wedge.share();
            sums[pools] = weights[pools] * (wish(wedge) - above[i]);
            ends[pools++] = i + 1;
            while (pools > 1 && sums[pools - 2] / weights[pools - 2] > sums[pools - 1] / weights[pools - 1]) {
                pools--;
                sums[pools - 1] += sums[pools];
                weights[pools - 1] += weights[pools];
                ends[pools - 1] = ends[pools];
            }
        }
        double[] levels = new double[labels.length];
        for (int i = 0, pool = 0; i < labels.length; i++) {
            pool += i == ends[pool] ? 1 : 0;
            levels[i] = above[i] + Math.max(bounds.y(), Math.min(sums[pool] / weights[pool], bounds.bottom() - total));
        }
        return levels;
    }

    /** A label has most room beside the pie, so that of a wide slice keeps away from the top and the foot. */
    private double wish(Wedge wedge) {
        double middle = polar.angle(wedge.middle());
        double fromTop = Math.min(middle, 360 - middle);
        double roomy = Math.max(POLE, Math.min(180 - POLE, fromTop));
        return polar.at(
                        Math.max(fromTop - play(wedge), Math.min(fromTop + play(wedge), roomy)),
                        polar.radius() + LENGTH)
                .y();
    }

    /** Returns the degrees by which a line may start off the middle of its slice. */
    private double play(Wedge wedge) {
        return 0.3 * wedge.share() * polar.sweep();
    }

    /** A line starts as near to its label as the middle of its slice allows. */
    private Point rim(Wedge wedge, double level) {
        double cosine = (polar.center().y() - level) / (polar.radius() + LENGTH);
        double fromTop = Math.toDegrees(StrictMath.acos(Math.max(-1, Math.min(1, cosine))));
        double middle = polar.angle(wedge.middle());
        double play = play(wedge);
        double wish = side == Side.RIGHT ? fromTop : 360 - fromTop;
        return polar.at(Math.max(middle - play, Math.min(middle + play, wish)), polar.radius());
    }

    /** Returns how far from the upright through the centre a line must bend; infinite if it cannot lead outwards. */
    private double leastAcross(Point rim, double level, double height, double slant) {
        double radius = Math.max(1e-9, polar.radius());
        double rimX = Math.abs(rim.x() - polar.center().x());
        double normalY = (rim.y() - polar.center().y()) / radius;
        double drop = level - rim.y();
        double fromCenter = Math.abs(level - polar.center().y());
        double across = Math.max(
                Math.max(rimX, halfChord(radius + LENGTH, fromCenter)),
                halfChord(radius + TEXT_GAP, Math.max(0, fromCenter - height / 2)) - TAIL);
        for (; across < bounds.width(); across += 2) {
            double run = across - rimX;
            if (run * rimX / radius + drop * normalY >= slant * Math.sqrt(run * run + drop * drop)) {
                return across;
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    private static double halfChord(double radius, double distance) {
        return Math.sqrt(Math.max(0, radius * radius - distance * distance));
    }

    /** Labels that have pushed each other stand in a column, so that their lines fan out. */
    private static void alignRuns(double[] levels, double[] heights, double[] across) {
        for (int first = 0, end = 1; end <= across.length; end++) {
            if (end == across.length || levels[end] - levels[end - 1] > (heights[end] + heights[end - 1]) / 2 + 0.01) {
                Arrays.fill(
                        across,
                        first,
                        end,
                        Arrays.stream(across, first, end).max().orElseThrow());
                first = end;
            }
        }
    }

    /** Moves labels outwards past the lines of others, and returns whether that came to an end. */
    private boolean clearTexts(Point[] rims, double[] levels, double[] heights, double[] across) {
        boolean moved = true;
        for (int round = 0; round < ROUNDS * across.length + 1 && moved; round++) {
            moved = false;
            for (int line = 0; line < across.length; line++) {
                if (Double.isInfinite(across[line])) {
                    return false;
                }
                double rimX = Math.abs(rims[line].x() - polar.center().x());
                double drop = levels[line] - rims[line].y();
                int back = drop > 0 ? -1 : 1;
                for (int text = line + back; text >= 0 && text < across.length; text += back) {
                    double edge = levels[text] - back * heights[text] / 2;
                    double along = (edge - rims[line].y()) / drop;
                    if (!(along > 0 && along <= 1)) {
                        break;
                    }
                    double needed = rimX + along * (across[line] - rimX) + APART - TAIL;
                    if (needed > across[text] + 0.25) {
                        across[text] = needed;
                        moved = true;
                    }
                }
            }
        }
        return !moved;
    }

    /** Lines from thin slices start together, so what counts is that they have parted half way along. */
    private boolean areApart(Placed upper, Placed lower) {
        return offset(upper, lower, 0.5) >= APART
                && offset(upper, lower, 1) >= APART
                && -offset(lower, upper, 0.5) >= APART
                && -offset(lower, upper, 1) >= APART;
    }

    /** Returns the distance from one line to a point along another; below zero if it lies on the side towards the top. */
    private double offset(Placed line, Placed other, double along) {
        Point point =
                other.rim.plus(along * (other.bend.x() - other.rim.x()), along * (other.bend.y() - other.rim.y()));
        double dx = line.bend.x() - line.rim.x();
        double dy = line.bend.y() - line.rim.y();
        double px = point.x() - line.rim.x();
        double py = point.y() - line.rim.y();
        double share = Math.max(0, Math.min(1, (px * dx + py * dy) / Math.max(1e-9, dx * dx + dy * dy)));
        double distance = point.distanceTo(line.rim.plus(share * dx, share * dy));
        // Beyond the ends of a line there is no wrong side of it.
        double expected = Math.signum(other.bend.y() - line.bend.y());
        return distance * (share > 0 && share < 1 ? Math.signum(outwards(side) * (dx * py - dy * px)) : expected);
    }
}
