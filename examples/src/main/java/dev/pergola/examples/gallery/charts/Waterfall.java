package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.WaterfallChart;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;
import dev.pergola.style.ValueFormat;

/** From sales to profit, with a subtotal. */
public final class Waterfall implements Example {
    @Override
    public Figure figure() {
        Dataset data = Dataset.builder()
                .categorical(
                        "Item", "Sales", "Materials", "Labour", "Gross profit", "Rent", "Marketing", "Grant", "Tax")
                .continuous("Amount", 840, -265, -230, Double.NaN, -90, -75, 40, -48)
                .build();
        return WaterfallChart.of(data)
                .category("Item")
                .value("Amount")
                .totals("Sales", "Gross profit")
                .finalTotal("Net profit")
                .format(ValueFormat.currency("£").suffix("k"))
                .title("A fifth of the bakery's sales is left as profit")
                .caption(MadeUp.CAPTION);
    }
}
