package dev.pergola.charts;

import dev.pergola.charts.internal.polar.PolarAxes;
import dev.pergola.data.Dataset;
import dev.pergola.internal.Checks;
import dev.pergola.label.Picture;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.ColorScale;
import dev.pergola.mark.ValueLabels;
import dev.pergola.plot.SeriesChart;
import dev.pergola.plot.XyChart;
import dev.pergola.plot.XyContext;
import dev.pergola.plot.XyPlot;
import dev.pergola.plot.internal.ChartAccess;
import dev.pergola.plot.internal.marks.Coordinate;
import dev.pergola.plot.internal.marks.MarkAccess;
import dev.pergola.plot.internal.marks.MarkLayer;
import dev.pergola.plot.internal.marks.MarkSpec;
import dev.pergola.plot.internal.marks.MarkSpec.Channel;
import dev.pergola.plot.internal.marks.MarkSpec.Kind;
import dev.pergola.plot.internal.tally.Encoding;
import dev.pergola.style.ValueFormat;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * A mark for each row, whose place, size, angle, width and colour come from columns. It stands alone, on straight or
 * polar axes, or lies over another chart.
 *
 * <pre>{@code
 * MarkPlot blocks = MarkPlot.rects(data).x("Start", "End").y("Low", "High").color("Load");
 * MarkPlot wind = MarkPlot.arrows(data).x("East").y("North").angle("Bearing").length("Speed");
 * }</pre>
 *
 * <p>Nothing is summed. Sizes are areas, and like lengths and widths start at zero and have a key. Angles are degrees
 * clockwise from straight up, as on a compass. A row that lacks a value is skipped with a warning, and a call that the
 * kind of mark has no use for fails.
 */
public final class MarkPlot extends XyChart<MarkPlot> implements SeriesChart<MarkPlot> {
    static {
        MarkAccess.install(chart -> {
            MarkPlot plot = (MarkPlot) chart;
            if (plot.polar) {
                throw new IllegalStateException("A MarkPlot over a chart without axes cannot have polar()");
            }
            return plot.spec;
        });
    }

    private MarkSpec spec;
    private boolean polar;
    private double turn = Double.NaN;

    private MarkPlot(Dataset data, Kind kind) {
        super(data);
        spec = new MarkSpec(kind);
    }

    /** Starts rectangles. Along each axis one runs between two columns, fills the cell of one, or with none spans the plot. */
    public static MarkPlot rects(Dataset data) {
        return new MarkPlot(data, Kind.RECTS);
    }

    /** Starts lines between two ends, or at an {@link #angle}. With only an x or only a y, they span the plot. */
    public static MarkPlot rules(Dataset data) {
        return new MarkPlot(data, Kind.RULES);
    }

    /** Starts short lines across an axis. With only an x or only a y, they are a barcode, or over another chart a rug. */
    public static MarkPlot ticks(Dataset data) {
        return new MarkPlot(data, Kind.TICKS);
    }

    /** Starts arrows from one end to the other, or with their middle at a place and at an {@link #angle}. */
    public static MarkPlot arrows(Dataset data) {
        return new MarkPlot(data, Kind.ARROWS);
    }

    /** Starts the words of {@link #text}, each with its middle at its place. One that has no room is a dot. */
    public static MarkPlot texts(Dataset data) {
        return new MarkPlot(data, Kind.TEXTS);
    }

    /** Starts markers. With an {@link #angle} they are wedges that point, unless their series has another shape. */
    public static MarkPlot symbols(Dataset data) {
        return new MarkPlot(data, Kind.SYMBOLS);
    }

    /** Starts the pictures of {@link #picture}. A colour is a ring round each. */
    public static MarkPlot pictures(Dataset data) {
        return new MarkPlot(data, Kind.PICTURES);
    }

    /** Starts lines through the rows in their order, whose width and colour may change on the way. */
    public static MarkPlot paths(Dataset data) {
        return new MarkPlot(data, Kind.PATHS);
    }

