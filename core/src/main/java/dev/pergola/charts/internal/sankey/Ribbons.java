package dev.pergola.charts.internal.sankey;

import dev.pergola.internal.Counts;
import dev.pergola.internal.Lists;
import dev.pergola.internal.Printable;
import dev.pergola.internal.TextDirection;
import dev.pergola.label.TextFit;
import dev.pergola.layout.Drawing;
import dev.pergola.layout.LayoutContext;
import dev.pergola.plot.SeriesLook;
import dev.pergola.plot.internal.PlainFrame;
import dev.pergola.plot.internal.graph.LayeredLayout;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Color;
import dev.pergola.scene.Font;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Side;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Draws links as ribbons between bars.
 *
 * @param headings the name of each column; none if they have no names
 */
public record Ribbons(SankeyGraph graph, SankeyChannels channels, List<String> headings) {
    private static final double BAR = 12;
    private static final double GAP = 6;
    private static final double OPACITY = 0.36;
    private static final double MOST_FOR_NAMES = 0.24;
    private static final double MOST_FOR_GAPS = 0.4;
    private static final double THINNEST = 0.5;

    /** A ribbon must match the key, yet show those that it crosses. */
    private static final double KEYED_OPACITY = 0.9;

    public void draw(PlainFrame frame) {
        LayoutContext context = frame.context();
        Rect bounds = frame.area();
        Font font = channels.style()
                .font(
                        bounds.width() < 560
                                ? context.theme().smallFont()
                                : context.theme().font());
        double headed = headings.isEmpty() || bounds.height() < 6 * font.height() ? 0 : font.lineHeight() + GAP;
        Rect below = bounds.without(Side.TOP, headed);
        Loops loops = new Loops(graph, below.size());
        LayeredLayout layout = new LayeredLayout(
                graph.nodes().stream().mapToInt(SankeyNode::column).toArray(),
                graph.nodes().stream().mapToDouble(SankeyNode::value).toArray(),
                graph.links());
        double scale = arrange(layout, loops, below.height(), font.lineHeight());
        int last = graph.columns() - 1;
        Rect area = below.without(
                        Side.LEFT, Math.max(margin(0, font, bounds, context), loops.reach(0, SankeyLink::to, scale)))
                .without(
                        Side.RIGHT,
                        Math.max(margin(last, font, bounds, context), loops.reach(last, SankeyLink::from, scale)));
        List<Rect> bars = IntStream.range(0, graph.nodes().size())
                .mapToObj(i -> new Rect(
                        left(graph.nodes().get(i).column(), area),
                        area.y() + layout.top(i),
                        bar(area),
                        Math.max(THINNEST, scale * graph.nodes().get(i).value())))
                .toList();
        frame.labels().plotArea(area);
        loops.trace(bars, area.y() + layout.floor(), scale, (link, outline) -> frame.add(ribbon(link, outline)));
        IntStream.range(0, graph.links().size())
                .filter(i -> graph.span(graph.links().get(i)) > 0)
                .boxed()
                .sorted(Comparator.comparing(i -> isChosen(graph.links().get(i))))
                .forEach(i -> frame.add(ribbon(graph.links().get(i), layout.tops(i), scale, area)));
        for (int i = 0; i < bars.size(); i++) {
            frame.add(ShapeNode.of(bars.get(i)).fill(channels.look(i).color()).datum(channels.datum(i)));
        }
        nameNodes(frame, bars, font, below, area);
        if (headed > 0) {
            nameColumns(frame.labels(), font.bold(), bounds, area);
        }
    }

