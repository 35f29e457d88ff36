package dev.pergola.truth;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.charts.BarChart;
import dev.pergola.charts.HeatMap;
import dev.pergola.charts.Histogram;
import dev.pergola.charts.LikertChart;
import dev.pergola.charts.PieChart;
import dev.pergola.data.Dataset;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Side;
import dev.pergola.scene.TextNode;
import dev.pergola.testing.MadeUp;
import dev.pergola.testing.Scenes;
import dev.pergola.truth.Panel.Mark;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each printed number parses back to its value, and sizes are in proportion to what they count. */
class NumbersTruthTest {
    @Test
    void labelsOnBars() {
        Trial.repeat("bar-labels", trial -> {
            Ledger ledger = trial.ledger(false, 1);
            Scene scene = trial.draw(
                    BarChart.of(ledger.data()).category("when").value("value").valueLabels());
            for (Panel panel : Panel.all(scene)) {
                for (TextNode label : panel.labels()) {
                    Mark bar = panel.marks().stream()
                            .min(Comparator.comparingDouble(mark -> Math.abs(
                                    mark.box().centerX() - label.bounds().centerX())))
                            .orElseThrow();
                    standsFor(label.text(), ledger.rows().get(bar.row()).value());
                }
                assertTrue(panel.labels().size() == panel.marks().size()
                        || Scenes.codes(scene).contains("labels-dropped"));
            }
        });
    }

    @Test
    void cellsOfHeatMaps() {
        Trial.repeat("cells", trial -> {
            Ledger ledger = trial.ledger(false, 3);
            Scene scene =
                    trial.draw(HeatMap.of(ledger.data()).x("when").y("series").value("value"));
            Reading reading = new Reading(ledger, scene).everyRowIsDrawn().periodsAreNamed(Side.BOTTOM);
            for (Panel panel : Panel.all(scene)) {
                for (Mark cell : panel.marks()) {
                    Rect box = cell.box();
                    scene.texts().stream()
                            .filter(text -> box.contains(text.bounds()))
                            .forEach(text ->
                                    standsFor(text.text(), reading.entry(cell).value()));
                    panel.ticks(Side.LEFT).stream()
                            .filter(tick -> tick.pixel() > box.y() && tick.pixel() < box.bottom())
                            .forEach(tick -> assertEquals(reading.entry(cell).series(), tick.text()));
                }
            }
        });
    }

    @Test
    void slicesOfPies() {
        Trial.repeat("pies", trial -> {
            String[] names = {"Ash", "Birch", "Cedar", "Elm", "Fir"};
            double[] values = MadeUp.numbers(
                    names.length,
                    row -> Math.ceil(Math.pow(10, trial.dice.random().nextDouble(trial.dice.pick(1, 5)))));
            double total = Arrays.stream(values).sum();
            Dataset data = Dataset.builder()
                    .categorical("k", names)
                    .continuous("v", values)
                    .build();
            Scene scene =
                    trial.drawWhole(PieChart.of(data).category("k").value("v").otherBelow(0));
            List<ShapeNode> slices = scene.root().find(ShapeNode.class).stream()
                    .filter(shape -> shape.datum().isPresent())
                    .toList();
            double whole = slices.stream().mapToDouble(NumbersTruthTest::area).sum();
            slices.forEach(slice ->
                    assertEquals(values[slice.datum().orElseThrow().row()] / total, area(slice) / whole, 0.02));
            for (TextNode text : scene.texts()) {
                for (String word : text.text().split("[\\s\\u00a0]+", -1)) {
                    if (word.endsWith("%")) {
                        assertTrue(
                                Arrays.stream(values).anyMatch(value -> isShare(word, 100 * value / total)),
                                word + " of " + Arrays.toString(values));
                    }
                }
            }
        });
    }

    @Test
    void answersOfSurveys() {
        Trial.repeat("likert", trial -> {
            int people = trial.dice.pick(9, 60, 3000);
            double[] answers = MadeUp.numbers(
                    people,
                    row -> row < 4
                            ? row + 1
                            : 1 + Math.floor(4 * Math.pow(trial.dice.random().nextDouble(), 3)));
            Scene scene = trial.drawWhole(
                    LikertChart.of(Dataset.builder().continuous("q", answers).build())
                            .questions("q")
                            .levels(4));
            List<Mark> blocks = Panel.marks(scene);
            double whole =
                    blocks.stream().mapToDouble(block -> block.box().width()).sum();
            assertEquals(4, blocks.size());
            for (Mark block : blocks) {
                long alike = Arrays.stream(answers)
                        .filter(answer -> answer == answers[block.row()])
                        .count();
                assertEquals(whole * alike / people, block.box().width(), 2);
            }
        });
    }

    @Test
    void evenValuesGiveAnEvenHistogramThatCountsThemAll() {
        Trial.repeat("histograms", trial -> {
            int distinct = trial.dice.pick(2, 6, 7, 10, 12, 31, 41, 100, 101, 360, 1000);
            int times = trial.dice.pick(1, 10, 50);
            int tenths = trial.dice.pick(1, 5, 10, 10, 50, 2500);
            int first = trial.dice.pick(0, 1, 1, -3, 1990);
            double[] values = MadeUp.numbers(distinct * times, row -> (first + row % distinct) * tenths / 10.0);
            Scene scene = trial.drawWhole(
                    Histogram.of(Dataset.builder().continuous("v", values).build())
                            .value("v"));
            Panel panel = Panel.all(scene).get(0);
            Ruler counts = panel.ruler(Side.LEFT, false);
            Ruler along = panel.ruler(Side.BOTTOM, false);
            List<Mark> bars = panel.marks().stream()
                    .sorted(Comparator.comparingDouble(bar -> bar.box().x()))
                    .toList();
            double perRow = counts.pixel(0) - counts.pixel(1);
            assertEquals(
                    values.length * perRow,
                    bars.stream().mapToDouble(bar -> bar.box().height()).sum(),
                    1.0 * bars.size() + 0.01 * values.length * perRow);
            // The range of the values may end part of the way through the first and the last bin.
            List<Mark> full = bars.size() >= distinct ? bars : bars.subList(1, Math.max(1, bars.size() - 1));
            full.forEach(
                    bar -> assertEquals(full.get(0).box().height(), bar.box().height(), 1, distinct + " values"));
            bars.forEach(bar -> assertEquals(
                    bar.box().centerX(),
                    along.pixel(values[bar.row()]),
                    bar.box().width() / 2 + 3));
        });
    }

    private static void standsFor(String label, double value) {
        assertTrue(
                Printed.read(label).filter(printed -> printed.standsFor(value)).isPresent(), label + " for " + value);
    }

    private static boolean isShare(String label, double percent) {
        Printed printed = Printed.read(label.replaceFirst("[<>]", "")).orElseThrow();
        return switch (label.charAt(0)) {
            case '<' -> percent < printed.value();
            case '>' -> percent > printed.value();
            default -> printed.standsFor(percent) && printed.value() != 100;
        };
    }

    /** Counts the points of a grid that lie in a shape. */
    private static double area(ShapeNode shape) {
        Rect box = shape.outline().bounds();
        int side = 40;
        long inside = IntStream.range(0, side * side)
                .filter(i -> shape.outline()
                        .contains(new Point(
                                box.x() + box.width() * (i % side + 0.5) / side,
                                box.y() + box.height() * (Math.floorDiv(i, side) + 0.5) / side)))
                .count();
        return box.width() * box.height() * inside / (side * side);
    }
}
