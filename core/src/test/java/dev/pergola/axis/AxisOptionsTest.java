package dev.pergola.axis;

import static dev.pergola.testing.Tables.line;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.charts.BarChart;
import dev.pergola.charts.LinePlot;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Dataset;
import dev.pergola.label.Label;
import dev.pergola.layout.Figure;
import dev.pergola.plot.Annotation;
import dev.pergola.plot.Reference;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Color;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Side;
import dev.pergola.scene.TextNode;
import dev.pergola.style.ValueFormat;
import dev.pergola.testing.LayoutPromise;
import dev.pergola.testing.Scenes;
import dev.pergola.testing.Tables;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class AxisOptionsTest {
    private static double number(TextNode label) {
        return Double.parseDouble(label.text()
                .replace(",", "")
                .replace('−', '-')
                .replace("M", "e6")
                .replace("K", "e3"));
    }

    private static List<String> leftTicks(Figure chart) {
        return Scenes.tickTexts(Scenes.of(chart), Side.LEFT);
    }

    private static LinePlot measured(UnaryOperator<ContinuousColumn> unit, double... y) {
        Dataset plain = Tables.series(y);
        return LinePlot.of(Dataset.builder()
                        .columns(plain.column("x"), unit.apply(plain.continuous("y")))
                        .build())
                .x("x")
                .y("y");
    }

    private static double filled(Figure chart) {
        Scene scene = Scenes.of(chart);
        return (Scenes.points(scene).get(0).y() - Scenes.points(scene).get(1).y())
                / Scenes.plot(scene).height();
    }

    @Test
    void dataFillsMostOfItsAxis() {
        assertTrue(filled(line(-11.6e6, 11.6e6)) > 0.9);
        assertTrue(filled(line(600, 130_000).leftAxis(Axis::log)) > 0.9);
        Random random = new Random(3);
        for (int run = 0; run < 100; run++) {
            double low = 200 * random.nextDouble() - 100;
            double high = low + 1 + 200 * random.nextDouble();
            double share = filled(line(low, high));
            assertTrue(share > 0.7 && share <= 1.0001, low + " to " + high + " fills " + share);
        }
    }

    @Test
    void aRootAxisSpacesValuesByTheirRoots() {
        Scene scene = Scenes.of(line(0, 900).leftAxis(Axis::sqrt));
        double zero = Scenes.points(scene).get(0).y();
        double perRoot = (Scenes.points(scene).get(1).y() - zero) / 30;
        List<TextNode> labels = Scenes.tickLabels(scene, Side.LEFT);
        assertTrue(labels.size() >= 4);
        labels.forEach(label -> assertEquals(
                zero + perRoot * Math.sqrt(number(label)), label.bounds().centerY(), 0.01));
    }

    @Test
    void aBreakSkipsItsRangeAndKeepsOneScaleOnBothSides() {
        Scene scene = Scenes.of(line(0, 80, 910, 990).leftAxis(a -> a.breakOver(100, 900)));
        List<Point> points = Scenes.points(scene);
        double perUnit = (points.get(1).y() - points.get(0).y()) / 80;
        assertTrue(-perUnit * 200 > 0.8 * Scenes.plot(scene).height());
        for (TextNode label : Scenes.tickLabels(scene, Side.LEFT)) {
            double value = number(label);
            assertFalse(value > 100 && value < 900);
            assertEquals(
                    value <= 100
                            ? points.get(0).y() + perUnit * value
                            : points.get(3).y() + perUnit * (value - 990),
                    label.bounds().centerY(),
                    0.01);
        }
        Rect tear = Scenes.group(scene.root(), "axis-breaks")
                .find(ShapeNode.class)
                .get(0)
                .outline()
                .bounds();
        assertTrue(tear.x() < Scenes.plot(scene).x()
                && tear.right() >= Scenes.plot(scene).right() - 0.01);
        assertTrue(tear.y() > points.get(2).y() && tear.bottom() < points.get(1).y());
        assertEquals(Set.of(), Scenes.codes(scene));
    }

    @Test
    void aBreakSaysWhatItHidesAndWhereItCannotBe() {
        assertEquals(
                Set.of("advice-values-in-break"),
                Scenes.codes(Scenes.of(line(0, 500, 990).leftAxis(a -> a.breakOver(100, 900)))));
        assertEquals(leftTicks(line(0, 50)), leftTicks(line(0, 50).leftAxis(a -> a.breakOver(100, 900))));
        assertThrows(IllegalArgumentException.class, () -> Axis.create().breakOver(5, 5));
        assertThrows(
                IllegalArgumentException.class,
                () -> Scenes.of(line(1, 990).leftAxis(a -> a.log().breakOver(10, 90))));
    }

    @Test
    void aSecondAxisStepsInItsOwnUnit() {
        for (double factor : new double[] {1, 1 / 1.609344, -2}) {
            Scene scene = Scenes.of(line(59, 91)
                    .rightAxis(a -> (factor == 1 ? a.shown() : a.derived(km -> km * factor)).step(5)));
            double at59 = Scenes.points(scene).get(0).y();
            double perUnit = (Scenes.points(scene).get(1).y() - at59) / 32;
            List<TextNode> labels = Scenes.tickLabels(scene, Side.RIGHT);
            assertTrue(labels.size() >= 4);
            for (TextNode label : labels) {
                assertEquals(0, number(label) % 5, 0);
                assertEquals(
                        at59 + perUnit * (number(label) / factor - 59),
                        label.bounds().centerY(),
                        0.01);
            }
        }
    }

    @Test
    void durationsTimesAndUnitsGetTicksThatSuit() {
        LinePlot laps = measured(ContinuousColumn::withDuration, 0, 150);
        assertEquals(List.of("2:30", "2:00", "1:30", "1:00", "0:30", "0:00"), leftTicks(laps));
        assertEquals("y (m:ss)", Scenes.text(Scenes.of(laps), "y (m:ss)").text());
        assertEquals(
                "y (h:mm)",
                Scenes.text(Scenes.of(measured(ContinuousColumn::withDuration, 0, 9000)), "y (h:mm)")
                        .text());
        assertEquals(
                List.of("18:00", "15:00", "12:00", "09:00", "06:00"),
                leftTicks(measured(ContinuousColumn::withTimeOfDay, 6 * 3600, 18 * 3600)
                        .leftAxis(a -> a.step(3 * 3600))));
        assertTrue(leftTicks(line(0, 2.4).leftAxis(a -> a.format(ValueFormat.duration(ChronoUnit.HOURS))))
                .contains("1:30"));
        assertEquals(List.of("2 kg", "1 kg", "0 kg"), leftTicks(measured(column -> column.withUnit("kg"), 0, 2)));
    }

    @Test
    void labelsTakeAChosenAngleOnEverySide() {
        for (double angle : new double[] {-90, -60, -20, 0, 30, 90}) {
            BarChart bars = Tables.bars("Apples", "Pears", "Figs")
                    .bottomAxis(a -> a.labelAngle(angle))
                    .leftAxis(a -> a.labelAngle(angle))
                    .topAxis(Axis::mirrored)
                    .rightAxis(Axis::mirrored);
            Scene scene = Scenes.of(bars);
            for (Side side : Side.values()) {
                List<TextNode> labels = Scenes.tickLabels(scene, side);
                assertTrue(labels.size() >= 3, side + " at " + angle);
                for (TextNode label : labels) {
                    assertEquals(angle, label.angle(), 1e-9);
                    assertFalse(Scenes.plot(scene).intersects(label.bounds()));
                }
            }
        }
        assertThrows(IllegalArgumentException.class, () -> Axis.create().labelAngle(120));
    }

    @Test
    void aStyledLabelStandsAtItsTick() {
        Color red = Color.hex("#cc0000");
        Scene scene = Scenes.of(
                line(0, 41, 100).leftAxis(a -> a.label(41, Label.of("Pass").color(red))));
        assertEquals(red, Scenes.text(scene, "Pass").color());
        assertEquals(
                Scenes.points(scene).get(1).y(),
                Scenes.text(scene, "Pass").bounds().centerY(),
                1);
        assertFalse(Scenes.tickTexts(scene, Side.LEFT).contains("40"));
    }

    @Test
    void stackingAlwaysKeepsTwoRowsWhenNamesMustBeCut() {
        Scene scene = Scenes.of(Tables.bars(Tables.names(14, "Incomprehensibility%d"))
                .horizontal()
                .leftAxis(a -> a.parallelLabels().stacking(Stacking.ALWAYS)));
        List<TextNode> labels = Scenes.tickLabels(scene, Side.LEFT);
        assertEquals(14, labels.size());
        assertEquals(
                2,
                labels.stream()
                        .map(label -> Math.round(label.bounds().x()))
                        .distinct()
                        .count());
    }

    @Test
    void aLongFlushHeaderKeepsItsAlignment() {
        Label header =
                Label.of("Share of pupils who passed at the first attempt").anchor(Anchor.LEFT);
        Scene scene = Scenes.of(line(1, 2).rightAxis(a -> a.header(header)));
        TextNode first = scene.root().find(TextNode.class).stream()
                .filter(text -> text.text().startsWith("Share"))
                .findFirst()
                .orElseThrow();
        assertEquals(Scenes.plot(scene).right(), first.bounds().x(), 1);
        assertEquals(Set.of(), Scenes.codes(scene));
    }

    @Test
    void eachOfTwoAxesTakesTheColourOfItsSeries() {
        Color navy = Color.hex("#003366");
        Color wine = Color.hex("#800020");
        LinePlot both = line(1, 2)
                .allSeries(s -> s.color(navy))
                .overlayOnRight(line(30, 10).allSeries(s -> s.color(wine)));
        assertEquals(navy, Scenes.tickLabels(Scenes.of(both), Side.LEFT).get(0).color());
        assertEquals(wine, Scenes.tickLabels(Scenes.of(both), Side.RIGHT).get(0).color());
        assertEquals(
                Color.BLACK,
                Scenes.tickLabels(Scenes.of(both.leftAxis(a -> a.labelColor(Color.BLACK))), Side.LEFT)
                        .get(0)
                        .color());
    }

    @Test
    void axesWithEverythingOnThemKeepTheLayoutPromise() {
        LayoutPromise.holdsForChart("axes", r -> {
            BarChart bars = BarChart.of(r.data())
                    .category("category")
                    .value("y")
                    .leftAxis(a -> r.pick(
                            a, a.symlog(), a.reversed(), a.header(r.text(30)).footer(r.text(12)), a.parallelLabels()))
                    .bottomAxis(a -> r.pick(
                            a,
                            a.brackets("group"),
                            a.perpendicularLabels(),
                            a.header(r.text(12)).footer(r.text(12))))
                    .topAxis(a -> r.maybe(a, Axis::shown))
                    .legend(l -> l.side(Side.BOTTOM))
                    .reference(Reference.y(0).label(r.text(30)))
                    .annotation(Annotation.at(0, 0, r.text(80)));
            LinePlot line = LinePlot.of(r.data()).x("category").y("z");
            return r.pick(
                    bars,
                    bars.overlayOnRight(line),
                    bars.overlay(line).rightAxis(a -> a.derived(y -> 3 * y).title(r.text(60))));
        });
    }
}
