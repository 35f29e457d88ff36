package dev.pergola.truth;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.axis.Axis;
import dev.pergola.axis.LabelMode;
import dev.pergola.charts.AreaPlot;
import dev.pergola.charts.BarChart;
import dev.pergola.charts.BoxPlot;
import dev.pergola.charts.CandlestickPlot;
import dev.pergola.charts.GanttChart;
import dev.pergola.charts.LinePlot;
import dev.pergola.charts.ScatterPlot;
import dev.pergola.charts.WCurvePlot;
import dev.pergola.data.Column;
import dev.pergola.data.Dataset;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.Side;
import dev.pergola.testing.MadeUp;
import dev.pergola.testing.Scenes;
import dev.pergola.truth.Ledger.Entry;
import dev.pergola.truth.Panel.Mark;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each mark lies at its value by the printed ticks and over its period's name, in every panel, and none is hidden. */
class PlacesTruthTest {
    @Test
    void bars() {
        Trial.repeat("bars", trial -> {
            boolean log = trial.dice.pick(false, false, true);
            Ledger ledger = trial.ledger(log, trial.dice.pick(1, 2, 3));
            boolean level = trial.dice.pick(false, false, true);
            Side values = level ? Side.BOTTOM : Side.LEFT;
            BarChart bars =
                    BarChart.of(ledger.data()).category("when").value("value").group("series");
            Scene scene = trial.draw(level ? bars.horizontal().bottomAxis(scale(log)) : bars.leftAxis(scale(log)));
            Reading reading = new Reading(ledger, scene);
            reading.everyRowIsDrawn()
                    .periodsAreNamed(level ? Side.LEFT : Side.BOTTOM)
                    .eachMark(values, log, (mark, ruler) -> {
                        endsAt(reading.entry(mark).value(), mark, ruler, values);
                        if (!log) {
                            endsAt(0, mark, ruler, values);
                        }
                    });
            noneCoversAnother(Panel.marks(scene));
        });
    }

    @Test
    void stackedBars() {
        Trial.repeat("stacks", trial -> {
            Ledger ledger = trial.ledger(false, 3);
            Reading reading = new Reading(
                    ledger,
                    trial.draw(BarChart.of(ledger.data())
                            .category("when")
                            .value("value")
                            .group("series")
                            .stacked()));
            reading.everyRowIsDrawn().periodsAreNamed(Side.BOTTOM).eachMark(Side.LEFT, false, (mark, ruler) -> {
                double top = pile(ledger, reading.entry(mark));
                endsAt(top, mark, ruler, Side.LEFT);
                endsAt(top - reading.entry(mark).value(), mark, ruler, Side.LEFT);
            });
        });
    }

    @Test
    void lines() {
        Trial.repeat("lines", trial -> {
            boolean log = trial.dice.pick(false, false, true);
            Ledger ledger = trial.ledger(log, trial.dice.pick(1, 2, 3));
            LinePlot lines = LinePlot.of(ledger.data())
                    .x("when")
                    .y("value")
                    .group("series")
                    .leftAxis(scale(log));
            Reading reading = new Reading(ledger, trial.draw(lines));
            reading.everyRowIsDrawn()
                    .periodsAreNamed(Side.BOTTOM)
                    .eachMark(
                            Side.LEFT,
                            log,
                            (mark, ruler) -> endsAt(reading.entry(mark).value(), mark, ruler, Side.LEFT));
        });
    }

    @Test
    void areas() {
        Trial.repeat("areas", trial -> {
            Ledger ledger = trial.ledger(true, trial.dice.pick(1, 2, 3));
            boolean stacked = trial.dice.pick(true, false);
            AreaPlot areas = AreaPlot.of(ledger.data()).x("when").y("value").group("series");
            Reading reading = new Reading(ledger, trial.draw(stacked ? areas.stacked() : areas));
            reading.everyRowIsDrawn().periodsAreNamed(Side.BOTTOM).eachMark(Side.LEFT, false, (mark, ruler) -> {
                Entry entry = reading.entry(mark);
                endsAt(stacked ? pile(ledger, entry) : entry.value(), mark, ruler, Side.LEFT);
            });
        });
    }

