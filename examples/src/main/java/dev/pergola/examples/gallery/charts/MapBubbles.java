package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.MapChart;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.examples.gallery.Samples;
import dev.pergola.geo.Regions;
import dev.pergola.layout.Figure;

/** Districts in steps of colour, with the borders of the provinces, and bubbles from a second table. */
public final class MapBubbles implements Example {
    @Override
    public Figure figure() {
        Regions districts = Samples.island("districts");
        Dataset clinics = Dataset.builder()
                .categorical("Hospital", "Port Arden", "Corve Bridge", "Tarnmouth", "Ravelston", "Westhaven")
                .continuous("Longitude", -33.1, -31.2, -29.7, -29.0, -34.4)
                .continuous("Latitude", 44.3, 44.2, 43.2, 45.3, 45.1)
                .continuous("Beds", 640, 1200, 410, 520, 150)
                .build();
        Dataset places = districts.properties();
        Dataset journeys = Dataset.builder()
                .columns(places.column("id"))
                .continuous("Minutes", MadeUp.numbers(places.rowCount(), row -> minutes(places, row, clinics)))
                .build();
        return MapChart.of(journeys)
                .regions(districts)
                .region("id")
                .value("Minutes")
                .colorScale(scale -> scale.thresholds(20, 40, 60, 80))
                .borders(Samples.island("provinces"))
                .overlay(MapChart.of(clinics)
                        .longitude("Longitude")
                        .latitude("Latitude")
                        .size("Beds")
                        .label("Hospital"))
                .title("The north is over an hour from a hospital")
                .subtitle("Typical journey to the nearest one, by district")
                .caption(MadeUp.CAPTION);
    }

    private static double minutes(Dataset places, int row, Dataset clinics) {
        double nearest = Double.POSITIVE_INFINITY;
        for (int clinic = 0; clinic < clinics.rowCount(); clinic++) {
            double east = places.continuous("east").get(row)
                    - clinics.continuous("Longitude").get(clinic);
            double north = places.continuous("north").get(row)
                    - clinics.continuous("Latitude").get(clinic);
            nearest = Math.min(nearest, Math.hypot(0.7 * east, north));
        }
        return 6 + 55 * nearest + 3 * MadeUp.noise(5, row);
    }
}
