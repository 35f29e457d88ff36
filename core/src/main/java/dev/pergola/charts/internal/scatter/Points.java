package dev.pergola.charts.internal.scatter;

import dev.pergola.data.Values;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.ColorKey;
import dev.pergola.legend.Icon;
import dev.pergola.legend.Legend;
import dev.pergola.mark.Frame;
import dev.pergola.mark.TextMark;
import dev.pergola.mark.internal.Dots;
import dev.pergola.mark.internal.TaggingFrame;
import dev.pergola.mark.internal.ValueLabelAccess;
import dev.pergola.plot.Group;
import dev.pergola.plot.SeriesLook;
import dev.pergola.plot.XyPlot;
import dev.pergola.plot.internal.Brush;
import dev.pergola.plot.internal.BubbleScale;
import dev.pergola.plot.internal.LookAccess;
import dev.pergola.plot.internal.tally.Channels;
import dev.pergola.plot.internal.trace.Coinciding;
import dev.pergola.scene.Color;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Marker;
import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Rect;
import dev.pergola.style.Theme;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The markers of a scatter plot. Groups of about one size are painted mingled, and much smaller ones above them. */
public final class Points implements Consumer<Brush> {
    private static final double RING = 2.5;
    private static final double SMALLEST_WITH_RIM = 2.5;

    /** A group with this many times fewer points than the largest is painted above it, or it would not be seen. */
    private static final int OUTNUMBERED = 8;

    private final Positions positions;
    private final List<Group> groups;
    private final List<SeriesLook> looks;
    private final Crowding crowding;
    private final Theme theme;
    private final Channels channels;
    private final Covers covers;
    private @Nullable BubbleScale bubbles;
    private Values sizes = Values.of();
    private final @Nullable ColorKey key;
    private final Values shades;

    /** Takes the groups that are not hidden, and the channels of a tally of rows. */
    public Points(Positions positions, List<Group> shown, Channels channels, Crowding crowding) {
        this.positions = positions;
        this.channels = channels;
        this.crowding = crowding;
        looks = channels.looks().series();
        key = channels.looks().key().orElse(null);
        shades = channels.looks().values().orElse(Values.of());
        theme = channels.tally().context().theme();
        groups = shown.stream()
                .filter(group -> group.size() > 0)
                .sorted(Comparator.comparing(group -> looks.get(group.index()).isHighlighted()))
                .toList();
        covers = new Covers(positions, groups);
    }

    public void sizeBy(Values column, BubbleScale scale) {
        sizes = column;
        bubbles = scale;
    }

    public SeriesLook look(int row) {
        return looks.get(looks.size() == 1 ? 0 : channels.tally().series(row));
    }

    /** Returns the radius of a row's marker in a large plot; NaN if it has none. */
    public double radius(int row) {
        return bubbles != null ? bubbles.radius(sizes.get(row)) : look(row).radius(crowding.radius());
    }

    /** Returns the pixels that the markers need beyond the outermost values. */
    public double room() {
        return 3
                + (bubbles != null
                        ? bubbles.largest()
                        : looks.stream()
                                .mapToDouble(look -> look.radius(crowding.radius()))
                                .max()
                                .orElse(0));
    }

    /** Offers every point where it is drawn, with any jitter. */
    @Override
    public void accept(Brush brush) {
        for (int row = 0; row < positions.size(); row++) {
            if (positions.isPlaced(row)
                    && radius(row) >= 0
                    && !look(row).isHidden()
                    && brush.covers(
                            positions.x().drawn().get(row),
                            positions.y().drawn().get(row))) {
                brush.add(row);
            }
        }
    }

    /** Returns how many rows have no place or no size. */
    public int skipped() {
        return bubbles == null && positions.isWhole()
                ? 0
                : (int) IntStream.range(0, positions.size())
                        .filter(row -> !(positions.isPlaced(row) && radius(row) >= 0))
                        .count();
    }

