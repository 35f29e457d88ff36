package dev.pergola.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.axis.Domain;
import dev.pergola.charts.BarChart;
import dev.pergola.charts.LinePlot;
import dev.pergola.data.CategoricalColumn;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.layout.LayoutContext;
import dev.pergola.mark.PointMark;
import dev.pergola.plot.XyChart;
import dev.pergola.plot.XyPlot;
import dev.pergola.scene.Color;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.Side;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Ordinary tables that would mislead if they were drawn as they come. */
class AwkwardTablesTest {
    @Test
    void absentMonthsAndWeekdaysKeepTheirPlaces() {
        assertEquals(List.of("Jan", "Feb", "Mar", "Apr", "May"), names(Tables.bars("May", "Jan", "Jan", "Feb")));
        assertEquals(
                List.of("MONTAG", "DIENSTAG", "MITTWOCH", "DONNERSTAG"),
                names(Tables.bars("MONTAG", "DIENSTAG", "DONNERSTAG")));
        assertEquals(List.of("Mar", "Jun", "Sep", "Dec"), names(Tables.bars("Mar", "Jun", "Dec")));
        Dataset data = Dataset.builder()
                .categorical("k", "Nov", "Dec", "Mar")
                .continuous("v", 1, 2, 3)
                .build();
        Scene line = Scenes.of(LinePlot.of(data).x("k").y("v"));
        assertEquals(List.of("Nov", "Dec", "Jan", "Feb", "Mar"), Scenes.tickTexts(line, Side.BOTTOM));
        assertEquals(
                Scenes.tick(line, Side.BOTTOM, "Mar"),
                Scenes.points(line).get(2).x(),
                1);
    }

    @Test
    void absentHoursKeepTheirPlaces() {
        Dataset data = Dataset.builder()
                .continuous("k", 0, 1, 6, 7, 8, 9, 12, 17, 18, 23)
                .build();
        List<Rect> bars = Scenes.bars(Scenes.of(BarChart.of(data).category("k")));
        assertEquals(
                5,
                (bars.get(2).centerX() - bars.get(1).centerX())
                        / (bars.get(1).centerX() - bars.get(0).centerX()),
                0.3);
    }

    @Test
    void anAxisOfTwoUnitsClaimsNeither() {
        Dataset data = Dataset.builder()
                .continuous("k", 1, 2)
                .columns(
                        ContinuousColumn.of("Sales", Values.of(1200, 1500)).withCurrency("$"),
                        ContinuousColumn.of("Margin", Values.of(12, 15)).withPercent())
                .build();
        Scene scene = Scenes.of(LinePlot.of(data).x("k").y("Sales", "Margin"));
        assertEquals(Set.of("advice-mixed-units"), Scenes.codes(scene));
        assertTrue(Scenes.tickTexts(scene, Side.LEFT).stream().allMatch(tick -> tick.matches("[\\d,]+")));
    }

    @Test
    void aTypeThatCountsInTheColumnsOwnOrderStillMeetsItsNames() {
        Dataset data = Dataset.builder()
                .categorical("k", "Mar", "Jan", "Feb")
                .continuous("v", 202403, 202401, 202402)
                .build();
        assertEquals(Values.of(0, 1, 2), Domain.places(data.column("k")));
        Scene scene = Scenes.of(new Dots(data));
        assertEquals(List.of("Jan", "Feb", "Mar"), Scenes.tickTexts(scene, Side.BOTTOM));
        assertEquals(
                Scenes.tick(scene, Side.BOTTOM, "Mar"),
                Scenes.points(scene).get(0).x(),
                1);
        assertEquals(
                Scenes.tick(scene, Side.LEFT, "202,403"),
                Scenes.points(scene).get(0).y(),
                1);
    }

    private static final class Dots extends XyChart<Dots> {
        Dots(Dataset data) {
            super(data);
        }

        @Override
        protected XyPlot plot(LayoutContext context) {
            CategoricalColumn names = data().categorical("k");
            ContinuousColumn values = data().continuous("v");
            return XyPlot.of(Domain.of(names), Domain.of(values))
                    .add(PointMark.of(Values.generate(names.size(), names::index), values.values())
                            .fill(Color.BLACK)
                            .datums(row -> datum(row, "")));
        }
    }

    private static List<String> names(BarChart bars) {
        return Scenes.tickTexts(Scenes.of(bars), Side.BOTTOM);
    }
}
