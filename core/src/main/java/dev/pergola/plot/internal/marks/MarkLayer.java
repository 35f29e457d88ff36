package dev.pergola.plot.internal.marks;

import dev.pergola.Chainable;
import dev.pergola.Warning;
import dev.pergola.axis.Domain;
import dev.pergola.axis.internal.AxisAccess;
import dev.pergola.data.Column;
import dev.pergola.data.Dataset;
import dev.pergola.internal.Counts;
import dev.pergola.internal.TextDirection;
import dev.pergola.label.Picture;
import dev.pergola.label.internal.Shades;
import dev.pergola.layout.Drawing;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.Icon;
import dev.pergola.legend.Legend;
import dev.pergola.mark.Frame;
import dev.pergola.plot.AxisScale;
import dev.pergola.plot.Chart;
import dev.pergola.plot.SeriesLook;
import dev.pergola.plot.XyPlot;
import dev.pergola.plot.internal.ChartAccess;
import dev.pergola.plot.internal.ChartRows;
import dev.pergola.plot.internal.PlainFrame;
import dev.pergola.plot.internal.marks.MarkSpec.Channel;
import dev.pergola.plot.internal.marks.MarkSpec.Kind;
import dev.pergola.plot.internal.tally.Channels;
import dev.pergola.plot.internal.tally.Encoding;
import dev.pergola.plot.internal.tally.GroupBy;
import dev.pergola.plot.internal.tally.Key;
import dev.pergola.plot.internal.tally.Looks;
import dev.pergola.plot.internal.tally.SkippedRows;
import dev.pergola.plot.internal.tally.Tally;
import dev.pergola.scene.Marker;
import dev.pergola.scene.Pen;
import dev.pergola.style.Theme;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The marks of a {@code MarkPlot} in one layout, with their legend. A chart without axes draws them like this:
 *
 * <pre>{@code
 * MarkLayer layer = MarkAccess.layer(markPlot, context).inFacetOf(this);
 * channels.body(legend.append(layer.legend()), frame -> layer.draw(frame, (x, y) -> projection.point(x, y)));
 * }</pre>
 */
public final class MarkLayer extends Chainable<MarkLayer> {
    private static final int MOST_PICTURES_NAMED = 12;

    private final MarkSpec spec;
    private final Channels channels;
    private final LayoutContext context;
    private final Dataset all;
    private MarkRows rows;
    private IntPredicate inFacet = row -> true;
    private Consumer<Drawing> styleReport = drawing -> {};

    /** Takes what gives the scale of x, or else of y, for a domain; null where there is no axis. */
    public MarkLayer(
            Chart<?> chart,
            MarkSpec spec,
            BiFunction<Boolean, Domain, @Nullable AxisScale> scales,
            LayoutContext context) {
        spec.check();
        this.spec = spec;
        this.context = context;
        ChartRows source = ChartAccess.rows(chart);
        all = source.all();
        Encoding encoding = spec.encoding(source.own());
        // Where colour shows a value, shapes and dashes tell the groups apart.
        Theme theme = context.theme();
        LayoutContext shaped = encoding.color().isEmpty()
                ? context
                : context.theme(theme.palette(theme.palette().varyShapes()));
        Tally tally = GroupBy.keys(Key.series(encoding.group()))
                .alone(
                        encoding.hasMeasure()
                                ? encoding.value()
                                : spec.column(spec.has(Channel.Y) ? Channel.Y : Channel.X))
                .rows(chart, encoding, shaped);
        channels = Channels.of(tally, spec.kind() == Kind.RECTS ? Looks.Coloring.TILES : Looks.Coloring.MARKS);
        Coordinate x = Coordinate.of(source.own(), spec.column(Channel.X), spec.column(Channel.X2));
        Coordinate y = Coordinate.of(source.own(), spec.column(Channel.Y), spec.column(Channel.Y2));
        boolean cells = spec.kind() == Kind.RECTS;
        rows = new MarkRows(
                spec,
                channels,
                cells ? x.inCells(all, domain -> scales.apply(true, domain)) : x,
                cells ? y.inCells(all, domain -> scales.apply(false, domain)) : y,
                new Magnitudes(spec, source, context));
    }

    /** Returns the layer of a chart that another one draws without axes. */
    public static MarkLayer of(ChartAccess.Guest guest, MarkSpec spec) {
        return new MarkLayer(guest.chart(), spec, (isX, domain) -> null, guest.context())
                .with(copy -> copy.styleReport = guest.report());
    }

    /** Keeps to the rows of the facet that another chart is drawing, as far as this data has the facets' columns. */
    public MarkLayer inFacetOf(Chart<?> host) {
        ChartRows panel = ChartAccess.rows(host);
        List<String> shared = panel.isWhole()
                ? List.of()
                : panel.facets().stream().filter(all::hasColumn).toList();
        return with(copy -> copy.inFacet = row -> shared.stream()
                .allMatch(name -> panel.own().rowCount() > 0
                        && rows.data()
                                .column(name)
                                .text(row)
                                .equals(panel.own().column(name).text(0))));
    }

