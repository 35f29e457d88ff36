package dev.pergola.charts;

import dev.pergola.charts.internal.map.BaseMap;
import dev.pergola.charts.internal.map.DataLayer;
import dev.pergola.charts.internal.map.FreeMarks;
import dev.pergola.charts.internal.map.MapColumns;
import dev.pergola.charts.internal.map.MapLayer;
import dev.pergola.charts.internal.map.PointLayer;
import dev.pergola.charts.internal.map.RegionLayer;
import dev.pergola.data.Aggregate;
import dev.pergola.data.Dataset;
import dev.pergola.geo.Projection;
import dev.pergola.geo.Regions;
import dev.pergola.internal.Lists;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.ColorScale;
import dev.pergola.mark.ValueLabels;
import dev.pergola.plot.Body;
import dev.pergola.plot.Chart;
import dev.pergola.plot.SeriesChart;
import dev.pergola.plot.internal.ChartAccess;
import dev.pergola.plot.internal.marks.MarkAccess;
import dev.pergola.plot.internal.tally.Encoding;
import dev.pergola.plot.internal.tally.Statistics;
import dev.pergola.style.ValueFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A map of {@link Regions}, which are coloured by a number or a category, or which lie beneath points, bubbles or lines.
 *
 * <pre>{@code
 * MapChart rates = MapChart.of(data).regions(regions).region("County").value("Rate");
 * MapChart shops = MapChart.of(data).regions(regions).longitude("Lon").latitude("Lat").size("Sales");
 * }</pre>
 *
 * <p>Keys find their regions whatever their case, accents, punctuation or leading zeros. Rows with no region are a
 * warning, and regions with no row are hatched.
 */
public final class MapChart extends Chart<MapChart> implements SeriesChart<MapChart> {
    private Encoding encoding = Encoding.NONE;
    private MapColumns columns = MapColumns.NONE;
    private @Nullable Regions regions;
    private @Nullable Regions borders;
    private @Nullable Projection projection;
    private String regionLabels = "";
    private List<Chart<?>> overlays = List.of();

    private MapChart(Dataset data) {
        super(data);
    }

    /** Starts a map of a dataset. */
    public static MapChart of(Dataset data) {
        return new MapChart(data);
    }

    /** Sets the regions to draw, to which the map is fitted. */
    public MapChart regions(Regions regions) {
        return with(copy -> copy.regions = Objects.requireNonNull(regions, "regions"));
    }

    /** Sets the column that names each row's region, by the id or the property that most of its values match. */
    public MapChart region(String column) {
        return region(column, "");
    }

    /** Sets the column that names each row's region, and the property to match it with: "id", or one of the file's. */
    public MapChart region(String column, String property) {
        return with(copy -> {
            copy.encoding = encoding.key(anyColumn(column));
            copy.columns = columns.property(Objects.requireNonNull(property, "property"));
        });
    }

    /** Draws a point for each row, at this column's degrees east; in plain coordinates, at its x. */
    public MapChart longitude(String column) {
        return with(copy -> copy.columns = columns.longitude(numberColumn(column)));
    }

    /** Sets the column of each point's degrees north; in plain coordinates, of its y. */
    public MapChart latitude(String column) {
        return with(copy -> copy.columns = columns.latitude(numberColumn(column)));
    }

    /** Draws a great circle in place of each point, from there to the place in two further columns. */
    public MapChart to(String longitude, String latitude) {
        return with(copy -> copy.columns = columns.to(numberColumn(longitude), numberColumn(latitude)));
    }

    /** Colours each region by its sum of a continuous column, or each point by its own value. Otherwise rows are counted. */
    public MapChart value(String column) {
        return with(copy -> copy.encoding = encoding.value(numberColumn(column)));
    }

    /** Shows the mean of a region's values instead of their sum. */
    public MapChart mean() {
        return with(copy -> copy.encoding = encoding.mean());
    }

    /** Shows any figure of a region's rows, such as {@code Aggregate.median("Price")}. */
    public MapChart aggregate(Aggregate figure) {
        return with(copy -> copy.encoding = encoding.aggregate(data(), figure));
    }

    /** Gives each value of a column its own colour. A region with rows of several has the colour of the largest. */
    public MapChart group(String column) {
        return with(copy -> copy.encoding = encoding.group(anyColumn(column)));
    }

    /** Colours by the mean of a continuous column, which leaves {@link #value} to labels and tooltips. */
    public MapChart color(String column) {
        return with(copy -> copy.encoding = encoding.color(data(), column));
    }

    /** Edits how numbers become colours, as in {@code colorScale(s -> s.quantiles(5))}. */
    public MapChart colorScale(UnaryOperator<ColorScale> edit) {
        return with(copy -> copy.encoding = encoding.colorScale(edit));
    }

