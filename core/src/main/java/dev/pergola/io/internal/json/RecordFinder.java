package dev.pergola.io.internal.json;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Guesses, from a sample, which part of a document holds its records. */
final class RecordFinder {
    private static final Set<String> USUAL_KEYS =
            Set.of("data", "results", "items", "records", "rows", "features", "hits");

    private Pointer best = Pointer.ROOT;
    private @Nullable Sample holder;
    private long bestScore = -1;

    private RecordFinder() {}

    /** Returns the place of the records in a document. */
    static Pointer find(Sample document) {
        RecordFinder finder = new RecordFinder();
        finder.search(document, Pointer.ROOT, false);
        Sample found = finder.holder;
        return found != null && (found.isList() || Shape.of(found) == Shape.KEYED_ROWS)
                ? unrolled(finder.best, List.of(found))
                : finder.best;
    }

    /** Takes the list with a usual name, or else the one with the most values. */
    private void search(Sample value, Pointer place, boolean usual) {
        List<Sample> children = value.children();
        if (isEnvelope(value)) {
            for (int i = 0; i < children.size(); i++) {
                search(children.get(i), place.at(Integer.toString(i)), false);
            }
            return;
        }
        Shape shape = value.isObject() ? Shape.of(value) : Shape.RECORD;
        if (value.isList() || shape != Shape.RECORD) {
            long weight = shape == Shape.COLUMNS
                    ? children.stream()
                            .filter(Sample::isList)
                            .mapToLong(Sample::weight)
                            .sum()
                    : value.weight();
            long score = weight + (usual && !(value.isList() && value.isFlat() && weight > 0) ? Integer.MAX_VALUE : 0);
            if (score > bestScore) {
                best = place;
                holder = value;
                bestScore = score;
            }
        }
        value.members.forEach((key, member) -> {
            if (shape == Shape.RECORD || (shape == Shape.COLUMNS && member.isObject())) {
                search(member, place.at(key), USUAL_KEYS.contains(key.toLowerCase(Locale.ROOT)));
            }
        });
    }

    /** Returns whether a list is like {@code [paging, records]}. */
    private static boolean isEnvelope(Sample value) {
        List<Sample> items = value.children();
        return value.isList()
                && items.size() == 2
                && items.stream().anyMatch(Sample::isObject)
                && items.stream().anyMatch(RecordFinder::holdsRows);
    }

    /** Goes on into the rows of some lists, if they are pages of records, or if most have one list of records and no other. */
    static Pointer unrolled(Pointer place, List<Sample> holders) {
        List<Sample> rows =
                holders.stream().flatMap(holder -> holder.present().stream()).toList();
        if (!rows.isEmpty()
                && rows.stream()
                        .allMatch(row -> row.isList() && row.present().stream().allMatch(Sample::isObject))
                && rows.stream().anyMatch(RecordFinder::holdsRows)) {
            return unrolled(place.each(), rows);
        }
        Map<Pointer, List<Sample>> nested = new HashMap<>();
        rows.forEach(row -> collectLists(row, place.each(), nested));
        for (Map.Entry<Pointer, List<Sample>> lists : nested.entrySet()) {
            if (nested.size() == 1 && 2 * lists.getValue().size() >= rows.size()) {
                return unrolled(lists.getKey(), lists.getValue());
            }
        }
        return place;
    }

    private static void collectLists(Sample object, Pointer place, Map<Pointer, List<Sample>> found) {
        object.members.forEach((key, member) -> {
            if (member.isObject()) {
                collectLists(member, place.at(key), found);
            } else if (holdsRows(member)) {
                found.computeIfAbsent(place.at(key), unused -> new ArrayList<>())
                        .add(member);
            }
        });
    }

    private static boolean holdsRows(Sample value) {
        return value.isList()
                && !value.isFlat()
                && value.present().stream().allMatch(item -> item.isObject() || (item.isList() && item.isFlat()));
    }
}
