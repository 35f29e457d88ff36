package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.BoxPlot;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;

/** Boxes from ready-made summaries, beside boxes whose whiskers reach the extremes. */
public final class BoxSummaries implements Example {
    @Override
    public Figure figure() {

        Dataset national = Dataset.builder()
                .categorical("Job", "Porter", "Nurse", "Pharmacist")
                .continuous("Lowest", 21, 27, 36)
                .continuous("Lower quartile", 23, 32, 43)
                .continuous("National", 25, 36, 49)
                .continuous("Upper quartile", 27, 41, 56)
                .continuous("Highest", 32, 52, 71)
                .build();
        Dataset payroll = Dataset.builder()
                .categorical("Job", MadeUp.each(40, "Porter", "Nurse", "Pharmacist"))
                .continuous(
                        "Our hospital",
                        MadeUp.numbers(
                                120, row -> new double[] {26, 37, 43}[row / 40] * (1 + 0.09 * MadeUp.noise(3, row))))
                .build();
        return BoxPlot.of(national)
                .summaries("Lowest", "Lower quartile", "National", "Upper quartile", "Highest")
                .group("Job")
                .overlay(BoxPlot.of(payroll).value("Our hospital").group("Job").whiskersToExtremes())
                .leftAxis(a -> a.title("Pay in thousands"))
                .title("Only our pharmacists earn less than is usual")
                .subtitle("Whiskers reach the lowest and the highest pay")
                .caption(MadeUp.CAPTION);
    }
}
