package dev.pergola.geo.internal;

import com.fasterxml.jackson.core.JsonToken;
import dev.pergola.data.Dataset;
import dev.pergola.data.DatasetBuilder;
import dev.pergola.data.internal.Names;
import dev.pergola.geo.internal.GeoObject.Numbers;
import dev.pergola.internal.Counts;
import dev.pergola.io.ImportException;
import dev.pergola.io.internal.ImportLog;
import dev.pergola.io.internal.Limits;
import dev.pergola.io.internal.Settings;
import dev.pergola.io.internal.json.JsonTokens;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns GeoJSON or TopoJSON into polygons and a table of properties. */
public final class BoundaryReader {
    /** What a position takes by the time it is in a {@link Mesh}. */
    private static final int BYTES_PER_POSITION = 100;

    private final ImportLog log;
    private final Limits limits;
    private final List<GeoObject> features = new ArrayList<>();
    private final List<Atlas.Area> areas = new ArrayList<>();
    private final List<GeoObject> skipped = new ArrayList<>();

    /** Null in GeoJSON. */
    private @Nullable List<double[]> arcs;

    private long positions;

    private BoundaryReader(Limits limits, ImportLog log) {
        this.limits = limits;
        this.log = log;
    }

    /** Reads a stream. The name of the object may be empty. */
    public static Atlas read(InputStream in, String object, Settings settings, ImportLog log) throws IOException {
        if (settings.pointer != null
                || !settings.rules.isEmpty()
                || settings.numberStyle != null
                || settings.dateOrder != null) {
            log.warn("option-ignored", 0, "Regions take only the limits, charset and strictness of an ImportInfo");
        }
        BoundaryReader reader = new BoundaryReader(settings.limits, log);
        return JsonTokens.read(in, settings, log, tokens -> reader.read(tokens, object));
    }

    private Atlas read(JsonTokens tokens, String object) throws IOException {
        // Some programs write a feature on each line.
        for (JsonToken start = tokens.next(); start != null; start = tokens.next()) {
            GeoObject root = new GeoObject(start, tokens, limits);
            boolean topology = root.type.equals("Topology");
            if (!topology && !object.isEmpty()) {
                throw error(root, "This is not TopoJSON, so it has no object " + ImportLog.quote(object));
            }
            arcs = topology ? arcs(root) : null;
            GeoObject all = topology ? choose(root, object) : root;
            for (GeoObject feature : features(all)) {
                add(feature);
            }
        }
        if (areas.isEmpty()) {
            throw log.error(0, "There is no Polygon or MultiPolygon to make a region of");
        }
        if (!skipped.isEmpty()) {
            log.warn(
                    "features-skipped",
                    skipped.get(0).place.getLineNr(),
                    Counts.of(skipped.size(), "feature has", "features have")
                            + " no area, as points and lines have none, and "
                            + Counts.agreeing(skipped.size(), "is", "are") + " left out");
        }
        return new Atlas(areas, table());
    }

    private static List<GeoObject> features(GeoObject all) {
        return all.type.equals("FeatureCollection") || all.type.equals("GeometryCollection") ? all.parts : List.of(all);
    }

    private GeoObject choose(GeoObject topology, String name) throws ImportException {
        Map<String, GeoObject> objects = topology.objects;
        String listing =
                objects.keySet().stream().limit(20).map(ImportLog::quote).collect(Collectors.joining(", "));
        String chosen = !name.isEmpty()
                ? name
                : objects.entrySet().stream()
                        .max(Comparator.comparingLong(entry -> features(entry.getValue()).stream()
                                .filter(feature -> feature.type.endsWith("Polygon"))
                                .count()))
                        .map(Map.Entry::getKey)
                        .orElse("");
        GeoObject object = objects.get(chosen);
        if (object == null) {
            throw error(
                    topology,
                    objects.isEmpty()
                            ? "The topology has no objects"
                            : "There is no object " + ImportLog.quote(name) + "; there are " + listing);
        }
        if (name.isEmpty() && objects.size() > 1) {
            log.warn(
                    "advice-object-chosen",
                    0,
                    "Of the objects " + listing + ", " + ImportLog.quote(chosen)
                            + " has most regions and is read; Regions.read(file, name) reads another");
        }
        return object;
    }

