package dev.pergola.plot;

import dev.pergola.layout.Drawing;
import dev.pergola.layout.Figure;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.Legend;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Size;
import java.util.List;

/** The legends of one or more charts as one figure. It is made at layout, as its colours come from the theme. */
final class SharedLegend implements Figure {
    private final List<Chart<?>> charts;

    SharedLegend(List<Chart<?>> charts) {
        this.charts = charts;
    }

    @Override
    public void draw(Drawing drawing, Rect bounds) {
        legend(drawing.context()).draw(drawing, bounds);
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
