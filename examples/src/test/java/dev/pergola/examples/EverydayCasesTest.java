package dev.pergola.examples;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.charts.BoxPlot;
import dev.pergola.charts.CalendarHeatMap;
import dev.pergola.charts.HeatMap;
import dev.pergola.charts.RangeChart;
import dev.pergola.charts.SankeyDiagram;
import dev.pergola.charts.ScatterPlot;
import dev.pergola.charts.Treemap;
import dev.pergola.charts.WaffleChart;
import dev.pergola.charts.WordCloud;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.java2d.Format;
import dev.pergola.layout.Figure;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Side;
import dev.pergola.scene.Size;
import dev.pergola.style.Theme;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Dated ends, overlays, hidden series, blanks and crowds, in the types that each of them troubles. */
class EverydayCasesTest {
    private static final LocalDate NEW_YEAR = LocalDate.of(2024, 1, 1);
    private static final Dataset SPANS = Dataset.builder()
            .categorical("k", "Roof", "Walls")
            .dates("From", NEW_YEAR, NEW_YEAR.plusMonths(2))
            .dates("To", NEW_YEAR.plusMonths(3), NEW_YEAR.plusMonths(5))
            .continuous("a", 2, 3)
            .continuous("b", 8, 9)
            .continuous("c", 1, 1)
            .continuous("d", 10, 12)
            .build();

    @Test
    void rangesRunBetweenDates() {
        RangeChart chart =
                RangeChart.of(SPANS).category("k").low("From").high("To").horizontal();
        Scene scene = Scenes.of(chart);
        List<Rect> bars = Scenes.bars(scene);
        assertEquals(
                60.0 / 91, (bars.get(1).x() - bars.get(0).x()) / bars.get(0).width(), 0.01);
        assertTrue(Scenes.tickTexts(scene, Side.BOTTOM).stream().anyMatch(text -> text.contains("Mar")));
        assertTrue(Scenes.texts(Scenes.of(chart.valueLabels()).texts()).stream()
                .anyMatch(text -> text.matches("Apr.*2024")));
        assertArrayEquals(new double[] {91, 92}, BarMarks.column(chart.statistics(), "Change"));
        assertEquals(
                SPANS.column("To").text(1), chart.statistics().dates("High").text(1));
        assertEquals(4, BarMarks.dots(Scenes.of(chart.dumbbells())).size());
        assertThrows(IllegalStateException.class, () -> Scenes.of(chart.high("b")));
    }

    @Test
    void overlaidRangesStandApartUnlessOneIsNested() {
        RangeChart usual = RangeChart.of(SPANS).category("k").low("a").high("b");
        RangeChart record = usual.low("c").high("d");
        BarMarks.assertApart(Scenes.bars(Scenes.of(usual.overlay(record))));
        List<Rect> nested = Scenes.bars(Scenes.of(record.overlay(usual.allSeries(s -> s.thickness(0.1)))));
        assertTrue(nested.get(0).contains(nested.get(2)));
    }

    @Test
    void thousandsOfOutliersMakeASmallSvg() {
        double[] values = MadeUp.numbers(50_000, row -> Math.exp(MadeUp.noise(1, row)));
        BoxPlot box = BoxPlot.of(Dataset.builder()
                        .continuous("v", values)
                        .categorical("g", MadeUp.cycle(10_000, "a", "b", "c", "d", "e"))
                        .build())
                .value("v")
                .group("g");
        int outliers = Scenes.points(Scenes.of(box)).size();
        assertTrue(outliers > 2000 && outliers < 5000, outliers + " outliers");
        assertTrue(Scenes.RENDERER.bytes(box, Format.SVG).length < 20 * outliers);
    }

    @Test
    void aSquareRootAxisHasRoundTicksToItsEnd() {
        for (int max = 1003; max < 10_000; max += max / 37) {
            ScatterPlot plot =
                    ScatterPlot.of(new double[] {0, 1}, new double[] {0, max}).leftAxis(a -> a.sqrt());
            String top = Scenes.tickTexts(Scenes.RENDERER.size(960, 600).scene(plot), Side.LEFT)
                    .get(0);
            assertEquals(0, BarMarks.number(top) % 100, "up to " + max);
        }
    }

    @Test
    void anAbsentYearIsCrossedLikeAnyGap() {
        Dataset data = Dataset.builder()
                .continuous("Year", 2015, 2016, 2018)
                .categorical("Shop", "A", "A", "A")
                .continuous("v", 1, 2, 3)
                .build();
        Scene scene = Scenes.of(HeatMap.of(data).x("Year").y("Shop").value("v"));
        List<ShapeNode> shapes = BarMarks.shapes(scene);
        assertEquals(
                Scenes.tick(scene, Side.BOTTOM, "2017"),
                shapes.get(shapes.size() - 1).outline().bounds().centerX(),
                2);
        assertTrue(Scenes.texts(scene.texts()).contains("No data"));
    }

