package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.WaffleChart;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;
import dev.pergola.scene.Marker;

/** A marker for each unit. */
public final class WafflePictogram implements Example {
    @Override
    public Figure figure() {

        Dataset data = Dataset.builder()
                .categorical("Outcome", "Rehomed", "Returned to owner", "Still with us")
                .continuous("Dogs", 455, 210, 85)
                .build();
        return WaffleChart.of(data)
                .category("Outcome")
                .value("Dogs")
                .perSquare(5)
                .marker(Marker.CIRCLE)
                .title("Nine in ten of last year's strays have a home")
                .caption(MadeUp.CAPTION);
    }
}
