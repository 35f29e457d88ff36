package dev.pergola.java2d.internal;

import dev.pergola.internal.SharedSecrets;
import dev.pergola.java2d.ChartRenderer;
import dev.pergola.scene.Datum;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Lets Swing and Office files use a renderer's settings, without that being exported. */
public final class RendererAccess {
    private static volatile @Nullable ChartRendererSecrets chartRendererSecrets;

    private RendererAccess() {}

    /** The package-private methods of {@link ChartRenderer} that other packages call. */
    public interface ChartRendererSecrets {
        String tooltip(ChartRenderer renderer, Datum datum);

        SceneSource scenes(ChartRenderer renderer);
    }

    /** Called once, by the static initialiser of {@link ChartRenderer}. */
    public static synchronized void installChartRenderer(ChartRendererSecrets secrets) {
        chartRendererSecrets = SharedSecrets.installOnce(chartRendererSecrets, secrets);
    }

    public static String tooltip(ChartRenderer renderer, Datum datum) {
        return Objects.requireNonNull(chartRendererSecrets).tooltip(renderer, datum);
    }

    public static SceneSource scenes(ChartRenderer renderer) {
        return Objects.requireNonNull(chartRendererSecrets).scenes(renderer);
    }
}
