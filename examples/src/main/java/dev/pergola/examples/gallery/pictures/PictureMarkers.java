package dev.pergola.examples.gallery.pictures;

import dev.pergola.charts.LinePlot;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.layout.Figure;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Color;

/** Pictures as markers and as the plot's backdrop, with a logo beside the caption. */
public final class PictureMarkers implements Example {
    @Override
    public Figure figure() {
        Color red = Color.hex("#c8402f");
        Color gold = Color.hex("#c9930a");
        Dataset growth = Dataset.builder()
                .continuous("Weeks after blossom", 4, 6, 8, 10, 12, 14, 16, 18)
                .continuous("Gala", 19, 30, 41, 50, 58, 64, 68, 70)
                .continuous("Russet", 14, 22, 30, 38, 45, 51, 55, 58)
                .build();
        return LinePlot.of(growth)
                .x("Weeks after blossom")
                .y("Gala", "Russet")
                .series("Gala", s -> s.color(red).marker(Artwork.fruit(red)))
                .series("Russet", s -> s.color(gold).marker(Artwork.fruit(gold)))
                .backdrop(Artwork.hills().anchor(Anchor.BOTTOM))
                .title("The fruit stops swelling four months after blossom")
                .subtitle("Mean diameter in millimetres")
                .caption("Made-up data")
                .logo(Artwork.logo().anchor(Anchor.BOTTOM_RIGHT));
    }
}
