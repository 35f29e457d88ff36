package dev.pergola.charts.internal.network;

import dev.pergola.internal.Counts;
import dev.pergola.internal.TextDirection;
import dev.pergola.label.TextFit;
import dev.pergola.layout.LayoutContext;
import dev.pergola.mark.internal.LabelPlacer;
import dev.pergola.mark.internal.Polar;
import dev.pergola.plot.SeriesLook;
import dev.pergola.plot.internal.PlainFrame;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Color;
import dev.pergola.scene.Font;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.TextNode;
import dev.pergola.style.Theme;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Draws a network as arcs on a ring, which ribbons as wide as their links join. */
public final class Chords {
    private static final double GAP = 5;
    private static final double THINNEST = 0.6;
    private static final double MOST_FOR_NAMES = 0.2;

    private final NetworkChannels channels;
    private final PlainFrame frame;
    private final LayoutContext context;
    private final List<Link> links;
    private final ChordLayout layout;
    private final List<Integer> named;
    private final Font font;

    public Chords(NetworkChannels channels, PlainFrame frame) {
        this.channels = channels;
        this.frame = frame;
        context = frame.context();
        links = channels.links();
        int[] ring = Arrays.stream(channels.nodes())
                .boxed()
                .sorted(Comparator.comparingInt(channels::seriesOf))
                .mapToInt(node -> node)
                .toArray();
        layout = new ChordLayout(channels.network.size(), ring, links);
        named = channels.named();
        font = channels.style()
                .font(
                        named.size() > 16 || frame.area().width() < 480
                                ? context.theme().smallFont()
                                : context.theme().font());
    }

    public void draw() {
        Polar polar = nameLevel().orElseGet(this::nameRadially);
        double inside = 1 - Math.min(0.08, 12 / polar.radius());
        Polar inner = new Polar(polar.center(), Math.max(0, inside * polar.radius() - 1.5), 0, 360);
        double opacity = links.size() > 1000 ? 0.25 : 0.55;
        for (int i = 0; i < links.size(); i++) {
            Link link = links.get(i);
            // Without direction, the larger end gives the colour.
            SeriesLook look = channels.network.options.hasDirection()
                            || channels.look(link).isHighlighted()
                            || length(link.from()) > length(link.to()) - 1e-9
                    ? channels.look(link)
                    : channels.look(link.to());
            Color color = channels.color(link, opacity).orElseGet(() -> look.color(opacity));
            boolean thin = inner.length(0, layout.width(link), 1) < THINNEST;
            frame.add(ShapeNode.of(ribbon(inner, i))
                    .fill(color)
                    .pen(thin ? Pen.of(color, THINNEST / 2) : Pen.NONE)
                    .datum(channels.datum(link)));
        }
        for (int node : channels.nodes()) {
            double lack = Math.max(0, THINNEST / Math.max(1, polar.length(0, 1, 1)) - length(node)) / 2;
            frame.add(channels.look(node)
                    .paint(1)
                    .apply(ShapeNode.of(polar.sector(layout.start(node) - lack, layout.end(node) + lack, inside, 1)))
                    .datum(channels.datum(node)));
        }
    }

    private double length(int node) {
        return layout.end(node) - layout.start(node);
    }

    private double middle(int node) {
        return layout.start(node) + length(node) / 2;
    }

    private Outline ribbon(Polar polar, int index) {
        Link link = links.get(index);
        double width = layout.width(link);
        double from = layout.leaves(index);
        double to = layout.enters(index);
        Outline.Builder ribbon = Outline.builder().arc(polar.center(), polar.radius(), 360 * from, 360 * width);
        Point at = polar.point(from + width, 1);
        if (!link.isLoop()) {
            double base = channels.network.options.hasDirection() ? 0.92 : 1;
            curve(ribbon, polar, at, polar.point(to, base));
            at = polar.point(to + width, base);
            if (base < 1) {
                // The head keeps its depth on a wide ribbon, whose base follows the ring.
                for (int step = 1; step <= 8; step++) {
                    Point tip = polar.point(to + width * step / 8, 1 - (1 - base) * Math.abs(step - 4) / 4);
                    ribbon.lineTo(tip.x(), tip.y());
                }
            } else {
                ribbon.arc(polar.center(), polar.radius(), 360 * to, 360 * width);
            }
        }
        return curve(ribbon, polar, at, polar.point(from, 1)).close().build();
    }

