package dev.pergola.charts;

import dev.pergola.axis.Domain;
import dev.pergola.charts.internal.box.Box;
import dev.pergola.charts.internal.box.Boxes;
import dev.pergola.data.CategoricalColumn;
import dev.pergola.data.Column;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Dataset;
import dev.pergola.data.DatasetBuilder;
import dev.pergola.data.StringTable;
import dev.pergola.layout.LayoutContext;
import dev.pergola.mark.internal.RangeMark;
import dev.pergola.plot.Group;
import dev.pergola.plot.SeriesChart;
import dev.pergola.plot.SeriesLook;
import dev.pergola.plot.XyChart;
import dev.pergola.plot.XyContext;
import dev.pergola.plot.XyPlot;
import dev.pergola.plot.internal.AllFacets;
import dev.pergola.plot.internal.CategorySlots;
import dev.pergola.plot.internal.GroupLooks;
import dev.pergola.plot.internal.SlotRows;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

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
    private String value = "";
    private List<String> summaries = List.of();
    private String group = "";
    private String subGroup = "";
    private boolean horizontal;
    private boolean sorted;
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
            copy.value = numberColumn(column);
            copy.summaries = List.of();
        });
    }

    /** Draws a box for each row, from columns of its five numbers, in place of summing up a {@link #value} column. */
    public BoxPlot summaries(String lowWhisker, String lowHinge, String median, String highHinge, String highWhisker) {
        return with(copy -> {
            copy.summaries = numberColumns(lowWhisker, lowHinge, median, highHinge, highWhisker);
            copy.value = numberColumn(median);
        });
    }

    /** Draws a box for each value of a column. */
    public BoxPlot group(String column) {
        return with(copy -> copy.group = anyColumn(column));
    }

    /** Splits each group by a second column, into boxes side by side with a colour each. */
    public BoxPlot subGroup(String column) {
        return with(copy -> copy.subGroup = anyColumn(column));
    }

    /** Lists the groups down the left side. */
    public BoxPlot horizontal() {
        return with(copy -> copy.horizontal = true);
    }

    /** Orders the groups from the largest median to the smallest; with subgroups, by the mean of their medians. */
    public BoxPlot sorted() {
        return with(copy -> copy.sorted = true);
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

    /**
     * Returns a row for each box: Group, Count, Low whisker, Low hinge, Median, High hinge, High whisker and Outliers,
     * and then Subgroup and Mean if they are drawn.
     */
    public Dataset statistics() {
        CategorySlots slots = CategorySlots.asWritten(groupColumn(), "");
        List<Group> parts = groups(subGroup);
        List<Box> all = boxes(slots, parts);
        CategorySlots order = ordered(slots, all);
        List<Box> boxes = all.stream()
                .sorted(Comparator.comparingDouble(box -> order.place(box.slot())))
                .toList();
        Function<ToDoubleFunction<Box>, double[]> each =
                number -> boxes.stream().mapToDouble(number).toArray();
        DatasetBuilder table = Dataset.builder()
                .categorical(
                        "Group",
                        boxes.stream().map(box -> slots.name(box.slot())).toArray(String[]::new))
                .continuous(
                        "Count",
                        each.apply(box -> summaries.isEmpty() ? box.summary().count() : Double.NaN))
                .continuous("Low whisker", each.apply(box -> box.summary().lowWhisker()))
                .continuous("Low hinge", each.apply(box -> box.summary().lowHinge()))
                .continuous("Median", each.apply(box -> box.summary().median()))
                .continuous("High hinge", each.apply(box -> box.summary().highHinge()))
                .continuous("High whisker", each.apply(box -> box.summary().highWhisker()))
                .continuous("Outliers", each.apply(box -> box.outliers().length));
        if (!subGroup.isEmpty()) {
            table = table.categorical(
                    "Subgroup",
                    boxes.stream().map(box -> parts.get(box.series()).name()).toArray(String[]::new));
        }
        return (hasMeans() ? table.continuous("Mean", each.apply(Box::mean)) : table).build();
    }

    @Override
    protected XyPlot plot(LayoutContext context) {
        CategorySlots slots =
                CategorySlots.inOrder(groupColumn(), null, group.isEmpty() ? "" : context.word("missing"));
        List<Group> parts = groups(subGroup, context);
        List<Box> all = boxes(slots, parts);
        slots = ordered(slots, all);
        List<SeriesLook> looks = GroupLooks.of(this, parts, value, slots.names(), context);
        ContinuousColumn column = data().continuous(value);
        Domain y = Domain.numbers().describing(column);
        XyContext xy = XyContext.of(this, horizontal);
        List<BoxPlot> peers = xy.peers(BoxPlot.class);
        Boxes boxes = new Boxes(
                all,
                slots,
                looks,
                new Boxes.Parts(
                        allPoints,
                        hasMeans(),
                        !subGroup.isEmpty(),
                        AllFacets.groupsMeet(context, allData(), facetColumn(), group, subGroup),
                        lanes(peers.subList(0, xy.peerIndex()), slots),
                        lanes(peers.subList(xy.peerIndex() + 1, peers.size()), slots),
                        y.format(),
                        this::datum,
                        row -> datum(row, List.of(group, subGroup, value), context)),
                context);
        y = !summaries.isEmpty()
                ? y.title("")
                : looks.stream().anyMatch(SeriesLook::isHidden) ? y : y.include(column.values());
        XyPlot plot = XyPlot.of(
                        slots.domain(),
                        y.include(boxes.from()).include(boxes.to()).room(4, 4))
                .fitPoints(boxes.places(), boxes.from())
                .fitPoints(boxes.places(), boxes.to())
                .add(new RangeMark(boxes))
                .add(boxes::report)
                .seriesHeader(subGroup)
                .skipped(data().rowCount()
                        - (summaries.isEmpty() ? column.values().finiteCount() : all.size()))
                .description(context.word("box.description", value));
        looks.forEach(look -> plot.series(look, look.swatchIcon(1)));
        if (hasMeans()) {
            plot.legend(Boxes.meanKey(context));
        }
        return horizontal ? plot.horizontal() : plot;
    }

    /** Returns how many series those of some overlaid charts have that share a group with this one. */
    private static int lanes(List<BoxPlot> others, CategorySlots slots) {
        return others.stream()
                .filter(other ->
                        CategorySlots.inOrder(other.groupColumn(), null, "").meets(slots))
                .mapToInt(other -> other.groups(other.subGroup).size())
                .sum();
    }

    private boolean hasMeans() {
        return means && summaries.isEmpty();
    }

    /** Without groups, all the rows are in one that has no name. */
    private Column groupColumn() {
        return group.isEmpty()
                ? CategoricalColumn.of("", new int[data().rowCount()], StringTable.of(List.of("")))
                : data().column(group);
    }

    private List<Box> boxes(CategorySlots slots, List<Group> parts) {
        SlotRows rows = new SlotRows(slots, parts);
        return summaries.isEmpty()
                ? Box.of(rows, data().continuous(required(value, "value")).values(), toExtremes)
                : Box.ofSummaries(
                        rows,
                        summaries.stream()
                                .map(name -> data().continuous(name).values())
                                .toList());
    }

    private CategorySlots ordered(CategorySlots slots, List<Box> boxes) {
        if (!sorted) {
            return slots;
        }
        Map<Integer, Double> medians = boxes.stream()
                .filter(box -> box.summary().count() > 0)
                .collect(Collectors.groupingBy(
                        Box::slot,
                        Collectors.averagingDouble(box -> box.summary().median())));
        return slots.sorted(slot -> medians.getOrDefault(slot, Double.NaN), List.of());
    }
}