    private void add(GeoObject feature) throws ImportException {
        List<List<double[]>> polygons = new ArrayList<>();
        collect(feature, polygons);
        polygons.removeIf(List::isEmpty);
        if (polygons.isEmpty()) {
            skipped.add(feature);
        } else if (features.size() == limits.rows()) {
            throw error(feature, limits.tooManyRows());
        } else {
            features.add(feature);
            areas.add(new Atlas.Area(polygons));
        }
    }

    private void collect(GeoObject geometry, List<List<double[]>> polygons) throws ImportException {
        switch (geometry.type) {
            case "Feature", "GeometryCollection" -> {
                for (GeoObject part : geometry.parts) {
                    collect(part, polygons);
                }
            }
            case "Polygon" -> polygons.add(rings(geometry, numbers(geometry, 0)));
            case "MultiPolygon" -> {
                for (Numbers polygon : numbers(geometry, 1).lists()) {
                    polygons.add(rings(geometry, polygon));
                }
            }
            case "Point", "MultiPoint", "LineString", "MultiLineString" -> {}
            default -> {
                // TopoJSON gives a feature with no geometry the type null.
                if (arcs == null || !geometry.type.isEmpty() || !geometry.numbers.isEmpty()) {
                    throw error(
                            geometry,
                            geometry.type.isEmpty()
                                    ? "The object has no \"type\", so it is not GeoJSON or TopoJSON"
                                    : "A feature or a geometry cannot have the type " + ImportLog.quote(geometry.type));
                }
            }
        }
    }

    private Numbers numbers(GeoObject geometry, int deeper) throws ImportException {
        return numbers(geometry, arcs == null ? "coordinates" : "arcs", deeper + (arcs == null ? 3 : 2));
    }

    private Numbers numbers(GeoObject owner, String key, int depth) throws ImportException {
        Numbers numbers = owner.numbers.get(key);
        if (numbers == null || (!numbers.isEmpty() && numbers.depth() != depth)) {
            throw error(
                    owner, "A " + owner.type + " needs \"" + key + "\" in lists that are nested " + depth + " deep");
        }
        return numbers;
    }

    private List<double[]> rings(GeoObject geometry, Numbers polygon) throws ImportException {
        List<double[]> rings = new ArrayList<>();
        for (Numbers ring : polygon.lists()) {
            if (!ring.isEmpty() && ring.ends().length < 3) {
                throw error(geometry, "A ring has fewer than 3 positions");
            }
            rings.add(positions(geometry, ring));
        }
        for (int ring = 0; ring < polygon.ends().length; ring++) {
            rings.add(
                    joined(geometry, Arrays.copyOfRange(polygon.values(), polygon.start(ring), polygon.ends()[ring])));
        }
        rings.removeIf(ring -> ring.length == 0);
        return rings;
    }

    /** Returns x and y of each position in turn, without any height. */
    private double[] positions(GeoObject owner, Numbers line) throws ImportException {
        double[] xy = new double[2 * line.ends().length];
        for (int i = 0; i < line.ends().length; i++) {
            if (line.ends()[i] - line.start(i) < 2) {
                throw error(owner, "A position has fewer than 2 numbers");
            }
            System.arraycopy(line.values(), line.start(i), xy, 2 * i, 2);
        }
        count(owner, xy);
        return xy;
    }

