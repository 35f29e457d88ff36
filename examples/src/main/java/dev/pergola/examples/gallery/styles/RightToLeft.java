package dev.pergola.examples.gallery.styles;

import dev.pergola.charts.LinePlot;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.Samples;
import dev.pergola.java2d.ChartRenderer;
import dev.pergola.layout.Figure;
import java.util.Locale;
import java.util.Map;

/** In Hebrew, titles and legends start on the right. The caption says that the data is made up. */
public final class RightToLeft implements Example {
    @Override
    public Figure figure() {
        Dataset data = Samples.sales()
                .recode("Region", Map.of("North", "צפון", "South", "דרום", "West", "מערב"))
                .rename("Region", "אזור");
        return LinePlot.of(data)
                .x("Month")
                .y("Revenue")
                .group("אזור")
                .leftAxis(a -> a.title("הכנסות"))
                .bottomAxis(a -> a.title(""))
                .title("הכנסות חודשיות לפי אזור")
                .caption("נתונים בדויים");
    }

    @Override
    public ChartRenderer renderer() {
        return Example.super.renderer().locale(Locale.forLanguageTag("he-IL"));
    }
}
