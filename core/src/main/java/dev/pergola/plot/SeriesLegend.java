package dev.pergola.plot;

import dev.pergola.legend.Icon;
import dev.pergola.legend.Legend;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Lists series in a legend. */
final class SeriesLegend {
    private SeriesLegend() {}

    /**
     * One series.
     *
     * @param label empty if it is not to be listed
     * @param named whether the user gave the label
     */
    record Entry(Icon icon, String label, boolean named, boolean faded) {}

    static Legend of(List<Entry> entries) {
        Legend legend = Legend.create();
        Set<Map.Entry<Icon, String>> listed = new HashSet<>();
        for (Entry entry : entries) {
            if (!entry.label.isEmpty() && listed.add(Map.entry(entry.icon, entry.label))) {
                legend = legend.entry(entry.icon, entry.label);
            }
        }
        return legend;
    }
}
