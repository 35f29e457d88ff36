package dev.pergola.plot.internal.marks;

import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.label.Label;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.Icon;
import dev.pergola.legend.Legend;
import dev.pergola.legend.internal.LegendAccess;
import dev.pergola.plot.SeriesLook;
import dev.pergola.plot.internal.BubbleScale;
import dev.pergola.plot.internal.ChartRows;
import dev.pergola.plot.internal.marks.MarkSpec.Channel;
import dev.pergola.plot.internal.marks.MarkSpec.Kind;
import dev.pergola.scene.Color;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Size;
import dev.pergola.style.Theme;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The sizes, lengths, widths and angles of marks, on scales from zero that all facets share, and the keys to them. */
final class Magnitudes {
    private static final double THINNEST = 0.5;
    private static final double USUAL_WIDEST = 12;
    private static final double USUAL_TICK = 12;
    private static final double USUAL_PICTURE = 24;
    private static final double USUAL_LARGEST_FONT = 32;
    private static final double KEY_LENGTH = 22;

    private final MarkSpec spec;
    private final Dataset all;
    private final LayoutContext context;
    private final Map<Channel, Values> values = new EnumMap<>(Channel.class);
    private final @Nullable BubbleScale sizes;
    private final double longest;

    Magnitudes(MarkSpec spec, ChartRows rows, LayoutContext context) {
        this.spec = spec;
        this.context = context;
        all = rows.all();
        for (Channel channel : List.of(Channel.SIZE, Channel.LENGTH, Channel.WIDTH, Channel.ANGLE)) {
            if (spec.has(channel)) {
                values.put(channel, rows.own().continuous(spec.column(channel)).values());
            }
        }
        if (spec.has(Channel.SIZE)) {
            BubbleScale usual = BubbleScale.of(all.continuous(spec.column(Channel.SIZE)), context.pageSize());
            boolean text = spec.kind() == Kind.TEXTS;
            double largest = spec.largestOr(
                            Channel.SIZE,
                            text ? USUAL_LARGEST_FONT : (spec.has(Channel.ANGLE) ? 1 : 2) * usual.largest())
                    / 2;
            sizes = new BubbleScale(
                    usual.column(), Math.min(largest, text ? Theme.SMALLEST_FONT_SIZE / 2.0 : 1), largest);
        } else {
            sizes = null;
        }
        // In an even field that fills the plot, the longest arrow then about reaches its neighbour.
        Size page = context.pageSize();
        double pitch = 0.6 * Math.sqrt(page.width() * page.height() / Math.max(1, all.rowCount()));
        longest = spec.largestOr(
                Channel.LENGTH,
                spec.kind() == Kind.TICKS && !spec.has(Channel.LENGTH)
                        ? USUAL_TICK
                        : Math.max(8, Math.min(spec.has(Channel.LENGTH) ? 40 : 24, pitch)));
    }

    /** Returns whether a row has every magnitude, and none but its angle is negative. */
    boolean areKnown(int row) {
        for (Map.Entry<Channel, Values> each : values.entrySet()) {
            double value = each.getValue().get(row);
            if (!Double.isFinite(value) || (value < 0 && each.getKey() != Channel.ANGLE)) {
                return false;
            }
        }
        return true;
    }

    /** Names the columns that have negative values, which no size can show. */
    void reportNegative(BiConsumer<String, String> warn) {
        values.forEach((channel, column) -> {
            if (channel != Channel.ANGLE && column.min() < 0) {
                warn.accept(
                        "rows-skipped",
                        "Rows in which \"" + spec.column(channel) + "\" is negative are not drawn, since " + channel
                                + " starts at zero");
            }
        });
    }

