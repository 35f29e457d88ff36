package dev.pergola.geo.internal;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonToken;
import dev.pergola.io.ImportException;
import dev.pergola.io.internal.Budget;
import dev.pergola.io.internal.ImportLog;
import dev.pergola.io.internal.Limits;
import dev.pergola.io.internal.json.JsonTokens;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An object of GeoJSON or TopoJSON, as it is written. Its members come in any order, so none is interpreted yet. */
final class GeoObject {
    private static final int BYTES_PER_OBJECT = 600;
    private static final int BYTES_PER_LIST = 100;

    final JsonLocation place;
    String type = "";
    String id = "";

    /** The properties that are plain values, as text. */
    final Map<String, String> properties = new LinkedHashMap<>();

    /** The names of those that are not numbers. */
    final Set<String> textual = new HashSet<>();

    /** Its features, geometries or geometry. */
    final List<GeoObject> parts = new ArrayList<>();

    final Map<String, GeoObject> objects = new LinkedHashMap<>();

    /** Its coordinates, arcs, scale and translate, with those of its transform. */
    final Map<String, Numbers> numbers = new HashMap<>();

    /**
     * A list of numbers, or of such lists. Those of the innermost level lie end to end, to spare an array for each position.
     *
     * @param depth 1 for a list of numbers, 2 for a list of those, and so on; an empty list has 1
     * @param ends at depth 2, where each inner list ends among the values
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Numbers(int depth, double[] values, int[] ends, List<Numbers> lists) {
        boolean isEmpty() {
            return values.length == 0 && lists.isEmpty();
        }

        int start(int list) {
            return list == 0 ? 0 : ends[list - 1];
        }
    }

    /** Reads the object that starts with a token. */
    GeoObject(@Nullable JsonToken start, JsonTokens tokens, Limits limits) throws IOException {
        place = tokens.place();
        expect(start, JsonToken.START_OBJECT, tokens);
        tokens.keep(BYTES_PER_OBJECT);
        Set<String> seen = new HashSet<>();
        while (tokens.next() == JsonToken.FIELD_NAME) {
            String key = tokens.text();
            tokens.keep(Budget.string(key.length(), true));
            if (!seen.add(key)) {
                throw tokens.error("The object has " + ImportLog.quote(key) + " twice");
            }
            JsonToken value = tokens.next();
            if (value != JsonToken.VALUE_NULL) {
                member(key, value, tokens, limits);
            }
        }
    }

    private void member(String key, @Nullable JsonToken value, JsonTokens tokens, Limits limits) throws IOException {
        switch (key) {
            case "type" -> type = plain(value, tokens);
            case "id" -> id = plain(value, tokens);
            case "geometry" -> parts.add(new GeoObject(value, tokens, limits));
            case "transform" -> numbers.putAll(new GeoObject(value, tokens, limits).numbers);
            case "coordinates", "arcs" -> numbers.put(key, numbers(value, tokens));
            case "scale", "translate" -> {
                // In GeoJSON these may be anything.
                if (value == JsonToken.START_ARRAY) {
                    numbers.put(key, numbers(value, tokens));
                }
                tokens.skip();
            }
            case "properties" -> properties(value, tokens, limits);
            case "features", "geometries" -> {
                expect(value, JsonToken.START_ARRAY, tokens);
                for (JsonToken next = tokens.next(); next != JsonToken.END_ARRAY; next = tokens.next()) {
                    if (parts.size() == limits.rows()) {
                        throw tokens.error(limits.tooManyRows());
                    }
                    parts.add(new GeoObject(next, tokens, limits));
                }
            }
            case "objects" -> {
                expect(value, JsonToken.START_OBJECT, tokens);
                while (tokens.next() == JsonToken.FIELD_NAME) {
                    objects.put(tokens.text(), new GeoObject(tokens.next(), tokens, limits));
                }
            }
            default -> tokens.skip();
        }
    }

    private void properties(@Nullable JsonToken start, JsonTokens tokens, Limits limits) throws IOException {
        // PHP writes an empty object as a list.
        if (start == JsonToken.START_ARRAY && tokens.next() == JsonToken.END_ARRAY) {
            return;
        }
        expect(start, JsonToken.START_OBJECT, tokens);
        while (tokens.next() == JsonToken.FIELD_NAME) {
            String name = tokens.text();
            JsonToken value = Objects.requireNonNull(tokens.next());
            if (value.isScalarValue() && value != JsonToken.VALUE_NULL) {
                tokens.keep(2 * Budget.string(name.length() + tokens.text().length(), false));
                properties.put(name, tokens.text());
                // A double would change a longer code.
                if (!value.isNumeric()
                        || (value == JsonToken.VALUE_NUMBER_INT && tokens.text().length() > 15)) {
                    textual.add(name);
                }
            }
            if (properties.size() > limits.columns()) {
                throw tokens.error(limits.tooManyColumns());
            }
            tokens.skip();
        }
    }

    private static String plain(@Nullable JsonToken value, JsonTokens tokens) throws IOException {
        if (value == null || !value.isScalarValue()) {
            throw tokens.error("Text or a number is expected here");
        }
        tokens.keep(Budget.string(tokens.text().length(), true));
        return tokens.text();
    }

    private static Numbers numbers(@Nullable JsonToken start, JsonTokens tokens) throws IOException {
        expect(start, JsonToken.START_ARRAY, tokens);
        double[] values = new double[2];
        int[] ends = new int[0];
        int count = 0;
        int inner = 0;
        int depth = 0;
        List<Numbers> lists = new ArrayList<>();
        for (JsonToken next = tokens.next(); next != JsonToken.END_ARRAY; next = tokens.next()) {
            Numbers list = next == JsonToken.START_ARRAY ? numbers(next, tokens) : null;
            if (list == null && (next == null || !next.isNumeric() || !(Math.abs(tokens.number()) <= 1e15))) {
                throw tokens.error("A coordinate or an arc must be a number, of at most 15 digits before the point");
            }
            tokens.keep(list != null && (list.isEmpty() || list.depth > 1) ? BYTES_PER_LIST : Double.BYTES);
            if (list != null && list.isEmpty()) {
                // It keeps its place among the arcs, which are found by their index.
                lists.add(list);
                continue;
            }
            if (depth != 0 && depth != (list == null ? 1 : list.depth + 1)) {
                throw tokens.error("The items of this list are not nested alike");
            }
            depth = list == null ? 1 : list.depth + 1;
            if (list != null && depth > 2) {
                lists.add(list);
                continue;
            }
            int more = list == null ? 1 : list.values.length;
            values = count + more > values.length ? Arrays.copyOf(values, 2 * (count + more)) : values;
            if (list == null) {
                values[count++] = tokens.number();
            } else {
                System.arraycopy(list.values, 0, values, count, more);
                count += more;
                ends = inner == ends.length ? Arrays.copyOf(ends, 2 * inner + 4) : ends;
                ends[inner++] = count;
            }
        }
        if (depth == 1 && !lists.isEmpty()) {
            throw tokens.error("The items of this list are not nested alike");
        }
        return new Numbers(
                Math.max(1, depth),
                Arrays.copyOf(values, count),
                Arrays.copyOf(ends, inner),
                depth > 2 ? lists : List.of());
    }

    private static void expect(@Nullable JsonToken found, JsonToken wanted, JsonTokens tokens) throws ImportException {
        if (found != wanted) {
            throw tokens.error("GeoJSON and TopoJSON have " + (wanted == JsonToken.START_ARRAY ? "a list" : "an object")
                    + " here");
        }
    }
}
