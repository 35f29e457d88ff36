package dev.pergola.examples.gallery.styles;

import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.monitoring.Monitoring;
import dev.pergola.java2d.ChartRenderer;
import dev.pergola.layout.Figure;
import java.io.IOException;
import java.io.UncheckedIOException;

/** The charts of the monitoring example. */
public final class ServiceHealth implements Example {
    @Override
    public Figure figure() {
        try {
            return Monitoring.charts();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public ChartRenderer renderer() {
        try {
            return Monitoring.renderer();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
