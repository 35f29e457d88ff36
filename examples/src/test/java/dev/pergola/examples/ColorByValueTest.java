package dev.pergola.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.charts.DensityPlot;
import dev.pergola.charts.RadarChart;
import dev.pergola.charts.SankeyDiagram;
import dev.pergola.charts.ViolinPlot;
import dev.pergola.charts.WaffleChart;
import dev.pergola.charts.WaterfallChart;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.legend.ColorScale;
import dev.pergola.plot.Chart;
import dev.pergola.scene.Color;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.style.Gradient;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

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
}
