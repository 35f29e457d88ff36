package dev.pergola.web.internal.html;

import dev.pergola.web.internal.svg.Markup;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The columns of texts and numbers that describe the marks of a figure, each stored once and packed. The script's
 * {@code texts} and {@code numbers} unpack them.
 */
final class Columns {
    private static final String DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";

    /** A count of shared characters is written as one character, from this one up and below the bar. */
    private static final char NONE_SHARED = '#';

    private static final int MOST_SHARED = 88;

    /** How far, in pixels, a place may be from where it is said to be. */
    private static final double TOLERANCE = 0.4;

    private final Map<String, Integer> indices = new LinkedHashMap<>();
    private final Map<Object, Places> places = new HashMap<>();

    @SuppressWarnings("ArrayRecordComponent")
    private record Places(int column, long[] steps) {}

    /** Returns the columns as a JSON array. */
    String json() {
        return "[" + String.join(",", indices.keySet()) + "]";
    }

    /**
     * Returns the index of a column of texts, which are parted by bars. If that is shorter, each says only how it differs
     * from the one before: how many characters it shares at its start and its end, and what lies between.
     */
    int texts(List<String> cells) {
        List<String> safe = (cells.stream().distinct().count() == 1 ? cells.subList(0, 1) : cells)
                .stream().map(cell -> cell.replace('|', '\u001f')).toList();
        StringJoiner changes = new StringJoiner("|", "+", "");
        String before = "";
        for (String cell : safe) {
            int most = Math.min(before.length(), cell.length());
            int start = 0;
            while (start < Math.min(most, MOST_SHARED) && before.charAt(start) == cell.charAt(start)) {
                start++;
            }
            int end = 0;
            while (end < Math.min(most - start, MOST_SHARED)
                    && before.charAt(before.length() - 1 - end) == cell.charAt(cell.length() - 1 - end)) {
                end++;
            }
            changes.add("" + (char) (NONE_SHARED + start) + (char) (NONE_SHARED + end)
                    + cell.substring(start, cell.length() - end));
            before = cell;
        }
        String plain = String.join("|", safe);
        return index(Stream.of("=" + plain, changes.toString(), inNibbles(plain))
                .min(Comparator.comparingInt(String::length))
                .orElseThrow());
    }

    /** Numbers need few characters. After a list of up to 15 and a line end, each two digits hold the places of three in it. */
    private static String inNibbles(String text) {
        String alphabet =
                text.chars().distinct().limit(16).mapToObj(Character::toString).collect(Collectors.joining());
        if (alphabet.length() > 15) {
            return "=" + text;
        }
        StringBuilder packed = new StringBuilder("*" + alphabet + "\n");
        for (int from = 0; from < text.length(); from += 3) {
            int bits = 0;
            for (int i = from; i < from + 3; i++) {
                bits = bits << 4 | (i < text.length() ? alphabet.indexOf(text.charAt(i)) : 15);
            }
            packed.append(DIGITS.charAt(bits >> 6)).append(DIGITS.charAt(bits & 63));
        }
        return packed.toString();
    }

    /** Returns a JSON array of a column's index, a factor and an offset, which together give the numbers. */
    String numbers(long[] values) {
        return "[" + steps(values) + ",1," + values[0] + "]";
    }

    /**
     * Does as {@link #numbers} for pixels, to a unit. The same marks in a layout of another size mostly lie at the same
     * places, stretched and moved, and then need no column of their own.
     */
    String places(Object marks, double[] pixels, double unit) {
        Places known = places.get(marks);
        if (known != null) {
            int low = 0;
            int high = 0;
            for (int i = 0; i < pixels.length; i++) {
                low = known.steps[i] < known.steps[low] ? i : low;
                high = known.steps[i] > known.steps[high] ? i : high;
            }
            double factor = low == high ? 0 : (pixels[high] - pixels[low]) / (known.steps[high] - known.steps[low]);
            double offset = pixels[low] - factor * (known.steps[low] - known.steps[0]);
            if (IntStream.range(0, pixels.length)
                    .allMatch(i ->
                            Math.abs(offset + factor * (known.steps[i] - known.steps[0]) - pixels[i]) < TOLERANCE)) {
                return "[" + known.column + "," + Markup.number(factor, 6) + "," + Markup.number(offset) + "]";
            }
        }

        long[] steps = Arrays.stream(pixels)
                .mapToLong(pixel -> Math.round(pixel / unit))
                .toArray();
        int column = steps(steps);
        places.putIfAbsent(marks, new Places(column, steps));
        return "[" + column + "," + unit + "," + Markup.number(unit * steps[0], 3) + "]";
    }

    /** Stores the difference of each number from the one before, as the Base64 VLQ of source maps. */
    private int steps(long[] values) {
        StringBuilder packed = new StringBuilder();
        for (int i = 1; i < values.length; i++) {
            long step = values[i] - values[i - 1];
            long rest = step < 0 ? (-step << 1) | 1 : step << 1;
            do {
                packed.append(DIGITS.charAt((int) (rest & 31) | (rest > 31 ? 32 : 0)));
                rest >>= 5;
            } while (rest > 0);
        }
        return index(packed.toString());
    }

    private int index(String column) {
        return indices.computeIfAbsent(quoted(column), added -> indices.size());
    }

    /** Returns a JSON string that cannot end the script element that it stands in. */
    static String quoted(String text) {
        StringBuilder json = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '"' || c == '\\') {
                json.append('\\').append(c);
            } else if (c < ' ' || c == '<' || Character.isSurrogate(c)) {
                json.append("\\u").append(HexFormat.of().toHexDigits(c));
            } else {
                json.append(c);
            }
        }
        return json.append('"').toString();
    }
}
