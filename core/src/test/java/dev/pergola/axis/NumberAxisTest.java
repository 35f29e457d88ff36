package dev.pergola.axis;

import static dev.pergola.testing.Tables.line;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.charts.BarChart;
import dev.pergola.charts.LinePlot;
import dev.pergola.charts.ScatterPlot;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.label.Label;
import dev.pergola.layout.Figure;
import dev.pergola.scene.Align;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Insets;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Side;
import dev.pergola.scene.TextNode;
import dev.pergola.style.ValueFormat;
import dev.pergola.testing.BarMarks;
import dev.pergola.testing.MadeUp;
import dev.pergola.testing.Scenes;
import dev.pergola.testing.Tables;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumberAxisTest {
    private static List<String> leftTicks(Figure chart) {
        return Scenes.tickTexts(Scenes.of(chart), Side.LEFT);
    }

    @Test
    void valuesSitWhereTheLabelsSayAndStepsAreRound() {
        SplittableRandom random = new SplittableRandom(7);
        for (int run = 0; run < 200; run++) {
            double size = Math.pow(10, random.nextInt(-3, 5));
            double[] values = random.doubles(3, -size * random.nextInt(2), size).toArray();
            Scene scene = Scenes.of(line(values));
            List<TextNode> labels = Scenes.tickLabels(scene, Side.LEFT);
            List<BigDecimal> ticks = labels.stream()
                    .map(label -> new BigDecimal(label.text().replace(",", "").replace('−', '-')))
                    .toList();
            BigDecimal step = ticks.get(0).subtract(ticks.get(1));
            assertTrue(
                    Set.of(1, 2, 25, 5)
                            .contains(step.stripTrailingZeros().unscaledValue().intValue()),
                    ticks.toString());
            assertTrue(labels.stream().noneMatch(label -> label.text().matches("−0\\.?0*")));
            double top = labels.get(0).bounds().centerY();
            double perUnit = (labels.get(1).bounds().centerY() - top) / step.doubleValue();
            for (int i = 0; i < values.length; i++) {
                assertEquals(
                        top + (ticks.get(0).doubleValue() - values[i]) * perUnit,
                        Scenes.points(scene).get(i).y(),
                        0.01);
            }
        }
    }

    @Test
    void labelsSuitTheData() {
        assertEquals(List.of("2", "1", "0"), leftTicks(line(0, 1, 2)));
        assertEquals(List.of("2024", "2023", "2022"), leftTicks(line(2022, 2024)));
        assertEquals(List.of("2M", "1.5M", "1M", "500K", "0"), leftTicks(line(0, 2e6)));
        assertEquals(List.of("0.3", "0.2", "0.1", "0.0"), leftTicks(line(0, 0.3).leftAxis(a -> a.step(0.1))));
    }

    @Test
    void rangeStepIntervalAndDecimalsAreKept() {
        LinePlot fixed = line(20, 60).leftAxis(a -> a.range(0, 100).step(25));
        assertEquals(List.of("100", "75", "50", "25", "0"), leftTicks(fixed));
        assertEquals(
                List.of("100.0", "50.0", "0.0"),
                leftTicks(fixed.leftAxis(a -> a.labelEvery(2).decimals(1))));
        Scene reversed = Scenes.of(fixed.leftAxis(Axis::reversed));
        Rect plot = Scenes.plot(reversed);
        assertEquals(
                plot.y() + 0.2 * plot.height(), Scenes.points(reversed).get(0).y(), 0.01);
    }

    @Test
    void formats() {
        Function<ValueFormat, String> top = format -> leftTicks(
                        line(0, 2500).leftAxis(a -> a.range(0, 2500).step(500).format(format)))
                .get(0);
        assertEquals("$2,500", top.apply(ValueFormat.currency()));
        assertEquals("CHF\u00a02,500", top.apply(ValueFormat.currency("CHF")));
        assertEquals("2.5K", top.apply(ValueFormat.number().compact()));
        assertEquals("250,000%", top.apply(ValueFormat.percent()));
        assertEquals("2500 kg", top.apply(ValueFormat.number().ungrouped().suffix(" kg")));
        assertEquals("9c4", top.apply(ValueFormat.of(value -> Integer.toHexString((int) value))));
    }

    @ParameterizedTest
    @CsvSource({
        "VALUE, 100|50|0",
        "CUSTOM_OR_VALUE, 100|Half|Low|0",
        "CUSTOM_ONLY, Half|Low",
        "BOTH, 100|Half 50|Low 20|0",
        "NONE, ''"
    })
    void labelModes(LabelMode mode, String expected) {
        assertEquals(
                expected,
                String.join(
                        "|",
                        leftTicks(line(0, 100)
                                .leftAxis(a -> a.step(50)
                                        .label(50, "Half")
                                        .label(20, "Low")
                                        .labelMode(mode)))));
    }

    @Test
    void anUnevenAxisSpacesItsPointsEqually() {
        Scene scene = Scenes.of(line(55, 100).leftAxis(a -> a.uneven(0, 10, 100, 1000)));
        Rect plot = Scenes.plot(scene);
        assertEquals(plot.centerY(), Scenes.points(scene).get(0).y(), 0.01);
        assertEquals(plot.y() + plot.height() / 3, Scenes.tick(scene, Side.LEFT, "100"), 0.01);
    }

    @Test
    void aSymlogAxisIsSymmetric() {
        Scene scene = Scenes.of(line(-1000, 0, 1000, 10).leftAxis(Axis::symlog));
        Rect plot = Scenes.plot(scene);
        assertEquals(plot.centerY(), Scenes.points(scene).get(1).y(), 0.01);
        assertEquals(
                plot.centerY() - plot.height() / 2 * Math.log(11) / Math.log(1001),
                Scenes.points(scene).get(3).y(),
                0.01);
    }

    @Test
    void ticksGridlinesAndArrows() {
        Scene scene = Scenes.of(line(0, 10).leftAxis(a -> a.step(5).line().minorTicks(4)));
        // The line, three ticks, and four small ones in each of two intervals.
        assertEquals(
                1 + 3 + 8,
                Scenes.group(scene.root(), "left-axis").find(ShapeNode.class).size());
        assertEquals(3, Scenes.group(scene.root(), "gridlines").children().size());
        Scene arrowed = Scenes.of(line(0, 10).leftAxis(a -> a.arrow().gridlines(Pen.NONE)));
        assertEquals(List.of(), Scenes.group(arrowed.root(), "gridlines").children());
        ShapeNode tip =
                Scenes.group(arrowed.root(), "left-axis").find(ShapeNode.class).get(1);
        assertTrue(tip.fill().isVisible()
                && tip.outline().bounds().y() < Scenes.plot(arrowed).y());
    }

    @Test
    void labelsTurnAndAlign() {
        Scene scene = Scenes.of(line(0, 100)
                .leftAxis(a -> a.perpendicularAlign(Align.START))
                .bottomAxis(a -> a.parallelAlign(Align.START)));
        assertEquals(
                1,
                Scenes.tickLabels(scene, Side.LEFT).stream()
                        .map(label -> Math.round(label.bounds().x() * 100))
                        .distinct()
                        .count());
        assertEquals(
                Scenes.plot(scene).x(),
                Scenes.tickLabels(scene, Side.BOTTOM).get(0).bounds().x(),
                0.01);
        Scene turned = Scenes.of(line(0, 100).leftAxis(Axis::parallelLabels).bottomAxis(Axis::perpendicularLabels));
        assertEquals(-90, Scenes.tickLabels(turned, Side.LEFT).get(0).angle());
        assertEquals(-90, Scenes.tickLabels(turned, Side.BOTTOM).get(0).angle());
    }

    @Test
    void headersAndFootersStandAtTheEnds() {
        Scene scene = Scenes.of(line(0, 100)
                .leftAxis(a -> a.header(Label.of("up").anchor(Anchor.LEFT))
                        .footer(Label.of("down").anchor(Anchor.RIGHT)))
                .bottomAxis(a -> a.header("later").footer("earlier")));
        Rect plot = Scenes.plot(scene);
        Function<String, Rect> box = text -> Scenes.text(scene, text).bounds();
        assertTrue(box.apply("up").bottom() < plot.y() && box.apply("down").y() > plot.bottom());
        assertEquals(plot.x(), box.apply("up").x(), 1);
        assertEquals(plot.x(), box.apply("down").right(), 1);
        assertTrue(box.apply("later").x() > plot.right() && box.apply("earlier").right() < plot.x());
    }

    @Test
    void bracketsThatCollideMoveOutwards() {
        Scene scene = Scenes.of(line(0, 100)
                .leftAxis(a -> a.bracket(0, 50, "low").bracket(50, 100, "high").bracket(40, 80, "mid")));
        Rect plot = Scenes.plot(scene);
        Rect low = Scenes.text(scene, "low").bounds();
        assertEquals(plot.y() + 0.75 * plot.height(), low.centerY(), 1);
        assertEquals(low.right(), Scenes.text(scene, "high").bounds().right(), 1);
        assertTrue(Scenes.text(scene, "mid").bounds().right() < low.x());
    }

    @Test
    void bracketsFromAColumnCoverItsRows() {
        Dataset grades = Dataset.builder()
                .categorical("Grade", "Kindergarten", "First", "Second", "Third", "Fourth", "Fifth")
                .categorical("Stage", MadeUp.each(2, "Early years", "Lower school", "Upper school"))
                .build();
        Scene scene = Scenes.of(BarChart.of(grades).category("Grade").bottomAxis(a -> a.brackets("Stage")));
        List<Rect> bars = Scenes.bars(scene);
        assertEquals(
                (bars.get(2).centerX() + bars.get(3).centerX()) / 2,
                Scenes.text(scene, "Lower school").bounds().centerX(),
                1.5);
    }

    @Test
    void aSettingOfTheWrongKindNamesItsAxis() {
        var refusal = assertThrows(
                IllegalArgumentException.class, () -> Scenes.of(Tables.bars("a").bottomAxis(Axis::log)));
        assertTrue(refusal.getMessage().contains("categories (bottom axis)"), refusal.getMessage());
        assertThrows(IllegalArgumentException.class, () -> line(1).leftAxis(a -> a.range(5, 1)));
    }

    @Test
    void equalValuesGetAPaddedRange() {
        for (double[] values : new double[][] {{7.3, 7.3, 7.3}, {0.3, 0.30000000000000004}, {0, 0}, {5}}) {
            Scene scene = Scenes.of(line(values));
            List<String> ticks = Scenes.tickTexts(scene, Side.LEFT);
            assertTrue(ticks.size() >= 2 && Set.copyOf(ticks).size() == ticks.size(), ticks.toString());
            assertEquals(values.length, Scenes.points(scene).size());
            Rect middle = Scenes.plot(scene).inset(new Insets(60, -1, 60, -1));
            assertTrue(Scenes.points(scene).stream().allMatch(middle::contains), ticks.toString());
        }
    }

    @Test
    void theWidestRangeHasReadableTicks() {
        Scene scene = Scenes.of(line(-1.5e308, 1.6e308));
        double zero = Scenes.tick(scene, Side.LEFT, "0");
        double unit = Scenes.tick(scene, Side.LEFT, "10³⁰⁸") - zero;
        assertEquals(zero - 1.5 * unit, Scenes.points(scene).get(0).y(), 0.1);
        assertEquals(zero + 1.6 * unit, Scenes.points(scene).get(1).y(), 0.1);
    }

    @Test
    void aFormatThatNeverVariesIsDrawnAsAsked() {
        List<String> ticks = Scenes.tickTexts(
                Scenes.of(line(1, 9).leftAxis(a -> a.format(ValueFormat.of(value -> "n/a")))), Side.LEFT);
        assertTrue(ticks.size() > 2);
        assertEquals(Set.of("n/a"), Set.copyOf(ticks));
    }

    @Test
    void aLogAxisLeavesOutZeroAndBelow() {
        Scene scene = Scenes.of(line(0, 6, 450, -2, 9000).leftAxis(Axis::log));
        assertEquals(List.of("10,000", "1,000", "100", "10"), Scenes.tickTexts(scene, Side.LEFT));
        double ten = Scenes.tick(scene, Side.LEFT, "10");
        double decade = Scenes.tick(scene, Side.LEFT, "100") - ten;
        assertArrayEquals(
                DoubleStream.of(6, 450, 9000)
                        .map(value -> ten + decade * Math.log10(value / 10))
                        .toArray(),
                Scenes.points(scene).stream().mapToDouble(Point::y).toArray(),
                0.01);
        assertEquals(Set.of("log-not-positive"), Scenes.codes(scene));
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
    void aSquareRootAxisHasRoundTicksToItsEnd() {
        for (int max = 1003; max < 10_000; max += max / 37) {
            ScatterPlot plot =
                    ScatterPlot.of(new double[] {0, 1}, new double[] {0, max}).leftAxis(a -> a.sqrt());
            String top = Scenes.tickTexts(Scenes.RENDERER.size(960, 600).scene(plot), Side.LEFT)
                    .get(0);
            assertEquals(0, BarMarks.number(top) % 100, "up to " + max);
        }
    }
}
