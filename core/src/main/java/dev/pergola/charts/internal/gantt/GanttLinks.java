package dev.pergola.charts.internal.gantt;

import dev.pergola.data.Column;
import dev.pergola.data.internal.Names;
import dev.pergola.mark.Frame;
import dev.pergola.scene.Color;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;

/** The arrows from tasks to those that depend on them. */
public final class GanttLinks {
    /** A chart with no dependencies. */
    public static final GanttLinks NONE = new GanttLinks();

    private static final double RUN_IN = 10;
    private static final double HEAD = 5.5;

    private final List<Link> links = new ArrayList<>();
    private final Set<String> unknown = new LinkedHashSet<>();

    private record Link(int from, int to) {}

    private GanttLinks() {}

    /** Reads what each row depends on: one name, or several parted by commas or semicolons. */
    public static GanttLinks of(Column tasks, Column dependencies) {
        GanttLinks found = new GanttLinks();
        // A repeated name means the nearest task above, or failing that the first below.
        Map<String, Integer> rowOfName = new HashMap<>();
        for (int row = 0; row < tasks.size(); row++) {
            rowOfName.putIfAbsent(Names.key(tasks.text(row)), row);
        }
        for (int row = 0; row < tasks.size(); row++) {
            String cell = dependencies.text(row);
            List<String> names = rowOfName.containsKey(Names.key(cell))
                    ? List.of(cell)
                    : Arrays.asList(cell.split(cell.contains(";") ? ";" : ",", -1));
            for (String name : names) {
                Integer from = rowOfName.get(Names.key(name));
                if (!name.isBlank() && (from == null || from == row)) {
                    found.unknown.add(name.strip());
                } else if (!name.isBlank() && from != null) {
                    found.links.add(new Link(from, row));
                }
            }
            rowOfName.put(Names.key(tasks.text(row)), row);
        }
        return found;
    }

    boolean isEmpty() {
        return links.isEmpty();
    }

    void report(Frame frame) {
        if (!unknown.isEmpty()) {
            frame.warn(
                    "dependency-unknown",
                    "No arrow is drawn from \"" + unknown.iterator().next() + "\""
                            + (unknown.size() > 1 ? " and " + (unknown.size() - 1) + " more" : "")
                            + ", as no other task here has that name");
        }
    }

    /** An arrow leaves the underside of a bar near its end, where no note is, and turns into the start of the next. */
    void draw(Frame frame, IntFunction<Optional<Rect>> boxes, int forwards) {
        Color ink = frame.context().theme().mutedColor();
        Pen pen = Pen.of(ink, 1);
        for (Link link : links) {
            boxes.apply(link.from)
                    .ifPresent(from -> boxes.apply(link.to).ifPresent(to -> {
                        Point[] route = route(from, to, forwards, pen);
                        if (route.length > 0) {
                            frame.add(ShapeNode.of(Outline.line(route)).pen(pen));
                            frame.add(ShapeNode.of(
                                            Outline.arrowhead(route[route.length - 2], route[route.length - 1], HEAD))
                                    .fill(ink));
                        }
                    }));
        }
    }

    private static Point[] route(Rect from, Rect to, int forwards, Pen pen) {
        // Distances are measured along time, which runs to the left on a reversed axis.
        double begin = forwards * (forwards > 0 ? from.x() : from.right());
        double end = begin + from.width();
        double target = forwards * (forwards > 0 ? to.x() : to.right());
        Point tip = new Point(forwards * target, pen.snap(to.centerY()));
        if (Math.abs(from.centerY() - to.centerY()) < 1) {
            return target - end > HEAD ? new Point[] {new Point(forwards * end, tip.y()), tip} : new Point[0];
        }
        boolean down = to.centerY() > from.centerY();
        double edge = down ? from.bottom() : from.y();
        boolean compact = from.width() <= from.height() + 0.5;
        double turn = compact ? (begin + end) / 2 : Math.max(begin + 2, Math.min(end, target) - RUN_IN);
        double x = pen.snap(forwards * turn);
        if (target - turn >= HEAD + 2) {
            return new Point[] {new Point(x, edge), new Point(x, tip.y()), tip};
        }
        if (turn >= target - 1 && turn <= target + to.width()) {
            return new Point[] {new Point(x, edge), new Point(x, down ? to.y() : to.bottom())};
        }
        double back = pen.snap(forwards * (Math.min(begin, target) - RUN_IN));
        double level = pen.snap(from.centerY());
        return new Point[] {new Point(forwards * begin, level), new Point(back, level), new Point(back, tip.y()), tip};
    }
}
