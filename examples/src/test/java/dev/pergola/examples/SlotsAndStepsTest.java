package dev.pergola.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.charts.BarChart;
import dev.pergola.charts.BinnedPlot;
import dev.pergola.charts.Histogram;
import dev.pergola.charts.LinePlot;
import dev.pergola.charts.ViolinPlot;
import dev.pergola.charts.WaterfallChart;
import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.java2d.ChartRenderer;
import dev.pergola.layout.Figure;
import dev.pergola.scene.Scene;
import dev.pergola.scene.Side;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Absent periods and stepped values, in the types that they reach by way of another. */
class SlotsAndStepsTest {
    @Test
    void anAbsentSeasonIsSpeltLikeTheOthers() {
        for (List<String> names : List.of(
                List.of("2018/19", "2019/20", "2020/21", "2021/22"),
                List.of("1997-1998", "1998-1999", "1999-2000", "2000-2001"),
                List.of("FY2019", "FY2020", "FY2021", "FY2022"))) {
            Dataset data = table(names.get(0), names.get(1), names.get(3));
            assertEquals(names, ticks(bars(data)));
            assertEquals(names, ticks(LinePlot.of(data).x("k").y("v")));
        }
    }

    @Test
    void aPeriodThatOneLayerLacksHasOneSlot() {
        Scene scene = Scenes.of(
                bars(table("Q1 2020", "Q2 2020", "Q4 2020")).overlay(bars(table("Q1 2020", "Q3 2020", "Q4 2020"))));
        assertEquals(
                List.of("Q1", "Q2", "Q3", "Q4"),
                Scenes.tickTexts(scene, Side.BOTTOM).stream()
                        .filter(text -> !text.equals("2020"))
                        .toList());
    }

    @Test
    void aWaterfallNamesAnAbsentPeriodLikeTheOthers() {
        Dataset months = Dataset.builder()
                .dates("k", LocalDate.of(2024, 1, 31), LocalDate.of(2024, 2, 29), LocalDate.of(2024, 4, 30))
                .build();
        assertEquals(
                List.of("Jan 2024", "Feb 2024", "Mar 2024", "Apr 2024", "Total"),
                ticks(WaterfallChart.of(months).category("k")));
        assertEquals(
                List.of("Q1 2020", "Q2 2020", "Q3 2020", "Q4 2020", "Total"),
                ticks(WaterfallChart.of(table("Q1 2020", "Q2 2020", "Q4 2020")).category("k")));
    }

    @Test
    void violinsLeaveASlotForAnAbsentYear() {
        Dataset data = Dataset.builder()
                .continuous("year", 2018, 2018, 2015, 2015, 2016, 2016)
                .continuous("v", 1, 2, 3, 4, 5, 6)
                .build();
        assertEquals(
                List.of("2015", "2016", "2017", "2018"),
                ticks(ViolinPlot.of(data).value("v").group("year")));
    }

    @Test
    void anEvenGridIsBinnedEvenly() {
        for (int columns : new int[] {7, 37, 60, 101}) {
            Dataset data = Dataset.builder()
                    .continuous(
                            "x",
                            IntStream.range(0, 25 * columns)
                                    .mapToDouble(i -> i % columns)
                                    .toArray())
                    .continuous(
                            "y",
                            IntStream.range(0, 25 * columns)
                                    .map(i -> i / columns)
                                    .mapToDouble(i -> i / 10.0)
                                    .toArray())
                    .build();
            Values counts = BinnedPlot.of(data)
                    .x("x")
                    .y("y")
                    .statistics()
                    .continuous("Count")
                    .values();
            assertEquals(counts.min(), counts.max(), columns + " columns");
        }
    }

    @Test
    void aLowFirstValueDoesNotCoarsenBinsOnALogAxis() {
        Dataset data = Dataset.builder()
                .continuous(
                        "v",
                        IntStream.range(0, 1000).mapToDouble(i -> 1 + 10 * i).toArray())
                .build();
        assertTrue(Histogram.of(data)
                        .value("v")
                        .bottomAxis(axis -> axis.log())
                        .statistics()
                        .rowCount()
                >= 8);
    }

    @Test
    void onlyTheLibrarysOwnOtherIsTranslated() {
        assertEquals(
                List.of("A", "Sonstige"), inGerman(table("A", "A", "B", "C").keepTop("k", 1)));
        assertEquals(List.of("A", "Other"), inGerman(table("A", "Other")));
    }

    @Test
    void slopesSpanThePlot() {
        Scene scene =
                Scenes.of(LinePlot.of(table("Before", "After")).x("k").y("v").slopeLabels());
        double span = Scenes.tick(scene, Side.BOTTOM, "After") - Scenes.tick(scene, Side.BOTTOM, "Before");
        assertTrue(span > 0.8 * Scenes.plot(scene).width());
    }

    @Test
    void facetsGivenOnlyAWidthKeepFiftyNames() {
        String[] names = Tables.names(50, "Name number %d");
        Dataset data = table(names)
                .append(table(names))
                .withColumn(table(IntStream.range(0, 100)
                                .mapToObj(i -> i < 50 ? "A" : "B")
                                .toArray(String[]::new))
                        .rename("k", "panel")
                        .column("panel"));
        Scene scene = ChartRenderer.ofWidth(640)
                .strict()
                .scene(bars(data).horizontal().facet("panel"));
        assertTrue(Scenes.texts(scene.texts()).containsAll(List.of(names)));
    }

    private static List<String> inGerman(Dataset data) {
        return Scenes.tickTexts(Scenes.RENDERER.locale(Locale.GERMANY).scene(bars(data)), Side.BOTTOM);
    }

    private static List<String> ticks(Figure figure) {
        return Scenes.tickTexts(Scenes.of(figure), Side.BOTTOM);
    }

    private static BarChart bars(Dataset data) {
        return BarChart.of(data).category("k").value("v");
    }

    private static Dataset table(String... names) {
        return Dataset.builder()
                .categorical("k", names)
                .continuous(
                        "v",
                        IntStream.rangeClosed(1, names.length).asDoubleStream().toArray())
                .build();
    }
}
