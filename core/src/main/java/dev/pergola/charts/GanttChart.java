package dev.pergola.charts;

import dev.pergola.axis.Domain;
import dev.pergola.charts.internal.gantt.GanttBar;
import dev.pergola.data.Column;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.Icon;
import dev.pergola.mark.Frame;
import dev.pergola.plot.Group;
import dev.pergola.plot.XyChart;
import dev.pergola.plot.XyPlot;
import dev.pergola.plot.internal.RowNames;
import dev.pergola.plot.internal.Series;
import dev.pergola.scene.Color;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import dev.pergola.style.Theme;
import dev.pergola.style.ValueFormat;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A plan, as a bar for each row from its start to its end, top down, under a date axis.
 *
 * <pre>{@code
 * GanttChart plan = GanttChart.of(data).task("Task").start("Start").end("End").completion("Done")
 *         .topAxis(a -> a.fiscalYear(FiscalYear.EDUCATION).quarterBrackets());
 * }</pre>
 *
 * <p>A missing date gives an arrow to that edge of the plot, and equal dates give a milestone. A date without a time is
 * the start of its day. A task that ends before it starts keeps an empty row, with a warning. A missing completion is
 * drawn as not begun, with no percentage.
 *
 * <p>For annotations and references, x is a task and y a date. The second task of the same name is "Name (2)".
 */
public final class GanttChart extends XyChart<GanttChart> {
    private static final double DAY_MILLIS = 86_400_000;
    private static final double ARROW_ROOM = 44;
    private static final double STRIPE_OPACITY = 0.035;
    private static final double THINNEST_STRIPE = 6;

    /** Of more rows than this only a sample is named, and repeats keep their numbers. */
    private static final int MOST_RENAMED = 1000;

    private String task = "";
    private String start = "";
    private String end = "";
    private String group = "";
    private String completion = "";
    private String resource = "";
    private boolean sorted;

    private GanttChart(Dataset data) {
        super(data);
    }

    /** Starts a Gantt chart of a dataset. */
    public static GanttChart of(Dataset data) {
        return new GanttChart(data);
    }

    /** Sets the column that names each row. Names may repeat. */
    public GanttChart task(String column) {
        return with(copy -> copy.task = anyColumn(column));
    }

    /** Sets the date column of the starts. */
    public GanttChart start(String column) {
        return with(copy -> copy.start = dateColumn(column));
    }

    /** Sets the date column of the ends. */
    public GanttChart end(String column) {
        return with(copy -> copy.end = dateColumn(column));
    }

    /** Colours the tasks by a column. */
    public GanttChart group(String column) {
        return with(copy -> copy.group = anyColumn(column));
    }

    /**
     * Shades the finished share of each bar, and writes it beside the bar. The column holds percentages, or fractions
     * if none is above 1 and it was not read with percent signs.
     */
    public GanttChart completion(String column) {
        return with(copy -> copy.completion = numberColumn(column));
    }

    /** Writes a column's text, such as who does the work, beside each bar. */
    public GanttChart resource(String column) {
        return with(copy -> copy.resource = anyColumn(column));
    }

    /** Orders the tasks by their start, the earliest first. */
    public GanttChart sorted() {
        return with(copy -> copy.sorted = true);
    }

    /**
     * Returns a row for each task, top down, with the columns Task, Days (from start to end) and Completion (from 0 to
     * 100). What the data does not tell is missing.
     */
    public Dataset statistics() {
        int[] rows = order();
        Values starts = dates(start, "start");
        Values ends = dates(end, "end");
        Column names = data().column(required(task, "task"));
        return Dataset.builder()
                .categorical("Task", Arrays.stream(rows).mapToObj(names::text).toArray(String[]::new))
                .continuous(
                        "Days",
                        Arrays.stream(rows)
                                .mapToDouble(row -> (ends.get(row) - starts.get(row)) / DAY_MILLIS)
                                .toArray())
                .continuous(
                        "Completion",
                        Arrays.stream(rows).mapToDouble(this::percentDone).toArray())
                .build();
    }

    @Override
    protected XyPlot plot(LayoutContext base) {
        List<Group> groups = groups(group, base);
        LayoutContext context = Series.colored(base, groups.stream().map(Group::name));
        Theme theme = context.theme();
        // Repeats are numbered in the whole data, so that a task has the same row in every facet.
        List<String> allNames = names(context);
        List<String> allCategories = RowNames.distinct(allNames);
        IntUnaryOperator inAllData = row -> datum(row, "").row();
        int[] rows = order();
        List<String> categories =
                Arrays.stream(rows).map(inAllData).mapToObj(allCategories::get).toList();
        List<String> names =
                Arrays.stream(rows).map(inAllData).mapToObj(allNames::get).toList();
        Column source = Dataset.builder()
                .categorical(
                        task,
                        IntStream.range(0, rows.length)
                                .map(inAllData)
                                .mapToObj(allCategories::get)
                                .toArray(String[]::new))
                .build()
                .column(task);
        XyPlot plot = XyPlot.of(Domain.categories(categories).describing(source).title(""), timeline())
                .horizontal()
                .axisOnTop()
                .xAxis(axis ->
                        RowNames.labelled(axis, categories, rows.length > MOST_RENAMED ? categories : names, theme))
                .seriesHeader(group)
                .description(context.word("gantt.description", rows.length))
                .add(GanttChart::drawStripes)
                .add(frame -> report(frame, rows, names));
        Color[] colors = new Color[rows.length];
        for (Group each : groups) {
            Color color = theme.palette().color(each.index());
            plot.series(Icon.swatch(color), each.name());
            IntStream.range(0, each.size()).forEach(member -> colors[each.row(member)] = color);
        }
        IntStream.range(0, rows.length)
                .filter(place -> !isBackwards(rows[place]))
                .forEach(place -> plot.add(bar(rows[place], place, colors[rows[place]], context)));
        return plot;
    }

