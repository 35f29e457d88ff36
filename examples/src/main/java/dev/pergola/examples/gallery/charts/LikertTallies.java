package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.LikertChart;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.java2d.ChartRenderer;
import dev.pergola.layout.Figure;

/** Answers that were counted already, with one question highlighted. */
public final class LikertTallies implements Example {
    @Override
    public Figure figure() {
        Dataset data = Dataset.builder()
                .categorical("Service", "Parks", "Libraries", "Waste collection", "Street lighting", "Road repairs")
                .continuous("Very dissatisfied", 14, 8, 41, 30, 212)
                .continuous("Dissatisfied", 52, 31, 118, 104, 305)
                .continuous("Neither", 121, 160, 96, 231, 142)
                .continuous("Satisfied", 402, 288, 431, 377, 170)
                .continuous("Very satisfied", 297, 251, 204, 128, 38)
                .build();
        return LikertChart.of(data)
                .tallyColumns("Service", "Very dissatisfied", "Dissatisfied", "Neither", "Satisfied", "Very satisfied")
                .sorted()
                .highlight("Road repairs")
                .title("Only road repairs leave most residents dissatisfied")
                .caption(MadeUp.CAPTION);
    }

    @Override
    public ChartRenderer renderer() {
        return ChartRenderer.of(800, 380);
    }
}
