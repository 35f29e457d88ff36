package dev.pergola.plot;

import dev.pergola.axis.internal.AxisAccess;
import dev.pergola.legend.Icon;
import dev.pergola.legend.Legend;
import dev.pergola.legend.internal.LegendAccess;
import dev.pergola.plot.SeriesLegend.Entry;
import dev.pergola.scene.Color;
import dev.pergola.style.Palette;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Gives a group one colour and one entry in all the layers that are split by its column. */
final class SharedGroups {
    private SharedGroups() {}

    /**
     * Returns the palette in which a layer's groups have the colours that they have beneath it; empty if none is there.
     *
     * @param next the palette that the layer would have otherwise
     * @param first the palette of the lowest layer
     */
    static Optional<Palette> palette(List<Layer> beneath, Layer layer, Palette next, Palette first) {
        if (beneath.stream().noneMatch(other -> areSplitAlike(other, layer))) {
            return Optional.empty();
        }
        Palette palette = next;
        boolean named = false;
        for (Entry entry : entries(beneath, layer)) {
            Color color = entry.color();
            named |= color != null;
            if (color != null && palette.assigned(entry.name()).isEmpty()) {
                palette = palette.assign(entry.name(), color.opacity(1));
            }
        }
        // Lines that are named at their ends do not tell their colours, but take them in the order of the column.
        return named
                ? Optional.of(palette)
                : areSplitAlike(beneath.get(0), layer) ? Optional.of(first) : Optional.empty();
    }

    /** Returns whether a layer can be told from those beneath it that measure something else, whatever its colours. */
    static boolean standsApart(List<Layer> beneath, Layer layer) {
        Set<Icon> icons = beneath.stream()
                .filter(other -> areSplitAlike(other, layer) && !measure(other).equals(measure(layer)))
                .flatMap(other -> other.plot().series.stream())
                .map(Entry::icon)
                .collect(Collectors.toSet());
        return layer.plot().series.stream().noneMatch(entry -> icons.contains(entry.icon()));
    }

    static int newGroups(List<Layer> beneath, Layer layer) {
        Set<String> known = entries(beneath, layer).stream().map(Entry::name).collect(Collectors.toSet());
        return (int) layer.plot().series.stream()
                .filter(entry -> !known.contains(entry.name()))
                .count();
    }

    /** Returns the lowest layer that lists a layer's groups in the colours that it gives them; itself if there is no other. */
    static int listedBy(List<Layer> all, int index) {
        Layer layer = all.get(index);
        for (int lower = 0; lower < index; lower++) {
            if (areSplitAlike(all.get(lower), layer)) {
                Map<String, Entry> theirs = new HashMap<>();
                all.get(lower).plot().series.forEach(entry -> theirs.put(entry.name(), entry));
                List<Entry> common = layer.plot().series.stream()
                        .filter(entry -> theirs.containsKey(entry.name()))
                        .toList();
                if (!common.isEmpty()
                        && common.stream()
                                .allMatch(entry -> agree(Objects.requireNonNull(theirs.get(entry.name())), entry))) {
                    return listedBy(all, lower);
                }
            }
        }
        return index;
    }

    /** Returns one entry for each group of some layers. If they measure the same, its icon shows both a line and its points. */
    static List<Entry> merged(List<Layer> layers) {
        boolean oneMeasure = haveOneMeasure(layers);
        Map<String, Entry> byName = new LinkedHashMap<>();
        for (Layer layer : layers) {
            for (Entry entry : layer.plot().series) {
                byName.merge(
                        entry.name(),
                        entry,
                        (low, high) -> oneMeasure ? low.icon(LegendAccess.joined(low.icon(), high.icon())) : low);
            }
        }
        return List.copyOf(byName.values());
    }

    /** Returns the key to what the marks of each layer measure, in a colour of no group; empty if all measure the same. */
    static Legend measures(List<Layer> layers, Color neutral) {
        Legend key = Legend.create();
        if (!haveOneMeasure(layers)) {
            for (Layer layer : layers) {
                if (!measure(layer).isEmpty()) {
                    key = key.entry(
                            LegendAccess.inColor(layer.plot().series.get(0).icon(), neutral), measure(layer));
                }
            }
        }
        return key;
    }

    private static boolean haveOneMeasure(List<Layer> layers) {
        return layers.stream()
                        .map(SharedGroups::measure)
                        .filter(name -> !name.isEmpty())
                        .distinct()
                        .count()
                < 2;
    }

    private static boolean agree(Entry low, Entry high) {
        Color a = low.color();
        Color b = high.color();
        return a != null
                && b != null
                && a.opacity(1).equals(b.opacity(1))
                && !low.label().isEmpty()
                && (!high.named() || high.label().equals(low.label()));
    }

    private static List<Entry> entries(List<Layer> beneath, Layer layer) {
        return beneath.stream()
                .filter(other -> areSplitAlike(other, layer))
                .flatMap(other -> other.plot().series.stream())
                .toList();
    }

    private static boolean areSplitAlike(Layer a, Layer b) {
        return !a.plot().seriesHeader.isEmpty() && a.plot().seriesHeader.equals(b.plot().seriesHeader);
    }

    private static String measure(Layer layer) {
        return AxisAccess.extent(layer.y()).title;
    }
}
