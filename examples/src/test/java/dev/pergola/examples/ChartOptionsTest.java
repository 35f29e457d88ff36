package dev.pergola.examples;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.Warning;
import dev.pergola.canvas.Canvas;
import dev.pergola.charts.BarChart;
import dev.pergola.charts.DensityPlot;
import dev.pergola.charts.LinePlot;
import dev.pergola.charts.RadarChart;
import dev.pergola.charts.RangeChart;
import dev.pergola.charts.SankeyDiagram;
import dev.pergola.charts.ScatterPlot;
import dev.pergola.charts.Sparkline;
import dev.pergola.charts.Treemap;
import dev.pergola.charts.Trend;
import dev.pergola.charts.ViolinPlot;
import dev.pergola.charts.WaffleChart;
import dev.pergola.charts.WaterfallChart;
import dev.pergola.charts.WordCloud;
import dev.pergola.data.Aggregate;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.io.Csv;
import dev.pergola.io.ImportInfo;
import dev.pergola.java2d.Format;
import dev.pergola.label.Picture;
import dev.pergola.layout.Figure;
import dev.pergola.legend.ColorScale;
import dev.pergola.scene.Color;
import dev.pergola.scene.Fill;
import dev.pergola.scene.GroupNode;
import dev.pergola.scene.Hatch;
import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.Node;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.TextNode;
import dev.pergola.style.Gradient;
import dev.pergola.style.Palette;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class ChartOptionsTest {
    private static final Color RED = Color.hex("#ff0000");
    private static final Dataset DATA = Dataset.builder()
            .categorical("Name", MadeUp.each(4, "Ash", "Beech", "Cedar"))
            .categorical("Site", MadeUp.cycle(3, "North", "South", "East", "West"))
            .continuous("Step", MadeUp.numbers(12, row -> row))
            .continuous("Size", 3, 5, 4, 8, 6, 9, 7, 12, 10, 11, 15, 13)
            .build();
    private static final BarChart BARS = BarChart.of(DATA).category("Name").value("Size");
    private static final ScatterPlot POINTS = ScatterPlot.of(DATA).x("Step").y("Size");

    private static String svg(Figure figure) {
        return Scenes.RENDERER.dataUri(figure, Format.SVG);
    }

    private static List<ShapeNode> shapes(Scene scene) {
        return scene.root().find(ShapeNode.class);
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
                LinePlot.of(DATA).x("Step").y("Size").color("Step")::colorScale,
                ViolinPlot.of(DATA).value("Size").group("Name").color("Step")::colorScale,
                DensityPlot.of(DATA).value("Size").group("Name").color("Step")::colorScale,
                RadarChart.of(DATA).category("Site").value("Size").group("Name").color("Step")::colorScale,
                Treemap.of(DATA).path("Name").value("Size").color("Step")::colorScale,
                WaffleChart.of(DATA).category("Name").value("Size").color("Step")::colorScale,
                WaterfallChart.of(DATA).category("Name").value("Size").color("Step")::colorScale,
                SankeyDiagram.of(DATA)
                        .source("Name")
                        .target("Site")
                        .value("Size")
                        .color("Step")::colorScale,
                RangeChart.of(DATA).category("Name").low("Step").high("Size").color("Step")::colorScale,
                Sparkline.of(DATA).value("Size").color("Step")::colorScale,
                WordCloud.of(DATA).word("Name").value("Size").color("Step")::colorScale);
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
        return colors(scene.root()).filter(ChartOptionsTest::isRed).count();
    }

    private static Stream<Color> colors(Node node) {
        if (node instanceof GroupNode group) {
            return group.name().contains("legend")
                    ? Stream.empty()
                    : group.children().stream().flatMap(ChartOptionsTest::colors);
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
                () -> WordCloud.of(DATA).color("Name"),
                () -> ViolinPlot.of(DATA).color("Name"),
                () -> DensityPlot.of(DATA).color("Name"),
                () -> RadarChart.of(DATA).color("Name"));
        for (Executable call : calls) {
            assertTrue(assertThrows(IllegalArgumentException.class, call)
                    .toString()
                    .contains("group(\"Name\")"));
        }
        assertFalse(assertThrows(
                        IllegalArgumentException.class, () -> Sparkline.of(DATA).color("Name"))
                .toString()
                .contains("group("));
    }

    @Test
    void solidAndFilledUndoDashesAndHatches() {
        LinePlot line = LinePlot.of(DATA).x("Step").y("Size");
        assertNotEquals(svg(line), svg(line.allSeries(s -> s.dashed())));
        assertEquals(svg(line), svg(line.allSeries(s -> s.dashed().solid())));
        assertNotEquals(svg(BARS), svg(BARS.allSeries(s -> s.hatch(Hatch.DOTS))));
        assertEquals(
                svg(BARS), svg(BARS.allSeries(s -> s.hatch(Hatch.DOTS).hollow().filled())));
    }

    @Test
    void aTrendWithoutItsBandLosesOneFill() {
        assertEquals(1, fills(POINTS.trendLine(Trend.linear())));
        assertEquals(0, fills(POINTS.trendLine(Trend.linear().withoutBand())));
    }

    private static long fills(Figure figure) {
        return shapes(Scenes.of(figure)).stream()
                .filter(shape -> shape.fill().isVisible())
                .count();
    }

    @Test
    void aCanvasHasItsLogoClearOfThePlotAndAFaintWatermark() throws IOException {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(40, 20, BufferedImage.TYPE_INT_RGB), "png", png);
        Picture picture = Picture.of(png.toByteArray());
        Scene scene = Scenes.of(Canvas.grid(1, 1).put(0, 0, BARS).logo(picture).watermark(picture));
        List<Fill.Encoded> pictures = shapes(scene).stream()
                .flatMap(shape -> shape.paint().stream())
                .map(Fill.Encoded.class::cast)
                .toList();
        assertEquals(2, pictures.size());
        assertFalse(pictures.get(0).area().intersects(Scenes.plot(scene)));
        assertEquals(1, pictures.get(0).opacity());
        assertTrue(pictures.get(1).opacity() < 0.3);
    }

    @Test
    void aRowLongerThanTheLimitIsRefused() throws IOException {
        String text = "a,b\n1,2\n1234567890,1234567890\n";
        assertEquals(
                2,
                Csv.read(
                                new StringReader(text),
                                ImportInfo.create().deduceRest().limits(l -> l.rowLength(30)))
                        .rowCount());
        String refusal = assertThrows(
                        Exception.class,
                        () -> Csv.read(
                                new StringReader(text),
                                ImportInfo.create().deduceRest().limits(l -> l.rowLength(15))))
                .toString();
        assertTrue(refusal.contains("rowLength") && refusal.contains("line 3"), refusal);
    }

    @Test
    void groupsAlsoByBins() {
        Aggregate sum = Aggregate.sum("Size").named("Sum");
        assertArrayEquals(
                new double[] {20, 15, 19, 49},
                DATA.groupBy("Name")
                        .andBins("Step", 6)
                        .aggregate(sum)
                        .continuous("Sum")
                        .values()
                        .toArray());
        assertArrayEquals(
                new double[] {3, 17, 34, 21, 28},
                DATA.groupBy("Name")
                        .andBins("Step", new double[] {1, 10})
                        .aggregate(sum)
                        .continuous("Sum")
                        .values()
                        .toArray());
    }

    @Test
    void settingsCanBeReadBack() {
        assertEquals(RED, Palette.CALM.assign("Ash", RED).assigned("Ash").orElseThrow());
        assertTrue(Palette.CALM.assigned("Ash").isEmpty());
        assertTrue(DATA.continuous("Size").withDuration().isDuration());
        assertFalse(DATA.continuous("Size").withDuration().isTimeOfDay());
        assertTrue(DATA.continuous("Size").withTimeOfDay().isTimeOfDay());
        assertTrue(new Warning("advice-total-guessed", "A guess", "table").isAdvice());
        assertFalse(new Warning("text-dropped", "No room", "table").isAdvice());
    }
}
