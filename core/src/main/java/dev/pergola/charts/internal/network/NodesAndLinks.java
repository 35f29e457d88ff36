package dev.pergola.charts.internal.network;

import dev.pergola.mark.internal.Polar;
import dev.pergola.plot.SeriesLook;
import dev.pergola.plot.internal.AllFacets;
import dev.pergola.plot.internal.PlainFrame;
import dev.pergola.plot.internal.tally.Tally;
import dev.pergola.scene.Color;
import dev.pergola.scene.Insets;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Size;
import dev.pergola.scene.internal.Segments;
import dev.pergola.style.Theme;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Draws a network as dots that lines or arrows join, placed by force or in layers. */
public final class NodesAndLinks {
    /** A few nodes are not blown up to fill a large picture. */
    private static final double LONGEST_UNIT = 150;

    private static final double MOST_STRETCH = 1.6;
    private static final int MOST_NODES_PARTED = 1000;
    private static final int PARTINGS = 40;
    private static final double LOOP = 24;
    private static final double BOW = 16;

    private final NetworkChannels channels;
    private final Network network;
    private final PlainFrame frame;
    private final boolean layered;
    private final int[] nodes;
    private final double[] radii;
    private final NodeNames names;
    private final List<Link> links;
    private final GraphLayout layout;

    public NodesAndLinks(NetworkChannels channels, PlainFrame frame) {
        this.channels = channels;
        this.frame = frame;
        network = channels.network;
        layered = network.options.arrangement == NetworkOptions.Arrangement.LAYERS;
        nodes = channels.nodes();
        links = channels.links();
        names = new NodeNames(channels, frame);
        Rect area = frame.area();
        GraphLayout units = units(area);
        double usual = Math.min(
                8, 0.11 * Math.sqrt(area.width() * area.height() / units.nodes().size()));
        double rim = Arrays.stream(radii(usual)).max().orElse(0) + 1;
        double loop = network.links(network.tally.allFacets()).stream().anyMatch(Link::isLoop) ? LOOP : 0;
        double across = Math.min(area.width() / 4, Math.max(rim + loop, names.overhang()));
        double down = Math.min(area.height() / 4, rim + Math.max(loop, names.lineHeight()));
        Rect inner = area.inset(new Insets(down, across, down, across));
        Rect box = units.bounds();
        Size unit = unit(box, inner);
        layout = units.moved(point -> new Point(
                inner.centerX() + unit.width() * (point.x() - box.centerX()),
                inner.centerY() + unit.height() * (point.y() - box.centerY())));
        radii = radii(layered ? Math.min(usual, Math.max(2, 0.35 * Math.min(unit.width(), unit.height()))) : usual);
        if (!layered && nodes.length <= MOST_NODES_PARTED) {
            partNodes();
        }
    }

    /** Lays out the links of all the facets, so that a node has one place in them all. */
    private GraphLayout units(Rect area) {
        boolean turned = layered ? network.options.vertical : area.height() > area.width();
        double shape = Math.max(1, area.width()) / Math.max(1, area.height());
        // Names need more room across than down.
        double aspect = !layered ? Math.max(shape, 1 / shape) : turned ? 1.5 / shape : shape / 3;
        BitSet wanted = new BitSet();
        IntStream.range(0, network.size()).filter(network::has).forEach(wanted::set);
        Tally all = network.tally.allFacets();
        GraphLayout units = AllFacets.once(
                frame.context(),
                all,
                List.of(wanted, aspect),
                GraphLayout.class,
                () -> layered
                        ? GraphLayout.inLayers(network.size(), network.links(all), wanted::get, aspect)
                        : GraphLayout.byForce(
                                network.size(),
                                network.links(all),
                                wanted::get,
                                network.options.seed.orElse(0),
                                aspect));
        return turned ? units.moved(point -> new Point(point.y(), point.x())) : units;
    }

    private double[] radii(double usual) {
        double[] all = new double[network.size()];
        for (int node : nodes) {
            all[node] = channels.sizes.radius(node, channels.look(node), Math.max(1.2, usual));
        }
        return all;
    }

