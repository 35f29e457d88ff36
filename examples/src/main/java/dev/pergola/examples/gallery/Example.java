package dev.pergola.examples.gallery;

import dev.pergola.java2d.ChartRenderer;
import dev.pergola.layout.Figure;
import java.util.Set;

/** One picture of the gallery. Any class in a sub-package that implements this is found and drawn. */
public interface Example {
    /** Returns what to draw. */
    Figure figure();

    /** Returns the size, theme and locale to draw it with. */
    default ChartRenderer renderer() {
        return ChartRenderer.of(800, 500);
    }

    /** Returns the codes of the warnings that the example is meant to show. Any other fails its test. */
    default Set<String> warnings() {
        return Set.of();
    }
}
