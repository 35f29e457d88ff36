package dev.pergola.geo.internal;

import dev.pergola.data.Column;
import dev.pergola.data.Dataset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Regions as they were read, and what maps work out from them once: their mesh, and an index of each property. */
public final class Atlas {
    public static final String ID = "id";

    /** Rounding puts a border a little beyond the poles or the antimeridian. */
    private static final double SLACK = 0.01;

    /** No plan has such an edge by chance, in coordinates that could be degrees. */
    private static final double ROUND_THE_WORLD = 330;

    private final List<Area> areas;
    private final Dataset properties;
    private final boolean degrees;
    private final boolean crossesAntimeridian;
    private final Map<Boolean, Mesh> meshes = new ConcurrentHashMap<>();
    private final Map<String, KeyIndex> indexes = new ConcurrentHashMap<>();

    /** The polygons of one region. Each is a list of rings, and a ring has x and y of each position in turn. */
    record Area(List<List<double[]>> polygons) {}

    Atlas(List<Area> areas, Dataset properties) {
        this.areas = List.copyOf(areas);
        this.properties = properties;
        boolean within = true;
        boolean jumps = false;
        for (Area area : areas) {
            for (List<double[]> polygon : area.polygons) {
                for (double[] ring : polygon) {
                    for (int i = 0; i < ring.length; i += 2) {
                        double next = ring[(i + 2) % ring.length];
                        within &= Math.abs(ring[i]) <= 360 + SLACK && Math.abs(ring[i + 1]) <= 90 + SLACK;
                        jumps |= ring[i] * next < 0 && Math.abs(ring[i] - next) > ROUND_THE_WORLD;
                    }
                }
            }
        }
        degrees = within;
        crossesAntimeridian = within && jumps;
    }

    public Dataset properties() {
        return properties;
    }

    public Atlas only(int[] regions) {
        return new Atlas(Arrays.stream(regions).mapToObj(areas::get).toList(), properties.rows(regions));
    }

    /**
     * Returns the mesh that a projection draws.
     *
     * @throws IllegalStateException if that needs degrees, and the coordinates cannot be
     */
    public Mesh mesh(ProjectionSpec projection) {
        if (!degrees && !projection.isPlain()) {
            throw new IllegalStateException(
                    "The regions' coordinates are not longitudes and latitudes. If they are projected"
                            + " already, call projection(Projection.plain()), or Projection.screen() if y runs down");
        }
        return meshes.computeIfAbsent(
                !projection.isPlain() || crossesAntimeridian,
                round -> MeshBuilder.of(areas.stream().map(Area::polygons).toList(), round));
    }

    public KeyIndex index(Column property) {
        return indexes.computeIfAbsent(property.name(), name -> new KeyIndex(property));
    }
}
