package dev.pergola.charts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.data.Dataset;
import dev.pergola.layout.Figure;
import dev.pergola.legend.ColorScale;
import dev.pergola.plot.Chart;
import dev.pergola.scene.Color;
import dev.pergola.scene.GroupNode;
import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.Node;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.TextNode;
import dev.pergola.style.Gradient;
import dev.pergola.testing.MadeUp;
import dev.pergola.testing.Scenes;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** Marks that stand for several rows take the colour of their mean. */
class ColorByValueTest {
    private static final Color LOW = Color.rgb(0x0000ff);
    private static final Color MIDDLE = Color.rgb(0x00ff00);
    private static final Color HIGH = Color.rgb(0xff0000);

    /** The means of Price are 0 and 10, which no single row has. */
    private static final Dataset DATA = Dataset.builder()
            .categorical("Shop", MadeUp.each(4, "North", "South"))
            .categorical("Aisle", MadeUp.cycle(2, "Fruit", "Bread", "Milk", "Tea"))
            .categorical("Firm", MadeUp.each(8, "Ours"))
            .continuous("Sales", 1, 1, 3, 3, 2, 2, 5, 5)
            .continuous("Price", -5, 5, -5, 5, 5, 15, 5, 15)
            .build();

    private static final Color RED = Color.hex("#ff0000");
    private static final Dataset FEW_ROWS = Dataset.builder()
            .categorical("Name", MadeUp.each(4, "Ash", "Beech", "Cedar"))
            .categorical("Site", MadeUp.cycle(3, "North", "South", "East", "West"))
            .continuous("Step", MadeUp.numbers(12, row -> row))
            .continuous("Size", 3, 5, 4, 8, 6, 9, 7, 12, 10, 11, 15, 13)
            .build();
    private static final BarChart BARS = BarChart.of(FEW_ROWS).category("Name").value("Size");
    private static final ScatterPlot POINTS = ScatterPlot.of(FEW_ROWS).x("Step").y("Size");

    private static ColorScale scale(ColorScale s) {
        return s.range(0, 10).colors(Gradient.of(LOW, MIDDLE, HIGH));
    }

    private static List<Chart<?>> charts(Dataset data) {
        DensityPlot density =
                DensityPlot.of(data).value("Sales").group("Shop").color("Price").colorScale(ColorByValueTest::scale);
        return List.of(
                density,
                density.ridges(),
                density.stacked(),
                ViolinPlot.of(data).value("Sales").group("Shop").color("Price").colorScale(ColorByValueTest::scale),
                RadarChart.of(data)
                        .category("Aisle")
                        .value("Sales")
                        .group("Shop")
                        .color("Price")
                        .colorScale(ColorByValueTest::scale),
                WaterfallChart.of(data)
                        .category("Shop")
                        .value("Sales")
                        .color("Price")
                        .colorScale(ColorByValueTest::scale),
                WaffleChart.of(data)
                        .category("Shop")
                        .value("Sales")
                        .color("Price")
                        .colorScale(ColorByValueTest::scale),
                SankeyDiagram.of(data)
                        .stages("Shop", "Firm")
                        .value("Sales")
                        .color("Price")
                        .colorScale(ColorByValueTest::scale));
    }

    private static List<Color> scaleColors(Scene scene) {
        return Scenes.group(scene.root(), "marks").find(ShapeNode.class).stream()
                .flatMap(shape -> Stream.of(shape.fill(), shape.pen().color()))
                .map(color -> color.opacity(1))
                .filter(Set.of(LOW, MIDDLE, HIGH)::contains)
                .distinct()
                .toList();
    }

    @Test
    void eachTypeColoursByTheMeanAndDrawsTheKey() {
        for (Chart<?> chart : charts(DATA)) {
            Scene scene = Scenes.of(chart);
            assertEquals(List.of(LOW, HIGH), scaleColors(scene), scene.description());
            assertTrue(Scenes.texts(scene.texts()).contains("Price"), scene.description());
            assertEquals(Set.of(), Scenes.codes(scene), scene.description());
        }
    }

    @Test
    void facetsShareOneKeyAndReportWhatItClips() {
        for (Chart<?> chart : charts(DATA)) {
            Scene scene = Scenes.RENDERER.size(900, 700).scene(chart.facet("Aisle"));
            assertEquals(
                    1,
                    Scenes.texts(scene.texts()).stream().filter("Price"::equals).count(),
                    scene.description());
            assertTrue(Scenes.codes(scene).contains("values-clipped"), scene.description());
        }
    }

