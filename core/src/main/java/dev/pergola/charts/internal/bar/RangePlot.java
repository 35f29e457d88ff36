package dev.pergola.charts.internal.bar;

import dev.pergola.axis.Domain;
import dev.pergola.charts.internal.bar.RangeOptions.Shape;
import dev.pergola.data.Column;
import dev.pergola.data.Dataset;
import dev.pergola.data.DateColumn;
import dev.pergola.data.Values;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.Icon;
import dev.pergola.legend.Legend;
import dev.pergola.mark.Band;
import dev.pergola.mark.Frame;
import dev.pergola.mark.ValueLabels;
import dev.pergola.mark.internal.Cuts;
import dev.pergola.mark.internal.RangeMark;
import dev.pergola.mark.internal.Spans;
import dev.pergola.mark.internal.ValueLabelAccess;
import dev.pergola.plot.SeriesLook;
import dev.pergola.plot.XyChart;
import dev.pergola.plot.XyPlot;
import dev.pergola.plot.internal.CellText;
import dev.pergola.plot.internal.ChartAccess;
import dev.pergola.plot.internal.SeriesRanges;
import dev.pergola.plot.internal.tally.Channels;
import dev.pergola.plot.internal.tally.Encoding;
import dev.pergola.plot.internal.tally.GroupBy;
import dev.pergola.plot.internal.tally.Key;
import dev.pergola.plot.internal.tally.Labels;
import dev.pergola.plot.internal.tally.SkippedRows;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Marker;
import dev.pergola.stats.internal.Known;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Puts a range chart's domains, marks and legend together. */
public final class RangePlot implements SeriesRanges {
    /** A bar that ended on the axis line would seem to stand on zero. */
    private static final double FLOATING = 4;

    private final RangeOptions options;
    private final RangeRows rows;
    private final List<SeriesLook> looks;

    private final Domain measure;
    private final LayoutContext context;
    private final Channels channels;
    private final Labels labels;
    private final IntFunction<String> numbers;
    private final Spans spans;
    private Lanes lanes;

    public RangePlot(XyChart<?> chart, RangeOptions options, LayoutContext context) {
        Encoding encoding = options.encoding;
        encoding.checkOneUseOfColor("groups", "group");
        this.options = options;
        this.context = context;
        Dataset data = ChartAccess.rows(chart).own();
        boolean overDates = data.column(encoding.key()) instanceof DateColumn && !encoding.isSorted();
        Key category = (overDates ? Key.positions(encoding.key()) : Key.slots(encoding.key(), encoding.group()))
                .within(encoding.outer())
                .alongX(chart, options.horizontal);
        rows = new RangeRows(chart, options, category, false, context);
        channels = rows.channels;
        labels = channels.labels();
        looks = channels.looks().series();
        spans = new Spans(rows.places, Lanes.FILLED * rows.slots.pitch(), rows.from, rows.to, labels.areAsked());
        lanes = Lanes.alone(GroupBy.groupsMeet(chart, category, encoding.group(), context) ? looks.size() : 1);
        List<Column> ends = Stream.of(options.low, options.high, options.middle)
                .filter(name -> !name.isEmpty())
                .map(name -> RangeRows.end(data, name))
                .toList();
        boolean dated = ends.get(0) instanceof DateColumn;
        Domain domain = (dated
                        ? Domain.of(ends.get(1)).include(Domain.of(ends.get(0)))
                        : Domain.numbers().describing(ends.get(1)))
                .title(options.middle);
        measure = dated ? domain : encoding.format().map(domain::format).orElse(domain);

        List<Values> labelled = List.of(rows.lows, rows.highs, rows.middles);
        numbers = dated
                ? i -> i % 3 < ends.size() ? CellText.of(ends.get(i % 3), rows.row(i / 3), context) : ""
                : Labels.writer(
                        measure.format(),
                        3 * rows.size(),
                        i -> labelled.get(i % 3).get(i / 3),
                        context);
    }

