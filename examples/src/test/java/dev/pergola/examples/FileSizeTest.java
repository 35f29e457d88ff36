package dev.pergola.examples;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.charts.BarChart;
import dev.pergola.charts.BoxPlot;
import dev.pergola.charts.CandlestickPlot;
import dev.pergola.charts.RangeChart;
import dev.pergola.charts.WaterfallChart;
import dev.pergola.data.Dataset;
import dev.pergola.java2d.ChartRenderer;
import dev.pergola.java2d.Format;
import dev.pergola.layout.Figure;
import dev.pergola.testing.MadeUp;
import dev.pergola.testing.Scenes;
import dev.pergola.testing.Tables;
import java.time.LocalDate;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** Crowds of marks make small SVG and PDF files. */
class FileSizeTest {
    private static final ChartRenderer RENDERER = ChartRenderer.of(640, 400);
    private static final int ROWS = 40_000;
    private static final int PEAK = 12_345;
    private static final LocalDate FIRST = LocalDate.of(1901, 1, 1);
    private static final Dataset DATA = Dataset.builder()
            .dates("d", MadeUp.dates(ROWS, FIRST::plusDays))
            .continuous("v", MadeUp.numbers(ROWS, row -> row == PEAK ? 90 : row == PEAK + 1 ? -40 : 10 + row % 7))
            .continuous("w", MadeUp.numbers(ROWS, row -> 5))
            .continuous("open", MadeUp.numbers(ROWS, row -> 100 + row % 11))
            .continuous("close", MadeUp.numbers(ROWS, row -> 100 + row % 13))
            .continuous("high", MadeUp.numbers(ROWS, row -> row == PEAK ? 200 : 120))
            .continuous("low", MadeUp.numbers(ROWS, row -> 90))
            .build();
    private static final BarChart BARS = BarChart.of(DATA).category("d").value("v");

    private static CandlestickPlot candles(Dataset data) {
        return CandlestickPlot.of(data)
                .date("d")
                .open("open")
                .high("high")
                .low("low")
                .close("close");
    }

    @Test
    void filesStaySmall() {
        ChartRenderer renderer = ChartRenderer.of(800, 600);
        for (Figure figure : List.of(
                BARS,
                BARS.value("v", "w", "open", "close", "high", "low").stacked(),
                candles(DATA),
                candles(DATA).unmerged(),
                RangeChart.of(DATA).category("d").low("low").high("open"),
                WaterfallChart.of(DATA).category("d").value("v"))) {
            for (Format format : List.of(Format.SVG, Format.PDF)) {
                int bytes = renderer.bytes(figure, format).length;
                assertTrue(bytes < 300_000, bytes + " bytes of " + format);
            }
        }
    }

    @Test
    void filesOfTallStacksStaySmall() {
        for (int days : new int[] {400, 700, 4000}) {
            Dataset data = Dataset.builder()
                    .dates("d", MadeUp.dates(16 * days, row -> FIRST.plusDays(row / 16)))
                    .categorical("g", MadeUp.cycle(days, Tables.names(16, "part %d")))
                    .continuous(
                            "v", new SplittableRandom(days).doubles(16L * days).toArray())
                    .build();
            int bytes = ChartRenderer.of(800, 600)
                    .bytes(BarChart.of(data).category("d").value("v").group("g").stacked(), Format.SVG)
                    .length;
            assertTrue(bytes < 300_000, bytes + " bytes for " + days + " days");
        }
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
        assertTrue(RENDERER.bytes(box, Format.SVG).length < 20 * outliers);
    }
}
