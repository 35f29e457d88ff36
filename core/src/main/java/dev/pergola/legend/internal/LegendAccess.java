package dev.pergola.legend.internal;

import dev.pergola.internal.SharedSecrets;
import dev.pergola.legend.Icon;
import dev.pergola.legend.Legend;
import dev.pergola.scene.Color;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lets charts tie a legend to their series, without that being exported. */
public final class LegendAccess {
    private static volatile @Nullable LegendSecrets legendSecrets;
    private static volatile @Nullable IconSecrets iconSecrets;

    private LegendAccess() {}

    /** The package-private methods of {@link Legend} that other packages call. */
    public interface LegendSecrets {
        Map<String, Set<Color>> colors(Legend legend);

        Legend stacked(Legend legend);
    }

    /** The package-private methods of {@link Icon} that other packages call. */
    public interface IconSecrets {
        Icon forSeries(Icon icon, String name);

        Icon joined(Icon icon, Icon other);

        Icon inColor(Icon icon, Color color);

        Icon ofLength(Icon line, double pixels);
    }

    /** Called once, by the static initialiser of {@link Legend}. */
    public static synchronized void installLegend(LegendSecrets secrets) {
        legendSecrets = SharedSecrets.installOnce(legendSecrets, secrets);
    }

    /** Called once, by the static initialiser of {@link Icon}. */
    public static synchronized void installIcon(IconSecrets secrets) {
        iconSecrets = SharedSecrets.installOnce(iconSecrets, secrets);
    }

    public static Map<String, Set<Color>> colors(Legend legend) {
        return Objects.requireNonNull(legendSecrets).colors(legend);
    }

    public static Legend stacked(Legend legend) {
        return Objects.requireNonNull(legendSecrets).stacked(legend);
    }

    public static Icon joined(Icon icon, Icon other) {
        return Objects.requireNonNull(iconSecrets).joined(icon, other);
    }

    public static Icon inColor(Icon icon, Color color) {
        return Objects.requireNonNull(iconSecrets).inColor(icon, color);
    }

    /** Returns a line of some length, and as thick as its pen however large, for a key to lengths or widths. */
    public static Icon ofLength(Icon line, double pixels) {
        return Objects.requireNonNull(iconSecrets).ofLength(line, pixels);
    }

    public static Icon forSeries(Icon icon, String name) {
        return Objects.requireNonNull(iconSecrets).forSeries(icon, name);
    }
}