    /** Counts the categories of x among others, which hold them. */
    public MarkLayer xAmong(List<String> names) {
        return with(
                copy -> copy.rows = new MarkRows(spec, channels, rows.x().among(names), rows.y(), rows.magnitudes()));
    }

    public Coordinate x() {
        return rows.x();
    }

    public Coordinate y() {
        return rows.y();
    }

    /** Returns how many series there are, each of which takes a colour of the palette. */
    public int seriesCount() {
        return looks().size();
    }

    public String description() {
        return context.word(
                "marks.description",
                context.word("marks." + spec.kind()),
                spec.columns().stream()
                        .reduce((a, b) -> TextDirection.join(a, ", ", b))
                        .orElseThrow());
    }

    /** Returns the groups and the keys to colours, sizes, lengths, widths and pictures; it may be empty. */
    public Legend legend() {
        List<Legend> parts = keys();
        if (!channels.tally().encoding().group().isEmpty()) {
            parts.add(
                    0,
                    SeriesLook.legend(looks().stream().map(this::listed).toList(), look -> icon(look, false))
                            .header(channels.tally().encoding().group()));
        }
        return parts.stream()
                .filter(part -> !part.isEmpty())
                .reduce(Legend::append)
                .orElse(Legend.create());
    }

    /** Draws the marks and their labels in a chart that has no axes, and reports the rows that it cannot show. */
    public void draw(PlainFrame frame, Mapping mapping) {
        int[][] series = series();
        List<SeriesLook> shown = SeriesLook.inPaintOrder(looks()).stream()
                .filter(look -> !look.isHidden())
                .toList();
        int unseen = 0;
        for (SeriesLook look : shown) {
            unseen += new MarkPainter(rows, new PixelFrame(frame, look), mapping, false).draw(series[look.index()]);
        }
        for (SeriesLook look : shown) {
            new MarkPainter(rows, new PixelFrame(frame, look), mapping, false).label(series[look.index()]);
        }
        if (unseen > 0) {
            frame.warn(
                    "rows-skipped",
                    Counts.of(unseen, "row of the overlay is", "rows of the overlay are")
                            + " not drawn, for lack of a visible place");
        }
        report(frame::warn);
        styleReport.accept(frame.labels());
    }

    /**
     * Adds the marks, the legend and the warnings to a plot.
     *
     * @param shared whether other charts draw in the plot too
     */
    public XyPlot addTo(XyPlot plot, Function<Frame, Mapping> mappings, boolean shared) {
        int[][] series = series();
        for (SeriesLook look : looks()) {
            plot.series(listed(look), icon(look, shared))
                    .add(
                            look,
                            frame -> new MarkPainter(rows, frame, mappings.apply(frame), shared)
                                    .draw(series[look.index()]));
        }
        for (SeriesLook look : looks()) {
            plot.add(
                    look,
                    frame -> new MarkPainter(rows, frame, mappings.apply(frame), shared).label(series[look.index()]));
        }
        keys().forEach(plot::legend);
        return plot.add(frame -> report(frame::warn))
                .seriesHeader(channels.tally().encoding().group())
                .description(description());
    }

    /**
     * Returns the plot between two straight axes.
     *
     * @param otherX whether another layer gives the x axis a scale
     * @param otherY likewise
     */
    public XyPlot plot(boolean shared, boolean otherX, boolean otherY) {
        double reach =
                looks().stream().mapToDouble(rows.magnitudes()::reach).max().orElse(0);
        double wide = spec.kind() != Kind.TEXTS
                ? reach
                : 3
                        + IntStream.range(0, Math.min(1500, rows.data().rowCount()))
                                .mapToDouble(row -> rows.isKnown(row)
                                        ? context.width(
                                                        rows.text(row),
                                                        context.theme()
                                                                .font()
                                                                .size(Math.max(
                                                                        1,
                                                                        2
                                                                                * rows.magnitudes()
                                                                                        .radius(row, rows.look(row)))))
                                                / 2
                                        : 0)
                                .max()
                                .orElse(0);
        XyPlot plot = XyPlot.of(
                domain(x(), Channel.X2, otherX, wide),
                domain(y(), Channel.Y2, otherY, spec.has(Channel.ANGLE) ? wide : reach));
        boolean cells = spec.kind() == Kind.RECTS && !x().hasEnds() && !y().hasEnds();
        plot.xAxis(axis ->
                !x().isSet() && !otherX ? axis.hidden() : cells || x().isCategorical() ? axis : axis.gridlines());
        plot.yAxis(axis ->
                !y().isSet() && !otherY ? axis.hidden().gridlines(Pen.NONE) : cells ? axis.gridlines(Pen.NONE) : axis);
        if (x().isSet() && y().isSet() && !y().isCategorical() && spec.kind() != Kind.RECTS && !x().hasEnds()) {
            plot.fitPoints(x().from(), y().from()).fitPoints(x().from(), y().to());
        }
        return addTo(
                ChartAccess.selectableByBox(plot, rows::offer),
                frame -> new AxisMapping(frame, x().isSet(), y().isSet()),
                shared);
    }

