package dev.pergola.charts.internal.map;

import dev.pergola.geo.internal.Atlas;
import dev.pergola.geo.internal.Viewport;
import dev.pergola.legend.Legend;
import dev.pergola.scene.Rect;

/** What one dataset puts on a map. Every layer takes each step before any takes the next. */
public interface MapLayer {
    /** Returns the keys to its marks; it may be empty. */
    Legend legend();

    /** Returns what it shows, in a sentence. */
    String description();

    /** Returns how many of the palette's colours it takes. */
    int colorCount();

    /** Returns whether it colours these regions, so that any which it passes over have no data. */
    default boolean fills(Atlas regions) {
        return false;
    }

    /** Returns the pixels that its marks may need beyond their places. */
    default double room() {
        return 0;
    }

    /** Returns what the map must show of it in all facets, besides the land of the base map. */
    default Rect widen(Rect land, Viewport view, Atlas base) {
        return land;
    }

    /** Draws what lies beneath the borders. */
    default void fill(MapFrame map) {}

    /** Draws what lies above the borders. */
    void draw(MapFrame map);

    default void label(MapFrame map) {}
}
