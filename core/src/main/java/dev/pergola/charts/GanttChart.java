package dev.pergola.charts;

import dev.pergola.axis.Domain;
import dev.pergola.charts.internal.gantt.GanttDetails;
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
import dev.pergola.internal.Checks;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.ColorScale;
import dev.pergola.mark.ValueLabels;
import dev.pergola.plot.SeriesChart;
import dev.pergola.plot.XyChart;
import dev.pergola.plot.XyContext;
import dev.pergola.plot.XyPlot;
import dev.pergola.plot.internal.CellText;
import dev.pergola.plot.internal.ChartAccess;
import dev.pergola.plot.internal.tally.Channels;
import dev.pergola.plot.internal.tally.Encoding;
import dev.pergola.plot.internal.tally.GroupBy;
import dev.pergola.plot.internal.tally.Key;
import dev.pergola.plot.internal.tally.Levels;
import dev.pergola.plot.internal.tally.Statistics;
import dev.pergola.plot.internal.tally.Tally;
import dev.pergola.style.ValueFormat;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * A plan, as a bar for each row from its start to its end, top down, under an axis of dates or numbers.
 *
 * <pre>{@code
 * GanttChart plan = GanttChart.of(data).task("Task").start("Start").end("End").completion("Done")
 *         .topAxis(a -> a.fiscalYear(FiscalYear.EDUCATION).quarterBrackets());
 * }</pre>
 *
 * <p>A missing date gives an arrow to that edge of the plot, as does an infinite one, with a warning. Equal dates give a milestone. A date without a time is
 * the start of its day. A task that ends before it starts keeps an empty row, with a warning. A missing completion is
 * drawn as not begun, with no percentage.
 *
 * <p>For annotations and references, x is a task or a lane, and y a date. The second task of the same name is
 * "Name (2)". Each group is a series.
 */
public final class GanttChart extends XyChart<GanttChart> implements SeriesChart<GanttChart> {
    private Encoding encoding = Encoding.NONE;
    private String task = "";
    private String lane = "";
    private String outerTask = "";
    private String outerLane = "";
    private GanttTimes.Source source = new GanttTimes.Source("", "", "", ChronoUnit.DAYS, false);

    private String completion = "";
    private String resource = "";
    private String dependsOn = "";

    private GanttChart(Dataset data) {
        super(data);
    }

    /** Starts a Gantt chart of a dataset. */
    public static GanttChart of(Dataset data) {
        return new GanttChart(data);
    }

    /** Sets the column that names each row. Names may repeat. */
    public GanttChart task(String column) {
        return named(copy -> {
            copy.task = anyColumn(column);
            copy.outerTask = "";
        });
    }

    /** Names the tasks, and gathers their rows within the values of an outer column, such as phases. */
    public GanttChart task(String outer, String inner) {
        return task(inner).named(copy -> copy.outerTask = anyColumn(outer));
    }

    /**
     * Gives each value of a column one row for all its tasks, which then carry their names, if they have any. Tasks that
     * overlap lie one under the other.
     */
    public GanttChart lane(String column) {
        return named(copy -> {
            copy.lane = anyColumn(column);
            copy.outerLane = "";
        });
    }

    /** Sets two levels of lanes, such as rooms within buildings, with a lane for each pair that has rows. */
    public GanttChart lane(String outer, String inner) {
        return lane(inner).named(copy -> copy.outerLane = anyColumn(outer));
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
        if (Objects.requireNonNull(unit, "unit").compareTo(ChronoUnit.MILLENNIA) > 0) {
            throw new IllegalArgumentException(
                    "The unit of durations must be MILLENNIA or shorter, not " + unit.name());
        }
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
        return with(copy -> copy.encoding = encoding.group(anyColumn(column)));
    }

    /** Colours the tasks by a continuous column, in place of the colours of any groups. */
    public GanttChart color(String column) {
        return with(copy -> copy.encoding = encoding.color(data(), column));
    }

    /** Edits the scale of {@link #color}. */
    public GanttChart colorScale(UnaryOperator<ColorScale> edit) {
        return with(copy -> copy.encoding = encoding.colorScale(edit));
    }

    /** Writes each task's duration beside its bar. A task with a missing date has none. */
    public GanttChart valueLabels() {
        return valueLabels(UnaryOperator.identity());
    }

    /**
     * Writes and edits the labels. Their text has the fields {@code {value}} for the duration, {@code {category}} for
     * the task, {@code {group}}, and any column's name. Their font and colour hold for all the text beside a bar.
     */
    public GanttChart valueLabels(UnaryOperator<ValueLabels> edit) {
        return with(copy -> copy.encoding = encoding.labels(edit));
    }

