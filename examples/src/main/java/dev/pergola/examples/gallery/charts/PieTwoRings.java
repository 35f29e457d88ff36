package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.PieChart;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;

/** Categories in the inner ring, and what they are made of in the outer. */
public final class PieTwoRings implements Example {
    @Override
    public Figure figure() {
        Dataset data = Dataset.builder()
                .categorical(
                        "Source",
                        "Renewable",
                        "Renewable",
                        "Renewable",
                        "Renewable",
                        "Fossil",
                        "Fossil",
                        "Fossil",
                        "Imported",
                        "Imported")
                .categorical(
                        "Plant",
                        "Onshore wind",
                        "Offshore wind",
                        "Solar",
                        "Hydro",
                        "Gas",
                        "Coal",
                        "Oil",
                        "Northern link",
                        "Southern link")
                .continuous("GWh", 1840, 1210, 960, 520, 1730, 640, 170, 780, 450)
                .build();
        return PieChart.of(data)
                .category("Source")
                .subCategory("Plant")
                .value("GWh")
                .title("Renewables now supply over half of the region's power")
                .subtitle("Share of electricity supplied, 2025")
                .caption(MadeUp.CAPTION);
    }
}
