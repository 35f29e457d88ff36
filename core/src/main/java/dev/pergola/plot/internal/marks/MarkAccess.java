package dev.pergola.plot.internal.marks;

import dev.pergola.data.ContinuousColumn;
import dev.pergola.internal.SharedSecrets;
import dev.pergola.layout.LayoutContext;
import dev.pergola.plot.Chart;
import dev.pergola.plot.XyChart;
import dev.pergola.plot.XyContext;
import dev.pergola.plot.internal.ChartAccess;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Lets another chart draw the marks of a {@code MarkPlot}, without that being exported. */
public final class MarkAccess {
    private static volatile @Nullable MarkSecrets secrets;

    private MarkAccess() {}

    /** The private parts of {@code MarkPlot} that other packages read. */
    public interface MarkSecrets {
        MarkSpec spec(Chart<?> markPlot);
    }

    /** Called once, by the static initialiser of {@code MarkPlot}. */
    public static synchronized void install(MarkSecrets installed) {
        secrets = SharedSecrets.installOnce(secrets, installed);
    }

    /**
     * Returns the marks of a {@code MarkPlot}, for a chart without axes to draw through a {@link Mapping}.
     *
     * @param context whose palette starts at the colour that the first series is to have
     * @throws IllegalStateException unless x and y are both numbers, and no call has been made that needs axes
     */
    public static MarkLayer layer(XyChart<?> markPlot, LayoutContext context) {
        MarkLayer layer = MarkLayer.of(
                ChartAccess.guest(markPlot, context),
                Objects.requireNonNull(secrets).spec(markPlot));
        List<String> calls =
                XyContext.of(markPlot, false).layerCount() > 1 ? List.of("overlay") : ChartAccess.axisCalls(markPlot);
        if (!calls.isEmpty()) {
            throw new IllegalStateException(
                    "A MarkPlot over a chart without axes cannot have " + calls.get(0) + "(...)");
        }
        if (!(layer.x().column() instanceof ContinuousColumn && layer.y().column() instanceof ContinuousColumn)) {
            throw new IllegalStateException(
                    "A MarkPlot over a chart without axes needs columns of numbers for both x(...) and y(...)");
        }
        return layer;
    }
}
