package dev.pergola.style.internal;

import dev.pergola.internal.SharedSecrets;
import dev.pergola.style.Palette;
import dev.pergola.style.SeriesDefaults;
import dev.pergola.style.Theme;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Lets charts read the series defaults of a theme that {@link Theme#hasSeriesDefaults has some}, without that being exported. */
public final class ThemeAccess {
    private static volatile @Nullable ThemeSecrets secrets;

    private ThemeAccess() {}

    /** The package-private methods of {@link Theme} that other packages call. */
    public interface ThemeSecrets {
        Map<SeriesSetting, Object> settings(Theme theme, int index, String name);

        Palette forSeries(Theme theme, List<String> names);

        Theme withoutColors(Theme theme);
    }

    /** Called once, by the static initialiser of {@link SeriesDefaults}. */
    public static synchronized void install(ThemeSecrets installed) {
        secrets = SharedSecrets.installOnce(secrets, installed);
    }

    /** Returns all that is set for a chart's series; for an index of -1, only what is set for the name. */
    public static Map<SeriesSetting, Object> settings(Theme theme, int index, String name) {
        return Objects.requireNonNull(secrets).settings(theme, index, name);
    }

    /** Returns the palette for one chart, whose series have these names in order. */
    public static Palette forSeries(Theme theme, List<String> names) {
        return Objects.requireNonNull(secrets).forSeries(theme, names);
    }

    /** Returns the theme without the colours of its series defaults, for a chart that has a palette of its own. */
    public static Theme withoutColors(Theme theme) {
        return Objects.requireNonNull(secrets).withoutColors(theme);
    }
}
