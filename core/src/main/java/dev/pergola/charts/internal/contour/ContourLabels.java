package dev.pergola.charts.internal.contour;

import dev.pergola.internal.Deadline;
import dev.pergola.mark.Frame;
import dev.pergola.mark.internal.TaggingFrame;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Color;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.TextNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** Writes levels along their lines, where those are straight and others leave room, and breaks the lines there. */
final class ContourLabels {
    private static final double STEP = 5;
    private static final double PADDING = 2.5;

    /** The least distance between two labels of one line, and a third of it between any two of one level. */
    private static final double APART = 260;

    /** The side of the squares in which lines are looked up. */
    private static final int SQUARE = 2;

    private static final int MOST_TRIED = 2000;

    private final Frame frame;
    private final Rect area;
    private final List<List<Track>> lines;
    private final int width;

    /** For each square, one more than the level whose line crosses it; -1 if several do. */
    private final int[] crossed;

    private final Map<Track, NavigableMap<Double, Double>> gaps = new HashMap<>();
    private final List<Point> written = new ArrayList<>();

    private record Spot(Track line, double along, Point center, TextNode text, int crossings, double cost) {}

    /** Takes the lines of each level. */
    ContourLabels(Frame frame, List<List<Track>> lines) {
        this.frame = frame;
        this.lines = lines;
        area = frame.area();
        width = (int) area.width() / SQUARE + 1;
        crossed = new int[width * ((int) area.height() / SQUARE + 1)];
        for (int level = 0; level < lines.size(); level++) {
            for (Track line : lines.get(level)) {
                for (double along = 0; along < line.length(); along += Math.max(SQUARE, line.length() / 1e5)) {
                    int square = square(line.at(along));
                    if (square >= 0) {
                        crossed[square] = crossed[square] == 0 || crossed[square] == level + 1 ? level + 1 : -1;
                    }
                }
            }
        }
    }

    private int square(Point point) {
        return area.contains(point)
                ? (int) (point.y() - area.y()) / SQUARE * width + (int) (point.x() - area.x()) / SQUARE
                : -1;
    }

    /** Returns whether any line of a level is in the plot area. */
    boolean shows(int level) {
        return Arrays.stream(crossed).anyMatch(mark -> mark == level + 1);
    }

    /**
     * Labels the lines of a level, and returns whether there was room for any label.
     *
     * @param insist whether one may lie across other lines, if there is no other room
     * @param ground the colour that then keeps those off its letters
     */
    boolean write(int level, TextNode text, boolean insist, Color ground) {
        double half = text.size().width() / 2 + PADDING;
        Deadline.check();
        List<Spot> spots = new ArrayList<>();
        for (Track line : lines.get(level)) {
            // A label must leave most of a short line to be seen.
            for (double along = half;
                    line.length() > 5 * half && along < line.length() - half;
                    along += Math.max(STEP, line.length() / MOST_TRIED)) {
                spot(level, line, along, half, text).ifPresent(spots::add);
            }
        }
        spots.sort(Comparator.comparingInt(Spot::crossings).thenComparingDouble(Spot::cost));
        List<Spot> taken = new ArrayList<>();
        for (Spot spot : spots) {
            if ((spot.crossings == 0 || (insist && taken.isEmpty()))
                    && taken.stream()
                            .allMatch(other -> other.center.distanceTo(spot.center)
                                    > (other.line.equals(spot.line) ? APART : APART / 3))
                    && TaggingFrame.claim(frame, spot.text.bounds().grow(1))) {
                frame.addOnTop(spot.crossings == 0 ? spot.text : spot.text.halo(ground));
                gaps.computeIfAbsent(spot.line, line -> new TreeMap<>()).put(spot.along - half, spot.along + half);
                taken.add(spot);
                written.add(spot.center);
            }
        }
        return !taken.isEmpty();
    }

    private Optional<Spot> spot(int level, Track line, double along, double half, TextNode text) {
        Point center = line.at(along);
        Point from = line.at(along - half);
        Point to = line.at(along + half);
        double chord = from.distanceTo(to);
        if (!area.contains(center) || chord < 1.7 * half) {
            return Optional.empty();
        }
        double dx = (to.x() - from.x()) / chord;
        double dy = (to.y() - from.y()) / chord;
        int crossings = 0;
        double reach = 0.36 * text.font().size();
        for (double ahead = PADDING - half; ahead <= half - PADDING; ahead += SQUARE) {
            for (int side = -2; side <= 2; side++) {
                int square =
                        square(center.plus(ahead * dx - side * reach / 2 * dy, ahead * dy + side * reach / 2 * dx));
                crossings += square >= 0 && crossed[square] != 0 && crossed[square] != level + 1 ? 1 : 0;
            }
        }
        double nearest = written.stream().mapToDouble(center::distanceTo).min().orElse(APART);
        double cost = 20 * (1 - chord / (2 * half))
                + Math.abs(dy)
                + Math.max(0, 1 - nearest / (4 * half))
                + (area.grow(-2 * half).contains(center) ? 0 : 0.5);
        TextNode placed =
                text.angle(Math.rint(Math.toDegrees(StrictMath.atan(dy / dx)))).at(center, Anchor.CENTER);
        return Optional.of(new Spot(line, along, center, placed, crossings, cost));
    }

    /** Returns the lines of a level, with a gap for each label. */
    Outline outline(int level) {
        Outline.Builder path = Outline.builder();
        for (Track line : lines.get(level)) {
            double from = 0;
            for (Map.Entry<Double, Double> gap :
                    gaps.getOrDefault(line, Collections.emptyNavigableMap()).entrySet()) {
                line.addLine(path, from, gap.getKey());
                from = gap.getValue();
            }
            line.addLine(path, from, line.length());
        }
        return path.build();
    }
}
