package dev.pergola.charts;

import dev.pergola.axis.Domain;
import dev.pergola.charts.internal.gantt.GanttLinks;
import dev.pergola.charts.internal.gantt.GanttRows;
import dev.pergola.charts.internal.gantt.GanttTasks;
import dev.pergola.charts.internal.gantt.GanttTimes;
import dev.pergola.data.CategoricalColumn;
import dev.pergola.data.Column;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.data.internal.Meaning;
import dev.pergola.layout.LayoutContext;
import dev.pergola.mark.Frame;
import dev.pergola.plot.Group;
import dev.pergola.plot.SeriesChart;
import dev.pergola.plot.SeriesLook;
import dev.pergola.plot.XyChart;
import dev.pergola.plot.XyContext;
import dev.pergola.plot.XyPlot;
import dev.pergola.plot.internal.AllFacets;
import dev.pergola.plot.internal.CellText;
import dev.pergola.plot.internal.GroupTotals;
import dev.pergola.style.ValueFormat;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A plan, as a bar for each row from its start to its end, top down, under an axis of dates or numbers.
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
 * <p>For annotations and references, x is a task or a lane, and y a date. The second task of the same name is
 * "Name (2)". Each group is a series.
 */
public final class GanttChart extends XyChart<GanttChart> implements SeriesChart<GanttChart> {
    private String task = "";
    private String lane = "";
    private GanttTimes.Source source = new GanttTimes.Source("", "", "", ChronoUnit.DAYS, false);
    private String group = "";
    private String completion = "";
    private String resource = "";
    private String dependsOn = "";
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

    /**
     * Gives each value of a column one row for all its tasks, which then carry their names, if they have any. Tasks that
     * overlap lie one under the other.
     */
    public GanttChart lane(String column) {
        return with(copy -> copy.lane = anyColumn(column));
    }

    /** Sets the column of the starts: dates, or numbers such as weeks from the outset. */
    public GanttChart start(String column) {
        String name = GanttTimes.column(data(), column).name();
        return with(copy -> copy.source =
                new GanttTimes.Source(name, source.end(), source.duration(), source.unit(), source.inclusive()));
    }

    /** Sets the column of the ends, which is of the same kind as the starts. It replaces any duration. */
    public GanttChart end(String column) {
        String name = GanttTimes.column(data(), column).name();
        return with(copy ->
                copy.source = new GanttTimes.Source(source.start(), name, "", source.unit(), source.inclusive()));
    }

    /**
     * Sets how long each task takes, in place of its end. After a date, plain numbers are days, and a column of
     * durations is read as it is; after a number, they are in that number's unit.
     */
    public GanttChart duration(String column) {
        return duration(column, ChronoUnit.DAYS);
    }

    /** Does as {@link #duration(String)}, with plain numbers in another unit. Months and years go by the calendar. */
    public GanttChart duration(String column, ChronoUnit unit) {
        Objects.requireNonNull(unit, "unit");
        return with(copy -> copy.source =
                new GanttTimes.Source(source.start(), "", numberColumn(column), unit, source.inclusive()));
    }

    /**
     * Takes each end as the last day, named month or quarter, or whole number of its task, so that the bar covers it. Equal dates are
     * then a task of one day. Ends that have a time of day stay as they are.
     */
    public GanttChart inclusiveEnds() {
        return with(copy -> copy.source =
                new GanttTimes.Source(source.start(), source.end(), source.duration(), source.unit(), true));
    }

