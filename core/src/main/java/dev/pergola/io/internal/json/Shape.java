package dev.pergola.io.internal.json;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The ways in which an object holds rows. A list always holds one in each item. */
enum Shape {
    /** It is one row. */
    RECORD,
    /** Each member is a row: {@code {"ann": {"age": 31}, "bo": {"age": 47}}}. */
    KEYED_ROWS,
    /** Each list is a column: {@code {"name": ["ann", "bo"], "age": [31, 47]}}. */
    COLUMNS,
    /** Each member is a column, with the same keys: {@code {"name": {"0": "ann"}, "age": {"0": 31}}}. */
    KEYED_COLUMNS;

    static Shape of(Sample object) {
        List<Sample> members = object.present();
        if (members.isEmpty()) {
            return RECORD;
        }
        if (isNumbered(object)) {
            return members.stream().allMatch(Sample::isList) ? COLUMNS : KEYED_ROWS;
        }
        if (members.stream().allMatch(Sample::isObject)) {
            Sample first = members.get(0);
            if (isNumbered(first) && members.stream().allMatch(member -> member.isFlat() && hasKeysOf(first, member))) {
                return KEYED_COLUMNS;
            }
            return members.size() > 1 && areAlike(members) ? KEYED_ROWS : RECORD;
        }
        return areColumns(members) ? COLUMNS : RECORD;
    }

    /** Keys that start with a digit are dates, years or ids, rather than the names of fields. */
    private static boolean isNumbered(Sample object) {
        return !object.members.isEmpty()
                && object.members.keySet().stream().allMatch(key -> !key.isEmpty() && Character.isDigit(key.charAt(0)));
    }

    private static boolean hasKeysOf(Sample first, Sample other) {
        return other.cut || List.copyOf(first.members.keySet()).equals(List.copyOf(other.members.keySet()));
    }

    /** Returns whether, of all the keys but the first object's, at least half have been seen in an earlier one. */
    private static boolean areAlike(List<Sample> objects) {
        Set<String> seen = new HashSet<>(objects.get(0).members.keySet());
        int lead = 0;
        int repeats = 0;
        for (Sample object : objects.subList(1, objects.size())) {
            for (String key : object.members.keySet()) {
                boolean known = !seen.add(key);
                lead += known ? 1 : -1;
                repeats += known ? 1 : 0;
            }
        }
        return repeats > 0 && lead >= 0;
    }

    /** Lists of different lengths are columns only if the object holds nothing else. */
    private static boolean areColumns(List<Sample> members) {
        List<Sample> lists = members.stream().filter(Sample::isList).toList();
        if (lists.isEmpty()
                || !lists.stream()
                        .allMatch(list ->
                                list.isFlat() && (list.cut || !list.children().isEmpty()))) {
            return false;
        }
        int length = lists.get(0).children().size();
        return lists.size() == members.size()
                || lists.stream()
                        .allMatch(list -> list.cut
                                ? list.children().size() <= length
                                : list.children().size() == length);
    }
}
