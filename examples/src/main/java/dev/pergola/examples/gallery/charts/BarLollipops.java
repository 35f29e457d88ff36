package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.BarChart;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;
import dev.pergola.style.ValueFormat;

/** Lollipops, coloured by sign. */
public final class BarLollipops implements Example {
    @Override
    public Figure figure() {
        Dataset data = Dataset.builder()
                .categorical(
                        "Bird",
                        "Goldfinch",
                        "Wood pigeon",
                        "Great tit",
                        "Robin",
                        "Blackbird",
                        "Chaffinch",
                        "Sparrow",
                        "Starling")
                .continuous("Change", 71, 48, 22, 6, -12, -34, -53, -81)
                .build();
        return BarChart.of(data)
                .category("Bird")
                .value("Change")
                .format(ValueFormat.percentPoints())
                .lollipops()
                .colorBySign()
                .horizontal()
                .valueLabels()
                .title("Winners and losers at the bird table")
                .subtitle("Change in sightings over twenty years")
                .caption(MadeUp.CAPTION);
    }
}
