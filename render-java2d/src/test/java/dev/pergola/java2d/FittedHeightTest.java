package dev.pergola.java2d;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.data.Dataset;
import dev.pergola.report.DataTable;
import dev.pergola.scene.Scene;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A renderer of a width is as high as a long table, up to its pixel limit. */
class FittedHeightTest {
    @Test
    void aLongTableKeepsEveryRow() {
        Scene scene = ChartRenderer.ofWidth(600).scene(table(700));
        assertEquals(List.of(), scene.warnings());
        assertTrue(scene.texts().stream().anyMatch(text -> text.text().equals("699")));
    }

    @Test
    void thePixelLimitEndsIt() {
        ChartRenderer renderer = ChartRenderer.ofWidth(100).pixelLimit(2_000_000);
        assertEquals(20_000, renderer.image(table(1000)).getHeight());
        assertEquals(20_000, renderer.scene(table(60_000)).size().height());
    }

    private static DataTable table(int rows) {
        return DataTable.of(Dataset.builder()
                .continuous("n", IntStream.range(0, rows).asDoubleStream().toArray())
                .build());
    }
}
