package dev.pergola.charts;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pergola.data.Aggregate;
import dev.pergola.data.Dataset;
import dev.pergola.plot.Chart;
import dev.pergola.scene.Datum;
import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.Node;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.testing.MadeUpRegions;
import dev.pergola.testing.SceneRenderer;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Each chart type, drawn from one kind of table: keys, each with a value. It fails if an exported type is left out. */
final class EveryType {
    /** What a type does with the rows of one key. */
    enum Kind {
        /** They make one mark. */
        SUMS,
        /** Their spread makes one mark. */
        SPREADS,
        /** Each has a mark. */
        ROWS
    }

    /** One type, and how it draws a {@link #table}. */
    record Sample(Class<?> exported, Kind kind, Function<Dataset, Chart<?>> chart) {
        boolean isOneOf(Class<?>... types) {
            return List.of(types).contains(exported);
        }

        Scene draw(Dataset table) {
            return draw(table, UnaryOperator.identity());
        }

        /** A gauge has no keys, and gets a facet for each. */
        Scene draw(Dataset table, UnaryOperator<Chart<?>> options) {
            Chart<?> edited = options.apply(chart.apply(table));
            return SceneRenderer.of(900, 600).scene(exported == Gauge.class ? edited.facet("key") : edited);
        }

        @Override
        public String toString() {
            return exported.getSimpleName();
        }
    }

    private static final List<Sample> TYPES = List.of(
            type(
                    AreaPlot.class,
                    Kind.SUMS,
                    data -> AreaPlot.of(data).x("key").y("value").sum()),
            type(
                    BarChart.class,
                    Kind.SUMS,
                    data -> BarChart.of(data).category("key").value("value")),
            type(
                    BinnedPlot.class,
                    Kind.SUMS,
                    data -> BinnedPlot.of(data)
                            .x("place")
                            .y("place")
                            .value("value")
                            .binCount(3)),
            type(
                    BoxPlot.class,
                    Kind.SPREADS,
                    data -> BoxPlot.of(data).group("key").value("value")),
            type(
                    CalendarHeatMap.class,
                    Kind.SUMS,
                    data -> CalendarHeatMap.of(data).date("day").value("value")),
            type(
                    CandlestickPlot.class,
                    Kind.ROWS,
                    data -> CandlestickPlot.of(data)
                            .date("day")
                            .open("zero")
                            .low("zero")
                            .high("value")
                            .close("value")),
            type(
                    ContourPlot.class,
                    Kind.SUMS,
                    data -> ContourPlot.of(data).x("place").y("place").aggregate(Aggregate.sum("value"))),
            type(
                    DensityPlot.class,
                    Kind.SPREADS,
                    data -> DensityPlot.of(data).group("key").value("value")),
            type(
                    GanttChart.class,
                    Kind.ROWS,
                    data -> GanttChart.of(data).task("key").start("day").duration("value", ChronoUnit.DAYS)),
            type(Gauge.class, Kind.SUMS, data -> Gauge.of(data).value("value")),
            type(
                    HeatMap.class,
                    Kind.SUMS,
                    data -> HeatMap.of(data).x("key").y("answer").value("value")),
            type(
                    Histogram.class,
                    Kind.SUMS,
                    data -> Histogram.of(data)
                            .value("place")
                            .aggregate(Aggregate.sum("value"))
                            .binWidth(1)),
            type(
                    LikertChart.class,
                    Kind.SUMS,
                    data -> LikertChart.of(data)
                            .tallyRows("key", "answer", "value")
                            .levels("Disagree", "Agree")),
            type(
                    LinePlot.class,
                    Kind.SUMS,
                    data -> LinePlot.of(data).x("key").y("value").sum()),
            type(
                    MapChart.class,
                    Kind.SUMS,
                    data -> MapChart.of(data)
                            .regions(MadeUpRegions.named(data.column("key")))
                            .region("key")
                            .value("value")),
            type(
                    MarkPlot.class,
                    Kind.ROWS,
                    data -> MarkPlot.symbols(data).x("key").y("value")),
            type(
                    NetworkDiagram.class,
                    Kind.SUMS,
                    data -> NetworkDiagram.of(data)
                            .source("key")
                            .target("answer")
                            .value("value")),
            type(
                    PieChart.class,
                    Kind.SUMS,
                    data -> PieChart.of(data).category("key").value("value")),
            type(
                    ProConRoadmap.class,
                    Kind.SUMS,
                    data -> ProConRoadmap.of(data).pros("key").proCounts("value")),
            type(
                    RadarChart.class,
                    Kind.SUMS,
                    data -> RadarChart.of(data).category("key").value("value")),
            type(
                    RangeChart.class,
                    Kind.ROWS,
                    data -> RangeChart.of(data).category("key").low("zero").high("value")),
            type(
                    RegressionRoadmap.class,
                    Kind.ROWS,
                    data -> RegressionRoadmap.of(data).predictor("key").coefficient("value")),
            type(
                    SankeyDiagram.class,
                    Kind.SUMS,
                    data -> SankeyDiagram.of(data)
                            .source("key")
                            .target("answer")
                            .value("value")),
            type(
                    ScatterPlot.class,
                    Kind.ROWS,
                    data -> ScatterPlot.of(data).x("key").y("value")),
            type(Sparkline.class, Kind.SUMS, data -> Sparkline.of(data).x("key").value("value")),
            type(
                    TreeDiagram.class,
                    Kind.SUMS,
                    data -> TreeDiagram.of(data).path("key").value("value")),
            type(Treemap.class, Kind.SUMS, data -> Treemap.of(data).path("key").value("value")),
            type(
                    ViolinPlot.class,
                    Kind.SPREADS,
                    data -> ViolinPlot.of(data).group("key").value("value")),
            type(
                    WCurvePlot.class,
                    Kind.ROWS,
                    data -> WCurvePlot.of(data).x("place").y("value").group("answer")),
            type(
                    WaffleChart.class,
                    Kind.SUMS,
                    data -> WaffleChart.of(data).category("key").value("value")),
            type(
                    WaterfallChart.class,
                    Kind.SUMS,
                    data -> WaterfallChart.of(data)
                            .category("key")
                            .value("value")
                            .finalTotal("")),
            type(
                    WordCloud.class,
                    Kind.SUMS,
                    data -> WordCloud.of(data).word("key").value("value")));

