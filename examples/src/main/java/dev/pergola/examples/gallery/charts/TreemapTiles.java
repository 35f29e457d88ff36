package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.Treemap;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;
import dev.pergola.style.ValueFormat;

/** Two levels of tiles, with a heading over each group. */
public final class TreemapTiles implements Example {
    @Override
    public Figure figure() {
        return Treemap.of(sales())
                .path("Department", "Aisle")
                .value("Sales")
                .format(ValueFormat.currency("€").suffix("M"))
                .title("Fresh food brings in nearly half of all sales")
                .subtitle("Sales by department and aisle, 2026")
                .caption(MadeUp.CAPTION);
    }

    static Dataset sales() {
        return Dataset.builder()
                .categorical("Department", MadeUp.each(4, "Fresh", "Pantry", "Drinks", "Home"))
                .categorical(
                        "Aisle",
                        "Fruit and veg",
                        "Dairy",
                        "Meat and fish",
                        "Bakery",
                        "Snacks",
                        "Tins",
                        "Pasta",
                        "Cereal",
                        "Wine",
                        "Soft drinks",
                        "Coffee",
                        "Juice",
                        "Cleaning",
                        "Toiletries",
                        "Pets",
                        "Paper")
                .continuous("Sales", 58, 44, 39, 21, 31, 19, 14, 11, 27, 20, 13, 8, 17, 15, 10, 8)
                .continuous(
                        "Growth %",
                        6.1, 1.2, -4.8, 2.5, 3.4, -1.5, 0.4, -3.2, -6.6, 2.1, 7.9, -0.7, 0.9, 2.8, 5.5, -2.1)
                .build();
    }
}
