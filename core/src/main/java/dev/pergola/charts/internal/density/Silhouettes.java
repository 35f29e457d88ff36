package dev.pergola.charts.internal.density;

import static dev.pergola.plot.internal.Distributions.LABEL_GAP;

import dev.pergola.axis.Domain;
import dev.pergola.data.Values;
import dev.pergola.mark.Frame;
import dev.pergola.mark.internal.Upright;
import dev.pergola.plot.SeriesLook;
import dev.pergola.plot.XyPlot;
import dev.pergola.plot.internal.ChartAccess;
import dev.pergola.plot.internal.Distributions;
import dev.pergola.plot.internal.LookAccess;
import dev.pergola.plot.internal.RowNames;
import dev.pergola.plot.internal.tally.Channels;
import dev.pergola.plot.internal.tally.Labels;
import dev.pergola.plot.internal.tally.Levels;
import dev.pergola.plot.internal.tally.Tally;
import dev.pergola.scene.Color;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.TextNode;
import dev.pergola.stats.internal.BoxSummary;
import dev.pergola.stats.internal.Known;
import dev.pergola.style.Theme;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Densities that stand along an axis of categories, all to one scale so that their areas are equal.
 *
 * @param mirrored whether they are violins; ridges rise from one side of their place, and may reach over the next
 * @param free whether each has a scale of its own instead, so that all are equally wide or high
 */
public record Silhouettes(List<Item> items, boolean mirrored, boolean free, double tint, Labels labels) {
    /** Half the width of the widest violin: as a share of its slot, and at most in pixels. */
    private static final double VIOLIN = 0.44;

    private static final double WIDEST_VIOLIN = 90;

    /** How far below its place a ridge stands, and how high the tallest is, in slots. */
    private static final double RIDGE_FOOT = 0.4;

    private static final double TALLEST_RIDGE = 1.6;
    /** Ridges that are all equally high must not hide each other. */
    private static final double TALLEST_FREE_RIDGE = 0.9;

    private static final double TINT = 0.6;

    /** The most pixels that the dot of a median reaches from its middle. */
    private static final double DOT = 4;

    /** One group, in the order of the categories. */
    public record Item(double place, String name, Profile profile, Profile.Shape shape, SeriesLook look, Datum datum) {}

    /** Returns the plot of the groups that have values. */
    public static XyPlot plot(Profiles profiles, boolean mirrored, boolean free) {
        Tally tally = profiles.tally();
        Channels channels = Channels.of(tally);
        Levels slots = profiles.slots();
        double tail = mirrored ? 0 : Profile.TAIL;
        Profile.requireRoomApart(profiles.all(), tail);
        List<Item> items = profiles.all().stream()
                .map(profile -> new Item(
                        slots.place(tally.level(0, profile.mark())),
                        tally.name(0, profile.mark()),
                        profile,
                        profile.shape(tail),
                        channels.looks().of(profile.mark()),
                        Profiles.datum(channels, profile)))
                .sorted(Comparator.comparingDouble(Item::place))
                .toList();
        Domain reached = profiles.values();
        for (Item item : items) {
            reached = reached.reaching(
                    item.shape.places().min(), item.shape.places().max());
        }
        SeriesLook look = channels.looks().series().get(0);
        Labels labels =
                Distributions.labels(channels, mark -> profiles.all().get(mark).toExtremes());
        // A colour that shows a value must match its key.
        double tint = channels.looks().key().isPresent() ? 1 : TINT;
        XyPlot plot = XyPlot.of(slots.domain(), mirrored ? reached.room(4, 4) : reached.tight())
                .series(channels.looks().listed(look), look.swatchIcon(TINT))
                .add(look, new Silhouettes(items, mirrored, free, tint, labels)::draw);
        ChartAccess.selectable(plot, brush -> tally.marks().forEach(mark -> tally.offerTo(brush, mark, slots)));
        return channels.addTo(profiles.withAdviceOnFew(plot));
    }

    private void draw(Frame frame) {
        double pitch = RowNames.pitch(frame, 0);
        double peak =
                items.stream().mapToDouble(item -> item.shape.peak()).max().orElse(0);
        double tallest = mirrored
                ? Math.min(VIOLIN * pitch, WIDEST_VIOLIN)
                : (free ? TALLEST_FREE_RIDGE : TALLEST_RIDGE) * pitch;
        double scale = tallest / peak;
        double away = frame.isHorizontal() ? -1 : 1;
        Rect area = frame.area();
        for (int i = 0; i < items.size() && !mirrored; i++) {
            double headroom = frame.isHorizontal()
                    ? frame.x(items.get(i).place) - area.y()
                    : area.right() - frame.x(items.get(i).place);
            scale = Math.min(
                    scale, (headroom + RIDGE_FOOT * pitch) / items.get(i).shape.peak());
        }
        for (int i = 0; i < items.size(); i++) {
            Item item = items.get(i);
            double foot = frame.x(items.get(i).place) - (mirrored ? 0 : away * RIDGE_FOOT * pitch);
            if (item.profile.isSpike()) {
                double at = frame.y(item.profile.lowest());
                double length = away * VIOLIN * pitch;
                frame.add(ShapeNode.rule(
                                frame.at(mirrored ? foot - length / 2 : foot, at),
                                frame.at(foot + (mirrored ? length / 2 : length), at),
                                item.look.pen(2))
                        .datum(item.datum));
            } else if (item.shape.peak() > 0) {
                frame.add(silhouette(frame, item, foot, away * (free ? tallest / item.shape.peak() : scale)));
                if (mirrored) {
                    addQuartiles(frame, item, foot, Math.min(5, pitch / 6));
                }
            }
            if (labels.areAsked()
                    && Double.isFinite(frame.y(item.profile.summary().median()))) {
                label(frame, item, foot, pitch);
            }
        }
        labels.reportPlace(frame::warn);
        report(frame, scale, peak);
    }