    private EveryType() {}

    private static Sample type(Class<?> exported, Kind kind, Function<Dataset, Chart<?>> chart) {
        return new Sample(exported, kind, chart);
    }

    static List<Sample> all() {
        assertEquals(
                PromisesTest.chartTypes(), TYPES.stream().map(Sample::toString).collect(Collectors.toSet()));
        return TYPES;
    }

    static Stream<Sample> summing() {
        return all().stream().filter(type -> type.kind == Kind.SUMS);
    }

    /** Returns a table of keys, given between spaces, and values. Each key also has a place and a day of its own. */
    static Dataset table(String keys, double... values) {
        List<String> names = List.of(keys.split(" "));
        int[] places = names.stream()
                .mapToInt(names.stream().distinct().toList()::indexOf)
                .toArray();
        return Dataset.builder()
                .categorical("key", keys.split(" "))
                .continuous("value", values)
                .continuous(
                        "place",
                        Arrays.stream(places).mapToDouble(place -> place + 1).toArray())
                .dates(
                        "day",
                        Arrays.stream(places)
                                .mapToObj(LocalDate.of(2025, 3, 3)::plusDays)
                                .toArray(LocalDate[]::new))
                .continuous("zero", new double[values.length])
                .categorical(
                        "answer", Collections.nCopies(values.length, "Agree").toArray(String[]::new))
                .build();
    }

    static List<Datum> datums(Scene scene) {
        return scene.root().find(Node.class).stream()
                .flatMap(node -> node instanceof MarkersNode markers
                        ? IntStream.range(0, markers.count()).mapToObj(markers::datum)
                        : node instanceof ShapeNode shape ? Stream.of(shape.datum()) : Stream.<Optional<Datum>>empty())
                .flatMap(Optional::stream)
                .toList();
    }

    /** Returns the fields of the marks that start at a row of some key. */
    static List<Datum.Field> fields(Scene scene, String key) {
        return datums(scene).stream()
                .filter(datum -> datum.source(Dataset.class)
                        .orElseThrow()
                        .column("key")
                        .text(datum.row())
                        .equals(key))
                .flatMap(datum -> datum.fields().stream())
                .toList();
    }

    /** Returns the field of a key's mark that has a number. */
    static Datum.Field shown(Scene scene, String key, double number) {
        return fields(scene, key).stream()
                .filter(field -> !field.isKey() && Math.abs(field.value() - number) < 1e-9)
                .findFirst()
                .orElseThrow(
                        () -> new AssertionError(key + " does not show " + number + ", but " + fields(scene, key)));
    }
}
