package dev.pergola.plot;

import dev.pergola.layout.Drawing;
import dev.pergola.layout.Figure;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.Legend;
import dev.pergola.scene.Color;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Size;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The legends of one or more charts as one figure. It is made at layout, as its colours come from the theme. */
final class SharedLegend implements Figure {
    private final List<Chart<?>> charts;

    SharedLegend(List<Chart<?>> charts) {
        this.charts = charts;
    }

    @Override
    public void draw(Drawing drawing, Rect bounds) {
        legend(drawing.context()).draw(drawing, bounds);
        reportMismatches(drawing);
    }

    private void reportMismatches(Drawing drawing) {
        Map<String, Set<Color>> earlier = new HashMap<>();
        for (Chart<?> chart : charts) {
            chart.bodyIn(drawing.context()).colors(drawing.context()).forEach((name, colors) -> {
                if (Collections.disjoint(earlier.computeIfAbsent(name, unused -> colors), colors)) {
                    drawing.warn(
                            "legend-mismatch",
                            "\"" + name
                                    + "\" has different colours in the charts that share this legend; Palette.assign(...) gives it one",
                            "legend");
                }
            });
        }
    }

    @Override
    public Size preferredSize(LayoutContext context, Size available) {
        return legend(context).preferredSize(context, available);
    }

    private Legend legend(LayoutContext context) {
        return context.once(
                this,
                Legend.class,
                () -> charts.stream()
                        .map(chart -> chart.editedLegend(chart.bodyIn(context)))
                        .reduce(Legend::append)
                        .orElseThrow());
    }
}
