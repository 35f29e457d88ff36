package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.LinePlot;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.io.Csv;
import dev.pergola.layout.Figure;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/** A CSV file with months and dollar amounts, read and drawn with no options. */
public final class FirstChart implements Example {
    @Override
    public Figure figure() {
        try (InputStream csv = Objects.requireNonNull(FirstChart.class.getResourceAsStream("made-up-sales.csv"))) {
            return LinePlot.of(Csv.read(csv))
                    .x("Month")
                    .y("Revenue")
                    .group("Region")
                    .title("The South has overtaken the North")
                    .caption(MadeUp.CAPTION);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