    @Test
    void pointsOnAnyScaleAndRange() {
        Trial.repeat("points", trial -> {
            boolean log = trial.dice.pick(false, true);
            Ledger ledger = trial.ledger(log, trial.dice.pick(1, 3));
            double[] sorted =
                    Arrays.stream(ledger.numbers(Entry::more)).sorted().toArray();
            double limit = 1.0001 * Math.abs(sorted[2 * sorted.length / 3]) + Math.abs(sorted[0]);
            boolean cut = trial.dice.pick(false, true);
            ScatterPlot points = ScatterPlot.of(ledger.data())
                    .x("more")
                    .y("value")
                    .group("series")
                    .leftAxis(scale(log))
                    .bottomAxis(axis -> cut ? axis.max(limit) : axis);
            Reading reading = new Reading(ledger, trial.draw(points));
            reading.eachMark(
                            Side.LEFT,
                            log,
                            (mark, ruler) -> endsAt(reading.entry(mark).value(), mark, ruler, Side.LEFT))
                    .eachMark(
                            Side.BOTTOM,
                            false,
                            (mark, ruler) -> endsAt(reading.entry(mark).more(), mark, ruler, Side.BOTTOM));
            if (cut && limit < sorted[sorted.length - 1]) {
                assertFalse(reading.scene().warnings().isEmpty(), "Points are cut off with no warning");
            } else {
                reading.everyRowIsDrawn();
            }
        });
    }

    @Test
    void candles() {
        Trial.repeat("candles", trial -> {
            Ledger ledger = trial.ledger(true, 1);
            if (ledger.keys() != Keys.MONTH_NAMES && ledger.keys() != Keys.YEAR_NUMBERS) {
                Scene scene = trial.draw(CandlestickPlot.of(ledger.data())
                        .date("when")
                        .open("open")
                        .close("close")
                        .low("value")
                        .high("more"));
                Reading reading = new Reading(ledger, scene).everyRowIsDrawn().periodsAreNamed(Side.BOTTOM);
                reading.eachMark(Side.LEFT, false, (mark, ruler) -> {
                    Entry entry = reading.entry(mark);
                    ruler.shows((entry.value() + entry.more()) / 2, mark.middle(Side.LEFT), "The middle of " + mark);
                });
            }
        });
    }

    @Test
    void boxes() {
        Trial.repeat("boxes", trial -> {
            Ledger ledger = trial.ledger(false, 3);
            Reading reading = new Reading(
                    ledger, trial.draw(BoxPlot.of(ledger.data()).value("value").group("series")));
            reading.eachMark(Side.LEFT, false, (mark, ruler) -> {
                Entry first = reading.entry(mark);
                if (mark.box().width() == 0) {
                    endsAt(first.value(), mark, ruler, Side.LEFT);
                } else {
                    double[] sorted = ledger.rows().stream()
                            .filter(row -> row.series().equals(first.series())
                                    && row.panel().equals(first.panel()))
                            .mapToDouble(Entry::value)
                            .sorted()
                            .toArray();
                    int half = (sorted.length + 1) / 2;
                    endsAt(median(Arrays.copyOf(sorted, half)), mark, ruler, Side.LEFT);
                    endsAt(
                            median(Arrays.copyOfRange(sorted, sorted.length - half, sorted.length)),
                            mark,
                            ruler,
                            Side.LEFT);
                }
            });
        });
    }

    @Test
    void wCurves() {
        Trial.repeat("w-curves", trial -> {
            Ledger ledger = trial.ledger(false, 3);
            Dataset data = Dataset.builder()
                    .columns(ledger.data().columns().toArray(Column[]::new))
                    .continuous("term", ledger.numbers(Entry::period))
                    .build();
            Reading reading = new Reading(
                    ledger,
                    trial.draw(WCurvePlot.of(data)
                            .x("term")
                            .y("value")
                            .group("series")
                            .leftAxis(axis -> axis.labelMode(LabelMode.VALUE))));
            reading.everyRowIsDrawn()
                    .eachMark(
                            Side.LEFT,
                            false,
                            (mark, ruler) -> endsAt(reading.entry(mark).value(), mark, ruler, Side.LEFT));
        });
    }