    private GanttBar bar(int row, int place, Color color, LayoutContext context) {
        double percent = percentDone(row);
        String share = Double.isNaN(percent)
                ? ""
                : context.word(
                        "gantt.done",
                        ValueFormat.percentPoints()
                                .decimals(0)
                                .format(percent > 99 ? Math.floor(percent) : percent, context.locale()));
        String note = Stream.of(
                        resource.isEmpty() ? "" : data().column(resource).text(row), share)
                .filter(part -> !part.isBlank())
                .collect(Collectors.joining(" · "));
        return new GanttBar(
                place,
                dates(start, "start").get(row),
                dates(end, "end").get(row),
                completion.isEmpty() ? 1 : Double.isNaN(percent) ? 0 : percent / 100,
                color,
                note,
                datum(row, List.of(task, start, end, group, resource, completion), context));
    }

    private Domain timeline() {
        ToDoubleFunction<Values> room =
                dates -> dates.finiteCount() < dates.size() ? ARROW_ROOM : GanttBar.LARGEST_DIAMOND + 2;
        return Domain.of(data().column(start))
                .include(Domain.of(data().column(end)))
                .title("")
                .room(room.applyAsDouble(dates(start, "start")), room.applyAsDouble(dates(end, "end")));
    }

    /** Every other row is tinted, to lead the eye from a name to its bar. */
    private static void drawStripes(Frame frame) {
        Rect area = frame.area();
        double pitch = RowNames.pitch(frame, 0);
        Color tint = frame.context().theme().textColor().opacity(STRIPE_OPACITY);
        for (int row = 0; pitch >= THINNEST_STRIPE && row * pitch < area.height() + pitch; row += 2) {
            double top = frame.x(0) - pitch / 2;
            double first = top + 2 * pitch * Math.floor((area.y() + pitch / 2 - top) / (2 * pitch));
            double from = Math.max(area.y(), Math.rint(first + row * pitch));
            double to = Math.min(area.bottom(), Math.rint(first + (row + 1) * pitch));
            if (to > from) {
                frame.add(ShapeNode.of(new Rect(area.x(), from, area.width(), to - from))
                        .fill(tint));
            }
        }
    }

    private void report(Frame frame, int[] rows, List<String> names) {
        report(frame, "dates-reversed", "Tasks that end before they start have no bar", this::isBackwards, rows, names);
        report(
                frame,
                "completion-out-of-range",
                "Completions are cut to between 0 and 100%",
                row -> givenPercent(row) < 0 || givenPercent(row) > 100,
                rows,
                names);
    }

    private static void report(
            Frame frame, String code, String message, IntPredicate faulty, int[] rows, List<String> names) {
        int[] places = IntStream.range(0, rows.length)
                .filter(place -> faulty.test(rows[place]))
                .toArray();
        if (places.length > 0) {
            frame.warn(
                    code,
                    message + ": \"" + names.get(places[0]) + "\""
                            + (places.length > 1 ? " and " + (places.length - 1) + " more" : ""));
        }
    }

    private List<String> names(LayoutContext context) {
        Column column = allData().column(required(task, "task"));
        return IntStream.range(0, column.size())
                .mapToObj(row -> column.isMissing(row) ? context.word("missing") : column.text(row))
                .toList();
    }

    private int[] order() {
        Values starts = dates(start, "start");
        required(end, "end");
        return IntStream.range(0, starts.size())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        row -> !sorted || Double.isNaN(starts.get(row)) ? Double.NEGATIVE_INFINITY : starts.get(row)))
                .mapToInt(row -> row)
                .toArray();
    }

    private boolean isBackwards(int row) {
        return dates(end, "end").get(row) < dates(start, "start").get(row);
    }

    private double percentDone(int row) {
        return Math.max(0, Math.min(100, givenPercent(row)));
    }

    private double givenPercent(int row) {
        if (completion.isEmpty()) {
            return Double.NaN;
        }
        ContinuousColumn whole = allData().continuous(completion);
        return data().continuous(completion).get(row)
                * (!whole.isPercent() && whole.values().max() <= 1 ? 100 : 1);
    }

    private Values dates(String column, String call) {
        return data().dates(required(column, call)).values();
    }
}
