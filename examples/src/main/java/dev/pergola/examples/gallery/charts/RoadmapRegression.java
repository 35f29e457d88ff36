package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.RegressionRoadmap;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.java2d.ChartRenderer;
import dev.pergola.layout.Figure;
import dev.pergola.style.ValueFormat;

/** The significant predictors of a model, largest first. */
public final class RoadmapRegression implements Example {
    @Override
    public Figure figure() {
        Dataset data = Dataset.builder()
                .categorical(
                        "Factor",
                        "Pays by direct debit",
                        "Attends a class each week",
                        "Lives over 5 km away",
                        "Joined with a friend",
                        "Joined on a January offer",
                        "Had an induction",
                        "Made a complaint",
                        "Uses the app",
                        "Age")
                .continuous("Coefficient", 0.31, 0.42, -0.35, 0.19, -0.24, 0.11, -0.13, 0.04, 0.02)
                .continuous("p", 0.001, 0.0004, 0.002, 0.01, 0.006, 0.04, 0.03, 0.38, 0.61)
                .build();
        return RegressionRoadmap.of(data)
                .predictor("Factor")
                .coefficient("Coefficient")
                .pValue("p")
                .pValueBelow(0.05)
                .sorted()
                .format(ValueFormat.number().decimals(2))
                .goal("Renews membership")
                .headings("More likely", "Less likely")
                .title("Weekly classes are the best sign that a member will stay")
                .subtitle("Standardised coefficients of a model of 3,400 gym memberships")
                .caption(MadeUp.CAPTION);
    }

    @Override
    public ChartRenderer renderer() {
        return ChartRenderer.of(800, 600);
    }
}
