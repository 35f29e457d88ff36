package dev.pergola.plot.internal.trace;

import dev.pergola.axis.Domain;
import dev.pergola.axis.internal.text.ValueNames;
import dev.pergola.data.CategoricalColumn;
import dev.pergola.data.Column;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Dataset;
import dev.pergola.data.DateColumn;
import dev.pergola.data.Values;
import dev.pergola.data.internal.CoercionMode;
import dev.pergola.data.internal.Meaning;
import dev.pergola.internal.TextDirection;
import dev.pergola.layout.LayoutContext;
import dev.pergola.mark.internal.TaggingFrame;
import dev.pergola.plot.Chart;
import dev.pergola.plot.SeriesLook;
import dev.pergola.plot.XyChart;
import dev.pergola.plot.XyPlot;
import dev.pergola.plot.internal.Brush;
import dev.pergola.plot.internal.CellText;
import dev.pergola.plot.internal.ChartAccess;
import dev.pergola.plot.internal.tally.Channels;
import dev.pergola.plot.internal.tally.Encoding;
import dev.pergola.plot.internal.tally.GroupBy;
import dev.pergola.plot.internal.tally.Key;
import dev.pergola.plot.internal.tally.Levels;
import dev.pergola.plot.internal.tally.Looks;
import dev.pergola.plot.internal.tally.Measure;
import dev.pergola.plot.internal.tally.StackMode;
import dev.pergola.plot.internal.tally.Statistics;
import dev.pergola.plot.internal.tally.Tally;
import dev.pergola.scene.Datum;
import dev.pergola.stats.internal.Partition;
import dev.pergola.stats.internal.Ranks;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a chart as lines along x: a series for each group and measure, each of one line or of several. The
 * encoding's first key is x, without which rows are numbered, and its second splits a series into lines.
 */
public final class Traces implements Consumer<Brush> {
    private static final int SERIES = 1;
    private static final int LINE = 2;

    private final Encoding encoding;
    private final LayoutContext context;
    private final Options options;
    private final Column xColumn;

    /** Null unless x has two levels of categories. */
    private final @Nullable Levels nested;

    private final Values places;
    private final boolean inRowOrder;
    private final Tally tally;
    private final Channels channels;
    private final List<Trace> shown = new ArrayList<>();

    /** The order in which rows are joined, unless they are summed up. */
    public enum Order {
        /** That of the rows over plain numbers, and that of x over anything else. */
        USUAL,
        ROWS,
        RISING
    }

    /**
     * What the chart type wants of its lines.
     *
     * @param asCategories whether numbers or dates along x are only names
     */
    public record Options(
            Order order, boolean asCategories, StackMode stacking, Looks.Coloring coloring, boolean horizontal) {
        public static Options of(Order order) {
            return new Options(order, false, StackMode.NONE, Looks.Coloring.MARKS, false);
        }
    }

    public Traces(Chart<?> chart, Encoding encoding, Options options, LayoutContext context) {
        this.encoding = encoding;
        this.options = options;
        this.context = context;
        xColumn = along(ChartAccess.rows(chart).own());
        nested = encoding.outer().isEmpty()
                ? null
                : GroupBy.keys(nestedKey().alongX((XyChart<?>) chart, options.horizontal))
                        .rows(chart, encoding, context)
                        .levels(0);
        places = nested == null ? Domain.places(xColumn) : Values.generate(xColumn.size(), nested::of);
        boolean plainNumbers =
                xColumn instanceof ContinuousColumn numbers && !numbers.isTimeOfDay() && !Meaning.isYears(numbers);
        inRowOrder =
                !encoding.isSummed() && (options.order == Order.ROWS || (options.order == Order.USUAL && plainNumbers));

        Tally rows = groupBy(Key.categories("")).rows(chart, encoding, context);
        List<PointOrder> orders = orders(rows);
        tally = needsSumming(rows, orders)
                ? groupBy(Key.computed(List.of(encoding.outer(), encoding.key()), this::ranks))
                        .tally(chart, encoding, context)
                : rows;
        channels = Channels.of(tally, options.coloring);
        if (tally.isRows()) {
            addRows(orders);
        } else {
            addMarks();
        }
    }

