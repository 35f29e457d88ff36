package dev.pergola.examples;

import static dev.pergola.testing.Tables.line;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.canvas.Canvas;
import dev.pergola.charts.BarChart;
import dev.pergola.charts.LinePlot;
import dev.pergola.charts.ScatterPlot;
import dev.pergola.data.Dataset;
import dev.pergola.java2d.ChartRenderer;
import dev.pergola.java2d.Format;
import dev.pergola.label.Picture;
import dev.pergola.layout.Figure;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Fill;
import dev.pergola.scene.Hatch;
import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.style.Theme;
import dev.pergola.testing.MadeUp;
import dev.pergola.testing.Painted;
import dev.pergola.testing.Scenes;
import dev.pergola.testing.Tables;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What only the painted pixels of a chart can show. */
class ChartPixelsTest {
    private static final ChartRenderer RENDERER = ChartRenderer.of(640, 400);
    private static final Dataset SALES = Dataset.builder()
            .categorical("g", "A", "A", "A", "B", "B")
            .categorical("k", "north", "east", "west", "west", "north")
            .continuous("v", 5, 8, 2, 7, 3)
            .build();
    private static final BarChart BARS = BarChart.of(SALES).category("k").value("v");
    private static final Dataset DATA = Dataset.builder()
            .categorical("Name", MadeUp.each(4, "Ash", "Beech", "Cedar"))
            .categorical("Site", MadeUp.cycle(3, "North", "South", "East", "West"))
            .continuous("Step", MadeUp.numbers(12, row -> row))
            .continuous("Size", 3, 5, 4, 8, 6, 9, 7, 12, 10, 11, 15, 13)
            .build();
    private static final BarChart PLAIN_BARS =
            BarChart.of(DATA).category("Name").value("Size");

    @Test
    void pixelsAndTooltipsAreWhereTheSceneSays() throws IOException {
        Scene scene = Scenes.of(BARS);
        Point inside = Anchor.CENTER.on(Scenes.bars(scene).get(1));
        BufferedImage png = javax.imageio.ImageIO.read(new ByteArrayInputStream(RENDERER.bytes(BARS, Format.PNG)));
        assertEquals(Theme.LIGHT.palette().color(0).argb(), png.getRGB((int) inside.x(), (int) inside.y()));
        assertEquals(Datum.of(1, "east\nv: 8"), scene.hit(inside).orElseThrow().datum());
    }

    @ParameterizedTest
    @CsvSource({"30, 400", "12, 12", "1, 1"})
    void tinyImagesShedParts(int width, int height) {
        Figure chart = Tables.lines("one", "two").title("A title").caption("A caption");
        assertEquals(List.of(), Scenes.faults(ChartRenderer.of(width, height).scene(chart)));
        assertEquals(width, ChartRenderer.of(width, height).image(chart).getWidth());
    }

    @Test
    void aTangleKeepsItsPictureWithFewOfItsSegments() {
        Random random = new Random(3);
        double[] x = MadeUp.numbers(60_000, row -> row == 50_000 ? 9 : random.nextGaussian());
        double[] y = MadeUp.numbers(60_000, row -> row == 50_000 ? 0 : random.nextGaussian());
        LinePlot line = LinePlot.of(x, y)
                .inRowOrder()
                .bottomAxis(a -> a.range(-10, 10))
                .leftAxis(a -> a.range(-10, 10).gridlines(Pen.NONE));
        Scene scene = Scenes.of(line);
        assertTrue(Painted.corners(Painted.lines(scene).get(0)).size() < 10_000);
        BufferedImage image = RENDERER.image(line);
        for (int row = 1; row < x.length; row++) {
            Point middle = Painted.at(scene, 50 + 2.5 * (x[row] + x[row - 1]), 50 + 2.5 * (y[row] + y[row - 1]));
            assertTrue(
                    IntStream.range(0, 9)
                            .anyMatch(i ->
                                    (image.getRGB((int) middle.x() - 1 + i % 3, (int) middle.y() - 1 + i / 3) >> 16
                                                    & 0xff)
                                            < 190),
                    "row " + row);
        }
    }

    private static double lightness(BufferedImage image, Point center, int reach) {
        int side = 2 * reach + 1;
        return IntStream.range(0, side * side)
                .map(i -> image.getRGB((int) center.x() - reach + i % side, (int) center.y() - reach + i / side) >> 8
                        & 0xff)
                .average()
                .orElseThrow();
    }

