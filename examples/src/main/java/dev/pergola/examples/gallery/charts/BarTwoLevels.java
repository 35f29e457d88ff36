package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.BarChart;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;

/** Products within regions, both sorted, with one product highlighted wherever it is sold. */
public final class BarTwoLevels implements Example {
    @Override
    public Figure figure() {
        Dataset data = Dataset.builder()
                .categorical("Region", "Coast", "Coast", "Coast", "Islands", "Valley", "Valley", "Valley", "Valley")
                .categorical("Product", "Apples", "Figs", "Pears", "Figs", "Apples", "Figs", "Pears", "Plums")
                .continuous("Tonnes", 31, 44, 18, 27, 72, 15, 48, 36)
                .build();
        return BarChart.of(data)
                .category("Region", "Product")
                .value("Tonnes")
                .horizontal()
                .sorted()
                .highlight("Figs")
                .valueLabels()
                .leftAxis(a -> a.title(""))
                .title("Figs lead everywhere but in the valley")
                .caption(MadeUp.CAPTION);
    }
}