    private Key nestedKey() {
        return Key.slots(encoding.key(), "").within(encoding.outer());
    }

    private GroupBy groupBy(Key x) {
        return GroupBy.keys(
                        x,
                        Key.series(encoding.group()),
                        Key.categories(encoding.key(1)).unranked())
                .stacking(options.stacking)
                .gapsAndBlanks()
                .seriesByColumn();
    }

    private Levels ranks(Dataset data) {
        if (nested != null) {
            Levels levels =
                    data.rowCount() == places.size() ? nested : nestedKey().nested(data, context);
            return Levels.numbered(levels.count(), levels::of);
        }
        Ranks ranks = Ranks.of(Domain.places(along(data)));
        return Levels.numbered(ranks.count(), ranks::of);
    }

    private Column along(Dataset data) {
        if (encoding.key().isEmpty()) {
            return ContinuousColumn.of("#", Values.generate(data.rowCount(), row -> row + 1));
        }
        return options.asCategories || !encoding.outer().isEmpty()
                ? Meaning.withCoercionMode(Meaning.categories(data.column(encoding.key())), CoercionMode.AS_WRITTEN)
                : along(data, encoding.key(), encoding.key(1).isEmpty() ? encoding.group() : encoding.key(1));
    }

    /** Returns a column as its axis shows it. Text takes the order that the series of another column agree on. */
    public static Column along(Dataset data, String column, String series) {
        Column drawn = Meaning.drawn(data.column(column));
        return drawn instanceof CategoricalColumn && !series.isEmpty()
                ? Meaning.categories(data.column(column), data.column(series))
                : drawn;
    }

    /** Returns the rows of each line, by group. One line of all the rows reads them in place. */
    private List<PointOrder> orders(Tally rows) {
        List<PointOrder> orders = new ArrayList<>();
        if (rows.levels(SERIES).isUnset() && rows.levels(LINE).isUnset()) {
            orders.add(new PointOrder(null, places));
        } else {
            Partition lines = Partition.of(places.size())
                    .by(rows.levels(SERIES)::of, rows.levels(SERIES).count())
                    .by(rows.levels(LINE)::of, rows.levels(LINE).count())
                    .build();
            for (int line = 0; line < lines.cells(); line++) {
                orders.add(new PointOrder(lines.members(line), places));
            }
        }
        for (int line = 0; line < orders.size() && !inRowOrder; line++) {
            orders.set(line, orders.get(line).rising(places, rows.measure().counts() ? places : rows.column(0)));
        }
        return orders;
    }

    /** The sum or mean of one row is its value, so most long lines need no tally of their own. */
    private boolean needsSumming(Tally rows, List<PointOrder> orders) {
        if (!encoding.isSummed()) {
            return false;
        }
        // Facets must agree on what their colours show, and stacks of percentages are checked at each x.
        return (rows.isFaceted() && !encoding.color().isEmpty())
                || rows.measures().stream()
                        .anyMatch(each -> each.counts()
                                || each.needsGroups()
                                || (each.isPercent() && options.stacking != StackMode.NONE))
                || orders.stream().anyMatch(order -> order.repeats() > 0);
    }

    private void addRows(List<PointOrder> orders) {
        List<List<PointOrder>> byGroup = new ArrayList<>();
        for (int group = 0; group < tally.levels(SERIES).count(); group++) {
            byGroup.add(new ArrayList<>());
        }
        for (PointOrder order : orders) {
            if (order.x().size() > 0) {
                byGroup.get(tally.level(SERIES, order.row(0))).add(order);
            }
        }
        int measures = tally.measures().size();
        for (SeriesLook look : looks()) {
            int measure = look.index() % measures;
            add(look, byGroup.get(look.index() / measures), measure * places.size(), tally.column(measure));
        }
    }

