package dev.pergola.style;

import dev.pergola.internal.Checks;
import dev.pergola.scene.Color;
import dev.pergola.style.internal.SeriesSetting;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/** The series defaults of a theme: for all series, by position and by name, each laid over the one before. */
record ThemeSeries(
        SeriesDefaults all, SortedMap<Integer, SeriesDefaults> byPosition, SortedMap<String, SeriesDefaults> byName) {
    static final ThemeSeries NONE =
            new ThemeSeries(SeriesDefaults.UNSET, Collections.emptySortedMap(), Collections.emptySortedMap());

    private static final int LAST_POSITION = 999;

    ThemeSeries all(UnaryOperator<SeriesDefaults> edit) {
        SeriesDefaults edited = Checks.edited(all, edit);
        if (edited.settings.containsKey(SeriesSetting.COLOR)) {
            throw new IllegalArgumentException("Series of one colour could not be told apart; set the palette instead");
        }
        return new ThemeSeries(edited, byPosition, byName);
    }

    ThemeSeries at(int position, UnaryOperator<SeriesDefaults> edit) {
        return new ThemeSeries(
                all, edited(byPosition, Checks.within("position", position, 0, LAST_POSITION), edit), byName);
    }

    ThemeSeries named(String name, UnaryOperator<SeriesDefaults> edit) {
        return new ThemeSeries(all, byPosition, edited(byName, Objects.requireNonNull(name, "name"), edit));
    }

    private static <K> SortedMap<K, SeriesDefaults> edited(
            SortedMap<K, SeriesDefaults> map, K key, UnaryOperator<SeriesDefaults> edit) {
        SortedMap<K, SeriesDefaults> changed = new TreeMap<>(map);
        changed.put(key, Checks.edited(changed.getOrDefault(key, SeriesDefaults.UNSET), edit));
        changed.values().remove(SeriesDefaults.UNSET);
        return changed;
    }

    /** A position below 0 stands for none, and gives only what is set for the name. */
    Map<SeriesSetting, Object> settings(int position, String name) {
        Map<SeriesSetting, Object> settings = new EnumMap<>(SeriesSetting.class);
        if (position >= 0) {
            settings.putAll(all.settings);
            settings.putAll(byPosition.getOrDefault(position, SeriesDefaults.UNSET).settings);
        }
        settings.putAll(byName.getOrDefault(name, SeriesDefaults.UNSET).settings);
        return settings;
    }

    /** Returns a palette with the colours that are set here, so that whatever asks the palette follows them. */
    Palette laidOver(Palette palette) {
        Palette result = palette;
        for (Map.Entry<Integer, Color> entry : colors(byPosition).entrySet()) {
            result = result.replacing(entry.getKey(), entry.getValue());
        }
        for (Map.Entry<String, Color> entry : colors(byName).entrySet()) {
            result = result.assign(entry.getKey(), entry.getValue());
        }
        return result;
    }

    Set<Integer> coloredPositions() {
        return colors(byPosition).keySet();
    }

    ThemeSeries withoutColors() {
        return new ThemeSeries(all, withoutColors(byPosition), withoutColors(byName));
    }

    private static <K> SortedMap<K, SeriesDefaults> withoutColors(SortedMap<K, SeriesDefaults> map) {
        SortedMap<K, SeriesDefaults> changed = new TreeMap<>(map);
        changed.replaceAll((key, series) -> series.set(SeriesSetting.COLOR, null));
        return changed;
    }

    private static <K> Map<K, Color> colors(Map<K, SeriesDefaults> map) {
        Map<K, Color> colors = new LinkedHashMap<>();
        map.forEach((key, series) -> {
            if (series.settings.get(SeriesSetting.COLOR) instanceof Color color) {
                colors.put(key, color);
            }
        });
        return colors;
    }
}
