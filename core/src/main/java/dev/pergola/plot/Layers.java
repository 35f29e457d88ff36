package dev.pergola.plot;

import dev.pergola.axis.Domain;
import dev.pergola.axis.internal.AxisAccess;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.Legend;
import dev.pergola.scene.Side;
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
        List<XyChart.Overlay> charts = chart.layers();
        XyPlot base = chart.plotAt(new XyContext.Seat(charts, 0, null, null), context);
        List<Layer> all = new ArrayList<>(List.of(new Layer(chart, base, false)));
        Theme theme = context.theme();
        int colorsUsed = 0;
        for (int i = 1; i < charts.size(); i++) {
            XyChart.Overlay overlay = charts.get(i);
            colorsUsed += Math.max(1, all.get(i - 1).plot.series.size());
            LayoutContext next = context.theme(theme.palette(theme.palette().startingAt(colorsUsed)));
            Side ySide = overlay.ownScale() ? base.ySide().opposite() : base.ySide();
            XyPlot plot = overlay.chart().plotAt(new XyContext.Seat(charts, i, base.xSide(), ySide), next);
            all.add(new Layer(overlay.chart(), plot, overlay.ownScale()));
        }
        return new Layers(all);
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
            parts.add(SeriesLegend.of(layer.plot.series.stream()
                            .filter(each -> listed || each.named())
                            .toList())
                    .header(layer.plot.seriesHeader));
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
