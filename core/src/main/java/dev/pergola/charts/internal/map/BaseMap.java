package dev.pergola.charts.internal.map;

import dev.pergola.data.Column;
import dev.pergola.geo.Projection;
import dev.pergola.geo.Regions;
import dev.pergola.geo.internal.Atlas;
import dev.pergola.geo.internal.Chain;
import dev.pergola.geo.internal.Footprint;
import dev.pergola.geo.internal.GeoAccess;
import dev.pergola.geo.internal.Mesh;
import dev.pergola.geo.internal.ProjectionSpec;
import dev.pergola.geo.internal.Viewport;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.Legend;
import dev.pergola.legend.LegendBox;
import dev.pergola.plot.Body;
import dev.pergola.plot.internal.PlainFrame;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Color;
import dev.pergola.scene.GroupNode;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Role;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Side;
import dev.pergola.scene.Size;
import dev.pergola.style.Theme;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Fits the regions to the plot area, and draws their land, borders and names among the layers of data. */
public final class BaseMap {
    private static final int GRATICULE = 30;

    private final Atlas atlas;
    private final ProjectionSpec projection;
    private final Mesh mesh;
    private final @Nullable Mesh borders;
    private final @Nullable Column names;

    /** Takes any larger regions whose borders are drawn too, and the property that labels each region, if any. */
    public BaseMap(Regions regions, Projection projection, @Nullable Regions borders, String labels) {
        this.atlas = GeoAccess.atlas(regions);
        this.projection = GeoAccess.spec(projection);
        this.mesh = atlas.mesh(this.projection);
        this.borders = borders == null ? null : GeoAccess.atlas(borders).mesh(this.projection);
        this.names = labels.isEmpty() ? null : Join.property(atlas, labels);
    }

    /** Returns the context of an overlay, whose colours follow those of the layers beneath it. */
    public static LayoutContext after(List<MapLayer> layers, LayoutContext context) {
        Theme theme = context.theme();
        return context.theme(theme.palette(theme.palette()
                .startingAt(layers.stream().mapToInt(MapLayer::colorCount).sum())));
    }

    public Body body(List<MapLayer> layers, LayoutContext context) {
        Viewport rough = Viewport.of(projection, mesh);
        Rect shown = isGlobe()
                ? rough.disc()
                : rough.bounds(mesh)
                        .orElseThrow(() -> new IllegalStateException("The projection shows none of the regions"));
        Rect land = shown;
        for (MapLayer layer : layers) {
            shown = shown.union(layer.widen(land, rough, atlas));
        }
        Rect all = shown;
        double room = layers.stream().mapToDouble(MapLayer::room).max().orElse(0);
        Legend legend = layers.stream()
                .map(MapLayer::legend)
                .filter(part -> !part.isEmpty())
                .reduce(Legend::append)
                .orElse(Legend.create());
        return Body.of(PlainFrame.figure(frame -> {
                    Rect area = frame.area();
                    Rect inner = area.grow(-Math.min(1 + room, Math.min(area.width(), area.height()) / 8));
                    draw(new MapFrame(frame, rough.fitted(all, inner), atlas), layers);
                }))
                .legend(fitsBeside(legend, all.width() / all.height(), context) ? legend.side(Side.RIGHT) : legend)
                .description(
                        layers.isEmpty()
                                ? context.word("map.bare")
                                : layers.stream().map(MapLayer::description).collect(Collectors.joining(" ")));
    }

    /** Returns whether a map of some shape is larger with its legend beside it than above it, by a rough allowance for a title. */
    private static boolean fitsBeside(Legend legend, double aspect, LayoutContext context) {
        Size page = context.pageSize();
        double em = context.theme().font().size();
        double width = page.width() - 2 * em;
        double height = page.height() - 4 * em;
        if (legend.isEmpty() || context.theme().legendInside().isPresent() || width < 32 * em || height < 12 * em) {
            return false;
        }
        LegendBox box = legend.fit(context, new Size(width / 4.5, height - 3 * em), Side.RIGHT);
        return !box.isCut()
                && box.hiddenCount() == 0
                && width - box.size().width() - em > Math.min(width - 1, aspect * (height - 3.5 * em));
    }

    private boolean isGlobe() {
        return projection.kind() == ProjectionSpec.Kind.GLOBE;
    }

