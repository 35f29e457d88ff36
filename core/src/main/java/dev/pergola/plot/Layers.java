package dev.pergola.plot;

import dev.pergola.axis.Domain;
import dev.pergola.axis.internal.AxisAccess;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.Legend;
import dev.pergola.style.Theme;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** A chart and its overlays, each worked out into a plot, from the bottom up. */
record Layers(List<Layer> all) {
    /** One chart's plot, and whether its y is measured on the second axis. */
    record Layer(XyChart<?> chart, XyPlot plot, boolean ownScale) {}

    static Layers of(XyChart<?> chart, LayoutContext context) {
        Layers layers = new Layers(new ArrayList<>());
        layers.add(chart, false, context);
        return layers;
    }

    private void add(XyChart<?> chart, boolean ownScale, LayoutContext context) {
        int colorsUsed = all.stream()
                .mapToInt(layer -> Math.max(1, layer.plot.series.size()))
                .sum();
        Theme theme = context.theme();
        XyPlot plot = chart.plot(
                chart.themed(context.theme(theme.palette(theme.palette().startingAt(colorsUsed)))));
        all.add(new Layer(chart, plot, ownScale));
        chart.overlays().forEach(overlay -> add(overlay.chart(), ownScale || overlay.ownScale(), context));
    }

    Layer base() {
        return all.get(0);
    }

    Domain x() {
        return all.stream()
                .map(layer -> x(layer).domain())
                .reduce(Domain::include)
                .orElseThrow();
    }

    AsCategories x(Layer layer) {
        return AsCategories.of(
                layer.plot.x, all.stream().map(each -> each.plot.x).toList());
    }

    Optional<Domain> y(boolean ownScale) {
        return all.stream()
                .filter(layer -> layer.ownScale == ownScale)
                .map(layer -> layer.plot.y)
                .reduce(Domain::include);
    }

    boolean isEmpty() {
        return all.stream()
                .allMatch(layer -> AxisAccess.extent(layer.plot.x).isEmpty()
                        || AxisAccess.extent(layer.plot.y).isEmpty());
    }

    Legend legend(Theme theme) {
        boolean listed =
                all.stream().mapToInt(layer -> layer.plot.series.size()).sum() > 1;
        List<Legend> parts = new ArrayList<>();
        for (Layer layer : all) {
            Legend series = Legend.create().header(layer.plot.seriesHeader);
            for (XyPlot.Series each : listed ? layer.plot.series : List.<XyPlot.Series>of()) {
                series = each.name().isEmpty() ? series : series.entry(each.icon(), each.name());
            }
            parts.add(series);
            parts.add(layer.plot.legend);
        }
        all.forEach(layer -> layer.chart.references().forEach(reference -> parts.add(reference.legend(theme))));
        return parts.stream()
                .filter(part -> !part.isEmpty())
                .reduce(Legend::append)
                .orElse(Legend.create());
    }

    String description() {
        return all.stream()
                .map(layer -> layer.plot.description)
                .collect(Collectors.joining(" "))
                .strip();
    }
}
