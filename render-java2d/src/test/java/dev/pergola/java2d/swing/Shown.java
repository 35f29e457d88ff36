package dev.pergola.java2d.swing;

import dev.pergola.charts.LinePlot;
import dev.pergola.data.Dataset;
import dev.pergola.layout.Figure;
import dev.pergola.scene.AxisRange;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Rect;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A figure in a panel of 640 by 400, with a user who aims at places in the data. */
record Shown(ChartPanel panel, User user) {
    static Shown of(Figure figure) {
        ChartPanel panel = new ChartPanel(figure);
        panel.setSize(640, 400);
        return new Shown(panel, new User(panel));
    }

    /** Returns rows whose x counts from one number up to another, and whose y is a function of that. */
    static Dataset rows(int first, int last, IntToDoubleFunction y) {
        return Dataset.builder()
                .continuous(
                        "x", IntStream.rangeClosed(first, last).asDoubleStream().toArray())
                .continuous(
                        "y", IntStream.rangeClosed(first, last).mapToDouble(y).toArray())
                .build();
    }

    static LinePlot line(int first, int last, IntToDoubleFunction y) {
        return LinePlot.of(rows(first, last, y)).x("x").y("y");
    }

    String id(int chart) {
        return List.copyOf(panel.getScene().plotAreas().keySet()).get(chart);
    }

    Rect area(int chart) {
        return panel.getScene().plotAreas().get(id(chart));
    }

    AxisRange x(int chart) {
        return panel.getScene().plotAxes(id(chart)).get(0).range();
    }

    AxisRange y(int chart) {
        return panel.getScene().plotAxes(id(chart)).get(1).range();
    }

    java.awt.Point at(int chart, double x, double y) {
        Point2D pixel = panel.toPixel(id(chart), x, y);
        return new java.awt.Point((int) Math.round(pixel.getX()), (int) Math.round(pixel.getY()));
    }

    void click(int chart, double x, double y) {
        user.click(at(chart, x, y).x, at(chart, x, y).y);
    }

    String tooltip(double x, double y) {
        return user.tooltip(at(0, x, y).x, at(0, x, y).y);
    }

    void wheel(int chart, int notches) {
        user.wheel((int) area(chart).centerX(), (int) area(chart).centerY(), notches);
    }

    List<Integer> selectedRows() {
        return panel.getSelection().stream().map(Datum::row).toList();
    }
}
