package dev.pergola.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.charts.BarChart;
import dev.pergola.charts.BoxPlot;
import dev.pergola.charts.LinePlot;
import dev.pergola.data.Dataset;
import dev.pergola.layout.Figure;
import dev.pergola.scene.Datum;
import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.ShapeNode;
import dev.pergola.style.ValueFormat;
import dev.pergola.testing.Scenes;
import dev.pergola.testing.Tables;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class TooltipWordingTest {
    /** Returns the datum of the first point of each line. */
    private static List<Datum> firsts(Figure figure, Locale locale) {
        return Scenes.RENDERER.locale(locale).scene(figure).root().find(MarkersNode.class).stream()
                .filter(markers -> markers.count() > 0)
                .flatMap(markers -> markers.datum(0).stream())
                .toList();
    }

    private static Datum first(Figure figure) {
        return firsts(figure, Locale.US).get(0);
    }

    @Test
    void computedNumbersAreRoundedAndMeasuredOnesKept() {
        assertEquals("x: 1\ny: 0.2242", first(Tables.line(0.2242389756, 0.9)).text());
        assertEquals("1234.567", first(Tables.line(1234.567, 9000)).yText());
        assertEquals("100.0001235", first(Tables.line(100.000123456, 100.0009)).yText());
        assertEquals(
                "0,2242",
                firsts(Tables.line(0.2242389756, 0.9), Locale.GERMANY).get(0).yText());
    }

    @Test
    void eachLayerIsWrittenInTheFormatOfItsAxis() {
        Figure chart = Tables.line(0.25, 0.5)
                .leftAxis(a -> a.format(ValueFormat.percent()))
                .overlayOnRight(Tables.line(7, 9).allSeries(s -> s.label("Mass")))
                .rightAxis(a -> a.format(ValueFormat.number().suffix(" kg")));
        List<Datum> data = firsts(chart, Locale.US);
        assertEquals(
                List.of("x: 1\ny: 25%", "x: 1\ny: 7 kg"),
                data.stream().map(Datum::text).toList());
        assertEquals(List.of("y", "Mass"), data.stream().map(Datum::seriesLabel).toList());
    }

    @Test
    void everyColumnOnAnAxisTakesItsFormat() {
        Dataset data = Dataset.builder()
                .continuous("x", 1, 2)
                .continuous("a", 0.1, 0.2)
                .continuous("b", 0.3, 0.4)
                .build();
        Figure chart = LinePlot.of(data).x("x").y("a", "b").leftAxis(a -> a.format(ValueFormat.percent()));
        assertEquals(
                List.of("x: 1\na: 10%", "x: 1\nb: 30%"),
                firsts(chart, Locale.US).stream().map(Datum::text).toList());
    }

    @Test
    void instantsAreInTheZoneAndPatternOfTheAxis() {
        LinePlot line = Tables.timed("2024-01-01T23:30:00Z", "2024-01-02T04:10:00Z")
                .bottomAxis(a -> a.zone(ZoneId.of("Asia/Tokyo")));
        assertEquals("Jan 2, 2024 08:30:00 JST", first(line).xText());
        assertEquals(
                "02.01. 08:30",
                first(line.bottomAxis(a -> a.datePattern("dd.MM. HH:mm"))).xText());
    }

    @Test
    void aBarTellsItsCategoryAndValue() {
        List<String> told = Scenes.of(Tables.bars("Figs", "Pears").horizontal()).root().find(ShapeNode.class).stream()
                .flatMap(shape -> shape.datum().stream())
                .map(datum -> datum.xText() + " " + datum.yText())
                .toList();
        assertEquals(List.of("Figs 1", "Pears 2"), told);
    }

    @Test
    void tooltipsOfMeansAreShort() {
        Dataset thirds = Dataset.builder()
                .categorical("k", "A", "A", "A")
                .continuous("v", 1, 1, 2)
                .build();
        for (Figure figure : List.<Figure>of(
                BarChart.of(thirds).category("k").value("v").mean(),
                BoxPlot.of(thirds).value("v").meanMarkers())) {
            String tip = Scenes.of(figure).root().find(ShapeNode.class).stream()
                    .flatMap(shape -> shape.datum().stream())
                    .findFirst()
                    .orElseThrow()
                    .text();
            assertTrue(tip.matches("(?s).*1\\.3{2,4}"), tip);
        }
    }
}