    private void addMarks() {
        Values ofMarks = Values.generate(tally.size(), mark -> places.get(tally.row(mark)));
        Partition lines = Partition.of(tally.size())
                .by(tally::series, tally.seriesCount())
                .by(mark -> tally.level(LINE, mark), tally.levels(LINE).count())
                .build();
        Map<Integer, List<PointOrder>> bySeries = IntStream.range(0, lines.cells())
                .mapToObj(line -> new PointOrder(lines.members(line), ofMarks))
                .collect(Collectors.groupingBy(order -> tally.series(order.row(0))));
        looks().forEach(look -> add(look, bySeries.getOrDefault(look.index(), List.of()), 0, tally.values()));
    }

    /** Adds the lines of a series. One that is not split has its line even in a facet where it has no rows. */
    private void add(SeriesLook look, List<PointOrder> lines, int firstMark, Values values) {
        int measure = look.index() % tally.measures().size();
        boolean split = !tally.levels(LINE).isUnset();
        for (PointOrder order : look.isHidden()
                ? List.<PointOrder>of()
                : lines.isEmpty() && !split ? List.of(new PointOrder(new int[0], places)) : lines) {
            String label = !split
                    ? look.label()
                    : tally.measures().size() == 1
                            ? tally.label(LINE, order.row(0))
                            : TextDirection.join(
                                    tally.label(LINE, order.row(0)),
                                    ", ",
                                    tally.measures().get(measure).name());
            shown.add(new Trace(
                    split ? look.category(tally.name(LINE, order.row(0))) : look,
                    label,
                    measure,
                    order,
                    firstMark,
                    order.select(values)));
        }
    }

    public Channels channels() {
        return channels;
    }

    /** Returns the look of every series, hidden ones included. */
    public List<SeriesLook> looks() {
        return channels.looks().series();
    }

    /** Returns the lines that are not hidden, in the order of their series. */
    public List<Trace> shown() {
        return shown;
    }

    public List<Trace> inPaintOrder() {
        return shown.size() < 2
                ? shown
                : shown.stream()
                        .sorted(Comparator.comparing(trace -> trace.look().isHighlighted()))
                        .toList();
    }

    /** Returns the names of the measures, for a description. */
    public String measureNames() {
        List<String> names = new ArrayList<>();
        for (Measure measure : tally.measures()) {
            names.add(measure.name());
        }
        return names.size() == 1 ? names.get(0) : TextDirection.join(", ", names);
    }

    public Domain xDomain() {
        if (nested != null) {
            return nested.domain().tight();
        }
        Domain domain = Domain.of(xColumn).tight();
        return options.asCategories ? domain.describing(tally.data().column(encoding.key())) : domain;
    }

    /** Does as {@link #xDomain()}, with no more room beyond the outer categories than their names need. */
    public Domain xDomainToEnds() {
        if (!(xColumn instanceof CategoricalColumn names)) {
            return xDomain();
        }
        UnaryOperator<String> labels = CellText.labels(tally.data().column(encoding.key()), context);
        double room = 12
                + names.categories().stream()
                        .mapToDouble(name -> context.width(
                                        labels.apply(name), context.theme().font())
                                / 2)
                        .max()
                        .orElse(0);
        return xDomain().room(room, room);
    }

    /** Returns the domain of the lines, which has a title if they are all of one measure. */
    public Domain yDomain() {
        List<Measure> measures = tally.measures();
        Domain domain = measures.get(0).domain();
        for (Measure measure : measures.subList(1, measures.size())) {
            domain = domain.include(measure.domain());
        }
        for (Trace trace : shown) {
            domain = domain.include(trace.y());
        }
        domain = domain.title(measures.size() == 1 ? measures.get(0).name() : "");
        return encoding.format().isPresent() ? domain.format(encoding.format().get()) : domain;
    }

