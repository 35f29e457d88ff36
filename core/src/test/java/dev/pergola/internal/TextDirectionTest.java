package dev.pergola.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.charts.BarChart;
import dev.pergola.charts.Gauge;
import dev.pergola.charts.HeatMap;
import dev.pergola.charts.SankeyDiagram;
import dev.pergola.charts.ScatterPlot;
import dev.pergola.charts.WaterfallChart;
import dev.pergola.data.Dataset;
import dev.pergola.layout.Figure;
import dev.pergola.report.DataTable;
import dev.pergola.scene.Scene;
import dev.pergola.style.ValueFormat;
import dev.pergola.testing.Languages;
import dev.pergola.testing.Scenes;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Tag(Languages.TAG)
class TextDirectionTest {
    private static Dataset data(String name, String column) {
        return Dataset.builder()
                .categorical("k", name, "South")
                .categorical("to", "ים", "Port")
                .continuous(column, -25, 40)
                .continuous("size", 3, 4)
                .build();
    }

    private static List<String> seen(Figure figure) {
        Scene scene = Scenes.of(figure);
        return Stream.concat(Scenes.texts(scene.texts()).stream(), Languages.tooltips(scene).stream())
                .flatMap(String::lines)
                .map(Languages::seen)
                .toList();
    }

    static List<Figure> figures() {
        Dataset data = data("צפון", "רווח");
        return List.of(
                BarChart.of(data).category("k").value("רווח").valueLabels(l -> l.text("{category}: {value}")),
                WaterfallChart.of(data).category("k").value("רווח"),
                HeatMap.of(data).x("k").y("to").value("רווח"),
                ScatterPlot.of(data).x("size").y("רווח").pointLabels("k").valueLabels(),
                BarChart.of(data)
                        .category("k")
                        .value("רווח")
                        .format(ValueFormat.number().suffix(" מטר"))
                        .valueLabels(),
                Gauge.of(-25).previous(3).format(ValueFormat.number().prefix("כ ")),
                DataTable.of(data).bars("רווח"));
    }

    @ParameterizedTest
    @MethodSource("figures")
    void aMinusStaysLeftOfItsDigits(Figure figure) {
        List<String> lines = seen(figure).stream()
                .filter(line -> line.contains("25") && line.matches(".*\\p{IsHebrew}.*"))
                .toList();
        assertFalse(lines.isEmpty());
        lines.forEach(line -> assertTrue(line.matches(".*[-−]25.*"), line));
    }

    @Test
    void anArrowPointsAtItsTarget() {
        List<String> lines = seen(
                SankeyDiagram.of(data("צפון", "v")).source("k").target("to").value("size"));
        assertTrue(lines.contains("ןופצ → םי"), lines::toString);
    }

    @Test
    void aPhraseReadsInItsOwnLanguagesDirection() {
        assertEquals("ןופצ total", Languages.seen(Scenes.RENDERER.context().word("table.subtotal", "צפון")));
        assertEquals("−5 :ןופצ", Languages.seen(TextDirection.join("צפון", ": ", "−5")));
    }

    @Test
    void otherTextGetsNoMarks() {
        Scene scene = Scenes.of(BarChart.of(data("Север", "利益"))
                .category("k")
                .value("利益")
                .valueLabels(l -> l.text("{category}: {value}")));
        assertTrue(Scenes.texts(scene.texts()).contains("Север: −25"));
        assertEquals("Север\n利益: -25", Languages.tooltips(scene).get(0));
    }
}