    /** Returns the pixels that a unit takes each way, for a box of units to fit an area. */
    private Size unit(Rect box, Rect area) {
        double longest = Math.max(LONGEST_UNIT, Math.min(area.width(), area.height()) / 3);
        double across = Math.min(layered ? 1.5 * longest : longest, area.width() / Math.max(1e-9, box.width()));
        double down = Math.min(layered ? longest / 1.5 : longest, area.height() / Math.max(1e-9, box.height()));
        return layered
                ? new Size(across, down)
                : new Size(Math.min(across, MOST_STRETCH * down), Math.min(down, MOST_STRETCH * across));
    }

    /** Pushes apart the dots that overlap. */
    private void partNodes() {
        Rect area = frame.area();
        double[] x =
                Arrays.stream(nodes).mapToDouble(node -> layout.place(node).x()).toArray();
        double[] y =
                Arrays.stream(nodes).mapToDouble(node -> layout.place(node).y()).toArray();
        boolean moved = true;
        for (int pass = 0; pass < PARTINGS && moved; pass++) {
            moved = false;
            for (int a = 0; a < nodes.length; a++) {
                double radius = radii[nodes[a]];
                for (int b = 0; b < a; b++) {
                    double dx = x[a] - x[b];
                    double dy = y[a] - y[b];
                    double least = radius + radii[nodes[b]] + 2;
                    if (dx * dx + dy * dy < least * least) {
                        double push = ((least + 0.5) / Math.max(1e-9, Math.sqrt(dx * dx + dy * dy)) - 1) / 2;
                        x[a] += push * dx;
                        y[a] += push * dy;
                        x[b] -= push * dx;
                        y[b] -= push * dy;
                        moved = true;
                    }
                }
            }
            for (int a = 0; a < nodes.length; a++) {
                double radius = radii[nodes[a]];
                x[a] = Math.max(area.x() + radius, Math.min(area.right() - radius, x[a]));
                y[a] = Math.max(area.y() + radius, Math.min(area.bottom() - radius, y[a]));
            }
        }
        IntStream.range(0, nodes.length).forEach(i -> layout.nodes().put(nodes[i], new Point(x[i], y[i])));
    }

    public void draw() {
        Theme theme = frame.context().theme();
        double room = Math.sqrt(frame.area().width() * frame.area().height() / Math.max(1, links.size()));
        double ink = links.stream()
                .mapToDouble(link -> channels.sizes.width(link.value())
                        * layout.place(link.from()).distanceTo(layout.place(link.to())))
                .sum();
        // The more of the area that links cover, the fainter each is.
        Color usual = theme.mutedColor()
                .opacity(Math.max(
                        0.12,
                        0.6
                                / (1
                                        + 4
                                                * ink
                                                / Math.max(
                                                        1,
                                                        frame.area().width()
                                                                * frame.area().height()))));
        Map<Long, List<Link>> between = network.links().stream().collect(Collectors.groupingBy(Link::pair));
        for (Link link : links) {
            List<Link> fellows = Objects.requireNonNull(between.get(link.pair()));
            draw(link, bends(link, fellows.indexOf(link), fellows.size()), channels.pen(link, usual), room);
        }
        Arrays.stream(nodes)
                .boxed()
                .sorted(Comparator.<Integer, Boolean>comparing(
                                node -> channels.look(node).isHighlighted())
                        .thenComparingDouble(node -> -radii[node])
                        .thenComparingInt(channels::seriesOf))
                .forEach(node -> {
                    SeriesLook look = channels.look(node);
                    boolean ring = channels.sizes.lacksSize(node);
                    frame.add(ShapeNode.of(look.marker().outline(layout.place(node), radii[node]))
                            .fill(ring ? theme.backgroundSeen() : look.markerFill(1))
                            .pen(look.markerPen(
                                    ring
                                            ? Pen.of(look.color(), 1)
                                            : Pen.of(theme.background(), Math.min(1, radii[node] / 4))))
                            .datum(channels.datum(node)));
                    names.avoid(node, layout.place(node), radii[node]);
                });
        names.write(layout, radii);
    }

