package dev.pergola.charts.internal.map;

import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.geo.internal.Atlas;
import dev.pergola.geo.internal.Mesh;
import dev.pergola.geo.internal.ProjectionSpec;
import dev.pergola.geo.internal.Viewport;
import dev.pergola.internal.Counts;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.Icon;
import dev.pergola.legend.Legend;
import dev.pergola.mark.internal.ValueLabelAccess;
import dev.pergola.plot.Chart;
import dev.pergola.plot.SeriesLook;
import dev.pergola.plot.internal.BubbleScale;
import dev.pergola.plot.internal.tally.Channels;
import dev.pergola.plot.internal.tally.Encoding;
import dev.pergola.plot.internal.tally.GroupBy;
import dev.pergola.plot.internal.tally.Key;
import dev.pergola.plot.internal.tally.Statistics;
import dev.pergola.plot.internal.tally.Tally;
import dev.pergola.scene.Color;
import dev.pergola.scene.Datum;
import dev.pergola.scene.GroupNode;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.internal.Fields;
import dev.pergola.scene.internal.Polygons;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** A mark for each row: a point, a bubble, or a great circle to another place. */
public final class PointLayer extends DataLayer {
    private static final double WIDEST_LINE = 7;
    private static final double THINNEST_LINE = 0.5;

    /** The map grows to take in places that lie this share of its size beyond the land. */
    private static final double NEAR = 0.25;

    /** So many rows tell whether the columns are swapped. */
    private static final int SAMPLE = 100;

    private final Values longitudes;
    private final Values latitudes;

    /** The pixel of each point, or of each line's end. */
    private final double[] x;

    private final double[] y;

    private PointLayer(Channels channels, MapColumns columns, boolean byValue) {
        super(channels, columns, byValue, true);
        longitudes = values(tally, columns.longitude());
        latitudes = values(tally, columns.latitude());
        x = new double[tally.size()];
        y = new double[tally.size()];
    }

    public static PointLayer of(Chart<?> chart, Encoding encoding, MapColumns columns, LayoutContext context) {
        String shown = columns.size().isEmpty() ? encoding.color() : columns.size();
        Tally tally = GroupBy.keys(Key.series(encoding.group()))
                .rows(chart, encoding.hasMeasure() || shown.isEmpty() ? encoding : encoding.value(shown), context);
        if (encoding.labels().isPresent()
                && !tally.encoding().hasMeasure()
                && columns.label().isEmpty()
                && ValueLabelAccess.write(encoding.labels().get(), field -> field.equals("value") ? "\0" : "")
                        .contains("\0")) {
            throw new IllegalStateException(
                    "These points have no value to write: call value(...) or size(...), or label(...) for text");
        }
        return new PointLayer(Channels.of(tally), columns, encoding.hasMeasure());
    }

    private static Values values(Tally rows, String column) {
        return rows.data().continuous(column).values();
    }

    private boolean hasLines() {
        return !columns.toLongitude().isEmpty();
    }

    @Override
    public Dataset statistics() {
        return Statistics.of(tally.size())
                .numbers("Longitude", longitudes::get)
                .numbers("Latitude", latitudes::get)
                .text("Group", row -> tally.name(0, row))
                .numbers("Value", tally::value)
                .build();
    }

    @Override
    public String description() {
        return context.word(hasLines() ? "map.lines" : "map.points", columns.longitude(), columns.latitude());
    }

    @Override
    Icon icon(SeriesLook look) {
        return hasLines() ? look.lineIcon(2, false) : look.markerIcon();
    }

    @Override
    Legend sizeKey(BubbleScale scale) {
        Color grey = context.theme().mutedColor();
        return !hasLines()
                ? super.sizeKey(scale)
                : BubbleScale.key(
                        scale.column(),
                        context,
                        (legend, value, text) -> legend.entry(Icon.line(Pen.of(grey, width(scale, value))), text));
    }

    private static double width(BubbleScale scale, double value) {
        return value == 0
                ? THINNEST_LINE
                : Math.max(
                        THINNEST_LINE,
                        WIDEST_LINE * (value / scale.column().values().max()));
    }

    @Override
    Datum datum(int row) {
        Encoding encoding = tally.encoding();
        return channels.datum(tally, row, () -> {
            Fields fields = channels.listed(
                    row,
                    List.of(
                            columns.label(),
                            encoding.group(),
                            columns.longitude(),
                            columns.latitude(),
                            columns.toLongitude(),
                            columns.toLatitude(),
                            columns.size().equals(encoding.value()) ? "" : columns.size()));
            return !encoding.hasMeasure() || fields.has(encoding.value())
                    ? fields
                    : fields.add(channels.value(tally.measure(), tally.value(row)));
        });
    }

    @Override
    public double room() {
        return bubbles == null || hasLines() ? 4 : super.room();
    }

    @Override
    public Rect widen(Rect land, Viewport view, Atlas base) {
        Tally all = tally.allFacets();
        Rect near = land.grow(NEAR * Math.max(land.width(), land.height()));
        Values east = values(all, columns.longitude());
        Values north = values(all, columns.latitude());
        Rect shown = land;
        for (int row = 0; row < all.size(); row++) {
            Point point = view.point(east.get(row), north.get(row));
            if (point != null && hasLines()) {
                Outline route = route(all, row, view);
                shown = !route.isEmpty() && near.contains(route.bounds()) ? shown.union(route.bounds()) : shown;
            } else if (point != null && !shown.contains(point) && near.contains(point)) {
                shown = shown.union(Rect.between(point, point));
            }
        }
        return shown;
    }