    @Test
    void tasks() {
        Trial.repeat("tasks", trial -> {
            int count = trial.dice.pick(2, 5, 8);
            LocalDate first = LocalDate.of(2023, 1, 1);
            LocalDate[] starts = MadeUp.dates(
                    count, row -> first.plusDays(trial.dice.random().nextInt(200)));
            LocalDate[] ends = MadeUp.dates(
                    count, row -> starts[row].plusDays(trial.dice.random().nextInt(20, 100)));
            Dataset data = Dataset.builder()
                    .categorical(
                            "task",
                            IntStream.range(0, count).mapToObj(row -> "T" + row).toArray(String[]::new))
                    .dates("from", starts)
                    .dates("to", ends)
                    .build();
            Panel panel = Panel.all(trial.drawWhole(GanttChart.of(data)
                            .task("task")
                            .start("from")
                            .end("to")
                            .topAxis(axis -> axis.datePattern("D").range(first, first.plusDays(330)))))
                    .get(0);
            Ruler days = panel.ruler(Side.TOP, false);
            assertEquals(count, panel.marks().stream().map(Mark::row).distinct().count());
            for (Mark bar : panel.marks()) {
                endsAt(starts[bar.row()].getDayOfYear(), bar, days, Side.TOP);
                endsAt(ends[bar.row()].getDayOfYear(), bar, days, Side.TOP);
                assertEquals(
                        Scenes.tick(panel.scene(), Side.LEFT, "T" + bar.row()),
                        bar.box().centerY(),
                        2);
            }
        });
    }

    @Test
    void overlaysOnEitherAxis() {
        Trial.repeat("overlays", trial -> {
            Ledger ledger = trial.ledger(true, 1);
            BarChart bars = BarChart.of(ledger.data()).category("when").value("value");
            LinePlot line = LinePlot.of(ledger.data()).x("when").y("more");
            boolean onRight = trial.dice.pick(true, false);
            Reading reading = new Reading(ledger, trial.draw(onRight ? bars.overlayOnRight(line) : bars.overlay(line)));
            reading.periodsAreNamed(Side.BOTTOM)
                    .eachMark(Side.LEFT, false, (mark, ruler) -> {
                        if (mark.box().width() > 0) {
                            endsAt(reading.entry(mark).value(), mark, ruler, Side.LEFT);
                        }
                    })
                    .eachMark(onRight ? Side.RIGHT : Side.LEFT, false, (mark, ruler) -> {
                        if (mark.box().width() == 0) {
                            endsAt(reading.entry(mark).more(), mark, ruler, Side.LEFT);
                        }
                    });
            BarChart taller = bars.value("more");
            noneCoversAnother(Panel.marks(trial.draw(onRight ? bars.overlayOnRight(taller) : bars.overlay(taller))));
        });
    }

    private static UnaryOperator<Axis> scale(boolean log) {
        return axis -> log ? axis.log() : axis;
    }

    private static void endsAt(double value, Mark mark, Ruler ruler, Side axis) {
        ruler.shows(value, mark.endNear(ruler.pixel(value), axis), mark.toString());
    }

    /** Series pile up in the order of their names, each sign from zero. */
    private static double pile(Ledger ledger, Entry top) {
        return ledger.sum(row -> row.period() == top.period()
                && row.panel().equals(top.panel())
                && row.series().compareTo(top.series()) <= 0
                && (row.value() > 0) == (top.value() > 0));
    }

    private static double median(double[] sorted) {
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    private static void noneCoversAnother(List<Mark> marks) {
        for (int under = 0; under < marks.size(); under++) {
            Rect hidden = marks.get(under).box();
            for (Mark over : marks.subList(under + 1, marks.size())) {
                assertTrue(!over.box().contains(hidden), over + " hides " + hidden);
            }
        }
    }
}