    /** Fills a height, but for the loops at its foot, and returns the pixels for each unit of value. */
    private static double arrange(LayeredLayout layout, Loops loops, double height, double widestGap) {
        List<double[]> columns = layout.sizes();
        int most = columns.stream().mapToInt(sizes -> sizes.length).max().orElse(1);
        double gap = Math.min(widestGap, MOST_FOR_GAPS * height / Math.max(1, most - 1));
        double room = height - loops.clearance();
        double looping = loops.value();
        // Halves, since two sums that are each in range may overflow together.
        double scale = columns.stream()
                .mapToDouble(sizes -> (room - gap * (sizes.length - 1))
                        / 2
                        / (Arrays.stream(sizes).sum() / 2 + looping / 2))
                .reduce(Math.min(Double.MAX_VALUE, loops.largestScale()), Math::min);
        layout.arrange(scale, room - scale * looping, gap);
        return scale;
    }

    private double margin(int column, Font font, Rect bounds, LayoutContext context) {
        double widest = IntStream.range(0, graph.nodes().size())
                .filter(i -> graph.nodes().get(i).column() == column)
                .mapToDouble(i -> context.width(caption(i), font))
                .max()
                .orElse(0);
        return Math.min(Math.ceil(widest) + GAP, MOST_FOR_NAMES * bounds.width());
    }

    private double bar(Rect area) {
        return Math.min(BAR, area.width() / graph.columns() / 3);
    }

    private double left(int column, Rect area) {
        return Math.rint(area.x() + column * (area.width() - bar(area)) / (graph.columns() - 1));
    }

    private boolean isChosen(SankeyLink link) {
        return channels.look(link.from()).isHighlighted()
                || channels.look(link.to()).isHighlighted();
    }

    private ShapeNode ribbon(SankeyLink link, double[] tops, double scale, Rect area) {
        int first = graph.nodes().get(link.from()).column();
        List<Point> upper = new ArrayList<>();
        for (int hop = 1; hop < tops.length; hop++) {
            upper.add(new Point(left(first + hop - 1, area) + bar(area), area.y() + tops[hop - 1]));
            upper.add(new Point(left(first + hop, area), area.y() + tops[hop]));
        }
        List<Point> lower = new ArrayList<>(
                upper.stream().map(point -> point.plus(0, scale * link.value())).toList());
        Collections.reverse(lower);
        return ribbon(link, edge(edge(Outline.builder(), upper), lower).close().build());
    }

    private ShapeNode ribbon(SankeyLink link, Outline outline) {
        SeriesLook source = channels.look(link.from());
        SeriesLook target = channels.look(link.to());
        SeriesLook look = source.isFaded() && target.isHighlighted() ? target : source;
        return ShapeNode.of(outline)
                .fill(channels.color(link)
                        .map(color -> look.tint(color.opacity(KEYED_OPACITY)))
                        .orElseGet(() -> look.color(look.isHighlighted() ? 1.5 * OPACITY : OPACITY)))
                .datum(channels.datum(link));
    }

    /** Joins points in pairs by curves that leave and arrive level. */
    private static Outline.Builder edge(Outline.Builder outline, List<Point> points) {
        for (int i = 0; i < points.size(); i += 2) {
            Point from = points.get(i);
            Point to = points.get(i + 1);
            double middle = (from.x() + to.x()) / 2;
            outline.lineTo(from.x(), from.y()).curveTo(new Point(middle, from.y()), new Point(middle, to.y()), to);
        }
        return outline;
    }

    private String caption(int node) {
        String value = channels.label(node);
        return value.isEmpty()
                ? channels.look(node).label()
                : TextDirection.join(channels.look(node).label(), " · ", value);
    }

