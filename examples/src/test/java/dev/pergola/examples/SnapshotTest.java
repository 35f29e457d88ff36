package dev.pergola.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pergola.Warning;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.Exhibit;
import dev.pergola.java2d.Format;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Compares each example's SVG with the stored one. After looking at a change, accept it with -Dsnapshots=update. */
class SnapshotTest {
    private static final Path SNAPSHOTS = Path.of("src/test/snapshots");
    private static final Path PICTURES = Path.of("../docs/images");
    private static final Pattern NUMBER = Pattern.compile("-?\\d+\\.?\\d*");
    private static final Pattern TEXT = Pattern.compile(">[^<]*");
    /** Font rasterisers differ in the last digits of text widths. */
    private static final double TOLERANCE = 0.15;

    static List<Exhibit> exhibits() throws IOException {
        return Exhibit.findAll(Path.of("src/main/java"));
    }

    @ParameterizedTest
    @MethodSource("exhibits")
    void drawsAsStored(Exhibit exhibit) throws IOException {
        Example example = exhibit.example();
        String svg =
                normalised(new String(example.renderer().bytes(example.figure(), Format.SVG), StandardCharsets.UTF_8));
        Path stored = SNAPSHOTS.resolve(exhibit.name() + ".svg");
        if ("update".equals(System.getProperty("snapshots"))) {
            Files.writeString(stored, svg);
            example.renderer().scale(2).save(example.figure(), PICTURES.resolve(exhibit.name() + ".png"));
        }
        List<String> expected = Files.readAllLines(stored);
        List<String> actual = svg.lines().toList();
        for (int i = 0; i < Math.min(expected.size(), actual.size()); i++) {
            if (!alike(expected.get(i), actual.get(i))) {
                assertEquals(expected.get(i), actual.get(i), stored + ", line " + (i + 1));
            }
        }
        assertEquals(expected.size(), actual.size(), "lines in " + stored);
    }

    @ParameterizedTest
    @MethodSource("exhibits")
    void warnsOnlyAsItMeansTo(Exhibit exhibit) {
        Example example = exhibit.example();
        List<Warning> warnings = example.renderer().scene(example.figure()).warnings();
        assertEquals(
                example.warnings(),
                warnings.stream().map(Warning::code).collect(Collectors.toSet()),
                warnings.toString());
    }

    @Test
    void everySnapshotHasItsExample() throws IOException {
        List<String> names =
                exhibits().stream().map(exhibit -> exhibit.name() + ".svg").toList();
        try (Stream<Path> files = Files.list(SNAPSHOTS)) {
            assertEquals(
                    List.of(),
                    files.map(file -> file.getFileName().toString())
                            .filter(name -> !names.contains(name))
                            .toList());
        }
    }

    /** Gives one element a line, and takes the hash of the content out of the ids. */
    private static String normalised(String svg) {
        String plain = svg;
        Matcher ids = Pattern.compile(" id=['\"]([^'\"]+)").matcher(svg);
        List<String> found = ids.results().map(id -> id.group(1)).toList();
        for (int i = found.size() - 1; i >= 0; i--) {
            plain = plain.replace(found.get(i), "id" + i);
        }
        return plain.replaceAll(">\\s*<(?!/text)", ">\n<").strip() + "\n";
    }

    /** Numbers in attributes may differ a little; text may not. */
    private static boolean alike(String expected, String actual) {
        double[] a = numbers(expected);
        double[] b = numbers(actual);
        return texts(expected).equals(texts(actual))
                && NUMBER.matcher(expected)
                        .replaceAll("#")
                        .equals(NUMBER.matcher(actual).replaceAll("#"))
                && IntStream.range(0, a.length).allMatch(i -> Math.abs(a[i] - b[i]) <= TOLERANCE);
    }

    private static List<String> texts(String line) {
        return TEXT.matcher(line).results().map(text -> text.group()).toList();
    }

    private static double[] numbers(String line) {
        return NUMBER.matcher(line)
                .results()
                .mapToDouble(number -> Double.parseDouble(number.group()))
                .toArray();
    }
}
