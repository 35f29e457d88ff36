package dev.pergola.plot;

import dev.pergola.layout.Drawing;
import dev.pergola.layout.Figure;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.Legend;
import dev.pergola.scene.Color;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Size;
import dev.pergola.style.Palette;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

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
        Map<String, Color> colors = new HashMap<>();
        for (Chart<?> chart : charts) {
            if (chart instanceof XyChart<?> xy) {
                LayoutContext themed = xy.themed(drawing.context());
                List<String> names = xy.plot(themed).series.stream()
                        .map(SeriesLegend.Entry::label)
                        .toList();
                Palette palette = themed.theme().palette().forSeries(names);
                for (int i = 0; i < names.size(); i++) {
                    Color earlier = colors.putIfAbsent(names.get(i), palette.color(i));
                    if (earlier != null
                            && !earlier.equals(palette.color(i))
                            && !names.get(i).isEmpty()) {
                        drawing.warn(
                                "legend-mismatch",
                                "\"" + names.get(i)
                                        + "\" has different colours in the charts that share this legend; Palette.assign(...) gives it one",
                                "legend");
                    }
                }
            }
        }
    }

    @Override
    public Size preferredSize(LayoutContext context, Size available) {
        return legend(context).preferredSize(context, available);
    }

    private Legend legend(LayoutContext context) {
        return charts.stream()
                .map(chart -> chart.editedLegend(chart.body(chart.themed(context))))
                .reduce(Legend::append)
                .orElseThrow();
    }
}
