package dev.pergola.truth;

import static dev.pergola.truth.Truths.endsAt;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pergola.charts.GanttChart;
import dev.pergola.data.Dataset;
import dev.pergola.scene.Side;
import dev.pergola.testing.MadeUp;
import dev.pergola.testing.Scenes;
import dev.pergola.testing.TruthCase;
import dev.pergola.truth.Panel.Mark;
import java.time.LocalDate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GanttChartTruthTest {
    @Test
    @TruthCase(GanttChart.class)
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
}
