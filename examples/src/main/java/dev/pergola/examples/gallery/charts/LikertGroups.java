package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.LikertChart;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;

/** Coded answers with named levels, split by a group. */
public final class LikertGroups implements Example {
    private static final int EACH = 240;

    @Override
    public Figure figure() {
        Dataset data = Dataset.builder()
                .categorical("Area", MadeUp.each(EACH, "City centre", "Suburbs", "Villages"))
                .continuous("How often the buses run", codes(1, 3.0, 2.6, 2.0))
                .continuous("The price of a ticket", codes(2, 2.3, 2.4, 2.4))
                .continuous("Feeling safe on board and at stops", codes(3, 2.7, 2.9, 3.0))
                .build();
        return LikertChart.of(data)
                .questions("How often the buses run", "The price of a ticket", "Feeling safe on board and at stops")
                .levels("Very dissatisfied", "Somewhat dissatisfied", "Somewhat satisfied", "Very satisfied")
                .group("Area")
                .valueLabels()
                .title("Bus frequency divides town and country")
                .subtitle("Satisfaction of passengers, by where they live")
                .caption(MadeUp.CAPTION);
    }

    private static double[] codes(int seed, double... means) {
        return MadeUp.numbers(
                3 * EACH, row -> Math.max(1, Math.min(4, Math.rint(means[row / EACH] + MadeUp.noise(seed, row)))));
    }
}
