package dev.pergola.truth;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.Warning;
import dev.pergola.charts.AreaPlot;
import dev.pergola.charts.BarChart;
import dev.pergola.charts.BoxPlot;
import dev.pergola.charts.HeatMap;
import dev.pergola.charts.Histogram;
import dev.pergola.charts.LinePlot;
import dev.pergola.charts.PieChart;
import dev.pergola.charts.ScatterPlot;
import dev.pergola.data.Dataset;
import dev.pergola.mark.Curve;
import dev.pergola.plot.Chart;
import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Point;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.truth.Ledger.Entry;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The order of the rows does not show, and no row is lost without a word. */
class RowsTruthTest {
    /** A way to draw a {@link Ledger} with a number of series. */
    record Type(String name, int series, Function<Dataset, Chart<?>> chart) {
        @Override
        public String toString() {
            return name;
        }
    }

    static List<Type> overPeriods() {
        return List.of(
                new Type(
                        "line",
                        3,
                        data -> LinePlot.of(data).x("when").y("value").group("series")),
                new Type(
                        "steps",
                        1,
                        data -> LinePlot.of(data).x("when").y("value").curve(Curve.STEP)),
                new Type(
                        "area",
                        3,
                        data -> AreaPlot.of(data)
                                .x("when")
                                .y("value")
                                .group("series")
                                .stacked()),
                new Type(
                        "bars",
                        3,
                        data -> BarChart.of(data)
                                .category("when")
                                .value("value")
                                .group("series")),
                new Type(
                        "heat",
                        3,
                        data -> HeatMap.of(data).x("when").y("series").value("value")),
                new Type(
                        "scatter",
                        3,
                        data -> ScatterPlot.of(data).x("when").y("value").group("series")),
                new Type("boxes", 1, data -> BoxPlot.of(data).value("value").group("when")),
                new Type(
                        "histogram",
                        3,
                        data -> Histogram.of(data).value("value").group("series")));
    }

    /** Lines and areas are left out: they show a missing value as a gap. */
    static List<Type> withoutGaps() {
        return Stream.concat(
                        overPeriods().stream().skip(3),
                        Stream.of(new Type(
                                "pie",
                                3,
                                data -> PieChart.of(data).category("series").value("value"))))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("overPeriods")
    void shuffledRowsGiveTheSamePicture(Type type) {
        Trial.repeat("shuffled-" + type, trial -> {
            Ledger ledger = trial.ledger(true, type.series());
            assertEquals(
                    picture(trial.draw(type.chart().apply(ledger.data()))),
                    picture(trial.draw(type.chart().apply(ledger.shuffled(7).data()))),
                    ledger.keys().toString());
        });
    }

    @ParameterizedTest
    @MethodSource("withoutGaps")
    void aRowThatCannotBeDrawnIsReported(Type type) {
        Trial.repeat("lost-" + type, trial -> {
            Ledger whole = trial.ledger(true, type.series());
            List<Entry> rows = new ArrayList<>(whole.rows());
            Entry lost = rows.remove(trial.dice.random().nextInt(rows.size()));
            double value = trial.dice.pick(Double.NaN, Double.POSITIVE_INFINITY);
            rows.add(new Entry(lost.period(), lost.series(), lost.panel(), value, lost.more()));
            Scene scene = trial.draw(type.chart().apply(new Ledger(whole.keys(), rows).data()));
            boolean drawn = Panel.marks(scene).stream()
                    .anyMatch(
                            mark -> mark.row() == rows.size() - 1 && type.name().equals("heat"));
            assertTrue(
                    drawn
                            || scene.warnings().stream()
                                    .map(Warning::code)
                                    .anyMatch(code -> code.contains("skipped") || code.contains("infinite")),
                    value + " " + scene.warnings());
        });
    }

    /** Returns what is painted, in no order. */
    private static List<String> picture(Scene scene) {
        Stream<String> texts = scene.texts().stream()
                .map(text ->
                        text.text() + place(text.origin().x(), text.origin().y()));
        Stream<String> shapes = scene.root().find(ShapeNode.class).stream()
                .map(shape -> shape.fill() + " " + shape.pen().color() + path(shape.outline()));
        Stream<String> markers = scene.root().find(MarkersNode.class).stream()
                .flatMap(node ->
                        IntStream.range(0, node.count()).mapToObj(i -> node.fill() + place(node.x(i), node.y(i))));
        return Stream.of(texts, shapes, markers).flatMap(each -> each).sorted().toList();
    }

    private static String path(Outline outline) {
        StringBuilder path = new StringBuilder();
        outline.trace(new Outline.Tracer() {
            @Override
            public void moveTo(double x, double y) {
                path.append(" from").append(place(x, y));
            }

            @Override
            public void lineTo(double x, double y) {
                path.append(place(x, y));
            }

            @Override
            public void curveTo(Point control1, Point control2, Point end) {
                lineTo(end.x(), end.y());
            }

            @Override
            public void close() {
                path.append(" closed");
            }
        });
        return path.toString();
    }

    private static String place(double x, double y) {
        return " " + Math.round(x * 7.3) + "," + Math.round(y * 7.3);
    }
}