    /** Returns the colour of a row's marker, before any opacity. */
    public Color color(int row) {
        return key == null ? look(row).color() : look(row).tint(key.colorAt(level(key, row)));
    }

    /** Returns the colour of what belongs to a whole series, which is grey if colour shows a value. */
    public Color ink(SeriesLook look) {
        return key == null ? look.color() : look.tint(theme.mutedColor());
    }

    /** Returns the key to the sizes; empty if there are none. */
    public Legend sizeKey(LayoutContext context) {
        return bubbles == null ? Legend.create() : bubbles.legend(context);
    }

    public Icon icon(SeriesLook look) {
        return (key == null ? look : look.usualColor(theme.mutedColor())).markerIcon();
    }

    public void addTo(XyPlot plot, IntFunction<Datum> datums) {
        int most = groups.stream().mapToInt(Group::size).max().orElse(1);
        Map<Long, List<Group>> tiers = new TreeMap<>();
        for (Group group : groups) {
            SeriesLook look = looks.get(group.index());
            long tier = look.isHighlighted() ? Integer.SIZE : 0;
            for (long size = group.size(); !crowding.hasRims() && size * OUTNUMBERED <= most; size *= OUTNUMBERED) {
                tier++;
            }
            // A picture takes the place of every marker in a mark, so its series needs a mark of its own.
            tiers.computeIfAbsent((tier << 32) + (look.hasPicture() ? 1 + look.index() : 0), any -> new ArrayList<>())
                    .add(group);
        }
        if (positions.isPiledUp()) {
            plot.add(frame -> frame.warn(
                    "advice-points-piled",
                    "Most points lie exactly on others, so the picture does not tell how many are where; jitter()"
                            + " spreads them, and a BinnedPlot counts them"));
        }
        tiers.values().forEach(tier -> plot.add(looks.get(tier.get(0).index()), frame -> draw(frame, tier, datums)));
        for (Group group : groups) {
            covers.first(group)
                    .ifPresent(over -> plot.add(frame -> Coinciding.advise(
                            frame,
                            looks.get(group.index()).name(),
                            looks.get(over.index()).name())));
        }
    }

    /** Adds a label beside each point, in the font and colour of the value labels. */
    public void addLabels(XyPlot plot, IntFunction<String> texts) {
        TextMark labels = TextMark.of(positions.x().drawn(), positions.y().drawn(), texts)
                .radii(row -> look(row).isHidden() ? Double.NaN : radius(row));
        plot.add(ValueLabelAccess.styled(channels.labels().style(), labels))
                .add(frame -> channels.labels().reportPlace(frame::warn));
    }

    private void draw(Frame whole, List<Group> tier, IntFunction<Datum> datums) {
        Frame frame = TaggingFrame.withGaps(whole, true);
        int count = tier.stream().mapToInt(Group::size).sum();
        IntUnaryOperator rows = count == positions.size() ? IntUnaryOperator.identity() : rows(tier);
        Values x = positions.x().drawn();
        Values y = positions.y().drawn();
        Dots dots = new Dots(
                frame, count, i -> frame.x(x.get(rows.applyAsInt(i))), i -> frame.y(y.get(rows.applyAsInt(i))));
        boolean shaded = crowding.isShaded()
                && key == null
                && count > positions.size() / OUTNUMBERED
                && tier.stream()
                        .map(group -> looks.get(group.index()))
                        .allMatch(look ->
                                isPlain(look) && !look.markerPen(Pen.NONE).isVisible());
        IntFunction<Dots.Look> look = i -> dot(rows.applyAsInt(i), frame.area(), shaded);
        List<MarkersNode> nodes = tier.size() == 1 && bubbles == null && key == null
                ? List.of(dots.alike(look.apply(0)))
                : dots.varied(i -> kind(rows.applyAsInt(i)), look);
        nodes.forEach(node -> frame.add(node.datums(i -> datums.apply(rows.applyAsInt(i)))));
        if (shaded) {
            Rect area = frame.area();
            DensityShading density = new DensityShading(area, nodes);
            // Panels must shade alike, so they cannot go by their own deepest pixels.
            double deepest = crowding.faceted()
                    ? 60.0 * crowding.points() / Math.max(1, area.width() * area.height())
                    : density.deepest();
            density.shading(deepest, depths(tier)).ifPresent(frame::add);
        }
    }