    /** Bends towards the centre, and the less so between near points. */
    private static Outline.Builder curve(Outline.Builder outline, Polar polar, Point from, Point to) {
        double pull = Math.min(2.0 / 3, 0.1 + 0.45 * from.distanceTo(to) / Math.max(1e-9, polar.radius()));
        UnaryOperator<Point> inwards = end -> end.plus(
                pull * (polar.center().x() - end.x()), pull * (polar.center().y() - end.y()));
        return outline.curveTo(inwards.apply(from), inwards.apply(to), to);
    }

    /** Writes level names with their values, if all have room so, and returns the ring that they leave. */
    private Optional<Polar> nameLevel() {
        Rect area = frame.area();
        if (named.size() > area.height() / font.height() * 2) {
            return Optional.empty();
        }
        IntFunction<String> values = channels.values();
        List<TextNode> texts = named.stream()
                .map(node -> text(node, caption(channels.name(node), values.apply(node))))
                .toList();
        double largest = Math.min(area.width(), area.height()) / 2;
        for (int percent = 100; percent >= 60; percent -= 2) {
            Polar polar = Polar.centred(area, largest * percent / 100, 0, 360);
            LabelPlacer placer = LabelPlacer.within(area);
            List<TextNode> placed = IntStream.range(0, texts.size())
                    .mapToObj(i -> texts.get(i)
                            .at(polar.beyond(middle(named.get(i)), GAP), polar.outwards(middle(named.get(i)))))
                    .toList();
            if (placed.stream().allMatch(text -> placer.claim(text.bounds()))) {
                placed.forEach(frame.labels()::add);
                return Optional.of(polar);
            }
        }
        return Optional.empty();
    }

    /** Writes names along the spokes that have room, and returns the ring that they leave. */
    private Polar nameRadially() {
        double largest = Math.min(frame.area().width(), frame.area().height()) / 2;
        IntFunction<String> values = channels.style().areAsked() ? channels.values() : node -> "";
        double widest = named.stream()
                .limit(200)
                .mapToDouble(node -> context.width(caption(channels.name(node), values.apply(node)), font))
                .max()
                .orElse(0);
        Polar polar = Polar.centred(
                frame.area(), Math.max(largest - widest - GAP - 2, (1 - 2 * MOST_FOR_NAMES) * largest), 0, 360);
        double pitch = (font.height() + 1) / (2 * Math.PI * (polar.radius() + GAP));
        NavigableSet<Double> taken = new TreeSet<>();
        int cut = 0;
        for (int node : named) {
            double share = middle(node);
            Optional<String> fitted = Optional.empty();
            String caption = channels.name(node);
            if (taken.subSet(share - pitch, share + pitch).isEmpty()) {
                caption = caption(caption, values.apply(node));
                fitted = TextFit.shorten(caption, font, room(polar, share), context);
            }
            // A number that is cut short would read as another.
            if (fitted.isEmpty()
                    || (channels.style().areAsked() && !fitted.get().equals(caption))) {
                frame.drop(caption);
                continue;
            }
            TextNode text = text(node, fitted.get());
            frame.labels()
                    .add(text.angle(polar.angle(share) + (share < 0.5 ? -90 : -270))
                            .at(polar.beyond(share, GAP + text.size().width() / 2), Anchor.CENTER));
            taken.addAll(List.of(share - 1, share, share + 1));
            cut += fitted.get().equals(caption) ? 0 : 1;
        }
        if (cut > 0) {
            frame.warn(
                    "text-shortened",
                    Counts.of(cut, "node's name is", "nodes' names are") + " shortened for lack of room");
        }
        return polar;
    }

    /** Returns the length of a spoke from the ring to the edge of the area, for a line of text. */
    private double room(Polar polar, double share) {
        double sin = Math.abs(StrictMath.sin(2 * Math.PI * share));
        double cos = Math.abs(StrictMath.cos(2 * Math.PI * share));
        double reach = Math.min(
                (frame.area().width() - font.height() * cos) / 2 / Math.max(1e-9, sin),
                (frame.area().height() - font.height() * sin) / 2 / Math.max(1e-9, cos));
        return Math.max(0, reach - polar.radius() - GAP);
    }

    private static String caption(String name, String value) {
        return value.isEmpty() ? name : TextDirection.join(name, " · ", value);
    }

    private TextNode text(int node, String text) {
        Theme theme = context.theme();
        return context.text(text, font)
                .color(channels.style().color(channels.look(node).isFaded() ? theme.mutedColor() : theme.textColor()));
    }
}
