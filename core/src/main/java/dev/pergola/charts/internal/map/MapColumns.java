package dev.pergola.charts.internal.map;

/**
 * The columns that only a map has. An empty name is not set.
 *
 * @param property that of the regions which the key is matched with
 */
public record MapColumns(
        String property,
        String longitude,
        String latitude,
        String toLongitude,
        String toLatitude,
        String size,
        String label) {
    public static final MapColumns NONE = new MapColumns("", "", "", "", "", "", "");

    public MapColumns property(String name) {
        return new MapColumns(name, longitude, latitude, toLongitude, toLatitude, size, label);
    }

    public MapColumns longitude(String column) {
        return new MapColumns(property, column, latitude, toLongitude, toLatitude, size, label);
    }

    public MapColumns latitude(String column) {
        return new MapColumns(property, longitude, column, toLongitude, toLatitude, size, label);
    }

    public MapColumns to(String x, String y) {
        return new MapColumns(property, longitude, latitude, x, y, size, label);
    }

    public MapColumns size(String column) {
        return new MapColumns(property, longitude, latitude, toLongitude, toLatitude, column, label);
    }

    public MapColumns label(String column) {
        return new MapColumns(property, longitude, latitude, toLongitude, toLatitude, size, column);
    }

    public boolean hasPlaces() {
        return !longitude.isEmpty() || !latitude.isEmpty() || !toLongitude.isEmpty();
    }
}
