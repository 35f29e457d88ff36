package dev.pergola.charts.internal.map;

import dev.pergola.geo.internal.GreatCircle;
import dev.pergola.legend.Legend;
import dev.pergola.plot.internal.marks.Mapping;
import dev.pergola.plot.internal.marks.MarkLayer;
import dev.pergola.scene.Point;
import org.jspecify.annotations.Nullable;

/** The marks of a {@code MarkPlot} on a map, with x as the longitude and y as the latitude. */
public record FreeMarks(MarkLayer marks) implements MapLayer {
    @Override
    public Legend legend() {
        return marks.legend();
    }

    @Override
    public String description() {
        return marks.description();
    }

    @Override
    public int colorCount() {
        return marks.seriesCount();
    }

    @Override
    public void draw(MapFrame map) {
        boolean plain = map.projection.isPlain();
        marks.draw(map.frame, new Mapping() {
            @Override
            public @Nullable Point point(double x, double y) {
                Point point = map.view.point(x, y);
                return point != null && map.frame.area().contains(point) ? point : null;
            }

            @Override
            public Point between(Point from, Point to, double share) {
                return plain ? Mapping.super.between(from, to, share) : GreatCircle.between(from, to, share);
            }

            @Override
            public double period() {
                return plain ? Double.NaN : 360;
            }

            /** An angle is a bearing from north, which is not up everywhere. */
            @Override
            public double heading(double x, double y, double degrees) {
                double step = 1e-3;
                Point from = map.view.point(x, y);
                Point to = map.view.point(
                        x + step * Math.sin(Math.toRadians(degrees)) / Math.cos(Math.toRadians(y)),
                        y + step * Math.cos(Math.toRadians(degrees)));
                return plain || from == null || to == null
                        ? degrees
                        : Math.toDegrees(Math.atan2(to.x() - from.x(), from.y() - to.y()));
            }
        });
    }
}