    private void draw(MapFrame map, List<MapLayer> layers) {
        Theme theme = map.frame.context().theme();
        if (isGlobe()) {
            map.frame.beneath(
                    "gridlines",
                    drawing -> drawing.add(
                            ShapeNode.of(map.view.lines(graticule())).pen(Pen.of(theme.gridColor(), 0.75))));
        }
        inTurn(layers, map, MapLayer::fill);
        List<Footprint> regions = map.footprints(atlas);
        boolean filled = layers.stream().anyMatch(layer -> layer.fills(atlas));
        if (!filled) {
            map.frame.beneath(
                    "land",
                    drawing -> drawing.add(
                            ShapeNode.of(Footprint.of(regions).outline()).fill(MapFrame.land(theme))));
        }
        // The borders of small regions must not wash out their colours.
        double[] areas = regions.stream().mapToDouble(Footprint::area).sorted().toArray();
        double across = Math.sqrt(Arrays.stream(areas).sum() / areas.length);
        Color gap = theme.backgroundSeen();
        if (across > 13) {
            line(
                    map,
                    "borders",
                    mesh.borders(),
                    Pen.of(gap.opacity(Math.min(1, across / 20)), Math.min(1, Math.max(0.4, across / 50))));
        }
        Pen coast = Pen.of(theme.axisColor().opacity(0.6), 0.5);
        line(map, "coasts", mesh.coasts(), coast);
        if (borders != null) {
            line(
                    map,
                    "borders",
                    Stream.concat(borders.borders().stream(), borders.coasts().stream())
                            .toList(),
                    Pen.of(theme.textColor().opacity(0.75), Math.max(0.6, Math.min(1.3, across / 20))));
        }
        if (isGlobe()) {
            Rect disc = map.view.disc();
            add(map, "horizon", Outline.circle(Anchor.CENTER.on(disc), disc.width() / 2), coast.width(1));
        }
        inTurn(layers, map, MapLayer::draw);
        inTurn(layers, map, MapLayer::label);
        label(map, theme);
        // Kansas and Alaska, without Canada between them.
        if (projection.kind() == ProjectionSpec.Kind.EQUAL_AREA
                && mesh.covers(-98, 38)
                && mesh.covers(-152, 65)
                && !mesh.covers(-105, 55)) {
            map.frame.warn(
                    "advice-projection",
                    "The regions seem to be the United States, which projection(Projection.albersUsa()) draws larger, with insets");
        }
    }

    private static void inTurn(List<MapLayer> layers, MapFrame map, BiConsumer<MapLayer, MapFrame> step) {
        for (int i = 0; i < layers.size(); i++) {
            map.frame.layer(i);
            step.accept(layers.get(i), map);
        }
        map.frame.layer(0);
    }

    private static void line(MapFrame map, String name, List<Chain> lines, Pen pen) {
        add(map, name, map.view.lines(lines), pen);
    }

    private static void add(MapFrame map, String name, Outline outline, Pen pen) {
        if (!outline.isEmpty()) {
            GroupNode group = GroupNode.of(name, List.of(ShapeNode.of(outline).pen(pen.roundEnds())))
                    .role(Role.DECORATION);
            // The larger regions may reach far beyond those that the map is fitted to.
            map.frame.add(map.frame.area().contains(outline.bounds()) ? group : group.clip(map.frame.area()));
        }
    }

    private void label(MapFrame map, Theme theme) {
        List<Footprint> regions = map.footprints(atlas);
        for (int region = 0; names != null && region < regions.size(); region++) {
            if (!names.isMissing(region)) {
                map.captions
                        .computeIfAbsent(region, unused -> new ArrayList<>())
                        .add(0, map.frame.context().text(names.text(region), theme.smallFont()));
            }
        }
        Captions.write(map, atlas, map.captions, map.fills);
    }

    private static List<Chain> graticule() {
        List<Chain> lines = new ArrayList<>();
        for (int x = -180; x < 180; x += GRATICULE) {
            lines.add(Chain.of(new double[] {x, x}, new double[] {-90, 90}));
        }
        for (int y = GRATICULE - 90; y < 90; y += GRATICULE) {
            lines.add(Chain.of(new double[] {-180, 180}, new double[] {y, y}));
        }
        return lines;
    }
}