    private List<double[]> arcs(GeoObject topology) throws ImportException {
        boolean quantized = topology.numbers.containsKey("scale") || topology.numbers.containsKey("translate");
        double[] scale = quantized ? pair(topology, "scale") : new double[0];
        double[] translate = quantized ? pair(topology, "translate") : scale;
        List<double[]> decoded = new ArrayList<>();
        for (Numbers arc : numbers(topology, "arcs", 3).lists()) {
            double[] xy = positions(topology, arc);
            double[] sums = new double[2];
            for (int i = 0; quantized && i < xy.length; i++) {
                sums[i % 2] += xy[i];
                xy[i] = sums[i % 2] * scale[i % 2] + translate[i % 2];
            }
            decoded.add(xy);
        }
        return decoded;
    }

    private double[] pair(GeoObject topology, String key) throws ImportException {
        Numbers pair = topology.numbers.get(key);
        if (pair == null || pair.depth() != 1 || pair.values().length < 2) {
            throw error(topology, "The transform needs a \"" + key + "\" of 2 numbers");
        }
        return pair.values();
    }

    /** A negative index is the complement of that of an arc which runs backwards. */
    private double[] joined(GeoObject geometry, double[] indexes) throws ImportException {
        List<double[]> all = Objects.requireNonNull(arcs);
        DoubleStream.Builder ring = DoubleStream.builder();
        for (double index : indexes) {
            if (index != Math.rint(index) || index >= all.size() || index < -all.size()) {
                throw error(
                        geometry,
                        "There is no arc "
                                + BigDecimal.valueOf(index).stripTrailingZeros().toPlainString() + "; the topology has "
                                + all.size());
            }
            double[] arc = all.get(index < 0 ? ~(int) index : (int) index);
            count(geometry, arc);
            for (int i = 0; i < arc.length; i += 2) {
                int at = index < 0 ? arc.length - 2 - i : i;
                ring.add(arc[at]).add(arc[at + 1]);
            }
        }
        return ring.build().toArray();
    }

    /** A small file can use one long arc very many times, and so unpack as a zip does. */
    private void count(GeoObject owner, double[] xy) throws ImportException {
        positions += xy.length / 2;
        log.checkUnpacked(arcs == null ? 0 : 2.0 * Double.BYTES * (double) positions);
        log.budget.at(owner.place.getLineNr());
        log.budget.spend((long) xy.length / 2 * BYTES_PER_POSITION);
    }

    private Dataset table() throws ImportException {
        Set<String> names = new LinkedHashSet<>();
        Set<String> textual = new HashSet<>();
        for (GeoObject feature : features) {
            names.addAll(feature.properties.keySet());
            textual.addAll(feature.textual);
            if (names.size() > limits.columns()) {
                throw error(feature, limits.tooManyColumns());
            }
        }
        log.budget.spend((long) Double.BYTES * names.size() * features.size());
        // Where no feature has an id, a property of that name stands in for it.
        boolean borrowed = features.stream().allMatch(feature -> feature.id.isEmpty()) && names.remove(Atlas.ID);
        DatasetBuilder table = Dataset.builder()
                .categorical(
                        Atlas.ID,
                        features.stream()
                                .map(feature -> borrowed ? feature.properties.getOrDefault(Atlas.ID, "") : feature.id)
                                .toArray(String[]::new));
        Set<String> taken = new HashSet<>(Set.of(Atlas.ID, ""));
        for (String name : names) {
            String free = name;
            for (int n = 2; free.isBlank() || !taken.add(Names.key(free)); n++) {
                free = name + " (" + n + ")";
            }
            Stream<String> cells = features.stream().map(feature -> feature.properties.getOrDefault(name, ""));
            table = textual.contains(name)
                    ? table.categorical(free, cells.toArray(String[]::new))
                    : table.continuous(
                            free, cells.mapToDouble(BoundaryReader::number).toArray());
        }
        return table.build();
    }

    /** Jackson lets "INF" pass as a number too. */
    private static double number(String cell) {
        return cell.isEmpty() || cell.endsWith("INF") ? Double.NaN : Double.parseDouble(cell);
    }

    private ImportException error(GeoObject object, String message) {
        return log.errorAt(object.place.getLineNr(), object.place.getColumnNr(), message);
    }
}