    /** Returns the points that a link curves towards. Those between the same nodes bow apart. */
    private List<Point> bends(Link link, int index, int count) {
        Point from = layout.place(Math.min(link.from(), link.to()));
        Point to = layout.place(Math.max(link.from(), link.to()));
        if (link.isLoop()) {
            return loop(link.from(), index);
        }
        List<Point> bends = layout.bends().getOrDefault(link.pair(), List.of());
        double length = Math.max(1e-9, from.distanceTo(to));
        double bow = (index - (count - 1) / 2.0)
                * Math.min(length / 2, bends.isEmpty() ? 2 * BOW : BOW / 2)
                / Math.max(1, count / 3.0)
                / length;
        List<Point> bowed = new ArrayList<>();
        for (Point bend : bends.isEmpty() && count > 1 ? List.of(towards(from, to, length / 2)) : bends) {
            bowed.add(
                    link.from() < link.to() ? bowed.size() : 0,
                    bend.plus(bow * (to.y() - from.y()), bow * (from.x() - to.x())));
        }
        return bowed;
    }

    /** A loop lies in the widest gap between its node's other links. */
    private List<Point> loop(int node, int index) {
        Point center = layout.place(node);
        double[] angles = network.linksAt(node).stream()
                .filter(link -> !link.isLoop())
                .map(link -> layout.place(link.from() + link.to() - node))
                .mapToDouble(other -> Math.toDegrees(StrictMath.atan2(other.x() - center.x(), center.y() - other.y())))
                .sorted()
                .toArray();
        double angle = 0;
        double widest = 0;
        for (int i = 0; i < angles.length; i++) {
            double gap = (i + 1 < angles.length ? angles[i + 1] : angles[0] + 360) - angles[i];
            angle = gap > widest ? angles[i] + gap / 2 : angle;
            widest = Math.max(widest, gap);
        }
        Polar around = new Polar(center, 1, 0, 360);
        double reach = radii[node] + LOOP * (1 + index / 3.0);
        return List.of(around.at(angle - 32, reach), around.at(angle + 32, reach));
    }

    private void draw(Link link, List<Point> bends, Pen pen, double room) {
        Point from = layout.place(link.from());
        Point to = layout.place(link.to());
        Point last = bends.isEmpty() ? from : bends.get(bends.size() - 1);
        Point start = towards(from, bends.isEmpty() ? to : bends.get(0), radii[link.from()]);
        Point tip = towards(to, last, radii[link.to()]);
        double head = !network.options.hasDirection()
                ? 0
                : Math.min(
                        Math.max(3, Math.min(6, room / 6)) + 1.5 * pen.width(),
                        0.7 * tip.distanceTo(bends.isEmpty() ? start : last));
        Point end = towards(tip, last, head);
        // A quadratic B-spline, which passes through the middle between each bend and the next.
        Outline.Builder line = Outline.builder().moveTo(start.x(), start.y());
        Point at = start;
        for (int i = 0; i < bends.size(); i++) {
            Point bend = bends.get(i);
            Point next = i + 1 < bends.size() ? Segments.along(bend, bends.get(i + 1), 0.5) : end;
            line.curveTo(Segments.along(at, bend, 2.0 / 3), Segments.along(next, bend, 2.0 / 3), next);
            Point middle = Segments.along(Segments.along(at, next, 0.5), bend, 0.5);
            names.shun(at, middle);
            names.shun(middle, next);
            at = next;
        }
        if (bends.isEmpty()) {
            line.lineTo(end.x(), end.y());
        }
        names.shun(at, tip);
        frame.add(ShapeNode.of(line.build()).pen(pen).datum(channels.datum(link)));
        if (head > 0) {
            frame.add(
                    channels.look(link),
                    ShapeNode.of(Outline.arrowhead(end, tip, head)).fill(pen.color()));
        }
    }

    private static Point towards(Point from, Point to, double distance) {
        return Segments.along(from, to, Math.min(1, distance / Math.max(1e-9, from.distanceTo(to))));
    }
}
