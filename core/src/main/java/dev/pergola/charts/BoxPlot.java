package dev.pergola.charts;

import dev.pergola.axis.Domain;
import dev.pergola.charts.internal.box.Box;
import dev.pergola.charts.internal.box.Boxes;
import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.ColorScale;
import dev.pergola.mark.ValueLabels;
import dev.pergola.mark.internal.RangeMark;
import dev.pergola.mark.internal.Spans;
import dev.pergola.plot.SeriesChart;
import dev.pergola.plot.SeriesLook;
import dev.pergola.plot.XyChart;
import dev.pergola.plot.XyContext;
import dev.pergola.plot.XyPlot;
import dev.pergola.plot.internal.ChartAccess;
import dev.pergola.plot.internal.Distributions;
import dev.pergola.plot.internal.tally.Channels;
import dev.pergola.plot.internal.tally.Encoding;
import dev.pergola.plot.internal.tally.GroupBy;
import dev.pergola.plot.internal.tally.Key;
import dev.pergola.plot.internal.tally.Levels;
import dev.pergola.plot.internal.tally.Statistics;
import dev.pergola.plot.internal.tally.Tally;
import dev.pergola.stats.internal.Rising;
import dev.pergola.style.ValueFormat;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The spread of a column in each group: a box between Tukey's hinges, a line at the median, and whiskers to the
 * furthest values within one and a half box lengths. Values beyond them are drawn as points.
 *
 * <pre>{@code
 * BoxPlot box = BoxPlot.of(data).value("Minutes").group("Depot").horizontal();
 * }</pre>
 *
 * <p>Rows with no value are skipped with a warning. Groups and subgroups can be styled and highlighted by name.
 */
public final class BoxPlot extends XyChart<BoxPlot> implements SeriesChart<BoxPlot> {
    /** Its key is the group, and its group the subgroup. */
    private Encoding encoding = Encoding.NONE;

    private List<String> summaries = List.of();
    private boolean horizontal;

    private boolean allPoints;
    private boolean means;
    private boolean toExtremes;

    private BoxPlot(Dataset data) {
        super(data);
    }

    /** Starts a box plot of a dataset. */
    public static BoxPlot of(Dataset data) {
        return new BoxPlot(data);
    }

    /** Sets the continuous column to sum up. */
    public BoxPlot value(String column) {
        return with(copy -> {
            copy.encoding = encoding.value(numberColumn(column));
            copy.summaries = List.of();
        });
    }

    /** Draws a box for each row, from columns of its five numbers, in place of summing up a {@link #value} column. Of a row that lacks some, the rest are drawn, with a warning, and {@link #statistics()} leaves it out. */
    public BoxPlot summaries(String lowWhisker, String lowHinge, String median, String highHinge, String highWhisker) {
        return with(copy -> {
            copy.summaries = numberColumns(lowWhisker, lowHinge, median, highHinge, highWhisker);
            copy.encoding = encoding.value(numberColumn(median));
        });
    }

    /** Draws a box for each value of a column. */
    public BoxPlot group(String column) {
        return with(copy -> copy.encoding = encoding.key(anyColumn(column)));
    }

    /** Sets two levels of categories, such as products within regions, with a box for each pair that has rows. */
    public BoxPlot group(String outer, String inner) {
        return group(inner).with(copy -> copy.encoding = copy.encoding.outer(0, anyColumn(outer)));
    }

    /** Splits each group by a second column, into boxes side by side with a colour each. */
    public BoxPlot subGroup(String column) {
        return with(copy -> copy.encoding = encoding.group(anyColumn(column)));
    }

    /** Lists the groups down the left side. */
    public BoxPlot horizontal() {
        return with(copy -> copy.horizontal = true);
    }

    /** Orders the groups from the largest median to the smallest; with subgroups, by the mean of their medians. */
    public BoxPlot sorted() {
        return with(copy -> copy.encoding = encoding.sorted());
    }

    /** Draws every value as a point, not only the outliers. */
    public BoxPlot allPoints() {
        return with(copy -> copy.allPoints = true);
    }

    /** Marks the mean of each box's values with a diamond. */
    public BoxPlot meanMarkers() {
        return with(copy -> copy.means = true);
    }

    /** Runs the whiskers to the lowest and the highest value, so that there are no outliers. */
    public BoxPlot whiskersToExtremes() {
        return with(copy -> copy.toExtremes = true);
    }

    /** Colours each box by its rows' mean of a continuous column, which may be the value's. Not for subgroups. */
    public BoxPlot color(String column) {
        return with(copy -> copy.encoding = encoding.color(numberColumn(column)));
    }

    /** Edits the scale of {@link #color}. */
    public BoxPlot colorScale(UnaryOperator<ColorScale> edit) {
        return with(copy -> copy.encoding = encoding.colorScale(edit));
    }

    /** Sets how values are written on the axis, on labels and in tooltips. */
    public BoxPlot format(ValueFormat format) {
        return with(copy -> copy.encoding = encoding.format(format));
    }

    /** Writes each box's median beside it. */
    public BoxPlot valueLabels() {
        return valueLabels(UnaryOperator.identity());
    }

