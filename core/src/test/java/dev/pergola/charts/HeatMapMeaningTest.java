package dev.pergola.charts;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.axis.Axis;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.legend.ColorScale;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Bitmap;
import dev.pergola.scene.Color;
import dev.pergola.scene.Fill;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Side;
import dev.pergola.scene.TextNode;
import dev.pergola.style.Gradient;
import dev.pergola.testing.BarMarks;
import dev.pergola.testing.MadeUp;
import dev.pergola.testing.Scenes;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Orders, periods and crowds in a heat map. */
class HeatMapMeaningTest {
    private static HeatMap grid(int width, int height, IntToDoubleFunction value) {
        return HeatMap.of(Dataset.builder()
                        .continuous("x", MadeUp.numbers(width * height, row -> row % width))
                        .continuous("y", MadeUp.numbers(width * height, row -> Math.floor((double) row / width)))
                        .continuous("v", MadeUp.numbers(width * height, value))
                        .build())
                .x("x")
                .y("y")
                .value("v")
                .colorScale(s -> s.colors(Gradient.of(Color.BLACK, Color.WHITE)));
    }

    static Bitmap bitmap(Scene scene) {
        List<ShapeNode> shapes = Scenes.group(scene.root(), "marks").find(ShapeNode.class);
        assertEquals(1, shapes.size());
        return ((Fill.Pixels) shapes.get(0).paint().orElseThrow()).bitmap();
    }

    @Test
    void absentDaysKeepTheirColumnsUnderCalendarTicks() {
        LocalDate[] days = IntStream.range(0, 90)
                .filter(day -> day < 30 || day >= 51)
                .mapToObj(LocalDate.of(2024, 1, 1)::plusDays)
                .toArray(LocalDate[]::new);
        Dataset data = Dataset.builder()
                .dates("Day", days)
                .categorical("Shop", MadeUp.each(69, "North"))
                .continuous("v", MadeUp.numbers(69, row -> row))
                .build();
        Scene scene = Scenes.of(HeatMap.of(data).x("Day").y("Shop").value("v"));
        List<Rect> cells = Scenes.bars(scene);
        assertEquals(
                21 * Scenes.plot(scene).width() / 90,
                cells.get(30).x() - cells.get(29).right(),
                2);
        for (TextNode tick : Scenes.tickLabels(scene, Side.BOTTOM)) {
            assertEquals(0, tick.angle());
            assertFalse(tick.text().contains("-"), tick.text());
        }
    }

    @Test
    void monthsWeekdaysAndNumbersTakeTheirOwnOrder() {
        Dataset data = Dataset.builder()
                .categorical("Month", "Mar", "Jan", "Apr", "Feb")
                .categorical("Day", "Wed", "Mon", "Thu", "Tue")
                .categorical("Size", "10", "9", "100", "2")
                .build();
        Scene scene = Scenes.of(HeatMap.of(data).x("Month").y("Day"));
        assertEquals(List.of("Jan", "Feb", "Mar", "Apr"), Scenes.tickTexts(scene, Side.BOTTOM));
        assertEquals(List.of("Mon", "Tue", "Wed", "Thu"), Scenes.tickTexts(scene, Side.LEFT));
        assertEquals(
                List.of("2", "9", "10", "100"),
                Scenes.tickTexts(Scenes.of(HeatMap.of(data).x("Size").y("Day")), Side.BOTTOM));
    }

    @Test
    void theOrdersOfAllRowsAreMerged() {
        Dataset data = Dataset.builder()
                .categorical("Stage", "Lead", "Won", "Lead", "Quote", "Won")
                .categorical("Shop", "A", "A", "B", "B", "B")
                .build();
        assertEquals(
                List.of("Lead", "Quote", "Won"),
                Scenes.tickTexts(Scenes.of(HeatMap.of(data).x("Stage").y("Shop")), Side.BOTTOM));
    }

    @Test
    void absentYearsAreEmptyButCodesStaySideBySide() {
        Dataset data = Dataset.builder()
                .continuous("Year", 2015, 2016, 2019)
                .continuous("Status", 200, 404, 500)
                .build();
        Scene scene = Scenes.of(HeatMap.of(data).x("Year").y("Status"));
        assertEquals(List.of("2015", "2016", "2017", "2018", "2019"), Scenes.tickTexts(scene, Side.BOTTOM));
        assertEquals(List.of("200", "404", "500"), Scenes.tickTexts(scene, Side.LEFT));
    }

