package dev.pergola.truth;

import dev.pergola.layout.Figure;
import dev.pergola.plot.Chart;
import dev.pergola.scene.Scene;
import dev.pergola.testing.DrawnTypes;
import dev.pergola.testing.RandomData;
import dev.pergola.testing.SceneRenderer;
import dev.pergola.testing.Sketch;
import java.util.function.Consumer;

/** One seeded try at the truth promise. {@code -Dpromise.svg=folder} keeps the picture of one that fails. */
final class Trial {
    private static final int RUNS = Integer.getInteger("promise.runs", 60);

    final RandomData dice;
    final int panels;
    private final SceneRenderer renderer;
    private final boolean free;
    private Scene last;

    private Trial(long seed) {
        dice = new RandomData(seed);
        panels = dice.pick(1, 1, 2, 4);
        free = dice.pick(false, false, true);
        renderer = SceneRenderer.of(
                dice.random().nextInt(panels == 1 ? 400 : 700, 1200),
                dice.random().nextInt(panels == 1 ? 300 : 500, 800));
    }

    static void repeat(String name, Consumer<Trial> check) {
        for (int seed = 0; seed < RUNS; seed++) {
            Trial trial = new Trial(31L * name.hashCode() + seed);
            try {
                check.accept(trial);
            } catch (AssertionError | RuntimeException e) {
                if (trial.last != null) {
                    Sketch.keep(trial.last, name + "-" + seed);
                }
                throw new AssertionError(name + "-" + seed + ": " + e, e);
            }
        }
    }

    Ledger ledger(boolean positive, int series) {
        return Ledger.random(dice, positive, series, panels);
    }

    Sales sales(boolean positive) {
        return Sales.random(dice, positive, panels);
    }

    /** Lays a chart out, split by the column "panel" if this trial has several. */
    Scene draw(Chart<?> chart) {
        DrawnTypes.add(chart);
        return drawWhole(panels == 1 ? chart : free ? chart.facet("panel").freeY() : chart.facet("panel"));
    }

    Scene drawWhole(Figure figure) {
        DrawnTypes.add(figure);
        last = renderer.scene(figure);
        return last;
    }
}
