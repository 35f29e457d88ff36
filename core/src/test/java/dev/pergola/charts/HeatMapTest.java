package dev.pergola.charts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pergola.axis.Axis;
import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.layout.Figure;
import dev.pergola.scene.Color;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Hit;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Side;
import dev.pergola.scene.TextNode;
import dev.pergola.style.Gradient;
import dev.pergola.style.Theme;
import dev.pergola.testing.LayoutCase;
import dev.pergola.testing.LayoutPromise;
import dev.pergola.testing.MadeUp;
import dev.pergola.testing.SceneRenderer;
import dev.pergola.testing.Scenes;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HeatMapTest {
    private static final Dataset DATA = Dataset.builder()
            .categorical("x", "a", "b", "a", "a")
            .categorical("y", "p", "p", "q", "q")
            .continuous("v", 0, 100, 20, 30)
            .build();
    private static final HeatMap MATRIX = HeatMap.of(DATA).x("x").y("y").value("v");

    private static List<Color> fills(Figure figure) {
        return Scenes.of(figure).root().find(ShapeNode.class).stream()
                .filter(shape -> shape.datum().isPresent())
                .map(ShapeNode::fill)
                .toList();
    }

    private static HeatMap squares(double... values) {
        return HeatMap.of(Dataset.builder().continuous("v", values).build()).value("v");
    }

    private static List<String> labels(Scene scene) {
        return Scenes.texts(Scenes.group(scene.root(), "labels").find(TextNode.class));
    }

    @Test
    void cellsHoldTheSumMeanOrCount() {
        assertEquals(
                Values.of(0, 100, 50), MATRIX.statistics().continuous("Value").values());
        assertEquals(
                Values.of(0, 100, 25),
                MATRIX.mean().statistics().continuous("Value").values());
        assertEquals(
                List.of("1", "1", "2", "0"),
                labels(Scenes.of(HeatMap.of(DATA).x("x").y("y"))));
    }

    @Test
    void cellsLieAtTheirCategoriesEvenOnAReversedAxis() {
        for (HeatMap map : List.of(MATRIX, MATRIX.leftAxis(Axis::reversed).bottomAxis(Axis::reversed))) {
            Scene scene = Scenes.of(map);
            Point point = new Point(Scenes.tick(scene, Side.BOTTOM, "a"), Scenes.tick(scene, Side.LEFT, "q"));
            Hit hit = scene.hit(point).orElseThrow();
            assertEquals(Datum.of(2, "a, q\nv: 50"), hit.datum());
            assertEquals(Scenes.plot(scene).width() / 2, hit.outline().bounds().width(), 3);
            assertEquals(Scenes.plot(scene).height() / 2, hit.outline().bounds().height(), 3);
        }
    }

    @Test
    void coloursRunFromLowToHigh() {
        assertEquals(
                List.of(Color.BLACK, Color.WHITE, Color.rgb(0x808080)),
                fills(MATRIX.colorScale(s -> s.colors(Gradient.of(Color.BLACK, Color.WHITE)))));
    }

    @Test
    void valuesOfBothSignsDivergeFromZero() {
        Gradient diverging = Theme.LIGHT.diverging().reversed();
        assertEquals(List.of(diverging.at(0.25), diverging.at(0.5), diverging.at(1)), fills(squares(-5, 0, 10)));
        assertEquals(
                List.of(diverging.at(0), diverging.at(0.75)),
                fills(squares(30, 60).colorScale(s -> s.diverging(50))));
        assertEquals(
                Theme.LIGHT.sequential().at(0),
                fills(squares(-10, 0, 10).colorScale(s -> s.sequential())).get(0));
    }

    @Test
    void theLegendEndsOnRoundNumbers() {
        List<String> texts =
                Scenes.texts(Scenes.of(squares(37, 98).withoutValueLabels()).texts());
        assertEquals(Set.of("v", "30", "40", "50", "60", "70", "80", "90", "100"), Set.copyOf(texts));
    }

    @Test
    void valuesBeyondAFixedRangeAreReported() {
        assertEquals(Set.of("values-clipped"), Scenes.codes(Scenes.of(MATRIX.colorScale(s -> s.range(0, 60)))));
        assertEquals(Set.of(), Scenes.codes(Scenes.of(MATRIX.colorScale(s -> s.range(0, 100)))));
    }

    @Test
    void aCellWithNoValueIsCrossed() {
        Scene scene = Scenes.of(MATRIX);
        List<ShapeNode> marks = Scenes.group(scene.root(), "marks").find(ShapeNode.class);
        Rect cross = marks.get(marks.size() - 1).outline().bounds();
        assertEquals(Scenes.tick(scene, Side.BOTTOM, "b"), cross.centerX(), 2);
        assertEquals(Scenes.tick(scene, Side.LEFT, "q"), cross.centerY(), 2);
        assertEquals(List.of("0", "100", "50"), labels(scene));
    }

    @Test
    void aMissingValueThatOthersHideIsReported() {
        Dataset data = DATA.derive("v", row -> row.number("v") == 30 ? Double.NaN : row.number("v"));
        assertEquals(
                Set.of("rows-skipped"),
                Scenes.codes(Scenes.of(HeatMap.of(data).x("x").y("y").value("v"))));
    }

    @Test
    void squaresWrap() {
        List<Rect> cells = Scenes.bars(Scenes.of(squares(1, 2, 3, Double.NaN, 5).columns(3)));
        assertEquals(5, cells.size());
        cells.forEach(cell -> assertEquals(cells.get(0).width(), cell.width(), 1));
        assertEquals(cells.get(0).y(), cells.get(2).y());
        assertEquals(cells.get(1).x(), cells.get(4).x());
        assertEquals(cells.get(1).bottom(), cells.get(4).y(), 2);
    }

    @Test
    void eachGroupHasItsOwnBand() {
        HeatMap map = HeatMap.of(DATA).value("v").group("y");
        Scene scene = Scenes.of(map);
        assertEquals(
                Scenes.tick(scene, Side.LEFT, "q"), Scenes.bars(scene).get(3).centerY(), 2);
        assertEquals(List.of("1", "2"), map.statistics().categorical("X").categories());
        assertEquals(
                Values.of(0, 100, 20, 30), map.statistics().continuous("Value").values());
    }

    @Test
    void valuesAreLeftOutOfSmallCells() {
        Scene scene =
                Scenes.of(squares(IntStream.range(0, 3000).asDoubleStream().toArray()));
        assertEquals(3000, Scenes.bars(scene).size());
        assertEquals(List.of(), labels(scene));
        assertEquals(Set.of(), Scenes.codes(scene));
    }

    @Test
    void theTwoFormsDoNotMix() {
        assertThrows(IllegalStateException.class, () -> Scenes.of(MATRIX.group("y")));
    }

    @Test
    void withNoValuesItSaysSo() {
        assertEquals(
                List.of("No data"),
                Scenes.texts(Scenes.of(squares(Double.NaN, Double.NaN)).texts()));
    }

    @Test
    void aFacetFillsTheCellsOfCategoriesThatItLacks() {
        Scene scene = Scenes.of(HeatMap.of(DATA).x("x").y("y").facet("y"));
        assertEquals(List.of("1", "1", "0", "0"), labels(scene));
    }

    @Test
    void facetsShareAColourRangeThatFitsTheirOwnCells() {
        Dataset data = Dataset.builder()
                .categorical("k", "a", "a")
                .categorical("year", "one", "two")
                .continuous("v", 20, 80)
                .build();
        HeatMap map = HeatMap.of(data)
                .x("k")
                .y("k")
                .value("v")
                .colorScale(s -> s.colors(Gradient.of(Color.BLACK, Color.WHITE)));
        assertEquals(List.of(Color.BLACK, Color.WHITE), fills(map.facet("year")));
        assertEquals(List.of(Color.BLACK, Color.WHITE), fills(map.mean().facet("year")));
    }

    @Test
    @LayoutCase(HeatMap.class)
    void keepsTheLayoutPromise() {
        LayoutPromise.holdsForChart("heat", r -> {
            HeatMap counts =
                    HeatMap.of(r.data()).x(r.pick("category", "start", "x")).y("group");
            HeatMap squares = r.maybe(HeatMap.of(r.data()).value("y"), c -> c.group("category"));
            return r.pick(
                    counts,
                    counts.value("y"),
                    counts.value("z").mean().colorScale(s -> s.diverging(1)),
                    squares,
                    squares.columns(7));
        });
    }

    private static HeatMap grid(int columns, int rows) {
        int count = columns * rows;
        return HeatMap.of(Dataset.builder()
                        .continuous("x", MadeUp.numbers(count, i -> i % columns))
                        .continuous("y", MadeUp.numbers(count, i -> Math.floorDiv(i, columns)))
                        .continuous("v", MadeUp.numbers(count, i -> i == 3 ? Double.NaN : i))
                        .build())
                .x("x")
                .y("y")
                .value("v");
    }

    @Test
    void theKeyHasACrossExactlyIfTheCellsDo() {
        for (int[] shape : new int[][] {{6, 4}, {90, 7}, {40, 60}, {300, 3}, {80, 80}}) {
            Scene scene = SceneRenderer.of(480, 320).scene(grid(shape[0], shape[1]));
            Color ink = Theme.LIGHT.axisColor();
            boolean drawn = Scenes.group(scene.root(), "marks").find(ShapeNode.class).stream()
                    .anyMatch(node -> node.pen().color().equals(ink));
            // The ticks of the colour bar have the same ink, but are thin.
            boolean listed = Scenes.group(scene.root(), "legend").find(ShapeNode.class).stream()
                    .anyMatch(node ->
                            node.fill().equals(ink) && node.outline().bounds().width() > 4);
            boolean coarse = shape[0] <= 100 && shape[0] * shape[1] <= 4000;
            assertEquals(List.of(coarse, coarse), List.of(drawn, listed), Arrays.toString(shape));
        }
    }

    @Test
    void everyTwoCellsHaveOnePixelBetweenThem() {
        for (int width = 500; width < 800; width++) {
            List<Rect> cells = SceneRenderer.of(width, 300).scene(grid(24, 2)).root().find(ShapeNode.class).stream()
                    .filter(shape ->
                            shape.datum().filter(datum -> datum.row() >= 24).isPresent())
                    .map(shape -> shape.outline().bounds())
                    .toList();
            for (int i = 1; i < 24; i++) {
                assertEquals(1, cells.get(i).x() - cells.get(i - 1).right(), "At a width of " + width);
            }
        }
    }
}