    private void nameNodes(PlainFrame frame, List<Rect> bars, Font font, Rect bounds, Rect area) {

        int cut = 0;
        List<Integer> largestFirst = IntStream.range(0, bars.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -bars.get(i).height()))
                .toList();
        for (int node : largestFirst) {
            int column = graph.nodes().get(node).column();
            Rect bar = bars.get(node);
            double room = column == 0
                    ? bar.x() - bounds.x()
                    : (column == graph.columns() - 1 ? bounds.right() : left(column + 1, area)) - bar.right();
            Optional<List<String>> written = Optional.empty();
            for (List<String> lines : wordings(node, font, Math.max(0, room - GAP), frame.context())) {
                double height = (lines.size() - 1) * font.lineHeight() + font.height();
                double top = Math.max(bounds.y(), Math.min(bar.centerY() - height / 2, bounds.bottom() - height));
                Rect box = new Rect(column == 0 ? bounds.x() : bar.right() + GAP, top, room - GAP, height);
                // A tall label beside a thin bar would crowd its neighbours out.
                if (written.isEmpty()
                        && height <= bar.height() + font.lineHeight()
                        && height <= bounds.height()
                        && frame.claim(box)) {
                    write(frame.labels(), lines, font, box, column);
                    written = Optional.of(lines);
                }
            }
            if (written.isEmpty()) {
                frame.drop(channels.look(node).label());
            } else if (channels.style().areAsked()
                    && !Printable.unwrapped(String.join(" ", written.get()))
                            .endsWith(Printable.unwrapped(channels.label(node)))) {
                frame.drop(channels.label(node));
            }
            cut += written.filter(lines -> lines.get(0).endsWith("…")).isPresent() ? 1 : 0;
        }
        if (cut > 0) {
            frame.warn(
                    "text-shortened",
                    Counts.of(cut, "node's name is", "nodes' names are") + " shortened for lack of room");
        }
    }

    /** Returns the ways to write a node's name and value in a width, from the fullest down. */
    private List<List<String>> wordings(int node, Font font, double width, LayoutContext context) {
        String name = channels.look(node).label();
        String value = channels.label(node);
        List<List<String>> wordings = new ArrayList<>(List.of(List.of(caption(node))));
        if (Arrays.stream(name.split("\\s+")).allMatch(word -> context.width(word, font) <= width)) {
            List<String> wrapped = TextFit.wrap(name, font, width, context);
            wordings.add(Lists.plus(wrapped, value));
            wordings.add(wrapped);
        }
        TextFit.shorten(name, font, width, context)
                .ifPresent(line -> wordings.addAll(List.of(List.of(line, value), List.of(line))));
        wordings.removeIf(lines -> lines.isEmpty()
                || (lines.size() > 1 && lines.contains(""))
                || lines.stream().anyMatch(line -> context.width(line, font) > width));
        return wordings;
    }

    private void write(Drawing drawing, List<String> lines, Font font, Rect box, int column) {
        Anchor anchor = column == 0 ? Anchor.TOP_RIGHT : Anchor.TOP_LEFT;
        boolean onRibbons = column > 0 && column < graph.columns() - 1;
        for (int i = 0; i < lines.size(); i++) {
            drawing.add(drawing.context()
                    .text(lines.get(i), font)
                    .color(channels.style().color(drawing.context().theme().textColor()))
                    .halo(onRibbons ? drawing.context().theme().background() : Color.TRANSPARENT)
                    .at(anchor.on(box).plus(0, i * font.lineHeight()), anchor));
        }
    }

    private void nameColumns(Drawing drawing, Font font, Rect bounds, Rect area) {
        double pitch = (area.width() - bar(area)) / (graph.columns() - 1);
        for (int column = 0; column < headings.size(); column++) {
            double middle = left(column, area) + bar(area) / 2;
            double from = column == 0 ? bounds.x() : middle - pitch / 2 + GAP;
            double to = column == headings.size() - 1 ? bounds.right() : middle + pitch / 2 - GAP;
            Optional<String> heading =
                    TextFit.shorten(headings.get(column), font, Math.max(0, to - from), drawing.context());
            if (!heading.equals(Optional.of(headings.get(column)))) {
                drawing.warn("text-shortened", "The name of a stage is shortened for lack of room", "plot");
            }
            heading.map(text -> drawing.context()
                            .text(text, font)
                            .color(drawing.context().theme().mutedColor()))
                    .ifPresent(text -> {
                        double x = Math.max(
                                from,
                                Math.min(
                                        middle - text.size().width() / 2,
                                        to - text.size().width()));
                        drawing.add(text.at(new Point(x, bounds.y()), Anchor.TOP_LEFT));
                    });
        }
    }
}
