package dev.pergola.plot.internal.trace;

import dev.pergola.data.Values;
import dev.pergola.label.internal.Search;
import dev.pergola.mark.Frame;
import java.util.List;

/** Finds lines that run wholly under later ones, so that they can be drawn wide enough to show on both sides. */
public final class Coinciding {
    /** Each line is compared with each later one. In more than these, no reader looks for every line. */
    private static final int MOST_LINES = 64;

    private static final int MOST_POINTS = 200;
    private static final int MOST_WIDENINGS = 4;
    private static final double NEAR = 0.5;
    private static final double WIDENING = 3;

    private Coinciding() {}

    /** Returns the pixels by which one of the lines, which are in painting order, must be wider, and gives advice. */
    public static double widening(Frame frame, List<Trace> lines, int index) {
        if (index == lines.size() - 1 || lines.size() > MOST_LINES) {
            return 0;
        }
        Trace under = lines.get(index);
        List<Trace> covers = lines.subList(index + 1, lines.size()).stream()
                .filter(over -> over.look().index() != under.look().index()
                        && over.look().pen(1).dashes().isEmpty()
                        && covers(frame, over, under))
                .limit(MOST_WIDENINGS)
                .toList();
        if (!covers.isEmpty()) {
            advise(frame, under.look().name(), covers.get(0).look().name());
        }
        return WIDENING * covers.size();
    }

    public static void advise(Frame frame, String under, String over) {
        frame.warn(
                "advice-series-coincide",
                "\"" + under + "\" lies wholly under \"" + over + "\", and shows only round its edges");
    }

    private static boolean covers(Frame frame, Trace over, Trace under) {
        int size = under.x().size();
        boolean any = false;
        for (int i = 0; i < size; i += 1 + size / MOST_POINTS) {
            double x = frame.x(under.x().get(i));
            double y = frame.y(under.y().get(i));
            if (!Double.isFinite(x + y)) {
                continue;
            }
            any = true;
            if (!over.isRising()) {
                if (i >= over.x().size() || !isAt(frame, over, i, x, y)) {
                    return false;
                }
            } else if (!passes(frame, over, under.x().get(i), x, y) || !passesMiddle(frame, over, under, i)) {
                return false;
            }
        }
        return any;
    }

    private static boolean passesMiddle(Frame frame, Trace over, Trace under, int start) {
        if (start + 1 == under.x().size()) {
            return true;
        }
        double from = under.x().get(start);
        double to = under.x().get(start + 1);
        double x = (frame.x(from) + frame.x(to)) / 2;
        double y = (frame.y(under.y().get(start)) + frame.y(under.y().get(start + 1))) / 2;
        return !Double.isFinite(x + y) || from == to || passes(frame, over, from / 2 + to / 2, x, y);
    }

    private static boolean passes(Frame frame, Trace line, double place, double x, double y) {
        Values places = line.x();
        int after = Search.largest(0, places.size(), count -> count == 0 || places.get(count - 1) < place);
        for (int i = after; i < Math.min(places.size(), after + MOST_POINTS) && places.get(i) == place; i++) {
            if (isAt(frame, line, i, x, y)) {
                return true;
            }
        }
        if (after == 0 || after == places.size()) {
            return false;
        }
        double left = frame.x(places.get(after - 1));
        double start = frame.y(line.y().get(after - 1));
        double share = (x - left) / (frame.x(places.get(after)) - left);
        return Math.abs(start + share * (frame.y(line.y().get(after)) - start) - y) <= NEAR;
    }

    private static boolean isAt(Frame frame, Trace line, int point, double x, double y) {
        return Math.abs(frame.x(line.x().get(point)) - x) <= NEAR
                && Math.abs(frame.y(line.y().get(point)) - y) <= NEAR;
    }
}