    private static ScatterPlot crowd(int rows) {
        Random random = new Random(1);
        Dataset data = Dataset.builder()
                .continuous("x", MadeUp.numbers(rows, row -> row == 0 ? 95 : 50 + 8 * random.nextGaussian()))
                .continuous("y", MadeUp.numbers(rows, row -> row == 0 ? 95 : 50 + 8 * random.nextGaussian()))
                .continuous("value", MadeUp.numbers(rows, row -> random.nextDouble()))
                .categorical("half", MadeUp.each(rows / 2, "first", "second"))
                .categorical(
                        "rare",
                        IntStream.range(0, rows)
                                .mapToObj(row -> row < 20 ? "yes" : "no")
                                .toArray(String[]::new))
                .build();
        return ScatterPlot.of(data).x("x").y("y").leftAxis(a -> a.range(0, 100)).bottomAxis(a -> a.range(0, 100));
    }

    @Test
    void thePaintingOrderInventsNoPattern() {
        for (ScatterPlot plot : List.of(
                crowd(200_000).color("value"), crowd(200_000).group("half").allSeries(s -> s.opacity(1)))) {
            Scene scene = Scenes.of(plot);
            BufferedImage image = RENDERER.image(plot);
            double mean = scene.root().find(MarkersNode.class).stream()
                            .mapToDouble(
                                    node -> (double) node.count() * (node.fill().argb() >> 8 & 0xff))
                            .sum()
                    / 200_000;
            assertEquals(mean, lightness(image, Painted.at(scene, 50, 50), 20), 6);
            assertEquals(mean, lightness(image, Painted.at(scene, 62, 50), 15), 8);
        }
    }

    @Test
    void aCrowdShowsItsDensityAndItsLonePoints() {
        ScatterPlot plot = crowd(200_000);
        Scene scene = Scenes.of(plot);
        BufferedImage image = RENDERER.image(plot);
        double[] outwards = IntStream.of(50, 60, 66, 72)
                .mapToDouble(x -> lightness(image, Painted.at(scene, x, 50), 4))
                .toArray();
        assertTrue(IntStream.range(1, 4).allMatch(i -> outwards[i] > outwards[i - 1] + 8), Arrays.toString(outwards));
        assertTrue(lightness(image, Painted.at(scene, 95, 95), 0) < 190);
        assertEquals(200_000, Scenes.points(scene).size());
        assertEquals(List.of(), Painted.shapes(Scenes.of(plot.allSeries(s -> s.opacity(0.35)))));
    }

    private static List<ShapeNode> shapes(Scene scene) {
        return scene.root().find(ShapeNode.class);
    }

    @Test
    void aCanvasHasItsLogoClearOfThePlotAndAFaintWatermark() throws IOException {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(40, 20, BufferedImage.TYPE_INT_RGB), "png", png);
        Picture picture = Picture.of(png.toByteArray());
        Scene scene =
                Scenes.of(Canvas.grid(1, 1).put(0, 0, PLAIN_BARS).logo(picture).watermark(picture));
        List<Fill.Encoded> pictures = shapes(scene).stream()
                .flatMap(shape -> shape.paint().stream())
                .map(Fill.Encoded.class::cast)
                .toList();
        assertEquals(2, pictures.size());
        assertFalse(pictures.get(0).area().intersects(Scenes.plot(scene)));
        assertEquals(1, pictures.get(0).opacity());
        assertTrue(pictures.get(1).opacity() < 0.3);
    }

    private static String svg(Figure figure) {
        return RENDERER.dataUri(figure, Format.SVG);
    }

    @Test
    void solidAndFilledUndoDashesAndHatches() {
        LinePlot line = LinePlot.of(DATA).x("Step").y("Size");
        assertNotEquals(svg(line), svg(line.allSeries(s -> s.dashed())));
        assertEquals(svg(line), svg(line.allSeries(s -> s.dashed().solid())));
        assertNotEquals(svg(PLAIN_BARS), svg(PLAIN_BARS.allSeries(s -> s.hatch(Hatch.DOTS))));
        assertEquals(
                svg(PLAIN_BARS),
                svg(PLAIN_BARS.allSeries(s -> s.hatch(Hatch.DOTS).hollow().filled())));
    }
}
