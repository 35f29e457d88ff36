package dev.pergola.legend.internal;

import dev.pergola.internal.Unexported;
import dev.pergola.legend.Icon;
import dev.pergola.legend.Legend;
import dev.pergola.scene.Color;
import java.util.Map;
import java.util.Set;

/** Lets charts tie a legend to their series, without that being exported. */
public final class LegendAccess {
    private static final Unexported COLORS = Unexported.method(Legend.class, "colors");
    private static final Unexported STACKED = Unexported.method(Legend.class, "stacked");
    private static final Unexported FOR_SERIES = Unexported.method(Icon.class, "series", String.class);

    private LegendAccess() {}

    @SuppressWarnings("unchecked")
    public static Map<String, Set<Color>> colors(Legend legend) {
        return (Map<String, Set<Color>>) COLORS.call(legend);
    }

    public static Legend stacked(Legend legend) {
        return (Legend) STACKED.call(legend);
    }

    public static Icon forSeries(Icon icon, String name) {
        return (Icon) FOR_SERIES.call(icon, name);
    }
}
