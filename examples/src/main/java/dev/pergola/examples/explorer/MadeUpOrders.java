package dev.pergola.examples.explorer;

import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.MadeUp;
import java.util.stream.IntStream;

/** What the explorer shows until a file is opened. */
final class MadeUpOrders {
    private static final int ROWS = 240;

    private MadeUpOrders() {}

    static Dataset create() {
        double[] weights = MadeUp.numbers(ROWS, row -> Math.rint(100 * Math.exp(0.35 * MadeUp.noise(1, row))) / 5);
        double[] costs = MadeUp.numbers(ROWS, row -> {
            int region = row / (ROWS / 4);
            return Math.rint(12 + weights[row] * (1 + 0.55 * region) + 4 * MadeUp.noise(2, row));
        });
        return Dataset.builder()
                .ids(
                        "Order",
                        IntStream.range(0, ROWS)
                                .mapToObj(row -> "A-" + (1001 + row))
                                .toArray(String[]::new))
                .categorical("Region", MadeUp.each(ROWS / 4, "North", "East", "South", "West"))
                .categorical("Product", MadeUp.cycle(ROWS / 3, "Chairs", "Lamps", "Shelves"))
                .continuous("Weight", weights)
                .continuous("Shipping", costs)
                .build();
    }
}