    /** Sets the column along the foot: numbers, categories, dates or instants. */
    public MarkPlot x(String column) {
        return set(Channel.X, anyColumn(column)).set(Channel.X2, "");
    }

    /** Sets the two columns, of one kind, between which rectangles, rules or arrows run along the foot. */
    public MarkPlot x(String from, String to) {
        return set(Channel.X, anyColumn(from)).set(Channel.X2, anyColumn(to));
    }

    /** Sets the column up the side: numbers, categories, dates or instants. */
    public MarkPlot y(String column) {
        return set(Channel.Y, anyColumn(column)).set(Channel.Y2, "");
    }

    /** Sets the two columns, of one kind, between which rectangles, rules or arrows run up the side. */
    public MarkPlot y(String from, String to) {
        return set(Channel.Y, anyColumn(from)).set(Channel.Y2, anyColumn(to));
    }

    /** Colours the marks by a column: numbers on a scale, and anything else as {@link #group} does. */
    public MarkPlot color(String column) {
        return set(Channel.COLOR, anyColumn(column));
    }

    /** Edits how the numbers of {@link #color} become colours. */
    public MarkPlot colorScale(UnaryOperator<ColorScale> edit) {
        return options(encoding -> encoding.colorScale(edit));
    }

    /** Gives each value of a column its own series. */
    public MarkPlot group(String column) {
        return set(Channel.GROUP, anyColumn(column));
    }

    /** Gives each value of a column its own path, without a colour of its own. */
    public MarkPlot pathPer(String column) {
        return set(Channel.PATH, anyColumn(column));
    }

    /** Gives symbols, pictures or letters areas in proportion to a continuous column. */
    public MarkPlot size(String column) {
        return set(Channel.SIZE, numberColumn(column));
    }

    /** Sets the pixels across the largest symbol or picture, or the size of the largest font. */
    public MarkPlot maxSize(double pixels) {
        return with(copy -> copy.spec = spec.largest(Channel.SIZE, pixels));
    }

    /** Gives ticks, and rules or arrows at an {@link #angle}, lengths in proportion to a continuous column. */
    public MarkPlot length(String column) {
        return set(Channel.LENGTH, numberColumn(column));
    }

    /** Sets the pixels of the greatest {@link #length}, or without that column of every one. */
    public MarkPlot maxLength(double pixels) {
        return with(copy -> copy.spec = spec.largest(Channel.LENGTH, pixels));
    }

    /** Gives rules, ticks, arrows or paths widths in proportion to a continuous column. */
    public MarkPlot width(String column) {
        return set(Channel.WIDTH, numberColumn(column));
    }

    /** Sets the pixels of the greatest {@link #width}, which are otherwise 12. */
    public MarkPlot maxWidth(double pixels) {
        return with(copy -> copy.spec = spec.largest(Channel.WIDTH, pixels));
    }

    /**
     * Turns each mark clockwise by a column's degrees, whatever the scales of the axes. At 0 an arrow points up and text is
     * level; at 90 an arrow points right.
     */
    public MarkPlot angle(String column) {
        return set(Channel.ANGLE, numberColumn(column));
    }

    /** Sets the column to write: as the mark itself, within a rectangle, or beside any other mark where there is room. */
    public MarkPlot text(String column) {
        return set(Channel.TEXT, anyColumn(column));
    }

    /** Sets the column that names each row's picture, and the picture for each name. */
    public MarkPlot picture(String column, Map<String, Picture> byName) {
        return with(copy ->
                copy.spec = spec.column(Channel.PICTURE, anyColumn(column)).pictures(byName));
    }

    /**
     * Runs x clockwise from twelve o'clock, as degrees or as categories that share the circle, and y outwards from zero.
     * Overlays must be mark plots, and follow it. Calls for straight axes, such as {@link #leftAxis}, fail at layout.
     */
    public MarkPlot polar() {
        return with(copy -> {
            copy.polar = true;
            copy.turn = Double.NaN;
        });
    }