    @Test
    void noRowsAndNoColourValuesDoNotFail() {
        Dataset blank = DATA.select("Shop", "Aisle", "Firm", "Sales").derive("Price", row -> Double.NaN);
        for (Dataset data : List.of(DATA.head(0), blank)) {
            charts(data).forEach(chart -> assertEquals(List.of(), scaleColors(Scenes.of(chart))));
        }
    }

    @Test
    void aWaterfallColouredByItsValueUsesTheSumOfEachStep() {
        Scene scene = Scenes.of(WaterfallChart.of(DATA)
                .category("Shop")
                .value("Sales")
                .color("Sales")
                .colorScale(ColorByValueTest::scale)
                .colorScale(s -> s.range(8, 14)));
        assertEquals(Set.of(LOW, HIGH), Set.copyOf(scaleColors(scene)));
    }

    private static boolean isRed(Color color) {
        int rgb = color.argb();
        return (rgb >> 16 & 255) > 200 && (rgb >> 8 & 255) < 60 && (rgb & 255) < 60;
    }

    @Test
    void everyColourScaleTakesItsEdit() {
        List<Function<UnaryOperator<ColorScale>, Figure>> charts = List.of(
                BARS.color("Step")::colorScale,
                POINTS.color("Step")::colorScale,
                LinePlot.of(FEW_ROWS).x("Step").y("Size").color("Step")::colorScale,
                ViolinPlot.of(FEW_ROWS).value("Size").group("Name").color("Step")::colorScale,
                DensityPlot.of(FEW_ROWS).value("Size").group("Name").color("Step")::colorScale,
                RadarChart.of(FEW_ROWS)
                        .category("Site")
                        .value("Size")
                        .group("Name")
                        .color("Step")::colorScale,
                Treemap.of(FEW_ROWS).path("Name").value("Size").color("Step")::colorScale,
                WaffleChart.of(FEW_ROWS).category("Name").value("Size").color("Step")::colorScale,
                WaterfallChart.of(FEW_ROWS).category("Name").value("Size").color("Step")::colorScale,
                SankeyDiagram.of(FEW_ROWS)
                        .source("Name")
                        .target("Site")
                        .value("Size")
                        .color("Step")::colorScale,
                RangeChart.of(FEW_ROWS)
                        .category("Name")
                        .low("Step")
                        .high("Size")
                        .color("Step")::colorScale,
                Sparkline.of(FEW_ROWS).value("Size").color("Step")::colorScale,
                WordCloud.of(FEW_ROWS).word("Name").value("Size").color("Step")::colorScale);
        for (Function<UnaryOperator<ColorScale>, Figure> chart : charts) {
            Figure plain = chart.apply(s -> s);
            String type = plain.getClass().getSimpleName();
            assertEquals(0, reds(plain), type);
            assertTrue(reds(chart.apply(s -> s.colors(Gradient.of(RED, RED)))) > 0, type);
        }
    }

    /** Counts the red marks, leaving out the legend's bar. */
    private static long reds(Figure figure) {
        Scene scene = Scenes.of(figure);
        return colors(scene.root()).filter(ColorByValueTest::isRed).count();
    }

    private static Stream<Color> colors(Node node) {
        if (node instanceof GroupNode group) {
            return group.name().contains("legend")
                    ? Stream.empty()
                    : group.children().stream().flatMap(ColorByValueTest::colors);
        } else if (node instanceof ShapeNode shape) {
            return Stream.of(shape.fill(), shape.pen().color());
        } else if (node instanceof MarkersNode markers) {
            return Stream.of(markers.fill(), markers.pen().color());
        }
        return node instanceof TextNode text ? Stream.of(text.color()) : Stream.empty();
    }

    @Test
    void colouringByTextSuggestsGroupWhereThereIsOne() {
        List<Executable> calls = List.of(
                () -> WordCloud.of(FEW_ROWS).color("Name"),
                () -> ViolinPlot.of(FEW_ROWS).color("Name"),
                () -> DensityPlot.of(FEW_ROWS).color("Name"),
                () -> RadarChart.of(FEW_ROWS).color("Name"));
        for (Executable call : calls) {
            assertTrue(assertThrows(IllegalArgumentException.class, call)
                    .toString()
                    .contains("group(\"Name\")"));
        }
        assertFalse(assertThrows(
                        IllegalArgumentException.class,
                        () -> Sparkline.of(FEW_ROWS).color("Name"))
                .toString()
                .contains("group("));
    }
}
