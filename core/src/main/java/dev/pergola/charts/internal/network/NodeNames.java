package dev.pergola.charts.internal.network;

import dev.pergola.internal.Counts;
import dev.pergola.internal.Lists;
import dev.pergola.label.TextFit;
import dev.pergola.layout.LayoutContext;
import dev.pergola.plot.internal.PlainFrame;
import dev.pergola.scene.Align;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Color;
import dev.pergola.scene.Font;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Size;
import dev.pergola.scene.TextNode;
import dev.pergola.style.Theme;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;

/** Writes names beside dots, the most important first, each on the side where it covers least. */
final class NodeNames {
    private static final List<Anchor> SIDES = List.of(
            Anchor.BOTTOM,
            Anchor.TOP,
            Anchor.LEFT,
            Anchor.RIGHT,
            Anchor.BOTTOM_LEFT,
            Anchor.TOP_LEFT,
            Anchor.BOTTOM_RIGHT,
            Anchor.TOP_RIGHT);
    private static final double GAP = 3;
    private static final double AREA_FOR_A_NAME = 1200;
    private static final double WIDEST = 0.3;

    /** In a crowd the hubs have no free side, so the names of this many may lie over lesser dots. */
    private static final int HUBS = 10;

    private static final int MOST_CELLS_ACROSS = 1000;

    // What it costs a name to take a later side, to cross a cell of a link, to be near another dot, and to touch a cell
    // of a dot or a hub.
    private static final long LATER = 1;
    private static final long LINK = 3;
    private static final long NEAR = 150;
    private static final long DOT = 1L << 20;
    private static final long HUB = 1L << 40;

    private final NetworkChannels channels;
    private final PlainFrame frame;
    private final Font font;
    private final Map<Integer, List<List<TextNode>>> wordings = new LinkedHashMap<>();
    private final Set<Integer> shortened = new HashSet<>();

    // What lies in each cell of a fine grid, so that a test costs the same however large the network is.
    private final double cell;
    private final int columns;
    private final int rows;
    private final boolean[] crossed;

    /** The node in each cell; -1 for none. */
    private final int[] dots;

    private final BitSet hubs = new BitSet();

    NodeNames(NetworkChannels channels, PlainFrame frame) {
        this.channels = channels;
        this.frame = frame;
        Rect area = frame.area();
        cell = Math.max(1.5, Math.max(area.width(), area.height()) / MOST_CELLS_ACROSS);
        columns = (int) (area.width() / cell) + 1;
        rows = (int) (area.height() / cell) + 1;
        crossed = new boolean[columns * rows];
        dots = new int[columns * rows];
        Arrays.fill(dots, -1);
        List<Integer> named = channels.named();
        named.stream().limit(HUBS).forEach(hubs::set);
        double most = area.width() * area.height() / AREA_FOR_A_NAME;
        Theme theme = frame.context().theme();
        font = channels.style().font(named.size() > most / 8 ? theme.smallFont() : theme.font());
        IntFunction<String> values = channels.style().areAsked() ? channels.values() : node -> "";
        for (int node : named) {
            wordings.put(node, wordings.size() < most ? wordings(node, values.apply(node)) : List.of());
        }
    }

    /** Returns the ways to write a name and any value: on one line, on two, or else cut short. */
    private List<List<TextNode>> wordings(int node, String value) {
        LayoutContext context = frame.context();
        String name = channels.name(node);
        double widest = WIDEST * frame.area().width();
        List<List<String>> ways = new ArrayList<>(List.of(
                TextFit.wrap(name, font, widest, context),
                TextFit.wrap(
                        name,
                        font,
                        Math.min(widest, Math.max(6 * font.size(), 0.65 * context.width(name, font))),
                        context)));
        ways.removeIf(lines -> lines.size() > 2 || lines.stream().anyMatch(line -> context.width(line, font) > widest));
        if (ways.isEmpty()) {
            shortened.add(node);
            TextFit.shorten(name, font, widest, context).ifPresent(line -> ways.add(List.of(line)));
        }
        Theme theme = context.theme();
        Color color = channels.style().color(channels.look(node).isFaded() ? theme.mutedColor() : theme.textColor());
        return ways.stream()
                .distinct()
                .filter(lines -> !lines.isEmpty())
                .map(lines -> (value.isEmpty() ? lines : Lists.plus(lines, value))
                        .stream()
                                .map(line ->
                                        context.text(line, font).color(color).halo(theme.background()))
                                .toList())
                .toList();
    }

    /** Returns how far most names reach to either side of a dot that they are centred on. */
    double overhang() {
        double[] widths = wordings.values().stream()
                .filter(ways -> !ways.isEmpty())
                .mapToDouble(ways -> size(ways.get(0)).width())
                .sorted()
                .toArray();
        return widths.length == 0 ? 0 : widths[widths.length * 9 / 10] / 2 + 1;
    }

