package dev.pergola.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pergola.layout.Figure;
import dev.pergola.plot.Chart;
import dev.pergola.scene.Scene;
import dev.pergola.style.Theme;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/**
 * Draws charts of random data at random sizes, and checks the layout promise on each. {@code -Dpromise.runs=1000} tries
 * more seeds, and {@code -Dpromise.svg=folder} keeps the drawings.
 */
public final class LayoutPromise {
    private static final int RUNS = Integer.getInteger("promise.runs", 60);

    private LayoutPromise() {}

    /** Checks a chart type under random titles. */
    public static void holdsForChart(String name, Function<RandomData, Chart<?>> maker) {
        holdsFor(name, random -> {
            Chart<?> chart = maker.apply(random);
            DrawnTypes.add(chart);
            chart = random.pick(true, true, false) ? chart.title(random.text(random.pick(30, 140))) : chart;
            chart = random.pick(true, false, false)
                    ? chart.subtitle(random.text(120)).caption(random.text(160))
                    : chart;
            return random.random().nextInt(8) == 0 ? chart.facet("group") : chart;
        });
    }

    /** Checks any figure, in all themes and several locales, and that it survives sizes down to one pixel. */
    public static void holdsFor(String name, Function<RandomData, Figure> maker) {
        for (int seed = 0; seed < RUNS; seed++) {
            RandomData random = new RandomData(31L * name.hashCode() + seed);
            Figure figure = maker.apply(random);
            DrawnTypes.add(figure);
            int width = 320 + random.random().nextInt(random.pick(1, 200, 1300));
            int height = 240 + random.random().nextInt(random.pick(1, 200, 700));
            SceneRenderer renderer = SceneRenderer.of(width, height)
                    .theme(random.pick(Theme.LIGHT, Theme.DARK, Theme.GREYSCALE))
                    .locale(random.pick(
                            Locale.US, Locale.US, Locale.GERMANY, Locale.FRANCE, Locale.forLanguageTag("he-IL")));
            String which = name + "-" + seed;
            List<String> faults;
            try {
                Scene scene = renderer.scene(figure);
                Sketch.keep(scene, which);
                faults = Scenes.faults(scene);
                renderer.size(random.pick(1, 12, 30, 90, 400), random.pick(1, 12, 60, 150))
                        .scene(figure);
            } catch (RuntimeException e) {
                throw new AssertionError(which + " threw " + e, e);
            }
            assertEquals(List.of(), faults, which + " at " + width + "x" + height);
        }
    }
}