    private void report(Frame frame, double scale, double peak) {
        Distributions.reportSqueezed(
                frame, Upright.area(frame).height(), items.stream().mapToDouble(item -> item.profile.middle(frame::y)));
        if (peak * scale < 1) {
            frame.warn(
                    "advice-shapes-thin",
                    "There are so many groups that each is a hairline; filter them, or enlarge the chart");
        } else if (!free) {
            items.stream()
                    .filter(item -> item.shape.peak() > 0)
                    .min(Comparator.comparingDouble(item -> item.shape.peak()))
                    .ifPresent(item -> Distributions.reportFlat(
                            frame, item.name, item.shape.peak() * scale, peak * scale, "freeScales()"));
        }
    }

    /** Writes beside the dot of the median, if that leaves the next violin's dot free. */
    private void label(Frame frame, Item item, double middle, double pitch) {
        Theme theme = frame.context().theme();

        TextNode text = labels.node(labels.text(item.profile.mark()), theme.smallFont(), theme.textColor())
                .halo(theme.background());
        double y = frame.y(item.profile.summary().median());
        int side = frame.isHorizontal() ? -1 : 1;
        double needed = Upright.size(frame, text).width();
        frame.label(
                needed + 4 * DOT > pitch
                        ? List.of()
                        : item.profile.isSpike()
                                ? List.of(
                                        Upright.beside(frame, text, middle, y, 0, -side, LABEL_GAP),
                                        Upright.beside(frame, text, middle, y, 0, side, LABEL_GAP))
                                : List.of(
                                        Upright.beside(frame, text, middle + side * DOT, y, side, 0, LABEL_GAP),
                                        Upright.beside(frame, text, middle - side * DOT, y, -side, 0, LABEL_GAP)));
    }

    private ShapeNode silhouette(Frame frame, Item item, double foot, double scale) {
        Values places = item.shape.places();
        Values heights = item.shape.heights();
        int[] kept = corners(frame, item.shape);
        Outline.Builder outline = Outline.builder();
        for (int step = 0; step < 2 * kept.length; step++) {
            boolean back = step >= kept.length;
            int i = kept[back ? 2 * kept.length - 1 - step : step];
            if (mirrored || !back || i == 0 || i == places.size() - 1) {
                Point point = frame.at(
                        foot + scale * heights.get(i) * (back ? (mirrored ? -1 : 0) : 1), frame.y(places.get(i)));
                outline.lineTo(point.x(), point.y());
            }
        }
        return item.look
                .paint(tint, frame.isHorizontal())
                .apply(ShapeNode.of(outline.close().build()))
                .pen(LookAccess.dashed(item.look, LookAccess.stroke(item.look, item.look.pen(1))))
                .datum(item.datum);
    }

    /** Keeps the ends, the peaks and a point for each pixel. */
    private static int[] corners(Frame frame, Profile.Shape shape) {
        Values heights = shape.heights();
        return IntStream.range(0, heights.size())
                .filter(i -> i == 0
                        || i == heights.size() - 1
                        || (heights.get(i) > heights.get(i - 1) && heights.get(i) >= heights.get(i + 1))
                        || Math.floor(frame.y(shape.places().get(i)))
                                != Math.floor(frame.y(shape.places().get(i - 1))))
                .toArray();
    }

    private void addQuartiles(Frame frame, Item item, double middle, double thickness) {
        BoxSummary summary = item.profile.summary();
        Theme theme = frame.context().theme();
        Color ink = item.look.tint(theme.textColor()).opacity(1);
        double foot = Known.first(frame.y(summary.lowHinge()), frame.floor());
        if (Double.isFinite(foot + frame.y(summary.highHinge()))) {
            frame.add(ShapeNode.of(Rect.between(
                            frame.at(middle - thickness / 2, foot),
                            frame.at(middle + thickness / 2, frame.y(summary.highHinge()))))
                    .fill(ink)
                    .pen(tint < 1 ? Pen.NONE : Pen.of(theme.background(), 0.75)));
        }
        if (Double.isFinite(frame.y(summary.median()))) {
            frame.add(ShapeNode.of(Outline.circle(frame.at(middle, frame.y(summary.median())), 0.7 * thickness))
                    .fill(theme.background().opacity(1))
                    .pen(Pen.of(ink, 1)));
        }
    }
}