    /** Draws an arrow to each task from those that a column names, which parts several by commas or semicolons. */
    public GanttChart dependsOn(String column) {
        return with(copy -> copy.dependsOn = anyColumn(column));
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
     * Returns a row for each task, in the order of the data or of {@link #sorted}, with the columns Task, Days (from
     * start to end; Duration if they are numbers) and Completion (from 0 to 100). What the data does not tell is missing.
     */
    public Dataset statistics() {
        GanttTimes times = times(data());
        int[] rows = order(times);
        Column names = data().column(naming());
        double unit = times.dated() ? GanttTimes.DAY_MILLIS : 1;
        Values percents = percents();
        return Dataset.builder()
                .categorical("Task", Arrays.stream(rows).mapToObj(names::text).toArray(String[]::new))
                .continuous(
                        times.dated() ? "Days" : "Duration",
                        Arrays.stream(rows)
                                .mapToDouble(row ->
                                        (times.ends().get(row) - times.starts().get(row)) / unit)
                                .toArray())
                .continuous(
                        "Completion",
                        Arrays.stream(rows)
                                .mapToDouble(row -> percentDone(percents, row))
                                .toArray())
                .build();
    }

    @Override
    protected XyPlot plot(LayoutContext context) {
        GanttTimes times = times(data());
        int count = data().rowCount();
        boolean alone = count == allData().rowCount()
                || XyContext.of(this, true).x(Domain.categories(List.of())).isFree();
        // Facets that share their rows take them from all the data.
        GanttRows rows = alone
                ? rows(data(), times, context)
                : AllFacets.once(
                        context,
                        allData(),
                        List.of(facetColumn(), task, lane, source, sorted),
                        GanttRows.class,
                        () -> rows(allData(), times(allData()), context));
        IntUnaryOperator taskOfRow = alone ? row -> row : row -> datum(row, "").row();
        List<Group> groups = groups(group, context);
        List<SeriesLook> looks =
                SeriesLook.of(this, groups.stream().map(Group::name).toList(), context);
        int[] groupOfRow = groups.size() > 1 ? GroupTotals.indexByRow(groups, count) : new int[0];
        Values percents = percents();
        List<String> told = List.of(
                task, lane, source.start(), source.end(), source.duration(), group, resource, completion, dependsOn);
        GanttTasks tasks = new GanttTasks(
                times,
                rows,
                taskOfRow,
                new GanttTasks.Looks(looks, row -> groupOfRow.length == 0 ? 0 : groupOfRow[row]),
                new GanttTasks.Details(
                        row -> completion.isEmpty()
                                ? 1
                                : Double.isNaN(percents.get(row)) ? 0 : percentDone(percents, row) / 100,
                        row -> note(row, percentDone(percents, row), context),
                        row -> datum(row, told, context)),
                dependsOn.isEmpty()
                        ? GanttLinks.NONE
                        : GanttLinks.of(data().column(required(task, "task")), data().column(dependsOn)));
        XyPlot plot = XyPlot.of(rows.domain(count, taskOfRow), times.domain())
                .horizontal()
                .axisOnTop()
                .xAxis(axis -> rows.labelled(axis, context.theme()))
                .seriesHeader(group)
                .description(context.word("gantt.description", count))
                .add(frame -> report(frame, times, percents, context))
                .add(tasks);
        if (!facetColumn().isEmpty() && count == allData().rowCount() && rows.differByPanel()) {
            plot.freeX();
        }
        for (Group each : groups) {
            SeriesLook look = looks.get(each.index()).usualLabel(each.label());
            plot.series(look, look.swatchIcon(1));
        }
        return plot;
    }

    private GanttRows rows(Dataset tasks, GanttTimes times, LayoutContext context) {
        Column names = tasks.column(naming());
        IntUnaryOperator panels = row -> 0;
        if (!facetColumn().isEmpty()) {
            CategoricalColumn facets = tasks.column(facetColumn()).toCategories();
            panels = row -> facets.index(row) + 1;
        }
        IntFunction<String> labels = row -> CellText.of(names, row, context);
        return lane.isEmpty()
                ? GanttRows.ofTasks(
                        order(times),
                        row -> names.isMissing(row) ? context.word("missing") : names.text(row),
                        labels,
                        panels)
                : GanttRows.ofLanes(
                        Meaning.categories(tasks.column(lane)),
                        row -> CellText.of(tasks.column(lane), row, context),
                        times,
                        sorted,
                        panels);
    }

    private String note(int row, double percent, LayoutContext context) {
        String share = Double.isNaN(percent)
                ? ""
                : context.word(
                        "gantt.done",
                        ValueFormat.percentPoints()
                                .decimals(0)
                                .typeset()
                                .forLabels(new double[] {percent}, context.locale())
                                .apply(percent));
        return Stream.concat(
                        Stream.of(lane.isEmpty() || task.equals(lane) ? "" : task, resource)
                                .filter(column -> !column.isEmpty()
                                        && !data().column(column).isMissing(row))
                                .map(column -> CellText.of(data().column(column), row, context)),
                        Stream.of(share))
                .filter(part -> !part.isBlank())
                .collect(Collectors.joining(" · "));
    }

    private void report(Frame frame, GanttTimes times, Values percents, LayoutContext context) {
        report(frame, "dates-reversed", "Tasks that end before they start have no bar", times::isBackwards, context);
        if (percents.min() < 0 || percents.max() > 100 || percents.infiniteCount() > 0) {
            report(
                    frame,
                    "completion-out-of-range",
                    "Completions are cut to between 0 and 100%",
                    row -> percents.get(row) < 0 || percents.get(row) > 100,
                    context);
        }
    }

    private void report(Frame frame, String code, String message, IntPredicate faulty, LayoutContext context) {
        int[] rows = IntStream.range(0, data().rowCount()).filter(faulty).toArray();
        if (rows.length > 0) {
            frame.warn(
                    code,
                    message + ": \"" + CellText.of(data().column(naming()), rows[0], context) + "\""
                            + (rows.length > 1 ? " and " + (rows.length - 1) + " more" : ""));
        }
    }

    /** Returns the column that names tasks, which those in lanes can do without. */
    private String naming() {
        return task.isEmpty() && !lane.isEmpty() ? lane : required(task, "task");
    }

    private GanttTimes times(Dataset tasks) {
        required(source.start(), "start");
        required(source.end() + source.duration(), "end");
        return GanttTimes.of(tasks, source);
    }

    private int[] order(GanttTimes times) {
        return sorted
                ? times.byStart()
                : IntStream.range(0, times.starts().size()).toArray();
    }

    private double percentDone(Values percents, int row) {
        return completion.isEmpty() ? Double.NaN : Math.max(0, Math.min(100, percents.get(row)));
    }

    private Values percents() {
        if (completion.isEmpty()) {
            return Values.of();
        }
        ContinuousColumn whole = allData().continuous(completion);
        Values given = data().continuous(completion).values();
        return !whole.isPercent() && whole.values().max() <= 1
                ? Values.generate(given.size(), row -> 100 * given.get(row))
                : given;
    }
}
