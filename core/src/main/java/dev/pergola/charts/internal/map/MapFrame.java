package dev.pergola.charts.internal.map;

import dev.pergola.geo.internal.Atlas;
import dev.pergola.geo.internal.Footprint;
import dev.pergola.geo.internal.ProjectionSpec;
import dev.pergola.geo.internal.Viewport;
import dev.pergola.plot.internal.PlainFrame;
import dev.pergola.scene.Color;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.TextNode;
import dev.pergola.style.Theme;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The plot area of a map, with its regions in pixels. */
public final class MapFrame {
    final PlainFrame frame;
    final Viewport view;
    final ProjectionSpec projection;
    final Atlas atlas;

    /** The fill of each region of the map itself that has one. */
    final Map<Integer, ShapeNode> fills = new HashMap<>();

    /** What layers have to say on those regions, beneath their names. */
    final Map<Integer, List<TextNode>> captions = new TreeMap<>();

    private final Map<Atlas, List<Footprint>> footprints = new HashMap<>();

    MapFrame(PlainFrame frame, Viewport view, Atlas atlas) {
        this.frame = frame;
        this.view = view;
        this.projection = view.projection();
        this.atlas = atlas;
    }

    List<Footprint> footprints(Atlas regions) {
        return footprints.computeIfAbsent(
                regions,
                unused -> regions.mesh(projection).regions().stream()
                        .map(view::region)
                        .toList());
    }

    /** Returns the colour of land that shows nothing. */
    static Color land(Theme theme) {
        return theme.gridColor().mix(theme.backgroundSeen(), 0.15);
    }
}