    /** Shows a continuous column as the area of a bubble on each point or region, or as the width of each line. */
    public MapChart size(String column) {
        return with(copy -> copy.columns = columns.size(numberColumn(column)));
    }

    /** Writes a column's text by each point, on each region that has a row, or at the end of each line. */
    public MapChart label(String column) {
        return with(copy -> copy.columns = columns.label(anyColumn(column)));
    }

    /** Writes each mark's value, after any {@link #label}. */
    public MapChart valueLabels() {
        return valueLabels(UnaryOperator.identity());
    }

    /** Writes and edits the labels. */
    public MapChart valueLabels(UnaryOperator<ValueLabels> edit) {
        return with(copy -> copy.encoding = encoding.labels(edit));
    }

    /** Writes a property of the file, such as "name", on every region, whether or not it has a row. */
    public MapChart regionLabels(String property) {
        return with(copy -> copy.regionLabels = Objects.requireNonNull(property, "property"));
    }

    /** Sets how values are written in the colour key, on labels and in tooltips. */
    public MapChart format(ValueFormat format) {
        return with(copy -> copy.encoding = encoding.format(format));
    }

    /** Sets the projection, in place of {@link Projection#equalArea()}. */
    public MapChart projection(Projection projection) {
        return with(copy -> copy.projection = Objects.requireNonNull(projection, "projection"));
    }

    /** Draws the borders of other regions over the map, as those of states over counties. */
    public MapChart borders(Regions larger) {
        return with(copy -> copy.borders = Objects.requireNonNull(larger, "larger"));
    }

    /** Draws the marks of another map over this one, in this one's projection. It needs no regions of its own. */
    public MapChart overlay(MapChart other) {
        if (other.projection != null || other.borders != null || !other.regionLabels.isEmpty()) {
            throw new IllegalArgumentException(
                    "Call projection(...), borders(...) and regionLabels(...) on the map beneath, not on its overlay");
        }
        return with(copy -> copy.overlays = Stream.of(overlays, List.<Chart<?>>of(other), other.overlays)
                .flatMap(List::stream)
                .toList());
    }

    /** Draws free marks over the map, with x as the longitude and y as the latitude. */
    public MapChart overlay(MarkPlot marks) {
        return with(copy -> copy.overlays = Lists.plus(overlays, Objects.requireNonNull(marks, "marks")));
    }

    /**
     * Returns a row for each region and group that has a value, with the columns Region, Group and Value; or for each point,
     * with Longitude, Latitude, Group and Value.
     */
    public Dataset statistics() {
        return layer(requiredRegions(), Statistics.CONTEXT).statistics();
    }

    @Override
    protected Body body(LayoutContext context) {
        BaseMap map = new BaseMap(
                requiredRegions(), projection == null ? Projection.equalArea() : projection, borders, regionLabels);
        List<MapLayer> layers = new ArrayList<>();
        boolean bare = encoding.equals(Encoding.NONE) && columns.equals(MapColumns.NONE);
        if (!bare || (overlays.isEmpty() && regionLabels.isEmpty())) {
            layers.add(layer(requiredRegions(), context));
        }
        for (Chart<?> overlay : overlays) {
            LayoutContext next = BaseMap.after(layers, context);
            layers.add(
                    overlay instanceof MapChart other
                            ? other.over(this, next)
                            : new FreeMarks(
                                    MarkAccess.layer((MarkPlot) overlay, next).inFacetOf(this)));
        }
        return map.body(layers, context);
    }

    private MapLayer over(MapChart base, LayoutContext context) {
        ChartAccess.Guest guest = ChartAccess.guest(ChartAccess.inFacetOf(this, base), context);
        return ((MapChart) guest.chart())
                .layer(regions == null ? base.requiredRegions() : regions, guest.context())
                .reporting(guest.report());
    }

    private DataLayer layer(Regions areas, LayoutContext context) {
        encoding.checkOneUseOfColor("groups", "group");
        if (!columns.hasPlaces()) {
            required(encoding.key(), "region(...), or longitude(...) and latitude");
            return RegionLayer.of(this, areas, encoding, columns, context);
        }
        if (!encoding.key().isEmpty() || encoding.isSummed()) {
            throw new IllegalStateException(
                    "A map with longitude(...) and latitude(...) has a mark for each row, so it takes no"
                            + " region(...), mean() or aggregate(...); overlay(...) lays points over coloured regions");
        }
        required(columns.longitude(), "longitude");
        required(columns.latitude(), "latitude");
        return PointLayer.of(this, encoding, columns, context);
    }

    private Regions requiredRegions() {
        if (regions == null) {
            throw new IllegalStateException("MapChart needs regions: call regions(Regions.read(file))");
        }
        return regions;
    }
}
