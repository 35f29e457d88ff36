package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.MapChart;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.examples.gallery.Samples;
import dev.pergola.layout.Figure;
import dev.pergola.style.ValueFormat;

/** Provinces coloured by a rate. Their names are matched whatever their case, and one has no row. */
public final class MapRegions implements Example {
    @Override
    public Figure figure() {
        Dataset data = Dataset.builder()
                .categorical(
                        "Province",
                        "WESTMARK",
                        "SELBY",
                        "ARDEN",
                        "NORLAND",
                        "MIDVALE",
                        "CORVE",
                        "TARN",
                        "ELMET",
                        "RAVEL",
                        "SKERRY")
                .continuous("Share of homes", 0.31, 0.38, 0.52, 0.27, 0.64, 0.71, 0.83, 0.68, 0.44, 0.19)
                .build();
        return MapChart.of(data)
                .regions(Samples.island("provinces"))
                .region("Province")
                .value("Share of homes")
                .format(ValueFormat.percent())
                .regionLabels("name")
                .valueLabels()
                .title("Fibre has reached the south-east first")
                .subtitle("Homes that can be connected, by province")
                .caption(MadeUp.CAPTION);
    }
}
