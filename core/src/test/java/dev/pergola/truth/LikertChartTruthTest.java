package dev.pergola.truth;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pergola.charts.LikertChart;
import dev.pergola.data.Dataset;
import dev.pergola.scene.Scene;
import dev.pergola.testing.MadeUp;
import dev.pergola.testing.TruthCase;
import dev.pergola.truth.Panel.Mark;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class LikertChartTruthTest {
    @Test
    @TruthCase(LikertChart.class)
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
}
