package dev.pergola.charts;

import dev.pergola.charts.internal.heat.CalendarBand;
import dev.pergola.charts.internal.heat.CalendarDays;
import dev.pergola.charts.internal.heat.CalendarPage;
import dev.pergola.charts.internal.heat.HeatColors;
import dev.pergola.data.Aggregate;
import dev.pergola.data.Dataset;
import dev.pergola.data.internal.Meaning;
import dev.pergola.internal.Lists;
import dev.pergola.internal.Weeks;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.ColorScale;
import dev.pergola.mark.ValueLabels;
import dev.pergola.plot.Body;
import dev.pergola.plot.Chart;
import dev.pergola.plot.internal.PlainFrame;
import dev.pergola.plot.internal.tally.Encoding;
import dev.pergola.plot.internal.tally.Statistics;
import dev.pergola.plot.internal.tally.Tally;
import dev.pergola.scene.Side;
import dev.pergola.style.ValueFormat;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A coloured cell for each day, in weeks and weekdays, with a band for each year. A day holds the sum, mean or count
 * of its rows.
 *
 * <pre>{@code
 * CalendarHeatMap rides = CalendarHeatMap.of(data).date("Day").value("Rides");
 * }</pre>
 *
 * <p>A day with no finite value is an empty outline, except that a count of no rows, between the first date and the
 * last, is 0. Rows with no date are skipped with a warning, as is a missing value on a day that has others. Negative
 * values are coloured as {@link ColorScale} says.
 */
public final class CalendarHeatMap extends Chart<CalendarHeatMap> {
    private static final int SHORTEST_MONTH = 28;

    private Encoding encoding = Encoding.NONE;
    private List<LocalDate> highlighted = List.of();
    private boolean valueLabels = true;
    private @Nullable ZoneId zone;

    private @Nullable DayOfWeek weekStart;

    private CalendarHeatMap(Dataset data) {
        super(data);
    }

    /** Starts a calendar of a dataset. */
    public static CalendarHeatMap of(Dataset data) {
        return new CalendarHeatMap(data);
    }

    /** Sets the column of dates or instants. */
    public CalendarHeatMap date(String column) {
        return with(copy -> copy.encoding = encoding.key(dateColumn(column)));
    }

    /** Sets the continuous column to sum for each day. Without one, rows are counted. */
    public CalendarHeatMap value(String column) {
        return with(copy -> copy.encoding = encoding.value(numberColumn(column)));
    }

    /** Shows the mean of each day's values instead of their sum. */
    public CalendarHeatMap mean() {
        return with(copy -> copy.encoding = encoding.mean());
    }

    /** Shows any figure of the rows of each day, such as {@code Aggregate.max("Load")}. */
    public CalendarHeatMap aggregate(Aggregate figure) {
        return with(copy -> copy.encoding = encoding.aggregate(data(), figure));
    }

    /** Edits how values become colours, as in {@code colorScale(s -> s.quantiles(5))}. */
    public CalendarHeatMap colorScale(UnaryOperator<ColorScale> edit) {
        return with(copy -> copy.encoding = encoding.colorScale(edit));
    }

    /** Rings these days, in place of any earlier ones. A day that the calendar does not reach is a warning. */
    public CalendarHeatMap highlight(LocalDate day, LocalDate... more) {
        return with(copy -> copy.highlighted = Lists.plus(List.of(more), Objects.requireNonNull(day, "day")));
    }

    /** Does as {@link #highlight(LocalDate, LocalDate...)}, for a collection, which may be empty. */
    public CalendarHeatMap highlight(Collection<LocalDate> days) {
        return with(copy -> copy.highlighted = List.copyOf(days));
    }

    /** Sets the zone whose days instants fall on, instead of the one that they came with. */
    public CalendarHeatMap zone(ZoneId zone) {
        return with(copy -> copy.zone = Objects.requireNonNull(zone, "zone"));
    }

    /** Sets the weekday in the top row, in place of the one that starts the locale's week. */
    public CalendarHeatMap weekStart(DayOfWeek day) {
        return with(copy -> copy.weekStart = Objects.requireNonNull(day, "day"));
    }

    /** Leaves the values out of the cells, where they are otherwise written if all of them fit. */
    public CalendarHeatMap withoutValueLabels() {
        return with(copy -> copy.valueLabels = false);
    }

    /** Writes the values in the cells, and warns if they do not all fit. */
    public CalendarHeatMap valueLabels() {
        return valueLabels(UnaryOperator.identity());
    }

    /** Writes and edits the labels. */
    public CalendarHeatMap valueLabels(UnaryOperator<ValueLabels> edit) {
        return with(copy -> {
            copy.encoding = encoding.labels(edit);
            copy.valueLabels = true;
        });
    }

    /** Sets how values are written in the cells, the legend and tooltips. */
    public CalendarHeatMap format(ValueFormat format) {
        return with(copy -> copy.encoding = encoding.format(format));
    }

    /** Returns a row for each day that has a value from the data, in order, with the columns Date and Value. */
    public Dataset statistics() {
        return days(Statistics.CONTEXT).statistics();
    }

    @Override
    protected Body body(LayoutContext context) {
        CalendarDays days = days(context);
        Tally tally = days.channels().tally();
        // Every facet has the same months and colours.
        long[] dated = days.inAllFacets();
        String description =
                context.word("calendar.description", tally.measure().title(), encoding.key());
        if (dated.length == 0) {
            return Body.empty().skipped(tally.skipped()).description(description);
        }
        long first = dated[0];
        long last = dated[dated.length - 1];

        HeatColors colors = HeatColors.of(tally).withGaps((last - first + 1) * tally.panelCount(), false, context);
        CalendarPage page = new CalendarPage(
                CalendarBand.of(dated, weekStart != null ? weekStart : Weeks.firstDay(context.locale())),
                days,
                tally.measure().counts() ? first : last + 1,
                last,
                colors.cells(days.channels(), valueLabels),
                highlighted);
        return Body.of(PlainFrame.figure(frame -> {
                    tally.report(frame::warn);
                    if (standForMonths(dated)) {
                        frame.warn(
                                "advice-coarse-dates",
                                "The dates stand for months or longer periods, and each is drawn as one day; a HeatMap gives each period a cell");
                    }
                    page.draw(frame);
                }))
                .height(width -> page.height(width, context))
                .legend(colors.legend().side(Side.TOP))
                .description(description);
    }

    /** The span is checked first, as finding the grain takes a pass over every row. */
    private boolean standForMonths(long[] days) {
        return days.length > 2
                && days[days.length - 1] - days[0] >= SHORTEST_MONTH * (days.length - 1L)
                && Meaning.grain(allData().dates(encoding.key()))
                        .filter(grain -> grain.months() > 0)
                        .isPresent();
    }

    private CalendarDays days(LayoutContext context) {
        required(encoding.key(), "date");
        return new CalendarDays(this, encoding, zone, context);
    }
}