    /** Takes a place beside the overlaid charts, of which this is one, whose ranges could hide these or be hidden. */
    public RangePlot among(List<RangePlot> overlaid) {
        List<RangePlot> alike = overlaid.stream()
                .filter(other -> other.options.shape() == options.shape())
                .toList();
        // A thickness of the user's nests one range in another, as a usual span in a record one.
        if (alike.size() > 1
                && alike.stream()
                        .flatMap(each -> each.looks.stream())
                        .allMatch(look -> Double.isNaN(look.thickness(Double.NaN)))) {
            lanes = Lanes.sharing(
                    alike.stream()
                            .map(each -> new Lanes.Claim(each.rows.slots, each.lanes.own()))
                            .toList(),
                    alike.indexOf(this));
        }
        return this;
    }

    public XyPlot plot(boolean horizontal) {
        Domain named =
                options.middle.isEmpty() && options.shape() != Shape.DUMBBELL ? measure.title(options.name()) : measure;
        Domain y = named.include(Known.finite(rows.lows))
                .include(Known.finite(rows.highs))
                .include(rows.middles)
                .room(cutRoom(Double.NEGATIVE_INFINITY), cutRoom(Double.POSITIVE_INFINITY));
        double room = (options.shape() == Shape.BAR ? FLOATING : Tips.RADIUS + 2) + labelRoom(horizontal);
        XyPlot plot = XyPlot.of(
                        rows.slots.domain(), y.room(options.shape() == Shape.INTERVAL ? Tips.RADIUS : room, room))
                .fitPoints(rows.places, rows.lows)
                .fitPoints(rows.places, rows.highs)
                .fitPoints(rows.places, rows.middles)
                .add(new RangeMark(this))
                .add(this::report)
                .seriesHeader(options.encoding.group())
                .skipped(rows.skipped)
                .description(context.word("range.description", options.low, options.high, options.encoding.key()));
        ChartAccess.selectable(
                plot,
                brush -> IntStream.range(0, rows.places.size())
                        .forEach(index -> channels.tally().offerTo(brush, rows.row(index), rows.slots)));
        looks.forEach(look -> plot.series(
                channels.looks().listed(look),
                switch (options.shape()) {
                    case DUMBBELL -> look.markerIcon();
                    case ARROW, INTERVAL -> look.lineIcon(2, options.shape() == Shape.INTERVAL);
                    default -> look.swatchIcon(1);
                }));
        if (options.shape() == Shape.DUMBBELL && !options.colorsEnds()) {
            Icon dot = Icon.marker(Marker.CIRCLE, context.theme().mutedColor());
            plot.legend(Legend.create().entry(dot.hollow(), options.low).entry(dot, options.high));
        }
        channels.addTo(plot);

        return options.horizontal ? plot.horizontal() : plot;
    }

    /** The cut at an infinite end needs a stretch of line that no dot covers. */
    private double cutRoom(double end) {
        boolean endless = rows.lows.infiniteCount() + rows.highs.infiniteCount() > 0
                && IntStream.range(0, rows.size()).anyMatch(i -> rows.lows.get(i) == end || rows.highs.get(i) == end);
        return endless ? 2 * Cuts.DEPTH + Tips.RADIUS : 0;
    }

    private double labelRoom(boolean horizontal) {
        ValueLabels style = labels.style();
        return !labels.areAsked()
                ? 0
                : IntStream.range(0, rows.size())
                        .filter(i -> rows.highs.get(i) == rows.highs.max() || rows.lows.get(i) == rows.lows.min())
                        .limit(20)
                        .mapToDouble(i -> Math.max(
                                ValueLabelAccess.room(style, label(i, 0), horizontal, context),
                                ValueLabelAccess.room(style, label(i, 1), horizontal, context)))
                        .max()
                        .orElse(0);
    }

    /** Returns the label of a range's low end for 0, or of its high end for 1. An interval has one, for its middle. */
    private String label(int index, int end) {
        boolean interval = options.shape() == Shape.INTERVAL;
        boolean endless = !interval && Double.isInfinite((end == 0 ? rows.lows : rows.highs).get(index));
        if (!labels.areAsked()
                || endless
                || (end == 0 && (interval || rows.lows.get(index) == rows.highs.get(index)))) {
            return "";
        }
        return labels.field("value", row -> numbers.apply(3 * index + (interval ? 2 : end)))
                .field("low", row -> end(3 * index))
                .field("high", row -> end(3 * index + 1))
                .text(rows.row(index));
    }