    /** Returns the radius of a symbol, half the side of a picture's box, or half the size of a font. */
    double radius(int row, SeriesLook look) {
        if (sizes != null) {
            return sizes.radius(value(Channel.SIZE, row));
        }
        return spec.kind() == Kind.SYMBOLS
                ? look.radius(spec.has(Channel.ANGLE) ? 5 : 3.5)
                : spec.largestOr(
                                Channel.SIZE,
                                spec.kind() == Kind.PICTURES
                                        ? USUAL_PICTURE
                                        : context.theme().font().exactSize())
                        / 2;
    }

    double length(int row) {
        return spec.has(Channel.LENGTH) ? lengthOf(value(Channel.LENGTH, row)) : longest;
    }

    /** Returns whether the user has had a say in lengths. */
    boolean hasLength() {
        return spec.has(Channel.LENGTH) || spec.largestOr(Channel.LENGTH, 0) > 0;
    }

    double angle(int row) {
        return value(Channel.ANGLE, row);
    }

    Pen pen(int row, SeriesLook look) {
        return spec.has(Channel.WIDTH) ? Pen.of(look.color(), widthOf(value(Channel.WIDTH, row))) : pen(look);
    }

    Pen pen(SeriesLook look) {
        return spec.has(Channel.WIDTH) ? Pen.of(look.color(), 3) : look.pen(spec.kind() == Kind.PATHS ? 2 : 1.5);
    }

    /** Returns the pixels by which a mark may reach beyond its place. */
    double reach(SeriesLook look) {
        double width = spec.has(Channel.WIDTH) ? spec.largestOr(Channel.WIDTH, USUAL_WIDEST) / 2 : 0;
        return switch (spec.kind()) {
            case RECTS -> 0;
            case PATHS -> width + 2;
            case RULES, TICKS, ARROWS ->
                Math.max(2 * width, spec.has(Channel.ANGLE) || spec.kind() == Kind.TICKS ? longest / 2 : 0) + 3;
            case TEXTS, SYMBOLS, PICTURES ->
                (spec.kind() == Kind.SYMBOLS && spec.has(Channel.ANGLE) ? 2.4 : 1.3)
                                * (sizes == null ? radius(0, look) : sizes.largest())
                        + 2;
        };
    }

    List<Legend> keys() {
        List<Legend> keys = new ArrayList<>();
        Color grey = context.theme().mutedColor();
        BubbleScale scale = sizes;
        if (scale != null) {
            keys.add(
                    spec.kind() != Kind.TEXTS
                            ? scale.legend(context)
                            : key(
                                    Channel.SIZE,
                                    (key, value, text) -> key.entry(
                                            Icon.none(),
                                            Label.of(text)
                                                    .font(font -> font.size(Math.max(1, 2 * scale.radius(value)))))));
        }
        if (spec.has(Channel.LENGTH)) {
            keys.add(key(
                    Channel.LENGTH,
                    (key, value, text) ->
                            key.entry(LegendAccess.ofLength(Icon.line(Pen.of(grey, 1.5)), lengthOf(value)), text)));
        }
        if (spec.has(Channel.WIDTH)) {
            keys.add(key(
                    Channel.WIDTH,
                    (key, value, text) -> key.entry(
                            LegendAccess.ofLength(Icon.line(Pen.of(grey, widthOf(value))), KEY_LENGTH), text)));
        }
        keys.removeIf(Legend::isEmpty);
        return keys;
    }

    private Legend key(Channel channel, BubbleScale.Sample entry) {
        return BubbleScale.key(all.continuous(spec.column(channel)), context, entry);
    }

    private double lengthOf(double value) {
        return longest * share(Channel.LENGTH, value);
    }

    private double widthOf(double value) {
        return Math.max(THINNEST, spec.largestOr(Channel.WIDTH, USUAL_WIDEST) * share(Channel.WIDTH, value));
    }

    private double share(Channel channel, double value) {
        return value == 0
                ? 0
                : value / all.continuous(spec.column(channel)).values().max();
    }

    private double value(Channel channel, int row) {
        return Objects.requireNonNull(values.get(channel)).get(row);
    }
}
