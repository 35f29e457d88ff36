package dev.pergola.examples.gallery.pictures;

import dev.pergola.charts.BarChart;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.java2d.ChartRenderer;
import dev.pergola.layout.Figure;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Color;

/** A logo beside the title and a watermark, at the height that the bars need. */
public final class LogoAndWatermark implements Example {
    @Override
    public Figure figure() {
        Dataset harvest = Dataset.builder()
                .categorical(
                        "Variety", "Gala", "Braeburn", "Cox", "Jonagold", "Bramley", "Elstar", "Russet", "Discovery")
                .continuous("Tonnes", 412, 338, 251, 196, 143, 97, 58, 31)
                .build();
        return BarChart.of(harvest)
                .category("Variety")
                .value("Tonnes")
                .horizontal()
                .valueLabels()
                .title("Gala led the harvest again")
                .subtitle("Tonnes picked, by variety")
                .caption("Made-up data")
                .logo(Artwork.logo())
                .watermark(Artwork.fruit(Color.hex("#c8402f")).anchor(Anchor.RIGHT));
    }

    @Override
    public ChartRenderer renderer() {
        return ChartRenderer.ofWidth(800);
    }
}
