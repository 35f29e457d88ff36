package dev.pergola.io.internal.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A value from the start of some JSON, held as a tree so that its shape can be judged. */
final class Sample {
    private static final Sample ABSENT = new Sample(JsonToken.VALUE_NULL, "");

    final JsonToken token;
    final String text;
    final Map<String, Sample> members;
    private final List<Sample> children;
    /** Whether the sample ends before this list or object does. */
    boolean cut;

    private Sample(JsonToken token, String text) {
        this.token = token;
        this.text = text;
        this.members = isObject() ? new LinkedHashMap<>() : Map.of();
        this.children = token.isStructStart() ? new ArrayList<>() : List.of();
    }

    /** Returns a list of the parser's first values, as far as they go. */
    static Sample read(JsonParser parser, int mostValues, int depth) throws IOException {
        Sample all = new Sample(JsonToken.START_ARRAY, "");
        try {
            all.fill(parser, mostValues, depth);
        } catch (JsonProcessingException e) {
            // Most samples end in the middle of a value. A real fault is met again when the whole text is read.
        }
        return all;
    }

    private void fill(JsonParser parser, int most, int depth) throws IOException {
        cut = true;
        for (JsonToken next = parser.nextToken(); next != null && !next.isStructEnd(); next = parser.nextToken()) {
            String key = isObject() ? parser.getText() : "";
            JsonToken first = isObject() ? parser.nextToken() : next;
            Sample child = new Sample(first, first.isScalarValue() ? parser.getText() : "");
            children.add(child);
            if (isObject()) {
                members.putIfAbsent(key, child);
            }
            if (first.isStructStart() && depth == 0) {
                parser.skipChildren();
            } else if (first.isStructStart()) {
                child.fill(parser, Integer.MAX_VALUE, depth - 1);
            }
            if (children.size() == most) {
                break;
            }
        }
        cut = false;
    }

    boolean isObject() {
        return token == JsonToken.START_OBJECT;
    }

    boolean isList() {
        return token == JsonToken.START_ARRAY;
    }

    boolean isNull() {
        return token == JsonToken.VALUE_NULL;
    }

    /** Returns whether this holds no list or object. */
    boolean isFlat() {
        return children.stream().allMatch(child -> child.token.isScalarValue());
    }

    /** Returns a list's items, or an object's values. */
    List<Sample> children() {
        return children;
    }

    /** Returns the children that are not null. */
    List<Sample> present() {
        return children.stream().filter(child -> !child.isNull()).toList();
    }

    /** Returns a member or an item; a null if there is none. */
    Sample at(String key) {
        int index = isList() && key.matches("\\d{1,9}") ? Integer.parseInt(key) : children.size();
        return index < children.size() ? children.get(index) : members.getOrDefault(key, ABSENT);
    }

    /** Returns how many scalars are within. */
    long weight() {
        return token.isScalarValue()
                ? 1
                : children.stream().mapToLong(Sample::weight).sum();
    }
}