    private Outline route(Tally rows, int row, Viewport view) {
        return view.route(
                values(rows, columns.longitude()).get(row),
                        values(rows, columns.latitude()).get(row),
                values(rows, columns.toLongitude()).get(row),
                        values(rows, columns.toLatitude()).get(row));
    }

    @Override
    public void draw(MapFrame map) {
        Values endsEast = hasLines() ? values(tally, columns.toLongitude()) : longitudes;
        Values endsNorth = hasLines() ? values(tally, columns.toLatitude()) : latitudes;
        Rect area = map.frame.area();
        List<Map.Entry<SeriesLook, ShapeNode>> lines = new ArrayList<>();
        int skipped = 0;
        int outside = 0;
        for (int row = 0; row < tally.size(); row++) {
            x[row] = Double.NaN;
            y[row] = Double.NaN;
            if (!Double.isFinite(
                    longitudes.get(row) + latitudes.get(row) + endsEast.get(row) + endsNorth.get(row) + radius(row))) {
                skipped++;
            } else if (!isHidden(row)) {
                Point end = map.view.point(endsEast.get(row), endsNorth.get(row));
                boolean shows = end != null && area.contains(end);
                if (end != null && shows) {
                    x[row] = end.x();
                    y[row] = end.y();
                }
                if (hasLines()) {
                    Outline route = route(tally, row, map.view);
                    shows = !route.isEmpty() && area.intersects(route.bounds().grow(1));
                    if (shows) {
                        lines.add(Map.entry(look(row), line(row, route)));
                        if (hasLabels() && end != null) {
                            keepClear(map, route, end);
                        }
                    }
                }
                outside += shows ? 0 : 1;
            }
        }
        if (!hasLines()) {
            drawDots(map, x, y);
        }
        lines.sort(Comparator.comparingDouble(line -> -line.getValue().pen().width()));
        for (Map.Entry<SeriesLook, ShapeNode> entry : lines) {
            ShapeNode line = entry.getValue();
            map.frame.add(
                    entry.getKey(),
                    area.contains(line.outline().bounds())
                            ? line
                            : GroupNode.of("", List.of(line)).clip(area));
        }
        if (outside > 0) {
            map.frame.warn(
                    outsideCode(map),
                    Counts.of(outside, "row lies", "rows lie") + " off the map, and "
                            + Counts.agreeing(outside, "is", "are") + " not drawn");
        }
        if (!map.projection.isPlain() && seemSwapped(map.atlas.mesh(map.projection))) {
            map.frame.warn(
                    "advice-coordinates-swapped",
                    "Longitude and latitude seem swapped: \"" + columns.longitude()
                            + "\" should hold degrees east, and \"" + columns.latitude() + "\" degrees north");
        }
        report(map, skipped);
    }

    /** A globe is meant to have a far side. */
    static String outsideCode(MapFrame map) {
        return map.projection.kind() == ProjectionSpec.Kind.GLOBE ? "advice-far-side" : "rows-off-map";
    }

    /** Keeps a line's label off the line's last stretch, and so beyond its end. */
    private static void keepClear(MapFrame map, Outline route, Point end) {
        List<Point> corners = Polygons.of(route).stream().flatMap(List::stream).toList();
        Point before = corners.get(Math.max(0, corners.size() - 2));
        double length = Math.max(1e-9, before.distanceTo(end));
        for (int back = 8; back <= 32; back += 8) {
            Point on = end.plus((before.x() - end.x()) * back / length, (before.y() - end.y()) * back / length);
            map.frame.claim(Rect.between(on, on).grow(1));
        }
    }

    private ShapeNode line(int row, Outline route) {
        SeriesLook look = look(row);
        Pen pen = look.pen(tally.size() > 200 ? 0.6 : 1.5);
        pen = bubbles == null ? pen : pen.width(width(bubbles, sizes.get(row)));
        return ShapeNode.of(route)
                .pen(pen.color(pen.color()
                                .opacity(
                                        pen.color().opacity() * (key != null ? 0.9 : tally.size() > 200 ? 0.35 : 0.75)))
                        .roundEnds())
                .datum(datum(row));
    }

    private boolean seemSwapped(Mesh land) {
        if (isLatitude(columns.longitude()) && !isLatitude(columns.latitude())) {
            return true;
        }
        int given = 0;
        int swapped = 0;
        int tried = 0;
        for (int row = 0; row < tally.size(); row += 1 + tally.size() / SAMPLE) {
            double east = longitudes.get(row);
            double north = latitudes.get(row);
            if (Double.isFinite(east + north)) {
                tried++;
                given += land.covers(east, north) ? 1 : 0;
                swapped += land.covers(north, east) ? 1 : 0;
            }
        }
        boolean pastPoles =
                Math.max(-latitudes.min(), latitudes.max()) > 90 && Math.max(-longitudes.min(), longitudes.max()) <= 90;
        return (pastPoles && swapped >= given) || (swapped > 0.6 * tried && swapped > 1.5 * given);
    }

    private static boolean isLatitude(String column) {
        return column.equalsIgnoreCase("lat") || column.equalsIgnoreCase("latitude");
    }

    @Override
    public void label(MapFrame map) {
        labelDots(map, x, y);
    }

    /** The label of a line keeps clear of its end, and not of a bubble. */
    @Override
    double radius(int row) {
        return hasLines() && !Double.isNaN(super.radius(row)) ? 2 : super.radius(row);
    }
}
