package dev.pergola.java2d.swing.internal;

import dev.pergola.data.Dataset;
import dev.pergola.plot.internal.Brush;
import dev.pergola.plot.internal.PlotRows;
import dev.pergola.scene.PlotAxis;
import dev.pergola.scene.Point;
import dev.pergola.scene.Scene;
import java.util.List;
import java.util.Optional;

/** The rows of a chart type of the user's own, of which only the scene tells: each datum, at the middle of its mark. */
public record DrawnRows(Dataset data, List<PlotAxis> axes, PlacedMarks marks, String plotArea) implements PlotRows {

    /** Returns the rows of a plot area with axes; empty if no mark there has a row of a dataset. */
    public static Optional<PlotRows> of(Scene scene, PlacedMarks marks, String plotArea) {
        return marks.in(plotArea)
                .flatMap(mark -> mark.datum().source(Dataset.class).stream())
                .findFirst()
                .map(data -> new DrawnRows(data, scene.plotAxes(plotArea), marks, plotArea));
    }

    @Override
    public List<String> facet() {
        return List.of();
    }

    @Override
    public boolean selectsAlongY() {
        return !axes.get(1).isFromZero();
    }

    @Override
    public void offerTo(Brush brush) {

        marks.in(plotArea)
                .forEach(mark -> mark.datum().source(Dataset.class).ifPresent(source -> {
                    Point center = marks.center(mark);
                    brush.start(source, Brush.Layer.PLAIN);
                    if (brush.covers(
                            place(axes.get(0), center, mark.datum().x()),
                            place(axes.get(1), center, mark.datum().y()))) {
                        brush.add(mark.datum().row());
                    }
                }));
    }

    /** Returns where a mark is along an axis. Its own value is exact, unless it is drawn elsewhere, as by jitter. */
    public static double place(PlotAxis axis, Point center, double own) {
        double pixel = axis.side().isVertical() ? center.y() : center.x();
        return Math.abs(axis.pixel(own) - pixel) <= 1 ? own : axis.value(pixel);
    }
}
