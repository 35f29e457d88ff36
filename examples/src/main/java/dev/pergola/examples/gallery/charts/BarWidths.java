package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.BarChart;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;

/** Shares of each category, in bars as wide as the category is large. */
public final class BarWidths implements Example {
    @Override
    public Figure figure() {
        Dataset data = Dataset.builder()
                .categorical("Age", MadeUp.each(3, "18 to 29", "30 to 44", "45 to 64", "65 and over"))
                .categorical("Travels by", MadeUp.cycle(4, "Car", "Bus or train", "Bicycle"))
                .continuous("People", 96, 144, 80, 275, 135, 90, 403, 155, 62, 138, 80, 22)
                .build();
        return BarChart.of(data)
                .category("Age")
                .value("People")
                .group("Travels by")
                .percentStacked()
                .widths("People")
                .valueLabels()
                .title("Only the youngest prefer the bus to the car")
                .caption("Bars are as wide as their share of the respondents. " + MadeUp.CAPTION);
    }
}
