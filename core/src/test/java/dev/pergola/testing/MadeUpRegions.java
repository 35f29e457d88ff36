package dev.pergola.testing;

import dev.pergola.data.Column;
import dev.pergola.geo.Regions;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes GeoJSON for tests, with single quotes for double ones. */
public final class MadeUpRegions {
    private MadeUpRegions() {}

    public static InputStream stream(String json) {
        return new ByteArrayInputStream(json.replace('\'', '"').getBytes(StandardCharsets.UTF_8));
    }

    public static Regions of(String... features) {
        try {
            return Regions.read(stream(collection(features)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String collection(String... features) {
        return "{'type':'FeatureCollection','features':[\n" + String.join(",\n", features) + "]}";
    }

    /** Returns a polygon. Its first ring is the outer one. */
    public static String feature(String id, String name, String... rings) {
        return "{'type':'Feature','id':'" + id + "','properties':{'name':'" + name
                + "'},'geometry':{'type':'Polygon','coordinates':[" + String.join(",", rings) + "]}}";
    }

    /** Returns a closed ring through x and y of each position in turn. */
    public static String ring(double... xy) {
        return IntStream.rangeClosed(0, xy.length / 2)
                .mapToObj(i -> "[" + xy[2 * i % xy.length] + "," + xy[(2 * i + 1) % xy.length] + "]")
                .collect(Collectors.joining(",", "[", "]"));
    }

    public static String box(double west, double south, double east, double north) {
        return ring(west, south, east, south, east, north, west, north);
    }

    /** Does as {@link #named(List)} for the values of a column. */
    public static Regions named(Column names) {
        return named(names.toCategories().categories());
    }

    /** Returns a square of one degree for each name, in rows of four from 10 east and 40 north. */
    public static Regions named(List<String> names) {
        return of(IntStream.range(0, Math.max(1, names.size()))
                .mapToObj(i -> {
                    int x = 10 + i % 4;
                    int y = 40 + Math.floorMod(i / 4, 45);
                    return feature("r" + i, names.isEmpty() ? "Nowhere" : names.get(i), box(x, y, x + 1, y + 1));
                })
                .toArray(String[]::new));
    }
}
