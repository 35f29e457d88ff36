package dev.pergola.examples.gallery.styles;

import dev.pergola.charts.AreaPlot;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.Samples;
import dev.pergola.java2d.ChartRenderer;
import dev.pergola.layout.Figure;
import dev.pergola.style.ValueFormat;
import java.util.Locale;
import java.util.Map;

/** Numbers, currency and months as German writes them. */
public final class GermanLocale implements Example {
    @Override
    public Figure figure() {
        return AreaPlot.of(Samples.sales().recode("Region", Map.of("North", "Nord", "South", "Süd")))
                .x("Month")
                .y("Revenue")
                .group("Region")
                .stacked()
                .leftAxis(a -> a.title("Umsatz").format(ValueFormat.currency()))
                .bottomAxis(a -> a.title(""))
                .title("Der Umsatz wächst in allen Regionen")
                .caption("Erfundene Daten.");
    }

    @Override
    public ChartRenderer renderer() {
        return Example.super.renderer().locale(Locale.GERMANY);
    }
}
