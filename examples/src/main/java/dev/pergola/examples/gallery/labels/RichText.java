package dev.pergola.examples.gallery.labels;

import dev.pergola.charts.LinePlot;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.label.Label;
import dev.pergola.layout.Figure;

/** A title that names its series in their colours, a unit with raised and lowered runs, and a footnote. */
public final class RichText implements Example {
    @Override
    public Figure figure() {
        Dataset data = Dataset.builder()
                .continuous("Year", 2019, 2020, 2021, 2022, 2023, 2024, 2025)
                .continuous("Offices", 58, 51, 49, 41, 33, 27, 22)
                .continuous("Warehouses", 36, 37, 35, 35, 34, 32, 31)
                .build();
        return LinePlot.of(data)
                .x("Year")
                .y("Offices", "Warehouses")
                .allSeries(s -> s.width(3).unlisted())
                .title(Label.of("Our ")
                        .append("offices", r -> r.colorOf("Offices"))
                        .append(" now emit less than our ")
                        .append("warehouses", r -> r.colorOf("Warehouses")))
                .subtitle(Label.of("Yearly emissions from heating and power").append("1", r -> r.raised()))
                .leftAxis(a -> a.title(Label.of("kg CO")
                        .append("2", r -> r.lowered())
                        .append(" per m")
                        .append("2", r -> r.raised())))
                .caption(Label.of("")
                        .append("1", r -> r.raised())
                        .append(" Leased floors are ")
                        .append("not", r -> r.italic())
                        .append(" counted. ")
                        .append("Source:", r -> r.bold())
                        .append(" made-up data"));
    }
}
