package dev.pergola.charts;

import static dev.pergola.charts.EveryType.shown;
import static dev.pergola.charts.EveryType.table;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.pergola.charts.EveryType.Kind;
import dev.pergola.charts.EveryType.Sample;
import dev.pergola.data.Aggregate;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.legend.ColorScale;
import dev.pergola.scene.Color;
import dev.pergola.scene.Datum;
import dev.pergola.scene.GroupNode;
import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.Node;
import dev.pergola.scene.Role;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.TextNode;
import dev.pergola.style.Gradient;
import dev.pergola.style.ValueFormat;
import dev.pergola.testing.Scenes;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.platform.commons.support.ReflectionSupport;

/** Every type has each common option and honours it, unless it is named here with the reason that it has none. */
@ParameterizedClass
@MethodSource("dev.pergola.charts.EveryType#all")
class CommonOptionsTest {
    private static final Dataset ROWS =
            table("North South East", 12, 25, 43).withColumn(ContinuousColumn.of("rating", Values.of(2, 4, 9)));

    private final Sample type;

    CommonOptionsTest(Sample type) {
        this.type = type;
    }

    private void expect(boolean meaningful, String option, Class<?>... parameters) {
        assertEquals(meaningful, Options.has(type, option, parameters), option);
        assumeTrue(meaningful);
    }

    @Test
    void aggregate() {
        // Answers and mentions are counts of people, which only add up.
        boolean meaningful = type.kind() == Kind.SUMS && !type.isOneOf(LikertChart.class, ProConRoadmap.class);
        assertEquals(
                meaningful,
                Options.has(type, "aggregate", Aggregate.class)
                        || Options.has(type, "aggregate", Aggregate.class, Aggregate[].class));
        assumeTrue(meaningful);
        Dataset rows = table("North North North North South", 10, 90, 20, 40, 5);
        Function<Aggregate, Scene> drawn = figure -> type.draw(rows, chart -> Options.call(chart, "aggregate", figure));
        assertEquals(
                "Median value",
                shown(drawn.apply(Aggregate.median("value")), "North", 30).name());
        // Three quarters of the way through four values is a quarter of the way from 40 to 90.
        shown(drawn.apply(Aggregate.quantile("value", 0.75)), "North", 52.5);
        assertEquals(
                "Peak",
                shown(drawn.apply(Aggregate.max("value").named("Peak")), "North", 90)
                        .name());
    }

    @Test
    void format() {
        expect(true, "format", ValueFormat.class);
        Scene scene = type.draw(
                ROWS,
                chart -> Options.call(chart, "format", ValueFormat.number().suffix(" kg")));
        assertTrue(
                EveryType.fields(scene, "South").stream()
                        .anyMatch(field -> field.text().endsWith(" kg")),
                () -> EveryType.fields(scene, "South").toString());
    }

    @Test
    void valueLabels() {
        // A word is its own label, and a smooth curve has no value to write.
        expect(!type.isOneOf(WordCloud.class, DensityPlot.class), "valueLabels", UnaryOperator.class);
        assertTrue(Options.has(type, "valueLabels"));
        Color red = Color.hex("#cc0000");
        Scene scene = type.draw(
                ROWS,
                chart -> Options.labelled(
                        chart, labels -> labels.text("[{rating}]").color(red)));
        TextNode label = scene.texts().stream()
                .filter(text -> text.text().contains("[9]"))
                .findFirst()
                .orElseThrow(() -> new AssertionError(Scenes.texts(scene.texts())));
        assertNotEquals(label.color().equals(red), Scenes.codes(scene).contains("advice-option-unused"));
        String message = assertThrows(
                        IllegalArgumentException.class,
                        () -> type.draw(ROWS, chart -> Options.withLabels(chart, "{none}")))
                .getMessage();
        assertTrue(message.contains("{none}") && message.contains("{value}") && message.contains("rating"), message);
    }

    @Test
    void color() {
        // In these, colour already shows the value, the answer, or the way that something goes.
        expect(
                !type.isOneOf(
                        HeatMap.class,
                        CalendarHeatMap.class,
                        BinnedPlot.class,
                        ContourPlot.class,
                        LikertChart.class,
                        CandlestickPlot.class,
                        ProConRoadmap.class,
                        RegressionRoadmap.class),
                "color",
                String.class);
        Color red = Color.hex("#cc0000");
        UnaryOperator<ColorScale> allRed = scale -> scale.colors(Gradient.of(red, red));
        Scene scene =
                type.draw(ROWS, chart -> Options.call(Options.call(chart, "color", "rating"), "colorScale", allRed));
        List<GroupNode> series = scene.root().find(GroupNode.class).stream()
                .filter(group -> group.role() == Role.SERIES || group.name().equals("labels"))
                .toList();
        assertTrue(series.stream()
                .flatMap(group -> group.find(Node.class).stream())
                .flatMap(CommonOptionsTest::colors)
                .anyMatch(color -> color.isVisible() && color.opacity(1).equals(red)));
        assertEquals(!type.isOneOf(Sparkline.class), Scenes.texts(scene.texts()).contains("rating"), "A key");
    }

    private static Stream<Color> colors(Node node) {
        return node instanceof ShapeNode shape
                ? Stream.of(shape.fill(), shape.pen().color())
                : node instanceof MarkersNode markers
                        ? Stream.of(markers.fill(), markers.pen().color())
                        : node instanceof TextNode text ? Stream.of(text.color()) : Stream.empty();
    }

    @Test
    void statistics() {
        expect(true, "statistics");
        Dataset table = (Dataset) ReflectionSupport.invokeMethod(
                ReflectionSupport.findMethod(type.exported(), "statistics").orElseThrow(),
                type.isOneOf(ScatterPlot.class)
                        ? ScatterPlot.of(ROWS).x("place").y("value")
                        : type.isOneOf(ContourPlot.class)
                                ? ContourPlot.of(ROWS).x("place").y("value")
                                : type.chart().apply(ROWS));
        assertTrue(table.rowCount() > 0);
    }

    @Test
    void everyMarkHasFieldsItsLinkAndTheExtraColumns() {
        List<Datum> datums = EveryType.datums(type.draw(
                ROWS, chart -> chart.link(datum -> "orders/" + datum.row()).tooltipColumns("rating")));
        assertEquals(Set.of(0, 1, 2), datums.stream().map(Datum::row).collect(Collectors.toSet()));
        for (Datum datum : datums) {
            assertEquals(Optional.of("orders/" + datum.row()), datum.link());
            assertTrue(datum.fields().size() > 1, datum::toString);
            // Where flows meet, a mark has all the rows.
            String expected = datum.text().startsWith("Agree\n")
                    ? "2 – 9"
                    : ROWS.column("rating").text(datum.row());
            assertTrue(datum.text().endsWith("\nrating: " + expected), datum::toString);
        }
    }

    @Test
    void oneRowOfSeveralDoesNotSpeakForTheirMark() {
        assumeTrue(type.kind() != Kind.ROWS);
        Dataset rows =
                table("North North South", 10, 11, 5).withColumn(ContinuousColumn.of("rating", Values.of(7, 3, 5)));
        Scene scene = type.draw(rows, chart -> chart.tooltipColumns("rating"));
        assertEquals(
                Set.of("3 – 7"),
                EveryType.fields(scene, "North").stream()
                        .filter(field -> field.name().equals("rating"))
                        .map(Datum.Field::text)
                        .collect(Collectors.toSet()));
    }
}
