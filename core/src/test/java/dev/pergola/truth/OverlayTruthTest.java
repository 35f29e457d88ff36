package dev.pergola.truth;

import static dev.pergola.truth.Truths.endsAt;
import static dev.pergola.truth.Truths.noneCoversAnother;

import dev.pergola.axis.Axis;
import dev.pergola.charts.BarChart;
import dev.pergola.charts.LinePlot;
import dev.pergola.data.Dataset;
import dev.pergola.data.DatasetBuilder;
import dev.pergola.scene.Scene;
import dev.pergola.scene.Side;
import dev.pergola.scene.TextNode;
import dev.pergola.testing.MadeUp;
import dev.pergola.testing.Scenes;
import java.util.List;
import org.junit.jupiter.api.Test;

class OverlayTruthTest {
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

    @Test
    void overlaysOnAThirdAndAFourthAxis() {
        Trial.repeat("further axes", trial -> {
            int rows = 3 + trial.dice.random().nextInt(8);
            List<String> axes = List.of("left-axis", "right-axis", "third-axis", "fourth-axis");
            DatasetBuilder builder = Dataset.builder().continuous("x", MadeUp.numbers(rows, row -> row));
            for (String name : axes) {
                double size = Math.pow(10, trial.dice.random().nextInt(6) - 2);
                builder = builder.continuous(
                        name,
                        MadeUp.numbers(
                                rows, row -> size * (1 + trial.dice.random().nextGaussian())));
            }
            Dataset data = builder.build();
            LinePlot line = LinePlot.of(data).x("x");
            Scene scene = trial.drawWhole(line.y(axes.get(0))
                    .overlayOnNewAxis(line.y(axes.get(1)))
                    .overlayOnNewAxis(line.y(axes.get(2)), Axis::reversed)
                    .overlayOnNewAxis(line.y(axes.get(3))));
            for (int axis = 0; axis < axes.size(); axis++) {
                String name = axes.get(axis);
                Ruler ruler = Ruler.of(
                        Scenes.group(Scenes.group(scene.root(), name), "tick-labels").find(TextNode.class).stream()
                                .map(label -> new Panel.Tick(
                                        label.text(), label.bounds().centerY()))
                                .toList(),
                        false);
                for (int row = 0; row < rows; row++) {
                    ruler.shows(
                            data.continuous(name).get(row),
                            Scenes.points(scene).get(axis * rows + row).y(),
                            name);
                }
            }
        });
    }
}
