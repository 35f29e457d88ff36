package dev.pergola.examples.gallery.styles;

import dev.pergola.charts.LinePlot;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.examples.gallery.Samples;
import dev.pergola.java2d.ChartRenderer;
import dev.pergola.layout.Figure;
import dev.pergola.style.Theme;

/** The dark theme. */
public final class DarkTheme implements Example {
    @Override
    public Figure figure() {
        return LinePlot.of(Samples.sales())
                .x("Month")
                .y("Revenue")
                .group("Region")
                .title("The South is catching up")
                .caption(MadeUp.CAPTION);
    }

    @Override
    public ChartRenderer renderer() {
        return Example.super.renderer().theme(Theme.DARK);
    }
}