    private Domain domain(Coordinate along, Channel end, boolean scaled, double room) {
        Column column = along.column();
        if (column == null) {
            return scaled ? Domain.numbers() : Domain.numbers().include(0, 1).tight();
        }
        Encoding encoding = channels.tally().encoding();
        boolean isValue = encoding.hasMeasure()
                && (encoding.value().equals(column.name()) || encoding.value().equals(spec.column(end)));
        Domain domain = isValue ? encoding.format().map(along.domain()::format).orElse(along.domain()) : along.domain();
        if (spec.kind() == Kind.RECTS && x().isSet() && y().isSet() && !along.hasEnds() && !along.isCategorical()) {
            return AxisAccess.filled(domain);
        }
        return room > 0 && !(along.isCategorical() && spec.kind().isStroke()) ? domain.room(room, room) : domain;
    }

    private List<SeriesLook> looks() {
        return channels.looks().series();
    }

    /** Under a colour scale only the shapes of symbols and the dashes of lines tell groups apart. */
    private SeriesLook listed(SeriesLook look) {
        boolean shaped = spec.kind() == Kind.SYMBOLS || (spec.kind().isStroke() && !spec.has(Channel.WIDTH));
        return shaped && looks().size() > 1
                ? look
                : spec.kind() == Kind.PICTURES && looks().size() == 1
                        ? look.usualLabel("")
                        : channels.looks().listed(look);
    }

    private Icon icon(SeriesLook series, boolean shared) {
        SeriesLook look = channels.looks().key().isEmpty()
                ? series
                : series.usualColor(context.theme().mutedColor());
        return switch (spec.kind()) {
            case RECTS -> look.swatchIcon(rows.opacity(shared));
            case SYMBOLS -> look.markerIcon();
            case TEXTS ->
                Icon.swatch(
                        looks().size() == 1
                                ? look.usualColor(context.theme().textColor()).color()
                                : Shades.readable(look.color(), context.theme()));
            case PICTURES -> Icon.marker(Marker.CIRCLE, look.color()).hollow();
            case RULES, TICKS, ARROWS, PATHS -> Icon.line(rows.magnitudes().pen(look));
        };
    }

    private List<Legend> keys() {
        List<Legend> keys = new ArrayList<>(rows.magnitudes().keys());
        channels.looks().key().ifPresent(key -> keys.add(key.legend()));
        if (spec.has(Channel.PICTURE)) {
            List<String> names =
                    all.column(spec.column(Channel.PICTURE)).toCategories().categories();
            Legend key = Legend.create().header(spec.column(Channel.PICTURE));
            for (String name : names) {
                Picture picture = spec.pictures().get(name);
                key = picture == null
                        ? key
                        : key.entry(
                                Icon.marker(Marker.CIRCLE, context.theme().mutedColor())
                                        .picture(picture),
                                name);
            }
            if (names.size() <= MOST_PICTURES_NAMED && !key.isEmpty()) {
                keys.add(key);
            }
        }
        return keys;
    }

    /** Returns the rows of each series, in their order. */
    private int[][] series() {
        IntStream.Builder[] members = new IntStream.Builder[seriesCount()];
        Arrays.setAll(members, index -> IntStream.builder());
        channels.tally()
                .marks()
                .filter(inFacet)
                .forEach(row -> members[channels.tally().series(row)].add(row));
        return Arrays.stream(members).map(each -> each.build().toArray()).toArray(int[][]::new);
    }

    private void report(BiConsumer<String, String> warn) {
        channels.report(warn);
        channels.labels().reportPlace(warn);
        rows.magnitudes().reportNegative(warn);
        if (spec.kind() == Kind.RECTS) {
            rows.adviseOfRects(channels.tally().marks().filter(inFacet), warn);
        }
        if (spec.kind() == Kind.SYMBOLS
                && spec.has(Channel.ANGLE)
                && looks().stream().anyMatch(SeriesLook::hasPicture)) {
            warn.accept(
                    "advice-option-unused",
                    "A picture cannot be turned, so symbols with an angle(...) keep their shape");
        }
        int skipped = (int) channels.tally()
                .marks()
                .filter(inFacet)
                .filter(row -> !rows.isKnown(row))
                .count();
        if (skipped > 0) {
            Warning warning = SkippedRows.warning(skipped);
            warn.accept(warning.code(), warning.message());
        }
    }
}
