package dev.pergola.geo.internal;

import java.util.Comparator;
import java.util.List;

/**
 * Where regions lie, and where most of their land does.
 *
 * @param west the start of the narrowest range of longitudes that holds them, whose end may be past 180
 * @param meanX with {@code meanY}, the middle of the land
 * @param deviationY the standard deviation of the land's latitude
 */
public record Spread(
        double west, double east, double south, double north, double meanX, double meanY, double deviationY) {
    static Spread of(List<List<Chain>> regions, boolean round) {
        List<Chain> rings = regions.stream().flatMap(List::stream).toList();
        double west = round
                ? afterWidestGap(rings)
                : rings.stream().mapToDouble(ring -> ring.west).min().orElseThrow();
        double east = west;
        double south = Double.POSITIVE_INFINITY;
        double north = Double.NEGATIVE_INFINITY;
        double land = 0;
        double sumX = 0;
        double sumY = 0;
        double squares = 0;
        for (Chain ring : rings) {
            double turns = round ? 360 * Math.ceil((west - ring.west) / 360 - 1e-12) : 0;
            east = Math.max(east, ring.east + turns);
            south = Math.min(south, ring.south);
            north = Math.max(north, ring.north);
            double y = ring.middleY();
            double weight = Math.max(1e-30, ring.area * (round ? Math.cos(Math.toRadians(y)) : 1));
            land += weight;
            sumX += weight * (ring.middleX() + turns);
            sumY += weight * y;
            squares += weight * (y * y + (ring.north - ring.south) * (ring.north - ring.south) / 12);
        }
        double meanY = sumY / land;
        return new Spread(
                west, east, south, north, sumX / land, meanY, Math.sqrt(Math.max(0, squares / land - meanY * meanY)));
    }

    private static double afterWidestGap(List<Chain> rings) {
        List<Chain> sorted =
                rings.stream().sorted(Comparator.comparingDouble(Spread::start)).toList();
        double reached = sorted.stream()
                        .mapToDouble(ring -> start(ring) + ring.east - ring.west)
                        .max()
                        .orElseThrow()
                - 360;
        double widest = 0;
        double after = -180;
        for (Chain ring : sorted) {
            if (start(ring) - reached > widest) {
                widest = start(ring) - reached;
                after = start(ring);
            }
            reached = Math.max(reached, start(ring) + ring.east - ring.west);
        }
        return after;
    }

    private static double start(Chain ring) {
        return Math.IEEEremainder(ring.west, 360);
    }

    double width() {
        return east - west;
    }

    double height() {
        return north - south;
    }
}
