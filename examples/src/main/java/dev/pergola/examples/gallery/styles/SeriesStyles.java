package dev.pergola.examples.gallery.styles;

import dev.pergola.canvas.Canvas;
import dev.pergola.canvas.Cell;
import dev.pergola.charts.AreaPlot;
import dev.pergola.charts.BarChart;
import dev.pergola.charts.LinePlot;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.java2d.ChartRenderer;
import dev.pergola.layout.Figure;
import dev.pergola.scene.Color;
import dev.pergola.scene.Hatch;
import dev.pergola.scene.Marker;

/** Dashes, markers, hatches, corners and a gradient, each set for one series. */
public final class SeriesStyles implements Example {
    private static final Color BLUE = Color.hex("#3a74b2");

    @Override
    public Figure figure() {
        Dataset year = Dataset.builder()
                .categorical("Month", "Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug")
                .continuous("Orders", 410, 445, 430, 505, 560, 548, 615, 660)
                .continuous("Plan", 420, 445, 470, 495, 520, 545, 570, 595)
                .continuous("Members", 1200, 1310, 1390, 1580, 1820, 1930, 2210, 2460)
                .build();
        Dataset quarters = Dataset.builder()
                .categorical("Region", MadeUp.each(2, "North", "East", "South", "West"))
                .categorical("Period", MadeUp.cycle(4, "This year", "Forecast"))
                .continuous("Revenue", 42, 48, 31, 39, 55, 57, 24, 33)
                .build();
        Figure orders = LinePlot.of(year)
                .x("Month")
                .y("Orders", "Plan")
                .series("Orders", s -> s.marker(Marker.CIRCLE).hollow())
                .series("Plan", s -> s.color(Color.hex("#777")).width(1.5).dashed())
                .bottomAxis(a -> a.title(""))
                .title("Orders passed the plan in April");
        Figure members = AreaPlot.of(year)
                .x("Month")
                .y("Members")
                .allSeries(s -> s.gradient())
                .bottomAxis(a -> a.title(""))
                .title("Membership has doubled");
        Figure revenue = BarChart.of(quarters)
                .category("Region")
                .value("Revenue")
                .group("Period")
                .allSeries(s -> s.color(BLUE).corners(3))
                .series("Forecast", s -> s.hatch(Hatch.RISING).label("Next year, forecast"))
                .legend(l -> l.header(""))
                .bottomAxis(a -> a.title(""))
                .title("Every region expects to grow");
        return Canvas.grid(2, 2)
                .put(Cell.at(0, 0).spanColumns(2), orders)
                .put(1, 0, members)
                .put(1, 1, revenue)
                .caption(MadeUp.CAPTION);
    }

    @Override
    public ChartRenderer renderer() {
        return ChartRenderer.of(800, 600);
    }
}
