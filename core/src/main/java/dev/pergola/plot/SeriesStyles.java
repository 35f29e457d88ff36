package dev.pergola.plot;

import dev.pergola.internal.Checks;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;

/** What the user has asked of one chart's series. */
record SeriesStyles(SeriesStyle all, Map<String, SeriesStyle> byName, List<String> highlighted) {
    static final SeriesStyles NONE = new SeriesStyles(SeriesStyle.UNSET, Map.of(), List.of());

    private static final int MOST_LISTED = 40;

    /** A record's own {@code equals} is linked at its first use, which would slow a JVM's first chart. */
    boolean isEmpty() {
        return all.equals(SeriesStyle.UNSET) && byName.isEmpty() && highlighted.isEmpty();
    }

    SeriesStyles series(String name, UnaryOperator<SeriesStyle> edit) {
        Map<String, SeriesStyle> more = new LinkedHashMap<>(byName);
        more.put(Objects.requireNonNull(name, "name"), edited(own(name), edit));
        return new SeriesStyles(all, Collections.unmodifiableMap(more), highlighted);
    }

    SeriesStyles allSeries(UnaryOperator<SeriesStyle> edit) {
        return new SeriesStyles(edited(all, edit), byName, highlighted);
    }

    SeriesStyles highlight(List<String> names) {
        return new SeriesStyles(
                all, byName, names.stream().filter(name -> !name.isEmpty()).toList());
    }

    SeriesStyle own(String name) {
        return byName.getOrDefault(name, SeriesStyle.UNSET);
    }

    /** Fails on a name that is neither a series nor a category. */
    void requireAmong(List<String> series, List<String> categories) {
        for (String name : byName.keySet()) {
            require(name, "style", series, categories);
        }
        for (String name : highlighted) {
            require(name, "highlight", series, categories);
        }
    }

    private static void require(String name, String verb, List<String> series, List<String> categories) {
        if (!series.contains(name) && !categories.contains(name)) {
            throw new IllegalArgumentException("There is no \"" + name + "\" to " + verb + "; the series are "
                    + listing(series) + (categories.isEmpty() ? "" : " and the categories " + listing(categories)));
        }
    }

    static String listing(List<String> names) {
        return names.size() <= MOST_LISTED
                ? names.toString()
                : names.subList(0, MOST_LISTED) + " and " + (names.size() - MOST_LISTED) + " more";
    }

    private static SeriesStyle edited(SeriesStyle style, UnaryOperator<SeriesStyle> edit) {
        return Checks.edited(style, edit);
    }
}
