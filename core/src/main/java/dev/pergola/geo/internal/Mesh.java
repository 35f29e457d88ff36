package dev.pergola.geo.internal;

import java.util.List;

/**
 * Regions that are ready to be drawn at any size.
 *
 * @param regions the rings of each: outer ones run anticlockwise, and holes clockwise
 * @param borders each line between two regions, once
 * @param coasts each line that has a region on one side only
 * @param round whether x is a longitude, which comes round again
 */
public record Mesh(List<List<Chain>> regions, List<Chain> borders, List<Chain> coasts, Spread spread, boolean round) {
    /** Returns whether a position is in an outer ring of any region. */
    public boolean covers(double x, double y) {
        for (List<Chain> rings : regions) {
            for (Chain ring : rings) {
                if (y >= ring.south
                        && y <= ring.north
                        && ring.area > 0
                        && ring.encloses(round ? x + 360 * Math.ceil((ring.west - x) / 360) : x, y)) {
                    return true;
                }
            }
        }
        return false;
    }
}
