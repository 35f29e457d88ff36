package dev.pergola.examples.gallery.labels;

import dev.pergola.canvas.Canvas;
import dev.pergola.charts.BarChart;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.examples.gallery.Samples;
import dev.pergola.layout.Figure;
import dev.pergola.legend.Icon;
import dev.pergola.legend.Legend;
import dev.pergola.plot.Reference;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Color;
import dev.pergola.scene.Marker;
import dev.pergola.scene.Pen;
import dev.pergola.style.Theme;

/** A legend made of icons and names, in the middle of a cell of its own. */
public final class LegendByHand implements Example {
    @Override
    public Figure figure() {
        Color ink = Theme.LIGHT.palette().color(0);
        Pen target = Pen.of(Color.hex("#d55e00"), 2).dashed();
        Figure chart = BarChart.of(Samples.grades())
                .category("Grade")
                .value("Pupils")
                .reference(Reference.y(60).pen(target));
        Legend legend = Legend.create()
                .header("Key")
                .entry(Icon.swatch(ink), "Pupils enrolled")
                .entry(Icon.line(target), "Places planned")
                .append(Legend.create()
                        .header("Other icons")
                        .entry(Icon.marker(Marker.ASTERISK, ink), "Asterisk")
                        .entry(Icon.marker(Marker.CROSS, ink), "Cross"));
        return Canvas.grid(1, 2)
                .put(0, 0, chart)
                .put(0, 1, legend.anchor(Anchor.LEFT))
                .title("Three grades have more pupils than places")
                .caption(MadeUp.CAPTION);
    }
}
