package dev.pergola.plot;

import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.Icon;
import dev.pergola.legend.Legend;
import dev.pergola.legend.internal.LegendAccess;
import dev.pergola.scene.Color;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Lists series in a legend. */
final class SeriesLegend {
    private static final int FEWEST_FOLDED = 3;

    private SeriesLegend() {}

    /**
     * One series.
     *
     * @param label empty if it is not to be listed
     * @param named whether the user gave the label
     * @param color the colour of its marks; null if the chart type does not say
     * @param colored whether the user gave the colour
     */
    record Entry(
            Icon icon,
            String name,
            String label,
            boolean named,
            @Nullable Color color,
            boolean colored) {
        Entry icon(Icon changed) {
            return new Entry(changed, name, label, named, color, colored);
        }

        Entry label(String changed) {
            return new Entry(icon, name, changed, named, color, colored);
        }
    }

    /** Many series that the user has made alike are listed once, as "Other", since their names would tell none apart. */
    static Legend of(List<Entry> entries, LayoutContext context) {
        Map<Icon, Long> alike = entries.stream()
                .filter(entry -> entry.colored && !entry.named)
                .collect(Collectors.groupingBy(Entry::icon, Collectors.counting()));
        List<Icon> crowds = alike.keySet().stream()
                .filter(icon -> alike.getOrDefault(icon, 0L) >= FEWEST_FOLDED)
                .toList();
        Legend legend = Legend.create();
        Set<Map.Entry<Icon, String>> listed = new HashSet<>();
        boolean folded = false;
        for (Entry entry : entries) {
            if (crowds.size() == 1 && entry.colored && !entry.named && crowds.contains(entry.icon)) {
                folded |= !entry.label.isEmpty();
            } else if (!entry.label.isEmpty() && listed.add(Map.entry(entry.icon, entry.label))) {
                legend = legend.entry(entry.icon, entry.label);
            }
        }
        return folded && !legend.isEmpty()
                ? legend.entry(LegendAccess.forSeries(crowds.get(0), ""), context.word("other"))
                : legend;
    }
}
