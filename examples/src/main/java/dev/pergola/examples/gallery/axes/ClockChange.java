package dev.pergola.examples.gallery.axes;

import dev.pergola.charts.LinePlot;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;
import java.time.Instant;
import java.time.ZoneId;
import java.util.stream.IntStream;

/** Instants on the clock of a zone, in the night when it shows one hour twice. */
public final class ClockChange implements Example {
    @Override
    public Figure figure() {
        Instant start = Instant.parse("2024-10-26T21:00:00Z");
        Dataset data = Dataset.builder()
                .instants(
                        "Time in Berlin",
                        IntStream.range(0, 49)
                                .mapToObj(row -> start.plusSeconds(600L * row))
                                .toArray(Instant[]::new))
                .continuous(
                        "°C", MadeUp.numbers(49, row -> 4.2 + 0.5 * Math.sin(row / 4.0) + 0.08 * MadeUp.noise(5, row)))
                .build();
        return LinePlot.of(data)
                .x("Time in Berlin")
                .y("°C")
                .leftAxis(a -> a.range(2, 6))
                .bottomAxis(a -> a.zone(ZoneId.of("Europe/Berlin")))
                .title("The cold store held its temperature overnight")
                .caption(MadeUp.CAPTION);
    }
}