    private static IntUnaryOperator rows(List<Group> tier) {
        int[] rows = tier.stream()
                .flatMapToInt(group -> IntStream.range(0, group.size()).map(group::row))
                .toArray();
        return i -> rows[i];
    }

    /** Whoever sets an opacity, or hollows the markers, has chosen another way to show a crowd. */
    private static boolean isPlain(SeriesLook look) {
        return !look.hasPicture()
                && look.markerFill(0.25).opacity() < look.markerFill(1).opacity();
    }

    /** Returns the shade of each density: a darker form of a lone series' colour, or a translucent grey over several. */
    private DoubleFunction<Color> depths(List<Group> tier) {
        SeriesLook look = looks.get(tier.get(0).index());
        if (tier.size() > 1 || look.isFaded()) {
            return depth -> theme.textColor().opacity((look.isFaded() ? 0.3 : 0.55) * depth * depth);
        }
        Color deepest = look.color().mix(theme.textColor().contrasting().contrasting(), 0.65);
        return depth ->
                depth < 0.5 ? look.color().opacity(2 * depth) : look.color().mix(deepest, 2 * depth - 1);
    }

    private long kind(int row) {
        double radius = bubbles == null ? 0 : bubbleRadius(row);
        long level = key == null ? 0 : level(key, row) + 1;
        return radius >= 0 ? ((long) look(row).index() << 32) | (level << 20) | Math.round(20 * radius) : -1;
    }

    /** A crowd of bubbles has a node for each size in each colour, so it takes fewer colours of a smooth scale. */
    private int level(ColorKey colors, int row) {
        int level = colors.level(shades.get(row));
        return bubbles != null && crowding.isShaded() && colors.levels() > 100 && level >= 0
                ? Math.min(colors.levels() - 1, (level + 4) / 8 * 8)
                : level;
    }

    private double bubbleRadius(int row) {
        return Dots.stepped(radius(row), positions.size());
    }

    private Dots.Look dot(int row, Rect area, boolean shaded) {
        SeriesLook look = look(row);
        double radius = bubbles != null
                ? bubbleRadius(row)
                : look.radius(crowding.radius(area)) + RING * covers.count(look.index());
        Color color = color(row);
        Marker marker = look.marker();
        if (LookAccess.isHollow(look)) {
            Pen edge = LookAccess.stroke(look, look.markerPen(Pen.NONE).color(color));
            return new Dots.Look(marker, radius, Color.TRANSPARENT, edge, look.index());
        }
        boolean rim = bubbles != null ? radius >= SMALLEST_WITH_RIM : crowding.hasRims();
        if (shaded) {
            Color pale = color.mix(theme.background().opacity(1), look.isFaded() ? 0 : 0.4);
            return new Dots.Look(
                    marker, radius, pale, look.markerPen(rim ? Pen.of(color, 0.8) : Pen.NONE), look.index());
        }
        // A colour that is read off a key must stay close to it.
        double opacity = look.isFaded()
                ? 0.85
                : bubbles != null ? (key == null ? 0.5 : 0.7) : key != null ? 0.85 : crowding.opacity();
        Color edge = key == null ? color : color.mix(theme.textColor().opacity(color.opacity()), 0.25);
        return new Dots.Look(
                marker,
                radius,
                isPlain(look) ? color.opacity(color.opacity() * opacity) : color,
                look.markerPen(rim ? Pen.of(edge, 0.8) : Pen.NONE),
                look.index());
    }
}
