package dev.pergola.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.charts.AreaPlot;
import dev.pergola.charts.BarChart;
import dev.pergola.charts.BoxPlot;
import dev.pergola.charts.CalendarHeatMap;
import dev.pergola.charts.CandlestickPlot;
import dev.pergola.charts.GanttChart;
import dev.pergola.charts.HeatMap;
import dev.pergola.charts.Histogram;
import dev.pergola.charts.LinePlot;
import dev.pergola.charts.PieChart;
import dev.pergola.charts.ScatterPlot;
import dev.pergola.charts.WaterfallChart;
import dev.pergola.data.Dataset;
import dev.pergola.layout.Figure;
import dev.pergola.report.DataTable;
import dev.pergola.scene.Datum;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Side;
import dev.pergola.scene.TextNode;
import dev.pergola.testing.Scenes;
import dev.pergola.time.CalendarPeriod;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Instants that came with an offset are drawn as the same readings of a clock in UTC would be. */
class OwnZoneTest {

    private static final Map<String, Function<Dataset, Figure>> CHARTS = Map.ofEntries(
            Map.entry("bars", data -> BarChart.of(data).category("When").value("Sales")),
            Map.entry(
                    "facets",
                    data -> BarChart.of(data).category("When").value("Sales").facet("Shop")),
            Map.entry("line", data -> LinePlot.of(data).x("When").y("Sales")),
            Map.entry("area", data -> AreaPlot.of(data).x("When").y("Sales")),
            Map.entry("points", data -> ScatterPlot.of(data).x("When").y("Sales")),
            Map.entry("pie", data -> PieChart.of(data.head(4)).category("When").value("Sales")),
            Map.entry("boxes", data -> BoxPlot.of(data.head(4)).group("When").value("Sales")),
            Map.entry("heat", data -> HeatMap.of(data).x("When").y("Shop").value("Sales")),
            Map.entry(
                    "waterfall",
                    data -> WaterfallChart.of(data).category("When").value("Sales")),
            Map.entry("calendar", data -> CalendarHeatMap.of(data).date("When").value("Sales")),
            Map.entry("histogram", data -> Histogram.of(data).value("When")),
            Map.entry("by month", data -> Histogram.of(data).value("When").binPeriod(CalendarPeriod.MONTH)),
            Map.entry(
                    "by two days",
                    data -> Histogram.of(data.head(2)).value("When").binWidth(2)),
            Map.entry(
                    "candles",
                    data -> CandlestickPlot.of(data)
                            .date("When")
                            .open("Sales")
                            .high("Sales")
                            .low("Sales")
                            .close("Sales")),
            Map.entry(
                    "tasks",
                    data -> GanttChart.of(data).task("Task").start("When").duration("Sales")));

    private static Dataset data(String... times) {
        return Dataset.builder()
                .columns(Dataset.builder().categorical("When", times).build().dates("When"))
                .build()
                .derive("Sales", row -> row.index() + 2)
                .deriveCategorical("Task", row -> "Task " + row.index())
                .deriveCategorical("Shop", row -> row.index() % 2 == 0 ? "East" : "West");
    }

    private static Dataset series(LocalDateTime first, ChronoUnit unit, ZoneId zone) {
        return data(IntStream.range(0, 8)
                .mapToObj(
                        i -> first.plus(i, unit).atZone(zone).toOffsetDateTime().toString())
                .toArray(String[]::new));
    }

    private static List<String> texts(Figure figure) {
        return Scenes.texts(Scenes.of(figure).root().find(TextNode.class));
    }

    private static List<String> tooltips(Figure figure) {
        return Scenes.of(figure).root().find(ShapeNode.class).stream()
                .flatMap(shape -> shape.datum().stream())
                .map(Datum::text)
                .toList();
    }

    private static List<String> withoutOffsets(List<String> texts) {
        return texts.stream()
                .map(text -> text.replaceAll(" UTC([-+][\\d:]+)?", ""))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "2023-01-01T00:00, MONTHS, +01:00",
        "2023-01-01T00:00, MONTHS, Europe/Berlin",
        "2023-03-22T00:00, DAYS, Europe/Berlin",
        "2023-02-27T00:30, DAYS, +09:00",
        "2023-10-31T23:00, DAYS, America/New_York",
        "2023-04-30T20:00, HOURS, +05:30"
    })
    void everyTypeNamesTheDatesAsTheyWereWritten(LocalDateTime first, ChronoUnit unit, ZoneId zone) {
        Dataset own = series(first, unit, zone);
        Dataset utc = series(first, unit, ZoneOffset.UTC);

        CHARTS.forEach((name, chart) -> {
            assertEquals(texts(chart.apply(utc)), texts(chart.apply(own)), name);
            assertEquals(withoutOffsets(tooltips(chart.apply(utc))), withoutOffsets(tooltips(chart.apply(own))), name);
        });
    }

    @Test
    void aNamedZoneWinsEvenIfItIsUtc() {
        Dataset data = data("2023-05-01T00:00+09:00", "2023-06-01T00:00+09:00", "2023-07-01T00:00+09:00");
        BarChart bars = BarChart.of(data).category("When").value("Sales");

        assertTrue(texts(bars).contains("Jul"));
        assertFalse(texts(bars.bottomAxis(axis -> axis.zone(ZoneOffset.UTC))).contains("Jul"));
        assertEquals(
                "2023-04-30",
                CalendarHeatMap.of(data)
                        .date("When")
                        .zone(ZoneOffset.UTC)
                        .statistics()
                        .column("Date")
                        .text(0));
    }

    @Test
    void layersOfWinterAndOfSummerKeepTheirMonths() {
        LinePlot winter = LinePlot.of(
                        data("2023-01-01T00:00+01:00", "2023-02-01T00:00+01:00", "2023-03-01T00:00+01:00"))
                .x("When")
                .y("Sales");
        LinePlot summer = LinePlot.of(
                        data("2023-04-01T00:00+02:00", "2023-05-01T00:00+02:00", "2023-06-01T00:00+02:00"))
                .x("When")
                .y("Sales");

        assertEquals(
                List.of("Jan", "2023", "Feb", "Mar", "Apr", "May", "Jun"),
                Scenes.tickTexts(Scenes.of(winter.overlay(summer)), Side.BOTTOM));
    }

    @Test
    void rowsFromAroundTheWorldKeepTheirDaysOrAreAdvisedOn() {
        Dataset data = data("2023-05-01T00:10+09:00", "2023-05-03T23:00-07:00");
        Dataset days = CalendarHeatMap.of(data).date("When").statistics();

        assertEquals(
                List.of("2023-05-01", "2023-05-03"),
                List.of(days.column("Date").text(0), days.column("Date").text(1)));
        assertTrue(texts(DataTable.of(data))
                .containsAll(List.of("May 1, 2023 00:10 UTC+09:00", "May 3, 2023 23:00 UTC-07:00")));
        assertEquals(
                Set.of("advice-offsets-mixed"),
                Scenes.codes(Scenes.of(ScatterPlot.of(data).x("When").y("Sales"))));
    }

    @Test
    void aTableNamesPeriodsOnTheirOwnCalendar() {
        assertTrue(texts(DataTable.of(data("2023-03-01T00:00+01:00", "2023-04-01T00:00+02:00")))
                .containsAll(List.of("Mar 2023", "Apr 2023")));
    }
}
