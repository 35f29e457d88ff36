package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.ProConRoadmap;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.java2d.ChartRenderer;
import dev.pergola.layout.Figure;

/** Pros and cons from a survey that has been tallied already. */
public final class RoadmapProCon implements Example {
    @Override
    public Figure figure() {
        Dataset data = Dataset.builder()
                .categorical("Hopes", "More time with family", "Less commuting", "Easier recruiting", "Fewer meetings")
                .continuous("Hope count", 84, 52, 31, 17)
                .categorical("Worries", "Longer working days", "Cover for customers", "Harder handovers", "")
                .continuous("Worry count", 63, 45, 22, Double.NaN)
                .build();
        return ProConRoadmap.of(data)
                .pros("Hopes")
                .proCounts("Hope count")
                .cons("Worries")
                .conCounts("Worry count")
                .goal("Four-day week")
                .title("Staff want the shorter week, but worry about longer days")
                .subtitle("Mentions in 212 replies to the staff survey")
                .caption(MadeUp.CAPTION);
    }

    @Override
    public ChartRenderer renderer() {
        return ChartRenderer.of(800, 600);
    }
}
