package dev.pergola.examples;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pergola.charts.BarChart;
import dev.pergola.charts.CandlestickPlot;
import dev.pergola.charts.LinePlot;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Exhibit;
import dev.pergola.java2d.ChartRenderer;
import dev.pergola.java2d.Format;
import dev.pergola.testing.MadeUp;
import dev.pergola.testing.Tables;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SameBytesTest {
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

    @ParameterizedTest
    @ValueSource(strings = {"fr-FR", "tr-TR", "ar-EG"})
    void theJvmsLocaleAndZoneChangeNothing(String tag) throws IOException {
        List<String> usual = gallery();
        Locale locale = Locale.getDefault();
        TimeZone zone = TimeZone.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag(tag));
            TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Auckland"));
            assertEquals(usual, gallery());
        } finally {
            Locale.setDefault(locale);
            TimeZone.setDefault(zone);
        }
    }

    @Test
    void threadsDrawTheSameWhileTheSourceArrayChanges() throws Exception {
        double[] values = MadeUp.numbers(500, row -> MadeUp.noise(1, row));
        byte[] expected = RENDERER.bytes(Tables.line(values).title("Shared"), Format.PNG);
        LinePlot shared = Tables.line(values).title("Shared");
        Callable<byte[]> draw = () -> {
            Arrays.setAll(values, i -> -2 * values[i]);
            return RENDERER.bytes(shared, Format.PNG);
        };
        ExecutorService threads = Executors.newFixedThreadPool(8);
        try {
            for (Future<byte[]> drawn : threads.invokeAll(Collections.nCopies(24, draw))) {
                assertArrayEquals(expected, drawn.get());
            }
        } finally {
            threads.shutdown();
        }
    }

    private static List<String> gallery() throws IOException {
        return Exhibit.findAll(Path.of("src/main/java")).stream()
                .map(Exhibit::example)
                .map(example -> new String(
                        example.renderer().tooltips().bytes(example.figure(), Format.SVG), StandardCharsets.UTF_8))
                .toList();
    }

    private static CandlestickPlot candles(Dataset data) {
        return CandlestickPlot.of(data)
                .date("d")
                .open("open")
                .high("high")
                .low("low")
                .close("close");
    }

    @Test
    void shuffledRowsGiveTheSamePicture() {
        Dataset shuffled =
                DATA.rows(IntStream.range(0, ROWS).map(row -> row * 7919 % ROWS).toArray());
        assertArrayEquals(
                RENDERER.bytes(BARS, Format.SVG),
                RENDERER.bytes(BarChart.of(shuffled).category("d").value("v"), Format.SVG));
        assertArrayEquals(RENDERER.bytes(candles(DATA), Format.SVG), RENDERER.bytes(candles(shuffled), Format.SVG));
    }
}
