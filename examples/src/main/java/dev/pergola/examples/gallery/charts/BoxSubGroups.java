package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.BoxPlot;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;

/** Boxes in two groupings, with their means. */
public final class BoxSubGroups implements Example {
    @Override
    public Figure figure() {
        Dataset data = Dataset.builder()
                .categorical("Ward", MadeUp.each(120, "Surgery", "Cardiology", "Stroke", "Maternity"))
                .categorical("Admission", MadeUp.cycle(240, "Planned", "Emergency"))
                .continuous(
                        "Days in hospital",
                        MadeUp.numbers(
                                480,
                                row -> new double[] {4, 5, 8, 2}[row / 120]
                                        * (1 + 0.5 * (row % 2))
                                        * Math.exp(0.35 * MadeUp.noise(8, row))))
                .build();
        return BoxPlot.of(data)
                .value("Days in hospital")
                .group("Ward")
                .subGroup("Admission")
                .meanMarkers()
                .title("Emergencies stay longer on every ward")
                .caption(MadeUp.CAPTION);
    }
}