    /** Returns the datums of a line's points, which also tell further columns unless rows are summed up. */
    public IntFunction<Datum> datums(Trace trace, List<String> further) {
        List<String> columns = new ArrayList<>(List.of(
                encoding.key(1),
                encoding.group(),
                encoding.key(),
                tally.measures().get(trace.measure()).column()));
        columns.addAll(tally.isRows() ? further : List.of());
        return point -> channels.datum(trace.mark(point), columns)
                .at(trace.x().get(point), trace.y().get(point));
    }

    /** Returns a row for each point that has a value, with the columns X, Group, Line and Value. */
    public Dataset statistics() {
        int[] marks = shown.stream()
                .flatMapToInt(trace -> IntStream.range(0, trace.y().size())
                        .filter(point -> Double.isFinite(trace.x().get(point))
                                && Double.isFinite(trace.y().get(point)))
                        .map(trace::mark))
                .toArray();
        boolean one = encoding.group().isEmpty() && tally.measures().size() == 1;
        Statistics table = Statistics.of(marks)
                .outer("X", tally.data(), encoding.outer(), tally::row)
                .cells("X", tally.data().column(encoding.key()), tally::row)
                .text("Group", mark -> one ? "" : tally.seriesName(mark));
        return (tally.levels(LINE).isUnset() ? table : table.text("Line", mark -> tally.name(LINE, mark)))
                .numbers("Value", tally::value)
                .build();
    }

    /** Reports rows with no x or no value, and gives advice on lines that may not be what was meant. */
    public XyPlot report(XyPlot plot) {
        return channels.addTo(reportOrder(plot));
    }

    /** Does as {@link #report}, for a chart that has no room for a key to its colours. */
    public XyPlot reportWithoutKey(XyPlot plot) {
        return reportOrder(plot).add(frame -> channels.report(frame::warn));
    }

    /** Offers every point, however few of them are drawn. */
    @Override
    public void accept(Brush brush) {
        for (Trace trace : shown) {
            for (int point = 0; point < trace.x().size(); point++) {
                double y = trace.y().get(point);
                if (Double.isFinite(y) && brush.covers(trace.x().get(point), y)) {
                    brush.add(tally.rows(trace.mark(point)));
                }
            }
        }
    }

    private XyPlot reportOrder(XyPlot plot) {
        ChartAccess.selectable(plot, this);
        plot.skipped(tally.isRows() ? places.size() - places.finiteCount() : 0);
        if (options.order != Order.ROWS) {
            TraceAdvice.onOrder(plot, shown, encoding);
        }
        return plot;
    }

    /** Gives advice if a line over regular dates or years runs straight across a long stretch with no rows. */
    public void reportHoles(XyPlot plot, boolean hasMaxGap) {
        for (Trace trace : shown) {
            if (reportHole(plot, trace.x(), trace.y(), hasMaxGap)) {
                return;
            }
        }
    }

    /** Does as {@link #reportHoles}, for any line along this x, and returns whether it has a hole. */
    public boolean reportHole(XyPlot plot, Values x, Values y, boolean hasMaxGap) {
        int end = !inRowOrder && (xColumn instanceof DateColumn || Meaning.isYears(xColumn)) ? Holes.longest(x, y) : -1;
        if (end >= 0) {
            DoubleFunction<String> names = ValueNames.of(xColumn, context);
            plot.add(frame -> {
                int seen = Holes.drawn(frame, x, y, end);
                // A break of the axis shows the reader that something is left out.
                if (seen >= 0 && !TaggingFrame.skips(frame, x.get(seen - 1) / 2 + x.get(seen) / 2)) {
                    TraceAdvice.onHole(
                            frame, encoding.key(), names.apply(x.get(seen - 1)), names.apply(x.get(seen)), hasMaxGap);
                }
            });
        }
        return end >= 0;
    }
}
