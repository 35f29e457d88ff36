package dev.pergola.scene;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.charts.ScatterPlot;
import dev.pergola.data.Dataset;
import dev.pergola.layout.Figure;
import dev.pergola.layout.LayoutContext;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DatumTest {
    private static final Dataset ORDERS = Dataset.builder()
            .categorical("Shop", "North", "South")
            .continuous("Items", 3, 1.0 / 3)
            .continuous("Price", 20, 35)
            .categorical("Note", "Late", null)
            .build();
    private static final ScatterPlot POINTS = ScatterPlot.of(ORDERS).x("Items").y("Price");

    private static Datum datum(Figure chart, int row) {
        Scene scene = LayoutContext.of((text, font) -> 6.0 * text.length()).layOut(chart, new Size(640, 400));
        return scene.root().find(MarkersNode.class).stream()
                .flatMap(node -> IntStream.range(0, node.count()).mapToObj(node::datum))
                .flatMap(Optional::stream)
                .filter(datum -> datum.row() == row)
                .findFirst()
                .orElseThrow();
    }

    @Test
    void fieldsHaveTheTextOfTheTooltipAndTheWholeNumber() {
        Datum datum = datum(POINTS.group("Shop"), 1);
        assertEquals("[Shop: South, Items: 0.3333, Price: 35]", datum.fields().toString());
        assertEquals(1.0 / 3, datum.field("items").orElseThrow().value());
        assertEquals(
                List.of(true, false, false),
                datum.fields().stream().map(Datum.Field::isKey).toList());
        assertEquals(Optional.empty(), datum.field("Note"));
        assertEquals(List.of(), Datum.of(0, "Shop: North").fields());
    }

    @Test
    void extraColumnsFollowTheChartsOwnAndAreNotRepeated() {
        ScatterPlot chart = POINTS.tooltipColumns("note", "Price");
        assertEquals("Items: 3\nPrice: 20\nNote: Late", datum(chart, 0).text());
        assertEquals(
                "(missing)",
                datum(chart.facet("Shop"), 1).field("Note").orElseThrow().text());
        assertThrows(IllegalArgumentException.class, () -> POINTS.tooltipColumns("Nothing"));
    }

    @Test
    void aLinkIsMadeFromTheWholeDatum() {
        ScatterPlot chart = POINTS.group("Shop").link(datum -> datum.series() + "/" + datum.row());
        assertEquals(Optional.of("South/1"), datum(chart.facet("Shop"), 1).link());
        assertEquals(Optional.empty(), datum(POINTS, 1).link());
        assertEquals(Optional.empty(), datum(POINTS.link(datum -> " "), 1).link());
    }

    @ParameterizedTest
    @ValueSource(strings = {"a/b:c", "?t=12:30", "#top", "/orders", "HTTPS://example.com", "mailto:a@example.com"})
    void safeLinksPass(String address) {
        assertEquals(
                Optional.of(address), datum(POINTS.link(datum -> address), 0).link());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "javascript:f()",
                " JavaScript:f()",
                "java\tscript:f()",
                "data:text/html,a",
                "file:///a",
                "C:\\a",
                "\\\\server\\a"
            })
    void otherLinksAreRefusedWithTheirRow(String address) {
        Datum linked = datum(POINTS.link(datum -> address), 1);
        assertTrue(assertThrows(IllegalArgumentException.class, linked::link)
                .getMessage()
                .contains("row 1"));
    }
}
