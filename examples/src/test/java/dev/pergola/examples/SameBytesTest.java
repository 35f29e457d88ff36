package dev.pergola.examples;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pergola.charts.LinePlot;
import dev.pergola.examples.gallery.Exhibit;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.java2d.Format;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SameBytesTest {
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
        byte[] expected = Scenes.RENDERER.bytes(Tables.line(values).title("Shared"), Format.PNG);
        LinePlot shared = Tables.line(values).title("Shared");
        Callable<byte[]> draw = () -> {
            Arrays.setAll(values, i -> -2 * values[i]);
            return Scenes.RENDERER.bytes(shared, Format.PNG);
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
}