    /**
     * Sets how durations are written on labels, and adds them to tooltips. As in {@link #statistics()}, they are days
     * between dates, and otherwise the end less the start.
     */
    public GanttChart format(ValueFormat format) {
        return with(copy -> copy.encoding = encoding.format(format));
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
        return with(copy -> copy.encoding = encoding.sorted());
    }

    /**
     * Returns a row for each task, in the order of the data or of {@link #sorted}, with the columns Task, Days (from
     * start to end; Duration if they are numbers) and Completion (from 0 to 100). What the data does not tell is missing.
     */
    public Dataset statistics() {
        GanttTimes times = times(data());
        Values percents = percents();
        return Statistics.of(order(times))
                .outer(lane.isEmpty() ? "Task" : "Lane", data(), encoding.outer(), row -> row)
                .text("Task", data().column(naming())::text)
                .numbers(times.dated() ? "Days" : "Duration", times::duration)
                .numbers("Completion", row -> GanttDetails.percent(percents, row))
                .build();
    }

    @Override
    protected XyPlot plot(LayoutContext context) {
        GanttTimes times = times(data());
        Tally tally = GroupBy.keys(Key.series(encoding.group())).alone("").rows(this, encoding, context);
        Channels channels = Channels.of(tally);
        int count = data().rowCount();
        boolean alone = count == allData().rowCount()
                || XyContext.of(this, true).x(Domain.categories(List.of())).isFree();
        // Facets that share their rows take them from all the data.
        GanttRows rows = alone
                ? rows(data(), times, context)
                : tally.shared(GanttRows.class, () -> rows(allData(), times(allData()), context));
        IntUnaryOperator taskOfRow = alone ? row -> row : ChartAccess.rows(this).inAll();
        // With a format, the tooltip has a duration of its own.
        String duration = encoding.format().isPresent() ? "" : source.duration();
        GanttDetails details = new GanttDetails(
                channels,
                times,
                percents(),
                List.of(lane.isEmpty() || task.equals(lane) ? "" : task, resource),
                List.of(
                        task,
                        lane,
                        source.start(),
                        source.end(),
                        duration,
                        encoding.group(),
                        resource,
                        completion,
                        dependsOn));
        GanttLinks links = dependsOn.isEmpty()
                ? GanttLinks.NONE
                : GanttLinks.of(data().column(required(task, "task")), data().column(dependsOn));
        GanttTasks tasks = new GanttTasks(times, rows, taskOfRow, channels, details, links);
        XyPlot plot = XyPlot.of(rows.domain(count, taskOfRow), times.domain())
                .horizontal()
                .axisOnTop()
                .xAxis(axis -> rows.labelled(axis, context.theme()))
                .seriesHeader(encoding.group())
                .description(context.word("gantt.description", count))
                .add(tasks);
        ChartAccess.selectableByBox(plot, tasks::offerTo);
        if (!facetColumn().isEmpty() && count == allData().rowCount() && rows.differByPanel()) {
            plot.freeX();
        }
        channels.looks().series().forEach(look -> plot.series(channels.looks().listed(look), look.swatchIcon(1)));
        return channels.addTo(plot);
    }

    private GanttRows rows(Dataset tasks, GanttTimes times, LayoutContext context) {
        Column names = tasks.column(naming());
        IntUnaryOperator panels = row -> 0;
        if (!facetColumn().isEmpty()) {
            CategoricalColumn facets = tasks.column(facetColumn()).toCategories();
            panels = row -> facets.index(row) + 1;
        }
        Checks.refuse(
                !lane.isEmpty() && !outerTask.isEmpty(),
                "Tasks in lanes have no rows of their own to gather; give the outer column to lane(outer, inner)");
        if (!encoding.outer().isEmpty()) {
            Levels nested = Key.categories(lane.isEmpty() ? task : lane)
                    .within(encoding.outer())
                    .nested(tasks, context);
            return GanttRows.nested(nested, order(times), !lane.isEmpty(), times, encoding.isSorted(), panels);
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
                        encoding.isSorted(),
                        panels);
    }

    /** The key is the column that names tasks, which those in lanes can do without. */
    private GanttChart named(Consumer<GanttChart> change) {
        return with(copy -> {
            change.accept(copy);
            copy.encoding = encoding.key(copy.task.isEmpty() ? copy.lane : copy.task)
                    .outer(0, copy.lane.isEmpty() ? copy.outerTask : copy.outerLane);
        });
    }

    private String naming() {
        return required(encoding.key(), "task");
    }

    private GanttTimes times(Dataset tasks) {
        required(source.start(), "start");
        required(source.end() + source.duration(), "end");
        return GanttTimes.of(tasks, source);
    }

    private int[] order(GanttTimes times) {
        return encoding.isSorted()
                ? times.byStart()
                : IntStream.range(0, times.starts().size()).toArray();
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
