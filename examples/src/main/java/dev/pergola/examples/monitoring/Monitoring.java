package dev.pergola.examples.monitoring;

import dev.pergola.canvas.Canvas;
import dev.pergola.charts.LinePlot;
import dev.pergola.data.Dataset;
import dev.pergola.io.Json;
import dev.pergola.java2d.ChartRenderer;
import dev.pergola.layout.Figure;
import dev.pergola.legend.Legend;
import dev.pergola.style.Theme;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.ZoneId;

/** Draws memory and latency from the made-up reply to a Prometheus range query. The argument names the file to save. */
public final class Monitoring {
    private Monitoring() {}

    public static void main(String[] args) throws IOException {
        renderer().save(charts(), Path.of(args.length > 0 ? args[0] : "monitoring.png"));
    }

    public static ChartRenderer renderer() throws IOException {
        try (InputStream style = Monitoring.class.getResourceAsStream("house.properties")) {
            return ChartRenderer.of(800, 560)
                    .theme(Theme.read(style))
                    .zone(ZoneId.of("Europe/Berlin"))
                    .strict();
        }
    }

    public static Figure charts() throws IOException {
        Dataset samples;
        try (InputStream reply = Monitoring.class.getResourceAsStream("made-up-reply.json")) {
            samples = Json.read(reply).pivotWider("metric.__name__", "value");
        }
        // The metrics' names end in their units, so the axes count in GiB and seconds by themselves.
        LinePlot lines = LinePlot.of(samples).x("time").group("metric.instance").bottomAxis(axis -> axis.title(""));
        LinePlot memory = lines.y("process_resident_memory_bytes").leftAxis(axis -> axis.title("Memory"));
        LinePlot latency = lines.y("http_request_p95_seconds").leftAxis(axis -> axis.title("Latency, 95th percentile"));
        return Canvas.grid(2, 1)
                .title("api-2 slowed as it leaked memory, until its restart")
                .put(0, 0, memory.legend(Legend::hidden))
                .put(1, 0, latency.legend(legend -> legend.header("Instance")))
                .caption("Made-up data. Times are Berlin's.");
    }
}
