package dev.pergola.examples.truth;

import dev.pergola.examples.RandomData;
import dev.pergola.java2d.ChartRenderer;
import dev.pergola.layout.Figure;
import dev.pergola.plot.Chart;
import dev.pergola.scene.Scene;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.function.Consumer;

/** One seeded try at the truth promise. {@code -Dpromise.svg=folder} keeps the picture of one that fails. */
final class Trial {
    private static final int RUNS = Integer.getInteger("promise.runs", 60);
    private static final String FOLDER = System.getProperty("promise.svg", "");

    final RandomData dice;
    final int panels;
    private final ChartRenderer renderer;
    private final boolean free;
    private Figure last;

    private Trial(long seed) {
        dice = new RandomData(seed);
        panels = dice.pick(1, 1, 2, 4);
        free = dice.pick(false, false, true);
        renderer = ChartRenderer.of(
                dice.random().nextInt(panels == 1 ? 400 : 700, 1200),
                dice.random().nextInt(panels == 1 ? 300 : 500, 800));
    }

    static void repeat(String name, Consumer<Trial> check) {
        for (int seed = 0; seed < RUNS; seed++) {
            Trial trial = new Trial(31L * name.hashCode() + seed);
            try {
                check.accept(trial);
            } catch (AssertionError | RuntimeException e) {
                trial.keep(name + "-" + seed);
                throw new AssertionError(name + "-" + seed + ": " + e, e);
            }
        }
    }

    Ledger ledger(boolean positive, int series) {
        return Ledger.random(dice, positive, series, panels);
    }

    /** Lays a chart out, split by the column "panel" if this trial has several. */
    Scene draw(Chart<?> chart) {
        return drawWhole(panels == 1 ? chart : free ? chart.facet("panel").freeY() : chart.facet("panel"));
    }

    Scene drawWhole(Figure figure) {
        last = figure;
        return renderer.scene(figure);
    }

    private void keep(String name) {
        try {
            if (!FOLDER.isEmpty() && last != null) {
                renderer.save(last, Path.of(FOLDER, name + ".png"));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
