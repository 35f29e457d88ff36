package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.NetworkDiagram;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.java2d.ChartRenderer;
import dev.pergola.layout.Figure;
import java.util.stream.Stream;

/** A directed graph in layers, with cycles, a loop and links in two groups. */
public final class NetworkLayers implements Example {
    @Override
    public Figure figure() {
        Dataset steps = Dataset.builder()
                .categorical(
                        "From",
                        "Received",
                        "Checked",
                        "Checked",
                        "Checked",
                        "Assessed",
                        "Assessed",
                        "Approved",
                        "Fast track",
                        "Assessed",
                        "Assessed",
                        "Declined")
                .categorical(
                        "To",
                        "Checked",
                        "Assessed",
                        "Fast track",
                        "Declined",
                        "Approved",
                        "Declined",
                        "Paid",
                        "Paid",
                        "Checked",
                        "Assessed",
                        "Assessed")
                .categorical(
                        "Step",
                        Stream.concat(Stream.of(MadeUp.each(8, "Onward")), Stream.of(MadeUp.each(3, "Rework")))
                                .toArray(String[]::new))
                .continuous("Claims", 1000, 800, 310, 90, 520, 160, 520, 310, 200, 120, 80)
                .build();
        return NetworkDiagram.of(steps)
                .source("From")
                .target("To")
                .value("Claims")
                .group("Step")
                .layered()
                .title("One assessment in five goes back to be checked again")
                .subtitle("Insurance claims at each step, 2026")
                .caption(MadeUp.CAPTION);
    }

    @Override
    public ChartRenderer renderer() {
        return ChartRenderer.of(800, 400);
    }
}