    double lineHeight() {
        return wordings.isEmpty() ? 0 : font.lineHeight() + GAP;
    }

    /** Keeps names off a dot. */
    void avoid(int node, Point center, double radius) {
        for (int row = row(center.y() - radius); row <= row(center.y() + radius); row++) {
            double dy = Math.max(0, Math.abs(frame.area().y() + (row + 0.5) * cell - center.y()) - cell / 2);
            double reach = Math.sqrt(Math.max(0, radius * radius - dy * dy));
            Arrays.fill(
                    dots,
                    row * columns + column(center.x() - reach),
                    row * columns + column(center.x() + reach) + 1,
                    node);
        }
    }

    /** Keeps names off a line where they have the choice. */
    void shun(Point from, Point to) {
        int steps = wordings.isEmpty() ? 0 : (int) (from.distanceTo(to) / cell);
        for (int i = 0; i < steps; i++) {
            crossed[
                    row(from.y() + (to.y() - from.y()) * i / steps) * columns
                            + column(from.x() + (to.x() - from.x()) * i / steps)] = true;
        }
    }

    void write(GraphLayout layout, double[] radii) {

        int cut = 0;
        for (Map.Entry<Integer, List<List<TextNode>>> entry : wordings.entrySet()) {
            int node = entry.getKey();
            if (!write(node, entry.getValue(), layout.place(node), radii[node])) {
                frame.drop(channels.name(node));
            } else if (shortened.contains(node)) {
                cut++;
            }
        }
        if (cut > 0) {
            frame.warn(
                    "text-shortened",
                    Counts.of(cut, "node's name is", "nodes' names are") + " shortened for lack of room");
        }
    }

    private record Placing(List<TextNode> lines, Anchor side, Rect box, long cost) {}

    private boolean write(int node, List<List<TextNode>> ways, Point center, double radius) {
        List<Placing> placings = new ArrayList<>();
        for (List<TextNode> lines : ways) {
            for (int i = 0; i < SIDES.size(); i++) {
                double reach = (radius + GAP) * (i < 4 ? 1 : 0.75);
                // The side is that of the name which faces the dot.
                Point offset = SIDES.get(i).on(new Rect(-reach, -reach, 2 * reach, 2 * reach));
                Rect box = SIDES.get(i).place(size(lines), center.plus(-offset.x(), -offset.y()));
                // A name that nearly touches another dot could be taken for that one's.
                long cost = cost(box.grow(GAP - 1), node)
                        + (cost(box.grow(2.5 * GAP), node) >= DOT ? NEAR : 0)
                        + LATER * placings.size();
                placings.add(new Placing(lines, SIDES.get(i), box, cost));
            }
        }
        placings.sort(Comparator.comparingLong(Placing::cost));
        for (Placing placing : placings) {
            if (placing.cost < (hubs.get(node) ? HUB : DOT) && frame.claim(placing.box)) {
                Anchor anchor = Anchor.of(placing.side.horizontal(), Align.START);
                for (int i = 0; i < placing.lines.size(); i++) {
                    frame.labels()
                            .add(placing.lines
                                    .get(i)
                                    .at(anchor.on(placing.box).plus(0, i * font.lineHeight()), anchor));
                }
                if (placing.cost >= DOT) {
                    // Among other dots, a ring tells whose name it is.
                    frame.labels()
                            .add(ShapeNode.of(Outline.circle(center, radius + 0.5))
                                    .pen(Pen.of(frame.context().theme().textColor(), 1.2)));
                }
                return true;
            }
        }
        return false;
    }

    private Size size(List<TextNode> lines) {
        return new Size(
                lines.stream().mapToDouble(line -> line.size().width()).max().orElse(0),
                (lines.size() - 1) * font.lineHeight() + font.height());
    }

    private long cost(Rect box, int node) {
        long cost = 0;
        for (int row = row(box.y()); row <= row(box.bottom()); row++) {
            for (int column = column(box.x()); column <= column(box.right()); column++) {
                int dot = dots[row * columns + column];
                cost += dot >= 0 && dot != node
                        ? (hubs.get(dot) ? HUB : DOT)
                        : dot < 0 && crossed[row * columns + column] ? LINK : 0;
            }
        }
        return cost;
    }

    private int row(double y) {
        return Math.max(0, Math.min(rows - 1, (int) ((y - frame.area().y()) / cell)));
    }

    private int column(double x) {
        return Math.max(0, Math.min(columns - 1, (int) ((x - frame.area().x()) / cell)));
    }
}