    /** Does as {@link #polar()}, with another amount of x than 360 to a full turn, such as 24 hours. */
    public MarkPlot polar(double fullTurn) {
        return polar().with(copy -> copy.turn = Checks.positive("full turn", fullTurn));
    }

    /** Writes each mark's value, after any {@link #text}: a rectangle's colour, or else the number that is its y or its x. */
    public MarkPlot valueLabels() {
        return valueLabels(UnaryOperator.identity());
    }

    /** Writes and edits the labels, whose text has the fields {@code {value}}, {@code {group}} and any column's name. */
    public MarkPlot valueLabels(UnaryOperator<ValueLabels> edit) {
        return options(encoding -> encoding.labels(edit));
    }

    /** Sets how the value of {@link #valueLabels()} is written there, and on its axis or key. */
    public MarkPlot format(ValueFormat format) {
        return options(encoding -> encoding.format(format));
    }

    /** Returns the columns that the marks show, with all their rows. */
    public Dataset statistics() {
        return data().select(spec.columns().toArray(String[]::new));
    }

    @Override
    protected XyPlot plot(LayoutContext context) {
        XyContext xy = XyContext.of(this, false);
        List<MarkPlot> peers = xy.peers(MarkPlot.class);
        boolean others = peers.size() < xy.layerCount();
        if (peers.stream().anyMatch(peer -> peer.polar)) {
            if (others || !peers.get(0).polar) {
                throw new IllegalStateException(
                        "Polar axes hold only mark plots, of which the lowest must have polar()");
            }
            return polarPlot(peers, xy.peerIndex() == 0, context);
        }
        return new MarkLayer(this, spec, (isX, domain) -> isX ? xy.x(domain) : xy.y(domain), context)
                .plot(
                        xy.layerCount() > 1,
                        others || peers.stream().anyMatch(peer -> peer.spec.has(Channel.X)),
                        others || peers.stream().anyMatch(peer -> peer.spec.has(Channel.Y)));
    }

    private XyPlot polarPlot(List<MarkPlot> layers, boolean lowest, LayoutContext context) {
        MarkLayer layer = new MarkLayer(this, spec, (isX, domain) -> null, context);
        MarkPlot base = layers.get(0);
        List<String> calls = ChartAccess.axisCalls(this);
        if (!calls.isEmpty()) {
            throw new IllegalStateException("Polar axes cannot have " + calls.get(0) + "(...)");
        }
        if (polar && Double.compare(turn, base.turn) != 0) {
            throw new IllegalStateException(
                    "An overlay has the polar axes of the chart beneath it, and cannot have another full turn");
        }
        PolarAxes axes = new PolarAxes(
                layers.stream().map(each -> each.whole(Channel.X, Channel.X2)).toList(),
                layers.stream().map(each -> each.whole(Channel.Y, Channel.Y2)).toList(),
                base.turn,
                base.spec.column(base.spec.has(Channel.Y2) ? Channel.Y2 : Channel.Y),
                base.spec.encoding(base.data()).format(),
                context);
        XyPlot plot = axes.plot(data().rowCount() > 0);
        return layer.xAmong(axes.categories()).addTo(lowest ? plot.add(axes::draw) : plot, axes::mapping, false);
    }

    /** Returns the places of the rows of all facets. */
    private Coordinate whole(Channel from, Channel to) {
        Coordinate places = Coordinate.of(allData(), spec.column(from), spec.column(to));
        return spec.kind() == Kind.RECTS && from == Channel.Y ? places.inCells(allData(), domain -> null) : places;
    }

    private MarkPlot set(Channel channel, String column) {
        return with(copy -> copy.spec = spec.column(channel, column));
    }

    private MarkPlot options(UnaryOperator<Encoding> edit) {
        return with(copy -> copy.spec = spec.options(edit));
    }
}