    /** With a blank before it, the dash of "{low}–{high}" would read as a minus. */
    private String end(int number) {
        String text = numbers.apply(number);
        return text.isEmpty() ? "?" : text;
    }

    private void report(Frame frame) {
        SkippedRows.reportPartial(rows.partial(), frame::warn);
        SkippedRows.reportEndless(rows.lows.infiniteCount() + rows.highs.infiniteCount() > 0, frame::warn);
        rows.firstOverlap()
                .ifPresent(i -> frame.warn(
                        "ranges-overlap",
                        "Ranges of \"" + rows.slots.name(rows.slot(i))
                                + "\" lie on each other; group(...) or facet(...) sets them apart"));
        IntPredicate strays =
                i -> (rows.middles.get(i) - rows.lows.get(i)) * (rows.middles.get(i) - rows.highs.get(i)) > 0;
        IntStream.range(0, rows.size())
                .filter(strays)
                .findFirst()
                .ifPresent(i -> frame.warn(
                        "middle-outside",
                        "The middle of \"" + rows.slots.name(rows.slot(i))
                                + "\" lies outside its range; it is drawn as it is"));
        if (options.shape() == Shape.BAR
                && IntStream.range(0, rows.size()).anyMatch(i -> rows.lows.get(i) > rows.highs.get(i))) {
            frame.warn(
                    "advice-low-above-high",
                    "Some lows lie above their highs, which a bar does not show; arrows() or dumbbells() do");
        }
        labels.reportPlace(frame::warn);
    }

    @Override
    public SeriesLook look(int index) {
        return channels.looks().of(rows.row(index), rows.group(index));
    }

    @Override
    public int lanes() {
        return lanes.count();
    }

    @Override
    public int lane(int index) {
        return lanes.of(rows.group(index));
    }

    @Override
    public Spans spans() {
        return spans;
    }

    @Override
    public Band band(int index) {
        Band band = lanes.band(
                rows.places.get(index),
                rows.slots.pitch(),
                rows.group(index),
                options.shape() == Shape.BAR ? look(index).thickness(Double.NaN) : Double.NaN);
        return options.shape() == Shape.BAR ? band : band.thickness(0.5, 16);
    }

    @Override
    public String series(int index) {
        return looks.get(options.colorsEnds() ? 1 : rows.group(index)).name();
    }

    @Override
    public Datum datum(int index) {
        int row = rows.row(index);
        List<String> columns =
                List.of(options.encoding.key(), options.encoding.group(), options.low, options.middle, options.high);
        return channels.datum(row, columns)
                .series(series(index))
                .at(rows.places.get(index), Known.first(rows.middles.get(index), rows.to.get(index)));
    }

    @Override
    public void draw(Frame frame, int index) {
        double low = rows.lows.get(index);
        double high = rows.highs.get(index);
        SeriesLook look = look(index);
        Band band = band(index);
        RangeShapes shapes = new RangeShapes(frame, band, low, rows.middles.get(index), high, look, datum(index));
        boolean whole = !Double.isNaN(low) && !Double.isNaN(high);
        switch (options.shape()) {
            case DUMBBELL ->
                shapes.dumbbell(look, options.colorsEnds() ? channels.looks().of(rows.row(index), 1) : look);
            case INTERVAL -> shapes.interval();
            default -> {
                if (!whole) {
                    shapes.loneEnd();
                } else if (options.shape() == Shape.ARROW) {
                    shapes.arrow();
                } else {
                    shapes.bar();
                }
            }
        }

        if (options.shape() != Shape.INTERVAL) {
            shapes.tick(rows.middles.get(index), whole && options.shape() == Shape.BAR);
        }
        if (labels.areAsked()) {
            double gap = options.shape() == Shape.DUMBBELL ? Tips.radius(frame, band, look) + 1 : 2;
            // Estimates are read as a column at the edge, clear of any reference line.
            gap = options.shape() == Shape.INTERVAL && frame.isHorizontal()
                    ? frame.area().width()
                    : gap;
            Tips.label(
                    frame,
                    band,
                    options.shape() == Shape.INTERVAL ? rows.to.get(index) : high,
                    low,
                    gap,
                    label(index, 1),
                    labels.style());
            Tips.label(frame, band, low, high, gap, label(index, 0), labels.style());
        }
    }
}
