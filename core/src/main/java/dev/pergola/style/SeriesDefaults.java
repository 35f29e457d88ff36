package dev.pergola.style;

import dev.pergola.internal.Checks;
import dev.pergola.scene.Color;
import dev.pergola.scene.Hatch;
import dev.pergola.scene.Marker;
import dev.pergola.scene.Pen;
import dev.pergola.style.internal.SeriesSetting;
import dev.pergola.style.internal.SeriesSetting.Inside;
import dev.pergola.style.internal.SeriesSetting.Line;
import dev.pergola.style.internal.ThemeAccess;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How a theme has a series look, unless its chart says otherwise. Each type takes the settings that it has a use for.
 *
 * <pre>{@code
 * Theme house = Theme.LIGHT.allSeries(s -> s.corners(3)).series("Plan", s -> s.dashed().hatch(Hatch.RISING));
 * }</pre>
 */
public final class SeriesDefaults {
    static {
        ThemeAccess.install(new ThemeAccess.ThemeSecrets() {
            @Override
            public Map<SeriesSetting, Object> settings(Theme theme, int index, String name) {
                return theme.defaults().settings(index < 0 ? index : theme.palette().skipped + index, name);
            }

            @Override
            public Palette forSeries(Theme theme, List<String> names) {
                return theme.palette().forSeries(names, theme.defaults().coloredPositions());
            }

            @Override
            public Theme withoutColors(Theme theme) {
                return theme.defaults(theme.defaults().withoutColors());
            }
        });
    }

    static final SeriesDefaults UNSET = new SeriesDefaults(Map.of());

    final Map<SeriesSetting, Object> settings;

    private SeriesDefaults(Map<SeriesSetting, Object> settings) {
        this.settings = settings;
    }

    /** Sets the colour, in place of the palette's. */
    public SeriesDefaults color(Color color) {
        return set(SeriesSetting.COLOR, Objects.requireNonNull(color, "color"));
    }

    /** Sets the opacity, from 0 to 1. */
    public SeriesDefaults opacity(double opacity) {
        return set(SeriesSetting.OPACITY, Checks.fraction("opacity", opacity));
    }

    /** Sets the width of lines in pixels. */
    public SeriesDefaults width(double pixels) {
        return set(SeriesSetting.WIDTH, Checks.positive("width", pixels));
    }

    /** Draws lines in dashes. */
    public SeriesDefaults dashed() {
        return set(SeriesSetting.LINE, Line.DASHED);
    }

    /** Draws lines in dots. */
    public SeriesDefaults dotted() {
        return set(SeriesSetting.LINE, Line.DOTTED);
    }

    /** Draws lines unbroken, even where the palette would dash them. */
    public SeriesDefaults solid() {
        return set(SeriesSetting.LINE, Line.SOLID);
    }

    /** Sets the shape of points. A line gains a marker at each of its points. */
    public SeriesDefaults marker(Marker marker) {
        return set(SeriesSetting.MARKER, Objects.requireNonNull(marker, "marker"));
    }

    /** Sets the diameter of markers in pixels. */
    public SeriesDefaults size(double pixels) {
        return set(SeriesSetting.SIZE, Checks.positive("size", pixels));
    }

    /** Draws only the edge of markers or, in a series that has none, of bars, areas, slices and tiles. */
    public SeriesDefaults hollow() {
        return set(SeriesSetting.FILL, Inside.HOLLOW);
    }

    /** Fills markers, bars and areas with plain colour: neither hollow nor hatched. */
    public SeriesDefaults filled() {
        return set(SeriesSetting.FILL, Inside.FILLED);
    }

    /** Draws a pattern over the colour of bars, areas and slices. */
    public SeriesDefaults hatch(Hatch hatch) {
        return set(SeriesSetting.FILL, Objects.requireNonNull(hatch, "hatch"));
    }

    /** Draws a stroke of a colour and a width in pixels round bars, bins, boxes, slices and markers. */
    public SeriesDefaults stroke(Color color, double pixels) {
        return set(SeriesSetting.STROKE, Pen.of(color, pixels));
    }

    /** Sets the share of its slot that a bar or box takes, above 0 and up to 1. */
    public SeriesDefaults thickness(double share) {
        return set(SeriesSetting.THICKNESS, Checks.fraction("thickness", Checks.positive("thickness", share)));
    }

    /** Rounds the corners of bars, with a radius in pixels. */
    public SeriesDefaults corners(double radius) {
        return set(SeriesSetting.CORNERS, Checks.notNegative("radius", radius));
    }

    /** A null value takes the setting away. */
    SeriesDefaults set(SeriesSetting setting, @Nullable Object value) {
        Map<SeriesSetting, Object> changed = new EnumMap<>(SeriesSetting.class);
        changed.putAll(settings);
        changed.compute(setting, (key, old) -> value);
        return new SeriesDefaults(Collections.unmodifiableMap(changed));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SeriesDefaults defaults && settings.equals(defaults.settings);
    }

    @Override
    public int hashCode() {
        return settings.hashCode();
    }
}
