package dev.pergola.charts;

import dev.pergola.charts.internal.heat.CalendarBand;
import dev.pergola.charts.internal.heat.CalendarDays;
import dev.pergola.charts.internal.heat.CalendarPage;
import dev.pergola.charts.internal.heat.HeatColors;
import dev.pergola.data.CategoricalColumn;
import dev.pergola.data.Dataset;
import dev.pergola.internal.Checks;
import dev.pergola.internal.Lists;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.ColorScale;
import dev.pergola.legend.Icon;
import dev.pergola.plot.Body;
import dev.pergola.plot.Chart;
import dev.pergola.plot.internal.AllFacets;
import dev.pergola.plot.internal.Measure;
import dev.pergola.plot.internal.Summary;
import dev.pergola.scene.Marker;
import dev.pergola.scene.Side;
import dev.pergola.stats.internal.Totals;
import dev.pergola.style.ValueFormat;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.WeekFields;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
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
    /** The week belongs to a country, and the JDK starts it on Sunday without one. That suits these languages only. */
    private static final Set<String> SUNDAY_LANGUAGES = Set.of("en", "he", "hi", "ja", "ko", "pt", "th");

    private String date = "";
    private String value = "";
    private boolean mean;
    private List<LocalDate> highlighted = List.of();
    private boolean valueLabels = true;
    private ZoneId zone = ZoneOffset.UTC;
    private ColorScale colorScale = ColorScale.create();
    private @Nullable DayOfWeek weekStart;
    private @Nullable ValueFormat format;

    private CalendarHeatMap(Dataset data) {
        super(data);
    }

    /** Starts a calendar of a dataset. */
    public static CalendarHeatMap of(Dataset data) {
        return new CalendarHeatMap(data);
    }

    /** Sets the column of dates or instants. */
    public CalendarHeatMap date(String column) {
        return with(copy -> copy.date = dateColumn(column));
    }

    /** Sets the continuous column to sum for each day. Without one, rows are counted. */
    public CalendarHeatMap value(String column) {
        return with(copy -> copy.value = numberColumn(column));
    }

    /** Shows the mean of each day's values instead of their sum. */
    public CalendarHeatMap mean() {
        return with(copy -> copy.mean = true);
    }

    /** Edits how values become colours, as in {@code colorScale(s -> s.quantiles(5))}. */
    public CalendarHeatMap colorScale(UnaryOperator<ColorScale> edit) {
        return with(copy -> copy.colorScale = Checks.edited(colorScale, edit));
    }

    /** Rings these days, in place of any earlier ones. A day that the calendar does not reach is a warning. */
    public CalendarHeatMap highlight(LocalDate day, LocalDate... more) {
        return with(copy -> copy.highlighted = Lists.plus(List.of(more), Objects.requireNonNull(day, "day")));
    }

    /** Sets the zone whose days instants fall on, which is UTC by default. */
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

    /** Sets how values are written in the cells, the legend and tooltips. */
    public CalendarHeatMap format(ValueFormat format) {
        return with(copy -> copy.format = Objects.requireNonNull(format, "format"));
    }

    /** Returns a row for each day that has a value from the data, in order, with the columns Date and Value. */
    public Dataset statistics() {
        return days(data(), "").statistics();
    }

    @Override
    protected Body body(LayoutContext context) {
        CalendarDays days = days(data(), "");
        // Every facet has the same months and colours.
        CalendarDays all = facetColumn().isEmpty()
                ? days
                : AllFacets.once(
                        context,
                        allData(),
                        List.of(facetColumn(), date, value, mean, zone),
                        CalendarDays.class,
                        () -> days(allData(), facetColumn()));
        long[] dated = all.days();
        String name = summary().name(context);
        String description = context.word("calendar.description", name, date);
        if (dated.length == 0) {
            return Body.empty().skipped(days.skipped()).description(description);
        }
        long first = dated[0];
        long last = dated[dated.length - 1];
        HeatColors colors = HeatColors.of(
                        colorScale,
                        name,
                        all.values(),
                        value.isEmpty(),
                        summary().format(),
                        context)
                .withGaps(
                        (last - first + 1) * groups(facetColumn()).size(),
                        Icon.marker(
                                        Marker.SQUARE,
                                        context.theme()
                                                .axisColor()
                                                .mix(context.theme().gridColor(), 0.5))
                                .hollow(),
                        context);
        DateTimeFormatter dayNames =
                DateTimeFormatter.ofPattern("EEE, " + context.word("date.day-year"), context.locale());
        CalendarPage page = new CalendarPage(
                CalendarBand.of(dated, weekStart != null ? weekStart : weekStart(context.locale())),
                days,
                value.isEmpty() ? first : last + 1,
                last,
                colors.cells(valueLabels),
                highlighted,
                (row, day, number) -> datum(
                                row, dayNames.format(day) + "\n" + summary().tip(number, context))
                        .at(
                                (double) day.atStartOfDay()
                                        .toInstant(ZoneOffset.UTC)
                                        .toEpochMilli(),
                                number));
        return Body.of((drawing, bounds) -> {
                    summary().advise(days.isMerged(), (code, text) -> drawing.warn(code, text, "calendar"));
                    page.draw(drawing, bounds);
                })
                .height(width -> page.height(width, context))
                .skipped(days.skipped())
                .legend(colors.legend().side(Side.TOP))
                .description(description);
    }

    private CalendarDays days(Dataset rows, String facets) {
        CategoricalColumn panels = facets.isEmpty() ? null : rows.column(facets).toCategories();
        return new CalendarDays(
                rows.dates(required(date, "date")),
                zone,
                Totals.numbers(rows, mean ? required(value, "value") : value),
                mean,
                panels == null ? row -> 0 : row -> panels.index(row) + 1,
                panels == null ? 1 : panels.categories().size() + 1);
    }

    private static DayOfWeek weekStart(Locale locale) {
        return locale.getCountry().isEmpty() && !SUNDAY_LANGUAGES.contains(locale.getLanguage())
                ? DayOfWeek.MONDAY
                : WeekFields.of(locale).getFirstDayOfWeek();
    }

    private Summary summary() {
        return new Summary(new Measure(data(), value, format), mean);
    }
}
