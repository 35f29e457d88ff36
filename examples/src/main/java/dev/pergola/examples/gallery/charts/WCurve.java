package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.WCurvePlot;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;

/** The paths of three students, one of which doubles back. */
public final class WCurve implements Example {
    @Override
    public Figure figure() {
        Dataset data = Dataset.builder()
                .categorical("Student", MadeUp.each(7, "Student 1", "Student 2", "Student 3"))
                .continuous(
                        "Time at university",
                        1,
                        1.4,
                        2,
                        2.5,
                        3,
                        3.5,
                        4,
                        1,
                        1.5,
                        2,
                        2.5,
                        3,
                        3.5,
                        4,
                        1,
                        1.9,
                        2.15,
                        1.75,
                        2.4,
                        3.2,
                        4)
                .continuous(
                        "Sense of belonging",
                        8.2,
                        5.2,
                        7.2,
                        5.4,
                        7.4,
                        8.4,
                        9,
                        3.2,
                        3.6,
                        4.6,
                        4.4,
                        5.6,
                        6,
                        7,
                        2,
                        1.2,
                        2.6,
                        2.6,
                        0.8,
                        2.4,
                        4.6)
                .build();
        return WCurvePlot.of(data)
                .x("Time at university")
                .y("Sense of belonging")
                .group("Student")
                .endLabels()
                .title("Feeling at home takes more than one attempt")
                .subtitle("How three graduates recall their years. The dashed path is of one who repeated a term.")
                .caption(MadeUp.CAPTION);
    }
}
