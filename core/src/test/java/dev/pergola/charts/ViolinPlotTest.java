package dev.pergola.charts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.axis.Axis;
import dev.pergola.data.Dataset;
import dev.pergola.layout.Figure;
import dev.pergola.mark.ValueLabels;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Side;
import dev.pergola.style.ValueFormat;
import dev.pergola.testing.BarMarks;
import dev.pergola.testing.LayoutCase;
import dev.pergola.testing.LayoutPromise;
import dev.pergola.testing.MadeUp;
import dev.pergola.testing.Scenes;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ViolinPlotTest {
    @Test
    void violinsSpanTheirValuesAndAreWideWhereTheseAreDense() {
        Dataset data = Dataset.builder()
                .categorical("g", MadeUp.each(500, "narrow", "wide"))
                .continuous("v", MadeUp.numbers(1000, row -> row < 500 ? -50 + row / 20.0 : -50 + (row - 500) / 5.0))
                .build();
        Scene scene = Scenes.of(ViolinPlot.of(data).value("v").group("g"));
        List<Rect> violins = Scenes.bars(scene);
        DoubleUnaryOperator value = reader(scene, Side.LEFT);
        assertEquals(-50, value.applyAsDouble(violins.get(0).bottom()), 0.5);
        assertEquals(-25, value.applyAsDouble(violins.get(0).y()), 0.5);
        assertEquals(50, value.applyAsDouble(violins.get(1).y()), 0.5);
        assertEquals(4, violins.get(0).width() / violins.get(1).width(), 0.05);
    }

    private static DoubleUnaryOperator reader(Scene scene, Side side) {
        List<String> ticks = Scenes.tickTexts(scene, side);
        String first = ticks.get(0);
        String last = ticks.get(ticks.size() - 1);
        double from = Scenes.tick(scene, side, first);
        double perPixel = (number(last) - number(first)) / (Scenes.tick(scene, side, last) - from);
        return pixel -> number(first) + perPixel * (pixel - from);
    }

    private static double number(String tick) {
        return Double.parseDouble(tick.replace('−', '-').replace("%", "e-2"));
    }

    @Test
    @LayoutCase(ViolinPlot.class)
    void keepsTheLayoutPromise() {
        LayoutPromise.holdsForChart("violin", random -> {
            ViolinPlot plot = random.maybe(ViolinPlot.of(random.data()).value("y"), each -> each.group("category"));
            return random.pick(plot, plot.horizontal().sorted(), plot.valueLabels(), plot.leftAxis(Axis::log));
        });
    }

    @Test
    void aRankingKeepsItsOrder() {
        Dataset ranking = Dataset.builder()
                .categorical("Month", "Mar", "Jan", "Feb")
                .continuous("Sales", 30, 20, 10)
                .build();
        assertEquals(
                List.of("Mar", "Jan", "Feb"),
                Scenes.tickTexts(Scenes.of(ViolinPlot.of(ranking).value("Sales").group("Month")), Side.BOTTOM));
    }

    private static ViolinPlot depots() {
        return ViolinPlot.of(Dataset.builder()
                        .categorical("Depot", MadeUp.each(5, "North", "South"))
                        .continuous("Minutes", 1, 2, 3, 5, 9, 10, 20, 30, 40, 100)
                        .build())
                .value("Minutes")
                .group("Depot");
    }

    @Test
    void theFormatWritesTheAxisAndTooltips() {
        Scene scene = Scenes.of(depots().format(ValueFormat.number().suffix(" min")));
        assertTrue(Scenes.tickTexts(scene, Side.LEFT).contains("100 min"));
        Datum north = BarMarks.shapes(scene).stream()
                .flatMap(shape -> shape.datum().stream())
                .findFirst()
                .orElseThrow();
        assertEquals("North\nMedian: 3 min\nMiddle half: 2 min – 5 min\nCount: 5", north.text());
        assertTrue(north.field("Depot").orElseThrow().isKey());
        assertEquals(5, north.field("Upper hinge").orElseThrow().value());
    }

    @Test
    void labelsGiveTheMedianOrAnyOtherFigure() {
        assertEquals(List.of("3", "30"), BarMarks.labels(Scenes.of(depots().valueLabels())));
        assertEquals(
                List.of("North 1 2 5 9 4 5", "South 10 20 40 100 40 5"),
                BarMarks.labels(
                        Scenes.of(depots().valueLabels(l -> l.text("{group} {low} {q1} {q3} {high} {mean} {count}")))));
        assertEquals(
                Set.of("advice-option-unused"), Scenes.codes(Scenes.of(depots().valueLabels(ValueLabels::atBase))));
    }

    @Test
    void aHollowSeriesIsADashedEdgeWithNoFill() {
        Scene scene =
                Scenes.of(depots().series("Minutes", s -> s.hollow().dashed().width(2.5)));
        ShapeNode shape = BarMarks.shapes(scene).stream()
                .filter(each -> each.datum().isPresent())
                .findFirst()
                .orElseThrow();
        assertFalse(shape.fill().isVisible());
        assertEquals(2.5, shape.pen().width());
        assertFalse(shape.pen().dashes().isEmpty());
        assertEquals(Set.of(), Scenes.codes(scene));
    }

    @Test
    void freeScalesMendHairlines() {
        Dataset data = Dataset.builder()
                .categorical("g", MadeUp.each(20, "Tight", "Wide", "Wider"))
                .continuous("v", MadeUp.numbers(60, i -> 50 + i % 20 * (i < 20 ? 0.005 : 1)))
                .build();
        ViolinPlot violins = ViolinPlot.of(data).value("v").group("g");
        DensityPlot curves = DensityPlot.of(data).value("v").group("g");
        for (Figure figure : List.<Figure>of(violins, curves, curves.ridges())) {
            assertEquals(Set.of("advice-shapes-thin"), Scenes.codes(Scenes.of(figure)));
        }
        Scene free = Scenes.of(violins.freeScales());
        assertEquals(Scenes.bars(free).get(0).width(), Scenes.bars(free).get(1).width(), 0.5);
        assertEquals(Set.of(), Scenes.codes(free));
        List<Rect> ridges = Scenes.bars(Scenes.of(curves.ridges().freeScales()));
        assertEquals(ridges.get(0).height(), ridges.get(1).height(), 0.5);
        assertThrows(IllegalStateException.class, () -> Scenes.of(curves.freeScales()));
    }

    @Test
    void oneFarValueGetsAdvice() {
        Dataset data = Dataset.builder()
                .continuous("v", MadeUp.numbers(60, i -> i == 0 ? 1e6 : i))
                .build();
        for (Figure figure : List.<Figure>of(
                ViolinPlot.of(data).value("v"),
                DensityPlot.of(data).value("v"),
                BoxPlot.of(data).value("v"))) {
            assertEquals(Set.of("advice-outliers"), Scenes.codes(Scenes.of(figure)));
        }
    }

    @Test
    void aShapeOfTwoValuesBesideWellFoundedOnesIsPointedOut() {
        Dataset scores = Dataset.builder()
                .categorical(
                        "Class",
                        IntStream.range(0, 42).mapToObj(i -> i < 40 ? "A" : "B").toArray(String[]::new))
                .continuous(
                        "Score",
                        IntStream.range(0, 42)
                                .mapToDouble(i -> i < 40 ? i : 20 * i - 790)
                                .toArray())
                .build();
        DensityPlot curves = DensityPlot.of(scores).group("Class").value("Score");
        assertEquals(
                Set.of("advice-few-values"),
                Scenes.codes(Scenes.of(ViolinPlot.of(scores).group("Class").value("Score"))));
        assertEquals(Set.of("advice-few-values"), Scenes.codes(Scenes.of(curves)));
        // A stack gives each group its share of the rows.
        assertEquals(Set.of(), Scenes.codes(Scenes.of(curves.stacked())));
    }
}