    /**
     * Writes and edits the labels. Their text has the fields {@code {value}} for the median, {@code {q1}} and {@code {q3}}
     * for the hinges, {@code {low}} and {@code {high}} for the whiskers, {@code {group}} and {@code {subGroup}},
     * and unless the summaries are ready-made {@code {mean}} and {@code {count}}.
     */
    public BoxPlot valueLabels(UnaryOperator<ValueLabels> edit) {
        return with(copy -> copy.encoding = encoding.labels(edit));
    }

    /**
     * Returns a row for each box: Group, Count, Low whisker, Low hinge, Median, High hinge, High whisker and Outliers,
     * and then Subgroup and Mean if they are drawn.
     */
    public Dataset statistics() {
        Tally tally = tally(
                GroupBy.keys(Key.asWritten(encoding.key()).within(encoding.outer()), Key.series(encoding.group()))
                        .gaps(),
                Statistics.CONTEXT);
        List<Box> boxes = Box.of(tally, summaries, toExtremes).stream()
                .filter(box -> summaries.isEmpty() || box.numbers().allMatch(Double::isFinite))
                .toList();
        Levels slots = Box.slots(tally, boxes);
        Statistics table = Statistics.of(Rising.order(Values.generate(
                        boxes.size(), i -> slots.place(boxes.get(i).slot()))))
                .levels("Group", slots, i -> boxes.get(i).slot())
                .numbers(
                        "Count",
                        i -> summaries.isEmpty() ? boxes.get(i).summary().count() : Double.NaN)
                .numbers("Low whisker", i -> boxes.get(i).summary().lowWhisker())
                .numbers("Low hinge", i -> boxes.get(i).summary().lowHinge())
                .numbers("Median", i -> boxes.get(i).summary().median())
                .numbers("High hinge", i -> boxes.get(i).summary().highHinge())
                .numbers("High whisker", i -> boxes.get(i).summary().highWhisker())
                .numbers("Outliers", i -> boxes.get(i).outliers().length);
        if (!encoding.group().isEmpty()) {
            table.text("Subgroup", i -> tally.name(1, boxes.get(i).mark()));
        }
        return (hasMeans() ? table.numbers("Mean", i -> boxes.get(i).mean()) : table).build();
    }

    @Override
    protected XyPlot plot(LayoutContext context) {
        encoding.checkOneUseOfColor("subgroups", "subGroup");
        Tally tally = tally(keys(), context);
        Channels channels = Channels.of(tally);
        List<Box> all = Box.of(tally, summaries, toExtremes);
        Levels slots = Box.slots(tally, all);
        XyContext xy = XyContext.of(this, horizontal);
        List<BoxPlot> peers = xy.peers(BoxPlot.class);
        Boxes boxes = new Boxes(
                this,
                channels,
                all,
                slots,
                new Boxes.Options(
                        allPoints,
                        hasMeans(),
                        tally.isRows()
                                ? GroupBy.groupsMeet(this, slotKey(), encoding.group(), context)
                                : tally.seriesMeet(),
                        lanes(peers.subList(0, xy.peerIndex()), context),
                        lanes(peers.subList(xy.peerIndex() + 1, peers.size()), context)));
        List<SeriesLook> looks = channels.looks().series();
        Domain y = tally.isRows()
                ? tally.domain().title("")
                : looks.stream().anyMatch(SeriesLook::isHidden)
                        ? tally.domain()
                        : tally.domain().include(tally.column(0));
        Spans spans = boxes.spans();
        XyPlot plot = XyPlot.of(
                        slots.domain(),
                        y.include(spans.from()).include(spans.to()).room(4, 4))
                .fitPoints(spans.places(), spans.from())
                .fitPoints(spans.places(), spans.to())
                .add(new RangeMark(boxes))
                .add(boxes::report)
                .seriesHeader(encoding.group())
                .skipped(tally.isRows() ? tally.size() - all.size() : 0)
                .description(context.word("box.description", encoding.value()));
        looks.forEach(look -> plot.series(channels.looks().listed(look), boxes.icon(look)));
        ChartAccess.selectable(
                plot,
                brush -> all.stream()
                        .filter(box -> !looks.get(box.series()).isHidden())
                        .forEach(box -> tally.offerTo(brush, box.mark(), slots)));
        if (hasMeans()) {
            plot.legend(Boxes.meanKey(context));
        }
        return channels.addTo(horizontal ? plot.horizontal() : plot);
    }

    /** Returns how many series those of some overlaid charts have that share a group with this one. */
    private int lanes(List<BoxPlot> others, LayoutContext context) {
        return others.stream()
                .map(other -> other.rows(context))
                .filter(rows -> rows.levels(0).meets(rows(context).levels(0)))
                .mapToInt(Tally::seriesCount)
                .sum();
    }

    private boolean hasMeans() {
        return means && summaries.isEmpty();
    }

    private Key slotKey() {
        return Key.slots(encoding.key(), "").within(encoding.outer()).alongX(this, horizontal);
    }

    private GroupBy keys() {
        return GroupBy.keys(slotKey(), Key.series(encoding.group()));
    }

    private Tally rows(LayoutContext context) {
        return keys().rows(this, encoding, context);
    }

    private Tally tally(GroupBy keys, LayoutContext context) {
        required(encoding.value(), "value");
        return summaries.isEmpty()
                ? keys.tally(this, Distributions.byMean(encoding, data()), context)
                : keys.rows(this, encoding, context);
    }
}