    @Test
    void aHeatMapListsItsCellsInTheOrderOfItsColumns() {
        Dataset data = Dataset.builder()
                .categorical("Day", "Wed", "Mon", "Fri")
                .categorical("Shop", "A", "A", "A")
                .continuous("v", 1, 2, 3)
                .build();
        assertArrayEquals(
                new double[] {1, 2, 3},
                BarMarks.column(HeatMap.of(data).x("Day").y("Shop").value("v").statistics(), "Value"));
    }

    private static CalendarHeatMap year() {
        return CalendarHeatMap.of(Dataset.builder()
                        .dates("d", MadeUp.dates(366, NEW_YEAR::plusDays))
                        .build())
                .date("d");
    }

    @Test
    void aLoneYearWrapsToUseTheHeight() {
        Scene scene = Scenes.of(year());
        List<Rect> days = Scenes.bars(scene);
        assertEquals(366, days.size());
        BarMarks.assertApart(days);
        assertTrue(days.stream().reduce(Rect::union).orElseThrow().height()
                > 0.6 * scene.size().height());
        Scene strip = Scenes.RENDERER.size(900, 200).scene(year());
        assertEquals(7, Scenes.bars(strip).stream().map(Rect::y).distinct().count());
    }

    @Test
    void aHighlightedDayIsRinged() {
        Scene scene = Scenes.of(year().highlight(NEW_YEAR.plusDays(200)));
        List<Rect> rings = BarMarks.shapes(scene).stream()
                .filter(shape -> shape.pen().color().equals(Theme.LIGHT.textColor()))
                .map(shape -> shape.outline().bounds())
                .toList();
        assertEquals(List.of(Scenes.bars(scene).get(200)), rings);
        assertEquals(Set.of("highlight-outside"), Scenes.codes(Scenes.of(year().highlight(NEW_YEAR.minusDays(1)))));
    }

    @Test
    void hiddenSeriesLeaveTheWholeToTheOthers() {
        Dataset data = Dataset.builder()
                .categorical("g", "North", "South", "East")
                .categorical("k", "x", "y", "z")
                .continuous("v", 5, 3, 1)
                .build();
        for (Figure figure : List.<Figure>of(
                Treemap.of(data).path("g", "k").value("v"),
                SankeyDiagram.of(data).stages("g", "k").value("v"),
                WaffleChart.of(data).category("g").value("v"))) {
            Scene scene =
                    Scenes.RENDERER.context().hiddenSeries(Set.of("North")).layOut(figure, new Size(640, 400));
            Set<Integer> rows = Set.copyOf(scene.root().find(ShapeNode.class).stream()
                    .flatMap(shape -> shape.datum().stream())
                    .map(datum -> datum.row())
                    .toList());
            assertEquals(Set.of(1, 2), rows, scene.description());
            assertEquals(Set.of(), Scenes.codes(scene));
        }
    }

    @Test
    void blankAnswersAreNoWord() {
        Scene scene = Scenes.of(WordCloud.of(
                        Dataset.builder().categorical("w", "Cost", "", "", "").build())
                .word("w"));
        assertEquals(List.of("Cost"), Scenes.texts(scene.texts()));
        assertEquals(Set.of("rows-skipped"), Scenes.codes(scene));
    }

    @Test
    void aLongTailKeepsItsShareOfAWaffle() {
        Dataset data = Dataset.builder()
                .categorical(
                        "k", IntStream.range(0, 201).mapToObj(i -> "Shop " + i).toArray(String[]::new))
                .continuous("v", MadeUp.numbers(201, row -> row == 0 ? 300 : 1))
                .build();
        WaffleChart chart = WaffleChart.of(data).category("k").value("v");
        assertArrayEquals(new double[] {60, 40}, BarMarks.column(chart.statistics(), "Squares"));
        Scene scene = Scenes.of(chart);
        assertEquals(List.of("k", "Shop 0 · 60%", "Other · 40%"), Scenes.texts(scene.texts()));
        assertEquals(Set.of("parts-joined"), Scenes.codes(scene));
    }

    @Test
    void aTreemapSaysWhenItShortensAName() {
        Dataset data = Dataset.builder()
                .categorical("k", "Unbroken".repeat(30), "Short")
                .build();
        assertTrue(Scenes.codes(Scenes.of(Treemap.of(data).path("k"))).contains("text-shortened"));
        assertFalse(Scenes.codes(Scenes.of(Treemap.of(data.rows(1)).path("k"))).contains("text-shortened"));
    }
}