    @Test
    void everySpellingOfAColumnHasItsCellsAndKeepsItsText() {
        for (Dataset data : List.of(
                Dataset.builder()
                        .categorical("x", "Q3 2024", "Q1 2024", "Q4 2023", "")
                        .build(),
                Dataset.builder()
                        .categorical("x", "0:45:10", "1:02:00", "0:05:00", "")
                        .build(),
                Dataset.builder()
                        .categorical("x", "2024-01-05", "2024-01-02", "2024-01-09", "")
                        .build(),
                Dataset.builder().categorical("x", "850K", "1.2M", "12", "007").build(),
                Dataset.builder()
                        .categorical("x", "Jun", "Jan", "February", "(missing)")
                        .build(),
                Dataset.builder()
                        .continuous("x", 202401, 202312, 202404, Double.NaN)
                        .build(),
                Dataset.builder()
                        .continuous("x", Double.POSITIVE_INFINITY, -0.0, 1.5, Double.NaN)
                        .build(),
                Dataset.builder()
                        .continuous("x", 2020, 2018, Double.NEGATIVE_INFINITY, 2015)
                        .build())) {
            HeatMap map = HeatMap.of(data.derive("y", row -> 1)).x("x").y("y");
            assertEquals(4, Scenes.bars(Scenes.of(map)).stream().distinct().count(), data.toString());
            assertEquals(
                    Set.copyOf(data.column("x").toCategories().categories()),
                    Set.copyOf(map.statistics().categorical("X").categories()));
        }
    }

    @Test
    void summedPercentagesGetAdvice() {
        Dataset data = Dataset.builder()
                .categorical("k", "a", "a")
                .columns(ContinuousColumn.of("Rate", Values.of(60, 70)).withPercent())
                .build();
        HeatMap map = HeatMap.of(data).x("k").y("k").value("Rate");
        assertEquals(Set.of("advice-percentages"), Scenes.codes(Scenes.of(map)));
        assertEquals(Set.of(), Scenes.codes(Scenes.of(map.mean())));
    }

    @Test
    void cellsKeyAndTooltipsAreInOneLocale() {
        Dataset data = Dataset.builder()
                .continuous("x", 0.5, 1.5)
                .categorical("y", "a", "a")
                .continuous("v", 99.9, 100)
                .build();
        Scene scene = Scenes.RENDERER
                .locale(Locale.GERMANY)
                .scene(HeatMap.of(data).x("x").y("y").value("v"));
        assertTrue(Scenes.texts(scene.texts()).containsAll(List.of("0,5", "99,9", "100,0")));
        assertTrue(scene.texts().stream().noneMatch(text -> text.text().contains(".")));
        assertEquals(
                "0,5, a\nv: 99,9",
                scene.hit(Anchor.CENTER.on(Scenes.bars(scene).get(0)))
                        .orElseThrow()
                        .datum()
                        .text());
    }

    @Test
    void countsOnALogScaleLeaveZeroUncoloured() {
        Dataset data = Dataset.builder()
                .categorical("x", "a", "b", "b")
                .categorical("y", "p", "q", "q")
                .build();
        assertEquals(
                Set.of(), Scenes.codes(Scenes.of(HeatMap.of(data).x("x").y("y").colorScale(ColorScale::log))));
    }

    @Test
    void manyCellsAreOneImageWithAPixelForEach() {
        HeatMap map = grid(200, 100, row -> row == 30 * 200 + 50 ? 1 : 0);
        Scene scene = Scenes.of(map);
        assertEquals(200 * 100, bitmap(scene).argb().length);
        assertEquals(Color.WHITE, bitmap(scene).color(50, 30));
        assertEquals(
                Color.WHITE, bitmap(Scenes.of(map.bottomAxis(Axis::reversed))).color(149, 30));
        Rect plot = Scenes.plot(scene);
        Point hot = new Point(plot.x() + 50.5 / 200 * plot.width(), plot.y() + 30.5 / 100 * plot.height());
        assertEquals("50, 30\nv: 1", scene.hit(hot).orElseThrow().datum().text());
    }

    @Test
    void cellsUnderAPixelMakeUpNoPatternAndKeepALoneExtreme() {
        Scene stripes = Scenes.of(grid(9000, 2, row -> row % 2));
        assertTrue(Scenes.codes(stripes).contains("advice-cells-merged"));
        Arrays.stream(bitmap(stripes).argb()).forEach(argb -> assertEquals(128, argb & 0xff, 12));
        Bitmap spike = bitmap(Scenes.of(grid(9000, 2, row -> row == 4503 ? 1 : 0)));
        assertEquals(Color.WHITE, spike.color(spike.width() * 4503 / 9000, 0));
        assertEquals(
                1,
                Arrays.stream(spike.argb())
                        .filter(argb -> argb != Color.BLACK.argb())
                        .count());
    }

    @Test
    void wrappedSquaresUseTheWidth() {
        Dataset data = Dataset.builder()
                .categorical("g", MadeUp.each(42, "a", "b", "c"))
                .continuous("v", MadeUp.numbers(126, row -> row))
                .build();
        for (HeatMap map : List.of(
                HeatMap.of(data).value("v"),
                HeatMap.of(data).value("v").group("g").columns(14))) {
            Scene scene = Scenes.of(map);
            assertEquals(
                    Scenes.plot(scene).width(),
                    Scenes.bars(scene).stream()
                            .reduce(Rect::union)
                            .orElseThrow()
                            .width(),
                    3);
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
}
