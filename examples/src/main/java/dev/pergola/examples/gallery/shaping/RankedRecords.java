package dev.pergola.examples.gallery.shaping;

import dev.pergola.charts.BoxPlot;
import dev.pergola.data.Aggregate;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.io.Records;
import dev.pergola.java2d.ChartRenderer;
import dev.pergola.layout.Figure;
import dev.pergola.scene.Color;
import dev.pergola.style.Palette;
import dev.pergola.style.Theme;
import java.util.List;
import java.util.stream.IntStream;

/** A list of records, with categories ordered by a statistic and one coloured by name, on a tinted plot. */
public final class RankedRecords implements Example {
    /** One delivery, and how long it took. */
    public record Delivery(String depot, double hours) {}

    @Override
    public Figure figure() {
        String[] depots = {"Harbour", "Airport", "Mill", "Station", "Market"};
        double[] usual = {22, 41, 18, 27, 24};
        List<Delivery> deliveries = IntStream.range(0, 200)
                .mapToObj(row -> new Delivery(depots[row % 5], usual[row % 5] * (1 + 0.2 * MadeUp.noise(3, row))))
                .toList();
        return BoxPlot.of(Records.read(deliveries).orderCategoriesByDescending("depot", Aggregate.median("hours")))
                .group("depot")
                .value("hours")
                .horizontal()
                .palette(Palette.CALM.assign("Airport", Color.hex("#c00")))
                .leftAxis(a -> a.title(""))
                .bottomAxis(a -> a.title("Hours from order to door"))
                .title("Parcels from the airport depot take longest")
                .caption(MadeUp.CAPTION);
    }

    @Override
    public ChartRenderer renderer() {
        return ChartRenderer.of(720, 420).theme(Theme.LIGHT.plotBackground(Color.hex("#faf8f3")));
    }
}
