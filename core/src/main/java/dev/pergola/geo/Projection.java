package dev.pergola.geo;

import dev.pergola.geo.internal.GeoAccess;
import dev.pergola.geo.internal.ProjectionSpec;

/**
 * How a map lays the Earth flat, taken as a sphere. Whatever is not given is fitted to the regions. Angles are in
 * degrees, with east and north positive.
 *
 * <pre>{@code
 * map.projection(Projection.equalEarth().meridian(150));
 * }</pre>
 */
public final class Projection {
    static {
        GeoAccess.installProjection(new GeoAccess.ProjectionSecrets() {
            @Override
            public ProjectionSpec spec(Projection projection) {
                return projection.spec;
            }
        });
    }

    private final ProjectionSpec spec;

    private Projection(ProjectionSpec spec) {
        this.spec = spec;
    }

    private static Projection of(ProjectionSpec.Kind kind) {
        return new Projection(new ProjectionSpec(kind, Double.NaN, Double.NaN, Double.NaN));
    }

    /** Returns the default, which keeps areas true: Equal Earth for much of the world, and Albers for less. */
    public static Projection equalArea() {
        return of(ProjectionSpec.Kind.EQUAL_AREA);
    }

    /** Returns Equal Earth, an equal-area map of the world. */
    public static Projection equalEarth() {
        return of(ProjectionSpec.Kind.EQUAL_EARTH);
    }

    /** Returns the equal-area conic projection of Albers, for a country or a continent. */
    public static Projection albers() {
        return of(ProjectionSpec.Kind.ALBERS);
    }

    /** Does as {@link #albers()}, with the two latitudes along which shapes are true. */
    public static Projection albers(double parallel, double otherParallel) {
        return new Projection(new ProjectionSpec(
                ProjectionSpec.Kind.ALBERS,
                Double.NaN,
                angle("parallel", parallel, 90),
                angle("parallel", otherParallel, 90)));
    }

    /**
     * Returns Albers for the United States, with insets for Alaska, at 0.35 of its scale, for Hawaii, and for Puerto Rico
     * and the Virgin Islands. Nothing else is drawn.
     */
    public static Projection albersUsa() {
        return of(ProjectionSpec.Kind.ALBERS_USA);
    }

    /** Returns Mercator, which keeps angles and swells what is far from the equator. It ends at 85 degrees. */
    public static Projection mercator() {
        return of(ProjectionSpec.Kind.MERCATOR);
    }

    /** Returns the globe as it is seen from far above the middle of the regions: the orthographic projection. */
    public static Projection globe() {
        return of(ProjectionSpec.Kind.GLOBE);
    }

    /** Returns the globe as it is seen from far above a place. */
    public static Projection globe(double longitude, double latitude) {
        return new Projection(new ProjectionSpec(
                ProjectionSpec.Kind.GLOBE,
                angle("longitude", longitude, 360),
                angle("latitude", latitude, 90),
                Double.NaN));
    }

    /** Returns coordinates as they are, with y running up: for a floor plan, or a file that is projected already. */
    public static Projection plain() {
        return of(ProjectionSpec.Kind.PLAIN);
    }

    /** Does as {@link #plain()} with y running down, for a file in pixels. */
    public static Projection screen() {
        return of(ProjectionSpec.Kind.SCREEN);
    }

    /**
     * Sets the longitude in the middle of the map, which is cut on the opposite side of the Earth.
     *
     * @throws IllegalStateException for {@link #albersUsa()}, {@link #plain()} and {@link #screen()}
     */
    public Projection meridian(double longitude) {
        if (spec.isPlain() || spec.kind() == ProjectionSpec.Kind.ALBERS_USA) {
            throw new IllegalStateException("albersUsa(), plain() and screen() have no meridian to set");
        }
        return new Projection(new ProjectionSpec(
                spec.kind(), angle("longitude", longitude, 360), spec.latitude(), spec.otherLatitude()));
    }

    private static double angle(String name, double degrees, int most) {
        if (!(Math.abs(degrees) <= most)) {
            throw new IllegalArgumentException(
                    "A " + name + " must be from -" + most + " to " + most + ", not " + degrees);
        }
        return degrees;
    }
}
