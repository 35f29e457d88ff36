package dev.pergola.report.internal.chart;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.axis.Axis;
import dev.pergola.charts.AreaPlot;
import dev.pergola.charts.BarChart;
import dev.pergola.charts.Histogram;
import dev.pergola.charts.LinePlot;
import dev.pergola.charts.PieChart;
import dev.pergola.charts.ScatterPlot;
import dev.pergola.data.Dataset;
import dev.pergola.layout.Figure;
import dev.pergola.layout.LayoutContext;
import dev.pergola.mark.Curve;
import dev.pergola.report.internal.chart.NativeChart.Grouping;
import dev.pergola.scene.Scene;
import dev.pergola.scene.Size;
import dev.pergola.style.ValueFormat;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NativeChartsTest {
    private static final double BLANK = Double.NaN;
    private static final LayoutContext CONTEXT = LayoutContext.of((text, font) -> 0.55 * font.size() * text.length());
    private static final Dataset SALES = Dataset.builder()
            .categorical("Fruit", "Figs", "Figs", "Pears", "Pears", "Figs", "Plums")
            .categorical("Shop", "A", "B", "A", "B", "A", "B")
            .continuous("Crates", 10, 20, 30, 40, 5, 2)
            .continuous("Price", 1, 2, 4, 8, 16, 32)
            .build();
    private static final Dataset MONTHS = Dataset.builder()
            .dates(
                    "Month",
                    IntStream.rangeClosed(1, 5)
                            .mapToObj(month -> LocalDate.of(2025, month, 1))
                            .toArray(LocalDate[]::new))
            .continuous("A", 1, 3, BLANK, 2, 4)
            .continuous("B", 200, 30, 4000, 50, 6)
            .build();
    private static final BarChart BARS = BarChart.of(SALES).category("Fruit").value("Crates");
    private static final LinePlot LINE = LinePlot.of(MONTHS).x("Month").y("B");
    private static final ScatterPlot POINTS = ScatterPlot.of(SALES).x("Price").y("Crates");
    private static final PieChart PIE = PieChart.of(SALES).category("Fruit").value("Crates");

    @Test
    void barsHaveTheTallysValuesInItsOrder() {
        NativeChart sorted = read(BARS.mean().sorted().horizontal());
        assertEquals(List.of("Pears", "Figs", "Plums"), sorted.keys().names());
        assertEquals(List.of(List.of(35.0, 35 / 3.0, 2.0)), values(sorted));
        assertTrue(((NativeChart.Bars) sorted.plot()).horizontal()
                && sorted.axes().get(0).scale().reversed());
        BarChart grouped = BARS.group("Shop");
        Map.of(Grouping.APART, grouped, Grouping.STACKED, grouped.stacked(), Grouping.PERCENT, grouped.percentStacked())
                .forEach((grouping, chart) -> {
                    assertEquals(grouping, ((NativeChart.Bars) read(chart).plot()).grouping());
                    assertEquals(List.of(List.of(15.0, 30.0, BLANK), List.of(20.0, 40.0, 2.0)), values(read(chart)));
                });
    }

    @Test
    void datesAreOfficesAndAGapIsABlankCell() {
        NativeChart chart = read(LINE.y("A", "B"));
        assertEquals(
                List.of(45_658.0, 45_689.0, 45_717.0, 45_748.0, 45_778.0),
                chart.keys().dates());
        assertEquals(NativeAxis.Unit.MONTHS, chart.axes().get(0).scale().unit());
        assertEquals("mmm\\ yyyy", chart.axes().get(0).scale().format());
        assertEquals(List.of(1.0, 3.0, BLANK, 2.0, 4.0), values(chart).get(0));
        assertFalse(chart.spansGaps());
        // No other line has a row for March, and the gap must not close.
        assertEquals(List.of(List.of(1.0, 3.0, BLANK, 2.0, 4.0)), values(read(LINE.y("A"))));
    }

    @Test
    void axesKeepTheirRangesSpacingAndFormats() {
        NativeAxis.Scale fixed =
                read(BARS.leftAxis(axis -> axis.range(0, 100))).axes().get(1).scale();
        assertEquals(List.of(0.0, 100.0), List.of(fixed.min(), fixed.max()));
        NativeAxis.Scale log = read(LINE.leftAxis(Axis::log)).axes().get(1).scale();
        assertEquals(List.of(NativeAxis.Unit.POWERS, 1.0), List.of(log.unit(), log.min()));
        assertEquals(
                "\"$\"#,##0.00",
                format(BARS.leftAxis(
                        axis -> axis.format(ValueFormat.currency("$").decimals(2)))));
        assertEquals("0%", format(BARS.group("Shop").percentStacked()));
        assertEquals("#,##0\"%\"", format(BARS.format(ValueFormat.percentPoints())));
        assertEquals(
                "#,##0,\"K\";-#,##0,\"K\";#,##0",
                format(LINE.leftAxis(axis ->
                        axis.step(1000).min(0).format(ValueFormat.number().compact()))));
    }

    @Test
    void slicesIncludeOther() {
        NativeChart chart = read(PieChart.of(Map.of("a", 50, "b", 45, "c", 3, "d", 2))
                .otherBelow(0.1)
                .startAngle(90)
                .donut());
        assertEquals(List.of("a", "b", "Other"), chart.keys().names());
        assertEquals(List.of(List.of(50.0, 45.0, 5.0)), values(chart));
        assertEquals(90, ((NativeChart.Slices) chart.plot()).start(), 0.5);
        assertEquals(
                NativeChart.Shows.SHARE,
                chart.series().get(0).values().get(0).label().shows());
    }

    @Test
    void pointsKeepTheirOwnX() {
        NativeChart chart = read(POINTS.group("Shop"));
        assertEquals(
                List.of(2.0, 8.0, 32.0),
                chart.series().get(1).values().stream()
                        .map(NativeChart.Value::x)
                        .toList());
        assertEquals(List.of(20.0, 40.0, 2.0), values(chart).get(1));
    }

    @Test
    void whatOfficeWouldNotShowIsRefused() {
        AreaPlot area = AreaPlot.of(MONTHS).x("Month").y("B");
        List.<Figure>of(BARS, LINE, area, POINTS, PIE, BARS.valueLabels(), LINE.valueLabels())
                .forEach(NativeChartsTest::read);
        List<Figure> refused = List.of(
                BARS.errors("Price"),
                BARS.target("Price"),
                BARS.lollipops(),
                BARS.funnel(),
                BARS.widths("Price"),
                BARS.color("Price"),
                BARS.group("Shop").stacked().totalLabels(),
                BARS.group("Shop").percentStacked().valueLabels(),
                BARS.category("Shop", "Fruit"),
                BARS.link(datum -> "x"),
                BARS.facet("Shop"),
                BARS.overlay(BARS.value("Price")),
                BARS.leftAxis(Axis::sqrt),
                BARS.leftAxis(axis -> axis.breakOver(10, 25)),
                BARS.leftAxis(axis -> axis.label(20, "Goal")),
                BARS.leftAxis(Axis::minorGridlines),
                BARS.format(ValueFormat.of(value -> "#" + Math.round(2 * value + 7))),
                BARS.rightAxis(Axis::mirrored),
                LINE.curve(Curve.STEP),
                LINE.curve(Curve.MONOTONE),
                LINE.horizontal(),
                LINE.y("A", "B").endLabels(),
                LINE.band("A", "B"),
                LINE.color("B"),
                LINE.leftAxis(Axis::symlog),
                area.curve(Curve.STEP),
                area.y("A"),
                area.y("A", "B").centerStacked(),
                area.y("A", "B").stacked().interpolate(),
                POINTS.size("Price"),
                POINTS.color("Price"),
                POINTS.trendLine(),
                POINTS.pointLabels("Fruit"),
                POINTS.errors("Price"),
                POINTS.jitter(),
                PIE.sweep(180),
                PIE.subCategory("Shop"),
                PIE.color("Price"),
                Histogram.of(SALES).value("Crates"));
        for (int i = 0; i < refused.size(); i++) {
            List<String> reasons = new ArrayList<>();
            assertEquals(
                    Optional.empty(),
                    NativeCharts.of(refused.get(i), scene(refused.get(i)), CONTEXT, reasons::add)
                            .map(NativeChart::plot),
                    "Figure " + i);
            assertEquals(1, reasons.size());
        }
    }

    private static Scene scene(Figure figure) {
        return CONTEXT.layOut(figure, new Size(800, 500));
    }

    private static NativeChart read(Figure figure) {
        return NativeCharts.of(figure, scene(figure), CONTEXT, reason -> assertEquals("", reason))
                .orElseThrow();
    }

    private static String format(Figure figure) {
        return read(figure).axes().get(1).scale().format();
    }

    private static List<List<Double>> values(NativeChart chart) {
        return chart.series().stream()
                .map(series ->
                        series.values().stream().map(NativeChart.Value::y).toList())
                .toList();
    }
}
