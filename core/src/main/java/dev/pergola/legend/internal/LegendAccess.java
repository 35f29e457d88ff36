package dev.pergola.legend.internal;

import dev.pergola.internal.SharedSecrets;
import dev.pergola.legend.ColorKey;
import dev.pergola.legend.ColorScale;
import dev.pergola.legend.Icon;
import dev.pergola.legend.Legend;
import dev.pergola.scene.Color;
import dev.pergola.style.ValueFormat;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Lets charts tie a legend to their series, without that being exported. */
public final class LegendAccess {
    private static volatile @Nullable LegendSecrets legendSecrets;
    private static volatile @Nullable IconSecrets iconSecrets;

    private static volatile @Nullable ScaleSecrets scaleSecrets;

    private LegendAccess() {}

    /** The package-private methods of {@link ColorScale} and its key that other packages call. */
    public interface ScaleSecrets {
        double[] steps(ColorScale scale, double[] values, int count, ValueFormat format);

        ColorScale inSteps(ColorScale scale, double[] thresholds);

        ColorKey tinted(ColorKey key, UnaryOperator<Color> tint);
    }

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

    /** Called once, by the static initialiser of {@link ColorScale}. */
    public static synchronized void installScale(ScaleSecrets secrets) {
        scaleSecrets = SharedSecrets.installOnce(scaleSecrets, secrets);
    }

    /** Returns a scale's thresholds or quantiles, or else round numbers that cut the values into about so many steps. */
    public static double[] steps(ColorScale scale, double[] values, int count, ValueFormat format) {
        return Objects.requireNonNull(scaleSecrets).steps(scale, values, count, format);
    }

    /** Does as {@link ColorScale#thresholds}, for any number of rising ones. */
    public static ColorScale inSteps(ColorScale scale, double[] thresholds) {
        return Objects.requireNonNull(scaleSecrets).inSteps(scale, thresholds);
    }

    public static ColorKey tinted(ColorKey key, UnaryOperator<Color> tint) {
        return Objects.requireNonNull(scaleSecrets).tinted(key, tint);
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
