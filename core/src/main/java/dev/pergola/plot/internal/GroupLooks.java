package dev.pergola.plot.internal;

import dev.pergola.layout.LayoutContext;
import dev.pergola.plot.Chart;
import dev.pergola.plot.Group;
import dev.pergola.plot.SeriesLook;
import java.util.List;

/** The looks of a chart that has a series for each group. */
public final class GroupLooks {
    private GroupLooks() {}

    /** Returns a look for each group. The one series of a chart that is not grouped has no name. */
    public static List<SeriesLook> of(Chart<?> chart, List<Group> groups, LayoutContext context) {
        return of(chart, groups, "", List.of(), context);
    }

    /**
     * Returns a look for each group.
     *
     * @param alone the name of the one series of a chart that is not grouped
     * @param categories the further names that can be styled
     */
    public static List<SeriesLook> of(
            Chart<?> chart, List<Group> groups, String alone, List<String> categories, LayoutContext context) {
        List<String> names = groups.stream()
                .map(group -> group.name().isEmpty() ? alone : group.name())
                .toList();
        return SeriesLook.of(chart, names, categories, context).stream()
                .map(look -> {
                    String label = groups.get(look.index()).label();
                    return label.isEmpty() ? look : look.usualLabel(label);
                })
                .toList();
    }
}
