package dev.pergola.examples.gallery.axes;

import dev.pergola.charts.BarChart;
import dev.pergola.charts.LinePlot;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;
import java.time.LocalDate;

/** Regular dates are periods: each month is named under its bar, though its last day dates it and the plan's first. */
public final class MonthEnds implements Example {
    @Override
    public Figure figure() {
        LocalDate start = LocalDate.of(2024, 1, 1);
        Dataset booked = Dataset.builder()
                .dates(
                        "Month",
                        MadeUp.dates(12, row -> start.plusMonths(row + 1).minusDays(1)))
                .continuous("Booked", 41, 38, 47, 52, 58, 66, 71, 69, 57, 54, 49, 62)
                .build();
        Dataset plan = Dataset.builder()
                .dates("Month", MadeUp.dates(12, start::plusMonths))
                .continuous("Plan", 45, 45, 48, 50, 54, 58, 60, 60, 56, 52, 52, 58)
                .build();
        return BarChart.of(booked)
                .category("Month")
                .value("Booked")
                .overlay(LinePlot.of(plan).x("Month").y("Plan"))
                .bottomAxis(a -> a.title("").quarterBrackets())
                .leftAxis(a -> a.title("Nights, in thousands"))
                .title("Summer bookings beat the plan")
                .caption(MadeUp.CAPTION);
    }
}
