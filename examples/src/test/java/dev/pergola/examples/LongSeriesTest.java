package dev.pergola.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.axis.Domain;
import dev.pergola.charts.LinePlot;
import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.java2d.ChartRenderer;
import dev.pergola.java2d.Format;
import dev.pergola.layout.LayoutContext;
import dev.pergola.mark.LineMark;
import dev.pergola.mark.Mark;
import dev.pergola.plot.XyChart;
import dev.pergola.plot.XyPlot;
import dev.pergola.scene.Color;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import dev.pergola.testing.MadeUp;
import dev.pergola.testing.Scenes;
import dev.pergola.testing.Tables;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LongSeriesTest {
    private static final ChartRenderer RENDERER = ChartRenderer.of(640, 400);
    private static final int COUNT = 40_000;

    @Test
    void aSpikeOfOneSampleShowsAndTheSvgIsSmall() {
        LinePlot chart = Tables.line(MadeUp.numbers(400_000, row -> row == 123_456 ? 90 : 10 + Math.sin(row)))
                .leftAxis(a -> a.range(0, 100));
        Rect plot = Scenes.plot(Scenes.of(chart));
        int x = (int) (plot.x() + plot.width() * 123_456 / 399_999);
        int y = (int) (plot.y() + 0.13 * plot.height());
        BufferedImage image = RENDERER.image(chart);
        assertTrue(((image.getRGB(x, y) >> 16) & 0xff) < 120);
        assertEquals(0xffffffff, image.getRGB(x + 4, y));
        assertTrue(RENDERER.bytes(chart, Format.SVG).length < 100_000);
    }

    @ParameterizedTest
    @CsvSource({"walk, 1", "walk, 2", "spikes, 1", "spikes, 2", "gaps, 1", "gaps, 2", "unsorted, 1", "unsorted, 2"})
    void aThinnedLineLooksLikeEveryPointDrawn(String kind, int scale) {
        SplittableRandom random = new SplittableRandom(11);
        double[] x = MadeUp.numbers(COUNT, row -> kind.equals("unsorted") ? Math.sin(row / 2500.0) : row);
        double[] y = random.doubles(COUNT, -1, 1).toArray();
        Arrays.parallelPrefix(y, Double::sum);
        for (int row = 100; row < COUNT - 900; row += 4321) {
            y[row] += kind.equals("spikes") ? 150 : 0;
            Arrays.fill(y, row, kind.equals("gaps") ? row + 700 : row, Double.NaN);
        }
        Pen pen = Pen.of(Color.BLACK, 1.25);
        Mark plain = frame -> {
            Outline.Builder path = Outline.builder();
            for (int i = 0; i < COUNT; i++) {
                if (!Double.isNaN(y[i])) {
                    if (i > 0 && Double.isNaN(y[i - 1])) {
                        path.moveTo(frame.x(x[i]), frame.y(y[i]));
                    } else {
                        path.lineTo(frame.x(x[i]), frame.y(y[i]));
                    }
                }
            }
            frame.add(ShapeNode.of(path.build()).pen(pen));
        };
        ChartRenderer renderer = RENDERER.scale(scale);
        assertAlike(
                renderer.image(new OneMark(x, y, plain)),
                renderer.image(new OneMark(x, y, LineMark.of(Values.of(x), Values.of(y), pen))));
    }

    /** Thinning may change the shade of an edge pixel, but no ink may move by more than a pixel. */
    private static void assertAlike(BufferedImage plain, BufferedImage thinned) {
        double difference = 0;
        for (int y = 1; y < plain.getHeight() - 1; y++) {
            for (int x = 1; x < plain.getWidth() - 1; x++) {
                difference += Math.abs(ink(plain, x, y) - ink(thinned, x, y));
                assertTrue(ink(plain, x, y) - darkestNear(thinned, x, y) < 100, "lost at " + x + ", " + y);
                assertTrue(ink(thinned, x, y) - darkestNear(plain, x, y) < 100, "added at " + x + ", " + y);
            }
        }
        assertTrue(difference / plain.getWidth() / plain.getHeight() < 1.5);
    }

    private static int darkestNear(BufferedImage image, int x, int y) {
        int darkest = 0;
        for (int i = 0; i < 9; i++) {
            darkest = Math.max(darkest, ink(image, x - 1 + i % 3, y - 1 + i / 3));
        }
        return darkest;
    }

    private static int ink(BufferedImage image, int x, int y) {
        return 255 - (image.getRGB(x, y) & 0xff);
    }

    private static final class OneMark extends XyChart<OneMark> {
        private final Mark mark;

        OneMark(double[] x, double[] y, Mark mark) {
            super(Dataset.builder().continuous("x", x).continuous("y", y).build());
            this.mark = mark;
        }

        @Override
        protected XyPlot plot(LayoutContext context) {
            return XyPlot.of(Domain.of(data().column("x")), Domain.of(data().column("y")))
                    .add(mark);
        }
    }
}
