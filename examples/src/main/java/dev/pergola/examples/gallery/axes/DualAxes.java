package dev.pergola.examples.gallery.axes;

import dev.pergola.charts.BarChart;
import dev.pergola.charts.LinePlot;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;
import dev.pergola.style.ValueFormat;

/** A line on bars, measured on the right. The two axes share their gridlines and their zero. */
public final class DualAxes implements Example {
    @Override
    public Figure figure() {
        Dataset data = Dataset.builder()
                .categorical("Year", "2019", "2020", "2021", "2022", "2023", "2024", "2025")
                .continuous("Revenue", 31e6, 22e6, 28e6, 39e6, 47e6, 52e6, 58e6)
                .continuous("Margin", 0.07, -0.04, 0.02, 0.09, 0.11, 0.1, 0.14)
                .build();
        return BarChart.of(data)
                .category("Year")
                .value("Revenue")
                .format(ValueFormat.currency("€"))
                .overlayOnRight(LinePlot.of(data).x("Year").y("Margin").markers())
                .rightAxis(a -> a.format(ValueFormat.percent()).alignZero())
                .title("The margin has doubled since 2019")
                .caption(MadeUp.CAPTION);
    }
}
