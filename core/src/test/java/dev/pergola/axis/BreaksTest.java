package dev.pergola.axis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.charts.BarChart;
import dev.pergola.charts.CandlestickPlot;
import dev.pergola.charts.Histogram;
import dev.pergola.charts.LinePlot;
import dev.pergola.charts.ScatterPlot;
import dev.pergola.data.Dataset;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.Side;
import dev.pergola.testing.MadeUp;
import dev.pergola.testing.Painted;
import dev.pergola.testing.Scenes;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What lies in a break is left out, on numbers and on dates. */
class BreaksTest {
    private static final Dataset ROWS = Dataset.builder()
            .continuous("x", MadeUp.numbers(16, row -> row + 1))
            .dates("day", MadeUp.dates(16, LocalDate.of(2025, 5, 1)::plusDays))
            .dates("month", MadeUp.dates(16, LocalDate.of(2025, 1, 1)::plusMonths))
            .continuous("y", MadeUp.numbers(16, row -> row >= 4 && row < 12 ? 900 : 10 + row))
            .build();

    @Test
    void barsInABreakAreLeftOutAndThoseBesideItStayWhole() {
        BarChart bars = BarChart.of(ROWS).value("y");
        for (BarChart chart : List.of(
                bars.category("x").numericAxis().bottomAxis(a -> a.breakOver(4.5, 12.5)),
                bars.category("x").numericAxis().bottomAxis(a -> a.breakOver(4, 13)),
                bars.category("day").bottomAxis(a -> a.breakOver(LocalDate.of(2025, 5, 4), LocalDate.of(2025, 5, 13))),
                bars.category("month")
                        .bottomAxis(a -> a.breakOver(LocalDate.of(2025, 4, 1), LocalDate.of(2026, 1, 1))))) {
            Scene scene = Scenes.of(chart);
            List<Rect> drawn = Scenes.bars(scene);
            assertEquals(8, drawn.size());
            drawn.forEach(bar -> assertEquals(drawn.get(0).width(), bar.width(), 4));
            assertTrue(drawn.get(7).height() > 0.7 * Scenes.plot(scene).height());
            assertEquals(Set.of("advice-values-in-break"), Scenes.codes(scene));
        }
    }

    @Test
    void binsInABreakAreLeftOutWithAdvice() {
        Scene scene = Scenes.of(
                Histogram.of(ROWS).value("x").binEdges(0, 4, 8, 12, 16).bottomAxis(a -> a.breakOver(4, 12)));
        assertEquals(2, Scenes.bars(scene).size());
        assertTrue(Scenes.codes(scene).contains("advice-values-in-break"));
    }

    @Test
    void candlesInABreakDoNotThinTheOthers() {
        Scene scene = Scenes.of(CandlestickPlot.of(ROWS)
                .date("day")
                .open("x")
                .low("x")
                .high("y")
                .close("y")
                .bottomAxis(a -> a.breakOver(LocalDate.of(2025, 5, 4), LocalDate.of(2025, 5, 13))));
        assertEquals(8, Scenes.bars(scene).size());
        Scenes.bars(scene).forEach(body -> assertTrue(body.width() > 8, body.toString()));
    }

    @Test
    void pointsInABreakAreLeftOut() {
        assertEquals(
                8,
                Scenes.points(Scenes.of(ScatterPlot.of(ROWS).x("x").y("y").bottomAxis(a -> a.breakOver(4.5, 12.5))))
                        .size());
        assertEquals(
                8,
                Scenes.points(Scenes.of(ScatterPlot.of(ROWS).x("y").y("x").leftAxis(a -> a.breakOver(4.5, 12.5))))
                        .size());
        Scene line = Scenes.of(LinePlot.of(ROWS).x("x").y("y").bottomAxis(a -> a.breakOver(4.5, 12.5)));
        Painted.lines(line)
                .forEach(shape -> assertTrue(
                        Scenes.plot(line).grow(1).contains(shape.outline().bounds())));
    }

    @Test
    void aGapOfYearsIsSkippedAndTheDaysOnBothSidesAreNamed() {
        Dataset twoSpells = Dataset.builder()
                .dates("day", MadeUp.dates(20, row -> LocalDate.of(row < 10 ? 2015 : 2025, 6, 1 + row % 10)))
                .continuous("y", MadeUp.numbers(20, row -> row))
                .build();
        Scene scene = Scenes.of(ScatterPlot.of(twoSpells)
                .x("day")
                .y("y")
                .bottomAxis(a -> a.breakOver(LocalDate.of(2015, 6, 11), LocalDate.of(2025, 5, 31))));
        List<Point> points = Scenes.points(scene);
        double day = points.get(1).x() - points.get(0).x();
        assertTrue(day > Scenes.plot(scene).width() / 30);
        assertEquals(day, points.get(19).x() - points.get(18).x(), 0.01);
        assertTrue(Scenes.tickTexts(scene, Side.BOTTOM).containsAll(List.of("2015", "2025")));
        assertEquals(Set.of(), Scenes.codes(scene));
    }

    @Test
    void aHoleThatABreakSkipsNeedsNoAdvice() {
        LocalDate[] days = IntStream.range(0, 60)
                .mapToObj(i -> LocalDate.of(2025, i < 30 ? 1 : 9, 1 + i % 30))
                .toArray(LocalDate[]::new);
        LinePlot line = LinePlot.of(Dataset.builder()
                        .dates("Day", days)
                        .continuous("n", IntStream.range(0, 60).asDoubleStream().toArray())
                        .build())
                .x("Day")
                .y("n");
        assertEquals(Set.of("advice-gap-bridged"), Scenes.codes(Scenes.of(line)));
        assertEquals(
                Set.of(),
                Scenes.codes(Scenes.of(
                        line.bottomAxis(a -> a.breakOver(LocalDate.of(2025, 2, 4), LocalDate.of(2025, 8, 28))))));
    }
}
