package dev.pergola.examples;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.UUID;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The form in which an SVG is stored, and what may differ from it. */
final class Snapshots {
    /** Font rasterisers differ in the last digits of text widths, and so in whatever is placed by them. */
    private static final double TOLERANCE = 0.15;

    /** The attributes of each element that hold such places and lengths. All else is exact. */
    private static final Map<String, Set<String>> MEASURED = Map.of(
            "text", Set.of("x", "y", "textLength"),
            "rect", Set.of("x", "y", "width", "height"),
            "ellipse", Set.of("cx", "cy", "rx", "ry"),
            "path", Set.of("d"),
            "polyline", Set.of("points"),
            "linearGradient", Set.of("x1", "y1", "x2", "y2"));

    private static final Pattern TAG = Pattern.compile("<(\\w+)[^>]*");
    private static final Pattern ATTRIBUTE = Pattern.compile("([\\w:-]+)=(['\"])(.*?)\\2");
    private static final Pattern NUMBER = Pattern.compile("-?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE]-?\\d+)?");
    /** The last two numbers of a matrix move; the first four scale and turn. */
    private static final Pattern SHIFT = Pattern.compile("matrix\\((?:[^ ,]+[ ,]){4}([^)]+)\\)");

    /** Embedded images, and the cells of crowds, whose numbers are whole. No tolerance could help either. */
    private static final Pattern BULK =
            Pattern.compile("(?<=;base64,)[\\w+/=]{200,}|(?<= d=['\"])m[mhvz\\d -]{200,}(?=['\"])");

    private Snapshots() {}

    /** Gives one element a line, takes the hash of the content out of the ids, and puts a digest in place of bulk. */
    static String of(String svg) {
        String plain = BULK.matcher(svg).replaceAll(bulk -> digest(bulk.group()));
        Matcher ids = Pattern.compile(" id=['\"]([^'\"]+)").matcher(svg);
        List<String> found = ids.results().map(id -> id.group(1)).toList();
        for (int i = found.size() - 1; i >= 0; i--) {
            plain = plain.replace(found.get(i), "id" + i);
        }
        return plain.replaceAll(">\\s*<(?!/text)", ">\n<").strip() + "\n";
    }

    /** Writes a snapshot, unless the one that is there still matches. */
    static void renew(Path file, String snapshot) throws IOException {
        if (!Files.exists(file)
                || firstDifference(Files.readAllLines(file), snapshot.lines().toList())
                        .isPresent()) {
            Files.writeString(file, snapshot);
        }
    }

    /** Returns the index of the first line that differs, or that only one has. */
    static OptionalInt firstDifference(List<String> expected, List<String> actual) {
        int both = Math.min(expected.size(), actual.size());
        return IntStream.range(0, Math.max(expected.size(), actual.size()))
                .filter(i -> i >= both || !alike(expected.get(i), actual.get(i)))
                .findFirst();
    }

    private static boolean alike(String expected, String actual) {
        if (expected.equals(actual)) {
            return true;
        }
        Line a = Line.of(expected);
        Line b = Line.of(actual);
        return a.exact().equals(b.exact())
                && IntStream.range(0, a.measured().size())
                        .allMatch(
                                i -> Math.abs(a.measured().get(i) - b.measured().get(i)) <= TOLERANCE);
    }

    /** Letters alone, so that no part of it is taken for a coordinate. */
    private static String digest(String bulk) {
        StringBuilder letters = new StringBuilder("digest:");
        UUID.nameUUIDFromBytes(bulk.getBytes(StandardCharsets.UTF_8))
                .toString()
                .replace("-", "")
                .chars()
                .forEach(digit -> letters.append((char) ('a' + Character.digit(digit, 16))));
        return letters.toString();
    }

    /** A line cut into its measured numbers and the text round them. */
    private record Line(List<String> exact, List<Double> measured) {
        static Line of(String line) {
            List<String> exact = new ArrayList<>();
            List<Double> measured = new ArrayList<>();
            int from = 0;
            for (MatchResult number : measuredIn(line)) {
                exact.add(line.substring(from, number.start()));
                measured.add(Double.valueOf(number.group()));
                from = number.end();
            }
            exact.add(line.substring(from));
            return new Line(exact, measured);
        }

        private static List<MatchResult> measuredIn(String line) {
            List<MatchResult> numbers = new ArrayList<>();
            for (MatchResult tag : TAG.matcher(line).results().toList()) {
                for (MatchResult attribute : within(ATTRIBUTE, line, tag, 0)) {
                    if (MEASURED.getOrDefault(tag.group(1), Set.of()).contains(attribute.group(1))) {
                        numbers.addAll(within(NUMBER, line, attribute, 3));
                    } else if (attribute.group(1).equals("transform")) {
                        within(SHIFT, line, attribute, 3)
                                .forEach(shift -> numbers.addAll(within(NUMBER, line, shift, 1)));
                    }
                }
            }
            return numbers;
        }

        private static List<MatchResult> within(Pattern pattern, String line, MatchResult outer, int group) {
            return pattern.matcher(line)
                    .region(outer.start(group), outer.end(group))
                    .results()
                    .toList();
        }
    }
}
